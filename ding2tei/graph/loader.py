"""The ways into the graph: a `dodo.py`, doit's loader entry point, and our own command line."""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from doit.cmd_base import DodoTaskLoader, ModuleTaskLoader
from doit.doit_cmd import DoitMain, get_var
from doit.exceptions import InvalidCommand, InvalidDodoFile
from doit.loader import load_tasks
from doit.tools import run_once

from ding2tei.cache import lock
from ding2tei.errors import Ding2TeiError
from ding2tei.graph.clean import DOIT_STATE
from ding2tei.graph.invocation import Invocation, invocation
from ding2tei.graph.project import Project
from ding2tei.graph.state import ContentChecker
from ding2tei.graph.tasks import Graph, Task
from ding2tei.graph.without_icu import buildable

VARIABLES = ("config", "source", "dialect", "out", "formats", "jobs")
_CREATOR = "task_ding2tei"
_BACKEND = "ding2tei"
_STATE_OPTIONS = {"backend", "dep_file"}
# Tasks that the first release did not have. A repository that has such a name keeps it.
_LATER_TASKS = ("words", "update", "lex0", "kobo", "tolino")


def _yielding(name: str, taken: set[str]) -> str:
    return f"ding2tei-{name}" if name.partition(":")[0] in taken else name


class _Guest:
    """Our tasks in a namespace that may have tasks and a `DOIT_CONFIG` of its own."""

    def __init__(self, namespace: dict[str, Any], told: Invocation) -> None:
        self.graphs: list[Graph] = []
        self._namespace, self._told = namespace, told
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
        taken = {*own, *self._told.configured} - {"default_tasks"}
        if taken & _STATE_OPTIONS:  # One backend must never open another's file.
            taken |= _STATE_OPTIONS
        # doit does not read this option from its files, and with none it would run every task, a release too.
        named = self._told.configured.get("default_tasks")
        ours = _doit_config(self.graphs[0].project, self._told.typed.get("backend", _BACKEND))
        ours["default_tasks"] = named if isinstance(named, list) else self._defaults
        self._defaults[:] = [graph.default for graph in self.graphs]
        self._added = {name: value for name, value in ours.items() if name not in taken}
        self._namespace["DOIT_CONFIG"] = self._added | own
        if "backend" in self._told.typed and "dep_file" in self._added:
            self.graphs[0].project.state.mkdir(parents=True, exist_ok=True)  # doit's own backends make no folder.

    def create(self) -> Iterator[Task]:
        """doit reads the list of default tasks after this, so the repository's own can join it here."""
        others = {name: value for name, value in self._namespace.items() if name != _CREATOR}
        own = [task.name for task in load_tasks(others, allow_delayed=True) if not task.subtask_of]
        self._defaults[:] = [*(graph.default for graph in self.graphs), *own]
        for graph in self.graphs:
            taken = {graph.prefix + name for name in _LATER_TASKS}.intersection(own)
            for task in graph.tasks():
                if taken:
                    task["basename"] = _yielding(task["basename"], taken)
                    task["task_dep"] = [_yielding(name, taken) for name in task.get("task_dep", ())]
                if task["basename"] in own:
                    raise InvalidDodoFile(
                        f"the task '{task['basename']}' is also one of ding2tei's; "
                        'give those a prefix: ding2tei.add_tasks(globals(), prefix="ding-")'
                    )
                # doit forgets only the default tasks themselves, not what they need.
                if self._told.command == "forget" and task["basename"] not in self._defaults:
                    self._defaults.append(task["basename"])
                if "uptodate" in task and not task.get("file_dep"):  # Else doit has nothing to forget.
                    task["uptodate"] = [*task["uptodate"], run_once]
                yield task


def _doit_config(project: Project, backend: str) -> dict[str, Any]:
    return {
        "backend": _BACKEND,
        # One named on the command line gets a file of its own.
        "dep_file": str(project.state / (DOIT_STATE if backend == _BACKEND else f"doit-{backend}.db")),
        "check_file_uptodate": ContentChecker,
        # With `-n`, threads share one pool of workers, which notices when one dies.
        "par_type": "thread",
    }


def add_tasks(namespace: dict[str, Any], prefix: str, defaults: dict[str, Any]) -> None:
    """doit's `name=value` arguments win over `defaults`, and those over the configuration."""
    options = {name: get_var(name) or defaults.get(name) for name in VARIABLES}
    try:
        if not re.fullmatch(r"([^\W_][\w.:-]*)?", str(prefix)):
            raise Ding2TeiError(f"the prefix '{prefix}' must start with a letter or digit, and have no sign but -_.:")
        project = Project.open(**options)
        graph = Graph(project if options["formats"] else buildable(project), prefix)
    except Ding2TeiError as error:
        print(f"ding2tei: error: {error}", file=sys.stderr)
        raise SystemExit(error.status) from None
    guest = namespace[_CREATOR].__self__ if _CREATOR in namespace else _Guest(namespace, invocation())
    guest.graphs.append(graph)
    guest.configure()

    def names() -> list[str]:
        guest.configure()
        return list(namespace)

    # doit calls dir() on the module once all of it has run: the moment to mend a `DOIT_CONFIG` set after us.
    namespace["__dir__"] = names


class Loader(DodoTaskLoader):  # type: ignore[misc]
    """For `loader = "ding2tei"` under `[tool.doit]` in `pyproject.toml`. A `dodo.py` is optional."""

    def setup(self, opt_values: dict[str, Any]) -> None:
        self.namespace: dict[str, Any] = {}
        named, folder = opt_values["dodoFile"], opt_values["cwdPath"]
        searched = [Path(), *(Path.cwd().parents if opt_values["seek_file"] else ())]
        if named != "dodo.py" or any((place / named).exists() for place in searched):
            super().setup(opt_values)
        elif folder:
            if not Path(folder).is_dir():
                raise InvalidCommand(f"--dir {folder}: no such folder")
            os.chdir(folder)
        if _CREATOR not in self.namespace:
            add_tasks(self.namespace, self.config["GLOBAL"].get("ding2tei_prefix", ""), {})


def run(project: Project, tasks: Sequence[str] = ()) -> int:
    """Run the graph whatever the current folder's own doit configuration says."""
    # doit's default is the stream that it saw when it was imported, which a calling program may have closed.
    namespace: dict[str, Any] = {"DOIT_CONFIG": {"outfile": sys.stdout}}
    guest = _Guest(namespace, Invocation())
    guest.graphs.append(Graph(project, plain=not tasks))
    guest.configure()
    try:
        status: int = DoitMain(ModuleTaskLoader(namespace), config_filenames=()).run(["run", *tasks])
    finally:
        lock.release(project.state)
    return min(status, Ding2TeiError.status)
