import re

import pytest
from readers import slob_file, slob_lookup
from support import build, many_lines, write_source


@pytest.mark.parametrize("name", ["deu-eng", "eng-deu"])
def test_an_independent_reader_finds_every_key(tmp_path, name):
    build(write_source(tmp_path / "in.txt", many_lines(1500)), tmp_path, "--formats", "slob")
    with slob_file(tmp_path, name) as opened:
        refs = [(blob.key, blob.identity) for blob in opened]
        assert len(set(refs)) == len(refs) > 3000
        assert all(slob_lookup(opened, key) for key in {key for key, _ in refs})


def test_tags_and_stylesheets(sample_out):
    with slob_file(sample_out, "deu-eng") as opened:
        assert opened.tags["label"] == "German - English Ding/FreeDict dictionary"
        assert opened.tags["uri"] == "https://freedict.org/deu-eng"
        assert "prefers-color-scheme: dark" in slob_lookup(opened, "~/css/default.css")[0]
        assert "@media all" in slob_lookup(opened, "~/css/night.css")[0]


def test_headwords_come_before_forms_and_nothing_twice(sample_out):
    with slob_file(sample_out, "deu-eng") as opened:
        assert ["<b>Häuser</b>" in page for page in slob_lookup(opened, "Häuser")] == [True, False]
        singular, plural = slob_lookup(opened, "Aasgeier")
        assert "masculine" in singular
        assert "Plural of" in plural


def test_the_everyday_sense_comes_first(tmp_path):
    lines = ["Heim | Haus :: home | place", "Anstalt; Haus :: establishment", "Haus [astron.] :: sign", "Haus :: house"]
    build(write_source(tmp_path / "in.txt", lines), tmp_path, "--formats", "slob")
    with slob_file(tmp_path, "deu-eng") as opened:
        words = [re.search(r"<li>(\w+)", page)[1] for page in slob_lookup(opened, "Haus")]
    assert words == ["house", "establishment", "sign", "place"]


def test_the_id_follows_the_content(tmp_path):
    ids = []
    for number, word in enumerate(["house", "home", "house"]):
        build(write_source(tmp_path / "in.txt", [f"Haus :: {word}"]), tmp_path / str(number), "--formats", "slob")
        with slob_file(tmp_path / str(number), "deu-eng") as opened:
            ids.append(opened.identity)
    assert ids[0] == ids[2] != ids[1]
