"""Describe the steps to doit."""

import importlib
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from doit.exceptions import BaseFail, TaskError, TaskFailed

from ding2tei.cache import lock
from ding2tei.errors import Ding2TeiError, GateError, describe
from ding2tei.gates import PAGE, RESULTS
from ding2tei.graph import pool
from ding2tei.graph.catalogue import STEPS, goals
from ding2tei.graph.clean import clean_files, clean_state, clean_step
from ding2tei.graph.project import Job, Project
from ding2tei.graph.step import Step
from ding2tei.graph.steps.archives import Archives, check_ready, print_files
from ding2tei.update import TEXT

Task = dict[str, Any]
INTERRUPTED = 130


@dataclass(frozen=True)
class Graph:
    """With `plain`, it lacks the release and the update, whose many sub-tasks take doit a while to load."""

    project: Project
    prefix: str = ""
    plain: bool = False

    @property
    def default(self) -> str:
        """What a plain `doit` runs. doit does not list a name that starts so."""
        return f"_{self.prefix}ding2tei"

    def tasks(self) -> Iterator[Task]:
        tasks = list(self._build()) if self.plain else [*self._build(), *self._release(), *self._update()]
        names, built = list(map(full_name, tasks)), _closure(tasks, f"{self.prefix}report")
        # A plain `doit clean` reaches only the default task and what that needs, so it stands for the rest.
        rest = [it for task in tasks if full_name(task) not in built for it in task.get("clean", ())]
        yield from tasks
        yield {
            "basename": self.default,
            "actions": None,
            "task_dep": [f"{self.prefix}report"],
            "clean": [*rest, (clean_state, [self.project, [*names, self.default]])],
        }

    def _build(self) -> Iterator[Task]:
        for step in STEPS.values():
            yield from self._per_job(step)
        yield self.task(
            "report",
            "Build the configured formats, write report.json and print a summary",
            _later("report", "print_report"),
            after=[name for job in self.project.jobs for name in self.names(job, *goals(job))],
            files=["report.json"],
        )
        yield from self._gates()

    def _gates(self) -> Iterator[Task]:
        built = f"{self.prefix}report"
        # doit does not list a name that starts with "_", nor a sub-task, whose name must start with its group's.
        opening = f"{self.prefix}_check" if self.prefix.endswith(":") else f"_{self.prefix}check"
        # doit skips `check` when `validate` fails, but still tears down the tasks that have run.
        yield self.task("", "Remove the last results", _later("gating", "remove_results"), [], []) | {
            "basename": opening,
            "teardown": [(_later("gating", "record_invalid_tei"), [self.project])],
        }
        doc = "Build, then fail if a gate is not met; write gates.xml, gates.md and report.html"
        yield self.task("check", doc, _later("gating", "check"), [opening, built], list(RESULTS))
        doc = "Build, then write report.html, whatever the gates say"
        yield self.task("report-html", doc, _later("gating", "write_page"), [built], [PAGE])

    def _release(self) -> Iterator[Task]:
        """A release has other settings than a plain build, so it has its own copy of each task, as sub-tasks."""
        group = f"{self.prefix}release"
        inner = Graph(self.project.for_release(), f"{group}:")
        ready, last = f"{group}:ready", f"{group}:summary"
        gates = [f"{group}:report", f"{group}:check"]
        tasks = [
            inner.task("ready", "Refuse the bundled sample", check_ready, [f"{group}:fetch"], []),
            *inner._build(),
            *inner._per_job(Archives()),
            inner.task("summary", "List the release's files", print_files, [f"{group}:archives"], []),
        ]
        doc = "Pass the gates, then pack FreeDict's archives and checksums"
        yield from _group(group, doc, tasks, {"preprocess": [ready], "archives": gates}, last, cleans="archives")

    def _update(self) -> Iterator[Task]:
        """An update may build another source than a plain build does, so it too has its own copy of each task."""
        group = f"{self.prefix}update"
        own, inner = Graph(self.project, f"{group}:"), Graph(self.project.for_update(), f"{group}:")
        keep, rebase, last = (f"{group}:{name}" for name in ("keep", "rebase", "describe"))
        closing = [(_later("updating", "describe_invalid_tei"), [self.project])]
        doc = f"Judge the gates, suggest fixes, and write {TEXT}"
        tasks = [
            own.task("keep", "Keep the accepted source", _later("updating", "keep"), [], []) | {"teardown": closing},
            own.task("rebase", "Carry the fixes over", _later("updating", "rebase"), [f"{group}:fetch"], []),
            *inner._build(),
            own.task("describe", doc, _later("updating", "describe"), [f"{group}:report"], [TEXT]),
        ]
        doc = "Fetch upstream's source, rebase the fixes, build, gate, and write the text of a pull request"
        yield from _group(group, doc, tasks, {"fetch": [keep], "preprocess": [rebase]}, last, cleans="describe")

    def names(self, job: Job, *steps: str) -> list[str]:
        """With several sources, each step has a sub-task per source."""
        suffix = f":{job.name}" if len(self.project.jobs) > 1 else ""
        return [f"{self.prefix}{step}{suffix}" for step in steps]

    def task(self, name: str, doc: str, action: Callable[[Project], None], after: list[str], files: list[str]) -> Task:
        """A task for the whole project, which runs every time."""
        paths = [self.project.out / file for file in files]
        return _COMMON | {
            "basename": self.prefix + name,
            "doc": doc,
            "actions": [(guarded, [action, self.project])],
            "task_dep": after,
            "uptodate": [False],
            "clean": [(clean_files, [self.project, paths])],
        }

    def _per_job(self, step: Step) -> Iterator[Task]:
        name, jobs = self.prefix + step.name, self.project.jobs
        if len(jobs) > 1:
            yield {"basename": name, "name": None, "doc": step.doc}
        for job in jobs:
            receipts = [job.receipt_path(other) for other in step.after(job)]
            task = _COMMON | {
                "basename": name,
                "doc": step.doc,
                "actions": [(guarded, [step.execute, job])],
                "file_dep": [*receipts, *_sources(step, job)],
                "task_dep": self.names(job, *step.after(job)),
                "targets": [job.receipt_path(step.name), *(step.published(job) if len(jobs) == 1 else ())],
                "uptodate": [_Current(step, job).inputs_and_outputs_unchanged],
                "clean": [(clean_step, [step, job])],
            }
            yield task | {"name": job.name} if len(jobs) > 1 else task


def full_name(task: Task) -> str:
    return ":".join(filter(None, [task["basename"], task.get("name")]))


def _group(
    group: str, doc: str, tasks: list[Task], first: dict[str, list[str]], last: str, cleans: str
) -> Iterator[Task]:
    """`last` and all that it needs, as sub-tasks. `first` has, for some of them, what must run before."""
    for task in tasks:
        before = first.get(task["basename"].removeprefix(f"{group}:"), [])
        # The group task of several sources needs each of them.
        subtasks = [full_name(it) for it in tasks if it["basename"] == task["basename"] and it.get("name")]
        task["task_dep"] = [*before, *task.get("task_dep", ()), *(() if task.get("name") else subtasks)]
    yield {"basename": group, "name": None, "doc": doc}
    needed = _closure(tasks, last)
    for task in (task for task in tasks if full_name(task) in needed):
        # The plain tasks own the files; receipts alone decide what is up to date.
        shared = ("targets", "file_dep", *(() if task["basename"] == f"{group}:{cleans}" else ("clean",)))
        own = {"actions": None} | {key: value for key, value in task.items() if key not in shared}
        yield own | {"basename": group, "name": full_name(task).removeprefix(f"{group}:")}


def _closure(tasks: list[Task], goal: str) -> set[str]:
    """A task's name, and those of all that it needs."""
    needs: dict[str, list[str]] = {}
    for task in tasks:
        needs.setdefault(task["basename"], []).append(full_name(task))
        needs.setdefault(full_name(task), []).extend(task.get("task_dep", ()))
    found, todo = set(), [goal]
    while todo:
        if (name := todo.pop()) not in found:
            found.add(name)
            todo += needs.get(name, ())
    return found


def _later(module: str, name: str) -> Callable[[Project], None]:
    """An action from a module of this package, which only a run that needs it imports."""

    def action(project: Project) -> None:
        getattr(importlib.import_module(f"{__package__}.{module}"), name)(project)

    return action


def _close_pool() -> None:
    pool.shut_down()


# Actions print for themselves; doit's capture swaps sys.stdout, which threads cannot share.
_COMMON: Task = {"io": {"capture": False}, "teardown": [_close_pool]}


@dataclass(frozen=True, repr=False)
class _Current:
    step: Step
    job: Job

    def inputs_and_outputs_unchanged(self) -> bool:
        try:
            # doit asks this in its main process, before any action, so the lock covers the whole run.
            lock.acquire(self.job.project.state)
            return self.step.is_current(self.job)
        except (Ding2TeiError, OSError):
            return False  # The action meets the same fault, and reports it.
        except KeyboardInterrupt:
            raise _interrupted() from None

    def __repr__(self) -> str:
        return str(self.job.receipt_path(self.step.name))


def _sources(step: Step, job: Job) -> list[Any]:
    try:
        return step.sources(job)
    except Ding2TeiError:
        return []


def guarded(action: Callable[[Any], None], subject: Job | Project) -> BaseFail | None:
    """One message and no traceback. doit exits with 1 for a failed task and 2 for an error."""
    try:
        action(subject)
    except (Ding2TeiError, OSError) as error:
        message = describe(error) if isinstance(error, OSError) else str(error)
        print(f"ding2tei: error: {message}", file=sys.stderr, flush=True)
        return (TaskFailed if isinstance(error, GateError) else TaskError)(message, report=False)
    except KeyboardInterrupt:
        raise _interrupted() from None
    return None


def _interrupted() -> SystemExit:
    pool.shut_down(kill=True)
    print("ding2tei: interrupted; the next run goes on from here", file=sys.stderr)
    return SystemExit(INTERRUPTED)
