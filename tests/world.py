"""A small project that tests change and build in their own process, thousands of times."""

import contextlib
import io
import os
import shutil
import signal
import sys
from itertools import count
from typing import get_args

import yaml
from support import HEADER, outputs, report, write_source

from ding2tei import main
from ding2tei.graph.catalogue import STEPS
from ding2tei.settings.model import Format

FORMATS = [name for name in get_args(Format) if name in STEPS]
_CHANGES_A_FILE = {"os.rename", "os.remove", "os.utime", "os.symlink", "os.truncate", "sqlite3.connect"}


class World:
    """`fixes` maps texts to their replacements, in the order in which they apply."""

    def __init__(self, folder, lines):
        self.folder, self.out = folder, folder / "kept"
        self.lines, self.fixes, self.version = list(lines), {}, "9.9"
        self.config = {"version": 1, "fixes": ["fixes.yaml"], "formats": FORMATS, "jobs": 1}

    def save(self):
        write_source(self.folder / "in.txt", self.lines, HEADER.replace("9.9", self.version))
        fixes = [{"id": f"f{n}", "why": "x", "find": a, "replace": b} for n, (a, b) in enumerate(self.fixes.items())]
        for name, content in (
            ("fixes.yaml", {"version": 1, "release": self.version, "fixes": fixes}),
            ("ding2tei.yaml", self.config),
        ):
            (self.folder / name).write_text(yaml.safe_dump(content))

    def fixed_lines(self):
        text = "\n".join(line for line in self.lines if not line.startswith("#"))
        for old, new in self.fixes.items():
            text = text.replace(old, new)
        return {" ".join(line.split()) for line in text.split("\n")} - {""}

    def build(self, out):
        """The report."""
        said, folder = io.StringIO(), self.folder
        with contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
            status = main(["build", f"--config={folder}/ding2tei.yaml", f"--source={folder}/in.txt", f"--out={out}"])
        assert status == 0, said.getvalue()
        return report(out)

    def build_clean(self):
        shutil.rmtree(clean := self.folder / "clean", ignore_errors=True)
        return self.build(clean), outputs(clean)

    def build_until(self, moment):
        """Build in a child that gets SIGKILL just before its nth change to a file. False if it ends earlier."""
        if not (child := os.fork()):
            changes = count()

            def watch(event, args):
                writes = event in _CHANGES_A_FILE or (event == "open" and args[2] & (os.O_WRONLY | os.O_RDWR))
                if writes and next(changes) == moment:
                    os.kill(os.getpid(), signal.SIGKILL)

            try:
                sys.addaudithook(watch)
                self.build(self.out)
                os._exit(0)
            finally:
                print(sys.exception(), file=sys.__stderr__)
                os._exit(1)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        assert status in (0, -signal.SIGKILL)
        return bool(status)


def alter(path):
    then, data = path.stat(), bytearray(path.read_bytes() or b" ")
    data[len(data) // 2] ^= 1
    path.write_bytes(data)
    os.utime(path, ns=(then.st_atime_ns, then.st_mtime_ns))


def truncate(path):
    os.truncate(path, path.stat().st_size // 2)
