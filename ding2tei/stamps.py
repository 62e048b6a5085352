"""Know a file's digest without reading it, for as long as its size, inode, mtime and ctime stay the same.

A stamp only ever spares a read. A file with no stamp, or with another one, is judged by its content.
"""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from msgspec import Struct

# File times are coarse, up to two seconds, so a file younger than this could change again and keep them.
SETTLED_NS = 2_000_000_000


class Stamp(Struct, frozen=True, array_like=True, gc=False):
    """No program can set ctime, so it shows even an edit that keeps the size and restores mtime."""

    size: int
    inode: int
    mtime: int
    ctime: int


class Seen(Struct, frozen=True, array_like=True, gc=False):
    """`method` tells apart the digests that one file can have."""

    stamp: Stamp
    method: str
    digest: str


class Stamps:
    """What one task knows of files, by path. `fresh` is the part of it that is not stored yet."""

    def __init__(self, load: Callable[[], dict[str, Seen]]) -> None:
        self.load = load
        self.fresh: dict[str, Seen] = {}
        self._stored: dict[str, Seen] | None = None

    @property
    def stored(self) -> dict[str, Seen]:
        if self._stored is None:
            self._stored = self.load()
        return self._stored


current: ContextVar[Stamps | None] = ContextVar("stamps", default=None)


@contextmanager
def using(stamps: Stamps) -> Iterator[None]:
    """Outside such a block, every digest is read from the content."""
    token = current.set(stamps)
    try:
        yield
    finally:
        current.reset(token)


def stamp_of(path: Path | str | int) -> Stamp | None:
    try:
        status = os.stat(path)  # noqa: PTH116
    except OSError:
        return None
    return Stamp(status.st_size, status.st_ino, status.st_mtime_ns, status.st_ctime_ns)


def recall(path: Path | str, method: str, read: Callable[[Path | str], str]) -> str:
    """`read(path)`, unless it is known for the file as it stands."""
    stamps, name = current.get(), os.fspath(path)
    if stamps is None or (stamp := stamp_of(name)) is None:
        return read(path)
    seen = stamps.fresh.get(name) or stamps.stored.get(name)
    if seen and seen.stamp == stamp and seen.method == method:
        return seen.digest
    settled = stamp.ctime < time.time_ns() - SETTLED_NS
    if (digest := read(path)) and settled:
        stamps.fresh[name] = Seen(stamp, method, digest)
    return digest


def replace(temporary: Path, path: Path, method: str, digest: str) -> None:
    """Rename a file that we have written, and remember its digest."""
    if (stamps := current.get()) is None:
        temporary.replace(path)
        return
    # Put back by the smallest step, mtime differs from that of any later write, however soon it comes.
    written = temporary.stat()
    os.utime(temporary, ns=(written.st_atime_ns, written.st_mtime_ns - 1))
    mtime = temporary.stat().st_mtime_ns
    temporary.replace(path)
    if (stamp := stamp_of(path)) and (stamp.size, stamp.mtime) == (written.st_size, mtime):
        stamps.fresh[os.fspath(path)] = Seen(stamp, method, digest)
