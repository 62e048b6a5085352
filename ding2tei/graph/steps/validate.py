"""validate: the gate between the TEI and the exports."""

from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import PACK
from ding2tei.errors import GateError
from ding2tei.files import file_digest
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import Stage
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.preprocess import Plan, line_numbers
from ding2tei.graph.steps.sharded import Packs, ShardedStep, abouts_of
from ding2tei.graph.steps.tei import Tei, counts_of
from ding2tei.pipeline import schemas_for
from ding2tei.tei.header import render_header
from ding2tei.tei.validate import Validator, Verdict

_SHOWN = 10


class InvalidTeiError(GateError):
    """`faults` has every message; the error's own text has the first few."""

    def __init__(self, faults: list[str]) -> None:
        more = [f"and {len(faults) - _SHOWN:,} more"] * (len(faults) > _SHOWN)
        super().__init__("\n".join(["the TEI is invalid, so nothing is exported", *faults[:_SHOWN], *more]))
        self.faults = faults


class _Rules(msgspec.Struct):
    """Each schema's path and digest."""

    schemas: list[tuple[str, str]]
    full: bool


class ValidateStage(Stage):
    worth_reusing = 0

    def __init__(self, spec: bytes) -> None:
        rules = msgspec.msgpack.decode(spec, type=_Rules)
        self.validator = Validator([Path(path) for path, _ in rules.schemas], full=rules.full)

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        """No cell: a verdict is on a whole shard, and sharing shapes is its kind of reuse."""
        return ()

    def parts(self, columns: list[list[bytes]], upstream: list[list[bytes]]) -> list[list[bytes]]:
        return [[msgspec.msgpack.encode(self.validator.check(rows))] for rows in upstream]


class Validate(ShardedStep):
    name = "validate"
    doc = "Check the TEI against RelaxNG, with its ids and references"
    stage = ValidateStage

    def upstream(self, job: Job) -> ShardedStep:
        return Tei()

    def spec(self, job: Job, plan: Plan) -> Any:
        paths = schemas_for(job.settings, job.project.out)
        return _Rules([(str(path), file_digest(path)) for path in paths], job.settings.validation.full)

    def code(self) -> str:
        return code("graph/steps/validate.py", libraries=("lxml",))

    def finish_inputs(self, job: Job, plan: Plan) -> Any:
        return abouts_of(job, plan)

    def finish(self, job: Job, plan: Plan, packs: Packs) -> Outcome:
        paths = schemas_for(job.settings, job.project.out)
        validator, counts, abouts = Validator(paths), counts_of(job), abouts_of(job, plan)
        faults = [
            f"the header of {about.name}: {fault}"
            for about in abouts
            if (fault := validator.check_header(render_header(about, counts[about.name])))
        ]
        located: list[tuple[str, int, str]] = []
        seen: tuple[set[bytes], set[bytes]] = set(), set()
        for index, ((shard, _), data) in enumerate(zip(plan.shards, packs, strict=True)):
            for own, (part,) in enumerate(PACK.parts(data)):
                verdict = msgspec.msgpack.decode(part, type=Verdict)
                located += [(shard, it.row, f"{abouts[own].name}: {it.message}") for it in verdict.faults]
                for stem in sorted(seen[own].intersection(verdict.stems)):
                    message = f"{abouts[own].name}: the ids '{stem.decode()}' are not unique"
                    located.append((shard, _row_with(job, index, own, stem), message))
                seen[own].update(verdict.stems)
        if located:
            file, numbers = job.result("fetch", Origin).name, line_numbers(job)
            faults += [f"{file}:{numbers[shard][row]}: {message}" for shard, row, message in located]
        if faults:
            raise InvalidTeiError(faults)
        return Outcome([path.name for path in paths])


def _row_with(job: Job, index: int, direction: int, stem: bytes) -> int:
    packs = Tei().packs(job)
    rows = PACK.columns(packs.store.read(packs.names[index]))[direction]
    return next(at for at, row in enumerate(rows) if b' xml:id="' + stem in row)
