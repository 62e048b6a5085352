"""The stages put together without a cache, for commands that read one file and stop.

The stages are imported when they are used, since a build with nothing to do uses none of them.
"""

import datetime
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ding2tei.errors import Ding2TeiError, LimitError
from ding2tei.resources import OWN_SCHEMA
from ding2tei.settings.model import Settings
from ding2tei.source.doubts import doubts
from ding2tei.source.header import Header, read_header
from ding2tei.source.text import SourceText
from ding2tei.syntax.diagnostics import Problem, place, repeated
from ding2tei.tei.about import About, describe

if TYPE_CHECKING:
    from ding2tei.enrichment.model import RichLine
    from ding2tei.fixes.apply import Fixer
    from ding2tei.fixes.sets import Choice

FREEDICT_SCHEMA = Path("shared", "freedict-P5.rng")


@dataclass(frozen=True)
class Source:
    """A Ding file, with the dialect and the fixes that its header selects."""

    text: SourceText
    settings: Settings
    header: Header
    dialect: str
    fixes: "Choice"

    @classmethod
    def open(cls, path: Path, settings: Settings, *, name: str = "", dialect: str = "", fix: bool = True) -> "Source":
        from ding2tei.fixes.catalogue import Catalogue
        from ding2tei.fixes.sets import Choice

        text = SourceText.open(path, name)
        header, dialect = read_header(text, settings, dialect)
        fixes = Catalogue.of(settings, dialect).choose(header) if fix else Choice("", (), ())
        return cls(text, settings, header, dialect, fixes)

    @property
    def notes(self) -> list[str]:
        notes = [self.fixes.note, *doubts(self.text, self.header, self.settings, self.dialect)]
        if self.text.encoding == "cp1252":
            notes.append("the source is not UTF-8; it is read as Windows-1252, which covers Latin-1")
        return list(filter(None, notes))

    def fixer(self) -> "Fixer":
        from ding2tei.fixes.apply import Fixer

        return Fixer(self.fixes.fixes)

    def lines(self, fixer: "Fixer | None" = None) -> Iterator[tuple[int, "RichLine | None", list[Problem]]]:
        """Each data line's number, its terms (None for a repeat) and its problems."""
        from ding2tei.enrichment.passes import Enricher
        from ding2tei.syntax.parser import Parser

        profile = self.settings.profile(self.dialect)
        parser, enricher = Parser(profile.dialect.markers), Enricher(profile)
        first_seen: dict[str, int] = {}
        for number, text in (fixer or self.fixer()).lines(self.text):
            if not text:
                continue
            if (first := first_seen.setdefault(text, number)) != number:
                yield number, None, [repeated(number, first, text)]
                continue
            try:
                line = enricher.enrich(parser.parse(text))
            except LimitError as error:
                raise LimitError(f"{self.text.name}:{number}: {error}") from None
            yield number, line, [place(diagnostic, number, text) for diagnostic in line.diagnostics]


def abouts(header: Header, settings: Settings, dialect: str) -> tuple[About, About]:
    """The clock is never read: a header with no date takes SOURCE_DATE_EPOCH."""
    epoch = "0" if header.date else os.environ.get("SOURCE_DATE_EPOCH") or "0"
    try:
        fallback = datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise Ding2TeiError(f"SOURCE_DATE_EPOCH must be seconds since 1970, not '{epoch}'") from None
    return describe(header, settings, dialect, fallback.isoformat())


def freedict_schema(settings: Settings, out: Path) -> Path | None:
    """FreeDict's schema, if the configuration names it or a checkout of its repository is at hand."""
    if named := settings.validation.freedict_schema:
        if not Path(named).is_file():
            raise Ding2TeiError(f"{named}: no such file, but validation.freedict_schema names it")
        return Path(named)
    return next((path for path in (out / FREEDICT_SCHEMA, FREEDICT_SCHEMA) if path.is_file()), None)


def schemas_for(settings: Settings, out: Path) -> list[Path]:
    return [OWN_SCHEMA, *filter(None, [freedict_schema(settings, out)])]
