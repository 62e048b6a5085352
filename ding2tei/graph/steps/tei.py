"""tei: each line's entries, then each dictionary's file.

The files are their own cache: each has a piece for each shard. A pack lives only until its entries are in them.
"""

from collections import Counter
from dataclasses import dataclass
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import PACK, Pack
from ding2tei.cache.pieces import Held, PiecedOutput
from ding2tei.cache.store import Store
from ding2tei.enrichment.model import decode_rich
from ding2tei.errors import Ding2TeiError
from ding2tei.graph.pool import in_threads
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import LineStage, Rows
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.preprocess import Plan, plan_of
from ding2tei.graph.steps.pronounce import entries_step
from ding2tei.graph.steps.sharded import Packed, ShardedStep, abouts_of
from ding2tei.tei.about import About
from ding2tei.tei.header import FOOTER, count_tags, render_header

Counts = dict[str, int]


class TeiStage(LineStage):
    def __init__(self, spec: bytes) -> None:
        from ding2tei.tei.entries import render

        self._render = render
        self._codes = msgspec.msgpack.decode(spec, type=tuple[str, str])

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        forward, inverse = self._render(decode_rich(upstream), self._codes)
        return forward.encode(), inverse.encode()

    def summary(self, columns: list[list[bytes]]) -> bytes:
        return msgspec.msgpack.encode([dict(count_tags(b"".join(column))) for column in columns])


class _Counted(msgspec.Struct, frozen=True):
    counts: Counts


class _Note(_Counted, frozen=True):
    """What a ledger tells of a shard's piece: each line's key, as eight bytes, and the size of its entries."""

    keys: bytes
    sizes: list[int]


@dataclass(frozen=True)
class _Written:
    """A shard's entries where they stand in the two files: a column for each direction."""

    both: tuple[Held, Held]

    def line_keys(self) -> list[str]:
        return _note(self.both[0]).keys.hex(" ", 8).split()

    def read(self) -> tuple[list[str], list[list[bytes]]]:
        columns = []
        for held in self.both:
            text = held.read()
            columns.append([text[start:end] for start, end in pairwise(accumulate(_note(held).sizes, initial=0))])
        return self.line_keys(), columns


class _Keyed(_Written):
    """With a third column, of the keys."""

    def read(self) -> tuple[list[str], list[list[bytes]]]:
        keys, columns = super().read()
        return keys, [*columns, list(map(str.encode, keys))]


class Tei(ShardedStep):
    name = "tei"
    doc = "Write each dictionary as FreeDict TEI"
    stage = TeiStage

    def upstream(self, job: Job) -> ShardedStep:
        return entries_step(job)

    def spec(self, job: Job, plan: Plan) -> Any:
        return job.settings.dialects[plan.dialect].languages

    def code(self) -> str:
        return code("tei", "graph/steps/tei.py")

    def finish_inputs(self, job: Job, plan: Plan) -> Any:
        return abouts_of(job, plan)

    def run(self, job: Job) -> Outcome:
        plan = plan_of(job)
        store, abouts, outputs = self.store(job, plan), abouts_of(job, plan), self._outputs(job, plan)
        held = _by_shard(store.fingerprint, *in_threads(PiecedOutput.last, outputs))
        progress = self.advance(job, plan, store, {shard: _Written(both) for shard, both in held.items()})
        files = [
            _File(outputs[own], own, store, [progress.names.get(it) or held[it][own] for it, _ in plan.shards])
            for own in (0, 1)
        ]
        counts = {about.name: file.counts() for about, file in zip(abouts, files, strict=True)}
        for name in (name for name, it in counts.items() if not it["entry"]):
            raise Ding2TeiError(f"{job.result('fetch', Origin).name}: no line has a word for {name}")
        written = in_threads(
            lambda it: it.write(render_header(abouts[it.direction], counts[abouts[it.direction].name])), files
        )
        store.keep_only(())
        result = Packed(store.fingerprint, [], msgspec.Raw(msgspec.json.encode(counts, order="deterministic")))
        return Outcome(result, written[0] | written[1], progress.made, plan.distinct - progress.made)

    def rows(self, job: Job, plan: Plan) -> dict[str, Rows]:
        outputs = self._outputs(job, plan)
        held = _by_shard(job.result(self.name, Packed).fingerprint, *(it.listed() for it in outputs))
        if any(shard not in held for shard, _ in plan.shards):
            raise Ding2TeiError(f"{outputs[0].ledger}: changed while the build ran; run it again")
        return {shard: _Keyed(held[shard]) for shard, _ in plan.shards}

    def _outputs(self, job: Job, plan: Plan) -> list[PiecedOutput]:
        return [self.pieced(job, tei_path(job, about), str(own)) for own, about in enumerate(abouts_of(job, plan))]


@dataclass(frozen=True)
class _File:
    """One dictionary. Each of `shards` is a piece of its last file, or the name of a new pack."""

    output: PiecedOutput
    direction: int
    store: Store
    shards: list[Held | str]

    def counts(self) -> Counter[str]:
        total: Counter[str] = Counter()
        for shard in self.shards:
            if isinstance(shard, Held):
                total.update(msgspec.msgpack.decode(shard.piece.note, type=_Counted).counts)
            else:
                total.update(_counts_in(PACK.pack(self.store.read(shard)))[self.direction])
        return total

    def write(self, header: str) -> dict[str, str]:
        with self.output.writing() as writer:
            writer.add("header", header.encode())
            for shard in self.shards:
                if isinstance(shard, Held):
                    writer.copy(shard)
                    continue
                pack = PACK.pack(self.store.read(shard))
                column, keys = pack.columns[self.direction], bytes.fromhex("".join(pack.keys))
                note = _Note(_counts_in(pack)[self.direction], keys, column.sizes)
                writer.add(shard.rpartition("-")[0], column.joined(), msgspec.msgpack.encode(note))
            writer.add("footer", FOOTER.encode())
        return writer.files


def _by_shard(mark: str, forward: dict[str, Held], inverse: dict[str, Held]) -> dict[str, tuple[Held, Held]]:
    """The shards that both files hold with this fingerprint. A piece is named `FINGERPRINT-SHARD`."""
    names = (name for name in forward if name in inverse and name.startswith(f"{mark}-"))
    return {name.removeprefix(f"{mark}-"): (forward[name], inverse[name]) for name in names}


def _note(held: Held) -> _Note:
    return msgspec.msgpack.decode(held.piece.note, type=_Note)


def _counts_in(pack: Pack) -> list[Counts]:
    return msgspec.msgpack.decode(pack.summary, type=list[Counts])


def tei_path(job: Job, about: About) -> Path:
    return job.project.out / about.name / f"{about.name}.tei"


def counts_of(job: Job) -> dict[str, Counts]:
    """For each dictionary, how often the tags that its header declares occur."""
    return msgspec.json.decode(Tei().summary(job), type=dict[str, Counts])
