"""dictd, slob and stardict: each shard of words laid out and compressed, then the files."""

from functools import partial
from operator import call
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.cache.scratch import scratch_folder
from ding2tei.exports import collation
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.sharded import abouts_of, assemblers
from ding2tei.graph.steps.words import Words

_SHARDS_PER_BATCH = 16


class Exported(msgspec.Struct, frozen=True):
    keys: int
    too_long: list[str]


class ExportStep(Step):
    """`export` names a class in the module of `exports` that has the task's name. It is imported only to be run."""

    export: str
    libraries: tuple[str, ...] = ("zlib-ng",)

    def after(self, job: Job) -> tuple[str, ...]:
        return Words.name, "validate"

    def inputs(self, job: Job) -> Any:
        return Words().digest(job), self._fingerprint(job), abouts_of(job, plan_of(job))

    def run(self, job: Job) -> Outcome:
        """The counts are of shards."""
        from ding2tei.graph.exportwork import Dictionary, Stored, Written

        plan, mark = plan_of(job), fingerprint(self._fingerprint(job), Words().rules_digest(job))
        profile, workers = msgspec.msgpack.encode(job.settings.profile(plan.dialect)), assemblers(job, plan)
        with scratch_folder(job.cache / f"{self.name}.scratch") as scratch:
            both = []
            for words, about in zip(Words().files(job), abouts_of(job, plan), strict=True):
                folder = job.project.out / about.name / "build" / self.name
                both.append(Dictionary(self.name, self.export, profile, words, about, folder, job.cache, scratch, mark))
            begun = spread(Dictionary.begin, both, workers)
            written = {own: it for own, it in enumerate(begun) if isinstance(it, Written)}
            batches = [
                (own, partial(both[own].lay_out, missing[at : at + _SHARDS_PER_BATCH]))
                for own, missing in enumerate(begun)
                if isinstance(missing, list)
                for at in range(0, len(missing), _SHARDS_PER_BATCH)
            ]
            new: dict[int, list[Stored]] = {}
            laid_out = spread(call, [work for _, work in batches], workers, self.name)
            for (own, _), pieces in zip(batches, laid_out, strict=True):
                new.setdefault(own, []).extend(pieces)
            finished = spread(call, [partial(both[own].finish, pieces) for own, pieces in new.items()], workers)
            written |= dict(zip(new, finished, strict=True))
        result = {both[own].about.name: Exported(it.keys, it.too_long) for own, it in written.items()}
        made, shards = written[0].made + written[1].made, written[0].shards + written[1].shards
        return Outcome(result, written[0].files | written[1].files, made, shards - made)

    def exported(self, job: Job) -> dict[str, Exported]:
        return job.result(self.name, dict[str, Exported])

    def _fingerprint(self, job: Job) -> str:
        own = code("exports", "tei/xml.py", "graph/exportwork.py", libraries=self.libraries)
        return fingerprint(own, job.settings.profile(plan_of(job).dialect))


class DictdStep(ExportStep):
    name = "dictd"
    doc = "Write each dictionary for dictd and GoldenDict (.dict.dz and .index)"
    export = "Dictd"


class SlobStep(ExportStep):
    name = "slob"
    doc = "Write each dictionary as Slob, for Aard2"
    export = "Slob"
    libraries = ("zlib-ng", *collation.LIBRARIES)

    def is_current(self, job: Job) -> bool:
        return super().is_current(job) and not self._other_editions(job)

    def run(self, job: Job) -> Outcome:
        outcome = super().run(job)
        for path in self._other_editions(job):
            path.unlink()
        return outcome

    def _other_editions(self, job: Job) -> list[Path]:
        """Ours by their tags: no receipt knows of one that a killed run left, or after the cache was lost."""
        found = []
        for about in abouts_of(job, plan_of(job)):
            for path in (job.project.out / about.name / "build" / self.name).glob(f"{about.name}-*.slob"):
                if path.name != f"{about.name}-{about.edition}.slob" and path.is_file():
                    with path.open("rb") as stream:
                        found += [path] * (b"created.by\xffding2tei " in stream.read(4096))
        return found


class StarDictStep(ExportStep):
    name = "stardict"
    doc = "Write each dictionary as StarDict, for KOReader and GoldenDict"
    export = "StarDict"
