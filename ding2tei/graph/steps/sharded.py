"""The tasks that run a stage over every shard."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import fingerprint
from ding2tei.cache.pack import PACK
from ding2tei.cache.store import Store, digest_in
from ding2tei.errors import LimitError
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import RowError, Shelf, Stage, run_stage
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps import preprocess
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.preprocess import Plan, plan_of
from ding2tei.pipeline import abouts
from ding2tei.tei.about import About

# Below this many lines, starting workers to assemble files takes longer than doing it here.
_SMALL = 5_000


class Packed(msgspec.Struct, frozen=True):
    """A sharded task's result: its packs in the source's order, and what it made of them all."""

    fingerprint: str
    names: list[str]
    summary: msgspec.Raw


@dataclass(frozen=True)
class Packs:
    """A task's packs, in the source's order."""

    store: Store
    names: list[str]

    def __iter__(self) -> Iterator[bytes]:
        return map(self.store.read, self.names)

    def parts(self, index: int) -> Iterator[list[memoryview]]:
        return (PACK.parts(data)[index] for data in self)


class ShardedStep(Step):
    stage: type[Stage]

    @abstractmethod
    def upstream(self, job: Job) -> "ShardedStep | None":
        """The task whose rows this one reads; None for the source's lines."""

    @abstractmethod
    def spec(self, job: Job, plan: Plan) -> Any:
        """The settings that the stage is built from."""

    @abstractmethod
    def code(self) -> str: ...

    def finish(self, job: Job, plan: Plan, packs: Packs) -> Outcome:
        """Work on all shards together."""
        return Outcome(None)

    def finish_inputs(self, job: Job, plan: Plan) -> Any:
        """What `finish` depends on, besides the packs."""
        return None

    def after(self, job: Job) -> tuple[str, ...]:
        upstream = self.upstream(job)
        return (upstream.name if upstream else preprocess.Preprocess.name,)

    def inputs(self, job: Job) -> Any:
        plan = plan_of(job)
        return (
            self._fingerprint(job, plan),
            [shard for shard, _ in plan.shards],
            self.finish_inputs(job, plan),
        )

    def run(self, job: Job) -> Outcome:
        plan = plan_of(job)
        source, names = preprocess.shelf_of(job), dict(plan.shards)
        if upstream := self.upstream(job):
            packs = upstream.packs(job)
            source, names = (
                Shelf(packs.store, upstream.stage.format),
                dict(zip(names, packs.names, strict=True)),
            )
        store = self._store(job, self._fingerprint(job, plan))
        spec = msgspec.msgpack.encode(self.spec(job, plan))
        try:
            progress = run_stage(self.stage, spec, source, names, store, job.project.workers)
        except RowError as error:
            raise LimitError(f"{place(job, *error.args[:2])}: {error.args[2]}") from None
        outcome = self.finish(job, plan, Packs(store, progress.names))
        summary = msgspec.Raw(msgspec.json.encode(outcome.result, order="deterministic"))
        files = {f"{store.folder}/{name}": digest_in(name) for name in progress.names} | outcome.files
        result = Packed(store.fingerprint, progress.names, summary)
        return Outcome(result, files, progress.made, plan.distinct - progress.made)

    def packs(self, job: Job) -> Packs:
        packed = job.result(self.name, Packed)
        return Packs(self._store(job, packed.fingerprint), packed.names)

    def summary(self, job: Job) -> msgspec.Raw:
        return job.result(self.name, Packed).summary

    def _store(self, job: Job, mark: str) -> Store:
        return Store(job.cache / self.name, mark, self.stage.format.suffix)

    def _fingerprint(self, job: Job, plan: Plan) -> str:
        upstream = self.upstream(job)
        inherited = job.result(upstream.name, Packed).fingerprint if upstream else ""
        return fingerprint(inherited, self.code(), self.spec(job, plan))


def place(job: Job, shard: str, row: int) -> str:
    """`FILE:LINE` of a shard's row."""
    return f"{job.result('fetch', Origin).name}:{preprocess.line_numbers(job)[shard][row]}"


def abouts_of(job: Job, plan: Plan) -> tuple[About, About]:
    return abouts(plan.header, job.settings, plan.dialect)


def assemblers(job: Job, plan: Plan) -> int:
    """How many processes put the two dictionaries' files together."""
    return job.project.workers if plan.distinct > _SMALL else 1
