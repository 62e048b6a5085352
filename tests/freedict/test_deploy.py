"""FreeDict's own release and deploy rules, in our folders."""

import shutil
from pathlib import Path

import pytest
from freedict.kit import done, make, released, repository

MAINTAINERS = "FREEDICT_TOOLS ?= ../tools\nDISTFILES = deu-eng.tei\ninclude $(FREEDICT_TOOLS)/mk/dicts.mk\n"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = repository(tmp_path_factory.mktemp("deploy"), config="release: {pronunciation: false}")
    done("release", cwd=folder)
    return folder


@pytest.fixture
def folder(built, tmp_path):
    """A released dictionary, beside FreeDict's tools with a local folder for their file server."""
    shutil.copytree(built, tmp_path, symlinks=True, dirs_exist_ok=True)
    (tools := tmp_path / "tools").mkdir()
    for name in ("mk", "xsl"):
        (tools / name).symlink_to(Path("/usr/share/freedict", name))
    (tools / "Makefile").write_text(f"release-path:\n\t@printf %s '{tmp_path}/site'\nmount umount:\n\t@true\n")
    return tmp_path / "deu-eng"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*")}


@pytest.mark.parametrize("own_makefile", [False, True])
def test_make_publishes_the_files_that_passed_the_gates(folder, own_makefile):
    if own_makefile:
        (folder / "Makefile").write_text(MAINTAINERS)
    gated = contents(folder / "build" / "release")
    (folder / "deu-eng.tei").touch()
    for goals in (["release-src", "release-dictd"], ["-B", "-j2", "validation", "release"], ["deploy"]):
        assert (result := make(folder, *goals)).returncode == 0, result.stderr
        assert contents(folder / "build" / "release") == gated
    assert len(gated) == 8 and contents(folder.parent / "site" / "deu-eng" / "9.9-fd1") == gated
    assert make(folder, "deploy").returncode != 0 and make(folder, "FORCE=y", "deploy").returncode == 0


@pytest.mark.parametrize("change", ["packed again", "checksum", "missing", "new edition", "never gated"])
def test_nothing_else_is_deployed(folder, change):
    if change == "packed again":
        assert make(folder, "-B", "-f", "Makefile", "release-src").returncode == 0
    elif change == "checksum":
        released(folder.parent, "deu-eng", "slob.sha512").write_text("other")
    elif change == "missing":
        released(folder.parent, "deu-eng", "slob").unlink()
    elif change == "new edition":
        (folder / "deu-eng.tei").write_bytes((folder / "deu-eng.tei").read_bytes().replace(b"9.9-fd1", b"9.9-fd2"))
    else:
        assert make(folder, "clean", "release-src").returncode != 0
        assert make(folder, "release-src").returncode == 0
    result = make(folder, "deploy")
    assert result.returncode != 0 and "run: doit release" in result.stderr
    assert not (folder.parent / "site").exists()
