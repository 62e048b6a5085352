"""Sort more lines than memory should hold."""

import heapq
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path

RUN_LINES = 400_000


def sort_on_disk(batches: Iterable[list[bytes]], scratch: Path) -> Iterator[bytes]:
    """Each line ends in a line feed and has no other. All batches are read before the first line comes."""
    with ExitStack() as stack:
        runs: list[Iterable[bytes]] = []
        lines: list[bytes] = []
        for batch in batches:
            lines += batch
            if len(lines) >= RUN_LINES:
                lines.sort()
                run = stack.enter_context(tempfile.TemporaryFile(dir=scratch))
                run.writelines(lines)
                run.seek(0)
                runs.append(run)
                lines = []
        lines.sort()
        yield from heapq.merge(*runs, lines)
