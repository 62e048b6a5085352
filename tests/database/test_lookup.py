"""The tree, and the ways to it."""

import json

import pytest
from database.small import LINES, NAMES, rows

from ding2tei.database.layout import GRAMMAR
from ding2tei.database.reader import LEVELS, open_databases


def tree(ask, word):
    (hit,) = json.loads(ask("lookup", word, "-d", "deu-eng", "--format", "json"))
    return hit["tree"]


def test_lines_are_gathered_by_part_of_speech_and_gender(ask):
    top = tree(ask, "Kiefer")
    assert (top["pos"], top.get("gender"), top.get("labels")) == ("n", None, None)
    homographs = {it.get("gender"): it for it in top["homographs"]}
    (pine,) = homographs["fem"]["senses"]
    assert homographs["fem"]["labels"] == ["bot."]
    assert [(it["text"], it["line"]) for it in pine["examples"]] == [("Die Kiefern rauschen.", 6)]
    assert homographs["masc"]["labels"] == ["anat."]
    senses = [(it["translations"][0]["text"], it.get("labels"), it["line"]) for it in homographs["masc"]["senses"]]
    assert senses[:2] == [("jaw", None, 7), ("mandible", ["zool."], 8)]


def test_labels_add_up_and_grammar_is_inherited(lexical_out):
    found = rows(lexical_out, "SELECT line, pos, gender, labels FROM entry WHERE word = 'Otitis' ORDER BY line")
    assert found == [(10, "n", "fem", '["med.","selten"]'), (11, "n", "fem", '["med."]')]
    assert rows(lexical_out, "SELECT text FROM line WHERE number = 10") == [(LINES[4],)]


def check_placement(node, depth, labels, grammar):
    assert labels.isdisjoint(node.get("labels", ()))
    assert [name for name in GRAMMAR if name in node and node[name] == grammar.get(name)] == []
    children = node.get(LEVELS[depth], []) if depth < len(LEVELS) else []
    if depth < 2:  # What every child states belongs to the parent; an example says nothing of its sense.
        assert not set.intersection(*(set(it.get("labels", ())) for it in children))
        assert [name for name in GRAMMAR if all(name in it and it[name] == children[0][name] for it in children)] == []
    for child in children:
        check_placement(child, depth + 1, labels | set(node.get("labels", ())), grammar | node)


@pytest.mark.parametrize("name", NAMES)
def test_a_feature_stands_once_at_the_highest_node(lexical_out, name):
    (database,) = open_databases(lexical_out, name)
    words = [word for (word,) in database.rows("SELECT DISTINCT word FROM node")]
    assert len(words) > 400
    for word in words:
        check_placement(database.tree(word), 0, set(), {})


def test_an_inflected_form_leads_to_the_tree(ask):
    first, *rest = ask("lookup", "Kindern").splitlines()
    assert first == "== deu-eng: Kindern → Kind (noun neuter plural dative)"
    assert rest == ["Kind <noun, neuter>", "  {plural Kinder}", "  1. child  (line 18)"]


@pytest.mark.parametrize(
    ("word", "headwords"),
    [
        ("aßen", ["essen"]),
        ("Essen", ["Essen"]),  # the very spelling, if there is one
        ("STRASSE", ["Straße"]),
        ("Ha\u0308usern", ["Haus"]),
        ("to bulldoze", ["bulldoze"]),
        ("referer", ["referrer"]),
        ("Häuser", ["Häuser", "Haus"]),
        ("Daemon", ["Dämon", "daemon"]),
        ("vom", ["von", "der"]),
    ],
)
def test_the_headwords_that_a_word_leads_to(ask, word, headwords):
    assert [it["tree"]["word"] for it in json.loads(ask("lookup", word, "--format", "json"))] == headwords


@pytest.mark.parametrize(("slip", "meant"), [("Hauss", "Haus"), ("Wröterbuch", "Wörterbuch"), ("Xiefer", "Kiefer")])
def test_near_misses(ask, slip, meant):
    assert f"Did you mean: {meant}" in ask("lookup", slip, status=1)


def test_nothing_near_and_a_compound(ask):
    assert ask("lookup", "qqqqqq", status=1) == "'qqqqqq' is not in deu-eng or eng-deu.\n"
    assert "As a compound: Katze + -n- + Haus" in ask("lookup", "Katzenhaus", status=1)


def test_the_concordance_has_every_form_and_only_whole_words(ask):
    found = json.loads(ask("lookup", "Haus", "--concordance", "--format", "json"))
    assert [(it["before"], it["form"], it["after"], it["translation"]) for it in found] == [
        ("Die ", "Häuser", " stehen leer.", "The houses are empty."),
        ("ein ", "Haus", " bauen", "to build a house"),
    ]
    assert "6  Die Kiefern rauschen. – The pines are rustling." in ask("lookup", "rauschen", "--concordance")
    assert "no example has 'Ei'" in ask("lookup", "Ei", "--concordance", status=1)


def test_a_capital_counts_only_at_the_start_of_a_sentence(ask):
    found = json.loads(ask("lookup", "flog", "--concordance", "--format", "json"))
    assert [(it["before"], it["form"]) for it in found] == [("", "Fliegen"), ("Lass die Fliegen ", "fliegen")]


def test_a_missing_database_is_named_with_its_remedy(ask, tmp_path):
    assert "ding2tei build --formats sqlite" in ask("lookup", "Haus", out=tmp_path, status=2)
    assert "choose from deu-eng, eng-deu" in ask("lookup", "Haus", "-d", "deu-fra", status=2)
