"""Every problem of a Ding file as it is, with advice."""

import re
from typing import Literal

import msgspec

from ding2tei.lint.repairs import nearest, repair
from ding2tei.pipeline import Source
from ding2tei.settings.dialect import Dialect
from ding2tei.source.written import written_lines, written_offset
from ding2tei.survey import Spread, find_problems
from ding2tei.syntax.diagnostics import CODES, Problem

_QUOTED = re.compile("'(.*)'")


class Advised(Problem, frozen=True):
    """A problem with what to do about it. Here `text` is the line as written, with no fix applied."""

    advice: str


class Lint(msgspec.Struct, frozen=True):
    """What `ding2tei lint` found in one file."""

    version: Literal[1]
    file: str
    errors: int
    warnings: int
    problems: list[Advised]


def lint(source: Source, spread: Spread = map) -> Lint:
    """No fix is applied: these are the file's own faults."""
    problems = find_problems(source, source.text.lines(), spread)
    written = written_lines(source.text, {problem.line for problem in problems})
    advised = []
    for it in problems:
        text, help_ = written[it.line], advice(it, source.settings.dialects[source.dialect])
        start, end = written_offset(text, it.column - 1), written_offset(text, it.column - 1 + it.length)
        advised.append(Advised(it.code, it.severity, it.line, start + 1, end - start, it.message, text, help_))
    errors = sum(it.severity == "error" for it in advised)
    return Lint(1, source.text.name, errors, len(advised) - errors, advised)


def advice(problem: Problem, dialect: Dialect) -> str:
    general = CODES[problem.code][1]
    if (sure := repair(problem, dialect)) and sure.text:
        return f"did you mean '{sure.text}'? If not, {general}" if "unknown" in problem.code else f"write '{sure.text}'"
    known = {"unknown-label": list(dialect.labels), "unknown-grammar": list(dialect.tags)}.get(problem.code)
    if known and (word := _QUOTED.search(problem.message)) and (near := nearest(word[1], known)):
        return f"the nearest known one is '{near}'; {general}"
    return general
