"""The tasks that run a stage over every shard."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import fingerprint
from ding2tei.cache.pack import PACK
from ding2tei.cache.sealed import BINARY, read_sealed, write_sealed
from ding2tei.cache.store import Store, digest_in
from ding2tei.errors import LimitError
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import PackRows, Progress, RowError, Rows, Stage, run_stage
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

    def summaries(self) -> list[bytes]:
        """These are also kept together in one file, so that only new packs are opened."""
        path = self.store.folder.with_suffix(".summaries")
        known = read_sealed(path, dict[str, bytes], BINARY) or {}
        found = {name: known.get(name) or PACK.pack(self.store.read(name)).summary for name in self.names}
        write_sealed(path, found, BINARY)
        return list(found.values())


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

    def identity(self, job: Job, plan: Plan) -> Any:
        """As much of `spec` as the rows depend on."""
        return self.spec(job, plan)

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
        store = self.store(job, plan)
        progress = self.advance(job, plan, store, {})
        names = list(progress.names.values())
        outcome = self.finish(job, plan, Packs(store, names))
        summary = msgspec.Raw(msgspec.json.encode(outcome.result, order="deterministic"))
        files = {f"{store.folder}/{name}": digest_in(name) for name in names} | outcome.files
        return Outcome(Packed(store.fingerprint, names, summary), files, progress.made, plan.distinct - progress.made)

    def advance(self, job: Job, plan: Plan, store: Store, elsewhere: Mapping[str, Rows]) -> Progress:
        """Make the packs that are missing."""
        upstream = self.upstream(job)
        source = upstream.rows(job, plan) if upstream else preprocess.rows_of(job, plan)
        spec = msgspec.msgpack.encode(self.spec(job, plan))
        try:
            return run_stage(self.stage, spec, source, store, job.project.workers, elsewhere)
        except RowError as error:
            raise LimitError(f"{place(job, *error.args[:2])}: {error.args[2]}") from None

    def rows(self, job: Job, plan: Plan) -> dict[str, Rows]:
        """Each shard's rows, for the next task."""
        packs = self.packs(job)
        return {
            shard: PackRows(packs.store, self.stage.format, name)
            for (shard, _), name in zip(plan.shards, packs.names, strict=True)
        }

    def store(self, job: Job, plan: Plan) -> Store:
        return self._store(job, self._fingerprint(job, plan))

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
        return fingerprint(inherited, self.code(), self.identity(job, plan))


def place(job: Job, shard: str, row: int) -> str:
    """`FILE:LINE` of a shard's row."""
    return f"{job.result('fetch', Origin).name}:{preprocess.line_numbers(job)[shard][row]}"


def abouts_of(job: Job, plan: Plan) -> tuple[About, About]:
    key = "abouts", plan.header, plan.dialect
    return job.project.once(key, lambda: abouts(plan.header, job.settings, plan.dialect))


def assemblers(job: Job, plan: Plan) -> int:
    """How many processes put the two dictionaries' files together."""
    return job.project.workers if plan.distinct > _SMALL else 1
