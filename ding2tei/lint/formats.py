"""Lint's result for people, for programs and for GitHub."""

import re
import unicodedata
from collections.abc import Callable, Iterator

import msgspec

from ding2tei.lint.problems import Lint
from ding2tei.quoting import count, printable


def as_text(result: Lint) -> Iterator[str]:
    for it in result.problems:
        text = re.sub("[\t\u00a0\u202f]", " ", it.text)
        shown, at = msgspec.structs.replace(it, text=text).excerpt()
        gutter = " " * len(str(it.line))
        yield f"{result.file}:{it.line}:{it.column}: {it.severity}: {printable(it.message)} [{it.code}]"
        yield f" {it.line} | {shown}"
        yield f" {gutter} | {' ' * _width(shown[:at])}{'^' * max(1, _width(shown[at : at + it.length]))}"
        yield f" {gutter} = help: {printable(it.advice)}"
    yield _totals(result)


def as_json(result: Lint) -> Iterator[str]:
    yield msgspec.json.format(msgspec.json.encode(result)).decode()


def as_github(result: Lint) -> Iterator[str]:
    """Workflow commands. Errors come first, since GitHub shows only the first few."""
    file = _command_data(result.file).replace(":", "%3A").replace(",", "%2C")
    for it in sorted(result.problems, key=lambda it: it.severity != "error"):
        place = f"file={file},line={it.line},col={it.column},endColumn={it.column + max(0, it.length - 1)}"
        message = _command_data(f"{printable(it.message)}\nhelp: {printable(it.advice)}")
        yield f"::{it.severity} {place},title={it.code}::{message}"
    yield _totals(result)


FORMATS: dict[str, Callable[[Lint], Iterator[str]]] = {"text": as_text, "json": as_json, "github": as_github}


def _totals(result: Lint) -> str:
    return f"{count(result.errors, 'error')}, {count(result.warnings, 'warning')} in {printable(result.file)}"


def _command_data(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def _width(text: str) -> int:
    """In a terminal's cells."""
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)
