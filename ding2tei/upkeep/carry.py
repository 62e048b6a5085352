"""A rebase from start to end: which set is carried over, whether that was done before, and the new file."""

import contextlib
from collections import deque
from pathlib import Path

from ding2tei.errors import Ding2TeiError
from ding2tei.files import write_file
from ding2tei.fixes.apply import Fixer
from ding2tei.fixes.catalogue import Catalogue
from ding2tei.fixes.sets import Choice, SetFile, combine, read_set
from ding2tei.pipeline import Source
from ding2tei.source.header import Header
from ding2tei.upkeep import places
from ding2tei.upkeep.rebase import Rebase, amend, rebase
from ding2tei.upkeep.rewrite import rebased, was_rebased_from
from ding2tei.upkeep.settext import Block, cut


def starting_set(catalogue: Catalogue, old: Header, new: Source) -> Choice:
    """The old source's set, with whatever was settled for a release that came out between the two."""
    own, later = catalogue.own(old), catalogue.newest_between(old, new.header)
    if not later.release:
        return own if own.release else catalogue.newest_other(new.header)
    # Dates do not prove descent: the new source may have branched off before the later one.
    if own.release and all(file.bundled for file in later.files) and _stale(own, new) < _stale(later, new):
        return own
    left_behind = [] if carrier(own, later) else [it for it in own.files if not it.bundled and it not in later.files]
    return combine(later.release, [*later.files, *left_behind])


def _stale(chosen: Choice, source: Source) -> int:
    fixer = Fixer(chosen.fixes)
    deque(fixer.lines(source.text), maxlen=0)
    return sum(tally.stale for tally in fixer.tallies())


def carrier(old: Choice, target: Choice) -> SetFile | None:
    """The file into which the old set was carried earlier. A user may have settled things in it since."""
    files = (file for file in target.files if file not in old.files)
    return next((file for file in files if was_rebased_from(file, old.release)), None)


def plan(old: Choice, target: Choice, source: Source, previous: Source | None, path: Path) -> Rebase:
    """The file at `path` is the one to be written, so it is no part of the target."""
    was, others = previous.text if previous else None, [it for it in target.files if not _is_at(it, path)]
    if old.release == target.release and len(others) == len(target.files):
        return amend(target, source.text, was)
    return rebase(old, combine(target.release, others), source.text, was)


def write(decided: Rebase, source: Source, path: Path) -> Path | None:
    """A file that is replaced gives its own fixes to the new one. Returns where it was moved."""
    kept = [it for it in _blocks(path, source) if not decided.settles(it.fix)]
    text = rebased(decided, source.dialect, source.header.release, path.parent, kept).encode()
    backup = places.unused(path, ".orig") if path.is_file() and path.read_bytes() not in (b"", text) else None
    if backup:
        write_file(backup, path.read_bytes())
    write_file(path, text)
    return backup


def _is_at(file: SetFile, path: Path) -> bool:
    return file.document.path.resolve() == path.resolve()


def _blocks(path: Path, source: Source) -> list[Block]:
    with contextlib.suppress(Ding2TeiError, OSError):  # Not there, or no set.
        if (file := read_set(path)).content.dialect == source.dialect:
            return cut(file).blocks
    return []
