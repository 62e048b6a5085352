"""Any text at all gives valid TEI, and loses no word."""

import random

import pytest
from support import SAMPLE, data_lines, enrich, tei
from wordcheck import dropped_words

from ding2tei.resources import OWN_SCHEMA
from ding2tei.source.text import tidy
from ding2tei.tei.validate import Validator

PIECES = [
    *"()[]{}<>‹›/|;~,.-…!&\"'\x01\x96\u2003\u3000",
    "::",
    " :: ",
    " : ",
    "<>",
    "⇆",
    " ",
    " ",
    " ",
    " / ",
    "to ",
    "etw. ",
]
PIECES += [
    " sth.",
    "sich ",
    "{f}",
    "{pl}",
    "{vt}",
    "{a; b}",
    "[Br.]",
    "[med.]",
    "er/sie ",
    "Haus",
    "und",
    "(s)",
    "auf ",
    " SEE: ",
    " /ketâb/",
    "کتاب",
    "[[",
    "]]",
    ", ",
    "{proverb}",
    "\u200f",
]
# Lines that once broke something.
FINDINGS = [
    "put through (<> a deal) :: (<>)",
    "jds. \x01Lieblingslied :: to \x96play",
    "Hafen :: Harbour [Br.] /.] / harbor _ | Harbour / .",
    "lernen :: to learn {learned; learnt [\x01Br.]}",
]


def mutations(seed, count):
    chance, lines = random.Random(seed), data_lines(SAMPLE)[:85]
    for _ in range(count):
        text = chance.choice(lines) if chance.random() < 0.7 else ""
        for _ in range(chance.randint(1, 8)):
            at = chance.randint(0, len(text))
            text = text[:at] + chance.choice(PIECES) + text[at + chance.choice((0, 0, 1, 5)) :]
        if text := tidy(text).strip(" "):
            yield text


def assert_sound(text, dialect, validator):
    directions = tei(text, dialect)
    assert any(directions), text
    for entries in directions:
        assert not validator.check([entries.encode()]).faults, text


@pytest.mark.parametrize("dialect", ["de-en", "es-de", "wiktionary.en-fa"])
def test_damaged_lines_give_valid_tei(dialect):
    validator = Validator([OWN_SCHEMA])
    for text in [*FINDINGS, *mutations(1, 3000)]:
        assert_sound(text, dialect, validator)


def test_damaged_lines_keep_their_words_or_say_why():
    for text in mutations(2, 3000):
        assert not dropped_words(enrich(text), tei(text)), text
