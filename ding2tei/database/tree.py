"""Gather a headword's senses into a tree, in which each feature stands at the highest node where it holds."""

from collections.abc import Iterator, Sequence

from ding2tei.database.layout import GRAMMAR
from ding2tei.database.senses import Grammar, Sense, Usage, as_json

# A sense and the id of its line.
Placed = tuple[Sense, int]
# Labels and grammar.
Held = tuple[tuple[str, ...], Grammar]
Row = tuple[str | int | None, ...]
_NO_GRAMMAR: Grammar = (None,) * len(GRAMMAR)
_NO_TEXT = None, None, None


def in_order(senses: list[Placed]) -> list[Placed]:
    return sorted(senses, key=lambda it: (it[0].rank, it[1])) if len(senses) > 1 else senses


def nodes(word: str, senses: Sequence[Placed]) -> Iterator[Row]:
    """The rows of `node`, in the order of their keys."""
    homographs: dict[Grammar, list[Placed]] = {}
    for placed in senses:
        homographs.setdefault(placed[0].usage.grammar[:2], []).append(placed)
    top = _common(senses)
    yield word, 0, 0, 0, senses[0][1], as_json(top[0]), *top[1], *_NO_TEXT
    for homograph, members in enumerate(homographs.values(), 1):
        shared = _common(members) if len(homographs) > 1 else top
        yield word, homograph, 0, 0, members[0][1], *_own(shared, top), *_NO_TEXT
        for number, (sense, line) in enumerate(members, 1):
            it = sense.usage
            text = None if it.text == word else it.text
            yield word, homograph, number, 0, line, *_own(_held(it), shared), text, it.notes, it.translations
            for at, example in enumerate(sense.examples, 1):
                own = _own(_held(example), _held(it))
                yield word, homograph, number, at, line, *own, example.text, example.notes, example.translations


def _held(usage: Usage) -> Held:
    return usage.labels, usage.grammar


def _common(senses: Sequence[Placed]) -> Held:
    labels, grammar = _held(senses[0][0].usage)
    for sense, _ in senses[1:]:
        labels = tuple([label for label in labels if label in sense.usage.labels])
        grammar = tuple([a if a == b else None for a, b in zip(grammar, sense.usage.grammar, strict=True)])
    return labels, grammar


def _own(held: Held, above: Held) -> Row:
    """What a node must state, given what it inherits."""
    if held == above:
        return None, *_NO_GRAMMAR
    labels = [label for label in held[0] if label not in above[0]]
    return as_json(labels), *[None if a == b else a for a, b in zip(held[1], above[1], strict=True)]
