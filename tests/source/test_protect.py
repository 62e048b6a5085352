"""No command writes over a word list."""

import gzip
import subprocess
from pathlib import Path

import pytest
from support import HEADER, command

from ding2tei import main

ENTRY = "Tür {f} :: door\n"


@pytest.mark.parametrize("start", [[], ["--validate"], ["convert"]])
@pytest.mark.parametrize("name", ["a", "./a", "new/../a", "link", "hard", "b"])
def test_convert_keeps_its_input_by_any_name_and_any_other_list(tmp_path, capsys, start, name):
    for path in ("a", "b"):
        Path(path).write_text(HEADER + ENTRY, "utf-8")
    Path("link").symlink_to("a")
    Path("hard").hardlink_to("a")
    assert main([*start, "./a", name]) == 2 and "never overwritten" in capsys.readouterr().err
    assert {path.read_text("utf-8") for path in tmp_path.iterdir()} == {HEADER + ENTRY}


def test_standard_input_is_an_input_too():
    Path("a").write_text(text := ENTRY + "eins\nzwei\nthree\n", "utf-8")
    with Path("a").open("rb") as stdin:
        assert subprocess.run(command("convert", "-", "a"), stdin=stdin, capture_output=True).returncode == 2
    assert Path("a").read_text("utf-8") == text


@pytest.mark.parametrize(
    ("content", "kept"),
    [
        (ENTRY.encode(), True),
        (ENTRY.encode("utf-16"), True),
        (ENTRY.encode() + ENTRY.encode("latin-1"), True),
        (b"# mine\r" + ENTRY.encode(), True),
        (gzip.compress(ENTRY.encode()), True),
        (gzip.compress(ENTRY.encode())[:-9], True),
        (HEADER.encode(), True),
        (b"Deur = door\n", True),
        (b"", False),
        (b"old", False),
        (b'<?xml version="1.0"?><orth>a :: b</orth>', False),
        (b"version: 1\nfixes:\n- {find: a :: b}\n- {find: c :: d}\n", False),
        (b"# typo\n--- a/de-en\n+++ b/de-en\n@@ -1,3 +1,3 @@\n a :: b\n-c :: d\n+c :: e\n f :: g\n", False),
    ],
)
def test_a_word_list_is_known_however_it_was_saved(content, kept):
    Path("ding2tei.yaml").write_text("dialects: {own: {languages: [de, en], markers: {sides: '='}}}")
    Path("in.txt").write_text(HEADER + ENTRY, "utf-8")
    Path("out").write_bytes(content)
    assert main(["convert", "in.txt", "out"]) == 2 * kept
    assert (Path("out").read_bytes() == content) == kept


@pytest.mark.parametrize("name", ["report.json", "deu-eng/deu-eng.tei", "deu-eng/build/dictd/deu-eng.index"])
def test_a_build_keeps_a_source_that_has_an_outputs_name(capfd, name):
    (path := Path("out", name)).parent.mkdir(parents=True)
    path.write_text(HEADER + ENTRY, "utf-8")
    Path("link").symlink_to(path)
    assert main(["build", "--source", "link", "--out", "out"]) == 2 and "a build writes here" in capfd.readouterr().err
    assert path.read_text("utf-8") == HEADER + ENTRY


@pytest.mark.parametrize("name", ["gates.md", "gates.xml", "report.html"])
def test_the_gates_keep_a_source_that_has_a_results_name(capfd, name):
    Path(name).write_text(HEADER + ENTRY, "utf-8")
    assert main(["check", "--source", name, "--out", "."]) == 2 and "never overwritten" in capfd.readouterr().err
    assert Path(name).read_text("utf-8") == HEADER + ENTRY
