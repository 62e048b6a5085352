"""Small files that carry their own version and checksum, in JSON or MessagePack."""

from pathlib import Path
from types import ModuleType
from typing import Any, Literal, TypeVar

import msgspec

from ding2tei.files import digest, write_file

T = TypeVar("T")
TEXT, BINARY = msgspec.json, msgspec.msgpack


class _Sealed(msgspec.Struct):
    version: Literal[1]
    digest: str
    content: msgspec.Raw


def write_sealed(path: Path, content: Any, codec: ModuleType = TEXT) -> str:
    data = codec.encode(content, order="deterministic")
    return write_file(path, codec.encode(_Sealed(1, digest(data), msgspec.Raw(data))))


def read_sealed(path: Path, kind: type[T], codec: ModuleType = TEXT) -> T | None:
    """None if the file is missing, damaged or of another version."""
    try:
        sealed = codec.decode(path.read_bytes(), type=_Sealed)
        sound = digest(memoryview(sealed.content)) == sealed.digest
        return codec.decode(sealed.content, type=kind) if sound else None
    except (OSError, ValueError, msgspec.MsgspecError):
        return None
