"""What a unit says as it is written."""

import pytest
from support import enrich

from ding2tei.enrichment.model import terms


def right(line):
    return list(terms(enrich(line).sides[1]))


def usage(term):
    return [(label.text, label.type) for label in term.labels]


@pytest.mark.parametrize(
    ("unit", "headwords", "code"),
    [
        ("mayor /My./s", ["mayor"], "glued-abbreviation"),
        ("Cologne (city) Koln>", ["Cologne"], "stray-sign"),
        ("rehearse < >", ["rehearse"], "stray-sign"),
        ("rehearse < [mus.] >; drill", ["rehearse", "drill"], "stray-sign"),
        ("{adj}", [], "wordless-unit"),
        ("[med.] {pl}", [], "wordless-unit"),
        ("<>", [], "wordless-unit"),
        ("{adj}; huge", ["huge"], "wordless-unit"),
    ],
)
def test_markup_never_becomes_a_headword_in_silence(unit, headwords, code):
    line = enrich(f"Wort :: {unit}")
    assert [term.orth for term in terms(line.sides[1])] == headwords
    assert {diagnostic.code for diagnostic in line.diagnostics} == {code}


def test_a_line_of_nothing_but_tags_still_gives_an_entry():
    assert [term.orth for term in terms(enrich("{m} :: {n}").sides[0])] == ["{m} :: {n}"]


@pytest.mark.parametrize("label", ["hunters' parlance", "hunters’ parlance"])
def test_a_label_is_the_same_with_either_apostrophe(label):
    line = enrich(f"Löffel {{m}} :: ear [{label}]")
    assert usage(line.sides[1][0][0]) == [(label, "reg")]
    assert not line.diagnostics


@pytest.mark.parametrize(
    ("unit", "orth"), [("biro ®", "biro"), ("biro®", "biro"), ("biro ®s", "biros"), ("biro® pen", "biro pen")]
)
def test_a_trade_mark_is_a_label(unit, orth):
    (term,) = right(f"Kuli :: {unit}")
    assert (term.orth, usage(term)) == (orth, [("®", "acc")])


def test_usage_in_round_brackets_is_a_label_but_a_subject_is_a_gloss():
    old, both, subject = right("Wort :: wight (archaic); swain (formal, rare); credits (TV)")
    assert (usage(old), usage(both)) == ([("archaic", "time")], [("formal", "reg"), ("rare", "plev")])
    assert (usage(subject), subject.notes) == ([], ("TV",))


def test_n_is_neuter_only_on_the_german_side():
    ((german,),), ((english,),) = enrich("Kind {n} :: child {n}").sides
    assert (german.grammar.genders, english.grammar.genders, english.grammar.pos) == (("neut",), (), "n")


def test_past_forms_may_come_pair_by_pair():
    line = enrich("gedeihen {vi} :: to thrive {thrived; thrived / throve; thriven}")
    forms = [(it.features.tns, it.text) for it in line.sides[1][0][0].forms]
    assert forms == [("past", "thrived"), ("past", "throve"), ("pstp", "thrived"), ("pstp", "thriven")]
    assert line.diagnostics == ()
