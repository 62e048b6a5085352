import os
from pathlib import Path
from types import SimpleNamespace

import pytest
from support import HEADER, REAL_CONFIG, build, outside, write_source

from ding2tei import main


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    """No test sees a ding2tei.yaml or a build folder of the checkout, or goes through a proxy."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)


@pytest.fixture(scope="session")
def sample_out(tmp_path_factory):
    """The bundled sample, built. Tests only read it."""
    out = tmp_path_factory.mktemp("sample")
    build("sample", out, cwd=out)
    return out


@pytest.fixture(scope="session")
def real_ding():
    return outside("DING2TEI_TEST_DING")


@pytest.fixture(scope="session")
def real_out(real_ding, tmp_path_factory, worker_id):
    """The real file, built once: the folder's lock makes a second test process wait for the first."""
    base = tmp_path_factory.getbasetemp()
    out = Path(os.environ.get("DING2TEI_TEST_OUT") or (base if worker_id == "master" else base.parent) / "real")
    build(real_ding, out, "--config", REAL_CONFIG, cwd=base)
    return out


@pytest.fixture
def cli(capfd):
    """The command line, in this process."""

    def call(*args):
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
