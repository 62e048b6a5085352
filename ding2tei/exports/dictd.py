"""DICT: a dictzip file of plain articles, and the index that dictd bisects."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

import msgspec

from ding2tei.exports import dictzip
from ding2tei.exports.articles import Style
from ding2tei.exports.format import Article, Export, IndexKey, Part, Parts, Written
from ding2tei.exports.keys import Keys
from ding2tei.exports.plain import PlainStyle
from ding2tei.exports.runs import Record, Run, batches, merge
from ding2tei.files import published
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About

# RFC 2229 allows a command of 1,024 characters, the key among them.
MAX_KEY_BYTES = 990
DIGITS = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_PAIRS = [bytes([high, low]) for high in DIGITS for low in DIGITS]
_PLAIN = re.compile(r"[a-z0-9äöüß ]*").fullmatch
_RANKS = [bytes([0, rank]) for rank in range(8)]


class _Folding(dict[int, str]):
    """What dictd does to each character of a query, by glibc's classes, which are not Python's."""

    def __missing__(self, code: int) -> str:
        char = chr(code)
        category = unicodedata.category(char)
        if category[0] == "L" or category in ("Nd", "Nl"):
            self[code] = char.lower()[0]
        else:
            self[code] = " " if char.isspace() and char not in "\u00a0\u2007\u202f" else ""
        return self[code]


_FOLDING = _Folding()


def normalise(key: str) -> str:
    lower = key.lower()
    return lower if _PLAIN(lower) else key.translate(_FOLDING)


def number(value: int) -> bytes:
    """Positional base 64, unpadded."""
    text = _PAIRS[value >> 24] + _PAIRS[value >> 12 & 4095] + _PAIRS[value & 4095]
    return text.lstrip(b"A") or b"A"


class Summary(msgspec.Struct, array_like=True):
    layout: dictzip.Layout
    articles: int
    letters: str
    too_long: list[str]


class Dictd(Export):
    def make_style(self, profile: Profile, markers: tuple[str, str]) -> Style:
        return PlainStyle(markers)

    def index_keys(self, keys: Keys) -> list[IndexKey]:
        """dictd keeps the blanks around a dropped sign, so `a - b` is stored as `a  b` and as `a b`."""
        found: dict[str, IndexKey] = {}
        for key, (rank, stand_in) in keys.items() if len(keys) == 1 else sorted(keys.items(), key=_rank):
            exact = normalise(key)
            if exact[:1] in " " or exact[-1] == " " or "  " in exact:
                key = _without_leading_signs(key)
                spellings = [text for text in (normalise(key), " ".join(exact.split())) if text]
            else:
                spellings = [exact]
            for spelling in spellings:
                if spelling not in found:
                    data = spelling.encode()
                    order = data + _RANKS[rank] if len(data) <= MAX_KEY_BYTES else b""
                    shown = _without_leading_signs(stand_in) or stand_in if stand_in else key
                    found[spelling] = order, b"" if order and shown == spelling else shown.encode()
        return list(found.values())

    def part(self, rows: list[bytes]) -> Part:
        summary, chunks, run = _seal(self.unpack(rows))
        return [msgspec.msgpack.encode(summary), chunks, msgspec.msgpack.encode(run)]

    def write(self, parts: Parts, about: About, folder: Path) -> Written:
        summaries = [msgspec.msgpack.decode(part[0], type=Summary) for part in parts()]
        letters = "".join(sorted({letter for summary in summaries for letter in summary.letters}))
        front, chunks, front_run = _seal(_front_matter(about, letters))
        layouts = [summary.layout for summary in (front, *summaries)]

        def pieces() -> Iterator[bytes | memoryview]:
            yield chunks
            yield from (part[1] for part in parts())

        def runs() -> Iterator[tuple[Run, list[bytes]]]:
            stored = (msgspec.msgpack.decode(part[2], type=Run) for part in parts())
            yield front_run, [number(page) if page else b"" for page in range(front.layout.length >> 12)]
            start = front.layout.length >> 12
            for run, layout in zip(stored, layouts[1:], strict=True):
                end = start + (layout.length >> 12)
                yield run, list(map(number, range(start, end)))
                start = end

        text_path, index_path = folder / f"{about.name}.dict.dz", folder / f"{about.name}.index"
        # Both are complete before either is put in place.
        with published(index_path) as index, published(text_path) as text:
            dictzip.write(text.stream, layouts, pieces())
            lines = merge(runs())
            index.stream.writelines(batches(lines))
            index.stream.flush()
        files = {str(text_path): text.digest, str(index_path): index.digest}
        return Written(files, len(lines), [key for summary in summaries for key in summary.too_long])


def _rank(item: tuple[str, tuple[int, str]]) -> int:
    return item[1][0]


def _without_leading_signs(key: str) -> str:
    """`… und so` would give a key that starts with a blank."""
    while key and normalise(key)[:1] in " ":
        key = key.partition(" ")[2]
    return key


def _seal(made: list[Article]) -> tuple[Summary, bytes, Run]:
    """A shard starts at a multiple of 64 ** 2, so the last two digits of each offset are final."""
    records: list[Record] = []
    too_long = []
    offset = 0
    for text, keys in made:
        size = len(text)
        place = _PAIRS[offset & 4095] + b"\t" + (_PAIRS[size] if 64 <= size < 4096 else number(size))
        for order, shown in keys:
            if order:
                tail = b"%b\t%b\n" % (place, shown) if shown else place + b"\n"
                records.append((order, order[:-2] + b"\t", offset >> 12, tail))
            else:
                too_long.append(shown.decode())
        offset += size
    layout, chunks = dictzip.compress(b"".join([text for text, _ in made]))
    run = Run.of(records)
    letters = "".join(sorted(set(b"".join(run.heads).decode()) - {"\t"}))
    return Summary(layout, len(made), letters, too_long), chunks, run


def _front_matter(about: About, letters: str) -> list[Article]:
    licences = "".join(f"Licence: {terms}\n" for terms in about.licences)
    info = (
        f"{about.title}\n\nEdition: {about.edition}, {about.date}\nMaintainer: {about.publication.maintainer}\n"
        f"Publisher: {about.publication.publisher} <{about.publication.url}>\n"
        f"Source: {about.source} <{about.url}>\n{about.copyright}\n{licences}"
    )
    if about.pronounced:
        info += "Pronunciations are generated by eSpeak NG.\n"
    texts = {"info": info, "short": about.title, "url": about.url, "alphabet": letters, "utf8": ""}
    return [
        (f"00-database-{name}\n{text}\n".encode(), [(f"00database{name}".encode() + _RANKS[0], b"")])
        for name, text in texts.items()
    ]
