"""inflect: generated forms as extra keys."""

from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import LineStage
from ding2tei.graph.steps.enrich import decode_rich
from ding2tei.graph.steps.preprocess import Plan
from ding2tei.graph.steps.pronounce import entries_step
from ding2tei.graph.steps.sharded import ShardedStep
from ding2tei.morphology.keys import with_generated
from ding2tei.morphology.paradigms import Inflector
from ding2tei.settings.language import Language
from ding2tei.settings.morphology import Morphology

# What an Inflector is made from.
Grammar = tuple[str, Language, Morphology]


def grammars(job: Job, plan: Plan) -> list[Grammar]:
    """For each side. A language with no paradigms has only its attested forms."""
    settings = job.settings
    codes = settings.dialects[plan.dialect].languages
    return [(it, settings.languages[it], settings.morphology.get(it, Morphology())) for it in codes]


class InflectStage(LineStage):
    def __init__(self, spec: bytes) -> None:
        self._inflectors = [Inflector(*it) for it in msgspec.msgpack.decode(spec, type=list[Grammar])]

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        return (msgspec.msgpack.encode(with_generated(decode_rich(upstream), self._inflectors)),)


class Inflect(ShardedStep):
    name = "inflect"
    doc = "Generate inflected forms, as extra keys for DICT, Slob and StarDict"
    stage = InflectStage

    def upstream(self, job: Job) -> ShardedStep:
        return entries_step(job)

    def spec(self, job: Job, plan: Plan) -> Any:
        return grammars(job, plan)

    def code(self) -> str:
        return code("morphology", "graph/steps/inflect.py")


def keyed_step(job: Job) -> ShardedStep:
    """The task whose rows the exports are written from."""
    return Inflect() if job.settings.inflections else entries_step(job)
