"""Group a dialect's fix sets by release, follow `extends`, and choose the set for a source."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ding2tei.errors import Ding2TeiError
from ding2tei.fixes.paths import set_paths
from ding2tei.fixes.releases import has_form, meant, spelt
from ding2tei.fixes.sets import Choice, SetFile, combine, read_set
from ding2tei.settings import yamlfile
from ding2tei.settings.model import Settings
from ding2tei.source.header import Header

_SAMPLE = "sample "
# The bundled sets extend one of this name, with what they all need.
_COMMON = "common to the bundled releases"


class Catalogue:
    """All fix sets of one dialect, by release."""

    def __init__(self, paths: Iterable[Path], dialect: str, dialects: Collection[str] = ()) -> None:
        self.sets: dict[str, list[SetFile]] = {}
        self._files: list[SetFile] = []
        for file in map(read_set, paths):
            if dialects and file.content.dialect != dialect and file.content.dialect not in dialects:
                hint = yamlfile.suggest(file.content.dialect, {dialect, *dialects})
                raise file.document.error(["dialect"], f"there is no dialect '{file.content.dialect}'{hint}")
            # A set for `wiktionary` serves `wiktionary.en-da` too.
            if dialect == file.content.dialect or dialect.startswith(f"{file.content.dialect}."):
                self._files.append(file)
        self._group(Header())

    def _group(self, header: Header) -> None:
        """The header settles what a name such as `2023-01-30` means where no other set does."""
        self.sets = {header.release: []} if header.release else {}
        # Full names first, so that a bare date finds its release.
        for file in sorted(self._files, key=lambda it: " " not in spelt(it.content.release)):
            self.sets.setdefault(self._release(file, header), [])
        for file in self._files:
            self.sets[self._release(file, header)].append(file)
        self.sets = {release: files for release, files in self.sets.items() if files}
        for release, files in self.sets.items():
            # Whatever their names, a file that adds to its release's set comes after that set.
            files.sort(key=lambda file: (meant(file.content.extends, self.sets) == release, file.amends))
        for release in self.sets:
            self.resolve(release)

    def _release(self, file: SetFile, header: Header) -> str:
        name = file.content.release
        return header.release if header.date and spelt(name) == header.date else meant(name, self.sets)

    @classmethod
    def of(cls, settings: Settings, dialect: str) -> "Catalogue":
        return cls(set_paths(settings), dialect, settings.dialects)

    def own(self, header: Header) -> Choice:
        """The set written for just this release. Empty if there is none."""
        self._group(header)
        return self.resolve(header.release) if header.release in self.sets else Choice("", (), ())

    def choose(self, header: Header) -> Choice:
        """What a build uses."""
        chosen, notes = self.own(header), []
        if not chosen.release and header.version and self.sets:
            dated = [it for it in self.sets if has_form(it, [header.version]) and " " in it]
            chosen = self.resolve(max(dated)) if dated else chosen
            instead = f"using the newest, {chosen.release}" if dated else "no fixes are applied"
            notes.append(f"there is no fix set for {header.release}; {instead}")
        return replace(chosen, note="; ".join([*notes, *self.passed_over(chosen, header)]))

    def passed_over(self, chosen: Choice, header: Header) -> Iterator[str]:
        """A user's fixes are never passed over in silence, unless a rebase has taken them further."""
        versions = {header.version, *(it.rpartition(" ")[0] for it in self.sets if self.sets[it][0].bundled)}
        parents = {meant(file.content.extends, self.sets) for file in self._files if file.content.extends}
        reached = [file for file in chosen.files if not file.bundled]
        for file in reached:  # It grows, back through each earlier rebase.
            reached += [it for it in self._files if not it.bundled and it not in reached and file.carries(it)]
        wanted = f"this source is '{header.release}'" if header.release else "this source names none"
        for release, files in self.sets.items():
            alike = re.sub(r"\d", "0", release) == re.sub(r"\d", "0", header.release)
            known = alike or has_form(release, {"", *versions}) or release in parents
            for file in files:
                if file.bundled or file in reached or not file.content.fixes or file in chosen.files:
                    continue
                place = f"{file.document.path}:{file.document.line(['release'])}: not applied"
                if not known:
                    yield f"{place}: '{file.content.release}' is not understood as a release; {wanted}"
                elif not header.release.startswith(_SAMPLE):
                    yield f"{place}: it is for the release '{release}', and {wanted}"

    def named(self, name: str) -> Choice:
        if (release := meant(name, self.sets)) not in self.sets:
            raise Ding2TeiError(f"there is no fix set for '{name}'; there are: {', '.join(self._real()) or 'none'}")
        return self.resolve(release)

    def nearest(self, header: Header) -> Choice:
        """The set to carry over to a release: its own, or else the newest."""
        return own if (own := self.own(header)).release else self.newest_other(header)

    def newest_other(self, header: Header) -> Choice:
        """The newest set of another release: of the same kind, such as `devel`, if there is one."""
        others = [it for it in self._real() if it != header.release]
        others = [it for it in others if it.startswith(f"{header.version} ")] or others
        if any(" " in it for it in others):  # The bundled numbered releases are older than the bundled dated ones.
            others = [it for it in others if " " in it or not all(file.bundled for file in self.sets[it])]
        if len({release.rpartition(" ")[0] for release in others}) > 1:  # 1.9 and a date cannot be compared
            source = header.release or "this source"
            raise Ding2TeiError(f"{source} has no set; name one by --set: {', '.join(others)}")
        newest = max(others, key=lambda release: list(map(int, re.findall(r"\d+", release))), default="")
        return self.resolve(newest) if newest else Choice("", (), ())

    def newest_between(self, old: Header, new: Header) -> Choice:
        """The set of the last dated release that came out between two sources. Empty if there is none."""
        dates = {it.rpartition(" ")[2]: it for it in self._real() if has_form(it, [it.rpartition(" ")[0]])}
        last = max((date for date in dates if " " in dates[date] and old.date < date < new.date), default="")
        return self.resolve(dates[last]) if last else Choice("", (), ())

    def _real(self) -> list[str]:
        return [release for release in self.sets if not release.startswith((_SAMPLE, _COMMON))]

    def resolve(self, release: str) -> Choice:
        return combine(release, self._chain(release, []), strict=True)

    def _chain(self, release: str, below: list[str]) -> list[SetFile]:
        trail = [*below, release]
        inherited: dict[Path, SetFile] = {}
        for file in self.sets[release]:
            parent = file.content.extends and meant(file.content.extends, self.sets)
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
