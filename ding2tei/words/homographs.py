"""Sort a word's senses by word class and gender, and state once what is true of them all."""

from collections.abc import Collection

from msgspec.structs import replace

from ding2tei.enrichment.model import Features, Form
from ding2tei.settings.dialect import Gender, Pos
from ding2tei.words.model import Sense
from ding2tei.words.senses import Scored

Kind = tuple[Pos, tuple[Gender, ...]]
NO_KIND: Kind = ("", ())
_NOUN: Kind = ("n", ())


def kind_of(sense: Sense, spelling: str) -> Kind:
    grammar = sense.term.grammar
    if sense.via == "search" and f" {spelling} " in f" {sense.term.orth} ":
        return NO_KIND  # `to be glad` is a verb, and `glad` is not.
    return (grammar.pos, grammar.genders) if grammar.pos == "n" else (grammar.pos, ())


def by_kind(senses: list[Scored], spelling: str, capital_nouns: bool) -> dict[Kind, list[Scored]]:
    """A sense with no class, or a noun with no gender, joins the homograph that its translations or its shape show."""
    kinds: dict[Kind, list[Scored]] = {}
    for it in senses:
        kind = kind_of(it.sense, spelling)
        if len(kind[1]) > 1:  # {m,n} and {n,m}
            kind = next((known for known in kinds if known[0] == "n" and set(known[1]) == set(kind[1])), kind)
        kinds.setdefault(kind, []).append(it)
    for vague in (_NOUN, NO_KIND):
        if vague in kinds and len(kinds) > 1:
            known = {
                kind: {term.orth for it in members for term in it.sense.translations}
                for kind, members in sorted(kinds.items(), key=lambda item: -max(it.best for it in item[1]))
                if kind not in (vague, NO_KIND) and vague[0] in ("", kind[0])
            }
            for it in kinds.pop(vague):
                home = _home(it.sense, known, capital_nouns and spelling[:1].isupper())
                kinds.setdefault(home or vague, []).append(it)
    return kinds


def _home(sense: Sense, known: dict[Kind, set[str]], is_noun: bool) -> Kind | None:
    if sense.term.grammar.number == "pl":
        return None
    texts = [term.orth for term in sense.translations]
    for kind, theirs in known.items():
        if not theirs.isdisjoint(texts):
            return kind
    classes = {"n"} if is_noun else {term.grammar.pos for term in sense.translations}
    fitting = [kind for kind in known if {kind[0]} == classes]
    return fitting[0] if len(fitting) == 1 and not sense.via else None


def shared_forms(
    senses: list[Sense], believed: Collection[tuple[str, Features]]
) -> tuple[tuple[Form, ...], list[Sense]]:
    """The forms of the homograph, and its senses with only those that tell them apart: Bänke, Banken."""
    rivals: dict[Features, list[set[str]]] = {}
    forms: dict[Form, None] = {}
    for sense in senses:
        own: dict[Features, set[str]] = {}
        for form in sense.term.forms:
            if form.kind == "infl" and (form.labels or (form.text, form.features) in believed):
                forms[form] = None
                own.setdefault(form.features, set()).add(form.text)
        for features, texts in own.items():
            rivals.setdefault(features, []).append(texts)
    disputed = {it for it, sets in rivals.items() if len(sets) > 1 and set.union(*sets) not in sets}
    stay = {form for form in forms if form.features in disputed}
    common = tuple([form for form in forms if form not in stay])
    return common, [without_forms(it, stay) if not it.via and (it.term.forms or it.term.pron) else it for it in senses]


def without_forms(sense: Sense, stay: Collection[Form] = ()) -> Sense:
    """Less the pronunciation and the inflected forms, which stand once above it."""
    forms = tuple([form for form in sense.term.forms if form.kind != "infl" or (stay and form in stay)])
    return replace(sense, term=replace(sense.term, forms=forms, pron=""))
