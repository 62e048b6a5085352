"""What one line adds to a database: a sense for each term. It is cached, and knows nothing of other lines."""

from collections.abc import Sequence

import msgspec

from ding2tei.enrichment.model import Record, RichLine, Term
from ding2tei.exports.wording import in_use, short_grammar
from ding2tei.morphology.model import Lemma
from ding2tei.morphology.paradigms import feature_text

# A value for each of layout.GRAMMAR.
Grammar = tuple[str | int | None, ...]


class Usage(Record, frozen=True):
    """A sense or an example, with all its features."""

    labels: tuple[str, ...]
    grammar: Grammar
    text: str | None
    notes: str | None
    translations: str | None


class Sense(Record, frozen=True):
    """`rank` puts a word's senses in order, wherever their lines stand in the source."""

    rank: tuple[int, ...]
    usage: Usage
    examples: list[Usage]
    keys: list[str]
    lemma: Lemma | None


class LineRow(Record, frozen=True):
    """Each sense stays encoded, under its headword, until the headword's turn comes."""

    text: str
    senses: list[tuple[str, bytes]]


class _Translation(msgspec.Struct, omit_defaults=True):
    text: str
    grammar: str = ""
    labels: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


decode_row = msgspec.msgpack.Decoder(LineRow).decode
decode_sense = msgspec.msgpack.Decoder(Sense).decode


def as_json(values: Sequence[object]) -> str | None:
    return msgspec.json.encode(values).decode() if values else None


def line_row(line: RichLine, direction: int, markers: Sequence[str]) -> bytes:
    """`markers` has what stands before each side's verbs, such as "to "."""
    side, facing = line.sides[direction], line.sides[1 - direction]
    marker, other = markers[direction], markers[1 - direction]
    usages = []
    for group, across in zip(side, facing, strict=True):
        translations = as_json([_translation(term, other) for term in across])
        usages.append([_usage(term, marker, translations) for term in group])
    senses = []
    for index, group in enumerate(side):
        for unit, term in enumerate(group):
            keys = [form.text for form in term.forms]
            if marker and term.grammar.pos == "v" and not term.inflected:
                keys.append(marker + term.orth)
            lemma = _lemma(term, index)
            # A main sense opens its line, has its forms listed, and has much else said about it.
            rank = term.inflected, index > 0, unit > 0, not (lemma and lemma.forms), -len(side), index, unit
            examples = [usages[g][u] for g, u in term.examples]
            sense = Sense(tuple(map(int, rank)), usages[index][unit], examples, keys, lemma)
            senses.append((term.orth, msgspec.msgpack.encode(sense)))
    return msgspec.msgpack.encode(LineRow(line.text, senses))


def _translation(term: Term, marker: str) -> _Translation:
    labels = tuple([it.text for it in term.labels if it.scope == "unit"])
    return _Translation(in_use(term, marker), short_grammar(term.grammar), labels, term.notes)


def _usage(term: Term, marker: str, translations: str | None) -> Usage:
    it = term.grammar
    grammar = (
        it.pos or None,
        " ".join(sorted(it.genders, key=("masc", "fem", "neut", "common").index)) or None,
        it.number or None,
        it.case or None,
        as_json(it.subc),
        1 if term.inflected else None,
        as_json([colloc.text for colloc in term.collocs if colloc.kind != "lead"]),
        term.pron or None,
        as_json([(form.kind, form.text, feature_text(form.features)) for form in term.forms if form.kind != "phrase"]),
    )
    labels = tuple(dict.fromkeys([label.text for label in term.labels if label.scope != "reading"]))
    return Usage(labels, grammar, in_use(term, marker), as_json(term.notes), translations)


def _lemma(term: Term, group: int) -> Lemma | None:
    """Phrases are in the lexicon only if they inflect; a later group's untagged word may be an unlinked form."""
    if term.inflected:
        return None
    lemma = Lemma.of(term)
    return lemma if lemma.forms or (" " not in term.orth and (lemma.pos or not group)) else None
