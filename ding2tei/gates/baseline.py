"""The diagnostics and headword counts that a maintainer has accepted. It holds no line numbers."""

import json
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

import msgspec

from ding2tei.errors import Ding2TeiError
from ding2tei.files import write_file
from ding2tei.gates.facts import Facts
from ding2tei.settings.encoding import decode_marked
from ding2tei.syntax.diagnostics import Problem

_FIRST_WORDS = re.compile(r".[^{\[(;|:]*")
_KEPT = 60


class Known(NamedTuple):
    """A diagnostic by its code, its line's first words, and the faulty text."""

    code: str
    entry: str
    text: str


class Accepted(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """One source's state. `release` is for the reader."""

    release: str
    headwords: dict[str, Annotated[int, msgspec.Meta(ge=0)]]
    diagnostics: list[Known]


class Baseline(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """What `check` compares a build with, by dialect."""

    version: Literal[1]
    dialects: dict[str, Accepted]


def identity(problem: Problem) -> Known:
    """It stays the same when the line moves, or is reworded elsewhere."""
    first = _FIRST_WORDS.match(problem.text)
    whole = problem.length == len(problem.text)
    text = "" if whole else problem.text[problem.column - 1 :][: min(problem.length, _KEPT)]
    return Known(problem.code, first[0][:_KEPT].strip() if first else "", text)


def new_problems(problems: Iterable[Problem], accepted: Accepted) -> list[Problem]:
    """Each accepted diagnostic excuses one problem."""
    left = Counter(accepted.diagnostics)
    new = []
    for problem in problems:
        left[key := identity(problem)] -= 1
        if left[key] < 0:
            new.append(problem)
    return new


def read_baseline(path: Path) -> Baseline:
    advice = "'ding2tei check --update-baseline' writes a new one"
    if not path.exists():
        raise Ding2TeiError(f"{path}: no such file, but gates.baseline names it; {advice}")
    try:
        return msgspec.convert(json.loads(decode_marked(path.read_bytes(), str(path))), Baseline)
    except json.JSONDecodeError as error:
        raise Ding2TeiError(f"{path}:{error.lineno}: not valid JSON: {error.msg}; delete it, and {advice}") from None
    except (msgspec.ValidationError, RecursionError) as error:
        raise Ding2TeiError(f"{path}: not a baseline of version 1: {error}; delete it, and {advice}") from None


def accept(builds: Iterable[Facts], path: Path) -> None:
    """What the file says of other dialects stays."""
    dialects = read_baseline(path).dialects if path.exists() else {}
    for it in builds:
        headwords = {dictionary.name: dictionary.headwords for dictionary in it.dictionaries}
        dialects[it.dialect] = Accepted(it.release, headwords, list(map(identity, it.problems)))
    write_file(path, baseline_text(Baseline(1, dialects)).encode())


def baseline_text(baseline: Baseline) -> str:
    """Sorted, with one diagnostic to a line, so that a pull request shows what is being accepted."""

    def dump(value: object) -> str:
        return json.dumps(value, ensure_ascii=False, sort_keys=True)

    sections = []
    for dialect, it in sorted(baseline.dialects.items()):
        rows = ",".join(f"\n        {dump(known)}" for known in sorted(it.diagnostics))
        sections.append(
            f'    {dump(dialect)}: {{\n      "release": {dump(it.release)},\n'
            f'      "headwords": {dump(it.headwords)},\n      "diagnostics": [{rows}\n      ]\n    }}'
        )
    return '{\n  "version": 1,\n  "dialects": {\n' + ",\n".join(sections) + "\n  }\n}\n"
