"""Gather a run's report from its receipts."""

import os
from collections import Counter
from pathlib import Path

import msgspec

from ding2tei.errors import Ding2TeiError
from ding2tei.files import write_file
from ding2tei.graph.catalogue import needed
from ding2tei.graph.project import Job, Project
from ding2tei.graph.steps.enrich import problems_of, survey_of
from ding2tei.graph.steps.export import ExportStep
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.parse import Parse
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.sharded import abouts_of
from ding2tei.graph.steps.tei import counts_of
from ding2tei.report import Dictionary, Lines, Report, SourceReport, TaskReport, summary


def print_report(project: Project) -> None:
    project.save_settings()
    # In one piece, as other threads may print.
    print(f"{summary(write_report(project), project.settings)}\n", end="", flush=True)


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
