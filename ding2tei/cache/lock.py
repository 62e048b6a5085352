"""One build at a time in an output folder. The system frees the lock when a process dies."""

import fcntl
import shutil
import sys
import threading
from pathlib import Path
from typing import IO

from ding2tei.files import TEMPORARY

_held: dict[Path, IO[bytes]] = {}
_guard = threading.Lock()
_PUBLISHED_IN = ("", "*/", "*/build/*/", "release/", ".ding2tei/*/", ".ding2tei/*/*/")


def acquire(state: Path) -> None:
    """Wait for the folder, then clear away what a killed build left half written."""
    with _guard:
        if state in _held:
            return
        state.mkdir(parents=True, exist_ok=True)
        handle = (state / "lock").open("ab")
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print(
                f"ding2tei: another build is using {state.parent}; waiting for it",
                file=sys.stderr,
                flush=True,
            )
            fcntl.flock(handle, fcntl.LOCK_EX)
        _held[state] = handle
        for folder in _PUBLISHED_IN:
            for leftover in state.parent.glob(f"{folder}.*{TEMPORARY}"):
                leftover.unlink(missing_ok=True)
        # Its task may never run again, if the change that it worked on was taken back.
        for scratch in state.glob("*/*.scratch"):
            shutil.rmtree(scratch, ignore_errors=True)


def release(state: Path) -> None:
    with _guard:
        if handle := _held.pop(state, None):
            handle.close()
