"""The words under which an article is found, and their rank among articles with the same key."""

from ding2tei.enrichment.model import Term

# Each key with its rank, and the headword to show in its place if the key is hidden.
Keys = dict[str, tuple[int, str]]
LEAD, MAIN, HEADWORD, WORDING, FORM, HIDDEN, GENERATED = range(7)
_RANKS = {
    "variant": WORDING,
    "phrase": WORDING,
    "abbrev": FORM,
    "infl": FORM,
    "search": HIDDEN,
    "translit": FORM,
    "generated": GENERATED,
}


def keys_of(term: Term, group: int, unit: int, marker: str) -> Keys:
    """Any headword ranks above any other form. The everyday sense tends to open its line, with no label."""
    rank = HEADWORD if group else MAIN if unit or term.labels else LEAD
    keys = {term.orth: (rank, "")}
    marked = marker and term.grammar.pos == "v" and not term.inflected
    if marked:
        keys[marker + term.orth] = rank, ""
    for form in term.forms:
        place = _RANKS[form.kind], term.orth if form.kind == "search" else ""
        if form.text not in keys or place < keys[form.text]:
            keys[form.text] = place
        if marked and form.kind in ("variant", "phrase", "search") and not form.text.startswith(marker):
            keys.setdefault(marker + form.text, place)
    return keys
