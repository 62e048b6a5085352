"""Builds on a machine that has no wheel of ICU, which only Slob needs."""

import dataclasses
import importlib.util
import sys

import msgspec

from ding2tei.errors import Ding2TeiError
from ding2tei.exports.collation import NO_ICU
from ding2tei.graph.project import Project


def _has_icu() -> bool:
    return importlib.util.find_spec("icu") is not None  # An import would slow a run that has nothing to do.


def buildable(project: Project) -> Project:
    """Leave Slob out of the configured formats if it cannot be made: one configuration serves many machines."""
    if "slob" not in project.settings.formats or _has_icu():
        return project
    print(f"ding2tei: warning: {NO_ICU}, so it is left out", file=sys.stderr)
    formats = [name for name in project.settings.formats if name != "slob"]
    return dataclasses.replace(project, settings=msgspec.structs.replace(project.settings, formats=formats))


def require_icu() -> None:
    """FreeDict's site lists only the newest edition's files, so one without Slob would take it from Aard2's users."""
    if not _has_icu():
        raise Ding2TeiError(f"a release has all four of FreeDict's formats, but {NO_ICU}")
