"""No command writes over a word list."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from ding2tei.errors import Ding2TeiError
from ding2tei.settings.dialect import Markers
from ding2tei.settings.encoding import marked_encoding
from ding2tei.settings.model import Settings
from ding2tei.source.unpack import unpacked

_BYTES_READ = 1 << 16
_HEADER = re.compile(r"^# ?Version ?::?", re.M)
# What we write ourselves and that quotes Ding lines: XML or HTML, JSON, a fix set, a patch.
_QUOTING = re.compile(r'\A\s*(?:<[?!][xXdD]|\{\s*")|^fixes:(?!:)|^--- .*\n\+\+\+ ', re.M)


def refuse_word_list(path: Path, inputs: Iterable[Path | str] = (), settings: Settings | None = None) -> None:
    """Call this before writing to a path that a user named.

    `inputs` are the files that the command reads; `-` is standard input. `settings` adds the user's own dialects.
    """
    # Writing makes missing folders, so `new/../words.txt` reaches a file though the path does not exist yet.
    target = Path(os.path.realpath(path))
    if not target.is_file():
        return
    refuse_input(path, inputs)
    if holds_word_list(target, settings):
        raise Ding2TeiError(
            f"{path}: this is a word list, which is never overwritten; name another file for the output"
        )


def refuse_input(path: Path, inputs: Iterable[Path | str]) -> None:
    """Enough for a report of ours, which may quote so many lines that it looks like a word list."""
    if any(_same_file(Path(os.path.realpath(path)), other) for other in inputs):
        raise Ding2TeiError(f"{path}: this is the input, which is never overwritten; send the output elsewhere")


def holds_word_list(path: Path, settings: Settings | None = None) -> bool:
    """More lenient than reading one: a list that is damaged, or in two encodings, is still someone's work."""
    try:
        with unpacked(path, str(path)) as stream:
            start = stream.read(_BYTES_READ)
    except Ding2TeiError as error:
        raise Ding2TeiError(f"{error}; it may be a word list, so it is not overwritten") from None
    text = re.sub("\r\n?", "\n", start.decode(marked_encoding(start) or "utf-8", "replace"))
    if _QUOTING.search(text):
        return False
    separators = {Markers().sides, *(it.markers.sides for it in (settings.dialects.values() if settings else ()))}
    lines = [line for line in map(str.strip, text.split("\n")) if line and line[0] != "#"]
    entries = sum(any(separator in line for separator in separators) for line in lines)
    return bool(_HEADER.search(text)) or 0 < len(lines) <= 2 * entries


def _same_file(path: Path, other: Path | str) -> bool:
    try:
        return os.path.samestat(path.stat(), os.fstat(0) if other == "-" else Path(other).stat())
    except (OSError, ValueError):  # a URL, or a name such as `devel`
        return False
