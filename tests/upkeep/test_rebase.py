import re
from pathlib import Path

import pytest
from support import HEADER, write_source

from ding2tei.fixes.catalogue import Catalogue
from ding2tei.fixes.sets import read_set
from ding2tei.settings.load import load_settings

OLD = [
    "Tür {fj} :: door",
    "Suppe {f} [cook] :: soup",
    "Soße {f} [cook] :: sauce",
    "Hilfsstoff {m} | Hilfstoffe {pl} :: additive | additives",
    "Farbe {f} :: colour # 1",
]
NEW = [
    "Farbe {f} :: colour # 1",
    "Tür {f} :: door",
    "Suppe {f} [cook.] :: soup",
    "Soße {f} [cook] :: sauce",
    "Hilfsstoff {m} | Hilfstoffe (Chemie) {pl} :: additive | additives",
]
HEAD = '# About this set\nversion: 1\nrelease: "devel 2030-01-01"  # by the header\nfixes:\n'
SET = """\
  # Grammar
  - id: gender
    why: A slip.
    find: "{fj}"
    replace: "{f}"

  # Labels
  - id: cook
    why: |
      The stop is missing.
      # This is no comment.
    expect: 2  # counted
    # Only the label
    find: '[cook]'
    replace: '[cook.]'
  - {id: plural, why: A slip., find: "Hilfstoffe {pl}", replace: "Hilfsstoffe {pl}"}
  -
    id: number
    why: Not a word.
    find: " # 1"
    replace: ""
    upstream: false
  # The end
"""
REBASED = """\
# About this set
# by the header
# rebase: from "devel 2030-01-01": partly fixed upstream: 1; no longer matches: 1; applies: 1; retired: 1
version: 1
dialect: de-en
release: "devel 2030-01-02"
fixes:
  # Grammar
  # rebase: retired gender: fixed upstream

  # Labels
  # rebase: kept cook: partly fixed upstream, so it now expects 1, not 2
  - id: cook
    why: |
      The stop is missing.
      # This is no comment.
    expect: 1  # counted
    # Only the label
    find: '[cook]'
    replace: '[cook.]'
  # rebase: DECIDE plural: no longer matches (expected 1, found 0)
  # rebase:   was: Hilfsstoff {m} | Hilfstoffe {pl} :: additive | additives
  # rebase:   now: Hilfsstoff {m} | Hilfstoffe (Chemie) {pl} :: additive | additives
  # rebase:        (line 10, the likeliest successor, 92 % alike)
  - {id: plural, why: A slip., find: "Hilfstoffe {pl}", replace: "Hilfsstoffe {pl}"}
  -
    id: number
    why: Not a word.
    find: " # 1"
    replace: ""
    upstream: false
  # The end
"""
SAMPLE = "sample 2026-12-21"
TARGET = Path("fixes/de-en/devel-2030-01-02.yaml")


@pytest.fixture
def rebase(cli, ding):
    ding("old", OLD)
    ding("new", NEW, day=2)
    return lambda *args: cli("fixes", "rebase", "--to", "new", "--from", "old", *args)


def ids(release):
    return [fix.id for fix in Catalogue.of(load_settings(), "de-en").resolve(release).fixes]


@pytest.mark.parametrize("spelling", ["plain", "windows", "unindented"])
def test_comments_order_and_wording_are_kept(cli, rebase, fix_set, spelling):
    text = "".join(line.removeprefix("  ") for line in SET.splitlines(True)) if spelling == "unindented" else SET
    old = fix_set((HEAD + text).replace("\n", "\r\n" if spelling == "windows" else "\n"), head="")
    before = old.read_bytes()
    done = rebase()
    assert done.status == 0
    assert TARGET.read_text("utf-8") == REBASED
    assert all(f"{word} " in done.out for word in ("retired gender:", "kept cook:", "DECIDE plural:", "1 to decide:"))
    assert old.read_bytes() == before
    assert cli("fixes", "check", "--source", "old").status == 0
    assert cli("fixes", "check", "--source", "new").status == 1


def test_a_rebase_is_redone_only_when_asked_and_nothing_is_lost(rebase, fix_set):
    fix_set(SET, head=HEAD)
    rebase()
    edited = REBASED.replace("Not a word", "Mine") + "  # Added\n  - {id: mine, why: x, find: door, replace: gate}\n"
    TARGET.write_text(edited, "utf-8")
    done = rebase()
    assert (done.status, TARGET.read_text("utf-8")) == (2, edited)
    assert "--force" in done.err
    assert f"now in {TARGET}.orig" in rebase("--force").err
    assert ids("devel 2030-01-02") == ["cook", "plural", "number", "mine"]
    assert "# Added" in TARGET.read_text("utf-8")
    assert Path(f"{TARGET}.orig").read_text("utf-8") == edited


@pytest.mark.parametrize("force", [(), ("--force",)])
@pytest.mark.parametrize("name", ["mine.yaml", "de-en/devel-2030-01-02.yaml"])
def test_the_users_own_set_for_the_new_release_is_kept(cli, rebase, fix_set, name, force):
    fix_set(['id: cook, find: "[cook]", replace: "[cook.]", expect: 2', "id: door, find: door, replace: gate"])
    TARGET.parent.mkdir()
    own = ["id: soup, find: soup, replace: broth", "id: my-door, find: ':: door', replace: ':: portal'"]
    mine = fix_set(own, name, head='version: 1\nrelease: "devel 2030-01-02"\nfixes:\n')
    before = mine.read_bytes()
    done = rebase(*force)
    assert (done.status, mine.read_bytes()) == (0, before)
    assert "retired door: covered by my-door" in done.out
    assert ids("devel 2030-01-02") == ["soup", "my-door", "cook"]
    assert cli("fixes", "check", "--source", "new").status == 0


def test_after_a_rebase_only_a_set_that_was_left_behind_is_named(cli, ding, rebase, fix_set):
    fix_set(SET, head=HEAD.replace('"devel 2030-01-01"', '"2030-01-01"'))
    fix_set(["id: gone, find: a, replace: b"], "gone.yaml", 'version: 1\nrelease: "0.9"\nfixes:\n')
    rebase()
    cli("fixes", "rebase", "--to", ding("third", NEW, day=3), "--from", "new")
    done = cli("check", "--source", "third", "--formats", "tei")
    assert re.findall(r"(\S+):\d+: not applied", done.out) == ["fixes/gone.yaml"]
    assert "not applied" in Path("build/gates.md").read_text("utf-8")


def test_what_the_bundled_set_covers_is_retired(cli, ding, fix_set):
    lines = ["Essen {n} [cook] :: food", "Pfütze (f) :: puddle", "Tür {fj} :: door"]
    same, other = 'id: same, find: "[cook]", replace: "[cook.]"', 'id: other, find: "ze (f)", replace: "ze {f}"'
    fix_set([same, other, 'id: label-cook-stop, find: "{fj}", replace: "{f}"'])
    new = write_source(Path("new"), lines, HEADER.replace("9.9 2030-01-02", SAMPLE))
    done = cli("fixes", "rebase", "--to", new, "--from", ding("old", lines))
    assert f"retired same: the set of {SAMPLE} has it" in done.out
    assert "retired other: covered by gender-round-brackets" in done.out
    assert ids(SAMPLE) == ["label-cook-stop", "gender-round-brackets", "label-cook-stop-2"]
    assert cli("fixes", "check", "--source", new).status == 0


def test_what_was_settled_for_a_release_in_between_is_carried_on(cli, ding, rebase, fix_set):
    fix_set(SET, head=HEAD)
    rebase()
    TARGET.write_text(REBASED.replace("toffe {pl}", "toffe (Chemie)"), "utf-8")
    third = ding("third", NEW, day=3)
    assert "to decide" not in cli("fixes", "rebase", "--to", third, "--from", "old").out
    assert cli("fixes", "check", "--source", third).status == 0


def test_a_source_that_changed_under_its_name_gets_an_amendment(cli, ding, fix_set):
    old = fix_set(SET, head=HEAD)
    before = old.read_bytes()
    done = cli("fixes", "rebase", "--to", ding("new", [*NEW[:-1], OLD[3]]), "--from", ding("old", OLD))
    assert (done.status, old.read_bytes()) == (0, before)
    assert ids("devel 2030-01-01") == ["cook", "plural", "number"]
    assert cli("fixes", "check", "--source", "new").status == 0


@pytest.mark.parametrize("command", [("rebase", "--to"), ("suggest", "--source"), ("export", "--source")])
def test_no_output_replaces_a_word_list(cli, ding, fix_set, command):
    fix_set(SET, head=HEAD)
    before = ding("old", OLD).read_bytes()
    done = cli("fixes", *command, ding("new", NEW, day=2), "-o", "old", "--force")
    assert (done.status, "word list" in done.err, Path("old").read_bytes()) == (2, True, before)


def test_a_set_of_the_release_under_another_name_is_not_doubled(rebase, fix_set):
    fix_set(SET, head=HEAD)
    fix_set(REBASED, "renamed.yaml", head="")
    assert rebase().status == 2
    assert not TARGET.exists()


def test_notes_do_not_pile_up_and_an_undecided_fix_is_carried_on(cli, ding, rebase, fix_set):
    fix_set(SET, head=HEAD)
    rebase()
    cli("fixes", "rebase", "--to", ding("third", NEW, day=3), "--from", "new")
    text = TARGET.with_name("devel-2030-01-03.yaml").read_text("utf-8")
    assert (text.count("DECIDE plural"), text.count("retired"), text.count("# Grammar")) == (1, 0, 1)
    assert ids("devel 2030-01-03") == ["cook", "plural", "number"]


def test_inherited_sets_become_one(rebase, fix_set):
    base = ["id: gone, find: x, replace: y", "id: cook, find: a, replace: b", "id: door, find: door, replace: gate"]
    fix_set(base, "base.yaml", head='# Base\nversion: 1\nrelease: "1.0"\nfixes:\n')
    fix_set(SET, head=HEAD.replace("fixes:", 'extends: "1.0"\nretire: [gone]\nfixes:'))
    rebase()
    assert ids("devel 2030-01-02") == ["cook", "door", "plural", "number"]
    assert read_set(TARGET).content.fixes[0].find == "[cook]"
    assert all(comment in TARGET.read_text("utf-8") for comment in ("# Base", "# About this set", "# Labels"))


@pytest.mark.parametrize(
    "text",
    [
        'fixes: [{id: a, why: "x: y", find: door, replace: "\\x96"}, {id: b, why: "no", find: soup, replace: "\\""}]\n',
        "fixes:\n- {id: a, why: &why Same., find: door, replace: gate}\n- {id: b, why: *why, find: soup, replace: x}\n",
        "fixes:\n- &a\n  id: a\n  why: W\n  find: door\n  replace: x\n- <<: *a\n  id: b\n  find: soup\n",
    ],
    ids=["flow", "alias", "merge"],
)
def test_other_yaml_styles_keep_their_meaning(rebase, fix_set, text):
    old = fix_set(text + 'version: 1\nrelease: "devel 2030-01-01"\n', head="")
    assert rebase().status == 0
    assert read_set(TARGET).content.fixes == read_set(old).content.fixes


def test_a_set_with_nothing_left_is_still_a_set(rebase, fix_set):
    fix_set(['id: gender, find: "{fj}", replace: "{f}"'])
    rebase()
    assert ids("devel 2030-01-02") == []


def test_a_numbered_release_gets_the_newest_set_and_stays_text(cli, fix_set):
    fix_set(['id: gender, find: "{fj}", replace: "{f}"'])
    assert cli("fixes", "rebase", "--to", write_source(Path("new"), OLD, HEADER.replace("9.9", "1.10"))).status == 0
    assert ids("1.10") == ["gender"]


def test_a_bundled_set_is_never_written_to(cli, fix_set):
    fix_set(["id: a, find: x, replace: y"])
    lines = ["Essen {n} [cook.] :: food", "Pfütze (f) :: puddle"]
    source = write_source(Path("new"), lines, HEADER.replace("9.9 2030-01-02", SAMPLE))
    assert "wrote fixes/de-en/sample-2026-12-21.yaml" in cli("fixes", "rebase", "--to", source, "--force").out
    assert ids(SAMPLE) == ["gender-round-brackets"]


def test_a_header_chooses_no_folder(cli, fix_set):
    fix_set(["id: a, find: door, replace: gate"])
    cli("fixes", "rebase", "--to", write_source(Path("new"), OLD, HEADER.replace("9.9", "../../up")))
    assert [path.name for path in TARGET.parent.iterdir()] == ["up-2030-01-02.yaml"]
