"""Files that workers hand to each other within one run of a task."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ding2tei import stamps
from ding2tei.cache.pieces import Held, Piece
from ding2tei.files import digest


@contextmanager
def scratch_folder(path: Path) -> Iterator[Path]:
    """Beside the cache, since the system's temporary folder may be memory. What a killed run left is removed."""
    shutil.rmtree(path, ignore_errors=True)
    path.mkdir(parents=True)
    try:
        yield path
    finally:
        shutil.rmtree(path, ignore_errors=True)


def put_aside(folder: Path, pieces: Iterable[tuple[str, bytes, bytes]]) -> list[Held]:
    """Write each name's data and note to one new file, from which it can be read or copied."""
    handle, path = tempfile.mkstemp(dir=folder)
    placed, offset = [], 0
    try:
        with os.fdopen(handle, "wb") as stream:
            for name, data, note in pieces:
                placed.append((Piece(name, len(data), digest(data), note), offset))
                offset += stream.write(data)
    except OSError as error:
        error.filename = error.filename or path
        raise
    stamp = stamps.stamp_of(path)
    return [Held(piece, path, offset, stamp) for piece, offset in placed]
