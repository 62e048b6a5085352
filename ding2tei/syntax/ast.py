"""The tree of one line. Positions count characters in `Line.text`, from 0.

Nothing here knows the line's number, so a line that moves keeps its tree.
"""

from typing import Literal

from msgspec import Struct

from ding2tei.syntax.diagnostics import Diagnostic

Kind = Literal["text", "grammar", "label", "paren", "abbrev", "search", "ref", "swap", "unparsed", "translit", "pron"]


class Node(Struct, frozen=True, array_like=True, gc=False):
    """A run of words or one annotation. `text` is without the brackets; the span includes them."""

    kind: Kind
    text: str
    start: int
    end: int


Unit = list[Node]
Group = list[Unit]


class Line(Struct, frozen=True, omit_defaults=True, gc=False):
    """Both sides have the same number of groups, and group n translates group n."""

    text: str
    left: list[Group]
    right: list[Group]
    diagnostics: tuple[Diagnostic, ...] = ()
