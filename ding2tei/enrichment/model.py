"""An enriched line. It has no direction: a dictionary takes one side as its headwords."""

from collections.abc import Iterator
from operator import attrgetter
from typing import Literal

from msgspec import Struct, msgpack
from msgspec.structs import replace

from ding2tei.settings.dialect import Case, Gender, Number, Pos, Subclass, UsageType
from ding2tei.syntax.diagnostics import Diagnostic


class Record(Struct, frozen=True, array_like=True, gc=False):
    """An array in the cache, with no names of fields."""


class Grammar(Record, frozen=True):
    pos: Pos = ""
    number: Number = ""
    genders: tuple[Gender, ...] = ()
    subc: tuple[Subclass, ...] = ()
    case: Case = ""


class Label(Record, frozen=True):
    """A usage label.

    `scope` is "unit" if it was written on this unit, "group" if it reaches here from another,
    and "reading" if it covers one alternative. `at` is its place in a text that has a slash.
    """

    text: str
    type: UsageType
    scope: Literal["unit", "group", "reading"] = "unit"
    at: int = -1


class Features(Record, frozen=True):
    """What an inflected form is."""

    number: str = ""
    tns: str = ""
    per: str = ""
    mood: str = ""
    degree: str = ""


NO_GRAMMAR = Grammar()
NO_FEATURES = Features()
FormKind = Literal["variant", "phrase", "infl", "abbrev", "search", "translit", "generated"]


class Form(Record, frozen=True):
    """Another key for a term. A "generated" form is only a key, and stays out of the TEI.

    `written` marks what the unit itself spells out, as against what a pass found.
    """

    kind: FormKind
    text: str
    features: Features = NO_FEATURES
    labels: tuple[Label, ...] = ()
    written: bool = False


class Colloc(Record, frozen=True):
    """Words that go with a term. Only an "object" is also part of the term's `text`."""

    kind: Literal["lead", "object", "complement", "government"]
    text: str


class Term(Record, frozen=True):
    """A unit, understood. `text` is its wording as a translation, `orth` as a headword.

    `examples` holds (group, unit) places on the same side. `inflected` marks a form of another
    term. `swap` is where in `text` the swap sign stood. `lemmas` holds the places of the terms that
    this is a listed form of, and `features` says which form. `shared` names those of its notes and
    complements that were written on another unit and cover this one too. `pron` is generated,
    unless `pron_written` says that the source has it.
    """

    text: str
    orth: str
    grammar: Grammar = NO_GRAMMAR
    labels: tuple[Label, ...] = ()
    forms: tuple[Form, ...] = ()
    inflected: bool = False
    notes: tuple[str, ...] = ()
    collocs: tuple[Colloc, ...] = ()
    examples: tuple[tuple[int, int], ...] = ()
    refs: tuple[str, ...] = ()
    swap: int = 0
    pron: str = ""
    lemmas: tuple[tuple[int, int], ...] = ()
    features: Features = NO_FEATURES
    shared: tuple[str, ...] = ()
    pron_written: bool = False


_text, _inflection = attrgetter("text"), attrgetter("text", "features")
Side = list[list[Term]]


class RichLine(Record, frozen=True):
    text: str
    sides: tuple[Side, Side]
    diagnostics: tuple[Diagnostic, ...] = ()


decode_rich = msgpack.Decoder(RichLine).decode


def terms(side: Side) -> Iterator[Term]:
    for group in side:
        yield from group


def with_forms(term: Term, *forms: Form) -> Term:
    """Add the forms that say something new."""
    kept = term.forms
    if not forms:
        return term
    for form in forms:
        if form.kind == "infl":
            known = (form.text, form.features) in map(_inflection, kept)
        elif form.kind == "search":
            known = form.text == term.orth or form.text in map(_text, kept)
        else:
            known = form.text == term.orth or form in kept
        if form.text and not known:
            kept += (form,)
    return term if kept is term.forms else replace(term, forms=kept)
