"""Find out what became of the lines that a fix no longer matches."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from rapidfuzz import fuzz, process

from ding2tei.fixes.model import Fix
from ding2tei.quoting import around, contrast, differing, printable
from ding2tei.source.text import tidy
from ding2tei.upkeep.matches import Hit, Matches

# Similarities, in per cent: of two versions of a line, and of a fix's text to a part of a line.
_SAME_LINE = 55
_SAME_WORDS = 70
# Shorter texts are nearly found in any line.
_TELLING = 8


@dataclass(frozen=True)
class Successor:
    """`was` is the old line, or the fix's own text. `line` is 0 if nothing is like it."""

    was: str
    now: str = ""
    line: int = 0
    similarity: int = 0


class Tracer:
    """`old` is the release that the fixes were written for, if it is at hand."""

    def __init__(self, new: Matches, old: Matches | None) -> None:
        self._new, self._old = new, old

    def unexplained(self, fix: Fix) -> list[Successor]:
        """For a fix with too few matches. Empty if upstream has made the same correction."""
        old, new = self._old, self._new
        gone = [hit for hit in old.hits[fix.id] if old.lines[hit.line] not in new.texts] if old else []
        followed = [it for hit in gone if old and (it := self._follow(fix, hit, old))]
        # The old release explains nothing about a match that it lacked itself.
        return followed if followed or (old and gone and old.found(fix) >= fix.expect) else self._infer(fix)

    @cached_property
    def _added(self) -> dict[int, str]:
        known = self._old.texts if self._old else ()
        return {number: line for number, line in self._new.lines.items() if line not in known}

    def _follow(self, fix: Fix, hit: Hit, old: Matches) -> Successor | None:
        if hit.after in self._new.texts or old.fixed[hit.line] in self._new.texts:
            return None
        was = old.lines[hit.line]
        best = process.extractOne(was, self._added, scorer=fuzz.ratio, score_cutoff=_SAME_LINE)
        if best is None:
            head, tail = differing(hit.before, hit.after)
            return Successor(around(hit.before, head, len(hit.before) - tail)) if hit.after else None
        now, score, number = best
        still = sum(it.count for it in self._new.hits[fix.id] if it.line == number)
        if still >= hit.count or _has_correction(now, hit, fix):
            return None
        return Successor(*contrast(was, now), number, int(score))

    def _infer(self, fix: Fix) -> list[Successor]:
        """With no old line to go by: the correction must be there, and nothing that is still like the fault."""
        find, scope = tidy(fix.find), tidy(fix.in_line)
        matched = {hit.line for hit in self._new.hits[fix.id]}

        def unmatched(text: str) -> dict[int, str]:
            found = self._new.containing(text).items()
            return {number: line for number, line in found if scope in line and number not in matched}

        if find:
            result = tidy(fix.replace)
            if near := max(_near_misses(find, result, unmatched), key=_similarity, default=None):
                return [near]
            if unmatched(result.strip()) if scope or matched else self._new.has(result.strip()):
                return []
        if scope and (lines := unmatched(scope)):
            return [_most_like(find or scope, lines)]
        wanted = scope or find
        if len(wanted) < _TELLING:
            return [Successor(printable(wanted or fix.pattern))]
        return [_most_like(wanted, {n: line for n, line in self._new.lines.items() if n not in matched})]


def _similarity(successor: Successor) -> int:
    return successor.similarity


def _has_correction(line: str, hit: Hit, fix: Fix) -> bool:
    """The words that the fix brings are in the line, and those that it takes away are not."""
    before, after, now = (Counter(text.split(" ")) for text in (hit.before, hit.after, line))
    if before == after:  # the fix only moves words
        return bool(fix.find) and tidy(fix.replace) in line
    return all(now[word] >= after[word] for word in after - before) and all(
        now[word] <= after[word] for word in before - after
    )


def _near_misses(find: str, replace: str, containing: Callable[[str], dict[int, str]]) -> Iterator[Successor]:
    """Places that still have the faulty words, with other words round them."""
    head, tail = differing(find, replace)
    start, end = find.rfind(" ", 0, head) + 1, f"{find} ".find(" ", len(find) - tail)
    faulty = find[start:end].strip()
    pattern = re.compile(rf"(?<![^ ]){re.escape(faulty)}(?![^ ;,])")
    for number, line in containing(faulty).items() if faulty else ():
        for match in pattern.finditer(line):
            window = line[max(0, match.start() - start) : match.end() + len(find) - end]
            score = fuzz.ratio(find, window)
            telling = len(faulty) >= _TELLING or score >= _SAME_WORDS
            if telling and score > fuzz.ratio(replace, window) and not (replace.strip() and replace in window):
                yield Successor(printable(find), around(line, *match.span()), number, int(score))


def _most_like(text: str, lines: dict[int, str]) -> Successor:
    long_enough = {number: line for number, line in lines.items() if len(line) >= len(text)}
    best = process.extractOne(text, long_enough, scorer=fuzz.partial_ratio, score_cutoff=_SAME_WORDS)
    was = printable(text)
    if best is None or (place := fuzz.partial_ratio_alignment(text, best[0])) is None:
        return Successor(was)
    return Successor(was, around(best[0], place.dest_start, place.dest_end), best[2], int(best[1]))
