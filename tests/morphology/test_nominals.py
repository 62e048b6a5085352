"""Nouns and adjectives, with the right forms spelt out."""

import pytest
from morphology.tables import columns, tables

NOUNS = [
    ("Haus {n} | Häuser {pl}", "Haus, Hauses, Haus/Hause, Haus", "Häuser, Häuser, Häusern, Häuser"),
    ("Tisch {m} | Tische {pl}", "Tisch, Tisches/Tischs, Tisch, Tisch", "Tische, Tische, Tischen, Tische"),
    ("Vogel {m} | Vögel {pl}", "Vogel, Vogels, Vogel, Vogel", "Vögel, Vögel, Vögeln, Vögel"),
    ("Garten {m} | Gärten {pl}", "Garten, Gartens, Garten, Garten", "Gärten, Gärten, Gärten, Gärten"),
    ("Auto {n} | Autos {pl}", "Auto, Autos, Auto, Auto", "Autos, Autos, Autos, Autos"),
    ("Museum {n} | Museen {pl}", "Museum, Museums, Museum, Museum", "Museen, Museen, Museen, Museen"),
    ("Bus {m} | Busse {pl}", "Bus, Busses, Bus, Bus", "Busse, Busse, Bussen, Busse"),
    (
        "Rhythmus {m} | Rhythmen {pl}",
        "Rhythmus, Rhythmus, Rhythmus, Rhythmus",
        "Rhythmen, Rhythmen, Rhythmen, Rhythmen",
    ),
    ("Hand {f} | Hände {pl}", "Hand, Hand, Hand, Hand", "Hände, Hände, Händen, Hände"),
    ("Alge {f} | Algen {pl}", "Alge, Alge, Alge, Alge", "Algen, Algen, Algen, Algen"),
    ("Larva {f} | Larvae {pl}", "Larva, Larva, Larva, Larva", "Larvae, Larvae, Larvae, Larvae"),
    ("Hase {m} | Hasen {pl}", "Hase, Hasen, Hasen, Hasen", "Hasen, Hasen, Hasen, Hasen"),
    ("Mensch {m} | Menschen {pl}", "Mensch, Menschen, Menschen, Menschen", "Menschen, Menschen, Menschen, Menschen"),
    ("Herr {m} | Herren {pl}", "Herr, Herrn, Herrn, Herrn", "Herren, Herren, Herren, Herren"),
    ("Name {m} | Namen {pl}", "Name, Namens, Namen, Namen", "Namen, Namen, Namen, Namen"),
    ("Herz {n} | Herzen {pl}", "Herz, Herzens, Herzen, Herz", "Herzen, Herzen, Herzen, Herzen"),
    ("Motor {m} | Motoren {pl}", "Motor, Motors, Motor, Motor", "Motoren, Motoren, Motoren, Motoren"),
    ("Fokus {m} | Fokusse {pl}", "Fokus, Fokus, Fokus, Fokus", "Fokusse, Fokusse, Fokussen, Fokusse"),
    ("Tennis {n}", "Tennis, Tennis, Tennis, Tennis", None),
    ("Landarzt {m}", "Landarzt, Landarztes, Landarzt, Landarzt", None),
    ("Herz {n}", "Herz, Herzens, Herzen, Herz", None),
    ("Ärger {m}", "Ärger, Ärgers, Ärger, Ärger", None),
    ("Leute {pl}", None, "Leute, Leute, Leuten, Leute"),
]


@pytest.mark.parametrize(("line", "singular", "plural"), NOUNS, ids=[it[0].split()[0] for it in NOUNS])
def test_a_german_noun(line, singular, plural):
    (table,) = tables(line)
    assert (columns(table).get("sg"), columns(table).get("pl")) == (singular, plural)


def test_a_noun_that_declines_like_an_adjective():
    (table,) = tables("Beamter {m} | Beamte {pl}")
    assert columns(table) == {
        "strong sg": "Beamter, Beamten, Beamtem, Beamten",
        "weak sg": "Beamte, Beamten, Beamten, Beamten",
        "strong pl": "Beamte, Beamter, Beamten, Beamte",
        "weak pl": "Beamten, Beamten, Beamten, Beamten",
    }


def test_a_plural_like_the_singular_does_not_make_every_noun_adjectival():
    assert [it.paradigm for it in tables("Verlobte {f} | Verlobte {pl}")] == ["adjectival noun"]
    assert [it.paradigm for it in tables("Bremse {f} | Bremse {pl}")] == ["feminine noun"]


def test_each_gender_has_its_table():
    assert [it.gender for it in tables("Gummi {m,n} | Gummis {pl}")] == ["masc", "neut"]


def test_a_german_adjective():
    found = columns(*tables("alt {adj} | älter | am ältesten"))
    assert (found["pos pred"], found["comp pred"], found["sup pred"]) == ("alt", "älter", "am ältesten")
    assert found["pos strong"] == (
        "alter, alten, altem, alten, alte, alter, alter, alte, altes, alten, altem, altes, alte, alter, alten, alte"
    )
    assert found["pos weak"] == (
        "alte, alten, alten, alten, alte, alten, alten, alte, alte, alten, alten, alte, alten, alten, alten, alten"
    )
    assert found["pos mixed"] == (
        "alter, alten, alten, alten, alte, alten, alten, alte, altes, alten, alten, altes, alten, alten, alten, alten"
    )
    assert found["comp strong"].startswith("älterer, älteren, älterem, ")
    assert found["sup strong"].startswith("ältester, ältesten, ältestem, ")


@pytest.mark.parametrize(
    ("word", "declined"),
    [
        ("dunkel", "dunkler"),
        ("teuer", "teurer"),
        ("hoch", "hoher"),
        ("leise", "leiser"),
        ("parallel", "paralleler"),
        ("sauber", "sauberer"),
        ("blau", "blauer"),
    ],
)
def test_an_adjective_s_stem(word, declined):
    assert columns(*tables(f"{word} {{adj}}"))["pos strong"].startswith(f"{declined}, ")


def test_no_degree_is_made_up():
    assert {name.split()[0] for name in columns(*tables("hölzern {adj}"))} == {"pos"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("house {n} | houses {pl}", {"sg": "house, house’s", "pl": "houses, houses’"}),
        ("child {n} | children {pl}", {"sg": "child, child’s", "pl": "children, children’s"}),
        ("big {adj} | bigger | biggest", {"pos": "big", "comp": "bigger", "sup": "biggest"}),
        ("happy {adj} | happier | happiest", {"pos": "happy", "comp": "happier", "sup": "happiest"}),
        ("good {adj} | better | best", {"pos": "good", "comp": "better", "sup": "best"}),
    ],
)
def test_an_english_nominal(text, expected):
    assert columns(*tables(text, "en")) == expected


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Student {m}", "de"),  # weak or strong
        ("Chirurg {m}", "de"),
        ("Verlobter {m}", "de"),  # adjectival or strong
        ("Hirte {m} | Hirte {pl}", "de"),  # a slip of the source
        ("weg {adj}", "de"),
        ("dreimal {adj}", "de"),
        ("linker {adj}", "de"),  # declined already
        ("Ding", "de"),  # no part of speech
        ("LKW {m}", "de"),
        ("schwarzes Brett {n}", "de"),
        ("rosa {adj}", "de"),
        ("Berliner {adj}", "de"),
        ("furniture {n}", "en"),  # it may have no plural
        ("wooden {adj}", "en"),
    ],
)
def test_nothing_is_generated_where_the_evidence_does_not_decide(text, code):
    assert tables(text, code) == []
