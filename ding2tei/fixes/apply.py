"""Apply fixes to lines, in order, counting the matches of each."""

import time
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate

import regex
from ahocorasick_rs import AhoCorasick, Implementation

from ding2tei import limits
from ding2tei.errors import LimitError
from ding2tei.fixes.model import Fix, Tally
from ding2tei.source.text import SourceText, is_data, tidy

# What a pattern may take per line on top of the fixed allowance, so that long files pass.
_SECONDS_PER_LINE = 50e-6


class _Rule:
    def __init__(self, fix: Fix) -> None:
        self.fix = fix
        self.find, self.in_line = tidy(fix.find), tidy(fix.in_line)
        self.needle = self.in_line or self.find
        self._pattern = regex.compile(fix.pattern) if fix.pattern else None
        self._allowance = limits.PATTERN_SECONDS
        self.found = 0

    def apply(self, line: str) -> tuple[str, int]:
        if self._pattern is None:
            count = line.count(self.find)
            grown = len(line) + count * (len(self.fix.replace) - len(self.find))
            self._check_length(grown)
            return line.replace(self.find, self.fix.replace), count
        started = time.process_time()
        try:
            line, count = self._pattern.subn(self.fix.replace, line, timeout=max(self._allowance, 1e-3))
        except (TimeoutError, MemoryError):
            self._allowance = count = -1
        self._allowance += _SECONDS_PER_LINE - (time.process_time() - started)
        if self._allowance < 0:
            raise LimitError(
                f"the pattern of fix {self.fix.id} ran past the limit of {limits.PATTERN_SECONDS:g} seconds; "
                "avoid nested repeats such as (a+)+, or narrow it with 'in_line'"
            )
        self._check_length(len(line))
        return line, count

    def _check_length(self, length: int) -> None:
        if length > limits.LINE_CHARACTERS:
            raise LimitError(f"fix {self.fix.id} makes it longer than {limits.LINE_CHARACTERS:,} characters")


class Fixer:
    """A fix is applied wherever it matches, so that a line's result never depends on other lines."""

    def __init__(self, fixes: Sequence[Fix]) -> None:
        self._rules = [_Rule(fix) for fix in fixes]
        # What a line must hold for each fix to match it.
        self.needles = needles = [rule.needle for rule in self._rules]
        # A full automaton scans twice as fast, but takes memory for each character of each needle.
        kind = Implementation.DFA if sum(map(len, needles)) < 20_000 else None
        self._search = AhoCorasick(needles, implementation=kind) if needles and all(needles) else None

    def steps(self, line: str) -> Iterator[tuple[Fix, str, str]]:
        """Each fix that matches the line, with the line before and after it."""
        due = self._due(line, 0)
        while due:
            rule = self._rules[at := due.pop()]
            after, count = rule.apply(line)
            if count:
                rule.found += count
                after = tidy(after).strip(" ")
                yield rule.fix, line, after
                line, due = after, self._due(after, at + 1)

    def _due(self, line: str, first: int) -> list[int]:
        """The rules from `first` on whose needles the line holds, the last one first."""
        if self._search is None:
            return [at for at in reversed(range(first, len(self._rules))) if self.needles[at] in line]
        hits = self._search.find_matches_as_indexes(line, overlapping=True)
        return sorted({at for at, _, _ in hits if at >= first}, reverse=True)

    def fix(self, line: str) -> str:
        for _, _, after in self.steps(line):
            line = after
        return line

    def lines(self, source: SourceText) -> Iterator[tuple[int, str]]:
        """Each data line's number and fixed text, which is empty if a fix removed it all."""
        for first, block in source.blocks():
            numbered = {number: line for number, line in enumerate(block, first) if is_data(line)}
            for number in self._candidates(first, block):
                if number in numbered:
                    numbered[number] = self.fix_at(source, number, numbered[number])
            yield from numbered.items()

    def fix_at(self, source: SourceText, number: int, line: str) -> str:
        try:
            return self.fix(line)
        except LimitError as error:
            raise LimitError(f"{source.name}:{number}: {error}") from None

    def matching(self, source: SourceText, first: int, block: list[str]) -> Iterator[int]:
        """The numbers of the data lines that some fix matches. These matches are not counted."""
        for number in self._candidates(first, block):
            line = block[number - first]
            try:
                if is_data(line) and any(self._rules[at].apply(line)[1] for at in reversed(self._due(line, 0))):
                    yield number
            except LimitError as error:
                raise LimitError(f"{source.name}:{number}: {error}") from None

    def _candidates(self, first: int, block: list[str]) -> Sequence[int]:
        """One scan finds the few lines that any fix could touch."""
        if self._search is None:
            return range(first, first + len(block) * bool(self._rules))
        ends = list(accumulate(len(line) + 1 for line in block))
        hits = self._search.find_matches_as_indexes("\n".join(block))
        return sorted({first + bisect_right(ends, start) for _, start, _ in hits})

    def tallies(self) -> list[Tally]:
        return [Tally(rule.fix.id, rule.fix.expect, rule.found) for rule in self._rules]
