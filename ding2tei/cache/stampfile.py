"""Keep a task's stamps from one run to the next."""

import contextlib
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ding2tei.cache.sealed import read_sealed, write_sealed
from ding2tei.stamps import Seen, Stamps, stamp_of, using


@contextlib.contextmanager
def stamps_kept_in(path: Path) -> Iterator[None]:
    stamps = Stamps(partial(_load, path))
    try:
        with using(stamps):
            yield
    finally:
        if stamps.fresh:
            valid = {name: seen for name, seen in stamps.stored.items() if stamp_of(name) == seen.stamp}
            with contextlib.suppress(OSError):  # The next run reads the files instead.
                write_sealed(path, valid | stamps.fresh)


def _load(path: Path) -> dict[str, Seen]:
    """Nothing from before the machine started: a power cut can keep a file's stamp and lose its content."""
    stamp, booted = stamp_of(path), time.time_ns() - time.monotonic_ns()
    return (read_sealed(path, dict[str, Seen]) or {}) if stamp and stamp.mtime > booted else {}
