"""The command line of ding2tei-haskell, as FreeDict's makefile calls it."""

import pytest
from lxml import etree
from support import HEADER, run, write_source

from ding2tei import main

GOOD = ["Apfel {m} :: apple", "Birne {f} :: pear"]
BAD = [*GOOD, "Kirsche {f :: cherry"]


def headwords(text):
    return [it.text for it in etree.fromstring(text.encode()).iterfind(".//{*}entry/{*}form/{*}orth")]


@pytest.mark.parametrize(
    ("flags", "words"), [([], ["Apfel", "Birne"]), (["--inverse"], ["apple", "pear"]), (["-i"], ["apple", "pear"])]
)
def test_file_to_file_as_the_makefile_does(tmp_path, flags, words):
    write_source(tmp_path / "de-en.txt.pp", GOOD)
    done = run(*flags, "--", "de-en.txt.pp", "out.tei")
    assert (done.returncode, done.stdout) == (0, "")
    assert headwords((tmp_path / "out.tei").read_text("utf-8")) == words
    assert {path.name for path in tmp_path.iterdir()} == {"de-en.txt.pp", "out.tei"}


@pytest.mark.parametrize("args", [[], ["-"], ["-", "-"]])
def test_standard_input_to_standard_output_like_convert(args):
    text = HEADER + "\n".join(GOOD)
    done = run(*args, stdin=text)
    assert headwords(done.stdout) == ["Apfel", "Birne"] and done.stdout == run("convert", stdin=text).stdout


def test_an_error_fails_and_leaves_the_old_output(tmp_path):
    (tmp_path / "out.tei").write_text("old")
    done = run(write_source(tmp_path / "in", BAD), "out.tei")
    assert done.returncode == 1 and "in:8:" in done.stderr and (tmp_path / "out.tei").read_text() == "old"


def test_skip_errors_reports_and_salvages(tmp_path):
    done = run("--skip-errors", write_source(tmp_path / "in", BAD))
    assert done.returncode == 0 and "in:8:" in done.stderr and headwords(done.stdout) == ["Apfel", "Birne", "Kirsche"]


@pytest.mark.parametrize(
    ("args", "status"),
    [("--validate in", 0), ("--parse-only in", 1), ("--validate in out", 1), ("convert --validate --strict in", 1)],
)
def test_only_validate_with_no_outfile_skips_errors(tmp_path, args, status):
    write_source(tmp_path / "in", BAD)
    done = run(*args.split())
    assert (done.returncode, done.stdout) == (status, "") and "in:8:" in done.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    "args", ["in -i out", "in out -i", "in -i -- -out", "convert in --inverse out", "in --dialect de-en out -i"]
)
def test_options_may_stand_between_the_file_names(tmp_path, args):
    write_source(tmp_path / "in", GOOD)
    assert main(args.split()) == 0
    assert headwords(next(tmp_path.glob("*out")).read_text("utf-8")) == ["apple", "pear"]


def test_a_file_may_have_a_commands_name_after_two_dashes(tmp_path):
    write_source(tmp_path / "build", GOOD)
    assert headwords(run("--", "build").stdout) == ["Apfel", "Birne"]


@pytest.mark.parametrize("args", [["missing.txt"], ["--nonsense"], ["a.txt", "b.txt", "c.txt"]])
def test_bad_usage_is_status_two(args):
    done = run(*args)
    assert (done.returncode, done.stdout) == (2, "") and "error" in done.stderr
