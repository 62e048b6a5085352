"""Slob, for Aard2 and GoldenDict-ng: HTML articles in compressed bins, and keys in ICU's order."""

import re
import struct
import sys
import uuid
from array import array
from collections.abc import Iterable
from itertools import accumulate, chain, pairwise
from pathlib import Path

import msgspec
import xxhash
from zlib_ng import zlib_ng

from ding2tei.exports.collation import collation
from ding2tei.exports.format import Export, Laid, Opener, Packed, Shard
from ding2tei.exports.html import HtmlLayout, stylesheet
from ding2tei.exports.index import Table
from ding2tei.resources import VERSION
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.words.model import Article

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
_U16, _U32 = struct.Struct(">H").pack, struct.Struct(">I").pack
_encode = msgspec.msgpack.Encoder().encode
# A bin, an item, and an empty fragment.
_PLACE = struct.Struct(">IHx").pack
# What would make a key mean something else in a relative address, or end the attribute.
_UNSAFE = re.compile(r"""[%#?/\\:&<>"']""")


def address(key: str) -> tuple[str, str] | None:
    if key.isalpha() and len(key) < MAX_KEY_BYTES // 4:
        return key, key
    # A browser takes dots alone for a folder, and GoldenDict reads `_` as a blank.
    if not key.strip(".") or "_" in key or len(key.encode()) > MAX_KEY_BYTES:
        return None
    return key, _UNSAFE.sub(lambda match: f"%{ord(match[0]):02X}", key)


class Slob(Export):
    def __init__(self, profile: Profile, direction: int) -> None:
        super().__init__(profile, direction)
        self._sort_key = collation()
        self._layout = HtmlLayout(self.markers, profile.dialect.labels, address)
        self.crowded = self._sort_key(self.markers[0]).partition(b"\x01")[0]  # The letters' weights alone.

    @staticmethod
    def text_name(about: About) -> str:
        return f"{about.name}-{about.edition}.slob"

    def lay_out(self, family: list[Article], too_long: list[str]) -> list[Laid]:
        laid = []
        for it in family:
            keys = [it.spelling.encode(), *map(str.encode, it.aliases)]
            if len(keys[0]) > MAX_KEY_BYTES // 4:
                too_long += [it.spelling] * (len(keys[0]) > MAX_KEY_BYTES)
                keys = [key for key in keys if len(key) <= MAX_KEY_BYTES]
            laid.append((_PAGE_START + self._layout.article(it).encode() + _PAGE_END, keys))
        return laid

    def order(self, key: bytes) -> bytes:
        return self._sort_key(key.decode())

    def pack(self, texts: list[bytes]) -> Packed:
        return _pack(texts, TYPES.index(b"text/html;charset=utf-8"))

    def unpack(self, packed: Packed) -> list[bytes]:
        texts = []
        for start, end in pairwise(accumulate(packed.sizes, initial=0)):
            count = int.from_bytes(packed.data[start : start + 4])
            content = zlib_ng.decompress(packed.data[start + 8 + count : end])
            bounds = [4 * count + position for position in struct.unpack_from(f">{count}I", content)]
            texts += [content[at + 4 : stop] for at, stop in pairwise([*bounds, len(content)])]
        return texts

    def write(self, shards: list[Shard], about: About, folder: Path, opener: Opener) -> None:
        css = stylesheet("article")
        sheets = {"~/css/default.css": css, "~/css/night.css": css.replace("(prefers-color-scheme: dark)", "all")}
        packed = _pack(list(map(str.encode, sheets.values())), TYPES.index(b"text/css"))
        styles, own = self.sealed(packed, [[key.encode()] for key in sheets], Table({}, [], [], []), [])
        every = [it.part for it in (own, *shards)]
        firsts = list(accumulate([len(part.sizes) for part in every], initial=0))
        # The id follows the content: the same dictionary always has the same one.
        identity = xxhash.xxh3_128(_tags(about) + _encode([(it.checksum, it.keys.marks) for it in every]))
        head = MAGIC + uuid.UUID(bytes=identity.digest(), version=4).bytes + _tiny(b"utf-8") + _tiny(b"zlib")
        head += _tags(about) + bytes([len(TYPES)]) + b"".join(_U16(len(name)) + name for name in TYPES)
        head += _U32(sum(part.articles for part in every))
        with opener(folder / self.text_name(about)) as file:
            file.add("header", bytes(len(head) + 16))
            file.add("positions", bytes(4 + 8 * sum(part.keys.count for part in every)))
            notes = []
            for name, entries in self.index([own, *shards], firsts).runs():
                if (note := file.reuse(name)) is None:
                    refs = [
                        _U16(len(key)) + key + _PLACE(firsts[at] + bin_, item)
                        for _, at, _, key, (bin_, item) in entries
                    ]
                    file.add(name, b"".join(refs), note := _encode(list(map(len, refs))))
                notes.append(note)
            store = file.size
            file.add("store", _positions([size for part in every for size in part.sizes]) + styles)
            for it in shards:
                file.reuse(it.name)
            file.rewrite(0, head + struct.pack(">2Q", store, file.size))
            file.rewrite(1, _positions(chain.from_iterable(map(msgspec.msgpack.decode, notes))))


def _pack(pages: list[bytes], content_type: int) -> Packed:
    bins: list[list[bytes]] = []
    places, filled = [], BIN_BYTES
    for page in pages:
        if filled >= BIN_BYTES:
            bins.append([])
            filled = 0
        places.append((len(bins) - 1, len(bins[-1])))
        bins[-1].append(_U32(len(page)) + page)
        filled += len(page)
    packed = [_bin(items, content_type) for items in bins]
    data = b"".join(packed)
    return Packed(data, list(map(len, packed)), zlib_ng.crc32(data), places)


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
    return b"".join([_U32(len(table)), table])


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
