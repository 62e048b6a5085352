import re
from urllib.parse import unquote

import pytest
from freedict.kit import glossary
from readers import slob_file, slob_lookup
from support import SAMPLE, build, data_lines, write_source


@pytest.mark.parametrize("name", ["deu-eng", "eng-deu"])
def test_an_independent_reader_finds_every_key(tmp_path, name):
    build(write_source(tmp_path / "in.txt", data_lines(SAMPLE)), tmp_path, "--formats", "slob")
    with slob_file(tmp_path, name) as opened:
        refs = [(blob.key, blob.identity) for blob in opened]
        assert len(set(refs)) == len(refs) > 600
        assert all(slob_lookup(opened, key) for key in {key for key, _ in refs})


def test_tags_and_stylesheets(sample_out):
    with slob_file(sample_out, "deu-eng") as opened:
        assert opened.tags["label"] == "German - English Ding/FreeDict dictionary"
        assert opened.tags["uri"] == "https://freedict.org/deu-eng"
        assert "prefers-color-scheme: dark" in slob_lookup(opened, "~/css/default.css")[0]
        assert "@media all" in slob_lookup(opened, "~/css/night.css")[0]


def test_a_key_has_one_article_and_every_link_leads_to_another(sample_out):
    with slob_file(sample_out, "deu-eng") as opened:
        (houses,) = slob_lookup(opened, "Häuser")
        assert '<i>plural of</i> <a href="Haus">' in houses
        pages = {blob.key: blob.content.decode() for blob in opened}
        assert len(pages) == len(opened)
    links = [(page, unquote(it)) for page in pages.values() for it in re.findall('<a href="(.*?)"', page)]
    assert len(links) > 200 and all(pages[key] != page for page, key in links)


def test_slob_and_stardict_have_the_same_article(tmp_path):
    lines = ["Heim | Haus :: home | place", "Anstalt; Haus :: establishment", "Haus [astron.] :: sign", "Haus :: house"]
    build(write_source(tmp_path / "in.txt", lines), tmp_path, "--formats", "slob,stardict")
    with slob_file(tmp_path, "deu-eng") as opened:
        (page,) = slob_lookup(opened, "Haus")
    assert re.search('class="t">(.*?)<', page)[1] == "house"
    assert glossary(tmp_path / "deu-eng/build/stardict")["Haus"].replace("bword://", "") in page


def test_the_id_follows_the_content(tmp_path):
    ids = []
    for number, word in enumerate(["house", "home", "house"]):
        build(write_source(tmp_path / "in.txt", [f"Haus :: {word}"]), tmp_path / str(number), "--formats", "slob")
        with slob_file(tmp_path / str(number), "deu-eng") as opened:
            ids.append(opened.identity)
    assert ids[0] == ids[2] != ids[1]


def test_an_edition_that_no_receipt_knows_is_removed_and_another_makers_file_is_not(tmp_path):
    source = write_source(tmp_path / "in.txt", ["Haus :: house"])
    build(source, tmp_path, "--formats", "slob")
    (current,) = (tmp_path / "deu-eng" / "build" / "slob").iterdir()
    current.with_name("deu-eng-0.1.slob").write_bytes(current.read_bytes())
    (foreign := current.with_name("deu-eng-0.2.slob")).write_bytes(b"made by tei2slob")
    build(source, tmp_path, "--formats", "slob")
    assert set(current.parent.iterdir()) == {current, foreign}
