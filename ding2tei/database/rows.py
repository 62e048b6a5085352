"""What a range of families adds to each table. Every row belongs to one spelling, and goes when that does."""

from collections.abc import Iterable
from os.path import commonprefix

import msgspec

from ding2tei.database.layout import line_id, search_key
from ding2tei.database.tree import Row, nodes
from ding2tei.files import digest
from ding2tei.morphology.lexemes import gather
from ding2tei.morphology.model import Table
from ding2tei.words.model import Citation, Homograph, Word
from ding2tei.words.rules import Rules

# The words of each family, and what their senses cite.
Families = Iterable[tuple[list[Word], list[Citation]]]


class Rows(msgspec.Struct):
    spellings: list[str] = []
    node: list[Row] = []
    lexeme: list[Row] = []
    paradigm: list[Row] = []
    search: list[Row] = []


class Layout:
    def __init__(self, rules: Rules) -> None:
        self._inflector, self._speller = rules.inflector(), rules.speller()
        self._markers = rules.language.verbs.lead, rules.facing_marker
        self._given: set[int] = set()

    def rows(self, families: Families) -> Rows:
        """A paradigm is given only the first time."""
        rows = Rows()
        for words, citations in families:
            for word in words:
                if word.homographs or word.form_of:
                    self._add(rows, word, citations)
        return rows

    def _add(self, rows: Rows, word: Word, citations: list[Citation]) -> None:
        spelling, before = word.spelling, len(rows.node)
        rows.spellings.append(spelling)
        rows.node += nodes(word, citations, self._markers)
        keys, tables = {spelling, *self._speller.typed(spelling, self._speller.family(spelling))}, self._tables(word)
        if self._markers[0] and any(it.pos == "v" for it in word.homographs):
            keys.add(self._markers[0] + spelling)
        for position, table in enumerate(tables, 1):
            forms = set(table.forms)
            stem = commonprefix([spelling, *forms])  # noqa: RUF071 (by letters, on purpose)
            paradigm = self._paradigm(rows, table, len(stem))
            rows.lexeme.append((spelling, position, table.pos, table.gender, stem, paradigm, *_ranking(word, table)))
            keys |= forms
        heads = {sense.term.orth for it in word.homographs for sense in it.senses if sense.via}
        listed = len(rows.node) > before
        if listed:
            # A form that the morphology does not believe is still what the source prints.
            keys.update([text for it in word.lemmas for text, _ in it.forms])
        found = set(map(search_key, keys))
        if listed or tables:
            rows.search += [(key, spelling, "") for key in found]
        if heads:
            rows.search += [
                (key, head, spelling) for key in ([search_key(spelling)] if listed else found) for head in heads
            ]

    def _tables(self, word: Word) -> list[Table]:
        """A phrase has them only if it inflects. Any other word has at least one, with itself in it."""
        tables = gather(word.lemmas, self._inflector) if word.lemmas else []
        if " " in word.spelling:
            return [it for it in tables if len(it.cells) > 1]
        if tables or not word.homographs:
            return tables
        kinds = dict.fromkeys([(it.pos, gender) for it in word.homographs for gender in it.genders or ("",)])
        closed = self._inflector.closed.get(word.spelling)
        return closed or [Table(pos, gender, "", [("", "", word.spelling)]) for pos, gender in kinds]

    def _paradigm(self, rows: Rows, table: Table, stem: int) -> int:
        cells = msgspec.json.encode([(column, row, form[stem:]) for column, row, form in table.cells])
        paradigm = line_id(digest(table.paradigm.encode() + cells))
        if paradigm not in self._given:
            self._given.add(paradigm)
            rows.paradigm.append((paradigm, table.paradigm, cells.decode()))
        return paradigm


def _ranking(word: Word, table: Table) -> Row:
    """The score, the number of senses and the first translation of the table's homograph."""

    def misfit(it: Homograph) -> tuple[bool, ...]:
        other_gender = bool(table.gender) and table.gender not in it.genders
        return it.pos != table.pos, other_gender, it.pos in ("n", "v")

    if not word.homographs:
        return 0, 0, ""
    it = min(word.homographs, key=misfit) if len(word.homographs) > 1 else word.homographs[0]
    return it.score, len(it.senses), it.gist[0].text if it.gist else ""
