"""Add generated forms to a line's terms, as keys for the exports."""

from collections.abc import Sequence

from msgspec.structs import replace

from ding2tei.enrichment.model import Form, RichLine, Term
from ding2tei.morphology.model import Lemma
from ding2tei.morphology.paradigms import Inflector


def with_generated(line: RichLine, inflectors: Sequence[Inflector]) -> RichLine:
    left, right = (
        [[_keyed(term, inflector) for term in group] for group in side]
        for side, inflector in zip(line.sides, inflectors, strict=True)
    )
    return replace(line, sides=(left, right))


def _keyed(term: Term, inflector: Inflector) -> Term:
    if term.inflected or not term.grammar.pos or not (tables := inflector.tables(Lemma.of(term))):
        return term
    known = {term.orth, *(form.text for form in term.forms)}
    words = dict.fromkeys([form for table in tables for form in table.forms])
    return replace(term, forms=(*term.forms, *[Form("generated", word) for word in words if word not in known]))
