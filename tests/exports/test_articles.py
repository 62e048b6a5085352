"""What an article says, in plain text and in HTML."""

import re

import pytest
from lxml import etree
from support import SAMPLE, data_lines, settings
from wordkit import articles, page, plain, tei_facts

from ding2tei.exports import slob, stardict
from ding2tei.exports.dictd import normalise
from ding2tei.exports.layout import FOLDED
from ding2tei.exports.plain import WIDTH
from ding2tei.pipeline import Source

HOUSE = [
    "Haus {n}; Heim {n} | Häuser {pl} | ein Haus bauen | Villa {f} :: house /ho./ | houses | to build a house | villa",
    "Haus {n} (Geschlecht) :: dynasty",
]


def text_of(element):
    return "".join(element.itertext())


def test_a_plain_article():
    found = articles(HOUSE)
    assert plain(found["Haus"]) == (
        "Haus <noun, neuter>; plural Häuser\n"
        "  house · dynasty\n"
        "  1. house /ho./\n"
        "       ein Haus bauen – to build a house\n"
        "       syn. {Heim}\n"
        "  2. (Geschlecht) dynasty\n"
        "  Related: {Villa}\n"
    )
    assert plain(found["Häuser"]) == "Häuser plural of {Haus}\n  house · dynasty\n   • houses <pl>\n"


def test_html_marks_each_translation_and_nothing_else():
    body = page(articles(["Hund {m} [zool.] :: dog", "Köter {m} [ugs.] (Mischling) :: dog"], 1)["dog"], 1)
    marked = body.findall(".//*[@class='t']")
    assert [(it.text, len(it), list(it.attrib)) for it in marked] == [
        (it, 0, ["class"]) for it in ["Hund", "Köter"] * 2
    ]
    assert [text_of(it) for it in body.findall("ol/li")] == ["[zoology] Hund m", "Köter m [colloquial] (Mischling)"]


def test_one_short_sense_needs_no_gist():
    assert plain(articles(["Amsel {f} :: blackbird"])["Amsel"]) == "Amsel <noun, feminine>\n   • blackbird\n"


def test_a_form_opens_with_what_it_is_then_the_gist_of_that_class():
    lines = ["Buch {n} | Bücher {pl} | ein gutes Buch :: book | books | a good book", "buchen {vt} :: to book"]
    first, gist, other = plain(articles(lines, 1, inflections=True)["books"], 1).split("\n")[:3]
    assert (first, gist) == ("books plural of {book}", "  Buch · buchen")
    assert other == "  3rd person singular present of book: buchen"


def test_search_words_are_never_shown():
    line = "Rhythmus {m} <Rythmus>; Takt {m} :: rhythm <rythm>"
    for own, hidden in enumerate(["Rythmus", "rythm"]):
        found = articles([line], own)
        assert hidden in found
        assert not any(hidden in plain(it, own) + text_of(page(it, own)) for it in found.values())


def test_labels_are_spelt_out_in_html():
    text = text_of(page(articles(["Amsel {f} [Ös.] [ornith.] [unter Freunden] :: blackbird"])["Amsel"]))
    assert "[Austria] [ornithology] [unter Freunden]" in text


def test_long_lists_come_last_and_are_folded():
    groups = [f"Wort{n}" for n in range(40)] + [f"das Wort0 sagen {n}" for n in range(3 * FOLDED)]
    body = page(articles([f"{' | '.join(groups)} :: {' | '.join(groups)}", "Wort0 [ugs.] :: other"])["Wort0"])
    assert [child.tag for child in body] == ["div", "div", "ol", "details", "details"]
    assert (len(body.findall(".//em")), len(body.findall(".//a"))) == (3 * FOLDED, 39)


def test_text_stays_text_and_links_stay_relative():
    found = articles(['a; javascript:x/"y"?#& (<script>) :: b < c'])
    assert page(found["a"], address=slob.address).find(".//a").get("href") == "javascript%3Ax%2F%22y%22%3F%23%26"
    assert page(found["a"]).findtext(".//span") == "b < c"
    assert "(<script>)" in text_of(page(found['javascript:x/"y"?#&']))


def test_right_to_left_text_keeps_its_direction():
    body = page(articles(["Buch :: کتاب (جلد); 2 ספרים; book"])["Buch"])
    assert [it.text for it in body.findall(".//*[@dir='rtl']")] == ["کتاب", "جلد", "2 ספרים"]


def test_in_dict_only_links_have_braces_and_none_is_broken():
    related = " | ".join(f"ein langer Ausdruck Nummer {n}" for n in range(90))
    text = plain(articles([f"Test {{m}} (mit {{x}}) | {related} :: {'x' * 3000} | {related}"])["Test"])
    assert re.findall(r"\{([^{}]*)\}", text) == related.split(" | ") and text.count("x") == 3001
    assert max(len(line) for line in text.split("\n") if "xx" not in line) <= WIDTH
    assert max(map(len, text.split("\n"))) < 256


def test_a_reference_links_only_to_a_word_that_exists():
    found = articles(["einfädeln {vt} ~durchfädeln ~Nadel :: to thread", "Nadel {f} :: needle"])
    assert "see durchfädeln, {Nadel}" in plain(found["einfädeln"])


@pytest.mark.parametrize(
    ("key", "address"),
    [
        ("D'Agostino-Test", "bword://D&apos;Agostino-Test"),
        ("Is it cold?", "bword://Is it cold"),
        ("haltbar bis:", "bword://haltbar bis"),
        ("a?b", None),
        ("1:1", None),
    ],
)
def test_stardict_links_are_written_as_goldendict_reads_them(key, address):
    assert (stardict.address(key) or [None, None])[1] == address


@pytest.mark.parametrize("own", [0, 1])
def test_every_link_leads_to_another_article_and_stands_once(own):
    found = articles(data_lines(SAMPLE), own, inflections=True)
    folded = {normalise(key) for key in found}
    for it in found.values():
        targets = [link.get("href").removeprefix("bword://") for link in page(it, own).iter("a")]
        assert all(found[key] is not it for key in targets) and len(set(targets)) == len(targets)
        assert set(map(normalise, re.findall(r"\{(.*?)\}", plain(it, own)))) <= folded - {normalise(it.spelling)}


@pytest.mark.parametrize(("own", "name"), [(0, "deu-eng"), (1, "eng-deu")])
def test_an_article_says_all_that_the_tei_says_of_its_headword(sample_out, own, name):
    source = Source.open(SAMPLE, settings())
    found = articles({text for _, text in source.fixer().lines(source.text)}, own)
    for keys, facts in tei_facts(sample_out / name / f"{name}.tei"):
        body = page(found[keys[0]], own)
        said = text_of(body) + etree.tostring(body, encoding="unicode")
        assert [fact for fact in facts if fact not in said] == [], keys[0]
        assert set(keys) <= set(found)
