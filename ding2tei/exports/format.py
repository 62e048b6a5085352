"""The shape that every export has: rows per line, a part per shard, and files from the parts."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import ClassVar

import msgspec

from ding2tei.enrichment.model import RichLine
from ding2tei.exports.articles import Style, articles
from ding2tei.exports.keys import Keys
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About

# A key as the index sorts it and as it stores it. With no sort key, it is too long for the format.
IndexKey = tuple[bytes, bytes]
Article = tuple[bytes, list[IndexKey]]
Part = list[bytes]
Parts = Callable[[], Iterator[list[memoryview]]]
_ROW = msgspec.msgpack.Decoder(list[Article])


class Written(msgspec.Struct, frozen=True):
    """The digest of each file, the number of keys, and the keys that were too long."""

    files: dict[str, str]
    keys: int
    too_long: list[str]


class Export(ABC):
    """One format, for one direction."""

    libraries: ClassVar[tuple[str, ...]] = ("zlib-ng",)

    def __init__(self, profile: Profile, direction: int) -> None:
        self.direction = direction
        own, other = (profile.languages[side].verbs.lead for side in (direction, 1 - direction))
        self.style = self.make_style(profile, (own, other))

    def row(self, line: RichLine) -> bytes:
        """All that is made from one line. It is cached, and reused wherever the line goes."""
        made = articles(line.sides[self.direction], line.sides[1 - self.direction], self.style)
        return msgspec.msgpack.encode([(text.encode(), self.index_keys(keys)) for text, keys in made.items()])

    @staticmethod
    def unpack(rows: Iterable[bytes]) -> list[Article]:
        return [article for row in rows for article in _ROW.decode(row)]

    @abstractmethod
    def make_style(self, profile: Profile, markers: tuple[str, str]) -> Style: ...

    @abstractmethod
    def index_keys(self, keys: Keys) -> list[IndexKey]: ...

    @abstractmethod
    def part(self, rows: list[bytes]) -> Part:
        """Compress and sort one shard. It must not matter where in the file the shard will stand."""

    @abstractmethod
    def write(self, parts: Parts, about: About, folder: Path) -> Written:
        """Publish the files. `parts` reads every shard's part in order, anew at each call."""
