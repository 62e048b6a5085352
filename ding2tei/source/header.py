"""The comments at the top of a Ding file, in the old style (`Key :: value`) and the new (`Key: value`)."""

import datetime
import re
from collections.abc import Iterable

from msgspec import Struct

from ding2tei.errors import Ding2TeiError
from ding2tei.settings import iso639
from ding2tei.settings.model import Settings
from ding2tei.settings.tables import pair_name
from ding2tei.source.text import SourceText, is_data

_FIELD = re.compile(
    r"(version|licen[cs]e|url|site|stats|size) ?::? ?(.*)|(copyright)(?: \(c\)| ©)?(?: ?::?)? ?(.*)", re.I
)
_NUMBERED = re.compile(r"[0-9]{1,4}(?:\.[0-9]{1,4}){1,2}")
_COMPACT_DATE = re.compile(r"\b(\d{4})(\d\d)(\d\d)\b")
# English :: Danish dictionary    Spanish :: German word list
_LANGUAGES = re.compile(r"([A-Z][\w -]{2,40}?) ?:: ?([A-Z][\w -]{2,40}?)(?: (?:dictionary|word ?list)\b.*)?")
# 21720 entries    5409 English glosses    206,000 main
_NUMBER = r"(?<![\d.,])(\d{1,3}(?:[.,]\d{3}){1,3}|\d{1,12})"
_LINE_COUNT = re.compile(_NUMBER + r" (?:main|lines|(?:\S+ )?glosses)\b")
_ENTRY_COUNT = re.compile(_NUMBER + r"(?: entries\b|$)")
_COMMENTS_READ = 50
NO_EDITION = "0.0.0"


class Header(Struct, frozen=True):
    """`version` is as written: `1.9`, `devel`, or empty. `date` is ISO, or empty.

    `languages` are names as written. `entries` is the header's own count, which is of lines if `counts_lines`.
    """

    version: str = ""
    date: str = ""
    copyright: str = ""
    licences: tuple[str, ...] = ()
    url: str = ""
    version_line: str = ""
    languages: tuple[str, ...] = ()
    entries: int = 0
    counts_lines: bool = False

    @property
    def release(self) -> str:
        """The name that a fix set gives: `1.9`, `20150102` or `devel 2023-01-30`."""
        whole = _NUMBERED.fullmatch(self.version) or _COMPACT_DATE.fullmatch(self.version)
        return self.version if whole else f"{self.version} {self.date}".strip()

    @property
    def dotted(self) -> str:
        """The version as FreeDict's API needs it. Only digits and dots, so it is safe in a file name."""
        return self.version if _NUMBERED.fullmatch(self.version) else self.date.replace("-", ".") or NO_EDITION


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
    if settings.dialects[dialect].languages_in_header:
        dialect = _for_languages(dialect, header, settings, source.name)
    return header, dialect


def language_code(name: str, settings: Settings) -> str:
    """Nothing if neither the configuration nor ISO 639 has the name."""
    listed = (code for code, it in settings.languages.items() if it.name.casefold() == name.casefold())
    return next(listed, "") or iso639.code_of(name)


def _for_languages(family: str, header: Header, settings: Settings, file: str) -> str:
    by_hand = f"give their codes, as in --dialect {pair_name(family, 'en', 'da')}"
    if not header.languages:
        raise Ding2TeiError(f"{file}:1: the header names no languages, as '# English :: Danish' would; {by_hand}")
    codes = [language_code(name, settings) for name in header.languages]
    if "" in codes:
        unknown = header.languages[codes.index("")]
        raise Ding2TeiError(f"{file}:1: of the header's languages, '{unknown}' has no one ISO 639 code; {by_hand}")
    if (name := pair_name(family, *codes)) not in settings.dialects:
        raise Ding2TeiError(f"{file}:1: the header names {header.languages[0]} twice; a list needs two languages")
    return name


def parse_header(comments: Iterable[str], months: list[list[str]]) -> Header:
    fields: dict[str, list[str]] = {}
    key = ""
    languages: tuple[str, ...] = ()
    for comment in comments:
        if match := _FIELD.fullmatch(comment):
            key = (match[1] or match[3]).lower().replace("licence", "license").replace("site", "url")
            fields.setdefault(key, []).append((match[2] or match[4] or "").strip())
        elif not languages and (match := _LANGUAGES.fullmatch(comment.replace("_", " "))):
            languages, key = match.groups(), ""
        elif comment[:1].isdigit() and (_LINE_COUNT.match(comment) or " entries" in comment):
            fields.setdefault(key := "stats", []).append(comment)
        elif key == "copyright":  # the years stand on a line of their own
            fields[key][-1] += f" {comment}"
    version_line = fields.get("version", [""])[0]
    counts = "; ".join(fields.get("stats", []) + fields.get("size", []))
    lines = _LINE_COUNT.search(counts)
    count = lines or _ENTRY_COUNT.search(counts)
    return Header(
        version_line.partition(" ")[0],
        _date(f" {version_line} ", months),
        "; ".join(fields.get("copyright", [])).replace("\\@", "@"),
        tuple(filter(None, fields.get("license", []))),
        fields.get("url", [""])[0],
        version_line,
        languages,
        int(re.sub(r"\D", "", count[1])) if count else 0,
        bool(lines),
    )


def _date(text: str, months: list[list[str]]) -> str:
    """`2023-01-30`, `20230130`, `30.01.2023`, or what `date` prints: `Mi 31. Aug 21:42:15 CEST 2022`."""
    words = text.split()
    month = next((names.index(w) + 1 for w in reversed(words) for names in months if w in names), 0)
    day, year = re.search(r" (\d\d?)\.? ", text), re.search(r" (\d{4})\b", text)
    if iso := re.search(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", text) or _COMPACT_DATE.search(text):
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
