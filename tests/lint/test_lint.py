import json
import random
import unicodedata
from pathlib import Path

import jsonschema
import pytest
from support import ROOT, many_lines, run, write_source

from ding2tei.source.written import rewrite, tidy_line, written_offset
from ding2tei.syntax.diagnostics import CODES

FAULTS = {
    "missing-separator": ("Haus {n} house", ""),
    "extra-separator": ("Haus :: house :: home", "::"),
    "empty-side": ("Haus ::", "Haus ::"),
    "unequal-groups": ("Haus | Häuser :: house", "::"),
    "unclosed-bracket": ("Haus {n :: house", "{"),
    "unopened-bracket": ("Haus n} :: house", "}"),
    "control-character": ("Haus\x07 :: house", "\x07"),
    "empty-group": ("Haus | Hütte :: house |", "Hütte"),
    "empty-unit": ("Haus;; Heim :: house", ";"),
    "unclosed-abbreviation": ("Mehrwertsteuer /MwSt. :: VAT", "/MwSt."),
    "unknown-label": ("Rose {f} [bott.] :: rose", "[bott.]"),
    "unknown-grammar": ("Rose {fj} :: rose", "{fj}"),
    "contradictory-grammar": ("Rose {f} {vt} :: rose", "{f} {vt}"),
    "orphan-plural": ("Tracht {f} | Trachnten {pl} :: costume | costumes", "Trachnten"),
    "repeated-line": ("Tür {f} :: door", "Tür {f} :: door"),
}


def problems(cli, path):
    return json.loads(cli("lint", path, "--format", "json").out)["problems"]


@pytest.mark.parametrize("code", FAULTS)
def test_each_fault_is_placed_and_has_advice(cli, ding, code):
    line, span = FAULTS[code]
    (found,) = problems(cli, ding("de-en", ["Tür {f} :: door", line]))
    assert (found["code"], found["line"], found["text"]) == (code, 7, line)
    assert line[found["column"] - 1 :][: found["length"]] == span
    assert found["advice"]


def test_the_docs_list_every_code():
    page = (ROOT / "docs" / "fixes.md").read_text("utf-8")
    assert [code for code in CODES if f"| `{code}` | {CODES[code][0]} |" not in page] == []


def test_text_has_excerpt_caret_code_and_the_nearest_label(cli, ding):
    done = cli("lint", ding("de-en", ["Rose {f} [bott.] :: rose"]))
    assert done.out.splitlines() == [
        "de-en:6:10: warning: unknown label 'bott.' [unknown-label]",
        " 6 | Rose {f} [bott.] :: rose",
        "   |          ^^^^^^^",
        "   = help: the nearest known one is 'bot.'; correct it, or add it to the dialect's labels",
        "0 errors, 1 warning in de-en",
    ]


def test_errors_fail_and_warnings_fail_only_when_strict(cli, ding):
    warned, broken = ding("a", ["Rose [bott.] :: rose"]), ding("b", ["Rose { :: rose"])
    clean = ding("c", ["Rose :: rose"])
    runs = [[warned], [warned, "--strict"], [broken], [clean, "--strict"], ["missing"]]
    assert [cli("lint", *args).status for args in runs] == [0, 1, 1, 0, 2]


def test_columns_point_into_the_file_as_written(cli, ding):
    line = " \tTu\u0308r  {f}\u00a0 [bott.]  :: door"
    (found,) = problems(cli, path := ding("de-en", [line]))
    assert (found["text"], found["column"], found["length"]) == (line, line.index("[") + 1, 7)
    _, excerpt, caret, *_ = cli("lint", path).out.splitlines()
    assert unicodedata.normalize("NFC", excerpt).index("[") == caret.index("^")


def test_offsets_and_rewrites_hold_for_any_spacing():
    chance = random.Random(5)
    for _ in range(500):
        before, after = ("".join(chance.choices(["a", "u\u0308", " ", "\t", "\u00a0", "é"], k=8)) for _ in range(2))
        written = f"{before}[x]{after}"
        assert written_offset(written, tidy_line(written).index("[")) == len(before)
        assert rewrite(written, tidy_line(written).replace("[x]", "[y.]")) == f"{before}[y.]{after}"


def test_the_files_own_faults_show_although_a_fix_mends_them(cli):
    assert "unknown label 'cook'" in cli("lint", "sample").out


def test_json_follows_its_schema(cli):
    schema = json.loads((ROOT / "schemas" / "lint.schema.json").read_text("utf-8"))
    result = json.loads(cli("lint", "sample", "--format", "json").out)
    jsonschema.validate(result, schema)
    assert result["errors"] + result["warnings"] == len(result["problems"]) > 0


def test_github_annotations_are_escaped_and_errors_come_first(cli, ding):
    path = ding("a,b:c", ["Rose [50%0A] :: rose", "Haus {n :: house"])
    error, warning, _ = cli("lint", path, "--format", "github").out.splitlines()
    assert error.startswith("::error file=a%2Cb%3Ac,line=7,col=6,endColumn=6,title=unclosed-bracket::")
    assert "::unknown label '50%250A'%0Ahelp: " in warning


def test_workers_and_standard_input_give_the_same_problems():
    lines = [f"Wort{n} [xq{n}] :: word" if n % 999 == 0 else f"Wort{n} :: word" for n in range(6_500)]
    path = write_source(Path("de-en"), lines + many_lines(20))
    Path("ding2tei.yaml").write_text("jobs: 2\n")
    found = json.loads(run("lint", "-", "--format", "json", stdin=path.read_text("utf-8")).stdout)["problems"]
    assert [it["line"] for it in found if "'xq" in it["message"]] == list(range(6, 6_506, 999))
