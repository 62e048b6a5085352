"""The fixes as a unified diff of the source's own bytes, for upstream."""

import io
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ding2tei.errors import Ding2TeiError
from ding2tei.fixes.model import Fix
from ding2tei.pipeline import Source
from ding2tei.quoting import count, printable
from ding2tei.source.unpack import unpacked
from ding2tei.source.written import rewrite
from ding2tei.upkeep.matches import Matches

# Lines are long and stand for themselves, and upstream's file has moved on: more context would only get in the way.
_CONTEXT = 1
_PACKED = re.compile(r"\.(?:gz|xz|bz2|zip)$")


@dataclass(frozen=True)
class Patch:
    """`left_out` has the reason for each fix that is not in it."""

    data: bytes
    fixes: list[Fix]
    left_out: dict[str, str]


def export(source: Source, fixes: Sequence[Fix]) -> Patch:
    if source.text.encoding not in ("utf-8-sig", "cp1252"):
        raise Ding2TeiError(f"{source.text.name}: patch cannot change a {source.text.encoding} file; save it as UTF-8")
    left_out = {fix.id: "it suits only this converter" for fix in fixes if not fix.upstream}
    while True:
        matches = Matches(source.text, [fix for fix in fixes if fix.id not in left_out])
        unfit = {fix.id: cause for fix in matches.fixes if (cause := _unfit(fix, matches))}
        if not unfit:
            break
        left_out |= unfit
    if not matches.fixes:
        return Patch(b"", [], left_out)
    reasons: dict[int, list[str]] = defaultdict(list)
    for fix in matches.fixes:
        for hit in matches.hits[fix.id]:
            reasons[hit.line].append(_one_line(fix.why))
    with unpacked(source.text.path, source.text.name) as stream:
        old = stream.readlines()
    changes = dict(_changes(source, old, matches.fixed, reasons))
    name = printable(_PACKED.sub("", source.text.name.rpartition("/")[2]))
    name += "\t" * (" " in name)  # or patch takes the rest for a date
    head = "\n".join([*_preamble(source, matches), f"--- a/{name}", f"+++ b/{name}", ""])
    return Patch(head.encode() + b"".join(_hunks(old, changes)), list(matches.fixes), left_out)


def _unfit(fix: Fix, matches: Matches) -> str:
    """Matches beyond those expected are changes that nobody has read."""
    found = matches.found(fix)
    if matches.needless(fix):
        return "it matches text that is right already"
    return "" if 0 < found <= fix.expect else f"expected {fix.expect}, found {found}"


def _one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def _preamble(source: Source, matches: Matches) -> Iterator[str]:
    title = f"{source.settings.dialects[source.dialect].title} {source.header.release}"
    yield f"# Corrections to {count(len(matches.fixed), 'line')} of {title}."
    yield "# Apply them with: patch FILE < THIS-FILE\n#"
    for fix in matches.fixes:
        numbers = [str(hit.line) for hit in matches.hits[fix.id]]
        yield f"# {fix.id}: {_one_line(fix.why)} ({'line' if len(numbers) == 1 else 'lines'} {', '.join(numbers)})"


def _changes(
    source: Source, old: list[bytes], fixed: dict[int, str], reasons: dict[int, list[str]]
) -> Iterator[tuple[int, tuple[bytes, list[str]]]]:
    """New text and reasons, by index into `old`. To patch, a lone CR ends no line; to the reader it does."""
    number = 0
    for index, data in enumerate(old):
        new, why = b"", []
        for piece in data.splitlines(keepends=True):
            number += 1
            if number in fixed:
                why += reasons[number]
                piece = _fixed_piece(source, number, piece, fixed[number])
            new += piece
        if new != data:
            yield index, (new, why)


def _fixed_piece(source: Source, number: int, piece: bytes, fixed: str) -> bytes:
    if not fixed:
        return b""
    text = piece.rstrip(b"\r\n")
    if source.text.encoding != "cp1252":
        return rewrite(text.decode(), fixed).encode() + piece[len(text) :]
    new = rewrite(text.decode("cp1252", "ding2tei-latin-1"), fixed)
    try:
        return b"".join(c.encode("latin-1" if c < "\xa0" else "cp1252") for c in new) + piece[len(text) :]
    except UnicodeEncodeError as error:
        cause = f"a fix writes '{error.object}', which Windows-1252 lacks; save the file as UTF-8"
        raise Ding2TeiError(f"{source.text.name}:{number}: {cause}") from None


def _hunks(old: list[bytes], changes: dict[int, tuple[bytes, list[str]]]) -> Iterator[bytes]:
    runs: list[list[int]] = []
    for index in changes:
        if runs and index - runs[-1][-1] <= 2 * _CONTEXT + 1:
            runs[-1].append(index)
        else:
            runs.append([index])
    removed = 0
    for run in runs:
        start, end = max(0, run[0] - _CONTEXT), min(len(old), run[-1] + 1 + _CONTEXT)
        body = io.BytesIO()
        for index in range(start, end):
            rows = [(b"-", old[index]), (b"+", changes[index][0])] if index in changes else [(b" ", old[index])]
            for sign, line in rows:
                if line:
                    body.write(sign + line + b"\n\\ No newline at end of file\n" * (not line.endswith(b"\n")))
        dropped = sum(not changes[index][0] for index in run)
        why = " ".join(dict.fromkeys(reason for index in run for reason in changes[index][1]))
        yield f"@@ -{start + 1},{end - start} +{start + 1 - removed},{end - start - dropped} @@ {why}\n".encode()
        yield body.getvalue()
        removed += dropped
