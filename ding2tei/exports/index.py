"""The keys of all shards in a format's own order, in blocks that can be made or kept one by one.

Shards are in the order of their families, which is nearly that of any index. So a block, the keys that sort alike in
their first bytes, draws on few shards, and no more than one block is ever in memory.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, groupby, repeat

import msgspec
import xxhash
import zstandard

_PREFIX = 3
# Where an article is in its shard: its offset and size, or its bin and item.
Place = tuple[int, int]
# What a key sorts by.
Order = Callable[[bytes], bytes]
# A key's order, its shard, its article's number there, the key, and the article's place.
Entry = tuple[bytes, int, int, bytes, Place]


class Table(msgspec.Struct, array_like=True, gc=False):
    """One shard's contents. `blocks` has the keys of each, in order, and the numbers of their articles.

    `families` has a hash of what each was made from, and `counts` the number of its articles.
    """

    blocks: dict[bytes, msgspec.Raw]
    places: list[Place]
    families: list[int]
    counts: list[int]

    def keys(self) -> list[list[bytes]]:
        """Of each article."""
        found: list[list[bytes]] = [[] for _ in self.places]
        for block in self.blocks.values():
            for key, number in zip(*_decode_block(block), strict=True):
                found[number].append(key)
        return found


_encode = msgspec.msgpack.Encoder().encode
_decode_table = msgspec.msgpack.Decoder(Table).decode
_decode_block = msgspec.msgpack.Decoder(tuple[list[bytes], list[int]]).decode


def pack_table(table: Table) -> bytes:
    return zstandard.compress(_encode(table), 1)


def unpack_table(data: bytes) -> Table:
    return _decode_table(zstandard.decompress(data))


class Keys(msgspec.Struct, frozen=True, array_like=True, gc=False):
    """What is known of a shard's table without reading it. `marks` has a hash of each block's keys and places."""

    count: int
    marks: dict[bytes, int]

    @classmethod
    def of(cls, table: Table, keys: list[list[bytes]], order: Order, crowded: bytes, skip: int = 0) -> "Keys":
        """Fill in the table's blocks, from the keys of each article.

        Keys that sort like `crowded`, such as `to `, get finer blocks. The first `skip` bytes of an order do not count.
        """
        short = skip + _PREFIX
        crowded, long, marks = crowded[:short] or b"\xff", short + _PREFIX, {}
        entries = sorted([(order(key), number, key) for number, own in enumerate(keys) for key in own])
        for prefix, group in groupby(entries, lambda it: it[0][: long if it[0].startswith(crowded) else short]):
            _, numbers, texts = zip(*group, strict=True)
            table.blocks[prefix] = msgspec.Raw(_encode((texts, numbers)))
            marks[prefix] = xxhash.xxh3_64_intdigest(_encode((texts, [table.places[it] for it in numbers])))
        return cls(len(entries), marks)


class Index:
    """`starts` has where each shard's articles start, in the unit that its places count in."""

    def __init__(
        self, shards: Sequence[Keys], table: Callable[[int], Table], starts: Sequence[int], order: Order
    ) -> None:
        self._shards, self._starts, self._order = shards, starts, order
        self._table = lru_cache(maxsize=64)(table)
        self._members: dict[bytes, list[int]] = {}
        for at, keys in enumerate(shards):
            for prefix in keys.marks:
                self._members.setdefault(prefix, []).append(at)

    def prefixes(self) -> list[bytes]:
        """Of the blocks, in order."""
        return sorted(self._members)

    def runs(self) -> Iterator[tuple[str, Iterator[Entry]]]:
        """In order, a name that stands for some keys and their places, and these. They are read only on demand.

        Most blocks are tiny, so a run has the neighbours that end in the same shard.
        """
        shards, starts, members = self._shards, self._starts, self._members
        for _, group in groupby(self.prefixes(), lambda prefix: members[prefix][-1]):
            prefixes = list(group)
            marks = [(shards[at].marks[prefix], starts[at]) for prefix in prefixes for at in members[prefix]]
            yield xxhash.xxh3_64_hexdigest(_encode(marks)), chain.from_iterable(map(self.entries, prefixes))

    def entries(self, prefix: bytes) -> list[Entry]:
        """In order."""
        members, found = self._members[prefix], list[Entry]()
        for at in members:
            table = self._table(at)
            keys, numbers = _decode_block(table.blocks[prefix])
            orders = map(self._order, keys) if len(members) > 1 else repeat(b"")
            found += zip(orders, repeat(at), numbers, keys, map(table.places.__getitem__, numbers), strict=False)
        return sorted(found) if len(members) > 1 else found
