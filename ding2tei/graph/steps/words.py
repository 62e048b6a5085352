"""words: the lines regrouped by word, in one file of the cache that has two pieces for each shard."""

from collections import Counter
from functools import partial
from typing import TYPE_CHECKING, Any

import msgspec

from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.cache.pack import PACK
from ding2tei.cache.pieces import Held, PiecedOutput
from ding2tei.cache.ranges import Changes, batches_of
from ding2tei.cache.scratch import scratch_folder
from ding2tei.cache.store import Store
from ding2tei.errors import Ding2TeiError
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.enrich import Enrich
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.pronounce import Pronounce, entries_step
from ding2tei.graph.steps.sharded import Packs
from ding2tei.words.rules import Rules

if TYPE_CHECKING:
    from ding2tei.graph.wordwork import WordShard

_PACKS_PER_JOB = 8
# Starting workers takes as long as this many batches of shards.
_FEW_BATCHES = 12
_WORDS, _NOTICES = "words", "notices"
Shards = dict[bytes, Held]


class _State(msgspec.Struct, frozen=True):
    """The first piece. `packs` has those that were read, each with the key of its last line.

    `starts` has, for each direction, the keys that start a shard and how many records each has.
    """

    fingerprint: str
    packs: dict[str, str] = {}
    starts: tuple[dict[bytes, int], dict[bytes, int]] = ({}, {})


class Words(Step):
    name = "words"
    doc = "Gather each word's senses from all lines, rank them, and decide its keys"

    def after(self, job: Job) -> tuple[str, ...]:
        return (entries_step(job).name,)

    def inputs(self, job: Job) -> Any:
        return self._fingerprint(job), entries_step(job).packs(job).names

    def run(self, job: Job) -> Outcome:
        from ding2tei.graph import wordwork

        packs, output, mark = entries_step(job).packs(job), self._output(job), self._fingerprint(job)
        state, held = _last(output, mark, packs)
        ends = {name: state.packs.get(name) or PACK.keys(packs.store.read(name))[-1] for name in packs.names}
        if 2 * len(set(ends.values()).intersection(state.packs.values())) < len(state.packs) - _PACKS_PER_JOB:
            state, held = _State(mark), {}  # So much has gone that it is quicker to start again.
        words, notices = ([_shards(held, kind, own) for own in (0, 1)] for kind in (_WORDS, _NOTICES))
        with scratch_folder(job.cache / f"{self.name}.scratch") as scratch:
            both = [wordwork.Direction(spec, list(words[own]), scratch) for own, spec in enumerate(_specs(job))]
            jobs = _paired(state.packs, ends)
            mentions, told, made = [Changes(), Changes()], [Changes(), Changes()], 0
            for changes, lines in spread(partial(wordwork.mention, both, packs.store), jobs, _for(job, jobs), "lines"):
                made += lines
                for own in (0, 1):
                    mentions[own].add(changes[own])
            first, second = (dict(Counter(state.starts[own]) + mentions[own].starts) for own in (0, 1))
            starts = [sorted({b"", *it}) for it in (first, second)]

            todo = [(own, it) for own in (0, 1) for it in batches_of(words[own], starts[own], mentions[own])]
            done = spread(wordwork.gather, [(both[own], it) for own, it in todo], _for(job, todo), "words")
            for (own, _), (pieces, change) in zip(todo, done, strict=True):
                words[own] |= {bytes.fromhex(it.piece.name): it for it in pieces}
                told[own].add(change)

            todo = [(own, it) for own in (0, 1) for it in batches_of(notices[own], starts[own], told[own])]
            delivered = spread(wordwork.deliver, [(both[own], it) for own, it in todo], _for(job, todo), "forms")
            for (own, _), pieces in zip(todo, delivered, strict=True):
                notices[own] |= {bytes.fromhex(it.piece.name): it for it in pieces}

            with output.writing() as writer:
                counts = dict(sorted(first.items())), dict(sorted(second.items()))
                writer.add("state", msgspec.msgpack.encode(_State(mark, ends, counts)))
                for kind, shards in ((_WORDS, words), (_NOTICES, notices)):
                    for own in (0, 1):
                        for start in starts[own]:
                            writer.copy(_named(shards[own][start], f"{kind} {own} {start.hex()}"))
        for step in (Enrich, Pronounce):
            mine = step.name == entries_step(job).name
            if mine or (job.cache / step.name).is_dir():
                Store(job.cache / step.name, "", PACK.suffix).hold(packs.names * mine)
        result = fingerprint(mark, writer.files[str(output.path)])
        return Outcome(result, writer.files, made, plan_of(job).distinct - made)

    def shards(self, job: Job) -> "list[list[WordShard]]":
        """For each direction, in the order of their keys."""
        from ding2tei.graph.wordwork import WordShard

        output = self._output(job)
        if not (held := output.listed()):
            raise Ding2TeiError(f"{output.ledger}: changed while the build ran; run it again")
        return [
            [
                WordShard(spec, start, words, held[f"{_NOTICES} {own} {start.hex()}"])
                for start, words in _shards(held, _WORDS, own).items()
            ]
            for own, spec in enumerate(_specs(job))
        ]

    def rules_digest(self, job: Job) -> str:
        """Of the code and configuration. With a shard's own digest, it stands for all that the shard gives."""
        return fingerprint(self._code(), _specs(job)[0].hex(), _specs(job)[1].hex())

    def digest(self, job: Job) -> str:
        """Of all the words, for the inputs of a later task."""
        return job.result(self.name, str)

    def _fingerprint(self, job: Job) -> str:
        return fingerprint(self.rules_digest(job), entries_step(job).packs(job).store.fingerprint)

    def _code(self) -> str:
        return code("words", "morphology", "enrichment/model.py", "graph/wordwork.py", "graph/steps/words.py")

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


def _last(output: PiecedOutput, mark: str, packs: Packs) -> tuple[_State, dict[str, Held]]:
    """What the last run left, if all of it is sound and the packs that it read are still there."""
    held = output.last()
    if "state" in held and len(held) == len(output.listed()):
        try:
            state = msgspec.msgpack.decode(held["state"].read(), type=_State)
        except msgspec.DecodeError:  # Another version wrote it.
            return _State(mark), {}
        if state.fingerprint == mark and all(map(packs.store.has, state.packs.keys() - packs.names)):
            return state, held
    return _State(mark), {}


def _shards(held: dict[str, Held], kind: str, direction: int) -> Shards:
    prefix = f"{kind} {direction} "
    return {bytes.fromhex(name[len(prefix) :]): it for name, it in held.items() if name.startswith(prefix)}


def _named(held: Held, name: str) -> Held:
    replace = msgspec.structs.replace
    return held if held.piece.name == name else replace(held, piece=replace(held.piece, name=name))


def _paired(old: dict[str, str], new: dict[str, str]) -> list[tuple[list[str], list[str]]]:
    """Jobs of packs that went and packs that came. Those that end in the same line share one: most lines cancel."""
    added = [name for name in new if name not in old]
    job_of = {new[name]: place // _PACKS_PER_JOB for place, name in enumerate(added)}
    jobs: list[tuple[list[str], list[str]]]
    jobs = [([], added[at : at + _PACKS_PER_JOB]) for at in range(0, len(added), _PACKS_PER_JOB)] or [([], [])]
    at = len(jobs) - 1
    for name in reversed([name for name in old if name not in new]):
        at = job_of.get(old[name], at)
        if len(jobs[at][0]) == 2 * _PACKS_PER_JOB:
            at = len(jobs)
            jobs.append(([], []))
        jobs[at][0].append(name)
    return jobs


def _for(job: Job, work: list[Any]) -> int:
    return job.project.workers if len(work) > _FEW_BATCHES else 1
