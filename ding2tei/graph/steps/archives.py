"""What only a release does: refuse the sample, and pack the archives."""

from typing import TYPE_CHECKING, Any

from ding2tei.cache.fingerprint import code
from ding2tei.errors import Ding2TeiError
from ding2tei.files import digest, file_digest
from ding2tei.graph.catalogue import STEPS
from ding2tei.graph.pool import spread
from ding2tei.graph.project import RELEASED, Job, Project
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.preprocess import plan_of, source_of
from ding2tei.graph.steps.sharded import abouts_of, assemblers
from ding2tei.graph.without_icu import require_icu

if TYPE_CHECKING:
    from ding2tei.release.archives import Archive


def check_ready(project: Project) -> None:
    """What would stop a release, found before the long work."""
    from ding2tei.pronunciation.espeak import engine
    from ding2tei.release.source import refuse_sample

    require_icu()
    for job in project.jobs:
        refuse_sample(source_of(job))
    if project.settings.pronunciation:
        engine()


def print_files(project: Project) -> None:
    for path in sorted(path for job in project.jobs for path in Archives().published(job)):
        if path.suffix != ".sha512":
            print(f"{path.stat().st_size / 1e6:7,.1f} MB  {path}", flush=True)


class Archives(Step):
    name = "archives"
    doc = "Pack each dictionary's source, dictd, StarDict and Slob releases"

    def after(self, job: Job) -> tuple[str, ...]:
        return *RELEASED, "folders"

    def inputs(self, job: Job) -> Any:
        members = [
            (it.path.name, it.date, name, digest(content) if isinstance(content, bytes) else file_digest(content))
            for it in _archives(job)
            for name, content in it.members.items()
        ]
        return members, code("release", libraries=("zlib-ng",))

    def run(self, job: Job) -> Outcome:
        from ding2tei.release.archives import mark_gated, write

        for name in RELEASED:
            if not STEPS[name].is_current(job):
                raise Ding2TeiError(f"another task changed the output of '{name}'; run the release by itself")
        archives, plan = _archives(job), plan_of(job)
        written = list(spread(write, archives, assemblers(job, plan), self.name))
        written += [mark_gated(job.project.out / about.name, archives) for about in abouts_of(job, plan)]
        return Outcome(None, {path: mark for files in written for path, mark in files.items()})


def _archives(job: Job) -> list["Archive"]:
    """The longest to pack come first, so that the workers finish together."""
    from ding2tei.pronunciation.espeak import engine
    from ding2tei.release.archives import archives_of
    from ding2tei.release.source import record

    facts = record(source_of(job), job.result("fetch", Origin).sha256, engine() if job.settings.pronunciation else "")
    built = [path for name in RELEASED for path in STEPS[name].published(job)]
    both = [
        archives_of(it, job.project.out / it.name, built, facts, plain_dict=job.settings.release.plain_dict)
        for it in abouts_of(job, plan_of(job))
    ]
    return [archive for pair in zip(*both, strict=True) for archive in pair]
