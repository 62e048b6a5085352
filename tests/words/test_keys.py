"""A word is found as it is printed or typed."""

import pytest
from wordkit import articles

LINES = [
    "die Polizei {f} :: the police",
    "Straße {f} :: street",
    "Tür {f} :: door",
    "dass {conj} :: that",
    "Masse {f} :: mass",
    "Maß {n} | Maße {pl} :: measure | measures",
    "Café {n} :: café",
    "Achtung! :: Look out!",
    "Ist es kalt? :: Is it cold?",
    "Katzenauge {n} :: cat’s eye",
    "… oder so :: … or so",
    "Sil\N{SOFT HYPHEN}be {f} :: syllable",
    "weder Fisch noch Fleisch sein :: to be neither fish nor fowl",
    "weder noch :: neither nor",
    "von {prp; +Dat.} :: of; from",
    "der {art} :: the",
    "sein {pron} :: his",
    "sein {vi} :: to be",
    "sie {pron} :: they",
    "tun {vt} :: to do {did; done}",
    "nicht {adv} :: not",
    "denken {vi} | denkend | gedacht :: to think {thought; thought} | thinking | thought",
    "Hamster {m} :: hamster",
    "sich auf jdn. verlassen {vr} :: to rely on sb.",
]
GERMAN, ENGLISH = articles(LINES), articles(LINES, 1)


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        ("Strasse", "Straße"),
        ("Tuer", "Tür"),
        ("daß", "dass"),
        ("Cafe", "Café"),
        ("Achtung", "Achtung!"),
        ("Ist es kalt", "Ist es kalt?"),
        ("oder so", "… oder so"),
    ],
)
def test_german_as_typed(typed, word):
    assert GERMAN[typed].gist == GERMAN[word].gist != []


def test_english_as_typed():
    assert ENGLISH["cat's eye"] is ENGLISH["cat’s eye"] and ENGLISH["to think"] is ENGLISH["think"]
    assert ENGLISH["don’t"] is ENGLISH["don't"] and GERMAN["Silbe"].gist == ["syllable"]


def test_each_reading_of_a_verb_is_found_with_its_marker():
    assert {"to hire a car", "to rent a car"} <= set(articles(["ein Auto mieten :: to hire / rent a car"], 1))


def test_a_doubled_marker_still_gives_a_link_that_is_a_key():
    found = articles(["füttern {vt} :: to nourish; to to feed"], 1)
    assert found["nourish"].homographs[0].senses[0].synonyms[0] in found


def test_a_real_word_outranks_a_way_of_typing_and_offers_the_other():
    assert (GERMAN["Masse"].gist, GERMAN["Masse"].see) == (["mass"], ["Maße"])


def test_a_word_without_its_article():
    assert (GERMAN["Polizei"].gist, ENGLISH["police"].gist) == (["police"], ["Polizei"])


def test_closed_classes_are_in_every_build():
    assert [it.lemma for it in GERMAN["vom"].form_of] == ["von", "der"]
    assert (GERMAN["seinen"].gist, GERMAN["bin"].gist, ENGLISH["them"].gist) == (["his"], ["to be"], ["sie"])
    assert [it.lemma for it in ENGLISH["isn't"].form_of] == ["be", "not"]


def test_generated_forms_need_inflections():
    german, english = (articles(LINES, own, inflections=True) for own in (0, 1))
    assert not {"dachte", "denkt"} & set(GERMAN) and "hamsters" not in ENGLISH
    assert german["dachte"].gist == german["denkt"].gist == ["to think"]
    assert [english[it].form_of[0].lemma for it in ("hamsters", "relied")] == ["hamster", "rely"]


def test_a_word_that_is_only_inside_phrases_lists_them_shortest_first():
    assert [it.text for it in GERMAN["weder"].phrases] == ["weder noch", "weder Fisch noch Fleisch sein"]
    assert GERMAN["weder"].phrases[0].translations == "neither nor"
    assert not GERMAN["sein"].phrases and "ist" in GERMAN and "Ist" not in GERMAN


def test_a_variant_that_differs_only_in_signs_is_a_key_of_its_headword():
    found = articles(["E-Mail {f} <Email> :: e-mail"])
    assert found["Email"] is found["E-Mail"]
    found = articles(["E-Mail {f} <Email> :: e-mail", "Email {n} :: enamel"])
    assert found["Email"].gist == ["enamel", "e-mail"]


def test_either_apostrophe_is_the_same_word():
    found = articles([*LINES, "Verbot {n} :: don’t", "Uhr :: o'clock", "volle Stunde :: o’clock"], 1)
    assert found["don't"] is found["don’t"] and found["don't"].homographs and found["don't"].form_of
    assert found["o'clock"] is found["o’clock"] and len(found["o'clock"].gist) == 2


def test_an_exclamation_does_not_hide_the_word_that_opens_a_sentence():
    found = articles(["nehmen {vt} :: to take", "Seil ein! :: Take!"], 1)
    assert "Take" not in found and found["take"].see == ["Take!"]


def test_an_abbreviation_opens_with_its_own_sense_and_then_shows_its_twin():
    found = articles(["Weg {m} :: way", "Wohnungseigentumsgesetz {n} /WEG/ :: Home Ownership Act"])
    assert (found["WEG"].gist, found["WEG"].form_first) == (["Home Ownership Act"], False)
    assert [(it.lemma, it.gist[0].text) for it in found["WEG"].form_of] == [("Weg", "way")]
