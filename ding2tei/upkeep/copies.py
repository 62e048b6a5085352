"""The copy of the accepted source, which outlives upstream's file and any cache."""

import contextlib
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import zip_longest
from pathlib import Path

from ding2tei.errors import Ding2TeiError
from ding2tei.files import write_pieces
from ding2tei.pipeline import Source
from ding2tei.settings.model import Settings
from ding2tei.source.unpack import unpacked


def beside(baseline: Path, dialect: str) -> Path:
    return baseline.with_name(f"{baseline.stem}.{dialect}.txt")


def keep(source: Path, copy: Path) -> None:
    """Unpacked, so that version control stores only what changed."""
    write_pieces(copy, _pieces(source))


def alike(one: Source, other: Source) -> bool:
    """However each is packed or encoded."""
    pairs = zip_longest(one.text.lines(), other.text.lines())
    return one.header == other.header and all(ours == theirs for ours, theirs in pairs)


def find(paths: Iterable[Path], settings: Settings, dialect: str, release: str) -> Source | None:
    """The first of these files that is this release, with no fixes."""
    for path in paths:
        with contextlib.suppress(Ding2TeiError, OSError):
            if (it := Source.open(path, settings, dialect=dialect, fix=False)).header.release == release:
                return it
    return None


def _pieces(source: Path) -> Iterator[bytes]:
    with unpacked(source, str(source)) as stream:
        yield from iter(partial(stream.read, 1 << 20), b"")
