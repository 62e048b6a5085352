"""`report.json`, and the summary that ends a run."""

import os
from collections import Counter
from pathlib import Path
from typing import Literal

import msgspec

from ding2tei.errors import Ding2TeiError
from ding2tei.files import write_file
from ding2tei.fixes.apply import Tally
from ding2tei.graph.catalogue import needed
from ding2tei.graph.project import Job, Project
from ding2tei.graph.steps.enrich import problems_of, survey_of
from ding2tei.graph.steps.export import ExportStep
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.parse import Parse
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.sharded import abouts_of
from ding2tei.graph.steps.tei import counts_of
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


def print_report(project: Project) -> None:
    # In one piece, as other threads may print.
    print(f"{summary(write_report(project), project)}\n", end="", flush=True)


def write_report(project: Project) -> Report:
    sources = {job.name: _source(job) for job in project.jobs}
    names = Counter(name for source in sources.values() for name in source.dictionaries)
    for name in (name for name, count in names.items() if count > 1):
        raise Ding2TeiError(f"two inputs both make {name}; build them into different folders")
    columns = zip(*(msgspec.structs.astuple(source.lines) for source in sources.values()), strict=True)
    report = Report(1, Lines(*map(sum, columns)), sources)
    write_file(project.out / "report.json", msgspec.json.format(msgspec.json.encode(report)) + b"\n")
    return report


def _source(job: Job) -> SourceReport:
    plan, census, problems, steps = plan_of(job), survey_of(job).census, problems_of(job), needed(job)
    tasks = {}
    for step in steps:
        effort = step.effort(job)
        ran = effort and TaskReport(True, effort.seconds, effort.made, effort.reused)
        tasks[step.name] = ran or TaskReport(False, 0, 0, plan.distinct)
    exports = {step.name: step.exported(job) for step in steps if isinstance(step, ExportStep)}
    counts = counts_of(job)
    dictionaries = {
        about.name: Dictionary(
            about.edition,
            counts[about.name]["entry"],
            {name: it[about.name].keys for name, it in exports.items()},
            {name: it[about.name].too_long for name, it in exports.items() if it[about.name].too_long},
        )
        for about in abouts_of(job, plan)
    }
    salvaged = len({problem.line for problem in problems if problem.severity == "error"})
    lost = len(plan.emptied) + census.barren
    return SourceReport(
        origin=job.result("fetch", Origin),
        dialect=plan.dialect,
        release=plan.header.release,
        notes=plan.notes,
        lines=Lines(plan.total, tasks[Parse.name].made, salvaged, lost, len(plan.repeats)),
        fix_set=plan.fix_set,
        fixes=plan.tallies,
        dictionaries=dictionaries,
        tasks=tasks,
        files={
            path.relative_to(job.project.out).as_posix(): path.stat().st_size
            for step in steps
            for path in step.published(job)
        },
        cache_bytes=_size(job.cache),
        coverage={"entries": census.entries} | census.coverage,
        labels=dict(Counter(census.labels).most_common()),
        diagnostics=dict(Counter(problem.code for problem in problems).most_common()),
        problems=problems,
    )


def _size(folder: Path | str) -> int:
    return sum(_size(it.path) if it.is_dir() else it.stat().st_size for it in os.scandir(folder))


def summary(report: Report, project: Project) -> str:
    lines = []
    for source in report.sources.values():
        count, stale = source.lines, [tally for tally in source.fixes if tally.stale]
        errors = [problem for problem in source.problems if problem.severity == "error"]
        lines += [problem.render(source.origin.name) for problem in errors[:_SHOWN]]
        lines += [f"warning: {note}" for note in (*source.notes, *stale[:_SHOWN])]
        lines += [
            f"source   {_origin(source, project)}",
            f"lines    {count.total:,} in all, {count.parsed:,} parsed now, {count.salvaged:,} salvaged, "
            f"{count.lost:,} lost; {len(source.problems) - len(errors):,} warnings",
        ]
        if source.fix_set:
            lines.append(f"fixes    {len(source.fixes)} for {source.fix_set}, {len(stale)} not matching as expected")
        for name, it in source.dictionaries.items():
            size = sum(size for path, size in source.files.items() if path.startswith(f"{name}/"))
            lines.append(f"{name}  {it.headwords:,} headwords, {size / 1e6:,.1f} MB in {project.out / name}")
            lines += [f"warning: {len(keys)} keys are too long for {kind}" for kind, keys in it.keys_too_long.items()]
    seconds = sum(task.seconds for source in report.sources.values() for task in source.tasks.values())
    cache = sum(source.cache_bytes for source in report.sources.values())
    lines.append(f"done     {seconds:.1f} s of work, {cache / 1e6:,.1f} MB of cache; see {project.out / 'report.json'}")
    return "\n".join(lines)


def _origin(source: SourceReport, project: Project) -> str:
    chosen = {
        "download": "the last download",
        "installed": "the installed copy",
        "sample": "the bundled sample",
    }
    text = f"{source.origin.name} ({source.release or 'no version'})"
    if source.origin.kind not in chosen:
        return text
    text = f"{chosen[source.origin.kind]}, {text}"
    if "devel" in project.settings.dialects[source.dialect].releases:
        text += "\n         for the current file: doit source=devel, or ding2tei build --source devel"
    return text
