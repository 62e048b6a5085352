"""preprocess: read the source, apply its fix set, and cut it into shards."""

from collections.abc import Iterator, Mapping
from itertools import chain, count, pairwise
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import PACK
from ding2tei.cache.sealed import read_sealed, write_sealed
from ding2tei.cache.store import Store, digest_in
from ding2tei.errors import Ding2TeiError
from ding2tei.files import file_digest
from ding2tei.fixes.model import Tally
from ding2tei.fixes.paths import set_paths
from ding2tei.graph.pool import warm_up
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import PackRows, Rows
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.fetch import Origin
from ding2tei.pipeline import Source
from ding2tei.resources import SCHEMAS
from ding2tei.source.doubts import depends_on
from ding2tei.source.header import Header

# So many new shards are work for the pool later.
_MANY_SHARDS = 32
# What the workers import for a format.
_NEEDS = {"dictd": ["ding2tei.exports.dictd"], "slob": ["ding2tei.exports.slob", "icu"]}
_NUMBERS = "numbers.json"
# Line numbers that follow each other: the first, and how many.
_Runs = list[tuple[int, int]]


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


def _code() -> str:
    return code("source", "fixes", "pipeline.py", libraries=("regex",))


def _runs(numbers: list[int]) -> _Runs:
    if numbers[-1] - numbers[0] < len(numbers):
        return [(numbers[0], len(numbers))]
    starts = [at for at, number in enumerate(numbers) if not at or number != numbers[at - 1] + 1]
    return [(numbers[start], end - start) for start, end in pairwise([*starts, len(numbers)])]


class _Numbers(Mapping[str, list[int]]):
    def __init__(self, runs: dict[str, _Runs]) -> None:
        self._runs = runs
        self._expanded: dict[str, list[int]] = {}

    def __getitem__(self, shard: str) -> list[int]:
        if shard not in self._expanded:
            self._expanded[shard] = [*chain(*(range(first, first + size) for first, size in self._runs[shard]))]
        return self._expanded[shard]

    def __iter__(self) -> Iterator[str]:
        return iter(self._runs)

    def __len__(self) -> int:
        return len(self._runs)


def line_numbers(job: Job) -> Mapping[str, list[int]]:
    """For each shard, where its lines stand in the source. No pack depends on this."""
    runs = read_sealed(job.cache / _NUMBERS, dict[str, _Runs])
    if runs is None:
        raise Ding2TeiError(f"the task '{Preprocess.name}' has not run in {job.project.out}; build first")
    return _Numbers(runs)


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
        return list(map(file_digest, files)), origin.dialect, depends_on(settings), _code()

    def run(self, job: Job) -> Outcome:
        from ding2tei.cache.chunks import ChunkReader
        from ding2tei.cache.shards import Cutter

        source, store, cutter = source_of(job), _store(job), Cutter()
        have, new = store.sound(), count(1)
        if len(have) >= _MANY_SHARDS and set(job.settings.formats) - {"tei"}:
            # However small the edit, a large dictionary's words and files are shared out by direction.
            needs = [module for name in job.settings.formats for module in _NEEDS.get(name, ())]
            warm_up(job.project.workers, ["ding2tei.graph.exportwork", *needs])
        reader = ChunkReader(source.text, source.fixes.fixes, job.cache / f"{self.name}.chunks", _code())
        names: dict[str, str] = {}
        runs: dict[str, _Runs] = {}
        for shard in cutter.shards(reader.lines()):
            name = have.get(shard_id := shard.id)
            names[shard_id] = name or store.write(shard_id, PACK.encode(shard.line_keys(), [shard.texts]))
            if not name and next(new) == _MANY_SHARDS:
                warm_up(job.project.workers)
            runs[shard_id] = _runs(shard.numbers)
        if not names:
            raise Ding2TeiError(f"{source.text.name}: the fixes leave no line")
        store.keep_only(names.values())
        files = {f"{store.folder}/{name}": digest_in(name) for name in names.values()}
        files[str(job.cache / _NUMBERS)] = write_sealed(job.cache / _NUMBERS, runs)
        plan = Plan(
            source.header,
            source.dialect,
            list(names.items()),
            cutter.total,
            cutter.repeats,
            cutter.emptied,
            source.fixes.release,
            reader.fixer.tallies(),
            source.notes,
        )
        return Outcome(plan, files, reader.made, cutter.total - reader.made)
