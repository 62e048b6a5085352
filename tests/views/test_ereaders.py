import csv
import gzip
import shlex
from itertools import pairwise

import pytest
from lxml import etree
from support import ROOT, build, outputs, run, write_source
from views.devices import Kobo, Tolino, text_of

from ding2tei.graph.steps import views as steps

CODES = {"deu-eng": "de-en", "eng-deu": "en-de"}


def opened(out, kind, name="deu-eng"):
    folder = out / name / "build" / kind
    return Kobo(folder / f"dicthtml-{CODES[name]}.zip") if kind == "kobo" else Tolino(folder / f"{name}.quickdic")


@pytest.fixture(params=["kobo", "tolino"])
def kind(request):
    return request.param


@pytest.fixture
def shown(small_views, kind):
    device = opened(small_views, kind)
    return lambda word: " | ".join(map(text_of, device.look_up(word)))


@pytest.mark.parametrize(
    ("word", "lemma", "translation"),
    [
        ("Häusern", "Haus", "house"),  # on Kobo, under `hä` and `ha`
        ("Häuser", "Haus", "house"),
        ("Hauses", "Haus", "house"),
        ("Ölen", "Öl", "oil"),
        ("Oel", "Öl", "oil"),
        ("tagtest", "tagen", "to sit"),
        ("Tagen", "Tag", "day"),
        ("tagen", "tagen", "to sit"),
        ("Ёж", "Ёж", "hedgehog"),
        ("E", "E", "E"),
        ("Kfz", "Kraftfahrzeug", "motor vehicle"),
    ],
)
def test_a_word_leads_to_its_lemma(shown, word, lemma, translation):
    assert lemma in shown(word).replace(",", "").split() and translation in shown(word)


def test_an_accent_makes_another_word(shown):
    assert "already" in shown("schon") and "beautiful" not in shown("schon")
    assert "beautiful" in shown("schön") and "already" not in shown("schön")


def test_a_word_comes_before_another_that_may_be_typed_alike(shown):
    assert shown("Masse").index("bulk") < f"{shown('Masse')} dimensions".index("dimensions")
    assert "dimensions" in shown("Maße")


def test_a_sentence_is_left_out_and_text_stays_text(shown):
    assert shown("Der frühe Vogel fängt den Wurm.") == ""
    assert '(a < b & c) less-than "sign" & co' in shown("Kleiner-Zeichen")


def test_every_key_is_found_and_every_form_is_a_key(views, kind, name):
    device = opened(views, kind, name)
    keys = sorted(device.keys(), key=Kobo.prefix)
    assert len(keys) > 500
    assert [key for key in keys[:: 1 if kind == "kobo" else 1 + len(keys) // 3000] if not device.look_up(key)] == []
    with (views / name / "build" / "lexicon" / f"{name}.tsv").open(encoding="utf-8") as stream:
        rows = csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE)
        forms = {it["form"] for it in rows if it["form"].isalpha() and it["features"].startswith(("n ", "v "))}
    assert forms - set(keys) == set()


def test_kobo_has_flat_well_formed_pages_with_no_links(views, name):
    archive = opened(views, "kobo", name).archive
    assert archive.testzip() is None and b"GPL" in archive.comment
    for page in set(archive.namelist()) - {"words"}:
        assert page == f"{Kobo.prefix(page.removesuffix('.html'))}.html"
        root = etree.fromstring(gzip.decompress(archive.read(page)))
        assert {it.tag for it in root} == {"w"} and not root.xpath("//@href")


def test_tolinos_index_is_in_the_order_of_its_search(views, name):
    device = opened(views, "tolino", name)
    assert (device.version, device.language) == (6, name[:2].upper()) and "GPL" in device.info
    entries = list(map(device.entry, device.entries))
    assert all(a <= b for a, b in pairwise(device.order(it[1]) for it in entries))
    assert [it[0] for it in entries if {"ß", "’"} & set(it[1])] == []  # Versions of ICU sort these differently.
    assert [device.rows[row] for _, _, row, _ in entries] == [(1, at) for at in range(len(entries))]


def test_without_generated_forms_there_is_a_warning_and_the_same_words_give_the_same_bytes(tmp_path):
    source = write_source(tmp_path / "one.txt", ["Haus {n} | Häuser {pl} :: house | houses"])
    done = run("build", "--source", source, "--out", "a", "--formats", "kobo,tolino,lex0", "-j", "1")
    assert done.returncode == 0 and done.stderr.count("inflections: true") == 2
    for kind in ("kobo", "tolino"):
        assert sorted(opened(tmp_path / "a", kind).keys()) == ["Haeuser", "Haus", "Häuser"]
    build(source, tmp_path / "b", "--formats", "kobo,tolino,lex0", env={"TZ": "Asia/Tokyo"})
    assert outputs(tmp_path / "a") == outputs(tmp_path / "b")


def test_a_missing_extra_gives_one_line_with_the_command(tmp_path, cli, monkeypatch, kind):
    monkeypatch.setattr(steps, "find_spec", lambda module: module != "pyglossary")
    done = cli("build", "--source", write_source(tmp_path / "one.txt", ["Haus {n} :: house"]), "--formats", kind)
    (line,) = done.err.splitlines()
    assert done.status == 2
    assert shlex.split(line.partition("run: ")[2])[1:] == ["-m", "pip", "install", "-e", f"{ROOT.resolve()}[ereaders]"]
