"""Every problem of a Ding file as it is, with advice, for people, programs and GitHub."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import Literal

import msgspec

from ding2tei.maintenance.batches import Spread, find_problems
from ding2tei.maintenance.repairs import nearest, repair
from ding2tei.maintenance.wording import count, printable
from ding2tei.maintenance.written import written_lines, written_offset
from ding2tei.pipeline import Source
from ding2tei.settings.dialect import Dialect
from ding2tei.syntax.diagnostics import CODES, Problem, Severity

_QUOTED = re.compile("'(.*)'")


class Finding(msgspec.Struct, frozen=True):
    """`text` is the line as written. `column` counts its characters from 1."""

    code: str
    severity: Severity
    line: int
    column: int
    length: int
    message: str
    advice: str
    text: str


class Lint(msgspec.Struct, frozen=True):
    """What `ding2tei lint` found in one file."""

    version: Literal[1]
    file: str
    errors: int
    warnings: int
    problems: list[Finding]


def lint(source: Source, spread: Spread = map) -> Lint:
    """No fix is applied: these are the file's own faults."""
    problems = find_problems(source, source.text.lines(), spread)
    written = written_lines(source.text, {problem.line for problem in problems})
    findings = []
    for it in problems:
        text, help_ = written[it.line], advice(it, source.settings.dialects[source.dialect])
        start, end = written_offset(text, it.column - 1), written_offset(text, it.column - 1 + it.length)
        findings.append(Finding(it.code, it.severity, it.line, start + 1, end - start, it.message, help_, text))
    errors = sum(it.severity == "error" for it in findings)
    return Lint(1, source.text.name, errors, len(findings) - errors, findings)


def advice(problem: Problem, dialect: Dialect) -> str:
    general = CODES[problem.code][1]
    if (sure := repair(problem, dialect)) and sure.text:
        return f"did you mean '{sure.text}'? If not, {general}" if "unknown" in problem.code else f"write '{sure.text}'"
    known = {"unknown-label": list(dialect.labels), "unknown-grammar": list(dialect.tags)}.get(problem.code)
    if known and (word := _QUOTED.search(problem.message)) and (near := nearest(word[1], known)):
        return f"the nearest known one is '{near}'; {general}"
    return general


def as_text(result: Lint) -> Iterator[str]:
    for it in result.problems:
        text = re.sub("[\t\u00a0\u202f]", " ", it.text)
        shown, at = Problem(it.code, it.severity, it.line, it.column, it.length, "", text).excerpt()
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
