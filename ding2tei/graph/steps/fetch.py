"""fetch: settle which file is the source, downloading it if it is named by a URL."""

from pathlib import Path
from typing import Any

import msgspec

from ding2tei.files import file_digest
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.source.locate import Kind, Wanted, locate, sha256_of


class Origin(msgspec.Struct, frozen=True):
    kind: Kind
    path: str
    url: str
    sha256: str
    dialect: str

    @property
    def name(self) -> str:
        return self.url or self.path


def wanted(job: Job) -> Wanted:
    return locate(job.given, job.settings, job.cache / "downloads")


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
        if source.kind == "url":
            from ding2tei.source.download import download  # Slow to import, and seldom needed.

            path = download(source, job.cache / "downloads", job.settings)
        return Outcome(Origin(source.kind, str(path), source.url, sha256_of(path), source.dialect))
