"""What the tagger says of a word."""

import pytest


def word(sentences, form):
    (found,) = (it for sentence in sentences for it in sentence if it["form"] == form)
    return found


@pytest.mark.parametrize(
    ("name", "text", "form", "expected"),
    [
        ("deu-eng", "Die Fliegen fliegen.", "Fliegen", "Fliege NOUN fly"),
        ("deu-eng", "Die Fliegen fliegen.", "fliegen", "fliegen VERB fly"),
        ("deu-eng", "Fliegen wir?", "Fliegen", "fliegen VERB fly"),
        ("deu-eng", "Ich meine das Buch.", "meine", "meinen VERB mean"),
        ("deu-eng", "Das sind meine Bücher.", "meine", "mein DET"),
        ("deu-eng", "Die Gäste hören uns.", "Gäste", "Gast NOUN guest"),
        ("deu-eng", "Ein geplantes Haus.", "geplantes", "geplant ADJ plan"),
        ("deu-eng", "Das Planen hilft.", "Planen", "Planen NOUN plan"),
        ("deu-eng", "Er muß gehen.", "muß", "müssen AUX"),
        ("deu-eng", "Die Ha\u0308u\xadser.", "Ha\u0308u\xadser", "Haus NOUN house"),
        ("eng-deu", "She books a house.", "books", "book VERB buchen"),
        ("eng-deu", "The books are here.", "books", "book NOUN Buch"),
        ("eng-deu", "We would fly.", "would", "would AUX"),
        ("eng-deu", "We would fly.", "fly", "fly VERB fliegen"),
        ("eng-deu", "I hear them.", "them", "they PRON"),
    ],
)
def test_neighbours_and_capitals_decide(tag, name, text, form, expected):
    found, wanted = word(tag(text, name), form), expected.split()
    assert [found["lemma"], found["upos"], (found["misc"] or {}).get("Gloss", "").removeprefix("to ")][
        : len(wanted)
    ] == wanted
    assert "Guess" not in (found["misc"] or {})


@pytest.mark.parametrize(
    ("text", "form", "features"),
    [
        ("Mit den Kindern.", "den", "Case=Dat Number=Plur"),
        ("Mit der Tasse.", "Tasse", "Case=Dat Gender=Fem Number=Sing"),
        ("Der Gast hört die Fliege.", "Fliege", "Case=Acc"),
        ("Mit den Kindern.", "Mit", "Case=Dat"),
        ("Wir hören.", "hören", "Person=1 Number=Plur VerbForm=Fin"),
        ("Wir wollen es hören.", "hören", "VerbForm=Inf"),
        ("Er hat es geplant.", "geplant", "VerbForm=Part"),
        ("Er hört es.", "hört", "Person=3 Tense=Pres"),
    ],
)
def test_features_agree(tag, text, form, features):
    found = word(tag(text), form)["feats"]
    assert dict(it.split("=") for it in features.split()).items() <= found.items()
    assert list(found) == sorted(found, key=str.lower)


@pytest.mark.parametrize(
    ("name", "text", "verb", "lemma", "joined", "gloss"),
    [
        ("deu-eng", "Der Regen hört im Haus nicht auf.", "hört", "hören", "aufhören", "stop"),
        ("deu-eng", "Er hört auf die Kinder.", "hört", "hören", None, "hear"),
        ("deu-eng", "Er hört es. Auf!", "hört", "hören", None, "hear"),
        ("eng-deu", "She gave the book up.", "gave", "give", "give up", "aufgeben"),
        ("eng-deu", "She gave a book and flew up.", "gave", "give", None, "geben"),
    ],
)
def test_a_particle_joins_its_verb_for_the_gloss(tag, name, text, verb, lemma, joined, gloss):
    found = word(tag(text, name), verb)
    assert (found["lemma"], found["misc"].get("Verb"), found["misc"]["Gloss"].removeprefix("to ")) == (
        lemma,
        joined,
        gloss,
    )


def test_an_unlisted_compound_is_split(tag):
    found = word(tag("Mit den Kaffeetassen."), "Kaffeetassen")
    assert (found["lemma"], found["feats"]["Number"]) == ("Kaffeetasse", "Plur")
    assert found["misc"] == {"Gloss": "coffee+cup", "Parts": "Kaffee+Tasse", "SpaceAfter": "No"}


@pytest.mark.parametrize(
    ("name", "form", "lemma", "upos"),
    [
        ("deu-eng", "Schlurfungen", "Schlurfung", "NOUN"),
        ("deu-eng", "schlurfigem", "schlurfig", "ADJ"),
        ("deu-eng", "Xanthippe", "Xanthippe", "PROPN"),
        ("eng-deu", "blorfed", "blorf", "VERB"),
        ("eng-deu", "blorfs", "blorf", "NOUN"),
    ],
)
def test_an_unknown_word_gets_a_guess_that_says_so(tag, name, form, lemma, upos):
    found = word(tag(f"{form} .", name), form)
    assert (found["lemma"], found["upos"], found["misc"]) == (lemma, upos, {"Guess": "Yes"})


def test_a_gloss_cannot_break_its_column(tag):
    assert word(tag("Formel"), "Formel")["misc"] == {"Gloss": "a＝b c\\\\d"}


def test_the_rules_are_configuration(run, tmp_path):
    config = tmp_path / "own.yaml"
    config.write_text("tagging: {de: {preferences: [{is: VERB, add: 99}]}}")
    assert "\tFliegen\tfliegen\tVERB\t" in run("Die Fliegen.", "-d", "deu-eng", "--config", str(config))
    config.write_text("tagging: {de: {words: {NUON: Haus}}}")
    assert "tagging.de.words: 'NUON' must have" in run("Haus", "-d", "deu-eng", "--config", str(config), status=2)
