"""fetch: settle which file is the source, downloading it if it is named by a URL."""

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ding2tei.errors import Ding2TeiError
from ding2tei.files import file_digest
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.settings.model import Input
from ding2tei.source.locate import Origin, Wanted, locate, sha256_of

__all__ = ["Fetch", "Origin", "last_built", "local_sources", "wanted"]
# Within the output folder, the text files that a build replaces, and the folders that it fills.
_TEXTS = ("report.json", "report.html", "???-???/???-???.tei")
_FILLED = re.compile(r"[a-z]{3}-[a-z]{3}/build/.*/(?:freedict-)?[a-z]{3}-[a-z]{3}[.-][^/]*")


def wanted(job: Job) -> Wanted:
    return locate(job.given, job.settings, job.cache / "downloads")


def last_built(job: Job) -> Origin | None:
    """The source of the last build, unless it has changed since."""
    with contextlib.suppress(Ding2TeiError, OSError):
        origin = job.result(Fetch.name, Origin)
        return origin if sha256_of(Path(origin.path)) == origin.sha256 else None
    return None


def local_sources(job: Job, dialect: str) -> Iterator[Path]:
    """Where an earlier release may be on this machine: last built, configured, downloaded or installed."""
    if origin := last_built(job):
        yield Path(origin.path)
    for given in (job.given, Input()):
        with contextlib.suppress(Ding2TeiError):
            yield from map(Path, filter(None, [locate(given, job.settings, job.cache / "downloads").path]))
    yield from map(Path, job.settings.dialects[dialect].installed)


class Fetch(Step):
    name = "fetch"
    doc = "Find the Ding file, or download it if a URL or release is named"

    def after(self, job: Job) -> tuple[str, ...]:
        return ()

    def inputs(self, job: Job) -> Any:
        source = wanted(job)
        return None if source.kind == "url" else (source, file_digest(source.path))

    def run(self, job: Job) -> Outcome:
        source = wanted(job)
        path = Path(source.path)
        _refuse_word_lists_in_the_way(job, path)
        if source.kind == "url":
            from ding2tei.source.download import download  # Slow to import, and seldom needed.

            path = download(source, job.cache / "downloads", job.settings)
        return Outcome(Origin(source.kind, str(path), source.url, sha256_of(path), source.dialect))


def _refuse_word_lists_in_the_way(job: Job, source: Path) -> None:
    from ding2tei.source.protect import holds_word_list

    out, source = job.project.out.resolve(), source.resolve()
    # A build replaces a link, not what it points to.
    texts = [path for pattern in _TEXTS for path in out.glob(pattern) if path.is_file() and not path.is_symlink()]
    found = [path for path in texts if holds_word_list(path, job.settings)]
    if out in source.parents and _FILLED.fullmatch(source.relative_to(out).as_posix()):
        found.append(source)
    for path in found:
        raise Ding2TeiError(f"{path}: this is a word list, and a build writes here; move it, or choose another 'out'")
