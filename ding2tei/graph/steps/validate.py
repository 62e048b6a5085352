"""validate: the gate between the TEI and the exports."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.errors import GateError
from ding2tei.files import file_digest
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import Row, Stage
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.preprocess import Plan, line_numbers
from ding2tei.graph.steps.sharded import Packs, ShardedStep, abouts_of
from ding2tei.graph.steps.tei import Tei, counts_of
from ding2tei.pipeline import schemas_for
from ding2tei.tei.header import render_header

if TYPE_CHECKING:
    from ding2tei.tei.validate import Validator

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


class _Fault(msgspec.Struct):
    direction: int
    row: int
    message: str


class ValidateStage(Stage):
    def __init__(self, spec: bytes) -> None:
        rules = msgspec.msgpack.decode(spec, type=_Rules)
        self.validator = _validator(tuple(rules.schemas), full=rules.full)

    def rows(self, upstream: list[list[bytes]]) -> Iterator[Row]:
        """For each direction, a cell with the line's fault, if any."""
        *directions, keys = upstream
        columns: list[list[bytes]] = []
        for entries in directions:
            faults = {fault.row: fault.message.encode() for fault in self.validator.check(entries, keys).faults}
            columns.append([faults.get(row, b"") for row in range(len(entries))])
        return zip(*columns, strict=True)

    def summary(self, columns: list[list[bytes]]) -> bytes:
        faults = [
            _Fault(direction, row, message.decode())
            for direction, column in enumerate(columns)
            for row, message in enumerate(column)
            if message
        ]
        return msgspec.msgpack.encode(faults)


class Validate(ShardedStep):
    name = "validate"
    doc = "Check the TEI against RelaxNG, with its ids and references"
    stage = ValidateStage

    def upstream(self, job: Job) -> ShardedStep:
        return Tei()

    def spec(self, job: Job, plan: Plan) -> Any:
        paths = schemas_for(job.settings, job.project.out)
        return _Rules([(str(path), file_digest(path)) for path in paths], job.settings.validation.full)

    def identity(self, job: Job, plan: Plan) -> Any:
        """Without the schemas' folders: a restored cache may meet another install."""
        rules = self.spec(job, plan)
        return [(Path(path).name, digest) for path, digest in rules.schemas], rules.full

    def code(self) -> str:
        return code("graph/steps/validate.py", libraries=("lxml",))

    def finish_inputs(self, job: Job, plan: Plan) -> Any:
        return abouts_of(job, plan)

    def finish(self, job: Job, plan: Plan, packs: Packs) -> Outcome:
        rules, counts, abouts = self.spec(job, plan), counts_of(job), abouts_of(job, plan)
        validator = _validator(tuple(rules.schemas), full=rules.full)
        faults = [
            f"the header of {about.name}: {fault}"
            for about in abouts
            if (fault := validator.check_header(render_header(about, counts[about.name])))
        ]
        located = [
            (shard, fault.row, f"{abouts[fault.direction].name}: {fault.message}")
            for (shard, _), summary in zip(plan.shards, packs.summaries(), strict=True)
            for fault in msgspec.msgpack.decode(summary, type=list[_Fault])
        ]
        if located:
            file, numbers = job.result("fetch", Origin).name, line_numbers(job)
            faults += [f"{file}:{numbers[shard][row]}: {message}" for shard, row, message in located]
        if faults:
            raise InvalidTeiError(faults)
        return Outcome([Path(path).name for path, _ in rules.schemas])


@lru_cache(maxsize=1)
def _validator(schemas: tuple[tuple[str, str], ...], *, full: bool) -> "Validator":
    from ding2tei.tei.validate import Validator

    return Validator([Path(path) for path, _ in schemas], full=full)
