import json

import jsonschema
from support import ROOT, SAMPLE, data_lines, enrich

from ding2tei.diff.headwords import may_have_any
from ding2tei.enrichment.model import terms

OLD = ["Haus {n} :: house", "Bank {f} :: bank", "Tür {f} :: door", "Maus {m} :: mouse", "Hut {m} :: hat"]
NEW = ["Hut {m} :: hat", "Bank {f} :: bench", "Bank {f} :: bank", "Haus {n} :: house; home", "Maus {f} :: mouse"]


def kinds(done):
    return {
        name: {kind: [it["headword"] for it in rows] for kind, rows in changes.items()}
        for name, changes in json.loads(done.out)["dictionaries"].items()
    }


def test_added_removed_and_changed_in_both_directions(cli, ding):
    done = cli("diff", ding("old", OLD), ding("new", NEW), "--format", "json")
    jsonschema.validate(json.loads(done.out), json.loads((ROOT / "schemas" / "diff.schema.json").read_bytes()))
    assert kinds(done) == {
        "deu-eng": {"added": [], "removed": ["Tür"], "changed": ["Bank", "Haus", "Maus"]},
        "eng-deu": {"added": ["bench", "home"], "removed": ["door"], "changed": ["mouse"]},
    }


def test_text_shows_the_senses_that_differ(cli, ding):
    out = cli("diff", ding("old", OLD), ding("new", NEW)).out
    assert "deu-eng changed: Bank\n  + Bank {noun, feminine} = bench\ndeu-eng changed: Haus\n" in out
    assert "eng-deu changed: mouse\n  - mouse {noun} = Maus {m}\n  + mouse {noun} = Maus {f}\n" in out
    assert out.endswith("eng-deu: 2 added, 1 removed, 1 changed\n")


def test_moving_lines_and_taking_over_a_fix_change_nothing(cli, ding, fix_set):
    fix_set(['id: gender, find: "Maus {m}", replace: "Maus {f}"'])
    old, new = ding("old", OLD), ding("new", [line.replace("s {m}", "s  {f}") for line in OLD[::-1]], day=2)
    assert "deu-eng: 0 added, 0 removed, 0 changed" in cli("diff", old, new).out
    assert "deu-eng: 0 added, 0 removed, 1 changed" in cli("diff", old, new, "--no-fixes").out


def test_markdown_is_escaped_and_fits_a_pull_request(cli, ding):
    lines = ["*a* & `b` @c (<img>) :: x_y", *(f"Wort{n} :: word number {n}" for n in range(1_500))]
    out = cli("diff", ding("old", OLD), ding("new", lines), "--format", "markdown").out
    assert "| deu-eng | 1,501 | 5 | 0 |" in out
    assert "\\*a\\* \\& \\`b\\` @\u2060c (\\<img\\>) = x\\_y |" in out
    assert "more, which the formats" in out
    assert len(out) < 65_536


def test_the_quick_test_passes_every_line_that_has_the_headword():
    for line in data_lines(SAMPLE):
        for term in (term for side in enrich(line).sides for term in terms(side)):
            assert may_have_any([term.orth])(line), term.orth
    assert not may_have_any(["Haus", "rote Bete"])("Hausboot; rote Rübe :: houseboat")
