"""From lines to word, homograph and sense."""

import random

from support import SAMPLE, data_lines
from wordkit import articles, senses


def kinds(article):
    return [(it.pos, *it.genders) for it in article.homographs]


def test_a_spelling_is_a_word_and_a_class_with_its_gender_a_homograph():
    found = articles(["See {m} :: lake", "See {f} :: sea", "Essen {n} :: meal", "essen {vt} :: to eat"])
    assert sorted(kinds(found["See"])) == [("n", "fem"), ("n", "masc")]
    assert (senses(found["Essen"]), senses(found["essen"])) == ([["meal"]], [["eat"]])


def test_senses_that_agree_and_overlap_are_one_and_lose_nothing():
    lines = ["Weg {m}; Pfad {m} :: way; path", "Weg {m} | ein langer Weg :: path; lane | a long way", "Weg {m} :: lane"]
    ((sense,),) = (it.senses for it in articles(lines)["Weg"].homographs)
    assert sorted(term.text for term in sense.translations) == ["lane", "path", "way"]
    assert (sense.synonyms, [it.term.text for it in sense.examples]) == (("Pfad",), ["ein langer Weg"])
    assert sorted(sense.units) == [0, 1, 2]


def test_a_label_a_gloss_or_no_overlap_keeps_senses_apart():
    lines = ["Weg {m} :: way", "Weg {m} [ugs.] :: way", "Weg {m} (Methode) :: way", "Weg {m} :: errand"]
    assert len(senses(articles(lines)["Weg"])) == 4


def test_a_sense_with_no_class_joins_by_translation_or_shape_or_stands_last():
    found = articles(
        ["hell {adj} :: bright", "hell :: bright; light", "hell :: very", "Tor {n} :: gate", "Tor :: goal"]
    )
    assert kinds(found["hell"]) == [("adj",), ("",)]
    assert senses(found["hell"])[-1] == ["very"]
    assert kinds(found["Tor"]) == [("n", "neut")]


def test_shared_forms_stand_once_and_forms_that_differ_stay_with_their_senses():
    lines = ["Haus {n} | Häuser {pl} :: house | houses", "Haus {n} [astron.] :: sign"]
    lines += ["Bank {f} | Bänke {pl} :: bench | benches", "Bank {f} [fin.] | Banken {pl} :: bank | banks"]
    found = articles(lines)
    (house,), (bank,) = found["Haus"].homographs, found["Bank"].homographs
    assert [form.text for form in house.forms] == ["Häuser"] and not any(it.term.forms for it in house.senses)
    plurals = {it.translations[0].text: it.term.forms[0].text for it in bank.senses}
    assert (bank.forms, plurals) == ((), {"bench": "Bänke", "bank": "Banken"})
    assert (found["Bänke"].gist, found["Banken"].gist) == (["bench"], ["bank"])


def test_a_lone_slip_is_no_form_of_the_word():
    lines = [f"Einhorn {{n}} ({n}) | Einhörner {{pl}} :: unicorn | unicorns" for n in "ab"]
    found = articles([*lines, "Einhorn {n} [astron.] | Einhorne {pl} :: Monoceros | Monoceroses"], inflections=True)
    assert [form.text for form in found["Einhorn"].homographs[0].forms] == ["Einhörner"]
    assert "Einhörnern" in found and "Einhornen" not in found
    assert found["Einhorne"].gist[0] == "unicorn"


def test_a_listed_form_is_no_sense_and_keeps_its_translations():
    houses = articles(["Haus {n} | Häuser {pl} :: house | houses"])["Häuser"]
    ((lemma, features, own),) = [(it.lemma, it.features, it.senses) for it in houses.form_of]
    assert (houses.homographs, houses.form_first, houses.gist) == ((), True, ["house"])
    assert (lemma, features, own[0].translations[0].text) == ("Haus", ("pl",), "houses")


def test_the_order_of_the_lines_changes_nothing():
    lines = data_lines(SAMPLE)
    for direction in (0, 1):
        shuffled = random.Random(direction).sample(lines, len(lines))
        assert articles(lines, direction, inflections=True) == articles(shuffled, direction, inflections=True)
