"""Build FreeDict's dictionaries from Ding word lists.

The public API is what `__all__` lists. Every sub-package is internal.
"""

from collections.abc import Sequence
from typing import Any

from ding2tei.resources import VERSION as __version__

__all__ = ["__version__", "add_tasks", "main"]


def add_tasks(
    namespace: dict[str, Any],
    *,
    prefix: str = "",
    config: str | None = None,
    source: str | None = None,
    out: str | None = None,
) -> None:
    """Give a `dodo.py` the tasks: `ding2tei.add_tasks(globals())`."""
    from ding2tei.graph import loader

    loader.add_tasks(namespace, prefix, {"config": config, "source": source, "out": out})


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line, and return its exit status."""
    from ding2tei import cli

    return cli.main(argv)
