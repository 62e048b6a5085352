"""The articles of a few lines, made in memory; and whether articles say all that the TEI does."""

from functools import cache
from itertools import groupby

import msgspec
from lxml import etree
from support import enrich, settings

from ding2tei.cache.pack import line_key
from ding2tei.exports import dictd, stardict
from ding2tei.exports.html import HtmlLayout
from ding2tei.exports.plain import PlainLayout
from ding2tei.words.articles import Joiner
from ding2tei.words.gather import Gatherer
from ding2tei.words.mentions import Mentioner
from ding2tei.words.notices import Notifier
from ding2tei.words.rules import Rules

MARKERS = ("", "to "), ("to ", "")
TEI = "{http://www.tei-c.org/ns/1.0}"


@cache
def _tools(direction, inflections):
    rules = Rules.of(msgspec.structs.replace(settings(), inflections=inflections), "de-en")[direction]
    gatherer = Gatherer(rules)
    return Mentioner(rules.speller(), rules.spelling.commonest), gatherer, Notifier(rules, gatherer), Joiner(rules)


def _by_family(records):
    return {key: list(group) for key, group in groupby(sorted(records), lambda it: it.partition(b"\0")[0])}


def articles(lines, direction=0, *, inflections=False):
    """Each article under each of its keys."""
    mentioner, gatherer, notifier, joiner = _tools(direction, inflections)
    records = []
    for line in lines:
        sides = enrich(line).sides
        records += mentioner.records(sides[direction], sides[1 - direction], line_key(line))
    gathered = {key: gatherer.family(key, own) for key, own in _by_family(records).items()}
    told = _by_family(notice for it in gathered.values() for notice in notifier.notices(it))
    found = {}
    for key in sorted(gathered.keys() | told.keys()):
        for it in joiner.articles(key, gathered[key].words if key in gathered else [], told.get(key, [])):
            for spelling in (it.spelling, *it.aliases):
                assert found.setdefault(spelling, it) is it, f"two articles have the key {spelling}"
    return found


def plain(article, direction=0):
    return PlainLayout(MARKERS[direction], dictd.normalise).article(article)


def page(article, direction=0, address=stardict.address):
    layout = HtmlLayout(MARKERS[direction], settings().dialects["de-en"].labels, address)
    return etree.fromstring(f"<body>{layout.article(article)}</body>")


def senses(article):
    return [[term.text for term in sense.translations] for it in article.homographs for sense in it.senses]


def tei_facts(path):
    """For each entry its keys, the headword first, and its translations, labels, glosses and examples."""
    for _, entry in etree.iterparse(str(path), tag=f"{TEI}entry"):
        keys = [it.text for it in entry.find(f"{TEI}form").iter(f"{TEI}orth")]
        yield keys, [it.text for it in entry.iter(f"{TEI}quote", f"{TEI}usg", f"{TEI}note")]
        entry.clear()
        while entry.getprevious() is not None:
            del entry.getparent()[0]
