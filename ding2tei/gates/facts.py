"""What the gates and the report page know about one source's build."""

from dataclasses import dataclass
from pathlib import Path

from ding2tei.enrichment.census import Census
from ding2tei.syntax.diagnostics import Problem
from ding2tei.upkeep.review import Review


@dataclass(frozen=True)
class Stage:
    """One task in this run: the lines it worked on, and those it took from the cache."""

    name: str
    seconds: float
    made: int
    reused: int


@dataclass(frozen=True)
class Dictionary:
    """`files` are by format. `spots` are words from the source with a translation of each.

    `marker` is what the translations' language puts before a verb.
    """

    name: str
    headwords: int
    marker: str
    files: dict[str, list[Path]]
    spots: list[tuple[str, str]]


@dataclass(frozen=True)
class Facts:
    """`emptied` are the lines of which the fixes leave nothing."""

    file: str
    dialect: str
    release: str
    notes: list[str]
    lines: int
    emptied: list[int]
    census: Census
    problems: list[Problem]
    fix_set: str
    reviews: list[Review]
    invalid: list[str]
    dictionaries: list[Dictionary]
    stages: list[Stage]

    @property
    def title(self) -> str:
        return f"{self.file} ({self.release or 'no version'})"
