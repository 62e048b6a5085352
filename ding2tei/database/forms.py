"""From a form to the words that have it, quickly enough for running text."""

from functools import lru_cache
from typing import Any

import msgspec

from ding2tei.database.layout import search_key
from ding2tei.database.reader import Database
from ding2tei.morphology.compounds import Member
from ding2tei.morphology.model import Cell

_KEPT = 1 << 14
_decode_cells = msgspec.json.Decoder(list[Cell]).decode
_LEXEMES = """SELECT word, pos, gender, stem, paradigm, {} FROM search CROSS JOIN lexeme USING (word)
              WHERE key = ? {}"""
_SINCE_VERSION_2 = "score, senses, gist", "AND via = ''"
_VERSION_1 = "0, (SELECT count(*) FROM node WHERE node.word = lexeme.word AND sense > 0), ''", ""


class Gist(msgspec.Struct, frozen=True, gc=False):
    """A homograph's likeliest translation. Scores can be compared across words."""

    pos: str = ""
    score: float = 0
    senses: int = 0
    translation: str = ""


class Match(msgspec.Struct, frozen=True, gc=False):
    """A form of a lemma, with the features of each cell that it fills in one table."""

    form: str
    lemma: str
    pos: str
    gender: str
    paradigm: str
    cells: tuple[str, ...]
    gist: Gist = Gist()


class FormIndex:
    def __init__(self, database: Database) -> None:
        self._rows = database.rows
        self._sql = _LEXEMES.format(*(_SINCE_VERSION_2 if database.version > 1 else _VERSION_1))
        self.compounds: dict[str, Any] = database.meta["compounds"]
        self._of_key = lru_cache(maxsize=_KEPT)(self._read_matches)
        self._endings = lru_cache(maxsize=_KEPT)(self._read_endings)
        self._paradigm = lru_cache(maxsize=_KEPT // 8)(self._read_paradigm)

    def matches(self, form: str) -> list[Match]:
        """Whatever the capitals and accents."""
        return self._of_key(search_key(form))

    def gist(self, lemma: str, pos: str) -> Gist | None:
        """Of the best homograph in this word class, or else of the best of all."""
        gists = [it.gist for it in self.matches(lemma) if it.lemma == lemma]
        return max(gists, key=lambda it: (it.pos == pos, it.score), default=None)

    def members(self, text: str) -> list[Member]:
        return [
            Member(it.lemma, it.pos, any(cell.endswith("pl nom") for cell in it.cells), it.gist.senses)
            for it in self.matches(text)
            if it.form == text
        ]

    def _read_matches(self, key: str) -> list[Match]:
        found = []
        for word, pos, gender, stem, paradigm, *ranking in self._rows(self._sql, [key]):
            if key.startswith(start := search_key(stem)):
                for ending, name, cells in self._endings(paradigm, key[len(start) :]):
                    found.append(Match(stem + ending, word, pos, gender, name, cells, Gist(pos, *ranking)))
        return found

    def _read_endings(self, paradigm: int, key: str) -> list[tuple[str, str, tuple[str, ...]]]:
        """The endings with this key, each with the paradigm's name and its cells."""
        name, cells, endings = self._paradigm(paradigm)
        return [
            (ending, name, tuple([f"{column} {row}".strip() for column, row, other in cells if other == ending]))
            for ending in endings
            if ending == key or (not (ending.isascii() and ending.islower()) and search_key(ending) == key)
        ]

    def _read_paradigm(self, paradigm: int) -> tuple[str, list[Cell], list[str]]:
        name, text = next(self._rows("SELECT name, cells FROM paradigm WHERE id = ?", [paradigm]))
        cells = _decode_cells(text)
        return name, cells, sorted({cell[2] for cell in cells})
