"""Write files so that each is, at every moment, the old one or the new one, whole."""

import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import xxhash

from ding2tei import stamps

TEMPORARY = ".ding2tei-tmp"
_METHOD = "xxh3"


def digest(data: bytes | memoryview) -> str:
    return xxhash.xxh3_64_hexdigest(data)


def file_digest(path: Path | str) -> str:
    """Empty if the file cannot be read. Within a task, a file whose stamp is known is not read again."""
    return stamps.recall(path, _METHOD, content_digest)


def content_digest(path: Path | str) -> str:
    state = xxhash.xxh3_64()
    try:
        with open(path, "rb", buffering=0) as stream:  # noqa: PTH123
            while chunk := stream.read(1 << 17):
                state.update(chunk)
    except OSError:
        return ""
    return state.hexdigest()


@dataclass
class Output:
    """A file being written. `digest` is set once it is in place."""

    stream: BinaryIO
    temporary: Path
    digest: str = ""


@contextmanager
def temporary_for(path: Path) -> Iterator[Path]:
    """A name beside `path` to write under. What is left there is removed, and an error names `path`."""
    temporary = path.with_name(f".{path.name}.{os.getpid()}-{threading.get_native_id()}{TEMPORARY}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield temporary
    except OSError as error:
        if error.filename in (None, str(temporary)):
            error.filename = str(path)
        raise
    finally:
        if temporary.exists():
            temporary.unlink()


@contextmanager
def published(path: Path) -> Iterator[Output]:
    """Write beside `path`, then rename. A file that would not change is left untouched."""
    with temporary_for(path) as temporary:
        with temporary.open("w+b") as stream:
            output = Output(stream, temporary)
            yield output
        output.digest = output.digest or content_digest(temporary)
        same_size = path.is_file() and path.stat().st_size == temporary.stat().st_size
        if not (same_size and file_digest(path) == output.digest):
            stamps.replace(temporary, path, _METHOD, output.digest)


def write_pieces(path: Path, pieces: Iterable[bytes]) -> str:
    """Publish a file, and return its digest without reading it back."""
    state = xxhash.xxh3_64()
    with published(path) as output:
        for piece in pieces:
            state.update(piece)
            output.stream.write(piece)
        output.digest = state.hexdigest()
    return output.digest


def write_file(path: Path, data: bytes) -> str:
    return write_pieces(path, [data])
