"""DICT: a dictzip file of plain articles, and the index that dictd bisects."""

import re
import unicodedata
from pathlib import Path

from ding2tei.exports import dictzip
from ding2tei.exports.format import Export, Laid, Opener, Shard
from ding2tei.exports.index import Table
from ding2tei.exports.plain import PlainLayout
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.words.model import Article

# RFC 2229 allows a command of 1,024 characters, the key among them.
MAX_KEY_BYTES = 990
DIGITS = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_PAIRS = [bytes([high, low]) for high in DIGITS for low in DIGITS]
_PLAIN = re.compile(r"[a-z0-9äöüß ]*").fullmatch
_USUAL_SIGNS = re.compile(r"[!-/:-?’…]")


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
    if _PLAIN(lower):
        return lower
    return lower if _PLAIN(lower := _USUAL_SIGNS.sub("", lower)) else key.translate(_FOLDING)


def number(value: int) -> bytes:
    """Positional base 64, unpadded."""
    text = _PAIRS[value >> 24] + _PAIRS[value >> 12 & 4095] + _PAIRS[value & 4095]
    return text.lstrip(b"A") or b"A"


class Dictd(Export):
    """A key is the folded text, a tab, its rank, and its spelling if that differs.

    Where articles share a key, one that is spelt like it ranks above one that may only be typed so.
    """

    pack, unpack = staticmethod(dictzip.pack), staticmethod(dictzip.unpack)

    def __init__(self, profile: Profile, direction: int) -> None:
        super().__init__(profile, direction)
        self.crowded, self._layout = self.markers[0].encode(), PlainLayout(self.markers, normalise)

    @staticmethod
    def text_name(about: About) -> str:
        return f"{about.name}.dict.dz"

    def lay_out(self, family: list[Article], too_long: list[str]) -> list[Laid]:
        return [(self._layout.article(it).encode(), _keys(it.spelling, it.aliases, too_long)) for it in family]

    def order(self, key: bytes) -> bytes:
        return key[: key.index(9) + 2]

    def letters(self, keys: list[list[bytes]]) -> str:
        return "".join(sorted(set(b"".join([key[: key.index(9)] for own in keys for key in own]).decode())))

    def write(self, shards: list[Shard], about: About, folder: Path, opener: Opener) -> None:
        matter = _front_matter(about, "".join(sorted(set("".join([it.part.letters for it in shards])))))
        keys = [_keys(f"00database{name}", [], []) for name in matter]
        front, own = self.sealed(self.pack(list(map(str.encode, matter.values()))), keys, Table({}, [], [], []), [])
        every = [it.part for it in (own, *shards)]
        starts = dictzip.starts(every)
        # Both are complete before either is put in place.
        with opener(folder / f"{about.name}.index") as lines, opener(folder / self.text_name(about)) as text:
            text.add("header", dictzip.header(every) + front)
            for it in shards:
                text.reuse(it.name)
            text.add("trailer", dictzip.trailer(every))
            for name, entries in self.index([own, *shards], starts).runs():
                if lines.reuse(name) is None:
                    found = [_line(key, starts[at] + start, size) for _, at, _, key, (start, size) in entries]
                    lines.add(name, b"".join(found))


def _line(key: bytes, offset: int, size: int) -> bytes:
    folded, _, spelt = key.partition(b"\t")
    place = number(offset) + b"\t" + (_PAIRS[size] if 64 <= size < 4096 else number(size))
    return b"%b\t%b\t%b\n" % (folded, place, spelt[1:]) if len(spelt) > 1 else b"%b\t%b\n" % (folded, place)


def _keys(spelling: str, aliases: list[str], too_long: list[str]) -> list[bytes]:
    """dictd keeps the blanks around a dropped sign, so `a - b` is stored as `a  b` and as `a b`."""
    found: dict[str, bytes] = {}
    for key in (spelling, *aliases):
        exact = normalise(key)
        tidied = " ".join(exact.split())
        if len(exact) > MAX_KEY_BYTES // 4 and len(exact.encode()) > MAX_KEY_BYTES:
            too_long += [key] * (key is spelling)
            continue
        for folded in (exact,) if tidied == exact else (exact, tidied):
            if tidied and folded not in found:
                rank = 2 if key is not spelling else 0 if len(key) == len(folded) else 1
                found[folded] = f"{folded}\t{rank}{key if key != folded else ''}".encode()
    return list(found.values())


def _front_matter(about: About, letters: str) -> dict[str, str]:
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
    return {name: f"00-database-{name}\n{text}\n" for name, text in titled.items()} | {"alphabet": f"{letters}\n"}
