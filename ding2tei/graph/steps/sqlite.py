"""sqlite: each line's senses, then each dictionary's database, mended if the last one is sound."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.cache.pack import PACK
from ding2tei.database.layout import SCHEMA, database_path, line_id
from ding2tei.database.senses import line_row
from ding2tei.errors import Ding2TeiError
from ding2tei.files import file_digest
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import LineStage
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.enrich import decode_rich
from ding2tei.graph.steps.preprocess import Plan, Preprocess, line_numbers
from ding2tei.graph.steps.pronounce import entries_step
from ding2tei.graph.steps.sharded import Packs, ShardedStep, abouts_of, assemblers
from ding2tei.morphology.paradigms import Inflector
from ding2tei.settings.language import Language
from ding2tei.settings.morphology import Morphology
from ding2tei.tei.about import About
from ding2tei.words.rules import Rules

# What an Inflector is made from.
Grammar = tuple[str, Language, Morphology]


def grammars(job: Job, plan: Plan) -> list[Grammar]:
    return [(it.code, it.language, it.morphology) for it in Rules.of(job.settings, plan.dialect)]


class SqliteStage(LineStage):
    def __init__(self, spec: bytes) -> None:
        self._markers = msgspec.msgpack.decode(spec, type=list[str])

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        line = decode_rich(upstream)
        return line_row(line, 0, self._markers), line_row(line, 1, self._markers)


@dataclass(frozen=True)
class _Lines:
    """`shards` has the numbers of each pack's lines."""

    packs: Packs
    shards: list[list[int]]
    direction: int

    @cached_property
    def _ids(self) -> list[list[int]]:
        return [list(map(line_id, PACK.keys(data))) for data in self.packs]

    @cached_property
    def numbers(self) -> dict[int, int]:
        return dict(pair for it in zip(self._ids, self.shards, strict=True) for pair in zip(*it, strict=True))

    def rows(self, ids: Collection[int]) -> Iterator[tuple[int, bytes]]:
        for name, own in zip(self.packs.names, self._ids, strict=True):
            if any(line in ids for line in own):
                rows = PACK.pack(self.packs.store.read(name)).columns[self.direction].rows()
                yield from (pair for pair in zip(own, rows, strict=True) if pair[0] in ids)


@dataclass(frozen=True)
class _Work:
    """`sound` is the digest that the file has if it may be mended."""

    path: Path
    sound: str
    lines: _Lines
    about: About
    grammar: Grammar
    labels: list[tuple[str, str, str]]


class Sqlite(ShardedStep):
    name = "sqlite"
    doc = "Write each dictionary as an SQLite database, for lookup, query, inflect and analyse"
    stage = SqliteStage

    def upstream(self, job: Job) -> ShardedStep:
        return entries_step(job)

    def after(self, job: Job) -> tuple[str, ...]:
        return *super().after(job), "validate"

    def spec(self, job: Job, plan: Plan) -> Any:
        return [it.verbs.lead for it in job.settings.profile(plan.dialect).languages]

    def code(self) -> str:
        return code("database", "morphology", "exports/wording.py", "graph/steps/sqlite.py")

    def finish_inputs(self, job: Job, plan: Plan) -> Any:
        # The source's files include the numbers of its lines.
        source = job.receipt(Preprocess.name)
        return abouts_of(job, plan), self._maker(job, plan), _labels(job, plan), source and source.files

    def finish(self, job: Job, plan: Plan, packs: Packs) -> Outcome:
        maker = fingerprint(packs.store.fingerprint, self._maker(job, plan))
        numbers, sound = line_numbers(job), self._sound(job, maker)
        shards = [numbers[shard] for shard, _ in plan.shards]
        work = []
        for own, (about, grammar) in enumerate(zip(abouts_of(job, plan), grammars(job, plan), strict=True)):
            path = database_path(job.project.out, about.name)
            lines = _Lines(packs, shards, own)
            work.append(_Work(path, sound.get(path, ""), lines, about, grammar, _labels(job, plan)))
        digests = spread(_write, work, assemblers(job, plan))
        return Outcome(maker, {str(it.path): digest for it, digest in zip(work, digests, strict=True)})

    @staticmethod
    def _maker(job: Job, plan: Plan) -> Any:
        """What a headword's rows depend on, besides its senses."""
        return grammars(job, plan), file_digest(SCHEMA)

    def _sound(self, job: Job, maker: str) -> dict[Path, str]:
        """The last run's files, if this code and configuration made them."""
        receipt = job.receipt(self.name)
        try:
            if receipt is None or bytes(self.summary(job)) != msgspec.json.encode(maker):
                return {}
        except Ding2TeiError:  # a receipt of another version
            return {}
        return {job.project.out / path: digest for path, digest in receipt.files.items()}


def _labels(job: Job, plan: Plan) -> list[tuple[str, str, str]]:
    return [(text, it.type, it.meaning) for text, it in job.settings.dialects[plan.dialect].labels.items()]


def _write(work: _Work) -> str:
    from ding2tei.database.writer import Contents, write_database

    about, (language, _, morphology) = work.about, work.grammar
    meta = {
        "name": about.name,
        "title": about.title,
        "language": language,
        "edition": about.edition,
        "source": about.source,
        "copyright": about.copyright,
        "licences": [name for name, _ in about.licences],
        "compounds": morphology.compounds,
    }
    contents = Contents(work.lines, Inflector(*work.grammar), meta, work.labels)
    return write_database(work.path, contents, mend=bool(work.sound) and file_digest(work.path) == work.sound)
