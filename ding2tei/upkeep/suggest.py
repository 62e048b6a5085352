"""Turn the repairs that are sure into a fix set for review."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from ding2tei.fixes.apply import Fixer
from ding2tei.fixes.model import Fix
from ding2tei.lint.repairs import Repair, repair
from ding2tei.pipeline import Source
from ding2tei.quoting import contrast, count, printable, quoted
from ding2tei.survey import Spread, find_problems
from ding2tei.syntax.diagnostics import Problem
from ding2tei.upkeep.settext import fix_lines, head_lines

# A label that is used more often than this is meant, however like a known one it is.
_RARE = 3
_EXAMPLES = 3
Site = tuple[Problem, Repair]


@dataclass(frozen=True)
class Suggestions:
    """Each fix with the problems that it mends, and the problems that need a person."""

    fixes: list[tuple[Fix, list[Problem]]]
    left: list[Problem]


def suggest(source: Source, spread: Spread = map, known: Sequence[Problem] | None = None) -> Suggestions:
    """For the problems that the source's own fixes leave, which are `known` after a build."""
    lines = list(source.fixer().lines(source.text))
    problems = find_problems(source, lines, spread) if known is None else known
    dialect = source.settings.dialects[source.dialect]
    alike: dict[tuple[str, str], dict[tuple[int, int], Site]] = defaultdict(dict)
    for problem in problems:
        if (it := repair(problem, dialect)) and _helps(source, problem, it):
            alike[problem.text[it.start : it.end], it.text].setdefault((problem.line, it.start), (problem, it))
    whole = "\n".join(dict.fromkeys(text for _, text in lines))
    repeats = "\n".join(problem.text for problem in problems if problem.code == "repeated-line")
    taken = {fix.id for fix in source.fixes.fixes}
    current = {problem.line: problem.text for problem in problems}
    fixes = []
    for sites in (list(group.values()) for group in alike.values()):
        if sites[0][1].guess and len(sites) > _RARE:
            continue
        for fix, mended in _fixes(sites, whole):
            # An earlier suggestion may have changed the words by which this one finds its place.
            numbers = {problem.line for problem in mended}
            if sum(current[number].count(fix.find) for number in numbers) == len(mended):
                fixer = Fixer([fix])
                current |= {number: fixer.fix(current[number]) for number in numbers}
                named = replace(fix, id=_name(mended[0].code, fix, taken), expect=fix.expect + repeats.count(fix.find))
                fixes.append((named, mended))
    touched = {problem.line for _, mended in fixes for problem in mended}
    left = [problem for problem in problems if problem.line not in touched]
    left += find_problems(source, [(number, current[number]) for number in sorted(touched)])
    return Suggestions(fixes, left)


def _helps(source: Source, problem: Problem, it: Repair) -> bool:
    after = " ".join(filter(None, (problem.text[: it.start] + it.text + problem.text[it.end :]).split(" ")))
    was, now = (find_problems(source, [(problem.line, text)]) for text in (problem.text, after))
    return bool(after) and len(now) < len(was)


def _fixes(sites: list[Site], whole: str) -> Iterator[tuple[Fix, list[Problem]]]:
    """One fix if the faulty text is faulty wherever it stands; else one for each place, with its neighbours."""
    problem, it = sites[0]
    find = problem.text[it.start : it.end]
    # Text that survives its own repair, such as `/Abk` in `/Abk/`, would match again once upstream has fixed it.
    if find not in it.text and it.text and whole.count(find) == len(sites):
        yield Fix("", it.why, it.text, len(sites), find), [problem for problem, _ in sites]
        return
    for problem, it in sites:
        line, start, end = problem.text, it.start, it.end
        while (start, end) != (0, len(line)):
            start, end = line.rfind(" ", 0, max(0, start - 1)) + 1, (line + "  ").find(" ", end + 1)
            end = min(end, len(line))
            if whole.count(line[start:end]) == 1:
                text = re.sub("  +", " ", line[start : it.start] + it.text + line[it.end : end])
                yield Fix("", it.why, text, 1, line[start:end]), [problem]
                break


def _name(code: str, fix: Fix, taken: set[str]) -> str:
    letters = unicodedata.normalize("NFKD", fix.find.casefold()).encode("ascii", "ignore").decode()
    stem = "-".join([code.rpartition("unknown-")[2], *re.findall("[a-z0-9]+", letters)[:3]])[:56]
    name = next(it for n in range(1, len(taken) + 2) if (it := f"{stem}-{n}" if n > 1 else stem) not in taken)
    taken.add(name)
    return name


def as_yaml(source: Source, found: Suggestions) -> Iterator[str]:
    """A set that adds to the one in use."""
    yield "# Suggested by `ding2tei fixes suggest`. Read each fix, and delete those that are wrong."
    yield from head_lines(source.dialect, source.header.release)
    if source.fixes.release:
        yield f"extends: {quoted(source.fixes.release)}"
    yield "fixes:" if found.fixes else "fixes: []"
    for fix, mended in found.fixes:
        for problem in mended[:_EXAMPLES]:
            yield f"  # line {problem.line}: {contrast(problem.text, Fixer([fix]).fix(problem.text))[0]}"
        yield from fix_lines(fix)
    uses: dict[str, int] = defaultdict(int)
    for problem in found.left:
        if problem.code == "unknown-label":
            uses[problem.text[problem.column - 1 :][: problem.length]] += 1
    if common := sorted((label for label in uses if uses[label] > _RARE), key=lambda label: -uses[label]):
        yield f"\n# Too common to be slips. Add them under dialects.{source.dialect}.labels in ding2tei.yaml:"
        yield from (f"#   {printable(label)}, {count(uses[label], 'time')}" for label in common)
