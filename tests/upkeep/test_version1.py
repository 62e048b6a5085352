"""`version1/` is a repository as ding2tei 1.0.0 left it, after init, rebase, suggest and --update-baseline."""

import shutil
from pathlib import Path

import pytest
from lxml import etree
from support import report

from ding2tei.fixes.catalogue import Catalogue
from ding2tei.settings.load import load_settings


@pytest.fixture(autouse=True)
def _repository(_own_folder):
    shutil.copytree(Path(__file__).with_name("version1"), ".", dirs_exist_ok=True)


def test_its_fixes_apply_and_its_baseline_holds(cli):
    assert cli("check", "--source", "new.txt", "--formats", "tei,dictd").status == 0
    assert etree.parse("build/gates.xml").getroot().get("skipped") == "0"
    source = report(Path("build"))["sources"]["main"]
    assert [it["id"] for it in source["fixes"]] == ["round", "cook", "pear", "label-ugs"]
    assert (source["notes"], len(source["problems"])) == ([], 2)
    assert cli("fixes", "check", "--source", "old.txt").status == 0


def test_its_rebase_is_known_as_done(cli):
    done = cli("fixes", "rebase", "--to", "new.txt", "--from", "old.txt")
    assert (done.status, "was rebased into this file" in done.err) == (2, True)


def test_it_can_be_updated(cli):
    Path("next.txt").write_text(Path("new.txt").read_text("utf-8").replace("01-02", "01-03").replace("Brine", "Birne"))
    assert cli("update", "next.txt", "--formats", "tei").status == 0
    assert "| `pear` (yours) | fixed upstream |" in Path("build/update.md").read_text("utf-8")


def test_a_set_may_still_retire_or_replace_what_is_now_shared_between_releases():

    head = 'version: 1\nextends: "devel 2023-01-30"\n'
    Path("ding-fixes/a.yaml").write_text(f'{head}release: "devel 2023-01-30"\nretire: [label-ugs-stop]\n')
    own = "{id: label-irl, why: Mine., find: '[Irl.]', replace: '[Irland]', expect: 7}"
    Path("ding-fixes/b.yaml").write_text(f'{head}release: "1.9"\nretire: [gender-fj]\nfixes: [{own}]\n')
    fixes = {it.id: it for it in Catalogue.of(load_settings(), "de-en").resolve("1.9").fixes}
    assert ("label-ugs-stop" in fixes, "gender-fj" in fixes, fixes["label-irl"].expect) == (False, False, 7)
