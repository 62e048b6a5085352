import json
from pathlib import Path

import jsonschema
import pytest
from lxml import etree
from support import ROOT, doit, run

from ding2tei.gates.facts import Dictionary
from ding2tei.gates.lookups import misses

LINES = [
    "Haus {n} | Häuser {pl} | ein Haus bauen :: house | houses | to build a house",
    "Bank {f} :: bank; bench [Br.]",
    "Kobel {m} [unter Freunden] :: drey",
    "Lade {f} (Möbel :: drawer",
    "Suppe {f} [cook] :: soup",
    "laufen {vi} :: to run (of a person)",
]
COOK = 'id: cook, find: "[cook]", replace: "[cook.]"'
LOOKUPS = "lookups: {deu-eng: {Häuser: houses, Bank: [bank, bench], laufen: to run}, eng-deu: {run: laufen}}"
# It refuses one headword, and nothing else.
SCHEMA = """<grammar xmlns="http://relaxng.org/ns/structure/1.0"><start><ref name="any"/></start>
<define name="any"><choice>
<element><name ns="http://www.tei-c.org/ns/1.0">orth</name><ref name="attributes"/>
<data type="string"><except><value>Suppe</value></except></data></element>
<element><anyName><except><name ns="http://www.tei-c.org/ns/1.0">orth</name></except></anyName>
<ref name="attributes"/><zeroOrMore><choice><text/><ref name="any"/></choice></zeroOrMore></element>
</choice></define>
<define name="attributes"><zeroOrMore><attribute><anyName/></attribute></zeroOrMore></define></grammar>"""


def configure(gates="", more=""):
    Path("ding2tei.yaml").write_text(f"fixes: [fixes]\njobs: 1\ngates: {{{gates}}}\n{more}", "utf-8")


def outcomes(kind="failure"):
    return [case.get("name") for case in etree.parse("build/gates.xml").iterfind(f".//testcase[{kind}]")]


@pytest.fixture
def check(cli, ding, fix_set):
    """The sound source has been accepted. Call it with the lines of the next one."""
    fix_set([COOK])
    configure(LOOKUPS)
    assert cli("check", "--source", ding("de-en", LINES), "--update-baseline").status == 0
    assert outcomes() == outcomes("skipped") == []
    return lambda lines=LINES, *args: cli("check", "--source", ding("de-en", lines), *args)


def edited(old, new):
    return [line.replace(old, new) for line in LINES]


@pytest.mark.parametrize(
    ("lines", "gates", "detail"),
    [
        (edited("[cook]", "[cook.]"), ["stale fixes"], "cook: fixed upstream (expected 1, found 0)"),
        ([*LINES, "Brei [cook] :: mush"], ["stale fixes"], "cook: matches more (expected 1, found 2)"),
        ([*LINES, "Tor {n :: gate"], ["new errors"], "de-en:12: '{' is never closed [unclosed-bracket]"),
        ([*LINES, "Nest [unter Freunden] :: nest"], ["new warnings"], "de-en:12: unknown label"),
        ([*edited("Kobel {m} [unter Freunden]", "Kobel"), "Nest [unter Freunden] :: x"], ["new warnings"], "de-en:12"),
        (LINES[:2] + LINES[3:], ["deu-eng headwords", "eng-deu headwords"], "7, from 8: a fall of 12.5 %"),
        (edited("bench", "bench seat"), ["deu-eng lookups"], "slob: 'Bank' does not give 'bench', only: bank; bench s"),
        (edited("to run", "to walk"), ["deu-eng lookups", "eng-deu lookups"], "dictd: 'run' is not found"),
    ],
)
def test_each_gate_fails_on_its_fault_cold_and_cached_alike(check, lines, gates, detail):
    first = check(lines)
    written = [Path("build", name).read_text("utf-8") for name in ("gates.xml", "gates.md")]
    assert (first.status, outcomes()) == (1, gates)
    assert detail in first.out
    assert detail in "".join(etree.parse("build/gates.xml").getroot().itertext())
    assert f"| {gates[0]} | **failed** |" in written[1]
    assert "failed" in Path("build/report.html").read_text("utf-8").partition("</title>")[0]
    assert check(lines).status == 1
    assert json.loads(Path("build/report.json").read_bytes())["lines"]["parsed"] == 0
    assert [Path("build", name).read_text("utf-8") for name in ("gates.xml", "gates.md")] == written


def test_a_lost_line_fails_until_the_threshold_allows_it(check, fix_set):
    fix_set([COOK, 'id: drop, find: "Müll :: rubbish", replace: ""'])
    for gates, status in (("", 1), ("lost_lines: 1", 0), ("lost_lines: null", 0)):
        configure(gates)
        done = check([*LINES, "Müll :: rubbish"])
        assert (done.status, outcomes()) == (status, ["lost lines"] * status)
        assert ("de-en:12: the fixes leave nothing" in done.out) == bool(status)


def test_a_fall_within_the_threshold_passes(check):
    configure("headword_fall_percent: 12.5")
    assert check(LINES[:2] + LINES[3:]).status == 0


@pytest.mark.parametrize("way", ["cli", "doit", "threads"])
def test_invalid_tei_fails_and_still_writes_the_results(check, way):
    Path("strict.rng").write_text(SCHEMA)
    configure(LOOKUPS, "validation: {freedict_schema: strict.rng, full: true}\ninputs: {main: {source: de-en}}")
    Path("dodo.py").write_text("import ding2tei\nding2tei.add_tasks(globals())\n")
    for _ in range(2 if way == "cli" else 1):
        status = check().status if way == "cli" else doit(*["-n", "2"] * (way == "threads"), "check").returncode
        assert (status, outcomes()) == (1, ["valid TEI"])
        assert "deu-eng lookups" in outcomes("skipped")
        assert "- de-en:10: deu-eng: strict.rng: " in Path("build/gates.md").read_text("utf-8")
        assert "de-en:10: deu-eng: strict.rng" in Path("build/report.html").read_text("utf-8")


def test_the_baseline_survives_lines_that_move_or_are_reworded_elsewhere(check):
    before = Path("ding2tei-baseline.json").read_bytes()
    jsonschema.validate(json.loads(before), json.loads((ROOT / "schemas" / "baseline.schema.json").read_bytes()))
    assert check(["Aal {m} :: eel", *edited(":: dr", ":: squirrel’s dr")[::-1]]).status == 0
    assert check(LINES[::-1], "--update-baseline").status == 0
    assert Path("ding2tei-baseline.json").read_bytes() == before


def test_updating_the_baseline_excuses_no_other_gate(check):
    assert check([*edited("[cook]", ""), "Tor {n :: gate"], "--update-baseline").status == 1
    assert outcomes() == ["stale fixes"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{\n"version": 1,\n<<<<<<< HEAD\n', "known.json:3: not valid JSON"),
        ('{"version": 2, "dialects": {}}', "known.json: not a baseline of version 1"),
        (None, "known.json: no such file, but gates.baseline names it"),
    ],
)
def test_an_unusable_baseline_is_an_error_not_a_pass(cli, text, cause):
    Path("ding2tei.yaml").write_text("gates: {baseline: known.json}\n")
    if text:
        Path("known.json").write_text(text)
    done = cli("check", "--source", "sample")
    assert done.status == 2
    assert cause in done.err


def test_the_baseline_lies_beside_the_configuration(cli, ding):
    Path("etc").mkdir()
    Path("etc/my.yaml").write_text("formats: [tei]\n")
    args = "check", "--config", "etc/my.yaml", "--out", "build", "--source"
    cli(*args, ding("de-en", LINES), "--update-baseline")
    assert Path("etc/ding2tei-baseline.json").exists()
    cli(*args, ding("de-en", [*LINES, "Tor {n :: gate"]))
    assert "new errors" in outcomes()
    assert outcomes("skipped") == ["deu-eng spot checks", "eng-deu spot checks"]


def test_with_no_configuration_any_source_passes_and_says_what_was_skipped():
    Path("bare").write_text("Aal :: eel\nTor {n :: gate\n")
    assert run("check", "--source", "bare", "--formats", "dictd", "-j", "1", "--full-validation").returncode == 0
    assert outcomes("skipped") == ["new errors", "new warnings", "deu-eng headwords", "eng-deu headwords"]
    assert "| deu-eng spot checks | passed | 2 of 2 right in dictd |" in Path("build/gates.md").read_text("utf-8")


def test_a_build_that_breaks_leaves_no_old_results(check, cli):
    assert cli("check", "--source", "missing").status == 2
    assert not [name for name in ("gates.xml", "gates.md", "report.html") if Path("build", name).exists()]


def test_several_inputs_under_a_prefix(ding):
    ding("de-en", LINES[:2])
    Path("es-de").write_text("# Spanish :: German word list\ncasa {f} :: Haus {n}\n")
    inputs = "inputs: {en: {source: de-en}, es: {source: es-de}}\n"
    Path("ding2tei.yaml").write_text(inputs + "gates: {stale_fixes: null, lookups: {spa-deu: {casa: Heim}}}\n")
    Path("dodo.py").write_text("import ding2tei\nding2tei.add_tasks(globals(), prefix='d-')\n")
    assert doit("d-report-html").returncode == 0
    assert Path("build/report.html").read_text("utf-8").count("<article>") == 2
    assert doit("d-check").returncode == 1
    assert [it.get("failures") for it in etree.parse("build/gates.xml").iter("testsuite")] == ["0", "1"]


@pytest.mark.parametrize("kind", ["dictd", "slob"])
def test_lookups_read_the_files_and_count_only_translations(sample_out, tmp_path, kind):
    files = [tmp_path / path.name for path in (sample_out / "deu-eng" / "build" / kind).iterdir()]
    for path in files:
        path.write_bytes((sample_out / "deu-eng" / "build" / kind / path.name).read_bytes())
    dictionary = Dictionary("deu-eng", 0, "to", {kind: files}, [])
    for word, translation in (("Straße", "road"), ("Hose", "trousers"), ("Arm", "branch"), ("Arm", "arm")):
        assert list(misses(dictionary, word, translation)) == []
    for word, translation in (("Straße", "play in the street"), ("Kessel", "Topf"), ("zzz", "z"), ("!", "z")):
        assert list(misses(dictionary, word, translation))
    (articles,) = (path for path in files if path.suffix != ".index")
    articles.write_bytes(articles.read_bytes()[:40])
    assert list(misses(dictionary, "Straße", "road"))
