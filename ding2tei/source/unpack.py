"""Open a plain or compressed file as a stream. No name inside an archive is ever used as a path."""

import bz2
import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from ding2tei import limits
from ding2tei.errors import Ding2TeiError, LimitError

_DAMAGE = (EOFError, lzma.LZMAError, zlib.error, zipfile.BadZipFile, gzip.BadGzipFile, NotImplementedError)
_NOT_DATA = ("readme", "copying", "license", "licence", "changes", "changelog", ".")


class _Bounded(io.RawIOBase):
    def __init__(self, stream: IO[bytes] | io.BufferedIOBase, name: str) -> None:
        self._stream, self._name, self._size = stream, name, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            data = self._stream.read(len(buffer))
        except (*_DAMAGE, OSError) as error:
            raise Ding2TeiError(f"{self._name}: the file is cut short or damaged ({error})") from None
        self._size += len(data)
        if self._size > limits.SOURCE_BYTES:
            raise LimitError(f"{self._name}: unpacks to more than the limit of {limits.SOURCE_BYTES:,} bytes")
        buffer[: len(data)] = data
        return len(data)


def is_packed(path: Path, name: str) -> bool:
    """Each kind of packing marks its own end, so a cut is noticed when the file is read."""
    with unpacked(path, name) as content, path.open("rb") as raw:
        return content.read(8) != raw.read(8)


@contextmanager
def unpacked(path: Path, name: str) -> Iterator[io.BufferedReader]:
    """The file's content; its first bytes tell the compression, not its name."""
    with ExitStack() as stack:
        try:
            raw = stack.enter_context(path.open("rb"))
        except OSError as error:
            raise Ding2TeiError(f"{name}: {error.strerror}") from None
        magic = raw.peek(6)
        stream: IO[bytes] | io.BufferedIOBase = raw
        if magic.startswith(b"\x1f\x8b"):
            stream = gzip.GzipFile(fileobj=raw)
        elif magic.startswith(b"\xfd7zXZ\x00"):
            stream = lzma.LZMAFile(raw)  # noqa: SIM115
        elif magic.startswith(b"BZh") and magic[4:6] == b"1A":
            stream = bz2.BZ2File(raw)
        elif magic.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            stream = _member(raw, name)
        stack.enter_context(stream)
        yield io.BufferedReader(_Bounded(stream, name), 1 << 18)


def _member(raw: IO[bytes], name: str) -> IO[bytes]:
    try:
        archive = zipfile.ZipFile(raw)
        files = [it for it in archive.infolist() if not it.is_dir()]
        if len(files) > 1:
            files = [it for it in files if not it.filename.rpartition("/")[2].lower().startswith(_NOT_DATA)]
        if len(files) != 1:
            raise Ding2TeiError(f"{name}: the archive holds {len(files)} word lists; unpack the one to build")
        return archive.open(files[0])
    except (*_DAMAGE, RuntimeError, ValueError, OSError) as error:
        raise Ding2TeiError(f"{name}: not a readable zip file ({error})") from None
