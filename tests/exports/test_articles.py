import pytest
from lxml import etree
from support import SAMPLE, data_lines, enrich, settings

from ding2tei.exports.articles import articles
from ding2tei.exports.html import HtmlStyle
from ding2tei.exports.plain import PlainStyle
from ding2tei.exports.wording import RELATED_SHOWN

MARKERS = ("", "to "), ("to ", "")


def plain(line, own=0):
    sides = enrich(line).sides
    return articles(sides[own], sides[1 - own], PlainStyle(MARKERS[own]))


def pages(line, own=0):
    sides, style = enrich(line).sides, HtmlStyle(MARKERS[own], settings().dialects["de-en"].labels)
    return [etree.fromstring(f"<body>{text}</body>") for text in articles(sides[own], sides[1 - own], style)]


def test_a_plain_article():
    line = (
        "Haus {n} [arch.]; Heim {n} | Häuser {pl} | ein Haus bauen | Villa {f}"
        " :: house /ho./ (building) | houses | to build a house | villa"
    )
    assert next(iter(plain(line))) == (
        "Haus <noun, neuter> [arch.]\n"
        "  • house /ho./ (building)\n"
        "  Forms: Häuser (plural)\n"
        "  Examples:\n"
        "    ein Haus bauen\n"
        "      – to build a house\n"
        "  Synonyms: {Heim}\n"
        "  See also: {Villa}\n"
    )
    assert list(plain(line, 1))[1] == "houses <noun, plural>\n  • Häuser <pl>\n  Plural of: {house}\n"


def test_every_form_is_a_key_and_verbs_are_found_with_to():
    (keys,) = plain("andeuten :: to hint at sth. /h./ <hnit>", 1).values()
    words = {"hint at", "hint at sth.", "hint", "hnit"}
    assert set(keys) == {"h.", *words, *(f"to {word}" for word in words)}


def test_search_words_are_never_shown():
    line = "Rhythmus {m} <Rythmus>; Takt {m} :: rhythm <rythm>"
    shown = [*plain(line), *plain(line, 1), *(etree.tostring(page).decode() for page in pages(line) + pages(line, 1))]
    assert not any("ythm" in text.replace("hythm", "") for text in shown)


def test_labels_are_spelt_out_in_html():
    text = "".join(pages("Amsel {f} [Ös.] [ornith.] [unter Freunden] :: blackbird")[0].itertext())
    assert "Austria ornithology unter Freunden" in text


def test_many_related_words_fold_away_below_the_translation():
    words = " | ".join(f"Wort{n}" for n in range(40))
    first, *_, last = pages(f"{words} :: {words}")
    assert [child.tag for child in first] == ["h1", "ul", "details"]
    assert (len(first.findall(".//a")), len(last.findall(".//a"))) == (39, RELATED_SHOWN)


def test_text_stays_text_and_links_stay_relative():
    page = pages('a; javascript:x/"y"?#& (<script>) :: b < c')
    assert page[0].find(".//a").get("href") == "javascript%3Ax%2F%22y%22%3F%23%26"
    assert page[0].findtext(".//li") == "b < c"
    assert page[1].findtext(".//small") == "(<script>)"


@pytest.mark.parametrize("own", [0, 1])
def test_every_link_leads_to_a_key(own):
    for line in (line for line in data_lines(SAMPLE) if "~" not in line):
        keys = {key for found in plain(line, own).values() for key in found}
        assert {link.text for page in pages(line, own) for link in page.iter("a")} <= keys
