"""Write an output from named pieces, copying those that its last version holds. So it needs no copy in the cache.

The output's *ledger* lists its pieces. A piece's name must stand for all that its bytes depend on.

    last = output.last()
    with output.writing() as writer:
        for name in names:
            writer.copy(last[name]) if name in last else writer.add(name, render(name))
    return Outcome(result, writer.files)
"""

import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, partial
from itertools import accumulate
from pathlib import Path
from typing import BinaryIO

import xxhash
from msgspec import Struct

from ding2tei import stamps
from ding2tei.cache.sealed import BINARY, read_sealed, write_sealed
from ding2tei.errors import Ding2TeiError
from ding2tei.files import digest, temporary_for

_METHOD = "pieces"
_BLOCK = 1 << 18
_LARGE = 1 << 24


class Piece(Struct, frozen=True, array_like=True, gc=False):
    """`note` is whatever the writer will want to know of the piece without reading it, such as its counts."""

    name: str
    size: int
    digest: str
    note: bytes = b""


class Held(Struct, frozen=True, gc=False):
    """A piece, where it stands in a file that had this stamp."""

    piece: Piece
    path: str
    offset: int
    stamp: stamps.Stamp | None

    def read(self) -> bytes:
        with open(self.path, "rb") as stream:  # noqa: PTH123
            stream.seek(self.offset)
            data = stream.read(self.piece.size)
        if digest(data) != self.piece.digest:
            raise _changed(self.path)
        return data


class _Ledger(Struct, frozen=True):
    """`path` leads from the ledger's folder to the output, whose name may change with each edition."""

    path: str
    pieces: list[Piece]


@dataclass(frozen=True)
class PiecedOutput:
    """May be handed to a worker. `Step.pieced` makes one."""

    path: Path
    ledger: Path

    def last(self) -> dict[str, Held]:
        """The undamaged pieces of the last output, by name."""
        held = self._listed()
        if not held or held[0].stamp is None:
            return {}
        path, pieces = held[0].path, [it.piece for it in held]
        found = cache(partial(_as_found, path, pieces))
        if stamps.recall(path, _METHOD, lambda _: _digest_of(found())) != _digest_of(pieces):
            held = [it for it, there in zip(held, found(), strict=False) if it.piece == there]
        return {it.piece.name: it for it in held}

    def listed(self) -> dict[str, Held]:
        """The pieces with no look at the file, for a later task that only reads some: `Held.read` checks them."""
        return {it.piece.name: it for it in self._listed()}

    def _listed(self) -> list[Held]:
        ledger = read_sealed(self.ledger, _Ledger, BINARY)
        if ledger is None:
            return []
        path = os.path.normpath(self.ledger.parent / ledger.path)
        stamp, offsets = stamps.stamp_of(path), accumulate((it.size for it in ledger.pieces), initial=0)
        return [Held(piece, path, offset, stamp) for piece, offset in zip(ledger.pieces, offsets, strict=False)]

    @contextmanager
    def writing(self) -> Iterator["Writer"]:
        """Under a temporary name. A file that would not change is left untouched, and nothing is copied."""
        with temporary_for(self.path) as temporary:
            with temporary.open("wb", buffering=0) as stream:
                writer = Writer(stream)
                _reserve(stream, self.path)
                yield writer
                mark, old = _digest_of(writer.pieces), stamps.stamp_of(self.path)
                same = old and old.size == writer.size and _file_digest(self.path, writer.pieces) == mark
                if not same:
                    writer.finish_copies()
                    stream.truncate(writer.size)
            if not same:
                with _freed_meanwhile(self.path):
                    stamps.replace(temporary, self.path, _METHOD, mark)
        ledger = _Ledger(os.path.relpath(self.path, self.ledger.parent), writer.pieces)
        writer.files = {
            str(self.ledger): write_sealed(self.ledger, ledger, BINARY),
            str(self.path): f"{self.ledger.name}:{mark}",
        }


@dataclass
class _Copy:
    first: Held
    to: int
    size: int


class Writer:
    """`size` is where the next piece will start. `files` is for the task's outcome, once the output is in place."""

    def __init__(self, stream: BinaryIO) -> None:
        self.size = 0
        self.pieces: list[Piece] = []
        self.files: dict[str, str] = {}
        self._stream = stream
        self._copies: list[_Copy] = []

    def add(self, name: str, data: bytes | memoryview, note: bytes = b"") -> None:
        _write_at(self._stream, data, self.size)
        self._append(Piece(name, len(data), digest(data), note))

    def copy(self, held: Held) -> None:
        run = self._copies[-1] if self._copies else None
        follows = run and run.first.path == held.path and run.first.offset + run.size == held.offset
        if run and follows and run.to + run.size == self.size:
            run.size += held.piece.size
        else:
            self._copies.append(_Copy(held, self.size, held.piece.size))
        self._append(held.piece)

    def rewrite(self, index: int, data: bytes) -> None:
        """Put as many other bytes into a piece that was added: for a header that tells of what follows it."""
        old = self.pieces[index]
        assert len(data) == old.size
        _write_at(self._stream, data, sum(piece.size for piece in self.pieces[:index]))
        self.pieces[index] = Piece(old.name, old.size, digest(data), old.note)

    def finish_copies(self) -> None:
        for run in self._copies:
            with open(run.first.path, "rb", buffering=0) as source:  # noqa: PTH123
                copied = _copy_range(source, run.first.offset, self._stream, run.to, run.size)
                if copied < run.size or stamps.stamp_of(source.fileno()) != run.first.stamp:
                    raise _changed(run.first.path)

    def _append(self, piece: Piece) -> None:
        self.pieces.append(piece)
        self.size += piece.size


def is_as_written(path: str, recorded: str, ledgers: Path) -> bool:
    """Whether an output still has the digest that `Writer.files` gave it."""
    name, _, mark = recorded.rpartition(":")

    def read(path: Path | str) -> str:
        ledger = read_sealed(ledgers / name, _Ledger, BINARY)
        return _read_digest(ledger.pieces, path) if ledger else ""

    return stamps.recall(path, _METHOD, read) == mark


def _reserve(stream: BinaryIO, old: Path) -> None:
    """Ext4 writes a file out before it may replace another, unless it has its blocks. That can double the time."""
    with suppress(AttributeError, OSError):
        if (size := old.stat().st_size) > _LARGE:
            os.posix_fallocate(stream.fileno(), 0, size + size // 16)


@contextmanager
def _freed_meanwhile(path: Path) -> Iterator[None]:
    """To free a large file takes a while, and falls to whoever has it open last. Let that be another thread."""
    held = None
    with suppress(OSError):
        held = os.open(path, os.O_RDONLY) if path.stat().st_size > _LARGE else None
    try:
        yield
    finally:
        if held is not None:
            threading.Thread(target=os.close, args=[held]).start()


def _digest_of(pieces: Iterable[Piece]) -> str:
    return digest("".join([f"{piece.size}:{piece.digest} " for piece in pieces]).encode())


def _file_digest(path: Path, pieces: list[Piece]) -> str:
    return stamps.recall(path, _METHOD, partial(_read_digest, pieces))


def _read_digest(pieces: list[Piece], path: Path | str) -> str:
    return _digest_of(_as_found(path, pieces))


def _as_found(path: Path | str, pieces: list[Piece]) -> list[Piece]:
    """The pieces, each with the digest of what stands in its place now; then one for any bytes beyond them."""
    found = []
    try:
        with open(path, "rb", buffering=0) as stream:  # noqa: PTH123
            for piece in pieces:
                state, left = xxhash.xxh3_64(), piece.size
                while left and (block := stream.read(min(left, _BLOCK))):
                    state.update(block)
                    left -= len(block)
                found.append(Piece(piece.name, piece.size - left, state.hexdigest(), piece.note))
            return found + [Piece("", 1, "")] * bool(stream.read(1))
    except OSError:
        return [Piece("", 1, "")]


def _copy_range(source: BinaryIO, start: int, target: BinaryIO, to: int, size: int) -> int:
    """Within the kernel where it can, which on Btrfs or XFS may share the blocks. Returns the bytes copied."""
    done = 0
    try:
        while done < size and (
            count := os.copy_file_range(source.fileno(), target.fileno(), size - done, start + done, to + done)
        ):
            done += count
    except (AttributeError, OSError):
        pass  # Not on this system, or not between these files. A real fault comes again below.
    while done < size and (block := os.pread(source.fileno(), min(size - done, _BLOCK), start + done)):
        _write_at(target, block, to + done)
        done += len(block)
    return done


def _write_at(stream: BinaryIO, data: bytes | memoryview, offset: int) -> None:
    view, done = memoryview(data), 0
    while done < len(view):
        done += os.pwrite(stream.fileno(), view[done:], offset + done)


def _changed(path: str) -> Ding2TeiError:
    # A new ctime has the next run read the file, in case its stamp hid the damage.
    os.chmod(path, os.stat(path).st_mode)  # noqa: PTH101, PTH116
    return Ding2TeiError(f"{path}: changed while the build ran; run it again")
