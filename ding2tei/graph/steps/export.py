"""dictd, slob and their like: articles per line, a compressed part per shard, then the files."""

from functools import partial
from pathlib import Path
from typing import Any, ClassVar

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.exports.dictd import Dictd
from ding2tei.exports.format import Export, Written
from ding2tei.exports.slob import Slob
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import LineStage
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.enrich import decode_rich
from ding2tei.graph.steps.inflect import keyed_step
from ding2tei.graph.steps.preprocess import Plan
from ding2tei.graph.steps.sharded import Packs, ShardedStep, abouts_of, assemblers
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About


class Exported(msgspec.Struct, frozen=True):
    keys: int
    too_long: list[str]


class ExportStage(LineStage):
    export: ClassVar[type[Export]]

    def __init__(self, spec: bytes) -> None:
        profile = msgspec.msgpack.decode(spec, type=Profile)
        self._forward, self._inverse = self.export(profile, 0), self.export(profile, 1)

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        line = decode_rich(upstream)
        return self._forward.row(line), self._inverse.row(line)

    def parts(self, columns: list[list[bytes]]) -> list[list[bytes]]:
        return [self._forward.part(columns[0]), self._inverse.part(columns[1])]


class ExportStep(ShardedStep):
    stage: type[ExportStage]

    def upstream(self, job: Job) -> ShardedStep:
        return keyed_step(job)

    def after(self, job: Job) -> tuple[str, ...]:
        return *super().after(job), "validate"

    def spec(self, job: Job, plan: Plan) -> Any:
        return job.settings.profile(plan.dialect)

    def code(self) -> str:
        return code("exports", "tei/xml.py", "graph/steps/export.py", libraries=self.stage.export.libraries)

    def finish_inputs(self, job: Job, plan: Plan) -> Any:
        return abouts_of(job, plan)

    def finish(self, job: Job, plan: Plan, packs: Packs) -> Outcome:
        abouts = abouts_of(job, plan)
        write = partial(_write, self.stage.export, self.spec(job, plan), packs)
        work = [(own, it, job.project.out / it.name / "build" / self.name) for own, it in enumerate(abouts)]
        written = spread(write, work, assemblers(job, plan))
        result = {about.name: Exported(it.keys, it.too_long) for about, it in zip(abouts, written, strict=True)}
        return Outcome(result, written[0].files | written[1].files)

    def exported(self, job: Job) -> dict[str, Exported]:
        return msgspec.json.decode(self.summary(job), type=dict[str, Exported])


def _write(export: type[Export], profile: Profile, packs: Packs, work: tuple[int, About, Path]) -> Written:
    direction, about, folder = work
    return export(profile, direction).write(partial(packs.parts, direction), about, folder)


class DictdStage(ExportStage):
    export = Dictd


class SlobStage(ExportStage):
    export = Slob


class DictdStep(ExportStep):
    name = "dictd"
    doc = "Write each dictionary for dictd and GoldenDict (.dict.dz and .index)"
    stage = DictdStage


class SlobStep(ExportStep):
    name = "slob"
    doc = "Write each dictionary as Slob, for Aard2"
    stage = SlobStage
