"""The tasks that gate a build and report on it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ding2tei.graph.tasks import Graph


def tasks(graph: "Graph") -> Iterator[dict[str, Any]]:
    yield from ()
