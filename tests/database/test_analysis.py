"""`inflect` and `analyse`, and the lexicon that must agree with them."""

import subprocess

import pytest
from database.small import NAMES, lexicon, rows
from support import program, run

from ding2tei.database.lexicon import lexc_tags


def analysed(ask, *args):
    return [tuple(line.split("\t")) for line in ask("analyse", *args).splitlines()]


def test_inflect_prints_the_table_and_what_is_attested(ask):
    assert ask("inflect", "Häusern") == (
        "== deu-eng: Haus (strong noun, neuter)\n"
        "              singular     plural\n"
        "  nominative  Haus         Häuser\n"
        "  genitive    Hauses       Häuser\n"
        "  dative      Haus, Hause  Häusern\n"
        "  accusative  Haus         Häuser\n"
        "\n"
        "  Attested: Haus, Häuser. The rest is generated.\n"
    )


def test_inflect_gives_each_homograph_its_table(ask):
    titles = [line for line in ask("inflect", "Kiefer").splitlines() if line.startswith("==")]
    assert sorted(titles) == ["== deu-eng: Kiefer (feminine noun)", "== deu-eng: Kiefer (strong noun, masculine)"]


def test_inflect_says_why_it_has_no_table(ask):
    assert "does not decide a paradigm" in ask("inflect", "umparken", status=1)
    assert "is not listed; did you mean Haus" in ask("inflect", "Hauss", status=1)


def test_a_form_has_each_of_its_lemmas(ask):
    assert analysed(ask, "aßen") == [("aßen", "essen", f"v past ind {person} pl", "deu-eng") for person in "13"]
    assert {("Kiefer", "n fem pl nom"), ("Kiefer", "n masc pl dat")} < {it[1:3] for it in analysed(ask, "Kiefern")}
    assert ("aß auf", "aufessen", "v past ind 3 sg", "deu-eng") in analysed(ask, "aß auf")
    assert ("ate", "eat", "v past 3 sg", "eng-deu") in analysed(ask, "ate")
    assert analysed(ask, "HÄUSERN") == [("Häusern", "Haus", "n neut pl dat", "deu-eng")]


def test_words_come_from_standard_input_too(lexical_out):
    done = run("analyse", "-", "--out", lexical_out, stdin="Häusern\n\nXyzzy\n")
    assert (done.returncode, done.stdout) == (1, "Häusern\tHaus\tn neut pl dat\tdeu-eng\n")
    assert "'Xyzzy' is no known form" in done.stderr


@pytest.mark.parametrize(
    ("word", "lemma", "parts"),
    [
        ("Haustür", "Haustür", "Haus + Tür"),
        ("Haustürschlüsseln", "Haustürschlüssel", "Haus + Tür + Schlüssel"),
        ("Arbeitstische", "Arbeitstisch", "Arbeit + -s- + Tisch"),
        ("Katzenhäusern", "Katzenhaus", "Katze + -n- + Haus"),
        ("Jahresring", "Jahresring", "Jahr + -es- + Ring"),
        ("Kindergarten", "Kindergarten", "Kind + -er- + Garten"),
        ("Eierbecher", "Eierbecher", "Ei + -er- + Becher"),
        ("Bücherkorb", "Bücherkorb", "Buch + Korb"),
        ("Schulbuch", "Schulbuch", "Schule + Buch"),
        ("Waschkessel", "Waschkessel", "waschen + Kessel"),
        ("Kleinstadt", "Kleinstadt", "klein + Stadt"),
        ("steinharten", "steinhart", "Stein + hart"),
        ("Auto-Schlüssel", "Auto-Schlüssel", "Auto + Schlüssel"),
    ],
)
def test_a_compound_is_split_into_listed_words(ask, word, lemma, parts):
    assert {(it[1], it[4]) for it in analysed(ask, word)} == {(lemma, parts)}


@pytest.mark.parametrize("word", ["Hausxyz", "Xyzhaus", "Hausxtür", "Haus-", "Haus" * 40, "doorkey"])
def test_what_is_no_compound_is_not_split(ask, word):
    assert "no compound of known words" in ask("analyse", word, status=1)


@pytest.mark.parametrize("name", NAMES)
def test_the_lexicon_is_the_tables_and_every_form_analyses_back(ask, lexical_out, name):
    listed = lexicon(lexical_out, name)
    assert len(listed) == len(set(listed)) > 800
    cells = rows(lexical_out, "SELECT * FROM inflection", name=name)
    assert {(form, lemma, " ".join(filter(None, rest))) for form, lemma, *rest in cells} == set(listed)
    forms = sorted({form for form, _, _ in listed if form[0] != "-"})  # which would read as an option
    assert {it[:3] for it in analysed(ask, "-d", name, *forms)} == {it for it in listed if it[0][0] != "-"}


@pytest.mark.parametrize("name", NAMES)
def test_foma_compiles_the_lexc_and_agrees(lexical_out, name):
    source = lexical_out / name / "build" / "lexicon" / f"{name}.lexc"
    script = ["-e", f"read lexc {source}", "-e", "save stack lexicon.bin", "-s"]
    done = subprocess.run([program("foma"), *script], capture_output=True, encoding="utf-8", timeout=120, check=True)
    assert "error" not in (done.stdout + done.stderr).lower()
    expected = {(form, lemma + "".join(lexc_tags(features))) for form, lemma, features in lexicon(lexical_out, name)}
    assert f" {len(expected)} paths" in done.stdout  # so it accepts nothing else
    forms = "".join(f"{form}\n" for form in {form for form, _ in expected})
    found = subprocess.run(
        [program("flookup"), "lexicon.bin"], input=forms, capture_output=True, encoding="utf-8", timeout=120
    )
    assert {tuple(line.split("\t")) for line in found.stdout.split("\n") if line} == expected
