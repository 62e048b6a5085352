"""The ways into the graph: a `dodo.py`, doit's loader entry point, and our own command line."""

import sys
from collections.abc import Iterator, Sequence
from typing import Any

from doit.cmd_base import ModuleTaskLoader, NamespaceTaskLoader
from doit.doit_cmd import DoitMain, get_var

from ding2tei.cache import lock
from ding2tei.errors import Ding2TeiError
from ding2tei.graph.project import Project
from ding2tei.graph.tasks import Graph, Task, doit_config

VARIABLES = ("config", "source", "dialect", "out", "formats", "jobs")


def namespace_for(project: Project, prefix: str = "") -> dict[str, Any]:
    def task_ding2tei() -> Iterator[Task]:
        yield from Graph(project, prefix).tasks()

    return {"DOIT_CONFIG": doit_config(project, prefix), "task_ding2tei": task_ding2tei}


def add_tasks(namespace: dict[str, Any], prefix: str, defaults: dict[str, Any]) -> None:
    """doit's `name=value` arguments win over `defaults`, and those over the configuration."""
    options = {name: get_var(name) or defaults.get(name) for name in VARIABLES}
    try:
        ours = namespace_for(Project.open(**options), prefix)
    except Ding2TeiError as error:
        print(f"ding2tei: error: {error}", file=sys.stderr)
        raise SystemExit(error.status) from None
    ours["DOIT_CONFIG"] |= namespace.get("DOIT_CONFIG", {})
    namespace.update(ours)


class Loader(NamespaceTaskLoader):  # type: ignore[misc]
    """For `loader = "ding2tei"` under `[tool.doit]` in `pyproject.toml`."""

    def setup(self, opt_values: dict[str, Any]) -> None:
        self.namespace: dict[str, Any] = {}
        add_tasks(self.namespace, "", {})


def run(project: Project, tasks: Sequence[str] = ()) -> int:
    """Run the graph whatever the current folder's own doit configuration says."""
    try:
        status: int = DoitMain(ModuleTaskLoader(namespace_for(project)), config_filenames=()).run(["run", *tasks])
    finally:
        lock.release(project.state)
    return min(status, Ding2TeiError.status)
