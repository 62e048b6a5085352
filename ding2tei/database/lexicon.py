"""A database's inflection tables as a full-form lexicon: TSV, and LexC for foma."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from operator import itemgetter

from ding2tei.database.reader import Database, features

_SPECIAL = re.compile(r"[\W0_]")
_KEYWORD = re.compile("^(?=LEXICON|Lexicon|END|Definitions|Multichar_Symbols)")
_LEXEMES = "SELECT word, pos, gender, stem, paradigm FROM lexeme ORDER BY word, position"


def _cells(database: Database, paradigm: int) -> list[list[str]]:
    cells: list[list[str]] = json.loads(next(database.rows("SELECT cells FROM paradigm WHERE id = ?", [paradigm]))[0])
    return cells


def tsv(database: Database) -> Iterator[str]:
    """A row for each form, lemma and set of features, in the order of the lemmas."""

    @lru_cache(maxsize=1024)
    def endings(pos: str, gender: str, paradigm: int) -> list[tuple[str, str]]:
        return [(end, features(pos, gender, column, row)) for column, row, end in _cells(database, paradigm)]

    yield "form\tlemma\tfeatures\n"
    for word, lexemes in groupby(database.rows(_LEXEMES), itemgetter(0)):
        rows = [
            f"{stem}{end}\t{word}\t{tags}\n"
            for _, pos, gender, stem, paradigm in lexemes
            for end, tags in endings(pos, gender, paradigm)
        ]
        yield "".join(dict.fromkeys(rows))


def lexc_tags(text: str) -> list[str]:
    """`n neut pl dat` is `+N+Neut+Pl+Dat`."""
    return [f"+{tag.capitalize()}" for tag in text.split()]


def lexc(database: Database) -> Iterator[str]:
    """Each stem goes on to a class, which has the rest of the lemma and the tags above, and the endings below."""
    classes: dict[tuple[str, str, str, int], int] = {}
    for word, pos, gender, stem, paradigm in database.rows(_LEXEMES):
        classes.setdefault((word[len(stem) :], pos, gender, paradigm), len(classes) + 1)
    tags = {tag for _, pos, gender, _ in classes for tag in (pos, gender)}
    for (cells,) in database.rows("SELECT cells FROM paradigm"):
        tags.update(text for cell in json.loads(cells) for text in cell[:2])
    meta = database.meta
    for text in filter(None, [f"{meta['title']} {meta['edition']}: full forms", meta["copyright"], *meta["licences"]]):
        yield f"! {text}\n"
    if symbols := sorted(set(lexc_tags(" ".join(tags)))):
        yield f"\nMultichar_Symbols\n{' '.join(symbols)}\n"
    yield "\nLEXICON Root\n"
    for word, pos, gender, stem, paradigm in database.rows(_LEXEMES):
        yield f"{_escaped(stem)} Class{classes[word[len(stem) :], pos, gender, paradigm]} ;\n"
    for (rest, pos, gender, paradigm), number in classes.items():
        yield f"\nLEXICON Class{number}\n"
        for column, row, end in _cells(database, paradigm):
            above = _escaped(rest) * bool(rest) + "".join(lexc_tags(features(pos, gender, column, row)))
            yield f"{above or 0}:{_escaped(end)} # ;\n"


def _escaped(text: str) -> str:
    return _KEYWORD.sub("%", _SPECIAL.sub(r"%\g<0>", text)) or "0"
