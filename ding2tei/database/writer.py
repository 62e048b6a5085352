"""Write a database from the cached rows of lines: from nothing, or by mending the last one."""

import shutil
import sqlite3
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from os.path import commonprefix
from pathlib import Path
from typing import Any, Protocol

import msgspec

from ding2tei.database.layout import GRAMMAR, SCHEMA, line_id, search_key
from ding2tei.database.senses import decode_row, decode_sense
from ding2tei.database.tree import Placed, Row, in_order, nodes
from ding2tei.errors import Ding2TeiError
from ding2tei.files import digest, published
from ding2tei.morphology.lexemes import gather
from ding2tei.morphology.model import Table
from ding2tei.morphology.paradigms import Inflector

# Past this share of changed lines, starting afresh is quicker.
_MOST_MENDED = 0.1
_BATCH = 20_000
# The file is a scratch copy until it is renamed, so it needs no journal.
_SCRATCH = """
    PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -32000;
    CREATE TEMP TABLE new_line (id, number, text);
    CREATE TEMP TABLE new_sense (word, line, sense);
    CREATE TEMP TABLE new_search (key, word);
    CREATE TEMP TABLE changed (word TEXT PRIMARY KEY) WITHOUT ROWID;
    CREATE TEMP TABLE gone (id INTEGER PRIMARY KEY);
"""
_INSERTS = (
    f"INSERT INTO node VALUES ({', '.join('?' * (9 + len(GRAMMAR)))})",
    "INSERT INTO lexeme VALUES (?, ?, ?, ?, ?, ?)",
    "INSERT OR IGNORE INTO paradigm VALUES (?, ?, ?)",
    "INSERT INTO new_search VALUES (?, ?)",
)


class Lines(Protocol):
    """One direction of a source."""

    @property
    def numbers(self) -> Mapping[int, int]:
        """Each line's number in the source, by its id."""

    def rows(self, ids: Collection[int]) -> Iterable[tuple[int, bytes]]: ...


@dataclass(frozen=True)
class Contents:
    lines: Lines
    inflector: Inflector
    meta: dict[str, Any]
    labels: list[tuple[str, str, str]]


def write_database(path: Path, contents: Contents, *, mend: bool) -> str:
    """Publish the file and return its digest. `mend` vouches that this very code wrote the one at `path`."""
    with published(path) as output:
        scratch = output.temporary.with_name(f".scratch{output.temporary.name}")
        try:
            if not (mend and _fill(Path(shutil.copyfile(path, scratch)), contents, output.temporary)):
                scratch.unlink(missing_ok=True)
                _fill(scratch, contents, output.temporary)
        except sqlite3.Error as error:
            raise Ding2TeiError(f"{path}: {error}") from None
        finally:
            scratch.unlink(missing_ok=True)
    return output.digest


def _fill(scratch: Path, contents: Contents, target: Path) -> bool:
    """Bring `scratch`, which may not exist yet, up to date. False if too much has changed."""
    fresh = not scratch.exists()
    with closing(sqlite3.connect(scratch)) as db:
        db.executescript(_SCRATCH + (SCHEMA.read_text("utf-8") if fresh else ""))
        if fresh:
            _add_lines(db, contents.lines, contents.lines.numbers)
        elif not _take_out_changes(db, contents.lines):
            return False
        _add_headwords(db, contents.inflector)
        db.execute("DELETE FROM paradigm WHERE id NOT IN (SELECT paradigm FROM lexeme)")
        db.execute("DELETE FROM meta")
        db.execute("DELETE FROM label")
        meta = [(key, msgspec.json.encode(value).decode()) for key, value in contents.meta.items()]
        db.executemany("INSERT INTO meta VALUES (?, ?)", meta)
        db.executemany("INSERT INTO label VALUES (?, ?, ?)", contents.labels)
        db.commit()
        # With this counter reset and the pages in key order, the bytes follow from the content alone.
        db.execute("PRAGMA schema_version = 1")
        db.execute("VACUUM INTO ?", (str(target.absolute()),))
    return True


def _add_lines(db: sqlite3.Connection, lines: Lines, ids: Collection[int]) -> None:
    for line, data in lines.rows(ids):
        row = decode_row(data)
        db.execute("INSERT INTO new_line VALUES (?, ?, ?)", (line, lines.numbers[line], row.text))
        db.executemany("INSERT INTO new_sense VALUES (?, ?, ?)", [(word, line, it) for word, it in row.senses])
    db.execute("INSERT INTO line SELECT * FROM new_line ORDER BY id")


def _take_out_changes(db: sqlite3.Connection, lines: Lines) -> bool:
    """Remove each headword that a new or a lost line has, and queue all its senses to be gathered again."""
    before, now = dict(db.execute("SELECT id, number FROM line")), lines.numbers
    gone, new = before.keys() - now.keys(), now.keys() - before.keys()
    if len(gone) + len(new) > max(2, _MOST_MENDED * len(now)):
        return False
    moved = sorted((line, number) for line, number in now.items() if before.get(line, number) != number)
    db.executemany("UPDATE line SET number = ? WHERE id = ?", [(number, line) for line, number in moved])
    db.executemany("INSERT INTO gone VALUES (?)", zip(gone))
    db.execute("DELETE FROM line WHERE id IN gone")
    _add_lines(db, lines, new)
    db.execute("INSERT INTO changed SELECT word FROM node WHERE line IN gone UNION SELECT word FROM new_sense")
    words = {word for (word,) in db.execute("SELECT word FROM changed")}
    others = {line for (line,) in db.execute("SELECT line FROM node WHERE word IN changed")} - gone
    for line, data in lines.rows(others):
        senses = [(word, line, it) for word, it in decode_row(data).senses if word in words]
        db.executemany("INSERT INTO new_sense VALUES (?, ?, ?)", senses)
    db.execute("DELETE FROM node WHERE word IN changed")
    db.execute("DELETE FROM lexeme WHERE word IN changed")
    db.execute("DELETE FROM search WHERE word IN changed")
    return True


def _headwords(db: sqlite3.Connection) -> Iterator[tuple[str, list[Placed]]]:
    """SQLite does the sorting, on disk, so only one headword at a time is in memory."""
    for word, rows in groupby(db.execute("SELECT * FROM new_sense ORDER BY word"), itemgetter(0)):
        yield word, in_order([(decode_sense(data), line) for _, line, data in rows])


def _add_headwords(db: sqlite3.Connection, inflector: Inflector) -> None:
    batches: tuple[list[Row], ...] = [], [], [], []
    tree, lexemes, paradigms, search = batches
    stored: set[int] = set()

    def flush() -> None:
        for statement, batch in zip(_INSERTS, batches, strict=True):
            db.executemany(statement, batch)
            batch.clear()

    for word, senses in _headwords(db):
        tree += nodes(word, senses)
        keys = {word, *[key for sense, _ in senses for key in sense.keys]}
        lemmas = [sense.lemma for sense, _ in senses if sense.lemma]
        for position, table in enumerate(gather(lemmas, inflector) if lemmas else (), 1):
            forms = set(table.forms)
            stem = commonprefix([word, *forms])  # noqa: RUF071 (by letters, on purpose)
            paradigm, cells = _paradigm(table, stem)
            lexemes.append((word, position, table.pos, table.gender, stem, paradigm))
            if paradigm not in stored:
                stored.add(paradigm)
                paradigms.append((paradigm, table.paradigm, cells.decode()))
            keys |= forms
        search += [(key, word) for key in set(map(search_key, keys))]
        if len(tree) > _BATCH:
            flush()
    flush()
    db.execute("INSERT INTO search SELECT * FROM new_search ORDER BY key, word")


def _paradigm(table: Table, stem: str) -> tuple[int, bytes]:
    size = len(stem)
    cells = msgspec.json.encode([(column, row, form[size:]) for column, row, form in table.cells])
    return line_id(digest(table.paradigm.encode() + cells)), cells
