"""The everyday sense comes first, by evidence in the source alone."""

import pytest
from support import run, write_source
from wordkit import articles, senses

DOG = [
    "Bandhaken {m} [techn.] :: dog",
    "Hund {m} | Hunde {pl} | den Hund ausführen | ein bissiger Hund :: dog | dogs | to walk the dog | a vicious dog",
    "Klaue {f}; Knagge {f} [techn.] :: catch; dog",
]


def test_the_sense_that_the_source_dwells_on_comes_first():
    dog = articles(DOG, 1)["dog"]
    assert (dog.gist[0], senses(dog)[0]) == ("Hund", ["Hund"])


@pytest.mark.parametrize(("common", "rare"), [("train", "move"), ("move", "train")])
def test_phrases_elsewhere_in_the_file_decide_between_equal_senses(common, rare):
    phrases = [f"der {word} Zug :: the {word} {common}" for word in ("erste", "letzte", "nächste")]
    assert articles([f"Zug {{m}} :: {rare}", f"Zug {{m}} :: {common}", *phrases])["Zug"].gist == [common, rare]


@pytest.mark.parametrize("label", ["[veraltet]", "[Ös.]", "[ugs.]"])
def test_a_marked_sense_follows_a_plain_one(label):
    assert senses(articles([f"Wort {{n}} {label} :: aaa", "Wort {n} :: zzz"])["Wort"]) == [["zzz"], ["aaa"]]


def test_the_gist_has_at_most_five_translations_from_all_homographs():
    gist = articles(["Licht {n} :: light", "leicht; hell; locker; zart; sanft; mild {adj} :: light"], 1)["light"].gist
    assert len(gist) == 5 and {"Licht", "leicht"} <= set(gist)


def test_a_form_is_ranked_beside_the_senses_of_its_spelling():
    see = "sehen {vt} | gut sehen | etw. kommen sehen :: to see {saw; seen} | to see well | to see sth. coming"
    rare = articles([see, "Sinnspruch {m} [veraltet] :: maxim; saw"], 1)["saw"]
    assert rare.form_first and rare.gist == ["sehen", "Sinnspruch"]
    tool = articles([see, "Säge {f} :: saw", *(f"die {n}. Säge :: saw no. {n}" for n in range(30))], 1)["saw"]
    assert not tool.form_first and tool.gist == ["Säge", "sehen"]


def test_a_capital_shows_the_small_word_which_only_links_back():
    found = articles(["Weg {m} :: way", "weg {adv} :: away"])
    assert set(found["Weg"].gist) == {"way", "away"}
    assert (found["weg"].gist, found["weg"].see) == (["away"], ["Weg"])


def test_explain_gives_each_sense_its_lines_and_its_sum(tmp_path):
    write_source(tmp_path / "in.txt", DOG)
    said = run("explain", "dog", "--source", "in.txt").stdout
    assert said.index("1. line 7: Hund") < said.index("line 6: Bandhaken")
    assert "examples +" in said and "eng-deu" in said and "deu-eng" not in said
    missing = run("explain", "--word", "cat", "--source", "in.txt")
    assert missing.returncode == 2 and "no line has the word 'cat'" in missing.stderr


def test_an_unknown_weight_is_named(tmp_path):
    (tmp_path / "ding2tei.yaml").write_text("ranking: {weights: {exampels: 1}}")
    done = run("build", "--source", write_source(tmp_path / "in.txt", DOG))
    assert done.returncode == 2 and "no evidence 'exampels'" in done.stderr and "examples" in done.stderr
