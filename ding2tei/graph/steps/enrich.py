"""enrich: each line's terms, for both directions, and a census of the whole source."""

from collections.abc import Iterator
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.enrichment.census import Census, count_line
from ding2tei.enrichment.model import RichLine, decode_rich
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import LineStage
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.parse import Parse
from ding2tei.graph.steps.preprocess import Plan, line_numbers, plan_of
from ding2tei.graph.steps.sharded import Packs, ShardedStep
from ding2tei.settings.model import Profile
from ding2tei.syntax.ast import Line
from ding2tei.syntax.diagnostics import Diagnostic, Problem, place, repeated

_decode_line = msgspec.json.Decoder(Line).decode


class Survey(msgspec.Struct):
    """`flagged` has the shard's number, the row, the text and the diagnostics of each line with any."""

    census: Census
    flagged: list[tuple[int, int, str, tuple[Diagnostic, ...]]]


class EnrichStage(LineStage):
    def __init__(self, spec: bytes) -> None:
        from ding2tei.enrichment.passes import Enricher

        self._enricher = Enricher(msgspec.msgpack.decode(spec, type=Profile))
        # The shard's new lines by their rows, so that the census need not decode them again.
        self._made: dict[bytes, RichLine] = {}

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        return self._encoded(self._enricher.enrich(_decode_line(upstream)))

    def rows(self, upstream: list[list[bytes]]) -> Iterator[tuple[bytes, ...]]:
        return map(self._encoded, self._enricher.enrich_all(map(_decode_line, upstream[0])))

    def _encoded(self, line: RichLine) -> tuple[bytes, ...]:
        self._made[row := msgspec.msgpack.encode(line)] = line
        return (row,)

    def summary(self, columns: list[list[bytes]]) -> bytes:
        survey = Survey(Census(), [])
        for row, data in enumerate(columns[0]):
            line = self._made.pop(data, None) or decode_rich(data)
            count_line(survey.census, line)
            if line.diagnostics:
                survey.flagged.append((0, row, line.text, line.diagnostics))
        return msgspec.msgpack.encode(survey)


class Enrich(ShardedStep):
    name = "enrich"
    doc = "Infer grammar, forms, examples and references, for both directions"
    stage = EnrichStage

    def upstream(self, job: Job) -> ShardedStep:
        return Parse()

    def spec(self, job: Job, plan: Plan) -> Any:
        return job.settings.profile(plan.dialect)

    def code(self) -> str:
        return code("enrichment", "graph/steps/enrich.py")

    def finish(self, job: Job, plan: Plan, packs: Packs) -> Outcome:
        whole = Survey(Census(), [])
        for index, summary in enumerate(packs.summaries()):
            survey = msgspec.msgpack.decode(summary, type=Survey)
            whole.census.add(survey.census)
            whole.flagged += [(index, *flagged[1:]) for flagged in survey.flagged]
        return Outcome(whole)


def survey_of(job: Job) -> Survey:
    return msgspec.json.decode(Enrich().summary(job), type=Survey)


def problems_of(job: Job) -> list[Problem]:
    """Every diagnostic of the fixed source, in its order. The same on a cached run as on a cold one."""
    plan, numbers = plan_of(job), line_numbers(job)
    found = [repeated(*repeat) for repeat in plan.repeats]
    for index, row, text, diagnostics in survey_of(job).flagged:
        found += [place(it, numbers[plan.shards[index][0]][row], text) for it in diagnostics]
    return sorted(found, key=lambda problem: (problem.line, problem.column))
