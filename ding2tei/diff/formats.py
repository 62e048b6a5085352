"""A diff as text, as JSON, and as Markdown for a pull request."""

from collections.abc import Callable, Iterator

import msgspec

from ding2tei.diff.headwords import Change, Changes, Diff, Side
from ding2tei.quoting import markdown, printable, shorten

# GitHub takes 65,536 characters in a comment.
_MARKDOWN_BUDGET = 60_000


def _kinds(changes: Changes) -> dict[str, list[Change]]:
    return {"added": changes.added, "removed": changes.removed, "changed": changes.changed}


def _title(side: Side) -> str:
    return f"{side.file} ({side.release or 'no version'}, {side.lines:,} lines)"


def as_text(diff: Diff) -> Iterator[str]:
    yield f"--- {_title(diff.old)}\n+++ {_title(diff.new)}"
    for name, changes in diff.dictionaries.items():
        for kind, rows in _kinds(changes).items():
            for it in rows:
                yield f"{name} {kind}: {printable(it.headword)}"
                yield from (f"  - {printable(sense)}" for sense in it.old)
                yield from (f"  + {printable(sense)}" for sense in it.new)
    for name, changes in diff.dictionaries.items():
        yield f"{name}: {', '.join(f'{len(rows):,} {kind}' for kind, rows in _kinds(changes).items())}"


def as_json(diff: Diff) -> Iterator[str]:
    yield msgspec.json.format(msgspec.json.encode(diff)).decode()


def as_markdown(diff: Diff, budget: int = _MARKDOWN_BUDGET) -> Iterator[str]:
    """Short enough for a pull request: each list gets an equal share of the room."""
    yield f"## Headwords\n\nFrom {markdown(_title(diff.old))} to {markdown(_title(diff.new))}.\n"
    yield "| Dictionary | Added | Removed | Changed |\n|---|--:|--:|--:|"
    lists = []
    for name, changes in diff.dictionaries.items():
        yield f"| {name} | {' | '.join(f'{len(rows):,}' for rows in _kinds(changes).values())} |"
        lists += [(f"{name}: {len(rows):,} {kind}", rows) for kind, rows in _kinds(changes).items() if rows]
    for title, rows in lists:
        yield f"\n<details><summary>{title}</summary>\n\n| Headword | Old | New |\n|---|---|---|"
        room = budget // len(lists)
        for shown, it in enumerate(rows):
            cells = ("<br>".join(markdown(shorten(sense, 200)) for sense in senses) for senses in (it.old, it.new))
            row = f"| {markdown(shorten(it.headword, 200))} | {' | '.join(cells)} |"
            if (room := room - len(row) - 1) < 0:
                yield f"\nAnd {len(rows) - shown:,} more, which the formats `text` and `json` list."
                break
            yield row
        yield "\n</details>"


FORMATS: dict[str, Callable[[Diff], Iterator[str]]] = {"text": as_text, "json": as_json, "markdown": as_markdown}
