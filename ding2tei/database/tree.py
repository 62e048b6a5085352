"""Lay out a word as rows of `node`: each feature stands at the highest node where it holds."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import msgspec

from ding2tei.database.layout import GRAMMAR, line_id
from ding2tei.enrichment.model import Form, Grammar, Term
from ding2tei.exports.wording import in_use, short_grammar
from ding2tei.morphology.paradigms import feature_text
from ding2tei.words.model import Citation, Homograph, Word

Row = tuple[str | int | float | None, ...]
_NO_GRAMMAR: Row = (None,) * len(GRAMMAR)
_NO_TEXT = None, None, None
_PLAIN = Homograph((), ())
_encode = msgspec.json.Encoder().encode


class _Held(msgspec.Struct, gc=False):
    """All that is true of a node. `grammar` has a value for each of layout.GRAMMAR."""

    labels: tuple[str, ...]
    grammar: Row


class _Translation(msgspec.Struct, omit_defaults=True, gc=False):
    text: str
    grammar: str = ""
    labels: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def nodes(word: Word, citations: Sequence[Citation], markers: tuple[str, str]) -> Iterator[Row]:
    """In the order of their keys. `markers` has what stands before a verb here, and among the translations.

    A sense of which the word is only a key stands under its own headword. Those of a listed form come last.
    """
    spelling, (marker, facing) = word.spelling, markers
    homographs = [*word.homographs, *[Homograph(it.senses, ()) for it in word.form_of if it.senses]]
    found = [[(it, _held(it.term, above)) for it in above.senses if not it.via] for above in homographs]
    if not (found := [senses for senses in found if senses]):
        return
    shared = [_common([held for _, held in senses]) for senses in found]
    top = _common(shared)
    for homograph, (senses, common) in enumerate(zip(found, shared, strict=True), 1):
        for number, (sense, held) in enumerate(senses, 1):
            term, line = sense.term, line_id(citations[sense.units[0]].line)
            if number == 1:
                if homograph == 1:
                    yield spelling, 0, 0, 0, line, _as_json(top.labels), *top.grammar, *_NO_TEXT
                yield spelling, homograph, 0, 0, line, *_own(common, top), *_NO_TEXT
            text = in_use(term, marker)
            said = None if text == spelling else text, _as_json(term.notes), _translations(sense.translations, facing)
            yield spelling, homograph, number, 0, line, *_own(held, common), *said
            for at, it in enumerate(sense.examples, 1):
                said = in_use(it.term, marker), _as_json(it.term.notes), _translations(it.translations, facing)
                yield spelling, homograph, number, at, line, *_own(_held(it.term, _PLAIN), held), *said


def _as_json(values: Sequence[object]) -> str | None:
    return _encode(values).decode() if values else None


def _translations(terms: Sequence[Term], marker: str) -> str | None:
    return _as_json(
        [
            _Translation(in_use(it, marker), short_grammar(it.grammar), tuple([x.text for x in it.labels]), it.notes)
            for it in terms
        ]
    )


def _held(term: Term, above: Homograph) -> _Held:
    grammar = (
        *_classes(term.grammar, above.pos, above.genders),
        1 if term.inflected else None,
        _as_json([colloc.text for colloc in term.collocs if colloc.kind != "lead"]) if term.collocs else None,
        term.pron or above.pron or None,
        _forms((*above.forms, *term.forms)) if above.forms or term.forms else None,
    )
    labels = dict.fromkeys([it.text for it in term.labels if it.scope != "reading"]) if term.labels else ()
    return _Held(tuple(labels), grammar)


@lru_cache(maxsize=1024)
def _classes(it: Grammar, pos: str, genders: tuple[str, ...]) -> Row:
    """A sense that names no class or gender has its homograph's."""
    named = set(it.genders or genders)
    gender = " ".join(name for name in ("masc", "fem", "neut", "common") if name in named)
    return it.pos or pos or None, gender or None, it.number or None, it.case or None, _as_json(it.subc)


def _forms(forms: Sequence[Form]) -> str | None:
    return _as_json([(it.kind, it.text, feature_text(it.features)) for it in forms if it.kind != "phrase"])


def _common(below: list[_Held]) -> _Held:
    if len(below) == 1:
        return below[0]
    labels, grammar = below[0].labels, below[0].grammar
    for it in below[1:]:
        labels = tuple([label for label in labels if label in it.labels])
        grammar = tuple([a if a == b else None for a, b in zip(grammar, it.grammar, strict=True)])
    return _Held(labels, grammar)


def _own(held: _Held, above: _Held) -> Row:
    """What a node must state, given what it inherits."""
    if held == above:
        return None, *_NO_GRAMMAR
    labels = [label for label in held.labels if label not in above.labels]
    return _as_json(labels), *[None if a == b else a for a, b in zip(held.grammar, above.grammar, strict=True)]
