"""Cut a file's lines into shards by their content, so that an edit moves no other boundary.

Every line passes through here in each run that changes one. So the loops are over whole lists, in C.
"""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate, compress
from operator import mul

import xxhash

from ding2tei.files import digest

# On average: a line ends its shard if its key is a multiple of this.
LINES_PER_SHARD = 512
# A shard's output grows with its weight, so a cap on it bounds a worker's memory.
_MAX_WEIGHT = 250_000_000
# From this size on, most of a line's output is references, whose number grows with the square of its size.
_LONG_LINE = 250

key_of = xxhash.xxh3_64_intdigest


@dataclass
class Lines:
    """Lines in UTF-8, each with its number in the source and its key: the digest of its text, as a number."""

    numbers: list[int] = field(default_factory=list)
    keys: list[int] = field(default_factory=list)
    texts: list[bytes] = field(default_factory=list)

    @classmethod
    def of(cls, first: int, texts: list[bytes]) -> "Lines":
        return cls(list(range(first, first + len(texts))), list(map(key_of, texts)), texts)

    @property
    def id(self) -> str:
        return digest(array("Q", self.keys).tobytes())

    def line_keys(self) -> list[str]:
        """As packs and the TEI's ids spell them."""
        return [f"{key:016x}" for key in self.keys]

    def __len__(self) -> int:
        return len(self.keys)

    def __getitem__(self, span: slice) -> "Lines":
        return Lines(self.numbers[span], self.keys[span], self.texts[span])

    def __add__(self, other: "Lines") -> "Lines":
        return Lines(self.numbers + other.numbers, self.keys + other.keys, self.texts + other.texts) if self else other

    def only(self, wanted: list[bool]) -> "Lines":
        numbers, keys = compress(self.numbers, wanted), compress(self.keys, wanted)
        return Lines(list(numbers), list(keys), list(compress(self.texts, wanted)))


def cut(batches: Iterable[Lines]) -> Iterator[Lines]:
    """The same lines in other portions, which do not depend on how they came in."""
    rest = Lines()
    for batch in batches:
        size, start = LINES_PER_SHARD, 0
        for end in [at for at, key in enumerate(batch.keys, 1) if not key % size]:
            yield from _light(rest + batch[start:end])
            rest, start = Lines(), end
        if start < len(batch):
            *full, rest = _light(rest + batch[start:])
            yield from full
    if rest:
        yield rest


def _light(lines: Lines) -> Iterator[Lines]:
    """Cut after each line with which the weight passes its cap."""
    sizes = list(map(len, lines.texts))
    if _LONG_LINE * (len(sizes) + sum(sizes)) + sum(map(mul, sizes, sizes)) <= _MAX_WEIGHT:
        yield lines
        return
    weights = list(accumulate((_LONG_LINE * (1 + size) + size * size for size in sizes), initial=0))
    start = 0
    while start < len(lines):
        end = bisect_right(weights, weights[start] + _MAX_WEIGHT)
        yield lines[start:end]
        start = end


class Cutter:
    """Counts the lines it cuts, and notes those it leaves out: repeats, and lines with no text."""

    def __init__(self) -> None:
        self.total = 0
        self.repeats: list[tuple[int, int, str]] = []
        self.emptied: list[int] = []

    def shards(self, batches: Iterable[Lines]) -> Iterator[Lines]:
        return cut(self._distinct(batches))

    def _distinct(self, batches: Iterable[Lines]) -> Iterator[Lines]:
        first_seen = {key_of(b""): 0}
        for batch in batches:
            self.total += len(batch)
            firsts = list(map(first_seen.setdefault, batch.keys, batch.numbers))
            if firsts == batch.numbers:
                yield batch
                continue
            for number, first, text in zip(batch.numbers, firsts, batch.texts, strict=True):
                if not text:
                    self.emptied.append(number)
                elif first != number:
                    self.repeats.append((number, first, text.decode()))
            yield batch.only(list(map(int.__eq__, firsts, batch.numbers)))
