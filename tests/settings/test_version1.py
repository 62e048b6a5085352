"""`version1/` is what the first release's `init` wrote."""

import re
import shutil
from pathlib import Path

from support import report, run, write_source

from ding2tei.settings.load import load_settings

FIRST = Path(__file__).with_name("version1")


def test_it_builds_with_the_edition_that_it_always_gave(tmp_path):
    shutil.copytree(FIRST, tmp_path, dirs_exist_ok=True)
    write_source(tmp_path / "words", ["Haus {n} :: house"], "# Version :: devel 2023-01-30\n")
    assert run("build", "--source", "words").returncode == 0
    assert (tmp_path / "build" / "deu-eng" / "build" / "slob" / "deu-eng-2023.01.30-fd1.slob").is_file()
    assert report(tmp_path / "build")["lines"]["total"] == 1


def test_its_examples_open_too(tmp_path):
    text = re.sub(r"(?m)^# (?=inputs|publication|  )", "", (FIRST / "ding2tei.yaml").read_text())
    (tmp_path / "ding2tei.yaml").write_text(text)
    settings = load_settings()
    assert {name: it.source for name, it in settings.inputs.items()} == {"de-en": "devel", "es-de": "path/to/es-de"}
    assert (settings.publication.revision, settings.fixes) == ("fd2", ["ding-fixes"])
