"""A source that is not what it is taken for gets a warning that names the cause."""

import pytest
from support import HEADER, SAMPLE, build, data_lines, settings, write_source

from ding2tei.pipeline import Source
from ding2tei.source.doubts import doubts

GERMAN = ["Tür {f} :: door", "Haus {n} | Häuser {pl} :: house | houses", "Café {n} :: café"]


def warnings(tmp_path, lines, header=HEADER, dialect=""):
    source = Source.open(write_source(tmp_path / "in", lines, header), settings(), dialect=dialect, fix=False)
    return doubts(source.text, source.header, source.settings, source.dialect)


@pytest.mark.parametrize("lines", [GERMAN, GERMAN[2:], data_lines(SAMPLE)], ids=["short", "a loan", "sample"])
def test_german_english_raises_no_doubt(tmp_path, lines):
    assert warnings(tmp_path, lines) == []


@pytest.mark.parametrize(
    ("lines", "header", "cause"),
    [
        (["huis :: Haus"], f"# Dutch :: German word list\n{HEADER}", "its header says Dutch-German"),
        (GERMAN, f"# English :: German\n{HEADER}", "its header says English-German"),
        (["Haus :: дом", "Tür :: дверь"], HEADER, "right 2 of 2 lines have letters that English lacks, as in 'дом'"),
        (["huis {n} :: house", "deur {f} :: door", "boek {n} :: book"], HEADER, "left its nouns, such as 'huis'"),
        ([f"door {n} :: Tor {n}" for n in range(5)], HEADER, "left the words lack the capitals of German nouns"),
        ([f"at the end of day {n} :: Ende" for n in range(5)], HEADER, "left it has more words like 'at', 'the'"),
    ],
)
def test_other_languages(tmp_path, lines, header, cause):
    (warning,) = warnings(tmp_path, lines, header)
    assert warning.startswith("the source is read as German-English, but")
    assert cause in warning


def test_a_named_dialect_is_doubted_too(tmp_path):
    (warning,) = warnings(tmp_path, GERMAN, f"# German :: English\n{HEADER}", "es-de")
    assert "read as Spanish-German, but its header says German-English" in warning


@pytest.mark.parametrize(
    ("header", "causes"),
    [
        ("", ["no header with a version", "0.0.0", "1970", "German-English"]),
        ("# Version :: spring edition\n", ["'spring edition'", "0.0.0", "1970"]),
        ("# Version :: devel 2023-13-45\n", ["'devel 2023-13-45'", "0.0.0", "1970"]),
        ("# Version :: 1.2\n", ["no date can be read in the version '1.2'", "1970"]),
    ],
)
def test_an_edition_that_cannot_be_read(tmp_path, header, causes):
    (warning,) = warnings(tmp_path, GERMAN, header)
    assert [cause for cause in causes if cause not in warning] == []


@pytest.mark.parametrize(
    ("count", "message"),
    [
        ("Stats: 2,500 entries", "counts 2,500 entries, but the source has only 4"),
        ("Stats: 900 entries (500 main + 400 additional)", "counts 500 entries, but the source has only 3"),
        ("Size :: 50 English glosses; 70 Danish translations", "counts 50 entries"),
        ("50 entries", "counts 50 entries"),
        ("Stats: 4 entries", ""),
        ("Stats: 4 entries (3 main + 1 additional)", ""),
    ],
)
def test_far_fewer_entries_than_the_header_counts(tmp_path, count, message):
    found = warnings(tmp_path, GERMAN, f"{HEADER}# {count}\n")
    assert [message in it for it in found] == [True] * bool(message)


def test_a_build_reports_its_doubts(tmp_path):
    source = write_source(tmp_path / "in", ["huis :: Haus"], f"# Dutch :: German\n{HEADER}")
    (notes,) = (it["notes"] for it in build(source, tmp_path / "out", "--formats", "tei")["sources"].values())
    assert any("its header says Dutch-German" in note for note in notes)
