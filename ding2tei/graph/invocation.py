"""What the user told doit, in its configuration files and on its command line."""

import inspect
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from doit.cmd_base import DoitCmdBase
from doit.doit_cmd import DoitConfig


@dataclass(frozen=True)
class Invocation:
    """`command` is doit's sub-command. `configured` has the files' options, and `typed` the command line's."""

    command: str = "run"
    configured: dict[str, Any] = field(default_factory=dict)
    typed: dict[str, Any] = field(default_factory=dict)


def invocation() -> Invocation:
    """doit tells a `dodo.py` none of this, and has left the folder of its files by then. So ask the caller."""
    frame = inspect.currentframe()
    while frame and frame.f_code is not DoitCmdBase.execute.__code__:
        frame = frame.f_back
    if frame is None:  # A program calls `add_tasks` first, and starts doit later.
        files = DoitConfig()
        files.loads([name for name in ("pyproject.toml", "doit.cfg") if Path(name).is_file()])
        return Invocation(configured=files.config["GLOBAL"] | files.config["run"])
    command, options = frame.f_locals["self"], frame.f_locals["params"]
    configured = {
        key: it for name in ("GLOBAL", "run", command.name) for key, it in command.config.get(name, {}).items()
    }
    return Invocation(command.name, configured, {name: options[name] for name in options._non_default_keys})
