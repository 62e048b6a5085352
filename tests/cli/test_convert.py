import pytest
from support import HEADER, SAMPLE, run, write_source

BROKEN = f"{HEADER}Haus {{n}} :: house\nRiegel (Tür :: bolt\n"


@pytest.mark.parametrize(("flags", "name"), [([], "deu-eng"), (["--inverse"], "eng-deu")])
def test_it_writes_what_a_build_writes(sample_out, flags, name):
    assert run("convert", *flags, SAMPLE).stdout == (sample_out / name / f"{name}.tei").read_text("utf-8")


def test_errors_are_salvaged_and_reported():
    done = run("convert", stdin=BROKEN)
    assert (done.returncode, done.stdout.count("<entry ")) == (0, 2)
    assert "<stdin>:7:8: error: '(' is never closed" in done.stderr


def test_strict_fails_and_leaves_the_old_file(tmp_path):
    (tmp_path / "out.tei").write_text("old")
    assert run("convert", "--strict", "-", "out.tei", stdin=BROKEN).returncode == 1
    assert (tmp_path / "out.tei").read_text() == "old"


@pytest.mark.parametrize("flag", ["--parse-only", "--validate"])
def test_checking_writes_no_tei(flag):
    done = run("convert", flag, stdin=BROKEN)
    assert (done.returncode, done.stdout) == (0, "")


def test_a_file_with_no_header_converts_with_a_warning():
    done = run("convert", stdin="Haus :: house\n")
    assert "<edition>0.0.0-fd1</edition>" in done.stdout
    assert "warning: the source has no header" in done.stderr


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["convert", "missing.txt"], "missing.txt: no such file"),
        (["convert", "in.txt", "in.txt/out.tei"], "in.txt"),
        (["biuld"], "did you mean 'build'"),
        (["build", "--formats", "pdf"], "no format 'pdf'"),
        (["build", "--source", "in.txt", "--out", "in.txt"], "in.txt"),
        (["build", "-j", "x"], "jobs"),
        (["build", "--source", "file:///x"], "only http and https"),
        (["explain", "99", "--source", "in.txt"], "in.txt:99: there is no data line"),
    ],
)
def test_bad_usage_is_one_message_and_status_2(tmp_path, args, message):
    write_source(tmp_path / "in.txt", ["a :: b"])
    done = run(*args)
    assert done.returncode == 2
    assert message in done.stderr


def test_explain_shows_every_stage():
    number = SAMPLE.read_text("utf-8").split("\n").index("Essen {n} [cook] :: food; meal") + 1
    said = run("explain", number, "--source", "sample").stdout
    for part in ("label-cook-stop", "grammar@7 'n'", "label-scope:\n  en 1.1  food: dom label", "<orth>meal</orth>"):
        assert part in said
    assert "phrase 'etw. tun'" in run("explain", "etw. tun :: to do sth.", "--source", "sample").stdout


def test_a_direction_with_no_word_may_be_printed_but_replaces_no_file(tmp_path):
    source, target = write_source(tmp_path / "in.txt", ["riesig {adj} :: {adj}"]), tmp_path / "out.tei"
    printed, written = run("convert", "--inverse", source, "-"), run("convert", "--inverse", source, target)
    assert (printed.returncode, written.returncode, target.exists()) == (0, 2, False)
    assert "<extent>0 headwords</extent>" in printed.stdout
    assert all("no line has a word for eng-deu" in done.stderr for done in (printed, written))
