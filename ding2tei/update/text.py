"""The text of a pull request. It holds no time, so the same update gives the same text."""

import re
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ding2tei.diff.formats import as_markdown as diff_markdown
from ding2tei.diff.headwords import Diff
from ding2tei.gates import results
from ding2tei.gates.judge import Verdict, failed
from ding2tei.quoting import markdown, printable, shorten
from ding2tei.settings.model import Input
from ding2tei.update.accepted import Earlier
from ding2tei.update.fixing import Carried
from ding2tei.upkeep.rebase import evidence
from ding2tei.upkeep.review import Review

# GitHub takes 65,536 characters in a pull request's body.
_ROOM = 65_000
_CUT = "\n\nThe rest is left out for its length.\n"
_DECISIONS, _EVIDENCE, _RETIRED = 25, 6, 100


@dataclass(frozen=True)
class Update:
    """One source's update. `given` is how the user names the source; `undecided` are fixes that need a person."""

    given: Input
    old: Earlier | None
    carried: Carried | None
    undecided: list[Review]
    suggestions: Path | None
    diff: Diff | None
    verdict: Verdict


def pull_request(updates: Sequence[Update], unread: Path | None) -> str:
    """`unread` is the folder of the new fix sets, if the configuration does not name it."""
    # A workflow takes the first line for the title, so a header's text must not act in a shell.
    title = re.sub(r"[^\w ,.-]", "", ", ".join(map(_title, updates)))
    lines = [f"# Update {shorten(title, 200)}", "", "## Left to decide", ""]
    if unread:
        lines.append(f"- [ ] Name {_code(unread)} under `fixes` in the configuration, or no other command reads it.")
    for it in updates:
        lines += _tasks(it)
    for it in updates:
        lines += _fixes(it)
    lines += ["", *results.as_markdown([it.verdict for it in updates])]
    room = (_ROOM - 3_000 * len(updates) - len("\n".join(lines))) // len(updates)
    for it in updates:
        lines += ["", *(diff_markdown(it.diff, max(room, 0)) if it.diff else _no_diff(it.old))]
    text = "\n".join(lines) + "\n"
    return text if len(text) <= _ROOM else text[: _ROOM - len(_CUT)].rpartition("\n")[0] + _CUT


def _title(it: Update) -> str:
    facts, was = it.verdict.facts, it.old.header.release if it.old else ""
    if was == facts.release:
        return f"{facts.dialect} {was}".rstrip()
    return f"{facts.dialect}{f' from {was}' * bool(was)} to {facts.release or 'a source with no version'}"


def _tasks(it: Update) -> Iterator[str]:
    for fix in it.undecided[:_DECISIONS]:
        yield f"- [ ] Settle the fix {_code(fix.fix.id)}: {markdown(fix.verdict)}."
        yield from (f"  - {markdown(shorten(line.strip(), 200))}" for line in list(evidence(fix))[:_EVIDENCE])
    if (more := len(it.undecided) - _DECISIONS) > 0:
        yield f"- [ ] Settle {more:,} more, which `ding2tei fixes check` shows."
    if path := it.suggestions:
        yield f"- [ ] Read the fixes in {_code(path)}. To apply them, take `{path.suffix}` off the name."
    if names := [gate.name for gate in failed([it.verdict])]:
        yield f"- [ ] Look at the gates that fail: {', '.join(names)}."
    options = {"source": it.given.source, "dialect": it.given.dialect}
    source = "".join(f" --{name} {shlex.quote(value)}" for name, value in options.items() if value)
    yield f"- [ ] Accept the release: {_code(f'ding2tei check{source} --update-baseline')}."


def _fixes(it: Update) -> Iterator[str]:
    if not (carried := it.carried):
        return
    yield f"\n## Fixes\n\nThe set of {markdown(carried.release)} was rebased into {_code(carried.file)}."
    yield f"Its fixes: {markdown(carried.totals)}."
    if carried.retired:
        yield "\n| Retired | Why |\n|---|---|"
        for name in sorted(carried.retired, key=lambda name: name not in carried.own)[:_RETIRED]:
            yield f"| {_code(name)}{' (yours)' * (name in carried.own)} | {markdown(carried.retired[name])} |"
    if (more := len(carried.retired) - _RETIRED) > 0:
        yield f"\nAnd {more:,} more."


def _no_diff(old: Earlier | None) -> list[str]:
    if not old:
        return ["## Headwords\n\nThere is no earlier source to compare with."]
    place = f"Put {markdown(old.header.release)} at {_code(old.copy)} and update again"
    return [f"## Headwords\n\nThe accepted source is not at hand. {place} to see what changed."]


def _code(value: object) -> str:
    text = printable(str(value))
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {text} {fence}" if len(fence) > 1 else f"`{text}`"
