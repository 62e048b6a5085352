"""Write the next release's fix set from the last one's text."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from msgspec.structs import replace

from ding2tei.fixes.sets import AMENDMENT, REBASE_NOTE, SetFile
from ding2tei.quoting import quoted
from ding2tei.upkeep.rebase import Rebase
from ding2tei.upkeep.settext import Block, cut, fix_lines, head_lines, with_expect

_FROM = f"{REBASE_NOTE} from"
_SCHEMA = re.compile(r"# yaml-language-server: \$schema=(?!\w+://)(.*)")


def rebased(plan: Rebase, dialect: str, release: str, folder: Path, kept: Sequence[Block] = ()) -> str:
    """To be saved in `folder`. It adds to the release's set if there is one, and else stands alone.

    `kept` are fixes of the file that this one replaces.
    """
    carried, counts = {it.fix.id: it for it in plan.carried}, plan.counts
    needs_bundled = not plan.target.bundled or not plan.old.bundled.isdisjoint(carried)
    files = [] if plan.amends else [file for file in plan.old.files if needs_bundled or not file.bundled]
    head, places, tail = _flatten(files)
    lines = [line for line in head if _leads_somewhere(line, folder)]
    lines.append(AMENDMENT if plan.amends else f"{_origin(plan.old.release)} {plan.totals}")
    lines += head_lines(dialect, release)
    if plan.target.release:
        lines.append(f"extends: {quoted(release)}")
    if plan.switched_off:
        lines.append(f"retire: [{', '.join(map(quoted, plan.switched_off))}]")
    if plan.amends:
        lines += [f"expect: {json.dumps(counts)}"] * bool(counts)
        tail = [f"  {REBASE_NOTE} {note}" for fix in plan.old.fixes for note in plan.notes(fix.id)]
    lines.append("fixes:" if kept or (carried and not plan.amends) else "fixes: []")
    for above, block in places:
        lines += above
        if block:
            lines += [f"  {REBASE_NOTE} {note}" for note in plan.notes(block.fix.id)]
        if block and (it := carried.get(block.fix.id)):
            expect = counts.get(it.fix.id, it.fix.expect)
            if it.fix.id in plan.renamed:
                lines += fix_lines(replace(it.fix, id=plan.renamed[it.fix.id], expect=expect))
            else:
                lines += block.body if expect == block.fix.expect else with_expect(block, expect)
    lines += [line for block in kept for line in (*_kept(block.above), *block.body)]
    return "\n".join([*lines, *tail]) + "\n"


def was_rebased_from(file: SetFile, release: str) -> bool:
    """The first versions of ding2tei wrote notes, but did not name the old release."""
    text = file.document.text
    return not file.amends and (_origin(release) in text or (REBASE_NOTE in text and _FROM not in text))


def _origin(release: str) -> str:
    return f"{_FROM} {quoted(release)}:"


def _flatten(files: Sequence[SetFile]) -> tuple[list[str], list[tuple[list[str], Block | None]], list[str]]:
    """The files of a set as one, in the order in which their fixes apply."""
    head: list[str] = []
    places: list[tuple[list[str], Block | None]] = []
    index: dict[str, int] = {}
    pending: list[str] = []
    for number, file in enumerate(files):
        layout = cut(file)
        if number:
            pending += ["", *(f"  {line}" for line in _kept(layout.head) if not _SCHEMA.match(line))]
        else:
            head = _kept(layout.head)
        for at in [index.pop(name) for name in file.content.retire if name in index]:
            places[at] = places[at][0], None
        for block in layout.blocks:
            at = index.setdefault(block.fix.id, len(places))
            if at == len(places):
                places.append((pending + _kept(block.above), block))
                pending = []
            else:
                places[at] = places[at][0] + _kept(block.above), block
        pending += _kept(layout.tail)
    return head, places, pending


def _kept(comments: list[str]) -> list[str]:
    """Notes of one rebase are not carried into the next."""
    return [line for line in comments if not line.lstrip().startswith(REBASE_NOTE)]


def _leads_somewhere(comment: str, folder: Path) -> bool:
    """An editor's schema comment is of use only if its path holds from the new file."""
    schema = _SCHEMA.match(comment)
    return not schema or (folder / schema[1].strip()).resolve().is_file()
