"""Hold a build against the configured thresholds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ding2tei.gates.baseline import Accepted, Baseline, new_problems
from ding2tei.gates.facts import Dictionary, Facts
from ding2tei.gates.lookups import misses
from ding2tei.quoting import around, count
from ding2tei.settings.gates import Gates
from ding2tei.syntax.diagnostics import Problem

Outcome = Literal["passed", "failed", "skipped"]
_NO_BASELINE = "no baseline; 'ding2tei check --update-baseline' writes one"


@dataclass(frozen=True)
class Gate:
    name: str
    outcome: Outcome
    summary: str
    details: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Verdict:
    """One source's gates. `new` has the problems that the baseline lacks; None if there is no baseline."""

    facts: Facts
    gates: list[Gate]
    new: list[Problem] | None


def judge(facts: Facts, settings: Gates, baseline: Baseline | None) -> Verdict:
    accepted = baseline.dialects.get(facts.dialect) if baseline else None
    new = new_problems(facts.problems, accepted) if accepted else None
    lost = [f"{facts.file}:{number}: the fixes leave nothing of this line" for number in facts.emptied]
    stale = [f"{it.fix.id}: {it.verdict}" for it in facts.reviews if it.stale]
    fixes = f"of {len(facts.reviews):,} in the set of {facts.fix_set}" if facts.fix_set else "and no fix set"
    gates = [
        _at_most("valid TEI", 0, len(facts.invalid), count(len(facts.invalid), "fault"), facts.invalid),
        _at_most("lost lines", settings.lost_lines, n := len(lost) + facts.census.barren, f"{n:,} lost", lost),
        _at_most("stale fixes", settings.stale_fixes, len(stale), f"{len(stale):,} stale {fixes}", stale),
        _new(facts, new, "error", settings.new_errors),
        _new(facts, new, "warning", settings.new_warnings),
        *(_headwords(it, accepted, settings.headword_fall_percent) for it in facts.dictionaries),
        *(gate for it in facts.dictionaries for gate in _lookups(facts, it, settings)),
    ]
    return Verdict(facts, gates, new)


def failed(verdicts: Sequence[Verdict]) -> list[Gate]:
    return [gate for verdict in verdicts for gate in verdict.gates if gate.outcome == "failed"]


def _at_most(name: str, limit: int | None, found: int, summary: str, details: list[str]) -> Gate:
    if limit is None:
        return Gate(name, "skipped", f"{summary}; switched off")
    if found or limit:
        summary += f"; {f'at most {limit:,}' if limit else 'none'} allowed"
    return Gate(name, "failed" if found > limit else "passed", summary, details)


def _new(facts: Facts, new: list[Problem] | None, severity: str, limit: int | None) -> Gate:
    name, total = f"new {severity}s", sum(it.severity == severity for it in facts.problems)
    if new is None:
        return Gate(name, "skipped", f"{total:,} in all; {'switched off' if limit is None else _NO_BASELINE}")
    details = [
        f"{facts.file}:{it.line}: {it.message} [{it.code}]: {around(it.text, it.column - 1, it.column + 20, 30)}"
        for it in new
        if it.severity == severity
    ]
    return _at_most(name, limit, len(details), f"{len(details):,} new of {total:,}", details)


def _headwords(dictionary: Dictionary, accepted: Accepted | None, limit: float | None) -> Gate:
    name, now = f"{dictionary.name} headwords", dictionary.headwords
    before = accepted.headwords.get(dictionary.name) if accepted else None
    if limit is None or before is None:
        return Gate(name, "skipped", f"{now:,}; {'switched off' if limit is None else _NO_BASELINE}")
    summary = f"{now:,}, from {before:,}"
    if now < before:
        summary += f": a fall of {100 * (before - now) / before:.3g} %; at most {limit:g} % allowed"
    return Gate(name, "failed" if 100 * (before - now) > limit * before else "passed", summary)


def _lookups(facts: Facts, dictionary: Dictionary, settings: Gates) -> Iterator[Gate]:
    named = [
        (word, translation)
        for word, given in settings.lookups.get(dictionary.name, {}).items()
        for translation in ([given] if isinstance(given, str) else given)
    ]
    for kind, pairs in (("lookups", named), ("spot checks", dictionary.spots)):
        name = f"{dictionary.name} {kind}"
        if pairs and not dictionary.files:
            yield Gate(name, "skipped", "nothing is exported" if facts.invalid else "neither dictd nor slob is built")
        elif pairs:
            results = [list(misses(dictionary, *pair)) for pair in pairs]
            summary = f"{results.count([]):,} of {len(pairs):,} right in {' and '.join(dictionary.files)}"
            yield Gate(name, "failed" if any(results) else "passed", summary, [it for row in results for it in row])
