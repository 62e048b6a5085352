"""validate: the gate between the TEI and the exports."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import PACK, Column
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
from ding2tei.tei.validate import Validator

_SHOWN = 10
# The one sign that no id can hold.
_AFTER_STEM = b'"'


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
    def __init__(self, spec: bytes) -> None:
        rules = msgspec.msgpack.decode(spec, type=_Rules)
        self.validator = Validator([Path(path) for path, _ in rules.schemas], full=rules.full)

    def rows(self, upstream: list[list[bytes]]) -> Iterator[Row]:
        """For each direction, a cell with the line's fault, if any, and one with the stems of its ids."""
        columns: list[list[bytes]] = []
        for entries in upstream:
            verdict = self.validator.check(entries)
            faults = {fault.row: fault.message.encode() for fault in verdict.faults}
            columns.append([faults.get(row, b"") for row in range(len(entries))])
            columns.append([b"".join([stem + _AFTER_STEM for stem in stems]) for stems in verdict.stems])
        return zip(*columns, strict=True)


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
        for (shard, _), data in zip(plan.shards, packs, strict=True):
            columns = PACK.pack(data).columns
            for about, known, messages, stems in zip(abouts, seen, columns[::2], columns[1::2], strict=True):
                found = _repeats(stems, known)
                if any(messages.sizes):
                    found += [(row, text.decode()) for row, text in enumerate(messages.rows()) if text]
                located += [(shard, row, f"{about.name}: {message}") for row, message in sorted(found)]
        if located:
            file, numbers = job.result("fetch", Origin).name, line_numbers(job)
            faults += [f"{file}:{numbers[shard][row]}: {message}" for shard, row, message in located]
        if faults:
            raise InvalidTeiError(faults)
        return Outcome([path.name for path in paths])


def _repeats(column: Column, seen: set[bytes]) -> list[tuple[int, str]]:
    """The rows whose ids an earlier line has too. All of them are added to `seen`."""
    stems = column.joined().split(_AFTER_STEM)[:-1]
    if seen.isdisjoint(stems) and len(set(stems)) == len(stems):
        seen.update(stems)
        return []
    found = []
    for row, cell in enumerate(column.rows()):
        for stem in cell.split(_AFTER_STEM)[:-1]:
            if stem in seen:
                found.append((row, f"the ids '{stem.decode(errors='replace')}' are not unique"))
            seen.add(stem)
    return found
