"""Slob, for Aard2 and GoldenDict-ng: HTML articles in compressed bins, and keys in ICU's order."""

import struct
import sys
import uuid
from array import array
from collections.abc import Iterable, Iterator
from itertools import accumulate
from pathlib import Path

import msgspec
import xxhash
from zlib_ng import zlib_ng

from ding2tei.exports.articles import Style
from ding2tei.exports.collation import LIBRARIES, collation
from ding2tei.exports.format import Article, Export, IndexKey, Part, Parts, Written
from ding2tei.exports.html import HtmlStyle, stylesheet
from ding2tei.exports.keys import Keys
from ding2tei.exports.runs import Record, Run, batches, merge
from ding2tei.files import published
from ding2tei.resources import VERSION
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About

MAGIC = b"!-1SLOB\x1f"
BIN_BYTES = 256 * 1024
MAX_KEY_BYTES = 0xFFFF
LEVEL = 4
TYPES = (b"text/html;charset=utf-8", b"text/css")
_PAGE_START = (
    b'<!DOCTYPE html><html><head><meta charset="utf-8"/><meta name="viewport" content="width=device-width"/>'
    b'<link rel="stylesheet" href="~/css/default.css"/>'
    b'<link rel="alternate stylesheet" title="Night" href="~/css/night.css"/></head><body>'
)
_PAGE_END = b"</body></html>"
_RANKS = [bytes([0, rank]) for rank in range(8)]
_U16, _U32 = struct.Struct(">H").pack, struct.Struct(">I").pack


class Summary(msgspec.Struct, array_like=True):
    sizes: list[int]
    articles: int
    too_long: list[str]


class Slob(Export):
    libraries = ("zlib-ng", *LIBRARIES)

    def __init__(self, profile: Profile, direction: int) -> None:
        super().__init__(profile, direction)
        self._sort_key = collation()

    def make_style(self, profile: Profile, markers: tuple[str, str]) -> Style:
        return HtmlStyle(markers, profile.dialect.labels)

    def index_keys(self, keys: Keys) -> list[IndexKey]:
        return [
            (self._sort_key(key) + _RANKS[rank] if len(data := key.encode()) <= MAX_KEY_BYTES else b"", data)
            for key, (rank, _) in keys.items()
        ]

    def part(self, rows: list[bytes]) -> Part:
        pages = [(_PAGE_START + text + _PAGE_END, keys) for text, keys in self.unpack(rows)]
        return _seal(pages, TYPES.index(b"text/html;charset=utf-8"))

    def write(self, parts: Parts, about: About, folder: Path) -> Written:
        sheets = {"~/css/default.css": stylesheet(), "~/css/night.css": stylesheet(night=True)}
        assets = [(css, self.index_keys({name: (0, "")})) for name, css in sheets.items()]
        own = [memoryview(piece) for piece in _seal(assets, TYPES.index(b"text/css"))]
        summaries: list[Summary] = []
        identity = xxhash.xxh3_128(_tags(about))

        def everything() -> Iterator[list[memoryview]]:
            yield own
            yield from parts()

        def runs() -> Iterator[tuple[Run, list[bytes]]]:
            start = 0
            for summary, bins, run in everything():
                summaries.append(msgspec.msgpack.decode(summary, type=Summary))
                identity.update(bins)
                identity.update(run)
                end = start + len(summaries[-1].sizes)
                yield msgspec.msgpack.decode(run, type=Run), list(map(_U32, range(start, end)))
                start = end

        refs = merge(runs())
        sizes = [size for summary in summaries for size in summary.sizes]
        ref_table, bin_table = _positions(list(map(len, refs))), _positions(sizes)
        # The id follows the content: the same dictionary always has the same one.
        head = MAGIC + uuid.UUID(bytes=identity.digest(), version=4).bytes + _tiny(b"utf-8") + _tiny(b"zlib")
        head += _tags(about) + bytes([len(TYPES)]) + b"".join(_U16(len(name)) + name for name in TYPES)
        head += _U32(sum(summary.articles for summary in summaries))
        store = len(head) + 16 + len(ref_table) + sum(map(len, refs))
        path = folder / f"{about.name}-{about.edition}.slob"
        with published(path) as output:
            output.stream.write(head + struct.pack(">2Q", store, store + len(bin_table) + sum(sizes)))
            output.stream.write(ref_table)
            output.stream.writelines(batches(refs))
            output.stream.write(bin_table)
            output.stream.writelines(part[1] for part in everything())
        return Written({str(path): output.digest}, len(refs), [k for it in summaries for k in it.too_long])


def _seal(pages: list[Article], content_type: int) -> Part:
    bins: list[list[bytes]] = []
    records: list[Record] = []
    too_long = []
    filled = BIN_BYTES
    for page, keys in pages:
        if filled >= BIN_BYTES:
            bins.append([])
            filled = 0
        place, tail = len(bins) - 1, _U16(len(bins[-1])) + b"\0"
        for order, key in keys:
            if order:
                records.append((order, _U16(len(key)) + key, place, tail))
            else:
                too_long.append(key.decode())
        bins[-1].append(_U32(len(page)) + page)
        filled += len(page)
    packed = [_bin(items, content_type) for items in bins]
    summary = Summary(list(map(len, packed)), len(pages), too_long)
    return [msgspec.msgpack.encode(summary), b"".join(packed), msgspec.msgpack.encode(Run.of(records))]


def _bin(items: list[bytes], content_type: int) -> bytes:
    positions = struct.pack(f">{len(items)}I", *accumulate(map(len, items[:-1]), initial=0))
    data = zlib_ng.compress(positions + b"".join(items), LEVEL)
    return _U32(len(items)) + bytes([content_type]) * len(items) + _U32(len(data)) + data


def _positions(sizes: Iterable[int]) -> bytes:
    """A count, then where each item starts, from the end of this table."""
    table = array("Q", accumulate(sizes, initial=0))
    table.pop()
    if sys.byteorder == "little":
        table.byteswap()
    return _U32(len(table)) + table.tobytes()


def _tiny(data: bytes) -> bytes:
    return bytes([len(data)]) + data


def _tags(about: About) -> bytes:
    licence, licence_url = about.licences[0] if about.licences else ("", "")
    tags = {
        "label": about.title,
        "copyright": about.copyright,
        "license.name": licence,
        "license.url": licence_url,
        "source": about.url,
        # Bookmarks rely on this staying the same from edition to edition.
        "uri": f"{about.publication.url.rstrip('/')}/{about.name}",
        "edition": about.edition,
        "created.at": about.date,
        "created.by": f"ding2tei {VERSION}",
    }
    packed = (
        _tiny(name.encode()) + _tiny(value.encode()[:255].decode(errors="ignore").encode().ljust(255, b"\0"))
        for name, value in tags.items()
    )
    return bytes([len(tags)]) + b"".join(packed)
