"""The tasks that gate a build and report on it. They run every time, so a cached build is judged like a cold one."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from ding2tei.cache import lock
from ding2tei.graph.project import Project

if TYPE_CHECKING:
    from ding2tei.graph.tasks import Graph

JUNIT, MARKDOWN, PAGE = RESULTS = "gates.xml", "gates.md", "report.html"


def tasks(graph: "Graph") -> Iterator[dict[str, Any]]:
    built = f"{graph.prefix}report"
    # doit does not list a name that starts with "_", nor a sub-task, whose name must start with its group's.
    opening = f"{graph.prefix}_check" if graph.prefix.endswith(":") else f"_{graph.prefix}check"
    # doit skips `check` when `validate` fails, but still tears down the tasks that have run.
    yield graph.task("", "Remove the last results", _remove_results, [], []) | {
        "basename": opening,
        "teardown": [(_later("record_invalid_tei"), [graph.project])],
    }
    doc = "Build, then fail if a gate is not met; write gates.xml, gates.md and report.html"
    yield graph.task("check", doc, _later("check"), [opening, built], list(RESULTS))
    doc = "Build, then write report.html, whatever the gates say"
    yield graph.task("report-html", doc, _later("write_page"), [built], [PAGE])


def _remove_results(project: Project) -> None:
    """A CI server must not find an earlier run's results after a build that broke."""
    lock.acquire(project.state)
    for name in RESULTS:
        (project.out / name).unlink(missing_ok=True)


def _later(name: str) -> Callable[[Project], None]:
    """A plain build does not pay for importing the gates."""

    def action(project: Project) -> None:
        from ding2tei.graph import gating

        getattr(gating, name)(project)

    return action
