"""What every task has in common: inputs, a receipt, and the check that both still hold."""

import time
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.cache.pieces import PiecedOutput, is_as_written
from ding2tei.cache.sealed import read_sealed, write_sealed
from ding2tei.cache.stampfile import stamps_kept_in
from ding2tei.files import file_digest
from ding2tei.graph.pool import rare_collections
from ding2tei.graph.project import STATE, Job, Receipt


@dataclass
class Outcome:
    """`files` maps paths to digests. `result` must follow from the inputs alone; the counts need not."""

    result: Any
    files: dict[str, str] = field(default_factory=dict)
    made: int = 0
    reused: int = 0


class Effort(msgspec.Struct, frozen=True):
    """What a task did in one run: how many lines it worked on, and how many it took from the cache."""

    run: str
    seconds: float
    made: int
    reused: int


class Step(ABC):
    """A task for one job. The receipt decides what is up to date, so doit's state may be lost."""

    name: str
    doc: str

    @abstractmethod
    def after(self, job: Job) -> tuple[str, ...]:
        """The tasks whose receipts this one depends on."""

    @abstractmethod
    def inputs(self, job: Job) -> Any:
        """All that the outcome depends on, as JSON. None if the task must always run."""

    @abstractmethod
    def run(self, job: Job) -> Outcome: ...

    def sources(self, job: Job) -> list[Path]:
        """The user's files that the task reads, for `doit info`."""
        return []

    def is_current(self, job: Job) -> bool:
        """Unlike doit's own check, this looks at every target: a damaged one is made again."""
        if job.project.thorough:
            self._stamps_path(job).unlink(missing_ok=True)
        with stamps_kept_in(self._stamps_path(job)):
            receipt, inputs = job.receipt(self.name), self.inputs(job)
            if receipt is None or inputs is None or receipt.inputs != self._digest(inputs):
                return False
            prefix = _prefix(job)
            return all(_is_intact(job, prefix + path, digest) for path, digest in receipt.files.items())

    def execute(self, job: Job) -> None:
        started, out, prefix = time.perf_counter(), job.project.out, _prefix(job)
        with stamps_kept_in(self._stamps_path(job)), rare_collections():
            # Taken first, so that an input edited meanwhile is seen by the next run.
            inputs, before = self._digest(self.inputs(job)), job.receipt(self.name)
            outcome = self.run(job)
        files = {path.removeprefix(prefix): digest for path, digest in outcome.files.items()}
        earlier = _retire([*before.files, *before.earlier], files, out) if before else []
        result = msgspec.Raw(msgspec.json.encode(outcome.result, order="deterministic"))
        effort = Effort(job.project.run, round(time.perf_counter() - started, 3), outcome.made, outcome.reused)
        write_sealed(job.receipt_path(self.name), Receipt(inputs, files, result, earlier))
        write_sealed(self.effort_path(job), effort)

    def pieced(self, job: Job, path: Path, label: str) -> PiecedOutput:
        """An output that is built from its last version. `label` tells it from the task's others, in every edition."""
        return PiecedOutput(path, job.cache / f"{self.name}.{label}.ledger")

    def _stamps_path(self, job: Job) -> Path:
        return job.cache / f"{self.name}.stamps"

    def effort_path(self, job: Job) -> Path:
        return job.cache / f"{self.name}.effort"

    def effort(self, job: Job) -> Effort | None:
        """None if the task was up to date in this run."""
        effort = read_sealed(self.effort_path(job), Effort)
        return effort if effort and effort.run == job.project.run else None

    def published(self, job: Job) -> list[Path]:
        receipt = job.receipt(self.name)
        return [job.project.out / path for path in receipt.files if not path.startswith(STATE)] if receipt else []

    @staticmethod
    def _digest(inputs: Any) -> str:
        return fingerprint(inputs, code("graph", "graph/steps"))


def _prefix(job: Job) -> str:
    return f"{job.project.out}/" if job.project.out != Path() else ""


def _is_intact(job: Job, path: str, digest: str) -> bool:
    return is_as_written(path, digest, job.cache) if ":" in digest else file_digest(path) == digest


def _retire(old: list[str], new: dict[str, str], out: Path) -> list[str]:
    """Remove what a new file supersedes in its folder, such as last edition's Slob. Return the rest."""
    folders = {path.rpartition("/")[0] for path in new}
    kept = []
    for path in old:
        if path not in new and not path.startswith(STATE):
            if path.rpartition("/")[0] in folders:
                (out / path).unlink(missing_ok=True)
            else:
                kept.append(path)
    return kept
