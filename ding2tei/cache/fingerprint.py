"""Digests of whatever a cached result depends on."""

import unicodedata
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from typing import Any

import msgspec

from ding2tei.files import content_digest, digest
from ding2tei.resources import PACKAGE

_ALWAYS = ("cache", "settings", "files.py", "limits.py", "resources.py", "stamps.py")


def fingerprint(*values: Any) -> str:
    return digest(msgspec.json.encode(values, order="deterministic"))


def code(*parts: str, libraries: tuple[str, ...] = ()) -> str:
    """Our own files, by their path in the package, and the versions of libraries and of Unicode."""
    files = [_part(part) for part in (*_ALWAYS, *parts)]
    return fingerprint(files, list(map(_version, libraries)), unicodedata.unidata_version)


@cache
def _part(name: str) -> list[str]:
    place = PACKAGE / name
    if place.is_file():
        return [content_digest(place)]
    return [content_digest(path) for path in sorted(place.iterdir(), key=str) if path.suffix in (".py", ".css")]


@cache
def _version(library: str) -> str:
    """Empty for an optional one that is not installed."""
    try:
        return version(library)
    except PackageNotFoundError:
        return ""
