"""A machine for which pyicu-wheels has no wheel."""

import tomllib

import pytest
from freedict.kit import repository
from packaging.requirements import Requirement
from support import ROOT, doit, run


@pytest.mark.parametrize(
    ("system", "release", "wanted"),
    [("linux", "6.1.0-18-amd64", True), ("darwin", "24.1.0", True), ("darwin", "23.6.0", False)],
)
def test_icu_is_required_only_where_it_has_a_wheel(system, release, wanted):
    needs = map(Requirement, tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"])
    (icu,) = (it for it in needs if it.name == "pyicu-wheels")
    version = f"Darwin Kernel Version {release}: root:xnu" if system == "darwin" else "#1 SMP"
    machine = {"sys_platform": system, "platform_release": release, "platform_version": version}
    assert icu.marker.evaluate(machine) == wanted


def test_all_but_slob_works(tmp_path, monkeypatch):
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "sitecustomize.py").write_text("import sys\nsys.modules['icu'] = None\n")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "site"))
    repository(tmp_path, config="formats: [tei, dictd, slob, stardict, sqlite]")
    for result in (doit("check"), run("build")):
        assert result.returncode == 0 and "Slob needs ICU" in result.stderr, result.stderr
    assert {path.name for path in (tmp_path / "deu-eng" / "build").iterdir()} == {"dictd", "stardict", "sqlite"}
    for command in (["convert", "words.txt"], ["lookup", "Haus"], ["explain", "Haus {n} :: house"]):
        assert "house" in run(*command).stdout
    for result in (doit("release"), doit("slob"), run("build", "--formats", "slob")):
        assert result.returncode == 2 and "pip install pyicu-wheels" in result.stderr, result.stderr
