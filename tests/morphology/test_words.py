"""The tables of a whole word, from all its lines."""

import random

import pytest
from morphology.tables import columns, inflector
from support import enrich

from ding2tei.morphology.lexemes import gather, trusted
from ding2tei.morphology.model import Lemma


def lemmas(*texts, code="de"):
    """The first term of one side of each line."""
    found = []
    for text in texts:
        facing = " | ".join(["x"] * len(text.split(" | ")))
        line = enrich(f"{text} :: {facing}" if code == "de" else f"{facing} :: {text}")
        found.append(Lemma.of(line.sides[code == "en"][0][0]))
    return found


def forms(*texts, code="de"):
    return {form for table in gather(lemmas(*texts, code=code), inflector(code)) for form in table.forms}


def test_one_line_s_forms_serve_every_line():
    (table,) = gather(lemmas("Hase {m}", "Hase {m} | Hasen {pl}", "Hase {m} [cook.]"), inflector("de"))
    assert columns(table)["sg"] == "Hase, Hasen, Hasen, Hasen"
    (table,) = gather(lemmas("denken {vt}", "denken {vi} | denkend | gedacht"), inflector("de"))
    assert {"dachte", "denkt", "gedachten"} <= set(table.forms)


def test_a_line_without_a_plural_does_not_make_a_weak_noun_strong():
    assert forms("Dämon {m}", "Dämon {m} | Dämonen {pl}") == {"Dämon", "Dämonen"}


@pytest.mark.parametrize(
    ("text", "code", "expected", "absent"),
    [
        ("Staat {m} | Staaten {pl}", "de", "Staates Staats", ""),
        ("Umweltgrund {m}", "de", "Umweltgrundes", "Umweltgrunde"),
        ("Preisbildung {f}", "de", "Preisbildungen", ""),
        ("Milch {f}", "de", "", "Milchen"),
        ("alkoholfrei {adj}", "de", "alkoholfreies", "alkoholfreiste"),
        ("leistungsstark {adj}", "de", "leistungsstärkere leistungsstärksten", ""),
        ("estnisch {adj}", "de", "estnische", "estnischste"),
        ("zweite {num}", "de", "zweiten zweitem", ""),
        ("steigen {vi} | steigend | gestiegen", "de", "gestiegene", ""),
        ("abfüllen {vt}", "de", "abgefüllt abzufüllen abfüllte", ""),
        ("entlanggehen {vi}", "de", "entlanggegangen entlangging", "entlanggangen"),
        ("mitempfinden {vt}", "de", "mitempfunden", ""),
        ("protonieren {vt}", "de", "protoniert protonierte", "geprotoniert"),
        ("umparken {vt}", "de", "", "umparkt umgeparkt"),
        ("Comeback {n}", "de", "Comebacks", "Comebackes"),
        ("frei {adj}", "de", "freies", ""),
        ("dreiwöchig {adj}", "de", "dreiwöchige", "dreiwöchigere"),
        ("starch {n}", "en", "starches", "starchs"),
        ("ripeness {n}", "en", "", "ripenesses"),
        ("pricey {adj}", "en", "pricier priciest", "priceyer"),
        ("to beggar", "en", "beggared", "beggarred"),
        ("hamster {n}", "en", "hamsters hamster’s", ""),
        ("necropsy {n}", "en", "necropsies", ""),
        ("midwife {n}", "en", "midwives", ""),
        ("fireman {n}", "en", "firemen", "firemans"),
        ("Tanzania {n}", "en", "", "Tanzanias"),
        ("to fax", "en", "faxes faxed faxing", ""),
        ("to vape", "en", "vapes vaped vaping", ""),
        ("to blub", "en", "blubbed blubbing", "blubed"),
        ("to resubmit", "en", "resubmitted resubmitting", ""),
        ("to profit", "en", "profited profiting", "profitted"),
        ("to outgrow", "en", "outgrew outgrown", "outgrowed"),
        ("to shall", "en", "should", "shalled"),
        ("ripe {adj}", "en", "riper ripest", ""),
        ("wooden {adj}", "en", "", "woodener"),
    ],
)
def test_a_word_that_lists_no_forms_gets_the_regular_ones(text, code, expected, absent):
    found = forms(text, code=code)
    assert found >= set(expected.split()) and found.isdisjoint(absent.split())


def test_listed_forms_rule_out_the_regular_ones():
    assert "bacteriums" not in forms("bacterium {n}", "bacterium {n} | bacteria {pl}", code="en")


@pytest.mark.parametrize(
    ("texts", "code", "slip"),
    [
        (["Einhorn {n} | Einhorne {pl}; Einhörner {pl}"], "de", "Einhorne"),
        (["Rektor {m} | Rektoren {pl}"] * 2 + ["Rektor {m} | Rektore {pl}"], "de", "Rektore"),
        (["fixieren {vt} | fixiert", "fixieren {vt} | gefixiert"], "de", "gefixiert"),
        (["dash {n} | dashes {pl}", "dash {n} | dashs {pl}"], "en", "dashs"),
        (["to dig | digging | dug"] * 2 + ["to dig | digging | digged"], "en", "digged"),
    ],
)
def test_a_lone_slip_does_not_spread(texts, code, slip):
    given = lemmas(*texts, code=code)
    listed = {text for it in given for text, _ in it.forms}
    assert slip in listed
    assert {text for it in trusted(given, inflector(code)) for text, _ in it.forms} == listed - {slip}
    assert forms(*texts, code=code).isdisjoint(
        slip + ending for ending in ("", "n", "e", "’") if slip + ending not in listed - {slip}
    )


@pytest.mark.parametrize(
    ("common", "lone", "code"),
    [
        ("Land {n} | Länder {pl}", "Land {n} | Lande {pl}", "de"),
        ("Risiko {n} | Risiken {pl}", "Risiko {n} | Risikos {pl}", "de"),
        ("bewegen {vt} | bewegt", "bewegen {vt} | bewogen", "de"),
        ("unterstellen {vt} | unterstellt", "unterstellen {vt} | untergestellt", "de"),
        ("minimum {n} | minimums {pl}", "minimum {n} | minima {pl}", "en"),
        ("to swap | swaping | swapped", "to swap | swapping | swapped", "en"),
    ],
)
def test_a_lone_variant_is_kept(common, lone, code):
    given = lemmas(common, common, common, lone, code=code)
    assert given[0] != given[-1] and trusted(given, inflector(code)) == given


def test_the_order_of_the_lines_does_not_count():
    texts = ["Band {n} | Bänder {pl}", "Band {m} | Bände {pl}", "Band {n} | Bande {pl}", "Band {f} | Bands {pl}"]
    given = lemmas(*texts, texts[0], "Band {m,n}", "Band {n,m}", "Band")
    expected, shuffler = gather(given, inflector("de")), random.Random(1)
    assert "Bänder" in expected[0].forms
    for _ in range(30):
        shuffler.shuffle(given)
        assert gather(given, inflector("de")) == expected


@pytest.mark.parametrize(
    ("code", "lemma", "expected"),
    [
        ("de", "sein", "seinen seinem bin wäre gewesen"),
        ("de", "dieser", "diesem"),
        ("de", "der", "des denen dessen"),
        ("de", "euer", "eurem"),
        ("de", "werden", "wird wirst wurde würde worden"),
        ("de", "mögen", "mag möchte"),
        ("en", "they", "them their themselves"),
        ("en", "can", "could"),
        ("en", "be", "am is are was were been being"),
    ],
)
def test_closed_classes(code, lemma, expected):
    assert {form for it in inflector(code).closed[lemma] for form in it.forms} >= set(expected.split())


def test_contractions():
    assert inflector("de").contractions["vom"] == ("von", "dem")
    assert inflector("en").contractions["isn't"] == ("is", "not")
