"""The upkeep of the real file: docs/updating.md from Ding 1.9 to devel 2023-01-30, and the patch for upstream."""

import lzma
import shutil
import subprocess
from pathlib import Path

import msgspec
from support import ROOT, outside, program, report, run
from update.walk import Release, failing, walk

from ding2tei.gates.baseline import new_problems, read_baseline
from ding2tei.settings.gates import BASELINE
from ding2tei.syntax.diagnostics import Problem

# Upstream has since mended the second, but not the first.
MINE = """\
  - {id: televisual, why: One letter is doubled., find: televisuall, replace: televisual}
  - {id: jugendlich, why: One letter is too many., find: jungendlicher Proll, replace: jugendlicher Proll}
"""
CONFIG = """\
gates:
  lookups:
    deu-eng: {Haus: house, Häuser: houses, schwimmen: to swim, televisuell: televisual}
    eng-deu: {dictionary: Wörterbuch, televisual: televisuell}
"""


def test_the_update_from_1_9(real_ding):
    old = Release("1.9", outside("DING2TEI_TEST_DING_19").read_bytes())
    new = Release("devel 2023-01-30", lzma.compress(real_ding.read_bytes(), preset=0))

    def decide(text):
        assert failing() == ["new warnings"]
        assert "Settle" not in text
        assert "| `jugendlich` (yours) | fixed upstream |" in text
        assert "| `search-word-bucuresti` | fixed upstream |" in text
        assert "<summary>deu-eng: " in text

    first, sets = walk(old, new, MINE, decide, outside("DING2TEI_TEST_FREEDICT"), CONFIG, quick=True)
    assert (first["fix_set"], first["lines"]["salvaged"], first["lines"]["lost"]) == ("1.9", 0, 0)
    assert [fix for fix in first["fixes"] if fix["found"] != fix["expected"]] == []
    assert ("id: televisual" in sets, "id: jugendlich" in sets) == (True, False)
    for folder in (".ding2tei", "deu-eng", "eng-deu"):  # Some gigabytes, which pytest would keep.
        shutil.rmtree(folder)


def test_the_committed_baseline_accepts_the_build(real_out):
    source, accepted = report(real_out)["sources"]["main"], read_baseline(ROOT / BASELINE).dialects["de-en"]
    assert new_problems(msgspec.convert(source["problems"], list[Problem]), accepted) == []
    for name, it in source["dictionaries"].items():
        assert abs(it["headwords"] / accepted.headwords[name] - 1) < 0.005


def test_if_upstream_takes_the_patch_no_fix_is_left_to_do(real_ding):
    assert run("fixes", "export", "--source", real_ding, "-o", "upstream.diff").returncode == 0
    subprocess.run([program("patch"), "--fuzz=0", "-o", "patched.txt", real_ding, "upstream.diff"], check=True)
    left = run("fixes", "check", "--source", "patched.txt").stdout
    assert (": fixed upstream" in left, ": applies" in left) == (True, False)
    assert "Kochmulden {pl}" in Path("patched.txt").read_text("utf-8")
