"""Worker processes, shared by all tasks of a run.

doit's own process runner hangs when a worker dies, and would need a task for each of hundreds of
shards. So doit orders the stages, and each stage spreads its shards over this pool. A run that needs
no workers does not even import what starts them.
"""

import atexit
import contextlib
import contextvars
import gc
import importlib
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from ding2tei import stamps
from ding2tei.errors import Ding2TeiError

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor

T = TypeVar("T")
R = TypeVar("R")
# The stages make millions of small objects and next to no cycles.
_RARE_COLLECTIONS = (200_000, 50, 50)

_pool: "ProcessPoolExecutor | None" = None
_guard = threading.Lock()


def every_core() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def spread(work: Callable[[T], R], items: Sequence[T], workers: int, title: str = "") -> list[R]:
    """`work` of each item, in order. With a title, a terminal shows the progress."""
    results = _in_workers(work, items, workers) if workers > 1 and len(items) > 1 else map(work, items)
    if title and len(items) > 2 and sys.stderr.isatty():
        from tqdm import tqdm

        return list(tqdm(results, f"   {title}", len(items), leave=False, bar_format="{l_bar}{bar}| {remaining}"))
    return list(results)


def apart(work: Callable[[T], R], items: Sequence[T], workers: int) -> list[R]:
    """Like `spread`, but never in this process: for work that changes the current folder or Python's own hooks."""
    return list(_in_workers(work, items, workers))


def spreader(workers: int) -> Callable[[Callable[[T], R], Sequence[T]], list[R]]:
    """Like `map`, for batches of lines. Starting the workers takes as long as three batches."""
    return lambda work, batches: spread(work, batches, workers if len(batches) > 3 else 1, "reading")


def in_threads(work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """For a few items whose work is copying, hashing or compressing, which Python lets threads do at once."""
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(len(items) or 1) as threads:
        futures = [threads.submit(contextvars.copy_context().run, work, item) for item in items]
    return [future.result() for future in futures]


@contextlib.contextmanager
def rare_collections() -> Iterator[None]:
    usual = gc.get_threshold()
    gc.set_threshold(*_RARE_COLLECTIONS)
    try:
        yield
    finally:
        if usual != _RARE_COLLECTIONS:  # Or else an outer block, or another thread's, puts it back.
            gc.set_threshold(*usual)


def warm_up(workers: int, modules: Sequence[str] = ("ding2tei.graph.catalogue",)) -> None:
    """Let the workers start, and import their work, while this process does something else."""
    from concurrent.futures import BrokenExecutor

    if workers > 1:
        with contextlib.suppress(BrokenExecutor):  # The next task that needs them reports it.
            _submit(_import, [modules] * workers, workers)


def _import(modules: Sequence[str]) -> None:
    for module in modules:
        importlib.import_module(module)


def _submit(work: Callable[[T], R], items: Sequence[T], workers: int) -> "list[Future[R]]":
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    global _pool
    with _guard:
        # Spawned, not forked: doit may be running other tasks in threads.
        _pool = _pool or ProcessPoolExecutor(workers, get_context("spawn"), _start_worker)
        # Workers inherit the mask, so Ctrl-C reaches only the process that reports it.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return [_pool.submit(work, item) for item in items]
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _in_workers(work: Callable[[T], R], items: Sequence[T], workers: int) -> Iterator[R]:
    from concurrent.futures import BrokenExecutor

    known = stamps.current.get() or stamps.Stamps(dict)
    try:
        for future in _submit(partial(_stamped, work, known.load), items, workers):
            result, fresh = future.result()
            known.fresh |= fresh
            yield result
    except BrokenExecutor:
        shut_down(kill=True)
        raise Ding2TeiError("a worker process died, perhaps for lack of memory; run the build again") from None
    except BaseException:
        shut_down(kill=True)
        raise


def _stamped(
    work: Callable[[T], R], load: Callable[[], dict[str, stamps.Seen]], item: T
) -> tuple[R, dict[str, stamps.Seen]]:
    """A worker uses the stamps of the task that it works for, and hands back the new ones."""
    with stamps.using(known := stamps.Stamps(load)):
        return work(item), known.fresh


def shut_down(*, kill: bool = False) -> None:
    global _pool
    with _guard:
        pool, _pool = _pool, None
    if pool is not None:
        if kill:
            for process in list(pool._processes.values()):
                process.kill()
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(*_RARE_COLLECTIONS)
    atexit.register(gc.freeze)  # Or else the build waits for a last collection.
    threading.Thread(target=_die_with_parent, daemon=True).start()


def _die_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
