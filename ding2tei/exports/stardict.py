"""StarDict, for KOReader, GoldenDict and sdcv: one merged article per headword, and other forms in `.syn`.

sdcv 0.5.2 shows one record for a word, so every key is stored once. A key that leads to a single
other headword is a synonym, unless another key differs from it only in case. Any other key is
a record, whose article shows all that it leads to.
"""

import os
import struct
import tempfile
from array import array
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from itertools import chain, groupby, pairwise
from operator import itemgetter
from pathlib import Path
from typing import IO

import msgspec
import xxhash
import zstandard

from ding2tei.exports import dictzip
from ding2tei.exports.articles import Style
from ding2tei.exports.disksort import sort_on_disk
from ding2tei.exports.format import Export, IndexKey, Part, Parts, Written
from ding2tei.exports.keys import HIDDEN, Keys
from ding2tei.exports.stardict_articles import SEPARATOR, Sense, SenseStyle, merged
from ding2tei.exports.stardict_case import Clashes, changed_by_folding
from ding2tei.files import published, write_file
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.tei.xml import escape

MAX_KEY_BYTES = 255
_SEPARATOR = SEPARATOR.encode()
_RANKS = [b"\0%d" % rank for rank in range(10)]
# A line of the sort is: folded key, NUL, key, NUL, rank, the sense's number, line feed.
_KEY, _RANK, _NUMBER = itemgetter(slice(-11)), -10, slice(-9, -1)
_HIDDEN = _RANKS[HIDDEN][1]
_PLACE, _U32 = struct.Struct(">x2I").pack, struct.Struct(">xI").pack
_PIECE = 16 * dictzip.CHUNK


class _Shard(msgspec.Struct, array_like=True):
    """`owners` has the sense of each key. `words` has a hash of each sense's headword, or 0 if that is too long."""

    senses: list[bytes]
    words: list[int]
    keys: list[bytes]
    owners: list[int]
    too_long: list[str]


class StarDict(Export):
    def make_style(self, profile: Profile, markers: tuple[str, str]) -> Style:
        return SenseStyle(markers, profile.dialect.labels)

    def index_keys(self, keys: Keys) -> list[IndexKey]:
        """Readers fold only A to Z, and break ties by the raw bytes."""
        return [
            (data.lower() + b"\0" + data + _RANKS[rank], b"")
            if len(data := key.encode()) <= MAX_KEY_BYTES
            else (b"", data)
            for key, (rank, _) in keys.items()
            if key
        ]

    def part(self, rows: list[bytes]) -> Part:
        shard = _Shard([], [], [], [], [])
        for number, (text, keys) in enumerate(self.unpack(rows)):
            word = text[: text.index(_SEPARATOR)]
            shard.senses.append(text)
            shard.words.append(_hash(word) if 0 < len(word) <= MAX_KEY_BYTES else 0)
            for order, refused in keys:
                if order:
                    shard.keys.append(order)
                    shard.owners.append(number)
                else:
                    shard.too_long.append(refused.decode())
        changed = changed_by_folding(map(_lower, shard.keys))
        return [zstandard.compress(msgspec.msgpack.encode(shard), 1), msgspec.msgpack.encode(changed)]

    def write(self, parts: Parts, about: About, folder: Path) -> Written:
        folder.mkdir(parents=True, exist_ok=True)
        paths = [folder / f"{about.name}.{suffix}" for suffix in ("ifo", "syn", "idx", "dict.dz")]
        # All are complete before any is put in place.
        with ExitStack() as stack:
            outputs = [stack.enter_context(published(path)) for path in paths]
            info, synonyms, index, text = (output.stream for output in outputs)
            # Beside the output: the system's temporary folder may be memory.
            scratch = [stack.enter_context(tempfile.TemporaryFile(dir=folder)) for _ in range(3)]
            senses, articles, pending = _Senses(scratch[0], parts), _Articles(scratch[1]), scratch[2]
            records, record_of = _index(sort_on_disk(senses.store(), folder), senses, articles, index, pending)
            pending.seek(0)
            count = 0
            for line in pending:
                synonyms.write(line[:-9] + _U32(record_of[int(line[_NUMBER], 16)]))
                count += 1
            articles.write(text)
            info.write(_info(about, records, index.tell(), count))
            for output in outputs:
                output.stream.flush()
        files = {str(path): output.digest for path, output in zip(paths, outputs, strict=True)}
        if not count:  # Readers cannot map an empty file.
            paths[1].unlink()
            del files[str(paths[1])]
        sheet = folder / f"{about.name}.css"
        files[str(sheet)] = write_file(sheet, Path(__file__).with_name("stardict.css").read_bytes())
        return Written(files, records + count, list(dict.fromkeys(senses.too_long)))


def _lower(key: bytes) -> bytes:
    return key[: key.index(0)]


def _hash(word: bytes) -> int:
    return xxhash.xxh3_64_intdigest(word) or 1


class _Senses:
    """Every sense by its number, kept on disk."""

    def __init__(self, file: IO[bytes], parts: Parts) -> None:
        self._file, self._parts, self._starts = file, parts, array("Q", [0])
        self.clashes = Clashes(key for part in parts() for key in msgspec.msgpack.decode(part[1], type=list[bytes]))
        self.words = array("Q")
        self.too_long: list[str] = []

    def store(self) -> Iterator[list[bytes]]:
        """Take in each shard, and give its lines for the sort."""
        for part, _ in self._parts():
            shard, first = msgspec.msgpack.decode(zstandard.decompress(part), type=_Shard), len(self.words)
            self._file.write(b"".join(shard.senses))
            for sense in shard.senses:
                self._starts.append(self._starts[-1] + len(sense))
            self.words.extend(shard.words)
            self.too_long += shard.too_long
            self.clashes.meet(map(_lower, shard.keys))
            yield [b"%b%08x\n" % (key, first + owner) for key, owner in zip(shard.keys, shard.owners, strict=True)]
        self._file.flush()

    def read(self, number: int) -> Sense:
        start = self._starts[number]
        return os.pread(self._file.fileno(), self._starts[number + 1] - start, start).split(_SEPARATOR)


class _Articles:
    """The text of the `.dict`, compressed as it grows."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._open, self._size = file, bytearray(), 0
        self._layouts: list[dictzip.Layout] = []

    def add(self, article: bytes) -> bytes:
        """The end of the article's record in the index."""
        self._open += article
        while len(self._open) >= _PIECE:
            self._seal()
        self._size += len(article)
        return _PLACE(self._size - len(article), len(article))

    def write(self, output: IO[bytes]) -> None:
        self._seal()
        self._file.seek(0)
        dictzip.write(output, self._layouts, iter(lambda: self._file.read(_PIECE), b""))

    def _seal(self) -> None:
        layout, chunks = dictzip.compress(bytes(self._open[:_PIECE]))
        del self._open[:_PIECE]
        self._layouts.append(layout)
        self._file.write(chunks)


def _keys(lines: Iterator[bytes], clashes: Clashes) -> Iterator[tuple[bytes, list[bytes], bool]]:
    """Each key, its lines, and whether no other key differs from it only in case."""
    groups = ((both[: len(both) // 2], both[len(both) // 2 + 1 :], list(group)) for both, group in groupby(lines, _KEY))
    before = b""
    for (lower, key, found), (after, _, _) in pairwise(chain(groups, [(b"", b"", [])])):
        yield key, found, before != lower != after and lower not in clashes
        before = lower


def _index(
    lines: Iterator[bytes], senses: _Senses, articles: _Articles, index: IO[bytes], synonyms: IO[bytes]
) -> tuple[int, Sequence[int]]:
    """Write the records, and each synonym with a sense. Return their number, and the record of each sense."""
    words, records = senses.words, 0
    record_of = array("I")
    # The forms of a word sort close together, and often lead to the same senses.
    recent: dict[tuple[bytes, ...], bytes] = {}
    for key, found, alone in _keys(lines, senses.clashes):
        if not record_of:
            record_of = array("I", [0]) * len(words)
        numbers = [int(line[_NUMBER], 16) for line in found]
        own, first = _hash(key), words[numbers[0]]
        if alone and first not in (0, own) and (len(numbers) == 1 or all(words[it] == first for it in numbers)):
            synonyms.write(key + found[0][-9:])
            continue
        kinds: tuple[list[int], list[int], list[int]] = [], [], []
        whole, forms, hidden = kinds
        for line, number in zip(found, numbers, strict=True):
            if words[number] == own:
                record_of[number] = records
            # A headword that is too long has no record, so its other keys show all of it.
            if words[number] in (0, own):
                whole.append(number)
            else:
                (hidden if line[_RANK] == _HIDDEN else forms).append(number)
        leads = () if whole else tuple([line[_RANK:] for line in found])
        if not (place := recent.get(leads)):
            place = articles.add(merged(*[map(senses.read, it) for it in kinds]))
            if leads:
                recent = recent if len(recent) < 1000 else {}
                recent[leads] = place
        index.write(key + place)
        records += 1
    return records, record_of


def _info(about: About, records: int, index_size: int, synonyms: int) -> bytes:
    description = [
        f"Edition {about.edition}, from {about.source}, published by {about.publication.publisher}",
        about.copyright,
        *(f"Licence: {name}" + f", {url}" * bool(url) for name, url in about.licences),
        "Pronunciations are generated by eSpeak NG." * about.pronounced,
    ]
    fields = {
        "version": "3.0.0",
        "bookname": about.title,
        "wordcount": records,
        "synwordcount": synonyms or "",
        "idxfilesize": index_size,
        "sametypesequence": "h",
        "website": about.url,
        "date": about.date.replace("-", "."),
        "description": "<br>".join(map(escape, filter(None, description))),
    }
    # sdcv takes the line after an empty field as its value.
    lines = [f"{name}={text}\n" for name, value in fields.items() if (text := " ".join(str(value).split()))]
    return "".join(["StarDict's dict ifo file\n", *lines]).encode()
