"""Enrich many lines with no cache, in batches that a caller may hand to worker processes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from typing import Any, TypeVar

import msgspec

from ding2tei.enrichment.model import RichLine
from ding2tei.enrichment.passes import Enricher
from ding2tei.errors import LimitError
from ding2tei.pipeline import Source
from ding2tei.settings.model import Profile
from ding2tei.syntax.diagnostics import Diagnostic, Problem, place, repeated
from ding2tei.syntax.parser import Parser

R = TypeVar("R")
Numbered = tuple[int, str]
# Like the built-in `map`.
Spread = Callable[[Callable[[Any], Any], Sequence[Any]], Iterable[Any]]
_BATCH = 2_000


def survey(
    source: Source, lines: Sequence[Numbered], extract: Callable[[RichLine], R], spread: Spread = map
) -> Iterator[tuple[int, str, R]]:
    """Each line from which `extract` gets anything, with what it got."""
    work = partial(_work, msgspec.msgpack.encode(source.settings.profile(source.dialect)), source.text.name, extract)
    for results in spread(work, [lines[at : at + _BATCH] for at in range(0, len(lines), _BATCH)]):
        yield from results


def find_problems(source: Source, lines: Iterable[Numbered], spread: Spread = map) -> list[Problem]:
    """What a build would report for these lines."""
    first_seen: dict[str, int] = {}
    found = [
        repeated(number, first, text)
        for number, text in lines
        if text and (first := first_seen.setdefault(text, number)) != number
    ]
    distinct = [(number, text) for text, number in first_seen.items()]
    for number, text, diagnostics in survey(source, distinct, _diagnostics, spread):
        found += [place(diagnostic, number, text) for diagnostic in diagnostics]
    return sorted(found, key=lambda problem: (problem.line, problem.column))


def _diagnostics(line: RichLine) -> tuple[Diagnostic, ...]:
    return line.diagnostics


@lru_cache(maxsize=2)
def _stages(spec: bytes) -> tuple[Parser, Enricher]:
    profile = msgspec.msgpack.decode(spec, type=Profile)
    return Parser(profile.dialect.markers), Enricher(profile)


def _work(
    spec: bytes, name: str, extract: Callable[[RichLine], R], lines: Sequence[Numbered]
) -> list[tuple[int, str, R]]:
    parser, enricher = _stages(spec)
    results = []
    for number, text in lines:
        try:
            if result := extract(enricher.enrich(parser.parse(text))):
                results.append((number, text, result))
        except LimitError as error:
            raise LimitError(f"{name}:{number}: {error}") from None
    return results
