"""A pack is what one stage made of one shard: a row for each line, and a summary of them, such as counts."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Literal

import msgspec
import zstandard

from ding2tei.files import digest

Bytes = bytes | memoryview


def line_key(text: str) -> str:
    """A line is known by its text alone, so it keeps its key wherever it moves."""
    return digest(text.encode())


def squeeze(data: Bytes) -> bytes:
    return zstandard.compress(data, 1)


def unsqueeze(data: Bytes) -> bytes:
    return zstandard.decompress(data)


class Column(msgspec.Struct, frozen=True, array_like=True):
    """One row for each line, compressed together."""

    sizes: list[int]
    data: memoryview

    @classmethod
    def of(cls, rows: Sequence[bytes]) -> "Column":
        return cls(list(map(len, rows)), memoryview(squeeze(b"".join(rows))))

    def joined(self) -> bytes:
        return unsqueeze(self.data)

    def rows(self) -> list[bytes]:
        text = self.joined()
        return [text[start:end] for start, end in pairwise(accumulate(self.sizes, initial=0))]


class Pack(msgspec.Struct, frozen=True):
    version: Literal[1]
    keys: list[str]
    columns: list[Column]
    summary: bytes


class _Keys(msgspec.Struct):
    keys: list[str]


class PackFormat:
    """MessagePack."""

    suffix = ".pack"

    def encode(self, keys: list[str], columns: Sequence[Sequence[bytes]], summary: bytes = b"") -> bytes:
        return msgspec.msgpack.encode(Pack(1, keys, list(map(Column.of, columns)), summary))

    def keys(self, data: bytes) -> list[str]:
        return msgspec.msgpack.decode(data, type=_Keys).keys

    def columns(self, data: bytes) -> list[list[bytes]]:
        return [column.rows() for column in self.pack(data).columns]

    def pack(self, data: bytes) -> Pack:
        return msgspec.msgpack.decode(data, type=Pack)


class JsonFormat(PackFormat):
    """Plain JSON with one line's tree on each row of the file, as `schemas/ast.schema.json` has it."""

    suffix = ".json"

    def encode(self, keys: list[str], columns: Sequence[Sequence[bytes]], summary: bytes = b"") -> bytes:
        return b'{"version":1,"keys":%b,"lines":[\n%b\n]}\n' % (
            msgspec.json.encode(keys),
            b",\n".join(columns[0]),
        )

    def keys(self, data: bytes) -> list[str]:
        return msgspec.json.decode(data[: data.index(b"\n")] + b"]}", type=_Keys).keys

    def columns(self, data: bytes) -> list[list[bytes]]:
        return [data[data.index(b"\n") + 1 : -len(b"\n]}\n")].split(b",\n")]


PACK, JSON = PackFormat(), JsonFormat()
