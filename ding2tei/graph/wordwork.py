"""What workers do for the task `words`, and for the tasks that read its shards.

Records are sorted by family twice. Lines give mentions, from which a family's words are gathered. Words give
notices, which are joined to the words when a shard is read. Only the records that came or went are moved.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

import msgspec

from ding2tei.cache.pack import PACK
from ding2tei.cache.pieces import Held
from ding2tei.cache.ranges import (
    Batch,
    Changes,
    Row,
    changes_of,
    decode_records,
    pack_rows,
    read_rows,
    revisions,
    row_of,
)
from ding2tei.cache.scratch import put_aside
from ding2tei.cache.store import Store
from ding2tei.enrichment.model import RichLine
from ding2tei.files import digest
from ding2tei.words.articles import Joiner
from ding2tei.words.gather import Gatherer, decode_gathered
from ding2tei.words.mentions import Mentioner, read_citations
from ding2tei.words.model import Article, Family, Word
from ding2tei.words.notices import Notifier
from ding2tei.words.rules import Rules

_encode = msgspec.msgpack.Encoder().encode
_decode_line = msgspec.msgpack.Decoder(RichLine).decode


class _Tools:
    def __init__(self, spec: bytes) -> None:
        self.rules = msgspec.msgpack.decode(spec, type=Rules)
        self.mentioner = Mentioner(self.rules.speller(), self.rules.spelling.commonest)
        self.joiner = Joiner(self.rules)

    @cached_property
    def gatherer(self) -> Gatherer:
        return Gatherer(self.rules)

    @cached_property
    def notifier(self) -> Notifier:
        return Notifier(self.rules, self.gatherer)


_tools = lru_cache(maxsize=4)(_Tools)


@dataclass(frozen=True)
class Direction:
    """`spec` is its rules as MessagePack. `old_starts` are those of the shards before this run."""

    spec: bytes
    old_starts: list[bytes]
    scratch: Path


def mention(both: list[Direction], store: Store, packs: tuple[list[str], list[str]]) -> tuple[list[Changes], int]:
    """How the mentions change if the first packs give way to the second, and the number of new lines."""
    old, new = (set(_lines(store, names)) for names in packs)
    first, second = (_tools(it.spec).mentioner.records for it in both)
    found: list[tuple[list[bytes], list[bytes]]] = []
    for lines in (new - old, old - new):
        found.append(([], []))
        forward, inverse = found[-1]
        for key, row in lines:
            left, right = _decode_line(row).sides
            forward += first(left, right, key)
            inverse += second(right, left, key)
    changes = [changes_of(found[0][own], found[1][own], it.old_starts, it.scratch) for own, it in enumerate(both)]
    return changes, len(new - old)


def _lines(store: Store, names: list[str]) -> Iterator[tuple[str, bytes]]:
    for data in map(store.read, names):
        yield from zip(PACK.keys(data), PACK.columns(data)[0], strict=True)


def gather(work: tuple[Direction, Batch]) -> tuple[list[Held], Changes]:
    """Shards of words, and how the notices change. A piece's note is a digest of its words, less their citations."""
    direction, batch = work
    tools, pieces = _tools(direction.spec), []
    family, notices = tools.gatherer.family, tools.notifier.notices
    added: list[bytes] = []
    removed: list[bytes] = []
    for it in revisions(batch):
        for key, records in it.changed.items():
            before, made = it.rows.pop(key).made if key in it.rows else b"", b""
            if records:
                gathered, citations = family(key, records)
                made = _encode(gathered) if gathered.words else b""
                it.rows[key] = row_of(key, records, made, citations)
                if made != before:
                    added += notices(gathered)
            if before and made != before:
                removed += notices(decode_gathered(before))
        rows = _in_order(it.rows)
        pieces.append((it.start.hex(), pack_rows(rows), digest(b"".join([row.made for row in rows])).encode()))
    return put_aside(direction.scratch, pieces), changes_of(added, removed, direction.old_starts, direction.scratch)


def deliver(work: tuple[Direction, Batch]) -> list[Held]:
    """Shards of notices."""
    direction, batch = work
    pieces = []
    for it in revisions(batch):
        rows = {key: row for key, row in it.rows.items() if key not in it.changed}
        rows |= {key: row_of(key, records) for key, records in it.changed.items() if records}
        pieces.append((it.start.hex(), pack_rows(_in_order(rows)), b""))
    return put_aside(direction.scratch, pieces)


def _in_order(rows: dict[bytes, Row]) -> list[Row]:
    return [rows[key] for key in sorted(rows)]


@dataclass(frozen=True)
class WordShard:
    """A range of one dictionary's families, which can be handed to a worker."""

    spec: bytes
    words: Held
    notices: Held

    @property
    def digest(self) -> str:
        """Of the words and articles. It stays if an edit only changes the key of a line that they cite."""
        return f"{self.words.piece.note.decode()}{self.notices.piece.digest}"

    @property
    def cited_digest(self) -> str:
        return f"{self.words.piece.digest}{self.notices.piece.digest}"

    def families(self) -> Iterator[Family]:
        """In the order of their keys."""
        for key, words, articles, citations in self._read():
            yield Family(key, words, articles, read_citations(citations))

    def articles(self) -> Iterator[list[Article]]:
        """Of each family."""
        return (articles for _, _, articles, _ in self._read())

    def records(self) -> dict[bytes, list[bytes]]:
        """What each family was gathered from."""
        return {row.key: decode_records(row.records) for row in read_rows(self.words)}

    def _read(self) -> Iterator[tuple[bytes, list[Word], list[Article], bytes]]:
        join = _tools(self.spec).joiner.articles
        rows = {row.key: row for row in read_rows(self.words) if row.made}
        told = {row.key: row.records for row in read_rows(self.notices)}
        for key in sorted(rows.keys() | told.keys()):
            row, notices = rows.get(key), told.get(key)
            words = decode_gathered(row.made).words if row else []
            yield key, words, join(key, words, decode_records(notices) if notices else ()), row.sources if row else b""
