"""A set's `release`, as people type it."""

import json
from pathlib import Path

import pytest

from ding2tei.fixes.catalogue import Catalogue
from ding2tei.fixes.paths import set_paths
from ding2tei.settings.load import load_settings
from ding2tei.source.header import Header

DEVEL, NUMBERED = Header("devel", "2023-01-30"), Header("1.9", "2020-12-22")
MINE = "{id: mine, why: A slip., find: Brine, replace: Birne}"


def choose(release, header, fix=MINE):
    Path("mine.yaml").write_text(f"version: 1\nrelease: {json.dumps(release)}\nfixes: [{fix}]\n")
    return Catalogue([*set_paths(load_settings()), Path("mine.yaml")], "de-en").choose(header)


@pytest.mark.parametrize(
    ("release", "header"),
    [
        *((it, DEVEL) for it in ["2023-01-30", "devel 2023-1-30", "devel\xa02023-01-30", " Devel  2023.01.30"]),
        *((it, DEVEL) for it in ["devel-2023-01-30", "devel 2023\u201101\u201130", "devel 30.1.2023"]),
        *((it, NUMBERED) for it in ["v1.9", "1.9 2020-12-22", "2020-12-22", "1.9\u200b"]),
        ("2031-5-6", Header("devel", "2031-05-06")),
    ],
)
def test_a_spelling_with_one_meaning_is_read(release, header):
    chosen = choose(release, header)
    assert (chosen.release, chosen.fixes[-1].id, chosen.note) == (header.release, "mine", "")


@pytest.mark.parametrize(
    ("release", "cause"),
    [
        *((it, "is not understood as a release") for it in ["devel", "devl 2023-01-30", "devel 01/02/2023", "latest"]),
        ("devel 2023-01-03", "it is for the release 'devel 2023-01-03'"),
        ("1.9", "it is for the release '1.9'"),
    ],
)
def test_a_set_that_is_not_applied_is_named(release, cause):
    chosen = choose(release, DEVEL)
    assert "mine" not in [fix.id for fix in chosen.fixes]
    assert chosen.note.startswith("mine.yaml:2: not applied: ")
    assert cause in chosen.note


@pytest.mark.parametrize("find", ["management /MFM", "flow management /MFM"])
def test_a_fault_that_the_user_mended_first_is_mended_once(find):
    chosen = choose("devel 2023-01-30", DEVEL, f"{{id: mine, why: A slip., find: {find}, replace: {find}/}}")
    assert [fix.id for fix in chosen.fixes if "/MFM" in fix.find] == ["mine"]
