import gzip

import pytest
from freedict.kit import askable, glossary, sdcv, stardict_keys
from lxml import etree
from support import build, many_lines, outputs, report, write_source

LONG = "Größe" + "ä" * 125
LINES = [
    "Essen {n} :: meal",
    "essen {vt} :: to eat",
    "Arm {m} :: arm",
    "schwingen {vi} :: to swing {swung; swung}",
    "geschwungen {adj} :: swung",
    "arm {adj} :: poor",
    "Arm {m} (Fluss) :: branch",
    "Kilometer {m} /km/ :: kilometre",
    "Kriegsmarine {f} /km/ :: navy",
    "Calvinist {m} <Kalvinist> :: Calvinist",
    "Panne {f} :: snafu",
    "der ganz normale Wahnsinn :: situation normal /SNAFU/",
    "Maß {n} <Maße> :: measure",
    "Masse {f} :: mass",
    "Ölung {f} <Öle> :: oiling",
    "ölen {vt} <öle> :: to oil",
    "Ist es kalt? :: Is it chilly/cold?",
    "Istanbul {n} <İstanbul> :: Istanbul",
    'Tom & "Jerry" :: a < b',
    f"{LONG} /Gr./ :: length",
    f"{'ß' * 127}x :: limit",
]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stardict")
    source = write_source(folder / "words", LINES + [it for it in many_lines(700) if "swing" not in it])
    build(source, folder / "out", "--formats", "stardict", "-j", 1, cwd=folder)
    return folder / "out"


@pytest.fixture(scope="module")
def articles(out):
    return glossary(files(out))


def files(out, name="deu-eng"):
    return out / name / "build" / "stardict"


@pytest.mark.parametrize("name", ["deu-eng", "eng-deu"])
def test_each_key_is_stored_once_in_the_readers_order_and_counted(out, name):
    words, synonyms = stardict_keys(files(out, name))
    others = [word for word, _ in synonyms]
    for keys in (words, others):
        assert keys == sorted(keys, key=lambda key: (key.encode().lower(), key.encode()))
    assert len({*words, *others}) == len(words) + len(others)
    assert report(out)["sources"]["main"]["dictionaries"][name]["keys"]["stardict"] == len(words) + len(others)
    first, *lines = (files(out, name) / f"{name}.ifo").read_text("utf-8").splitlines()
    info = dict(line.split("=", 1) for line in lines)
    assert first == "StarDict's dict ifo file" and all(info.values()) and info["sametypesequence"] == "h"
    assert info["lang"] == {"deu-eng": "de-en", "eng-deu": "en-de"}[name]
    assert (int(info["wordcount"]), int(info["synwordcount"])) == (len(words), len(others))
    assert int(info["idxfilesize"]) == (files(out, name) / f"{name}.idx").stat().st_size
    assert gzip.decompress((files(out, name) / f"{name}.dict.dz").read_bytes()).startswith(b"<div")


def test_sdcv_finds_every_key_and_agrees_with_pyglossary(out, articles):
    words, synonyms = stardict_keys(files(out))
    headwords = {word: word for word in words} | {word: words[record] for word, record in synonyms}
    found = sdcv(files(out), list(filter(askable, headwords)))
    assert len(found) > 300
    for key, ((word, article),) in found.items():
        assert (word, article.strip()) == (headwords[key], articles[key])


def test_senses_merge_and_case_keeps_words_apart(articles):
    assert ">arm<" in articles["Arm"] and ">branch<" in articles["Arm"] and "branch" not in articles["arm"]
    assert "meal" in articles["Essen"] and "meal" not in articles["essen"]


def test_a_headword_that_is_also_a_form_shows_both(out):
    ((word, article),) = sdcv(files(out, "eng-deu"), ["swung"])["swung"]
    assert word == "swung" and 'href="bword://swing"' in article
    assert ">geschwungen<" in article and ">schwingen<" in article


def test_no_synonym_hides_a_key_that_differs_in_case(out):
    english = sdcv(files(out, "eng-deu"), ["snafu", "SNAFU"])
    assert "Panne" in english["snafu"][0][1] and "Wahnsinn" in english["SNAFU"][0][1]
    wanted = {"Masse": "mass", "Maße": "measure", "Öle": "oiling", "öle": "to oil", "İstanbul": "Istanbul"}
    for key, found in sdcv(files(out), list(wanted)).items():
        assert f">{wanted[key]}<" in found[0][1]


def test_a_key_of_two_headwords_shows_both(articles):
    assert "kilometre" in articles["km"] and "navy" in articles["km"]


def test_a_search_word_finds_its_article_and_is_not_shown(articles):
    assert "<b>Calvinist</b>" in articles["Kalvinist"]
    assert "Kalvinist" not in articles["Calvinist"] + articles["Kalvinist"]


def test_a_question_is_found_without_its_mark(out):
    found = sdcv(files(out, "eng-deu"), ["Is it cold", "Is it cold?"])
    assert all("Ist es kalt?" in articles[0][1] for articles in found.values())


def test_articles_are_well_formed_and_text_stays_text(articles):
    texts = {key: "".join(etree.fromstring(f"<div>{html}</div>").itertext()) for key, html in articles.items()}
    assert texts['Tom & "Jerry"'] == 'Tom & "Jerry"a < b'


def test_a_long_key_is_reported_whole_and_its_short_key_still_works(out, articles):
    assert report(out)["sources"]["main"]["dictionaries"]["deu-eng"]["keys_too_long"] == {"stardict": [LONG]}
    assert not any(key.startswith("Größeä") for key in articles)
    assert LONG in articles["Gr."] and "limit" in articles[f"{'ß' * 127}x"]


def test_an_update_gives_the_bytes_of_a_fresh_build_and_drops_an_empty_syn(tmp_path):
    source = write_source(tmp_path / "words", LINES)
    build(source, tmp_path / "a", "--formats", "stardict")
    write_source(source, ["Haus :: house"])
    for name in "ab":
        build(source, tmp_path / name, "--formats", "stardict")
    assert outputs(tmp_path / "a") == outputs(tmp_path / "b")
    assert not list(files(tmp_path / "a").glob("*.syn"))
    assert "house" in glossary(files(tmp_path / "a"))["Haus"]
