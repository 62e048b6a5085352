"""The shape that every export has: a part for each shard of words, and files from the parts."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Protocol

from msgspec import Struct

from ding2tei.exports.index import Keys
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.words.model import Article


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


class Export(ABC):
    """One format, for one direction."""

    def __init__(self, profile: Profile, direction: int) -> None:
        own, other = (profile.languages[side].verbs.lead for side in (direction, 1 - direction))
        self.profile, self.markers = profile, (own, other)

    @staticmethod
    @abstractmethod
    def text_name(about: About) -> str:
        """The file that has the articles."""

    @abstractmethod
    def part(self, families: Iterable[list[Article]]) -> tuple[bytes, Part]:
        """Lay out and compress one shard."""

    @abstractmethod
    def write(self, parts: list[tuple[str, Part]], about: About, folder: Path, opener: Opener) -> None:
        """Each part comes with the name under which the file of the articles has its piece at hand."""
