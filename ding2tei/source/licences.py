"""Which licences a header's lines name. One is known only if every word about it is understood."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from msgspec import Struct

from ding2tei.settings.publication import Licence

Availability = Literal["free", "restricted", "unknown"]

_ID = re.compile(r"(?P<family>.+?)(?:-(?P<version>\d\.\d))?(?:-only|-or-later)?")
_LATER = re.compile(r"\bor\W+(?:at your option\W+)?(?:any )?(?:later|newer|higher|above)\b|(?<=\d)\+|>=|≥", re.I)
_ADDRESS = re.compile(r"https?://[^\s;,]+")
_TOKEN = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+|[<>!≤]")
# Words that change nothing about which licence is meant.
_FILLER = re.compile(
    r"the|gnu|licen[cs]ed?|lizenz|under|terms|of|either|version|ver|v|only|unported|international|generic|universal"
)
_BETWEEN = re.compile(r",? (?:and|or|/) |, |/", re.I)
_LONGEST_NAME = 200
# These rows have always come before a configuration's own `words`.
_BEFORE_WORDS = ("GFDL", "GFDL-1.2", "GFDL-1.3", "CC-BY-SA-1.0", "CC-BY-SA-4.0", "GPL", "GPL-2.0", "GPL-3.0")


class Terms(NamedTuple):
    """A licence in the source's own words. `url` is empty unless it is certain which licence that is."""

    name: str
    url: str

    def __str__(self) -> str:
        return f"{self.name} <{self.url}>" if self.url else self.name


class Reading(Struct, frozen=True):
    """`name` is as the header has it. The rest is empty if the licence is not known."""

    name: str
    url: str = ""
    spdx: str = ""
    free: bool | None = None


def read_licences(lines: Iterable[str], table: Mapping[str, Licence]) -> list[Reading]:
    """`GPL v2+; CC BY 4.0` names two licences, and `GPL Version 2 or later; GNU General Public License` one."""
    known = _Table(table)
    return [reading for line in lines for reading in known.line(line)]


def availability(licences: Sequence[Reading]) -> Availability:
    """TEI's word for it. Several licences are a choice, so one that is free is enough."""
    free = {it.free for it in licences}
    return "free" if True in free else "restricted" if free == {False} else "unknown"


class _Table:
    def __init__(self, rows: Mapping[str, Licence]) -> None:
        self._rows = rows
        self._keys: dict[tuple[str, str], str] = {}
        names: dict[str, set[str]] = {}
        for key, row in rows.items():
            if match := _ID.fullmatch(key):
                self._keys[match["family"], match["version"] or ""] = key
                names.setdefault(match["family"], set()).update(map(_letters, [match["family"], *row.names]))
        # A name may be followed by another for the same licence: GNU General Public License (GPL).
        self._families = {
            family: re.compile(f"(?:{'|'.join(map(re.escape, filter(None, spellings)))}){{1,3}}")
            for family, spellings in names.items()
            if any(spellings)
        }

    def line(self, text: str) -> list[Reading]:
        """Each piece is the longest run of the line's parts that names one licence."""
        parts, readings = text.split(";"), []
        whole = next((key for key, word in self._words() if ";" in word and word in text), None)
        if whole or len(text) > 5 * _LONGEST_NAME:
            return [self._one(text, whole)]
        while parts:
            end = next((end for end in range(len(parts), 1, -1) if self._by_name(";".join(parts[:end]))), 1)
            if piece := ";".join(parts[:end]).strip():
                readings += self._choice(piece) or [self._one(piece)]
            parts = parts[end:]
        return readings

    def _choice(self, text: str) -> list[Reading]:
        """`GPL 2 or later, or CC BY 4.0`, if all of it is known."""
        if self._by_name(text):
            return [self._one(text)]
        for between in reversed(list(_BETWEEN.finditer(text))):
            if self._by_name(first := text[: between.start()]):
                rest = self._choice(text[between.end() :])
                return [self._one(first), *rest] if rest else []
        return []

    def _one(self, text: str, key: str | None = None) -> Reading:
        named = self._by_name(text)
        if not key and named not in _BEFORE_WORDS:
            key = next((key for key, word in self._words() if word in text), None)
        if not (key := key or named):
            return Reading(text)
        spdx = key
        if re.fullmatch(r"(?:[AL]?GPL|GFDL)-\d\.\d", key):
            spdx += "-or-later" if _LATER.search(text) else "-only"
        return Reading(text, self._rows[key].url, spdx, self._rows[key].free)

    def _words(self) -> list[tuple[str, str]]:
        return [(key, word) for key, row in self._rows.items() for word in row.words]

    def _by_name(self, text: str) -> str | None:
        if len(text) > _LONGEST_NAME:
            return None
        text = _LATER.sub(" ", _ADDRESS.sub(" ", text))
        for family, spelling in self._families.items():
            if spelling.fullmatch(_letters(text)):
                return self._keys.get((family, ""))
        # Each number is tried as the version, since `CC0 1.0` has another.
        for number in dict.fromkeys(_TOKEN.findall(text)):
            if re.fullmatch(r"\d(?:\.\d)?", number):
                rest = _letters(text, without=number)
                for family, spelling in self._families.items():
                    if spelling.fullmatch(rest):
                        return self._keys.get((family, f"{float(number)}"))
        return None


def _letters(text: str, without: str = "") -> str:
    """`the GNU GPLv2` and `gpl 2` give the same, and so do `Share Alike` and `ShareAlike`."""
    text = re.sub(r"v(?=\d)", " ", text.lower()).replace("creative commons", "cc")
    return "".join(token for token in _TOKEN.findall(text) if token != without and not _FILLER.fullmatch(token))
