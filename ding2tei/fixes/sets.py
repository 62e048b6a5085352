"""Load fix sets, follow `extends`, and choose the set for a release."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import regex

from ding2tei.errors import Ding2TeiError
from ding2tei.fixes.model import Fix, FixSet
from ding2tei.resources import FIXES
from ding2tei.settings import yamlfile
from ding2tei.settings.model import Settings
from ding2tei.source.header import Header

_SAMPLE = "sample "


@dataclass(frozen=True)
class SetFile:
    document: yamlfile.Document
    content: FixSet


@dataclass(frozen=True)
class Choice:
    """The fixes for a source. `release` names their set; `note` says so if it is not the source's own."""

    release: str
    fixes: tuple[Fix, ...]
    files: tuple[SetFile, ...]
    note: str = ""


def set_paths(settings: Settings) -> list[Path]:
    """The bundled files, then the user's, which add to bundled sets of the same release."""
    found: dict[Path, Path] = {}
    for place in (FIXES, *map(Path, settings.fixes)):
        if not place.exists():
            raise Ding2TeiError(f"{place}: no such file or folder, but 'fixes' in the configuration names it")
        paths = [place] if place.is_file() else sorted([*place.rglob("*.yaml"), *place.rglob("*.yml")])
        for path in paths:
            if not path.name.startswith("."):
                found.setdefault(path.resolve(), path)
    return list(found.values())


def read_set(path: Path) -> SetFile:
    document = yamlfile.read(path)
    document.check("fixes")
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


class Catalogue:
    """All fix sets of one dialect."""

    def __init__(self, paths: Iterable[Path], dialect: str, dialects: Iterable[str] = ()) -> None:
        self.sets: dict[str, list[SetFile]] = {}
        known = {dialect, *dialects}
        for file in map(read_set, paths):
            if dialects and file.content.dialect not in known:
                hint = yamlfile.suggest(file.content.dialect, known)
                raise file.document.error(["dialect"], f"there is no dialect '{file.content.dialect}'{hint}")
            if file.content.dialect == dialect:
                self.sets.setdefault(file.content.release, []).append(file)
        for release, files in self.sets.items():
            # Whatever their names, a file that adds to its release's set comes after that set.
            files.sort(key=lambda file: file.content.extends == file.content.release)
            self.resolve(release)

    @classmethod
    def of(cls, settings: Settings, dialect: str) -> "Catalogue":
        return cls(set_paths(settings), dialect, settings.dialects)

    def choose(self, header: Header) -> Choice:
        if header.release in self.sets:
            return self.resolve(header.release)
        dated = [release for release in self.sets if release.startswith(f"{header.version} ")]
        if header.version and dated:
            newest = self.resolve(max(dated))
            note = f"there is no fix set for {header.release}; using the newest, {newest.release}"
            return Choice(newest.release, newest.fixes, newest.files, note)
        note = f"there is no fix set for {header.release}; no fixes are applied"
        return Choice("", (), (), note if header.version and self.sets else "")

    def named(self, release: str) -> Choice:
        if release not in self.sets:
            raise Ding2TeiError(f"there is no fix set for '{release}'; there are: {', '.join(self.sets) or 'none'}")
        return self.resolve(release)

    def nearest(self, header: Header) -> Choice:
        """The set to carry over to a release: the one that a build uses, or else the newest of another kind."""
        real = [release for release in self.sets if not release.startswith(_SAMPLE)]
        if (chosen := self.choose(header)).release or not real:
            return chosen
        if len({release.rpartition(" ")[0] for release in real}) > 1:  # 1.9 and a date cannot be compared
            raise Ding2TeiError(f"{header.release or 'this source'} has no set; name one by --set: {', '.join(real)}")
        return self.resolve(max(real, key=lambda release: list(map(int, re.findall(r"\d+", release)))))

    def resolve(self, release: str) -> Choice:
        """Inherited fixes come first; one with the same id takes its place."""
        fixes: dict[str, Fix] = {}
        files = self._chain(release, [])
        for file in files:
            for index, name in enumerate(file.content.retire):
                if fixes.pop(name, None) is None:
                    raise file.document.error(["retire", index], f"no inherited fix has the id '{name}'")
            fixes |= {fix.id: fix for fix in file.content.fixes}
        return Choice(release, tuple(fixes.values()), tuple(files))

    def _chain(self, release: str, below: list[str]) -> list[SetFile]:
        trail = [*below, release]
        inherited: dict[Path, SetFile] = {}
        for file in self.sets[release]:
            parent = file.content.extends
            # Naming one's own release says aloud that a file adds to another of that release.
            if not parent or (parent == release and len(self.sets[release]) > 1):
                continue
            if parent in trail:
                cycle = " -> ".join([*trail, parent])
                raise file.document.error(["extends"], f"the sets extend each other in a cycle: {cycle}")
            if parent not in self.sets:
                hint = yamlfile.suggest(parent, self.sets)
                raise file.document.error(["extends"], f"there is no set for the release '{parent}'{hint}")
            inherited |= {it.document.path: it for it in self._chain(parent, trail)}
        return [*inherited.values(), *self.sets[release]]
