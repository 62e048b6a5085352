"""The ways into the graph: a `dodo.py`, doit's loader entry point, and our own command line."""

import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from doit.cmd_base import DodoTaskLoader, ModuleTaskLoader
from doit.doit_cmd import DoitConfig, DoitMain, get_var
from doit.exceptions import InvalidDodoFile
from doit.loader import load_tasks

from ding2tei.cache import lock
from ding2tei.errors import Ding2TeiError
from ding2tei.graph.project import Project
from ding2tei.graph.tasks import Graph, Task, doit_config

VARIABLES = ("config", "source", "dialect", "out", "formats", "jobs")
_CREATOR = "task_ding2tei"
_STATE_OPTIONS = {"backend", "dep_file"}


class _Guest:
    """Our tasks in a namespace that may have tasks and a `DOIT_CONFIG` of its own."""

    def __init__(self, namespace: dict[str, Any], configured: dict[str, Any]) -> None:
        """`configured` is what doit's own configuration files say."""
        self.graphs: list[Graph] = []
        self._namespace, self._configured = namespace, configured
        self._defaults: list[str] = []
        self._added: dict[str, Any] = {}
        namespace[_CREATOR] = self.create

    def configure(self) -> None:
        """Add our options to `DOIT_CONFIG`. The repository's own win."""
        own = self._namespace.get("DOIT_CONFIG", {})
        if not isinstance(own, dict):
            return  # doit reports it.
        # The repository may have changed single options since we last added ours.
        own = {name: value for name, value in own.items() if name not in self._added or value is not self._added[name]}
        taken = {*own, *self._configured} - {"default_tasks"}
        if taken & _STATE_OPTIONS:  # One backend must never open another's file.
            taken |= _STATE_OPTIONS
        # doit does not read this option from its files, and with none it would run every task, a release too.
        named = self._configured.get("default_tasks")
        ours = doit_config(self.graphs[0].project)
        ours["default_tasks"] = named if isinstance(named, list) else self._defaults
        self._defaults[:] = [graph.default for graph in self.graphs]
        self._added = {name: value for name, value in ours.items() if name not in taken}
        self._namespace["DOIT_CONFIG"] = self._added | own

    def create(self) -> Iterator[Task]:
        """doit reads the list of default tasks after this, so the repository's own can join it here."""
        others = {name: value for name, value in self._namespace.items() if name != _CREATOR}
        own = [task.name for task in load_tasks(others, allow_delayed=True) if not task.subtask_of]
        self._defaults[:] = [*(graph.default for graph in self.graphs), *own]
        for graph in self.graphs:
            for task in graph.tasks():
                if task["basename"] in own:
                    raise InvalidDodoFile(
                        f"the task '{task['basename']}' is also one of ding2tei's; "
                        'give those a prefix: ding2tei.add_tasks(globals(), prefix="ding-")'
                    )
                yield task


def add_tasks(namespace: dict[str, Any], prefix: str, defaults: dict[str, Any]) -> None:
    """doit's `name=value` arguments win over `defaults`, and those over the configuration."""
    options = {name: get_var(name) or defaults.get(name) for name in VARIABLES}
    try:
        if not re.fullmatch(r"([^\W_][\w.:-]*)?", str(prefix)):
            raise Ding2TeiError(f"the prefix '{prefix}' must start with a letter or digit, and have no sign but -_.:")
        graph = Graph(Project.open(**options), prefix)
    except Ding2TeiError as error:
        print(f"ding2tei: error: {error}", file=sys.stderr)
        raise SystemExit(error.status) from None
    guest = namespace[_CREATOR].__self__ if _CREATOR in namespace else _Guest(namespace, _configured())
    guest.graphs.append(graph)
    guest.configure()

    def names() -> list[str]:
        guest.configure()
        return list(namespace)

    # doit calls dir() on the module once all of it has run: the moment to mend a `DOIT_CONFIG` set after us.
    namespace["__dir__"] = names


def _configured() -> dict[str, Any]:
    files = DoitConfig()
    files.loads([name for name in ("pyproject.toml", "doit.cfg") if Path(name).is_file()])
    return {**files.config["GLOBAL"], **files.config["run"]}


class Loader(DodoTaskLoader):  # type: ignore[misc]
    """For `loader = "ding2tei"` under `[tool.doit]` in `pyproject.toml`. A `dodo.py` is optional."""

    def setup(self, opt_values: dict[str, Any]) -> None:
        self.namespace: dict[str, Any] = {}
        named = opt_values["dodoFile"]
        if Path(named).exists() or named != "dodo.py":
            super().setup(opt_values)
        if _CREATOR not in self.namespace:
            add_tasks(self.namespace, self.config["GLOBAL"].get("ding2tei_prefix", ""), {})


def run(project: Project, tasks: Sequence[str] = ()) -> int:
    """Run the graph whatever the current folder's own doit configuration says."""
    namespace: dict[str, Any] = {}
    guest = _Guest(namespace, {})
    guest.graphs.append(Graph(project))
    guest.configure()
    try:
        status: int = DoitMain(ModuleTaskLoader(namespace), config_filenames=()).run(["run", *tasks])
    finally:
        lock.release(project.state)
    return min(status, Ding2TeiError.status)
