"""What all text for a terminal shares: names of features, and columns."""

import re
from collections.abc import Iterator, Sequence

_WORDS = {
    "n": "noun", "v": "verb", "adj": "adjective", "adv": "adverb", "prep": "preposition", "conj": "conjunction",
    "art": "article", "pron": "pronoun", "num": "numeral", "int": "interjection", "ptcl": "particle",
    "pn": "proper noun", "det": "determiner", "postp": "postposition", "abbr": "abbreviation",
    "masc": "masculine", "fem": "feminine", "neut": "neuter", "sg": "singular", "pl": "plural",
    "nom": "nominative", "gen": "genitive", "dat": "dative", "acc": "accusative",
    "trans": "transitive", "intr": "intransitive", "refl": "reflexive", "pers": "personal",
    "inter": "interrogative", "rel": "relative", "inf": "infinitive", "pres": "present", "ind": "indicative",
    "subj": "subjunctive", "imp": "imperative", "prsp": "present participle", "pstp": "past participle",
    "pos": "positive", "comp": "comparative", "sup": "superlative", "pred": "predicative", "attr": "attributive",
    "1": "1st", "2": "2nd", "3": "3rd",
}  # fmt: skip
# A longer cell pushes the rest of its own row along, and widens no other.
_CELL = 40
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


def in_words(features: str) -> str:
    return " ".join(_WORDS.get(tag, tag) for tag in features.split())


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    widths = [max((len(it) for it in column if len(it) <= _CELL), default=0) for column in zip(*rows, strict=True)]
    return (indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def printable(line: str) -> str:
    """A source's text must not steer the terminal."""
    return _CONTROL.sub("\ufffd", line)
