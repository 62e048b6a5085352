import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from doit.cmd_run import opt_outfile
from support import HEADER, write_source

from ding2tei import main


@pytest.fixture
def cli(capfd, monkeypatch):
    """The command line, in this process."""

    def call(*args):
        monkeypatch.setitem(opt_outfile, "default", sys.stdout)  # doit keeps the stream that it saw on import
        status = main(list(map(str, args)))
        out, err = capfd.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return call


@pytest.fixture
def ding():
    """Write a source of the release `devel 2030-01-DAY`."""

    def write(name, lines, day=1):
        return write_source(Path(name), lines, HEADER.replace("9.9 2030-01-02", f"devel 2030-01-{day:02}"))

    return write


@pytest.fixture
def fix_set():
    """Write the set of `devel 2030-01-01` into a folder that the configuration names."""

    def write(fixes, name="first.yaml", head='version: 1\nrelease: "devel 2030-01-01"\nfixes:\n'):
        Path("fixes").mkdir(exist_ok=True)
        Path("ding2tei.yaml").write_text("version: 1\nfixes: [fixes]\n")
        text = fixes if isinstance(fixes, str) else "".join(f"  - {{why: A slip., {fix}}}\n" for fix in fixes)
        Path("fixes", name).write_text(head + text, "utf-8", newline="")
        return Path("fixes", name)

    return write
