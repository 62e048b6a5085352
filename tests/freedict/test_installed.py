"""The package as a maintainer gets it: installed into a fresh environment, away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from freedict.kit import glossary, real_lines, released, sdcv, unpacked
from readers import dict_server
from support import ROOT, outside, program, report

pytestmark = pytest.mark.skipif(not os.environ.get("DING2TEI_TEST_ALL"), reason="needs pip's index: DING2TEI_TEST_ALL")
PIP = ["-m", "pip", "--quiet", "--disable-pip-version-check"]
# For each dictionary, keys and a word of their articles.
LOOKUPS = {
    "deu-eng": {"Haus": "house", "Essen": "food", "essen": "to eat", "Häusern": "house", "aßen": "to eat"},
    "eng-deu": {"house": "Haus", "swung": "swing"},
    "spa-deu": {"redada": "Razzia", "CE": "Europäische Gemeinschaft"},
    "deu-spa": {"Polizistin": "policía"},
}


def call(*command, cwd=None, status=0):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", timeout=900)
    assert done.returncode == status and "Traceback" not in done.stderr, done.stdout + done.stderr
    return done


def installed(folder, requirement):
    call(sys.executable, "-m", "venv", folder)
    call(folder / "bin" / "python", *PIP, "install", "--only-binary", ":all:", requirement)
    return folder / "bin"


def builds_elsewhere(programs, folder):
    folder.mkdir()
    call(programs / "ding2tei", "build", "--source", "sample", "--formats", "tei,dictd,slob,stardict", cwd=folder)
    assert report(folder / "build")["sources"]["main"]["origin"]["path"].startswith(str(programs.parent))
    assert "dictionary" in glossary(folder / "build" / "deu-eng" / "build" / "stardict")["Wörterbuch"]


def test_a_release_of_all_four_dictionaries_from_the_wheel(tmp_path, real_ding):
    from pyglossary import slob

    call(sys.executable, *PIP, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    programs, repo = installed(tmp_path / "venv", f"{wheel}[pronunciation]"), tmp_path / "fd-dictionaries"
    builds_elsewhere(programs, tmp_path / "elsewhere")

    shutil.copytree(outside("DING2TEI_TEST_FREEDICT"), repo / "shared")
    (repo / "spa-deu").mkdir()
    (repo / "spa-deu" / "AUTHORS").write_text("the maintainer's own file\n")
    real_lines(real_ding, repo / "de-en")
    shutil.copy(outside("DING2TEI_TEST_ES_DE") / "es-de", repo)
    call(programs / "ding2tei", "init", cwd=repo)
    with (repo / "ding2tei.yaml").open("a") as config:
        config.write("inputs:\n  de-en: {source: de-en}\n  es-de: {source: es-de}\n")
        config.write("gates: {stale_fixes: null}\n")  # Most fixes are for lines that the excerpt lacks.
    call(programs / "doit", "release", cwd=repo)

    for name, lookups in LOOKUPS.items():
        folder = repo / name / "build" / "release"
        checked = call(program("sha512sum"), "--check", *folder.glob("*.sha512"), cwd=folder)
        assert checked.stdout.count(": OK") == 4
        source, dictd, stardict = (
            unpacked(released(repo, name, f"{kind}.tar.xz"), tmp_path / f"{name}-{kind}")
            for kind in ("src", "dictd", "stardict")
        )
        call(program("make"), "validation", cwd=source)
        assert (source / "AUTHORS").exists() == (name == "spa-deu")
        with dict_server({name: dictd}) as server:
            defined = server.define(name, lookups)
        found, articles = sdcv(stardict, list(lookups)), glossary(stardict)
        with slob.open(str(released(repo, name, "slob"))) as opened:
            pages = {key: [it.content.decode() for it in opened.as_dict(slob.IDENTICAL)[key]] for key in lookups}
        for key, word in lookups.items():
            for text in ("".join(defined[key]), found[key][0][1], articles[key], "".join(pages[key])):
                assert word in text and "ˈ" in text, (name, key, text)


def test_a_build_from_a_git_url_with_no_extra(tmp_path):
    git, clone = program("git"), tmp_path / "clone"
    # The working tree's files, so that the test sees what is not committed yet.
    for name in call(git, "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).stdout.split("\0"):
        if (ROOT / name).is_file():
            (clone / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, clone / name)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
    for args in (["init"], ["add", "."], [*author, "commit", "--message", "Copy"]):
        call(git, *args, cwd=clone)
    programs = installed(tmp_path / "venv", f"git+{clone.as_uri()}")
    builds_elsewhere(programs, folder := tmp_path / "elsewhere")

    call(programs / "ding2tei", "init", cwd=folder)
    (folder / "words").write_text("# Version :: 1.0 2030-01-02\nHaus :: house\n")
    assert "ding2tei[pronunciation]" in call(programs / "doit", "release", "source=words", cwd=folder, status=2).stderr
