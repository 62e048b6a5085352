"""What writing and reading must agree on. schemas/database.sql has the tables."""

import unicodedata
from pathlib import Path

from ding2tei.resources import SCHEMAS

SCHEMA = SCHEMAS / "database.sql"
APPLICATION_ID = int.from_bytes(b"Ding")
# The commands also read version 1, which lacks `search.via`, the ranking in `lexeme`, and `shard`.
VERSION = 2
# The columns of `node` that a node below overrides, in their order.
GRAMMAR = ("pos", "gender", "number", "case", "subcat", "inflected", "takes", "pron", "forms")
_PLAIN = dict.fromkeys(range(0x300, 0x370)) | {ord("’"): "'"}


def database_path(out: Path, dictionary: str) -> Path:
    return out / dictionary / "build" / "sqlite" / f"{dictionary}.sqlite"


def search_key(text: str) -> str:
    return text.lower() if text.isascii() else unicodedata.normalize("NFD", text.casefold()).translate(_PLAIN)


def line_id(key: str) -> int:
    """A 64-bit digest, as SQLite's signed integer."""
    return int.from_bytes(bytes.fromhex(key), signed=True)
