"""What eSpeak NG has said before, by voice and text: one SQLite file for each engine version."""

import sqlite3
from collections.abc import Collection, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import xxhash

from ding2tei.errors import Ding2TeiError
from ding2tei.pronunciation import espeak

_FORMAT = 1
_TABLE = (
    "CREATE TABLE IF NOT EXISTS spoken (voice TEXT, text TEXT, ipa BLOB, checksum INT, PRIMARY KEY (voice, text))"
    " WITHOUT ROWID"
)


def prepare(folder: Path) -> Path:
    """The file for the installed engine, begun anew if it is damaged. Those of other engines go."""
    path = folder / f"{_FORMAT}-{espeak.engine()}.sqlite"
    folder.mkdir(parents=True, exist_ok=True)
    sound = _is_sound(path)
    for other in folder.iterdir():
        if not (sound and other.name.startswith(path.name)):
            other.unlink()
    with remembering(path):
        return path


def _is_sound(path: Path) -> bool:
    try:
        with closing(sqlite3.connect(path)) as database:
            tables = database.execute("SELECT sql FROM sqlite_schema").fetchall()
            intact = database.execute("PRAGMA quick_check").fetchall() == [("ok",)]
            return intact and tables == [(_TABLE.replace("IF NOT EXISTS ", ""),)]
    except (sqlite3.Error, UnicodeDecodeError):
        return False


class Memory:
    """`spoken` counts the texts that went to the engine, `recalled` the others."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self.spoken = self.recalled = 0

    def ipa(self, voice: str, texts: Collection[str]) -> dict[str, str]:
        found: dict[str, str] = {}
        query = "SELECT CAST(ipa AS BLOB), checksum FROM spoken WHERE voice = ? AND text = ?"
        for text in texts:
            row = self._database.execute(query, (voice, text)).fetchone()
            # SQLite does not notice a changed byte in a value.
            if row and row[0] is not None and row[1] == _checksum(text, row[0]):
                found[text] = row[0].decode()
        new = espeak.speak(voice, missing) if (missing := [text for text in texts if text not in found]) else {}
        if new:
            rows = [(voice, text, data := ipa.encode(), _checksum(text, data)) for text, ipa in new.items()]
            with self._database:
                self._database.executemany("INSERT OR REPLACE INTO spoken VALUES (?, ?, ?, ?)", rows)
        self.spoken += len(new)
        self.recalled += len(found)
        return found | new


def _checksum(text: str, ipa: bytes) -> int:
    return xxhash.xxh32_intdigest(text.encode() + b"\0" + ipa)


@contextmanager
def remembering(path: Path) -> Iterator[Memory]:
    """Several processes may have the file open at once."""
    try:
        with closing(sqlite3.connect(path, timeout=120)) as database:
            database.executescript(f"PRAGMA synchronous = OFF; PRAGMA journal_mode = WAL; {_TABLE}")
            yield Memory(database)
    except sqlite3.Error as error:
        raise Ding2TeiError(f"{path}: {error}") from None
