"""The shape that every export has: a part for each shard of words, and files from the parts."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Protocol

from msgspec import Struct

from ding2tei.exports.index import Index, Keys, Place, Table
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.words.model import Article

# An article as the format stores it, and its keys as the format's index has them.
Laid = tuple[bytes, list[bytes]]
# A hash of all that a family's articles are made from, and what makes them.
Pending = tuple[int, Callable[[], list[Article]]]


class Part(Struct, frozen=True, array_like=True, gc=False):
    """What is known of a shard's articles without reading them. It holds wherever in the file they stand.

    `sizes` are those of its compressed chunks or bins, and `checksum` is of their content. `letters` are those
    of its keys.
    """

    sizes: list[int]
    checksum: int
    articles: int
    keys: Keys
    too_long: list[str]
    letters: str = ""


class Shard(Struct, frozen=True, gc=False):
    """Under its `name`, the file of the articles has its piece at hand. Its table is read only on demand."""

    name: str
    part: Part
    table: Callable[[], Table]


class File(Protocol):
    """An output that is written in named pieces. A name must stand for all that the piece's bytes depend on."""

    @property
    def size(self) -> int: ...

    def add(self, name: str, data: bytes, note: bytes = b"") -> None: ...

    def reuse(self, name: str) -> bytes | None:
        """Copy a piece that is at hand, such as a shard's articles, and return its note."""

    def rewrite(self, index: int, data: bytes) -> None:
        """Put as many other bytes into a piece that was added."""


Opener = Callable[[Path], AbstractContextManager[File]]


class Packed(Struct, frozen=True):
    """Articles, compressed."""

    data: bytes
    sizes: list[int]
    checksum: int
    places: list[Place]


class Export(ABC):
    """One format, for one direction. `crowded` and `skip` are for `Keys.of`."""

    crowded = b""
    skip = 0

    def __init__(self, profile: Profile, direction: int) -> None:
        own, other = (profile.languages[side].verbs.lead for side in (direction, 1 - direction))
        self.markers = own, other

    @staticmethod
    @abstractmethod
    def text_name(about: About) -> str:
        """The file that has the articles."""

    @abstractmethod
    def lay_out(self, family: list[Article], too_long: list[str]) -> list[Laid]:
        """A spelling that the format cannot hold is added to `too_long`."""

    @abstractmethod
    def order(self, key: bytes) -> bytes: ...

    @abstractmethod
    def pack(self, texts: list[bytes]) -> Packed: ...

    @abstractmethod
    def unpack(self, packed: Packed) -> list[bytes]: ...

    @abstractmethod
    def write(self, shards: list[Shard], about: About, folder: Path, opener: Opener) -> None: ...

    def letters(self, keys: list[list[bytes]]) -> str:
        return ""

    def shard(self, families: Iterable[Pending], old: tuple[bytes, Shard] | None = None) -> tuple[bytes, Shard]:
        """The families that an `old` one holds unchanged are taken from it."""
        known, table = self._families_in(*old) if old else {}, Table({}, [], [], [])
        laid: list[Laid] = []
        too_long: list[str] = []
        for mark, articles in families:
            refused = len(too_long)
            own = known.get(mark) or self.lay_out(articles(), too_long)
            laid += own
            table.families.append(mark if len(too_long) == refused else 0)  # Only laying it out again tells of those.
            table.counts.append(len(own))
        return self.sealed(self.pack([text for text, _ in laid]), [keys for _, keys in laid], table, too_long)

    def sealed(self, packed: Packed, keys: list[list[bytes]], table: Table, too_long: list[str]) -> tuple[bytes, Shard]:
        table.places = packed.places
        index = Keys.of(table, keys, self.order, self.crowded, self.skip)
        part = Part(packed.sizes, packed.checksum, len(keys), index, too_long, self.letters(keys))
        return packed.data, Shard("", part, lambda: table)

    def index(self, shards: Sequence[Shard], starts: Sequence[int]) -> Index:
        return Index([it.part.keys for it in shards], lambda at: shards[at].table(), starts, self.order)

    def _families_in(self, data: bytes, shard: Shard) -> dict[int, list[Laid]]:
        part, table = shard.part, shard.table()
        laid = list(zip(self.unpack(Packed(data, part.sizes, part.checksum, table.places)), table.keys(), strict=True))
        spans = pairwise(accumulate(table.counts, initial=0))
        return {mark: laid[start:end] for mark, (start, end) in zip(table.families, spans, strict=True) if mark}
