"""The comments at the top of a Ding file, in the old style (`Key :: value`) and the new (`Key: value`)."""

import datetime
import re
from collections.abc import Iterable

from msgspec import Struct

from ding2tei.errors import Ding2TeiError
from ding2tei.settings.model import Settings
from ding2tei.source.text import SourceText, is_data

_FIELD = re.compile(r"(version|licen[cs]e|url|stats) ?::? ?(.*)|(copyright)(?: \(c\)| ©)?(?: ?::?)? ?(.*)", re.I)
_NUMBERED = re.compile(r"[0-9]{1,4}(?:\.[0-9]{1,4}){1,2}")
_COMMENTS_READ = 50


class Header(Struct, frozen=True):
    """`version` is as written: `1.9`, `devel`, or empty. `date` is ISO, or empty."""

    version: str = ""
    date: str = ""
    copyright: str = ""
    licences: tuple[str, ...] = ()
    url: str = ""

    @property
    def release(self) -> str:
        """The name that a fix set gives: `1.9` or `devel 2023-01-30`."""
        return self.version if _NUMBERED.fullmatch(self.version) else f"{self.version} {self.date}".strip()

    @property
    def dotted(self) -> str:
        """The version as FreeDict's API needs it. Only digits and dots, so it is safe in a file name."""
        return self.version if _NUMBERED.fullmatch(self.version) else self.date.replace("-", ".") or "0.0.0"


def read_header(source: SourceText, settings: Settings, dialect: str = "") -> tuple[Header, str]:
    """The header and the dialect's name. A file with no entry in it is refused."""
    comments: list[str] = []
    data: list[str] = []
    for _, block in source.blocks():
        first = next((at for at, line in enumerate(block) if is_data(line)), len(block))
        comments = (comments + [line.lstrip("# ") for line in block[:first] if line])[:_COMMENTS_READ]
        if data := list(filter(is_data, block[first:])):
            break
    if not data:
        raise Ding2TeiError(f"{source.name}: the file is empty: it has no line but comments")
    comments = ["".join(c for c in line if c.isprintable()) for line in comments]
    detected = (
        name for name, it in settings.dialects.items() if it.detect and re.search(it.detect, "\n".join(comments), re.M)
    )
    dialect = dialect or next(detected, settings.default_dialect)
    header = parse_header(comments, [language.months for language in settings.languages.values()])
    separator = settings.dialects[dialect].markers.sides
    if not header.version and not any(separator in line for line in data):
        raise Ding2TeiError(f"{source.name}:1: not a Ding word list: no header, and no line has '{separator}'")
    return header, dialect


def parse_header(comments: Iterable[str], months: list[list[str]]) -> Header:
    fields: dict[str, list[str]] = {}
    key = ""
    for comment in comments:
        if match := _FIELD.fullmatch(comment):
            key = (match[1] or match[3]).lower().replace("licence", "license")
            fields.setdefault(key, []).append((match[2] or match[4] or "").strip())
        elif key == "copyright":  # the years stand on a line of their own
            fields[key][-1] += f" {comment}"
    version, _, rest = fields.get("version", [""])[0].partition(" ")
    return Header(
        version,
        _date(f"{version} {rest}", months),
        "; ".join(fields.get("copyright", [])).replace("\\@", "@"),
        tuple(filter(None, fields.get("license", []))),
        fields.get("url", [""])[0],
    )


def _date(text: str, months: list[list[str]]) -> str:
    """`2023-01-30`, `30.01.2023`, or what `date` prints: `Mi 31. Aug 21:42:15 CEST 2022`."""
    words = text.split()
    month = next((names.index(w) + 1 for w in reversed(words) for names in months if w in names), 0)
    day, year = re.search(r" (\d\d?)\.? ", text), re.search(r" (\d{4})\b", text)
    if iso := re.search(r"(\d{4})-(\d\d)-(\d\d)", text):
        parts = int(iso[1]), int(iso[2]), int(iso[3])
    elif dotted := re.search(r" (\d\d?)\.(\d\d?)\.(\d{4})", text):
        parts = int(dotted[3]), int(dotted[2]), int(dotted[1])
    elif month and day and year:
        parts = int(year[1]), month, int(day[1])
    else:
        return ""
    try:
        return datetime.date(*parts).isoformat()
    except ValueError:
        return ""
