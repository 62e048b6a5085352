"""The graph behaves as doit's users expect."""

import json

import jsonschema
import pytest
from support import ROOT, build, doit, many_lines, outputs, report, run, write_source

from ding2tei import main
from ding2tei.resources import SCHEMAS
from ding2tei.tei import entries
from ding2tei.tei.xml import id_stem

STAGES = ["fetch", "preprocess", "parse", "enrich", "tei", "validate", "dictd", "slob"]


@pytest.fixture(autouse=True)
def _project(tmp_path):
    (tmp_path / "dodo.py").write_text((ROOT / "dodo.py").read_text())
    (tmp_path / "ding2tei.yaml").write_text("version: 1\ninputs: {main: {source: in.txt}}\n")
    write_source(tmp_path / "in.txt", ["Haus {n} :: house", "Baum {m} :: tree"])


def executed(*args):
    done = doit(*args)
    assert done.returncode == 0, done.stderr
    return [line[3:] for line in done.stdout.split("\n") if line.startswith(".  ") and line[3:] in STAGES]


def test_list_has_a_line_of_help_for_each_stage_and_writes_nothing(tmp_path):
    listed = dict(line.split(None, 1) for line in doit("list").stdout.splitlines())
    assert set(STAGES) <= set(listed)
    assert not (tmp_path / "build").exists()


def test_only_what_is_asked_for_and_out_of_date_runs(tmp_path):
    assert executed("parse") == STAGES[:3]
    assert sorted(executed()) == sorted(STAGES[3:])
    assert executed() == []
    with (tmp_path / "in.txt").open("a") as source:
        source.write("# a comment\n")
    assert set(executed()) <= {"fetch", "preprocess", "parse"}


def test_info_and_forget(tmp_path):
    executed()
    said = doit("info", "tei").stdout
    assert "up-to-date" in said
    assert "build/deu-eng/deu-eng.tei" in said
    doit("forget", "slob")
    assert "status     : run" in doit("info", "slob").stdout
    assert executed() == ["slob"]


def test_clean_removes_one_task_or_all(tmp_path):
    executed()
    doit("clean", "slob")
    assert not list(tmp_path.rglob("*.slob"))
    assert executed() == ["slob"]
    doit("clean")
    assert outputs(tmp_path / "build") == {}


@pytest.mark.parametrize("parallel", [["-n", "2"], ["-n", "2", "-P", "process"]])
def test_parallel_runs_give_the_same_bytes(tmp_path, parallel):
    source = write_source(tmp_path / "many.txt", many_lines(3000))
    executed(*parallel, f"source={source}", "out=a")
    build(source, tmp_path / "b", "-j", "1")
    assert outputs(tmp_path / "a") == outputs(tmp_path / "b")
    assert report(tmp_path / "a")["lines"]["parsed"] == 3000


def test_the_report_follows_its_schema(sample_out):
    jsonschema.validate(report(sample_out), json.loads((SCHEMAS / "report.schema.json").read_text()))
    assert report(sample_out)["lines"] == {"total": 244, "parsed": 243, "salvaged": 1, "lost": 0, "repeated": 1}


@pytest.mark.parametrize("data", [b"", b"\0\1\2" * 99, b"<html>502</html>", b"a :: " + b"(" * 99])
def test_a_refused_source_leaves_the_outputs_whole(tmp_path, data):
    executed()
    before = outputs(tmp_path / "build")
    (tmp_path / "in.txt").write_bytes(data)
    for done in doit(), run("build"):
        assert done.returncode == 2
        assert done.stderr.startswith("ding2tei: error: in.txt")
    assert outputs(tmp_path / "build") == before


def test_invalid_tei_is_never_exported_and_its_line_is_named(tmp_path):
    stricter = (SCHEMAS / "ding2tei.rng").read_text().replace("<value>masc</value>", "")
    (tmp_path / "shared").mkdir()  # where a checkout of FreeDict's repository has its schema
    (tmp_path / "shared" / "freedict-P5.rng").write_text(stricter)
    for _ in "cold", "cached":
        done = doit()
        assert done.returncode == 1
        assert "in.txt:7: deu-eng: freedict-P5.rng" in done.stderr
        assert not list(tmp_path.rglob("*.index")) + list(tmp_path.rglob("*.slob"))


def test_a_new_edition_replaces_the_old_slob(tmp_path):
    executed()
    source = tmp_path / "in.txt"
    source.write_text(source.read_text().replace("9.9", "10.0"))
    executed()
    assert [path.name for path in tmp_path.glob("build/deu-eng/build/slob/*")] == ["deu-eng-10.0-fd1.slob"]
    assert report(tmp_path / "build")["lines"]["parsed"] == 0


@pytest.mark.parametrize(
    "config", ["languages: {de: {iso3: ../x}}", "publication: {revision: a/../../x}", "inputs: {../x: {}}"]
)
def test_no_name_can_steer_a_write_out_of_the_folder(tmp_path, config):
    (tmp_path / "ding2tei.yaml").write_text(f"version: 1\n{config}\n")
    done = run("build", "--source", "in.txt")
    assert (done.returncode, "ding2tei.yaml:2:" in done.stderr) == (2, True)
    assert not (tmp_path / "build").exists()


def test_a_version_cannot_steer_a_write_out_of_the_folder(tmp_path):
    write_source(tmp_path / "in.txt", ["a :: b"], header="# Version :: 1.0/../../../../../x\n")
    executed()
    assert {path.relative_to(tmp_path).parts[:2] for path in tmp_path.rglob("*.slob")} == {
        ("build", "deu-eng"),
        ("build", "eng-deu"),
    }


@pytest.mark.parametrize("count", [2, 3000], ids=["within a shard", "across shards"])
def test_ids_that_two_lines_share_are_refused(tmp_path, monkeypatch, capfd, count):
    lines = [f"Wort{n} :: word" for n in range(count)]
    monkeypatch.setattr(entries, "id_stem", lambda text: "same." if text in (lines[0], lines[-1]) else id_stem(text))
    assert main(["build", "--source", str(write_source(tmp_path / "in.txt", lines)), "-j", "1"]) == 1
    assert f"in.txt:{count + 5}: deu-eng: the id 'same.1' lacks the key of its line" in capfd.readouterr().err
