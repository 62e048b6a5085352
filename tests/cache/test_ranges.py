"""Shards by key follow from the records alone."""

import random
from collections import Counter

import pytest

from ding2tei.cache import ranges
from ding2tei.cache.ranges import (
    Changes,
    batches_of,
    changes_of,
    decode_records,
    pack_rows,
    read_rows,
    revisions,
    row_of,
)
from ding2tei.cache.scratch import put_aside


class Shards:
    def __init__(self, folder):
        self.folder, self.held, self.counts, self.remade = folder, {}, Counter(), 0

    def change(self, *steps):
        changes = Changes()
        for added, removed in steps:
            changes.add(changes_of(list(added), list(removed), list(self.held), self.folder))
        self.counts += changes.starts
        starts, self.remade = sorted({b"", *self.counts}), 0
        for batch in batches_of(dict(self.held), starts, changes):
            for it in revisions(batch):
                rows = it.rows | {key: row_of(key, records) for key, records in it.changed.items()}
                kept = [rows[key] for key in sorted(rows) if it.changed.get(key, True)]
                (self.held[it.start],) = put_aside(self.folder, [("", pack_rows(kept), b"")])
                self.remade += 1
        self.held = {start: self.held[start] for start in starts}
        return self

    def content(self):
        return {start: [decode_records(row.records) for row in read_rows(it)] for start, it in self.held.items()}


@pytest.fixture(autouse=True)
def _small(monkeypatch):
    for name, size in (("KEYS_PER_SHARD", 4), ("_RECORDS_PER_BLOCK", 5), ("_SHARDS_PER_BATCH", 3)):
        monkeypatch.setattr(ranges, name, size)


@pytest.mark.parametrize("seed", range(5))
def test_any_changes_give_the_shards_of_a_fresh_start(tmp_path, seed):
    chance, shards, records = random.Random(seed), Shards(tmp_path), []
    for _ in range(25):
        added = [
            b"%s\0%d" % (chance.choice([b"", b"%d" % chance.randrange(120)]), chance.randrange(3)) for _ in range(30)
        ]
        added = added[: chance.choice([0, 1, 30])]
        chance.shuffle(records)
        cut = chance.choice([0, 1, len(records) // 2])
        removed, records = records[:cut], records[cut:] + added
        shards.change((added[::2], removed[1::2]), (added[1::2], removed[::2]))
        assert shards.content() == Shards(tmp_path).change((records, [])).content()
        assert [it for rows in shards.content().values() for row in rows for it in row] == sorted(records)


def test_one_record_remakes_one_shard_and_one_that_cancels_none(tmp_path):
    shards = Shards(tmp_path).change(([b"%d\0a" % n for n in range(200)], []))
    assert shards.remade > 20
    assert shards.change(([b"77\0b"], [])).remade == 1
    assert shards.change(([b"77\0b"], [b"77\0b"])).remade == 0
