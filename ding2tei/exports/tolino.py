"""QuickDic 6, which Tolino reads, through PyGlossary.

The format is described in rdoeffinger/Dictionary, in dictionary-format-v6.txt, and the search in its Index.java.
"""

from datetime import UTC, datetime
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from pyglossary.plugins.quickdic6.quickdic import QuickDic
from pyglossary.plugins.quickdic6.writer import Writer

from ding2tei.exports.ereaders import Card, credit
from ding2tei.tei.about import About

# QuickDic's usual rules also drop accents or blanks, and then `schon` may open `schön`. Typed spellings are keys.
# A device sorts with an older ICU than ours, and would miss words with the letters whose place has changed since.
_NORMALISER = ":: Lower ; 'ß' > 'ss' ; '’' > '' ;"


class _IndexEntry(NamedTuple):
    token: str
    first_row: int
    rows: int
    normalised: str
    articles: list[int]


def write(cards: list[Card], about: About, path: Path) -> None:
    """PyGlossary's `Writer` would take the time from the clock, so its dictionary is filled here."""
    articles = [(0, card.keys[0], card.html) for card in cards]
    created = datetime.fromisoformat(about.date).replace(tzinfo=UTC)
    dictionary = QuickDic(credit(about), [(about.source, len(cards))], [], [], articles, created=created)
    own, facing = (code.upper() for code in about.codes)
    synonyms = {card.keys[0]: card.keys[1:] for card in cards if len(card.keys) > 1}
    dictionary.add_index(own, f"{own}->{facing}", own, _NORMALISER, synonyms)
    *_, entries, _, _ = dictionary.indices[0]
    _join_twins(entries)
    Writer.write_quickdic(dictionary, str(path))


def _join_twins(entries: list[_IndexEntry]) -> None:
    """A search stops at the first of `essen` and `Essen`, or `Masse` and `Maße`, so each gets both articles."""
    at = 0
    for _, same in groupby(map(_IndexEntry._make, entries), lambda it: it.normalised or it.token):
        twins = list(same)
        if len(twins) > 1:
            for place, it in enumerate(sorted(twins, key=lambda it: (it.token.lower(), it.token.swapcase()))):
                ranked = sorted((x.token.lower() != it.token.lower(), number) for x in twins for number in x.articles)
                articles = list(dict.fromkeys(number for _, number in ranked))
                entries[at + place] = it._replace(first_row=twins[place].first_row, articles=articles)
        at += len(twins)
