"""Keep records in shards by their key, and change them by the records that came and went.

A record is a key, a NUL and anything. A shard holds a range of keys, and starts at one whose hash has a certain
ending. So the shards follow from the records alone, whatever the edits that led to them.
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path

import msgspec
import zstandard
from msgspec import Raw, Struct
from xxhash import xxh3_64_intdigest

from ding2tei.cache.pack import squeeze, unsqueeze
from ding2tei.cache.pieces import Held
from ding2tei.cache.scratch import put_aside

# One key in so many starts a shard.
KEYS_PER_SHARD = 256
# Keys are UTF-8, which never has this byte.
_END = b"\xff"
_RECORDS_PER_BLOCK = 256
# A batch reads a block or more of every writer, so few large batches read least. These bound one's memory.
_RECORDS_PER_BATCH, _SHARDS_PER_BATCH = 40_000, 128
# So many batches keep the workers busy, unless each would have fewer shards than this.
_BATCHES, _FEW_SHARDS = 16, 24
_LEVEL = 3

_encode = msgspec.msgpack.Encoder().encode
decode_records = msgspec.msgpack.Decoder(list[bytes]).decode


class Row(Struct, frozen=True, array_like=True, gc=False):
    """A key, its records in order as MessagePack, and what was made of them."""

    key: bytes
    records: Raw
    made: bytes = b""


_decode_rows = msgspec.msgpack.Decoder(list[Row]).decode


def read_rows(held: Held | None) -> list[Row]:
    return _decode_rows(unsqueeze(held.read())) if held else []


def pack_rows(rows: list[Row]) -> bytes:
    return zstandard.compress(_encode(rows), _LEVEL)


class Block(Struct, frozen=True, gc=False):
    """Sorted records on disk, with the keys of the first and the last."""

    first: bytes
    last: bytes
    removed: bool
    held: Held


class Changes(Struct):
    """`touched` has the starts of the old shards that change. `starts` counts the records of keys that start one."""

    blocks: list[Block] = []
    touched: set[bytes] = set()
    starts: Counter[bytes] = msgspec.field(default_factory=Counter)

    def add(self, other: "Changes") -> None:
        self.blocks += other.blocks
        self.touched |= other.touched
        self.starts.update(other.starts)


def changes_of(added: list[bytes], removed: list[bytes], old_starts: Sequence[bytes], folder: Path) -> Changes:
    """Put on disk what is in only one of the lists."""
    if added and removed:
        added, removed = _without(added, removed), _without(removed, added)
    changes = Changes()
    for records, sign in ((added, 1), (removed, -1)):
        if not records:
            continue
        records.sort()
        keys = [record[: record.index(0)] for record in records]
        for key in set(keys):
            if not xxh3_64_intdigest(key) % KEYS_PER_SHARD:
                changes.starts[key] += sign * (bisect_right(keys, key) - bisect_left(keys, key))
        if old_starts:
            changes.touched.update([old_starts[bisect_right(old_starts, key) - 1] for key in set(keys)])
        spans = [(at, min(at + _RECORDS_PER_BLOCK, len(keys))) for at in range(0, len(keys), _RECORDS_PER_BLOCK)]
        placed = put_aside(folder, (("", squeeze(_encode(records[at:end])), b"") for at, end in spans))
        changes.blocks += [
            Block(keys[at], keys[end - 1], sign < 0, held) for (at, end), held in zip(spans, placed, strict=True)
        ]
    return changes


def _without(records: list[bytes], others: list[bytes]) -> list[bytes]:
    """A record that stands three times in one list and once in the other is kept twice."""
    left, kept = Counter(others), []
    for record in records:
        if left.get(record):
            left[record] -= 1
        else:
            kept.append(record)
    return kept


class Range(Struct, frozen=True):
    """A shard to make, and the old ones that hold its keys."""

    start: bytes
    end: bytes
    old: list[Held]


class Batch(Struct, frozen=True):
    ranges: list[Range]
    blocks: list[Block]


def batches_of(old: Mapping[bytes, Held], starts: Sequence[bytes], changes: Changes) -> list[Batch]:
    """The shards that differ from the old ones. Both are in order, and the first starts at the empty key."""
    old_starts = list(old)
    old_ends = dict(zip(old_starts, [*old_starts[1:], _END], strict=False))
    ranges = []
    for start, end in zip(starts, [*starts[1:], _END], strict=True):
        if old_ends.get(start) != end or start in changes.touched:
            overlap = old_starts[max(0, bisect_right(old_starts, start) - 1) : bisect_left(old_starts, end)]
            ranges.append(Range(start, end, [old[it] for it in overlap]))
    count = max(len(changes.blocks) * _RECORDS_PER_BLOCK // _RECORDS_PER_BATCH, 1)
    size = max(min(len(ranges) // count, max(len(ranges) // _BATCHES, _FEW_SHARDS), _SHARDS_PER_BATCH), 1)
    batches = [Batch(ranges[at : at + size], []) for at in range(0, len(ranges), size)]
    firsts = [batch.ranges[0].start for batch in batches]
    for block in changes.blocks:
        for batch in batches[bisect_right(firsts, block.first) - 1 : bisect_right(firsts, block.last)]:
            batch.blocks.append(block)
    return batches


class Revision(Struct, gc=False):
    """One shard: its old rows, and all the records that each changed key has now."""

    start: bytes
    rows: dict[bytes, Row]
    changed: dict[bytes, list[bytes]]


def revisions(batch: Batch) -> Iterator[Revision]:
    added, removed = (_read(batch, [it for it in batch.blocks if it.removed == gone]) for gone in (False, True))
    for it in batch.ranges:
        rows = {row.key: row for held in it.old for row in read_rows(held) if it.start <= row.key < it.end}
        changed, gone = _by_key(added, it), _by_key(removed, it)
        for key in (changed.keys() & rows.keys()) | gone.keys():
            records = changed.get(key, []) + (decode_records(rows[key].records) if key in rows else [])
            changed[key] = sorted(_without(records, gone[key]) if key in gone else records)
        yield Revision(it.start, rows, changed)


def row_of(key: bytes, records: list[bytes], made: bytes = b"") -> Row:
    return Row(key, Raw(_encode(records)), made)


def _read(batch: Batch, blocks: Iterable[Block]) -> list[bytes]:
    start, end, records = batch.ranges[0].start, batch.ranges[-1].end, []
    for block in blocks:
        some = decode_records(unsqueeze(block.held.read()))
        records += some[bisect_left(some, start) : bisect_left(some, end)]
    records.sort()
    return records


def _by_key(records: list[bytes], within: Range) -> dict[bytes, list[bytes]]:
    some = records[bisect_left(records, within.start) : bisect_left(records, within.end)]
    return {key: list(group) for key, group in groupby(some, lambda record: record[: record.index(0)])}
