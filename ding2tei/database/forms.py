"""From a form to the words that have it, quickly enough for running text."""

import json
from functools import lru_cache
from typing import Any, NamedTuple

from ding2tei.database.layout import search_key
from ding2tei.database.reader import Database
from ding2tei.morphology.compounds import Member

_KEPT = 1 << 14
_LEXEMES = "SELECT word, pos, gender, stem, paradigm FROM lexeme WHERE word IN (SELECT word FROM search WHERE key = ?)"
_GISTS = "SELECT pos, gender, score, senses, translation FROM gist WHERE word = ? ORDER BY position"
# Version 1 has no ranking.
_GISTS_1 = """SELECT coalesce(pos, ''), coalesce(gender, ''), 0 * min(sense), count(*),
                     coalesce(json_extract(translations, '$[0].text'), '')
              FROM entry WHERE word = ? GROUP BY homograph ORDER BY homograph"""


class Gist(NamedTuple):
    """A homograph's likeliest translation. Scores can be compared across words."""

    pos: str
    gender: str
    score: float
    senses: int
    translation: str


class Match(NamedTuple):
    """A form of a lemma, with the features of each cell that it fills in one table."""

    form: str
    lemma: str
    pos: str
    gender: str
    paradigm: str
    cells: tuple[str, ...]


class FormIndex:
    def __init__(self, database: Database) -> None:
        self._rows, self._gists_sql = database.rows, _GISTS if database.version > 1 else _GISTS_1
        self.compounds: dict[str, Any] = database.meta["compounds"]
        self.gists = lru_cache(maxsize=_KEPT)(self._read_gists)
        self._of_key = lru_cache(maxsize=_KEPT)(self._read_matches)
        self._endings = lru_cache(maxsize=_KEPT)(self._read_endings)

    def matches(self, form: str) -> list[Match]:
        """Whatever the capitals and accents."""
        return self._of_key(search_key(form))

    def gist(self, lemma: str, pos: str, gender: str = "") -> Gist | None:
        """Of the homograph with this grammar, or else of the first."""
        gists = self.gists(lemma)
        if len(gists) < 2:
            return gists[0] if gists else None
        return min(gists, key=lambda it: (it.pos != pos, gender not in it.gender))

    def members(self, text: str) -> list[Member]:
        found = {
            (it.lemma, it.pos, any(cell.endswith("pl nom") for cell in it.cells))
            for it in self.matches(text)
            if it.form == text
        }
        return [Member(*it, sum(gist.senses for gist in self.gists(it[0]))) for it in sorted(found)]

    def _read_gists(self, word: str) -> list[Gist]:
        return [Gist(*row) for row in self._rows(self._gists_sql, [word])]

    def _read_matches(self, key: str) -> list[Match]:
        found = []
        for word, pos, gender, stem, paradigm in self._rows(_LEXEMES, [key]):
            if key.startswith(start := search_key(stem)):
                name, endings = self._endings(paradigm)
                for ending, cells in endings.get(key[len(start) :], {}).items():
                    found.append(Match(stem + ending, word, pos, gender, name, cells))
        return found

    def _read_endings(self, paradigm: int) -> tuple[str, dict[str, dict[str, tuple[str, ...]]]]:
        """The paradigm's name; and by their key, its endings with their cells."""
        name, cells = next(self._rows("SELECT name, cells FROM paradigm WHERE id = ?", [paradigm]))
        exact: dict[str, tuple[str, ...]] = {}
        for column, row, ending in json.loads(cells):
            exact[ending] = *exact.get(ending, ()), f"{column} {row}".strip()
        endings: dict[str, dict[str, tuple[str, ...]]] = {}
        for ending, own in exact.items():
            endings.setdefault(search_key(ending), {})[ending] = own
        return name, endings
