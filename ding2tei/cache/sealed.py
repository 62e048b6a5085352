"""Small JSON files that carry their own version and checksum."""

from pathlib import Path
from typing import Any, Literal, TypeVar

import msgspec

from ding2tei.files import digest, write_file

T = TypeVar("T")


class _Sealed(msgspec.Struct):
    version: Literal[1]
    digest: str
    content: msgspec.Raw


def write_sealed(path: Path, content: Any) -> str:
    data = msgspec.json.encode(content, order="deterministic")
    return write_file(path, msgspec.json.encode(_Sealed(1, digest(data), msgspec.Raw(data))))


def read_sealed(path: Path, kind: type[T]) -> T | None:
    """None if the file is missing, damaged or of another version."""
    try:
        sealed = msgspec.json.decode(path.read_bytes(), type=_Sealed)
        sound = digest(bytes(sealed.content)) == sealed.digest
        return msgspec.json.decode(sealed.content, type=kind) if sound else None
    except (OSError, ValueError, msgspec.MsgspecError):
        return None
