"""tei: each line's entries, then each dictionary's file, streamed shard by shard."""

from collections import Counter
from itertools import chain
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import PACK
from ding2tei.errors import Ding2TeiError
from ding2tei.files import write_pieces
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import LineStage
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.enrich import decode_rich
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.preprocess import Plan
from ding2tei.graph.steps.pronounce import entries_step
from ding2tei.graph.steps.sharded import Packs, ShardedStep, abouts_of, assemblers
from ding2tei.tei.about import About
from ding2tei.tei.entries import render
from ding2tei.tei.header import FOOTER, count_tags, render_header

Counts = dict[str, int]


class TeiStage(LineStage):
    def __init__(self, spec: bytes) -> None:
        self._codes = msgspec.msgpack.decode(spec, type=tuple[str, str])

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        forward, inverse = render(decode_rich(upstream), self._codes)
        return forward.encode(), inverse.encode()

    def parts(self, columns: list[list[bytes]]) -> list[list[bytes]]:
        return [[msgspec.msgpack.encode(dict(count_tags(b"".join(column))))] for column in columns]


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

    def finish(self, job: Job, plan: Plan, packs: Packs) -> Outcome:
        abouts = abouts_of(job, plan)
        counts: list[Counter[str]] = [Counter(), Counter()]
        for data in packs:
            for total, (part,) in zip(counts, PACK.parts(data), strict=True):
                total.update(msgspec.msgpack.decode(part, type=Counts))
        for about, total in zip(abouts, counts, strict=True):
            if not total["entry"]:
                raise Ding2TeiError(f"{job.result('fetch', Origin).name}: no line has a word for {about.name}")
        paths = [tei_path(job, about) for about in abouts]
        work = [(packs, own, render_header(abouts[own], counts[own]), paths[own]) for own in (0, 1)]
        digests = spread(_assemble, work, assemblers(job, plan))
        result = {about.name: dict(total) for about, total in zip(abouts, counts, strict=True)}
        return Outcome(result, dict(zip(map(str, paths), digests, strict=True)))


def tei_path(job: Job, about: About) -> Path:
    return job.project.out / about.name / f"{about.name}.tei"


def counts_of(job: Job) -> dict[str, Counts]:
    """For each dictionary, how often the tags that its header declares occur."""
    return msgspec.json.decode(Tei().summary(job), type=dict[str, Counts])


def _assemble(work: tuple[Packs, int, str, Path]) -> str:
    packs, direction, header, path = work
    body = (PACK.pack(data).columns[direction].joined() for data in packs)
    return write_pieces(path, chain([header.encode()], body, [FOOTER.encode()]))
