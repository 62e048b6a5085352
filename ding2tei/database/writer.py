"""Write a database from the shards of words: from nothing, or by mending the last one."""

import shutil
import sqlite3
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

import msgspec

from ding2tei.database.layout import SCHEMA
from ding2tei.database.rows import Families, Layout, Rows
from ding2tei.errors import Ding2TeiError
from ding2tei.files import published

# Past this share of changed shards, starting afresh is quicker.
_MOST_MENDED = 0.6
# The file is a scratch copy until it is renamed, so it needs no journal.
_SCRATCH = """
    PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -32000;
    CREATE TEMP TABLE new_line (id, number, text);
    CREATE TEMP TABLE new_search (key, word, via);
    CREATE TEMP TABLE gone (word TEXT PRIMARY KEY) WITHOUT ROWID;
"""


class Lines(Protocol):
    """The lines of a source, by their ids."""

    @property
    def numbers(self) -> Mapping[int, int]: ...

    def texts(self, ids: Collection[int]) -> Iterable[tuple[int, str]]: ...


@dataclass(frozen=True)
class Contents:
    """`shards` has what reads each range of the words, by its digest."""

    lines: Lines
    shards: Mapping[str, Callable[[], Families]]
    layout: Layout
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
        present = {digest for (digest,) in db.execute("SELECT digest FROM shard")}
        gone = present - contents.shards.keys()
        if len(gone) > max(1, _MOST_MENDED * len(present)):
            return False
        if gone:
            _take_out(db, gone)
        _renew_lines(db, contents.lines)
        for digest, read in contents.shards.items():
            if digest not in present:
                _add(db, digest, contents.layout.rows(read()))
        db.execute("INSERT OR IGNORE INTO search SELECT * FROM new_search ORDER BY key, word, via")
        if gone:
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


def _take_out(db: sqlite3.Connection, digests: Collection[str]) -> None:
    spellings = "SELECT value FROM shard, json_each(spellings) WHERE digest = ?"
    db.executemany(f"INSERT OR IGNORE INTO gone {spellings}", zip(digests))
    db.executemany("DELETE FROM shard WHERE digest = ?", zip(digests))
    db.execute("DELETE FROM node WHERE word IN gone")
    db.execute("DELETE FROM lexeme WHERE word IN gone")
    db.execute("DELETE FROM search WHERE iif(via = '', word, via) IN gone")


def _renew_lines(db: sqlite3.Connection, lines: Lines) -> None:
    before, now = dict(db.execute("SELECT id, number FROM line")), lines.numbers
    moved = sorted((line, number) for line, number in now.items() if before.get(line, number) != number)
    db.executemany("UPDATE line SET number = ? WHERE id = ?", [(number, line) for line, number in moved])
    db.executemany("DELETE FROM line WHERE id = ?", zip(before.keys() - now.keys()))
    new = ((line, now[line], text) for line, text in lines.texts(now.keys() - before.keys()))
    db.executemany("INSERT INTO new_line VALUES (?, ?, ?)", new)
    db.execute("INSERT INTO line SELECT * FROM new_line ORDER BY id")


def _add(db: sqlite3.Connection, digest: str, rows: Rows) -> None:
    db.execute("INSERT INTO shard VALUES (?, ?)", (digest, msgspec.json.encode(rows.spellings).decode()))
    db.executemany("INSERT OR IGNORE INTO paradigm VALUES (?, ?, ?)", rows.paradigm)
    for table, own in {"node": rows.node, "lexeme": rows.lexeme, "new_search": rows.search}.items():
        if own:
            db.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * len(own[0]))})", own)
