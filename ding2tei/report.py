"""What `report.json` holds, and the summary that ends a run."""

from pathlib import Path
from typing import Literal

import msgspec

from ding2tei.fixes.model import Tally
from ding2tei.settings.model import Settings
from ding2tei.source.locate import Origin
from ding2tei.syntax.diagnostics import Problem

_SHOWN = 5


class Lines(msgspec.Struct):
    """`parsed` is for this run alone; the others describe the source."""

    total: int
    parsed: int
    salvaged: int
    lost: int
    repeated: int


class TaskReport(msgspec.Struct):
    """The lines that a task worked on, and those that it took from the cache."""

    ran: bool
    seconds: float
    made: int
    reused: int


class Dictionary(msgspec.Struct):
    """`keys` and `keys_too_long` are by format."""

    edition: str
    headwords: int
    keys: dict[str, int]
    keys_too_long: dict[str, list[str]]


class SourceReport(msgspec.Struct):
    origin: Origin
    dialect: str
    release: str
    notes: list[str]
    lines: Lines
    fix_set: str
    fixes: list[Tally]
    dictionaries: dict[str, Dictionary]
    tasks: dict[str, TaskReport]
    files: dict[str, int]
    cache_bytes: int
    coverage: dict[str, int]
    labels: dict[str, int]
    diagnostics: dict[str, int]
    problems: list[Problem]


class Report(msgspec.Struct):
    """What one run of ding2tei did. `lines` is the sum over all sources."""

    version: Literal[1]
    lines: Lines
    sources: dict[str, SourceReport]


def summary(report: Report, settings: Settings) -> str:
    lines, out = [], Path(settings.out)
    for source in report.sources.values():
        count, stale = source.lines, [tally for tally in source.fixes if tally.stale]
        errors = [problem for problem in source.problems if problem.severity == "error"]
        lines += [problem.render(source.origin.name) for problem in errors[:_SHOWN]]
        lines += [f"warning: {note}" for note in (*source.notes, *stale[:_SHOWN])]
        lines += [
            f"source   {_origin(source, settings)}",
            f"lines    {count.total:,} in all, {count.parsed:,} parsed now, {count.salvaged:,} salvaged, "
            f"{count.lost:,} lost; {len(source.problems) - len(errors):,} warnings",
        ]
        if source.fix_set:
            lines.append(f"fixes    {len(source.fixes)} for {source.fix_set}, {len(stale)} not matching as expected")
        for name, it in source.dictionaries.items():
            size = sum(size for path, size in source.files.items() if path.startswith(f"{name}/"))
            lines.append(f"{name}  {it.headwords:,} headwords, {size / 1e6:,.1f} MB in {out / name}")
            lines += [f"warning: {len(keys)} keys are too long for {kind}" for kind, keys in it.keys_too_long.items()]
    seconds = sum(task.seconds for source in report.sources.values() for task in source.tasks.values())
    cache = sum(source.cache_bytes for source in report.sources.values())
    lines.append(f"done     {seconds:.1f} s of work, {cache / 1e6:,.1f} MB of cache; see {out / 'report.json'}")
    return "\n".join(lines)


def _origin(source: SourceReport, settings: Settings) -> str:
    chosen = {
        "download": "the last download",
        "installed": "the installed copy",
        "sample": "the bundled sample",
    }
    text = f"{source.origin.name} ({source.release or 'no version'})"
    if source.origin.kind not in chosen:
        return text
    text = f"{chosen[source.origin.kind]}, {text}"
    if "devel" in settings.dialects[source.dialect].releases:
        text += "\n         for the current file: doit source=devel, or ding2tei build --source devel"
    return text
