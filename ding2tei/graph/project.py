"""A run's settings and folders: the project as a whole, and one job for each of its sources."""

import os
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar, cast, get_args

import msgspec

from ding2tei.cache import STATE as STATE
from ding2tei.cache import settings as settings_cache
from ding2tei.cache.sealed import BINARY, read_sealed, write_sealed
from ding2tei.errors import Ding2TeiError, suggest
from ding2tei.graph.pool import every_core
from ding2tei.settings.model import Format, Input, Settings
from ding2tei.upkeep import places

T = TypeVar("T")
_UPSTREAM = "devel"
RELEASED: tuple[Format, ...] = ("tei", "dictd", "slob", "stardict")


class Receipt(msgspec.Struct, frozen=True):
    """What a task last did: the digest of its inputs, the files it made, and its result.

    `files` maps paths within the output folder to digests. `earlier` lists files from runs with
    other settings, so that `doit clean` still knows them.
    """

    inputs: str
    files: dict[str, str]
    result: msgspec.Raw
    earlier: list[str] = []


@dataclass(frozen=True)
class Project:
    """A `thorough` run trusts no stamp, and reads every file.

    `unsaved` has the settings as read, if the cache lacks them.
    """

    settings: Settings
    run: str = field(default_factory=lambda: os.urandom(16).hex())
    thorough: bool = False
    unsaved: settings_cache.Stored | None = None
    _memo: dict[Hashable, Any] = field(default_factory=dict, init=False, compare=False)

    @classmethod
    def open(
        cls,
        *,
        config: str | None = None,
        source: str | None = None,
        dialect: str | None = None,
        out: str | None = None,
        formats: str | Sequence[str] | None = None,
        jobs: str | int | None = None,
    ) -> "Project":
        """The configuration, with what a command line says on top."""
        settings, unsaved = settings_cache.load(Path(config) if config else None, out)
        changes: dict[str, Any] = {}
        if dialect and dialect not in settings.dialects:
            raise Ding2TeiError(f"there is no dialect '{dialect}'{suggest(dialect, settings.dialects)}")
        if source or dialect or not settings.inputs:
            name, known = next(iter(settings.inputs.items())) if len(settings.inputs) == 1 else ("main", Input())
            changes["inputs"] = {name: Input(source or known.source, dialect or known.dialect)}
        if out:
            changes["out"] = out
        if formats is not None:
            changes["formats"] = _formats(formats.split(",") if isinstance(formats, str) else formats)
        if jobs is not None:
            if not str(jobs).isdecimal():
                raise Ding2TeiError(f"the number of jobs must be 0 or more, not '{jobs}'")
            changes["jobs"] = int(jobs)
        return cls(msgspec.structs.replace(settings, **changes), unsaved=unsaved)

    def with_full_validation(self) -> "Project":
        replace = msgspec.structs.replace
        return Project(replace(self.settings, validation=replace(self.settings.validation, full=True)))

    def for_release(self) -> "Project":
        """The same folders and the same run, with all that FreeDict publishes turned on."""
        plain = self.settings
        settings = msgspec.structs.replace(
            plain,
            formats=list(dict.fromkeys([*RELEASED, *plain.formats])),
            pronunciation=plain.pronunciation or plain.release.pronunciation,
            inflections=plain.inflections or plain.release.inflections,
        )
        return Project(settings, self.run, thorough=True)

    def for_update(self) -> "Project":
        """The same folders and the same run, with upstream's file where no source is named, and a folder of fixes."""
        plain, inputs = self.settings, {}
        for name, given in plain.inputs.items():
            follows = _UPSTREAM in plain.dialects[given.dialect or plain.default_dialect].releases and not given.source
            inputs[name] = Input(_UPSTREAM, given.dialect) if follows else given
        fixes = plain.fixes if places.folder_of(plain) else [*plain.fixes, str(places.DEFAULT)]
        return Project(msgspec.structs.replace(plain, inputs=inputs, fixes=fixes), self.run)

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        """For what many tasks ask, and that follows from the settings and `key` alone."""
        if key not in self._memo:
            self._memo[key] = work()
        return cast(T, self._memo[key])

    def save_settings(self) -> None:
        if self.unsaved:
            write_sealed(self.state / settings_cache.FILE, self.unsaved, BINARY)

    def forget_stamps(self) -> None:
        """Have the tasks still to come read every file."""
        for path in self.state.glob("*/*.stamps"):
            path.unlink(missing_ok=True)

    @cached_property
    def out(self) -> Path:
        return Path(self.settings.out)

    @cached_property
    def state(self) -> Path:
        return self.out / STATE

    @property
    def workers(self) -> int:
        return self.settings.jobs or every_core()

    @property
    def jobs(self) -> list["Job"]:
        return [Job(self, name, given) for name, given in self.settings.inputs.items()]


@dataclass(frozen=True)
class Job:
    """One source, which becomes two dictionaries."""

    project: Project
    name: str
    given: Input

    @property
    def settings(self) -> Settings:
        return self.project.settings

    @cached_property
    def cache(self) -> Path:
        return self.project.state / self.name

    def receipt_path(self, task: str) -> Path:
        return self.cache / f"{task}.receipt"

    def receipt(self, task: str) -> Receipt | None:
        return read_sealed(self.receipt_path(task), Receipt)

    def result(self, task: str, kind: type[T]) -> T:
        if receipt := self.receipt(task):
            try:
                return msgspec.json.decode(receipt.result, type=kind)
            except msgspec.ValidationError:
                pass
        raise Ding2TeiError(f"the task '{task}' has not run in {self.project.out}; build first")


def _formats(names: Sequence[str]) -> list[str]:
    known = get_args(Format)
    for name in (names := [name.strip() for name in names]):
        if name not in known:
            raise Ding2TeiError(f"there is no format '{name}'; choose from {', '.join(known)}")
    return names
