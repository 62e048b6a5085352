"""The keys of all shards in a format's own order, in blocks that can be made or kept one by one.

Shards are in the order of their families, which is nearly that of any index. So a block, the keys that sort alike in
their first bytes, draws on few shards, and no more than one block is ever in memory.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import Any

import msgspec
import xxhash
import zstandard

_PREFIX = 3
_encode = msgspec.msgpack.Encoder().encode
_decode_blocks = msgspec.msgpack.Decoder(dict[bytes, msgspec.Raw]).decode
_decode_entries = msgspec.msgpack.Decoder(list[tuple[Any, ...]]).decode
_ORDER = itemgetter(0)
# An entry starts with its key as the index sorts it. The rest is the format's own.
Entry = tuple[Any, ...]


class Keys(msgspec.Struct, frozen=True, array_like=True, gc=False):
    """One shard's entries, compressed. `marks` has a hash of those of each block."""

    count: int
    marks: dict[bytes, int]
    entries: bytes

    @classmethod
    def of(cls, entries: list[Entry], crowded: bytes = b"", skip: int = 0) -> "Keys":
        """Entries that sort alike keep their order.

        Keys that start like `crowded`, such as `to `, get finer blocks. The first `skip` bytes are no part of a key.
        """
        short = skip + _PREFIX
        crowded, long = crowded[:short] or b"\xff", short + _PREFIX
        entries.sort(key=_ORDER)
        groups = groupby(entries, lambda it: it[0][: long if it[0].startswith(crowded) else short])
        blocks = {prefix: msgspec.Raw(_encode(list(group))) for prefix, group in groups}
        marks = {prefix: xxhash.xxh3_64_intdigest(memoryview(data)) for prefix, data in blocks.items()}
        return cls(len(entries), marks, zstandard.compress(_encode(blocks), 1))


class Index:
    """`places` has where each shard's articles start, in the unit that its entries count in."""

    def __init__(self, shards: Sequence[Keys], places: Sequence[int]) -> None:
        self._shards, self._places = shards, places
        self._unpacked = lru_cache(maxsize=64)(lambda at: _decode_blocks(zstandard.decompress(shards[at].entries)))
        self._members: dict[bytes, list[int]] = {}
        for at, keys in enumerate(shards):
            for prefix in keys.marks:
                self._members.setdefault(prefix, []).append(at)

    def blocks(self) -> Iterator[tuple[bytes, str]]:
        """In order, each with a name that stands for its entries and the places that they point to."""
        for prefix in sorted(self._members):
            marks = [(self._shards[at].marks[prefix], self._places[at]) for at in self._members[prefix]]
            yield prefix, xxhash.xxh3_64_hexdigest(_encode(marks))

    def entries(self, prefix: bytes) -> list[tuple[Entry, int]]:
        """In order, each with the number of its shard."""
        members = self._members[prefix]
        found = [(entry, at) for at in members for entry in _decode_entries(self._unpacked(at)[prefix])]
        if len(members) > 1:
            found.sort(key=lambda it: it[0][0])
        return found
