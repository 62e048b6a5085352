"""words: the lines regrouped by word, in one file of the cache that has two pieces for each shard."""

from typing import TYPE_CHECKING, Any

import msgspec

from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.cache.pack import PACK
from ding2tei.cache.pieces import PiecedOutput
from ding2tei.cache.scratch import scratch_folder
from ding2tei.cache.store import Store
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.enrich import Enrich
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.pronounce import Pronounce, entries_step
from ding2tei.graph.steps.sharded import assemblers
from ding2tei.words.rules import Rules

if TYPE_CHECKING:
    from ding2tei.graph.wordwork import WordFile, WordShard


class Words(Step):
    name = "words"
    doc = "Gather each word's senses from all lines, rank them, and decide its keys"

    def after(self, job: Job) -> tuple[str, ...]:
        return (entries_step(job).name,)

    def inputs(self, job: Job) -> Any:
        return self._fingerprint(job), entries_step(job).packs(job).names

    def run(self, job: Job) -> Outcome:
        from ding2tei.graph.regroup import regroup

        packs, output, plan = entries_step(job).packs(job), self._output(job), plan_of(job)
        mark, workers = self._fingerprint(job), assemblers(job, plan)
        with scratch_folder(job.cache / f"{self.name}.scratch") as scratch:
            files, made = regroup(packs.store, packs.names, self.files(job), mark, scratch, workers)
        for step in (Enrich, Pronounce):
            mine = step.name == entries_step(job).name
            if mine or (job.cache / step.name).is_dir():
                Store(job.cache / step.name, "", PACK.suffix).hold(packs.names * mine)
        return Outcome(fingerprint(mark, files[str(output.path)]), files, made, plan.distinct - made)

    def files(self, job: Job) -> "list[WordFile]":
        """For each direction."""
        from ding2tei.graph.wordwork import WordFile

        return [WordFile(self._output(job), own, spec) for own, spec in enumerate(_specs(job))]

    def shards(self, job: Job) -> "list[list[WordShard]]":
        """For each direction, in the order of their keys."""
        return [it.shards() for it in self.files(job)]

    def rules_digest(self, job: Job) -> str:
        """Of the code and configuration. With a shard's own digest, it stands for all that the shard gives."""
        return fingerprint(self._code(), _specs(job)[0].hex(), _specs(job)[1].hex())

    def digest(self, job: Job) -> str:
        """Of all the words, for the inputs of a later task."""
        return job.result(self.name, str)

    def _fingerprint(self, job: Job) -> str:
        return fingerprint(self.rules_digest(job), entries_step(job).packs(job).store.fingerprint)

    def _code(self) -> str:
        return code("words", "morphology", "enrichment/model.py", "graph/wordwork.py", "graph/regroup.py")

    def _output(self, job: Job) -> PiecedOutput:
        return self.pieced(job, job.cache / f"{self.name}.shards", "shards")


class Inflect(Step):
    """The name of the task that made the forms before `words` did."""

    name = "inflect"
    doc = "Make inflected forms keys of their words, which is part of the task words"

    def after(self, job: Job) -> tuple[str, ...]:
        return (Words.name,)

    def inputs(self, job: Job) -> Any:
        return Words().digest(job)

    def run(self, job: Job) -> Outcome:
        return Outcome(None)


def _specs(job: Job) -> list[bytes]:
    dialect, encode = plan_of(job).dialect, msgspec.msgpack.encode
    return job.project.once(("rules", dialect), lambda: list(map(encode, Rules.of(job.settings, dialect))))
