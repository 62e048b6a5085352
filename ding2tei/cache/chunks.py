"""Read a source again without tidying and fixing the lines that needed neither the last time.

The file is cut as written, by the rule for shards. For each such chunk, the cache lists the *odd* lines:
comments, untidy lines, and those that a fix matches. Only these are worked on, in every run, so no
result of a fix is ever stored, and the counts of matches are always fresh.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

from msgspec import Struct

from ding2tei.cache.sealed import BINARY, read_sealed, write_sealed
from ding2tei.cache.shards import Lines, cut, key_of
from ding2tei.fixes.apply import Fixer
from ding2tei.fixes.model import Fix
from ding2tei.source.text import SourceText, is_data

# To search the file for more new fixes than this, one by one, takes longer than to forget what is known.
_FEW_FIXES = 30


class _Known(Struct, frozen=True):
    """`odd` has, by a chunk's id, the places of its odd lines. `searches` tells what the fixes looked for."""

    code: str
    searches: list[tuple[str, str, str]]
    odd: dict[str, list[int]]


class ChunkReader:
    """`code` stands for the code that tidies and fixes. `made` counts the data lines that had to be looked at."""

    def __init__(self, text: SourceText, fixes: Sequence[Fix], path: Path, code: str) -> None:
        self.fixer = Fixer(fixes)
        self.made = 0
        self._text, self._path = text, path
        self._now = _Known(code, [(fix.find, fix.pattern, fix.in_line) for fix in fixes], {})

    def lines(self) -> Iterator[Lines]:
        """The data lines as fixed: the same as `Fixer.lines` gives."""
        known, needles = self._last()
        for chunk in cut(self._blocks()):
            odd = known.get(name := chunk.id)
            if odd is not None and needles and any(map(b"\n".join(chunk.texts).__contains__, needles)):
                odd = None
            self._now.odd[name] = self._odd(chunk) if odd is None else odd
            fixed = self._fixed(chunk, self._now.odd[name])
            self.made += len(fixed) * (odd is None)
            yield fixed
        write_sealed(self._path, self._now, BINARY)

    def _last(self) -> tuple[dict[str, list[int]], list[bytes]]:
        """The last run's odd lines, and the texts by which a fix that is new since then may add to them."""
        last = read_sealed(self._path, _Known, BINARY)
        if last is None or last.code != self._now.code:
            return {}, []
        old = set(last.searches)
        new = [text.encode() for it, text in zip(self._now.searches, self.fixer.needles, strict=True) if it not in old]
        return (last.odd, new) if len(new) <= _FEW_FIXES else ({}, [])

    def _blocks(self) -> Iterator[Lines]:
        first = 1
        for block in self._text.utf8_blocks():
            texts = block.split(b"\n")
            if texts[-1]:
                self._text.tidied(first, block.decode())  # Refuses a line so long that the block ends within it.
            else:
                texts.pop()
            yield Lines.of(first, texts)
            first += len(texts)

    def _odd(self, chunk: Lines) -> list[int]:
        first, written = chunk.numbers[0], b"\n".join(chunk.texts).decode()
        tidy = self._text.tidied(first, f"{written}\n")
        odd = {at for at, (line, raw) in enumerate(zip(tidy, written.split("\n"), strict=True)) if line != raw}
        odd.update(at for at, line in enumerate(tidy) if not is_data(line))
        odd.update(number - first for number in self.fixer.matching(self._text, first, tidy))
        return sorted(odd)

    def _fixed(self, chunk: Lines, odd: list[int]) -> Lines:
        if not odd:
            return chunk
        written, wanted = b"\n".join([chunk.texts[at] for at in odd]).decode(), [True] * len(chunk)
        for at, line in zip(odd, self._text.tidied(chunk.numbers[0], f"{written}\n"), strict=True):
            if is_data(line):
                chunk.texts[at] = self.fixer.fix_at(self._text, chunk.numbers[at], line).encode()
                chunk.keys[at] = key_of(chunk.texts[at])
            else:
                wanted[at] = False
        return chunk if all(wanted) else chunk.only(wanted)
