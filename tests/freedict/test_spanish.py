"""Spanish-German, which is configuration alone."""

import re

import pytest
from lxml import etree
from support import ROOT, build, data_lines, enrich, entries, outside, settings, write_source


def texts(element, path):
    return [it.text for it in element.iterfind(path)]


def spanish(line, direction=0):
    return entries(line, direction, "es-de")


def test_am_is_latin_america_here_and_not_in_german_english():
    spanish_label, english_label = (settings().dialects[it].labels["Am."] for it in ("es-de", "de-en"))
    assert spanish_label.meaning == "Latin America" != english_label.meaning
    assert texts(spanish("papa [Am.] {f} :: Knolle {f}")[0], "sense/usg[@type='geo']") == ["Am."]


@pytest.mark.parametrize(
    ("tags", "grammar"),
    [
        ("{f} {pl}", ["n", "fem", "pl"]),
        ("{mf}", ["n", "masc", "fem", "sg"]),
        ("{m} {f}", ["n", "masc", "fem", "sg"]),
        ("{prn}", ["pron"]),
        ("{adv.}", ["adv"]),
    ],
)
def test_tags_stack_and_vary(tags, grammar):
    assert texts(spanish(f"palabra {tags} :: Wort")[0], "gramGrp/*") == grammar


def test_a_colon_gives_an_abbreviation():
    line = "CE : Comunidad Europea {f} :: EG : Europäische Gemeinschaft {f}"
    assert texts(spanish(line)[0], "form//orth") == ["Comunidad Europea", "CE"]
    assert texts(spanish(line, 1)[0], "form/form[@type='abbrev']/orth") == ["EG"]


def test_a_trailing_slash_is_a_subject():
    (entry,) = spanish("revés {m} :: Rückhand {f} /Sport")
    assert (texts(entry, ".//quote"), texts(entry, "sense/usg[@type='dom']")) == (["Rückhand"], ["Sport"])


def test_two_genders_translate_one_form():
    line = "policía {m,f} :: Polizist {m} | Polizistin {f}"
    assert texts(spanish(line)[0], ".//quote") == ["Polizist", "Polizistin"]
    assert [texts(entry, ".//quote") for entry in spanish(line, 1)] == [["policía"], ["policía"]]


def test_no_python_knows_spanish():
    knowing = re.compile(r"""["'](es|spa|es-de|Spanish)["']""").search
    assert [path.name for path in (ROOT / "ding2tei").rglob("*.py") if knowing(path.read_text("utf-8"))] == []


@pytest.mark.parametrize(("file", "date"), [("es-de", "2022-08-31"), ("es-de.2012", "2012-03-05")])
def test_the_real_file(tmp_path, file, date):
    source = outside("DING2TEI_TEST_ES_DE") / file
    facts = build(source, tmp_path, "--formats", "tei")["sources"]["main"]
    assert facts["dialect"] == "es-de" and list(facts["dictionaries"]) == ["spa-deu", "deu-spa"]
    assert [facts["lines"][it] for it in ("total", "lost", "salvaged")] == [len(data_lines(source)), 0, 0]
    assert facts["fixes"] and all(fix["expected"] == fix["found"] for fix in facts["fixes"])
    document = etree.parse(tmp_path / "spa-deu" / "spa-deu.tei")
    assert len({ref.get("target") for ref in document.iterfind(".//{*}availability//{*}ref")}) == 3
    assert texts(document, ".//{*}publicationStmt/{*}date") == [date]
    redada = [it for it in document.iter("{*}entry") if it.findtext("{*}form/{*}orth") == "redada"]
    assert [texts(it, ".//{*}quote") for it in redada] == [["Fahndung"], ["Fischzug"], ["Razzia"]]
    assert texts(redada[0], "{*}sense/{*}usg[@type='dom']") == ["Verbrechen"]
    assert not [text for text in texts(document, ".//{*}quote") if re.search(r"(^| )/\w|[{}\[\]|]|:( |$)", text)]


def test_the_real_lines_with_unequal_bars_translate_every_word():
    lines = data_lines(outside("DING2TEI_TEST_ES_DE") / "es-de")
    unequal = [line for line in lines if len({side.count("|") for side in line.split("::", 1)}) > 1]
    assert len(unequal) == 30
    for line in unequal:
        rich = enrich(line, "es-de")
        assert not rich.diagnostics and all(len(side) == 1 and side[0] for side in rich.sides), line


def test_a_two_column_list_needs_only_its_languages(tmp_path):
    (tmp_path / "ding2tei.yaml").write_text(
        "languages: {it: {name: Italian, iso3: ita}}\ndialects: {mine: {languages: [it, en]}}\npronunciation: true\n"
    )
    build(write_source(tmp_path / "words", ["cane :: dog", "gatto :: cat"], ""), tmp_path, "--dialect", "mine")
    document = etree.parse(tmp_path / "ita-eng" / "ita-eng.tei")
    assert texts(document, ".//{*}quote") == ["dog", "cat"] and texts(document, ".//{*}pron")[0] == "kˈane"
