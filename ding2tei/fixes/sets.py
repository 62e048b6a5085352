"""Find and read the files of fix sets, and add several up to one list of fixes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import msgspec
import regex

from ding2tei.fixes.model import Fix, FixSet
from ding2tei.resources import FIXES
from ding2tei.settings import yamlfile

# Begins a comment in which a rebase says what it did with a fix.
REBASE_NOTE = "# rebase:"
AMENDMENT = f"{REBASE_NOTE} the source changed, but not its version."


@dataclass(frozen=True)
class SetFile:
    document: yamlfile.Document
    content: FixSet

    @cached_property
    def bundled(self) -> bool:
        return FIXES in self.document.path.resolve().parents

    @property
    def amends(self) -> bool:
        """Whether a rebase wrote it for a file that upstream changed under the same name."""
        return AMENDMENT in self.document.text

    def carries(self, other: "SetFile") -> bool:
        """Whether it has one of that file's fixes, or a rebase has noted here that it retired one."""
        ids, text = {fix.id for fix in self.content.fixes}, self.document.text
        return any(fix.id in ids or f"{REBASE_NOTE} retired {fix.id}:" in text for fix in other.content.fixes)


@dataclass(frozen=True)
class Choice:
    """The fixes for a source. `release` names their set; `note` says so if it is not the source's own.

    `bundled` has the ids of the fixes that came with ding2tei.
    """

    release: str
    fixes: tuple[Fix, ...]
    files: tuple[SetFile, ...]
    note: str = ""
    bundled: frozenset[str] = frozenset()


def read_set(path: Path) -> SetFile:
    document = yamlfile.read(path)
    content = document.convert(FixSet, "fixes")
    seen: dict[str, int] = {}
    for index, fix in enumerate(content.fixes):
        if fix.id in seen:
            first = document.line(["fixes", seen[fix.id], "id"])
            raise document.error(["fixes", index, "id"], f"the id '{fix.id}' repeats line {first}")
        seen[fix.id] = index
        if fault := _fault(fix):
            raise document.error(["fixes", index, fault[0]], f"{fix.id}: {fault[1]}")
    return SetFile(document, content)


def _fault(fix: Fix) -> tuple[str, str] | None:
    if bool(fix.find) == bool(fix.pattern):
        return "id", "give either 'find' or 'pattern'"
    if not fix.pattern:
        return ("replace", "'replace' is the same as 'find'") if fix.replace == fix.find else None
    try:
        pattern = regex.compile(fix.pattern)
    except (regex.error, RecursionError, OverflowError) as error:
        return "pattern", f"bad pattern: {error}"
    for escape in re.finditer(r"\\(?:g<(\w+)>|(\d\d?)|(.?))", fix.replace):
        group = escape[1] or escape[2]
        known = group and (int(group) <= pattern.groups if group.isdecimal() else group in pattern.groupindex)
        if not known and escape[3] != "\\":
            return "replace", f"'{escape[0]}' is no group of the pattern"
    return None


def combine(release: str, files: Sequence[SetFile], *, strict: bool = False) -> Choice:
    """Earlier files' fixes come first; one with the same id takes its place. If `strict`, an unknown id is an error."""
    fixes: dict[str, Fix] = {}
    bundled: set[str] = set()
    for file in files:
        for index, name in enumerate(file.content.retire):
            if fixes.pop(name, None) is None and strict:
                raise file.document.error(["retire", index], f"no inherited fix has the id '{name}'")
        for name, expect in file.content.expect.items():
            if name in fixes:
                fixes[name] = msgspec.structs.replace(fixes[name], expect=expect)
            elif strict and not any(name in it.content.retire for it in files):
                raise file.document.error(["expect", name], f"no inherited fix has the id '{name}'")
        added = {fix.id: fix for fix in file.content.fixes}
        fixes |= added
        bundled = bundled | added.keys() if file.bundled else bundled - added.keys()
    # A user may have mended a fault before the bundled set did.
    own = [fix for fix in fixes.values() if fix.id not in bundled]
    kept = (it for it in fixes.values() if not (it.id in bundled and any(_displaces(fix, it) for fix in own)))
    return Choice(release if files else "", tuple(kept), tuple(files), bundled=frozenset(bundled))


def _displaces(own: Fix, bundled: Fix) -> bool:
    """Both look for the same fault, so that the second to run would find nothing, or mend it twice."""
    if own.edit[:-1] == bundled.edit[:-1]:
        return True
    if not (own.find and bundled.find and own.expect == bundled.expect) or bundled.in_line:
        return False
    within = own.find in bundled.find and own.find not in bundled.replace
    return within or own.find.replace(bundled.find, bundled.replace) == own.replace
