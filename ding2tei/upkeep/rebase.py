"""Write the next release's fix set from the last one's text."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ding2tei.fixes.sets import Choice
from ding2tei.quoting import contrast, quoted
from ding2tei.upkeep.review import Review
from ding2tei.upkeep.settext import Block, cut, head_lines, with_expect

# Notes of one rebase are not carried into the next.
_NOTE = "# rebase:"
_SCHEMA = re.compile(r"# yaml-language-server: \$schema=(?!\w+://)(.*)")
_SHOWN = 5


def rebased(
    old: Choice, reviews: Sequence[Review], dialect: str, release: str, folder: Path, retire: Sequence[str] = ()
) -> str:
    """A set that stands alone, to be saved in `folder`. `retire` is for fixes of other files of the same release."""
    head, places, tail = _flatten(old)
    lines = [line for line in head if _leads_somewhere(line, folder)]
    lines += head_lines(dialect, release)
    if retire:
        lines += [f"extends: {quoted(release)}", f"retire: [{', '.join(map(quoted, retire))}]"]
    lines.append("fixes:" if any(it.status != "fixed upstream" for it in reviews) else "fixes: []")
    by_id = {it.fix.id: it for it in reviews}
    for above, block in places:
        lines += above
        if block:
            it = by_id[block.fix.id]
            lines += [f"  {_NOTE} {note}" for note in notes(it)]
            if it.status == "partly fixed upstream":
                lines += with_expect(block, it.found)
            elif it.status != "fixed upstream":
                lines += block.body
    return "\n".join([*lines, *tail]) + "\n"


def notes(it: Review) -> Iterator[str]:
    if it.status == "fixed upstream":
        yield f"retired {it.fix.id}: fixed upstream"
    elif it.status == "partly fixed upstream":
        yield f"kept {it.fix.id}: partly fixed upstream, so it now expects {it.found}, not {it.fix.expect}"
    elif it.needs_decision:
        yield f"DECIDE {it.fix.id}: {it.verdict}"
        yield from (f"  {line}" for line in it.evidence())
        if it.status == "matches more":
            yield from (f"  line {hit.line}: {contrast(hit.before, hit.after)[0]}" for hit in it.fresh[:_SHOWN])


def _flatten(old: Choice) -> tuple[list[str], list[tuple[list[str], Block | None]], list[str]]:
    """The files of a set as one, in the order in which their fixes apply."""
    head: list[str] = []
    places: list[tuple[list[str], Block | None]] = []
    index: dict[str, int] = {}
    pending: list[str] = []
    for number, file in enumerate(old.files):
        layout = cut(file)
        if number:
            pending += ["", *(f"  {line}" for line in _kept(layout.head) if not _SCHEMA.match(line))]
        else:
            head = _kept(layout.head)
        for at in map(index.pop, file.content.retire):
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
    return [line for line in comments if not line.lstrip().startswith(_NOTE)]


def _leads_somewhere(comment: str, folder: Path) -> bool:
    """An editor's schema comment is of use only if its path holds from the new file."""
    schema = _SCHEMA.match(comment)
    return not schema or (folder / schema[1].strip()).resolve().is_file()
