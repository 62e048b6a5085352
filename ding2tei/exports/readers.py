"""Look a word up in the built files as their readers do: by bisecting the index, then unpacking the article."""

import html
import mmap
import re
import struct
import zlib
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from pathlib import Path

from ding2tei.exports.collation import collation
from ding2tei.exports.dictd import DIGITS, normalise
from ding2tei.exports.slob import MAGIC

# What a damaged file raises.
DAMAGE = (OSError, ValueError, IndexError, StopIteration, struct.error, zlib.error)
# A sense's first line with those that continue it, and what stands in it besides the translations.
_PLAIN_SENSE = re.compile(r"^ *(?:•|\d+\.) (.+(?:\n {5}\S.*)*)", re.M)
_GLOSS = r"\((?:[^()]|\([^()]*\))*\)|\([^)]*\)"  # The second is of a line whose bracket is never closed.
_PLAIN_ASIDE = re.compile(rf"^.*? → |(?:^| )(?:<[^<>]*>|\[[^][]*\]|/\S[^/]*/|{_GLOSS})(?=[ ;]|$)")
_PLAIN_GIST = re.compile(r"\A.*\n  (?![ \d])(.*)")
_HTML_ITEM = re.compile(r'<(\w+) class="t">(.*?)</\1>')
_TAG = re.compile(r"<[^>]*>")


@contextmanager
def _mapped(path: Path) -> Iterator[mmap.mmap]:
    with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as data:
        yield data


def dictd_translations(files: Sequence[Path], word: str) -> list[str]:
    index_path, text_path = (next(path for path in files if path.suffix == end) for end in (".index", ".dz"))
    with _mapped(index_path) as index, _mapped(text_path) as text:
        articles = [_dictzip(text, *place).decode() for place in _places(index, normalise(word).encode())]
    gists = [item for article in articles for line in _PLAIN_GIST.findall(article) for item in line.split(" · ")]
    senses = [" ".join(text.split()) for article in articles for text in _PLAIN_SENSE.findall(article)]
    return gists + [item.strip() for text in senses for item in _PLAIN_ASIDE.sub("", text).split("; ")]


def _places(index: mmap.mmap, key: bytes) -> Iterator[tuple[int, int]]:
    def fields(at: int) -> list[bytes]:
        index.seek(index.rfind(b"\n", 0, at) + 1)
        return index.readline().rstrip(b"\n").split(b"\t")

    at = bisect_left(range(len(index)), key, key=lambda at: fields(at)[0])
    while at < len(index) and (row := fields(at))[0] == key:
        at = index.tell()
        offset, size = (reduce(lambda value, digit: value * 64 + DIGITS.index(digit), it, 0) for it in row[1:3])
        yield offset, size


def _dictzip(data: mmap.mmap, offset: int, size: int) -> bytes:
    magic, extra, name, chunk, count = struct.unpack_from("<4s6xH2s4x2H", data)
    if (magic, name) != (b"\x1f\x8b\x08\x04", b"RA"):
        raise ValueError("not a dictzip file")
    sizes = struct.unpack_from(f"<{count}H", data, 22)
    first, last = offset // chunk, (offset + size - 1) // chunk
    packed = data[12 + extra + sum(sizes[:first]) : 12 + extra + sum(sizes[: last + 1])]
    return zlib.decompressobj(-15).decompress(packed)[offset % chunk :][:size]


def slob_translations(files: Sequence[Path], word: str) -> list[str]:
    with _mapped(next(path for path in files if path.suffix == ".slob")) as data:
        articles = list(_Slob(data).articles(word))
    return [html.unescape(_TAG.sub("", item)) for article in articles for _, item in _HTML_ITEM.findall(article)]


class _Slob:
    def __init__(self, data: mmap.mmap) -> None:
        self._data = data
        if data.read(len(MAGIC)) != MAGIC:
            raise ValueError("not a Slob file")
        data.read(16)
        for _ in range(2):  # the encoding and the compression
            self._text("B")
        for _ in range(2 * self._number("B")):  # tags
            self._text("B")
        for _ in range(self._number("B")):  # content types
            self._text("H")
        self._number("I")
        self._store = self._number("Q")
        if self._number("Q") != len(data):
            raise ValueError("the file is not as long as its header says")
        self._refs = data.tell()

    def articles(self, word: str) -> Iterator[str]:
        sort_key = collation()
        self._data.seek(self._refs)
        count = self._number("I")
        first = bisect_left(range(count), sort_key(word), key=lambda at: sort_key(self._key(at)))
        for at in range(first, count):
            if self._key(at) != word:
                break
            yield self._item(self._number("I"), self._number("H"))

    def _key(self, index: int) -> str:
        self._seek(self._refs, index)
        return self._text("H").decode()

    def _item(self, bin_index: int, item: int) -> str:
        self._seek(self._store, bin_index)
        count = len(self._text("I"))  # one content type for each item
        content = zlib.decompress(self._text("I"))
        start = 4 * count + struct.unpack_from(">I", content, 4 * item)[0]
        return content[start + 4 :][: struct.unpack_from(">I", content, start)[0]].decode()

    def _seek(self, table: int, index: int) -> None:
        (count,) = struct.unpack_from(">I", self._data, table)
        (position,) = struct.unpack_from(">Q", self._data, table + 4 + 8 * index)
        self._data.seek(min(len(self._data), table + 4 + 8 * count + position))

    def _number(self, kind: str) -> int:
        return int(struct.unpack(f">{kind}", self._data.read(struct.calcsize(f">{kind}")))[0])

    def _text(self, kind: str) -> bytes:
        return self._data.read(self._number(kind))


READERS: dict[str, Callable[[Sequence[Path], str], list[str]]] = {
    "dictd": dictd_translations,
    "slob": slob_translations,
}
