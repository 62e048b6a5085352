"""preprocess: read the source, apply its fix set, and cut it into shards."""

from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import PACK
from ding2tei.cache.sealed import read_sealed, write_sealed
from ding2tei.cache.shards import Cutter
from ding2tei.cache.store import Store, digest_in
from ding2tei.errors import Ding2TeiError
from ding2tei.files import file_digest
from ding2tei.fixes.apply import Tally
from ding2tei.fixes.sets import set_paths
from ding2tei.graph.pool import warm_up
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import PackRows, Rows
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.fetch import Origin
from ding2tei.pipeline import Source
from ding2tei.resources import SCHEMAS
from ding2tei.source.doubts import depends_on
from ding2tei.source.header import Header

# A source of so many bytes has work for the pool later, however little of it changed.
_LARGE = 2_000_000


class Plan(msgspec.Struct, frozen=True):
    """The source, as later tasks need it. `shards` has each shard's id and pack, in order."""

    header: Header
    dialect: str
    shards: list[tuple[str, str]]
    total: int
    repeats: list[tuple[int, int, str]]
    emptied: list[int]
    fix_set: str
    tallies: list[Tally]
    notes: list[str]

    @property
    def distinct(self) -> int:
        return self.total - len(self.repeats) - len(self.emptied)


def source_of(job: Job) -> Source:
    origin = job.result("fetch", Origin)
    return Source.open(Path(origin.path), job.settings, name=origin.name, dialect=origin.dialect)


def plan_of(job: Job) -> Plan:
    return job.result(Preprocess.name, Plan)


def rows_of(job: Job, plan: Plan) -> dict[str, Rows]:
    """Each shard's lines, as fixed."""
    store = _store(job)
    return {shard: PackRows(store, PACK, name) for shard, name in plan.shards}


def _store(job: Job) -> Store:
    return Store(job.cache / Preprocess.name, code(), PACK.suffix)


def line_numbers(job: Job) -> dict[str, list[int]]:
    """For each shard, where its lines stand in the source. Only messages depend on this."""
    numbers = read_sealed(job.cache / "numbers.json", dict[str, list[int]])
    if numbers is None:
        raise Ding2TeiError(f"the task '{Preprocess.name}' has not run in {job.project.out}; build first")
    return numbers


class Preprocess(Step):
    name = "preprocess"
    doc = "Apply the release's fix set, and cut the lines into shards"

    def after(self, job: Job) -> tuple[str, ...]:
        return ("fetch",)

    def sources(self, job: Job) -> list[Path]:
        return set_paths(job.settings)

    def inputs(self, job: Job) -> Any:
        origin, settings = job.result("fetch", Origin), job.settings
        files = [Path(origin.path), SCHEMAS / "fixes.schema.json", *set_paths(settings)]
        own = code("source", "fixes", "pipeline.py", libraries=("regex",))
        return list(map(file_digest, files)), origin.dialect, depends_on(settings), own

    def run(self, job: Job) -> Outcome:
        origin = job.result("fetch", Origin)
        if Path(origin.path).stat().st_size > _LARGE:
            warm_up(job.project.workers)
        source = source_of(job)
        store, fixer, cutter = _store(job), source.fixer(), Cutter()
        have = store.sound()
        names: dict[str, str] = {}
        numbers: dict[str, list[int]] = {}
        for shard in cutter.shards(fixer.lines(source.text)):
            name = have.get(shard_id := shard.id)
            names[shard_id] = name or store.write(
                shard_id, PACK.encode(shard.keys, [list(map(str.encode, shard.texts))], [])
            )
            numbers[shard_id] = shard.numbers
        if not names:
            raise Ding2TeiError(f"{origin.name}: the fixes leave no line")
        store.keep_only(names.values())
        files = {str(store.folder / name): digest_in(name) for name in names.values()}
        files[str(job.cache / "numbers.json")] = write_sealed(job.cache / "numbers.json", numbers)
        plan = Plan(
            source.header,
            source.dialect,
            list(names.items()),
            cutter.total,
            cutter.repeats,
            cutter.emptied,
            source.fixes.release,
            fixer.tallies(),
            source.notes,
        )
        return Outcome(plan, files, made=cutter.total)
