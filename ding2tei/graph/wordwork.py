"""What workers do for the task `words`, and for the tasks that read its shards.

Records are sorted by family twice. Lines give mentions, from which a family's words are gathered. Words give
notices, which are joined to the words when a shard is read. Only the records that came or went are moved.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from pathlib import Path

import msgspec
from xxhash import xxh3_64_intdigest

from ding2tei.cache.pack import PACK
from ding2tei.cache.pieces import Held, PiecedOutput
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
from ding2tei.enrichment.model import decode_rich
from ding2tei.errors import Ding2TeiError
from ding2tei.files import digest
from ding2tei.words.articles import Joiner
from ding2tei.words.gather import Gathered, Gatherer, decode_gathered, is_lone
from ding2tei.words.mentions import CITATION_BYTES, Mentioner, citations
from ding2tei.words.model import Article, Citation, Family, Word
from ding2tei.words.notices import Notifier
from ding2tei.words.rules import Rules

WORDS, NOTICES = "words", "notices"
_encode = msgspec.msgpack.Encoder().encode


class _Tools:
    def __init__(self, spec: bytes) -> None:
        self.rules = msgspec.msgpack.decode(spec, type=Rules)
        self.mentioner = Mentioner(self.rules.speller(), self.rules.spelling.commonest)
        self.gatherer, self.joiner = Gatherer(self.rules), Joiner(self.rules)

    @cached_property
    def notifier(self) -> Notifier:
        return Notifier(self.rules, self.gatherer)

    def gathered(self, row: Row) -> Gathered:
        """A family of one sense is gathered as quickly as it would be read, so only its record is kept."""
        return decode_gathered(row.made) if row.made else self.gatherer.family(row.key, decode_records(row.records))

    def articles(self, key: bytes, row: Row | None, told: msgspec.Raw | None) -> list[Article]:
        return self.joiner.articles(key, self.gathered(row).words if row else [], decode_records(told) if told else ())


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
            left, right = decode_rich(row).sides
            forward += first(left, right, key)
            inverse += second(right, left, key)
    changes = [changes_of(found[0][own], found[1][own], it.old_starts, it.scratch) for own, it in enumerate(both)]
    return changes, len(new - old)


def _lines(store: Store, names: list[str]) -> Iterator[tuple[str, bytes]]:
    for data in map(store.read, names):
        yield from zip(PACK.keys(data), PACK.columns(data)[0], strict=True)


def gather(work: tuple[Direction, Batch]) -> tuple[dict[bytes, Held], Changes]:
    """Shards of words, and how the notices change. A piece's note is a digest of its words, less their citations."""
    direction, batch = work
    tools, pieces = _tools(direction.spec), []
    family, notices = tools.gatherer.family, tools.notifier.notices
    added: list[bytes] = []
    removed: list[bytes] = []
    for it in revisions(batch):
        for key, records in it.changed.items():
            old, gathered = it.rows.pop(key, None), family(key, records)
            if records:
                it.rows[key] = row_of(key, records, b"" if is_lone(key, records) else _encode(gathered))
            if not (old and records and _content(old) == _content(it.rows[key])):
                added += notices(gathered)
                removed += notices(tools.gathered(old)) if old else ()
        rows = _in_order(it.rows)
        pieces.append((pack_rows(rows), digest(b"".join(map(_content, rows))).encode()))
    return _put(direction, batch, pieces), changes_of(added, removed, direction.old_starts, direction.scratch)


def _content(row: Row) -> bytes:
    """What a row's words follow from, less their citations."""
    return row.made or bytes(row.records)[:-CITATION_BYTES]


def deliver(work: tuple[Direction, Batch]) -> dict[bytes, Held]:
    """Shards of notices."""
    direction, batch = work
    pieces = []
    for it in revisions(batch):
        rows = {key: row for key, row in it.rows.items() if key not in it.changed}
        rows |= {key: row_of(key, records) for key, records in it.changed.items() if records}
        pieces.append((pack_rows(_in_order(rows)), b""))
    return _put(direction, batch, pieces)


def _put(direction: Direction, batch: Batch, pieces: list[tuple[bytes, bytes]]) -> dict[bytes, Held]:
    placed = put_aside(direction.scratch, [("", data, note) for data, note in pieces])
    return {it.start: held for it, held in zip(batch.ranges, placed, strict=True)}


def _in_order(rows: dict[bytes, Row]) -> list[Row]:
    return [rows[key] for key in sorted(rows)]


@dataclass(frozen=True)
class WordShard:
    """A range of one dictionary's families, which can be handed to a worker."""

    spec: bytes
    start: bytes
    words: Held
    notices: Held

    @property
    def digest(self) -> str:
        """Of the words and articles. It stays if an edit only changes the key of a line that they cite."""
        return f"{self.words.piece.note.decode()}{self.notices.piece.digest}"

    def families(self) -> Iterator[Family]:
        """In the order of their keys."""
        tools = _tools(self.spec)
        for key, row, told in self._rows():
            words, cited = (tools.gathered(row).words, citations(key, decode_records(row.records))) if row else ([], [])
            if articles := tools.joiner.articles(key, words, decode_records(told) if told else ()):
                yield Family(key, words, articles, cited)

    def cited_words(self) -> Iterator[tuple[list[Word], list[Citation]]]:
        """Of each family. It is quicker than `families`, since no article is made."""
        gathered = _tools(self.spec).gathered
        return ((gathered(row).words, citations(row.key, decode_records(row.records))) for row in read_rows(self.words))

    def articles(self) -> Iterator[list[Article]]:
        """Of each family."""
        return filter(None, (articles() for _, articles in self.pending()))

    def pending(self) -> Iterator[tuple[int, Callable[[], list[Article]]]]:
        """For each family, a hash of what its articles are made from, and what makes them."""
        articles = _tools(self.spec).articles
        for key, row, told in self._rows():
            content = _content(row) if row else b""
            yield xxh3_64_intdigest(content + bytes(told) if told else content), partial(articles, key, row, told)

    def _rows(self) -> list[tuple[bytes, Row | None, msgspec.Raw | None]]:
        rows = {row.key: row for row in read_rows(self.words)}
        told = {row.key: row.records for row in read_rows(self.notices)}
        return [(key, rows.get(key), told.get(key)) for key in sorted(rows.keys() | told.keys())]


@dataclass(frozen=True)
class WordFile:
    """One direction's pieces in the file of words, which has two for each shard."""

    output: PiecedOutput
    direction: int
    spec: bytes

    def piece_name(self, kind: str, start: bytes) -> str:
        return f"{kind} {self.direction} {start.hex()}"

    def pieces(self, held: dict[str, Held], kind: str) -> dict[bytes, Held]:
        """By the key at which each starts."""
        prefix = self.piece_name(kind, b"")
        return {bytes.fromhex(name[len(prefix) :]): it for name, it in held.items() if name.startswith(prefix)}

    def shards(self) -> list[WordShard]:
        if not (held := self.output.listed()):
            raise Ding2TeiError(f"{self.output.ledger}: changed while the build ran; run it again")
        notices = self.pieces(held, NOTICES)
        return [WordShard(self.spec, start, it, notices[start]) for start, it in self.pieces(held, WORDS).items()]
