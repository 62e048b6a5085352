"""DICT: a dictzip file of plain articles, and the index that dictd bisects."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from ding2tei.exports import dictzip
from ding2tei.exports.format import Export, Opener, Part
from ding2tei.exports.index import Entry, Index, Keys
from ding2tei.exports.plain import PlainLayout
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.words.model import Article

# RFC 2229 allows a command of 1,024 characters, the key among them.
MAX_KEY_BYTES = 990
DIGITS = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_PAIRS = [bytes([high, low]) for high in DIGITS for low in DIGITS]
_PLAIN = re.compile(r"[a-z0-9äöüß ]*").fullmatch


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


class Dictd(Export):
    def __init__(self, profile: Profile, direction: int) -> None:
        super().__init__(profile, direction)
        self._layout = PlainLayout(self.markers, normalise)

    @staticmethod
    def text_name(about: About) -> str:
        return f"{about.name}.dict.dz"

    def part(self, families: Iterable[list[Article]]) -> tuple[bytes, Part]:
        lay_out, texts = self._layout.article, []
        for family in families:
            texts += [(lay_out(it).encode(), it.spelling, it.aliases) for it in family]
        return _sealed(texts, self.markers[0].encode())

    def write(self, parts: list[tuple[str, Part]], about: About, folder: Path, opener: Opener) -> None:
        letters = "".join(sorted(set("".join([part.letters for _, part in parts]))))
        front, front_part = _sealed(_front_matter(about, letters), b"")
        every = [front_part, *(part for _, part in parts)]
        pages = [start >> 12 for start in dictzip.starts(every)]
        index = Index([part.keys for part in every], pages)
        # Both are complete before either is put in place.
        with opener(folder / f"{about.name}.index") as lines, opener(folder / self.text_name(about)) as text:
            text.add("header", dictzip.header(every) + front)
            for name, _ in parts:
                text.reuse(name)
            text.add("trailer", dictzip.trailer(every))
            for prefix, name in index.blocks():
                if lines.reuse(name) is None:
                    found = index.entries(prefix)
                    lines.add(name, b"".join([key + _page(pages[at] + page) + tail for (key, page, tail), at in found]))


@lru_cache(maxsize=1024)
def _page(value: int) -> bytes:
    """All but the last two digits of an offset."""
    return number(value) if value else b""


def _index_keys(keys: Iterable[str]) -> dict[str, str]:
    """Each key as dictd folds it, and as it is spelt.

    dictd keeps the blanks around a dropped sign, so `a - b` is stored as `a  b` and as `a b`.
    """
    found: dict[str, str] = {}
    for key in keys:
        exact = normalise(key)
        if tidied := " ".join(exact.split()):
            found.setdefault(exact, key)
            found.setdefault(tidied, key)
    return found


def _sealed(articles: list[tuple[bytes, str, list[str]]], marker: bytes) -> tuple[bytes, Part]:
    """A shard starts at a multiple of 64 ** 2, so the last two digits of each offset are final.

    Where articles share a key, one that is spelt like it comes before one that may only be typed so.
    """
    entries: tuple[list[Entry], list[Entry], list[Entry]] = [], [], []
    too_long, offset = [], 0
    for text, spelling, aliases in articles:
        size = len(text)
        place = _PAIRS[offset & 4095] + b"\t" + (_PAIRS[size] if 64 <= size < 4096 else number(size))
        plain = not aliases and spelling.isalpha()
        for folded, key in ((normalise(spelling), spelling),) if plain else _index_keys((spelling, *aliases)).items():
            if len(data := folded.encode()) > MAX_KEY_BYTES:
                too_long += [key] * (key == spelling and key not in too_long)
                continue
            tail = place + b"\n" if key == folded else b"%b\t%b\n" % (place, key.encode())
            rank = 2 if key != spelling else len(key) != len(folded)
            entries[rank].append((data + b"\t", offset >> 12, tail))
        offset += size
    every = [*entries[0], *entries[1], *entries[2]]
    letters = "".join(sorted(set(b"".join([entry[0] for entry in every]).decode()) - {"\t"}))
    chunks, sizes, crc = dictzip.compress(b"".join([text for text, _, _ in articles]))
    return chunks, Part(sizes, crc, len(articles), Keys.of(every, marker), too_long, letters)


def _front_matter(about: About, letters: str) -> list[tuple[bytes, str, list[str]]]:
    licences = "".join(f"Licence: {terms}\n" for terms in about.licences)
    info = (
        f"{about.title}\n\nEdition: {about.edition}, {about.date}\nMaintainer: {about.publication.maintainer}\n"
        f"Publisher: {about.publication.publisher} <{about.publication.url}>\n"
        f"Source: {about.source} <{about.url}>\n{about.copyright}\n{licences}"
    )
    if about.pronounced:
        info += "Pronunciations are generated by eSpeak NG.\n"
    titled = {"info": info, "short": about.title, "url": about.url, "utf8": ""}
    # dictd takes the first line of the alphabet's entry as the alphabet, so that has no heading.
    texts = {name: f"00-database-{name}\n{text}\n" for name, text in titled.items()} | {"alphabet": f"{letters}\n"}
    return [(text.encode(), f"00database{name}", []) for name, text in texts.items()]
