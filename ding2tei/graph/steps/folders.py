"""folders: each dictionary's Makefile, README, COPYING and schema links.

A file is ours while it is as we last wrote it. Any other is the maintainer's, and is never
replaced or removed. So the record of them is the task's result, not its list of files.
"""

import contextlib
from pathlib import Path
from typing import Any

from ding2tei.cache.sealed import read_sealed, write_sealed
from ding2tei.errors import Ding2TeiError
from ding2tei.files import digest, file_digest, write_file
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.sharded import abouts_of
from ding2tei.pipeline import freedict_schema
from ding2tei.release.folder import Content, companions


class Folders(Step):
    name = "folders"
    doc = "Give each dictionary FreeDict's Makefile, README, COPYING and schema links"

    def after(self, job: Job) -> tuple[str, ...]:
        return ("tei",)

    def inputs(self, job: Job) -> Any:
        return {path: _mark(content) for path, content in _wanted(job).items()}

    def is_current(self, job: Job) -> bool:
        return super().is_current(job) and all(_found(job.project.out / path) for path in _wanted(job))

    def run(self, job: Job) -> Outcome:
        out, wanted, ours = job.project.out, _wanted(job), self._ours(job)
        due = {
            path: _mark(content)
            for path, content in wanted.items()
            if (ours[path] != _mark(content) if path in ours else not _found(out / path))
        }
        # Noted first, or the files of a run that is killed before its receipt would pass for the maintainer's.
        write_sealed(self._notes(job), [*ours.items(), *due.items()])
        for path in ours.keys() - wanted.keys():
            (out / path).unlink()
        for path in due:
            content = wanted[path]
            if isinstance(content, str) or (out / path).is_symlink():
                (out / path).unlink(missing_ok=True)
            if isinstance(content, bytes):
                write_file(out / path, content)
            else:
                (out / path).symlink_to(content)
        return Outcome({path: mark for path, mark in (ours | due).items() if path in wanted})

    def published(self, job: Job) -> list[Path]:
        return [job.project.out / path for path in self._ours(job)]

    def _ours(self, job: Job) -> dict[str, str]:
        written = read_sealed(self._notes(job), list[tuple[str, str]]) or []
        with contextlib.suppress(Ding2TeiError):
            written += job.result(self.name, dict[str, str]).items()
        return {path: mark for path, mark in written if _found(job.project.out / path) == mark}

    def _notes(self, job: Job) -> Path:
        return job.cache / f"{self.name}.written"


def _wanted(job: Job) -> dict[str, Content]:
    out = job.project.out
    schema = freedict_schema(job.settings, out)
    return {
        f"{about.name}/{name}": content
        for about in abouts_of(job, plan_of(job))
        for name, content in companions(about, out / about.name, schema).items()
    }


def _mark(content: Content) -> str:
    return digest(content) if isinstance(content, bytes) else f"-> {content}"


def _found(path: Path) -> str:
    """The mark of what is there; empty if nothing is."""
    if path.is_symlink():
        return _mark(str(path.readlink()))
    return (file_digest(path) or "unreadable") if path.exists() else ""
