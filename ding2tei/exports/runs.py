"""Sorted runs of index records: made per shard, and only merged at the end."""

from collections.abc import Iterable, Sequence
from functools import partial
from operator import itemgetter

from msgspec import Struct

Record = tuple[bytes, bytes, int, bytes]


class Run(Struct, frozen=True, array_like=True):
    """A record is its head, an address that is known only once the shards are laid out, and its tail.

    `places` holds the address within the shard, and `order` what the records are sorted by.
    """

    order: list[bytes]
    heads: list[bytes]
    places: list[int]
    tails: list[bytes]

    @classmethod
    def of(cls, records: list[Record]) -> "Run":
        records = sorted(records, key=itemgetter(0))
        return cls(*[list(map(itemgetter(column), records)) for column in range(4)])


def merge(runs: Iterable[tuple[Run, Sequence[bytes]]]) -> list[bytes]:
    """All records in order; ties keep the source's order. Each run comes with its places, spelt out."""
    order: list[bytes] = []
    records: list[bytes] = []
    for run, addresses in runs:
        order += run.order
        records += map(b"".join, zip(run.heads, map(addresses.__getitem__, run.places), run.tails, strict=True))
    # A sort asks for each key once, first to last. Feeding it this way spares a million pairs.
    records.sort(key=partial(next, iter(order)))
    return records


def batches(records: list[bytes], size: int = 1 << 14) -> Iterable[bytes]:
    return (b"".join(records[start : start + size]) for start in range(0, len(records), size))
