"""Run a command, and take its time and the peak memory of all its processes together."""

import contextlib
import subprocess
import sys
import tempfile
import threading
import time
from typing import NamedTuple

import psutil


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(command, folder, **options) -> Cost:
    """Memory is the sum of resident sizes, twenty times a second. A shared page counts once for each process."""
    peak, ended = [0], threading.Event()

    def watch():
        while not ended.wait(0.05):
            with contextlib.suppress(psutil.Error):
                root = psutil.Process(process.pid)
                peak.append(sum(it.memory_info().rss for it in [root, *root.children(recursive=True)]))

    with tempfile.TemporaryFile("w+") as log:
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), cwd=folder, **{"stdout": log, "stderr": log} | options)
        (watcher := threading.Thread(target=watch)).start()
        status = process.wait()
        seconds = time.perf_counter() - started
        ended.set()
        watcher.join()
        if status:
            log.seek(0)
            sys.exit(f"{command[0]} ended with status {status}:\n{log.read()[-4000:]}")
    return Cost(seconds, max(peak) / 1e6)
