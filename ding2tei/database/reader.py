"""Find the databases of an output folder, and read them."""

import json
import shlex
import sqlite3
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from ding2tei.database.layout import APPLICATION_ID, GRAMMAR, VERSION, database_path, search_key
from ding2tei.errors import Ding2TeiError

# A node as JSON: what it states, and its children under the name of their level.
Node = dict[str, Any]
LEVELS = ("homographs", "senses", "examples")
_STATED = ("labels", *GRAMMAR, "text", "notes", "translations")
_LISTS = frozenset(("labels", "subcat", "takes", "forms", "notes", "translations"))


class Lexeme(NamedTuple):
    """An inflection table. Each cell has the features of its column and of its row, and a form."""

    word: str
    pos: str
    gender: str
    paradigm: str
    cells: list[tuple[str, str, str]]


def features(*groups: str) -> str:
    """A form's features as the lexicon has them: `n neut pl dat`."""
    return " ".join(filter(None, groups))


class Database:
    def __init__(self, path: Path, advice: str = "build it again") -> None:
        self.path, self.advice = path, advice
        try:
            # A build replaces the file and never writes into it, so no locks are needed.
            self.connection = sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1&mode=ro", uri=True)
        except sqlite3.Error as error:
            raise Ding2TeiError(f"{path}: {error}") from None
        (kind,), (version,) = *self.rows("PRAGMA application_id"), *self.rows("PRAGMA user_version")
        self.version: int = version
        if kind != APPLICATION_ID:
            raise Ding2TeiError(f"{path}: not a database of ding2tei; {advice}")
        if not 1 <= version <= VERSION:
            raise Ding2TeiError(f"{path}: it has version {version}, and this program reads 1 to {VERSION}; {advice}")

    def rows(self, sql: str, values: Sequence[object] = ()) -> Iterator[Any]:
        try:
            yield from self.connection.execute(sql, values)
        except sqlite3.Error as error:
            if str(error) == "user-defined function raised exception":  # Only Ctrl-C can cause it.
                raise KeyboardInterrupt from None
            raise Ding2TeiError(f"{self.path}: {error}; {self.advice}") from None

    @cached_property
    def meta(self) -> dict[str, Any]:
        return {key: json.loads(value) for key, value in self.rows("SELECT key, value FROM meta")}

    @property
    def name(self) -> str:
        return str(self.meta["name"])

    def headwords(self, text: str) -> list[str]:
        """Those that `text` leads to, whatever its capitals and accents."""
        return [word for (word,) in self.rows("SELECT DISTINCT word FROM search WHERE key = ?", [search_key(text)])]

    def keyed_by(self, text: str) -> set[str]:
        """The headwords that have exactly this variant, abbreviation or phrase. Version 1 has them in the tree."""
        sql = "SELECT word FROM search WHERE key = ? AND via = ?"
        return {word for (word,) in self.rows(sql, [search_key(text), text])} if self.version > 1 else set()

    def lexemes(self, word: str) -> list[Lexeme]:
        sql = """SELECT pos, gender, stem, name, cells FROM lexeme JOIN paradigm ON paradigm.id = lexeme.paradigm
                 WHERE word = ? ORDER BY position"""
        return [
            Lexeme(word, pos, gender, name, [(column, row, stem + end) for column, row, end in json.loads(cells)])
            for pos, gender, stem, name, cells in self.rows(sql, [word])
        ]

    def sense_count(self, word: str) -> int:
        return int(next(self.rows("SELECT count(*) FROM node WHERE word = ? AND sense > 0", [word]))[0])

    def tree(self, word: str) -> Node:
        """Empty for a word that is only a key of others."""
        sql = """SELECT line.number, node.* FROM node JOIN line ON line.id = node.line
                 WHERE word = ? ORDER BY homograph, sense, example"""
        path: list[Node] = []
        for line, _, homograph, sense, example, _, *values in self.rows(sql, [word]):
            depth = bool(homograph) + bool(sense) + bool(example)
            node = {"line": line} if depth else {"word": word, "line": line}
            for name, value in zip(_STATED, values, strict=True):
                if value is not None:
                    node[name] = json.loads(value) if name in _LISTS else value
            path[depth:] = [node]
            if depth:
                path[depth - 1].setdefault(LEVELS[depth - 1], []).append(node)
        return path[0] if path else {}


def open_databases(out: Path, dictionary: str | None = None) -> list[Database]:
    """All that are built in `out`, or the one named."""
    names = sorted(path.name for path in out.glob("*") if database_path(out, path.name).is_file())
    command = "ding2tei build --formats sqlite" + (f" --out {shlex.quote(str(out))}" if out != Path("build") else "")
    if not names:
        raise Ding2TeiError(f"there is no database in {out}; run `{command}`, or name another folder with --out")
    if dictionary and dictionary not in names:
        raise Ding2TeiError(f"{out} has no database '{dictionary}'; choose from {', '.join(names)}")
    return [Database(database_path(out, name), f"run `{command}`") for name in ([dictionary] if dictionary else names)]
