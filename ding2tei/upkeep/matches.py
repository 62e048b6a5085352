"""Where in a source each fix matches, and which fixes get in each other's way."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ahocorasick_rs import AhoCorasick

from ding2tei.errors import LimitError
from ding2tei.fixes.apply import Fixer
from ding2tei.fixes.model import Fix
from ding2tei.source.text import SourceText, tidy


@dataclass(frozen=True)
class Hit:
    """One fix's effect on one line. `before` has the earlier fixes applied."""

    line: int
    before: str
    after: str
    count: int


class Matches:
    def __init__(self, source: SourceText, fixes: Sequence[Fix], first: Sequence[Fix] = ()) -> None:
        """The fixes in `first` are applied before any match is looked for."""
        self.lines = dict(Fixer(first).lines(source) if first else source.lines())
        self.fixes = fixes
        self.hits: dict[str, list[Hit]] = {fix.id: [] for fix in fixes}
        self.collisions: dict[str, dict[str, int]] = defaultdict(dict)
        self.fixed: dict[int, str] = {}
        self._fixers = {fix.id: Fixer([fix]) for fix in fixes}
        self._needles = [tidy(fix.in_line or fix.find) for fix in fixes]
        needles = list(filter(None, self._needles))
        search = AhoCorasick(needles).find_matches_as_indexes
        anywhere = [fix for fix, needle in zip(fixes, self._needles, strict=True) if not needle]
        for number, line in self.lines.items():
            try:
                if (needles and search(line)) or (anywhere and any(self.apply(fix, line)[1] for fix in anywhere)):
                    self._follow(number)
            except LimitError as error:
                raise LimitError(f"{source.name}:{number}: {error}") from None

    @cached_property
    def texts(self) -> frozenset[str]:
        return frozenset(self.lines.values())

    @cached_property
    def _whole(self) -> str:
        return "\n".join(self.lines.values())

    def containing(self, text: str) -> dict[int, str]:
        return {number: line for number, line in self.lines.items() if text in line} if self.has(text) else {}

    def has(self, text: str) -> bool:
        return text in self._whole

    def needless(self, fix: Fix) -> int:
        """Matches inside the fix's own result, as of `/Abk` in `/Abk/`. Applied there, it spoils a right line."""
        find, result = tidy(fix.find), tidy(fix.replace)
        return sum(hit.before.count(result) for hit in self.hits[fix.id]) * result.count(find) if find else 0

    def found(self, fix: Fix) -> int:
        return sum(hit.count for hit in self.hits[fix.id])

    def apply(self, fix: Fix, line: str) -> tuple[str, int]:
        """The line after this fix alone, and the number of matches."""
        fixer = self._fixers[fix.id]
        before = fixer.tallies()[0].found
        return fixer.fix(line), fixer.tallies()[0].found - before

    def _follow(self, number: int) -> None:
        line = self.lines[number]
        for index, fix in enumerate(self.fixes):
            after, count = self.apply(fix, line) if self._needles[index] in line else (line, 0)
            if not count:
                continue
            self.hits[fix.id].append(Hit(number, line, after, count))
            for later, needle in zip(self.fixes[index + 1 :], self._needles[index + 1 :], strict=True):
                if (needle in line or needle in after) and self._collide(fix, later, line, after):
                    self.collisions[fix.id].setdefault(later.id, number)
                    self.collisions[later.id].setdefault(fix.id, number)
            line = self.fixed[number] = after

    def _collide(self, first: Fix, second: Fix, line: str, after_first: str) -> bool:
        """The first makes or takes away a match of the second, or their order changes the result."""
        (alone, count_alone), (both, count_after) = self.apply(second, line), self.apply(second, after_first)
        return count_alone != count_after or self.apply(first, alone)[0] != both
