"""The words under which an article is found, and their rank among articles with the same key."""

from ding2tei.enrichment.model import Term

# Each key with its rank, and the headword to show in its place if the key is hidden.
Keys = dict[str, tuple[int, str]]
MAIN, HEADWORD, WORDING, FORM, HIDDEN, GENERATED = range(6)
_RANKS = {
    "variant": WORDING,
    "phrase": WORDING,
    "abbrev": FORM,
    "infl": FORM,
    "search": HIDDEN,
    "generated": GENERATED,
}


def keys_of(term: Term, group: int, marker: str) -> Keys:
    """A line's first group ranks above its later ones, and any headword above any other form."""
    rank = HEADWORD if group else MAIN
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
