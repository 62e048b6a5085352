"""The settings that a build keeps are those that the files give now."""

import subprocess
import sys
from pathlib import Path

import pytest
from support import build, write_source

from ding2tei.graph.project import Project
from ding2tei.settings.files import default_baseline
from ding2tei.settings.load import load_settings

# Each is slow to import, and does work that such a run does not have.
HEAVY = """yaml jsonschema regex lxml icu ctypes sqlite3 tqdm rapidfuzz ahocorasick_rs concurrent.futures
ding2tei.syntax.parser ding2tei.enrichment.passes ding2tei.fixes.sets ding2tei.tei.entries""".split()  # noqa: SIM905


def kept(config):
    Path("ding2tei.yaml").write_text(f"version: 1\n{config}\n")
    Project.open().save_settings()


@pytest.mark.parametrize("config", ["", "out: elsewhere", "out: 'a/b'\ngates: {}\npasses: {verbs: false}"])
def test_they_come_back_whole(config):
    kept(config)
    project = Project.open()
    assert project.unsaved is None
    assert project.settings.dialects["wiktionary.en-da"].languages == ("en", "da")
    assert project.settings == Project.open(config="ding2tei.yaml", out=project.settings.out).settings
    assert project.settings.profile("de-en") == load_settings().profile("de-en")


def test_an_edit_or_a_new_baseline_is_seen():
    kept("jobs: 3")
    Path("ding2tei.yaml").write_text("version: 1\njobs: 4\n")
    assert Project.open().settings.jobs == 4
    kept("")
    default_baseline(None).touch()
    assert Project.open().settings.gates.baseline
    kept("jobs: 3")
    Path("ding2tei.yaml").unlink()
    assert Project.open().settings.jobs == 0


def test_a_run_with_nothing_to_do_imports_no_stage(tmp_path):
    Path("ding2tei.yaml").write_text("version: 1\njobs: 1\n")
    build(write_source(tmp_path / "in.txt", ["Haus :: house"]), tmp_path / "out")
    arguments = ["build", "--source", str(tmp_path / "in.txt"), "--out", str(tmp_path / "out")]
    program = f"import sys, ding2tei; assert not ding2tei.main({arguments}); print(*sys.modules)"
    said = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    assert [name for name in HEAVY if name in said.splitlines()[-1].split()] == []
