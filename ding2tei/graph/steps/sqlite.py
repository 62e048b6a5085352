"""sqlite: each dictionary's database, mended if the last one is sound."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.database.layout import SCHEMA, database_path, line_id
from ding2tei.files import file_digest
from ding2tei.graph.pool import rare_collections, spread
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import Rows
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.preprocess import Plan, Preprocess, line_numbers, plan_of, rows_of
from ding2tei.graph.steps.sharded import abouts_of, assemblers
from ding2tei.graph.steps.words import Words
from ding2tei.tei.about import About
from ding2tei.words.rules import Rules

if TYPE_CHECKING:
    from ding2tei.graph.wordwork import WordShard


@dataclass(frozen=True)
class _Lines:
    """Each shard of the fixed source, with the numbers of its lines."""

    shards: list[tuple[Rows, list[int]]]

    @cached_property
    def _ids(self) -> list[list[int]]:
        return [list(map(line_id, rows.line_keys())) for rows, _ in self.shards]

    @cached_property
    def numbers(self) -> dict[int, int]:
        pairs = zip(self._ids, self.shards, strict=True)
        return {line: number for ids, (_, numbers) in pairs for line, number in zip(ids, numbers, strict=True)}

    def texts(self, ids: Collection[int]) -> Iterator[tuple[int, str]]:
        for own, (rows, _) in zip(self._ids, self.shards, strict=True):
            if any(line in ids for line in own):
                _, (texts, *_) = rows.read()
                yield from ((line, text.decode()) for line, text in zip(own, texts, strict=True) if line in ids)


@dataclass(frozen=True)
class _Work:
    """`sound` is the digest that the file has if it may be mended."""

    path: Path
    sound: str
    lines: _Lines
    shards: "list[WordShard]"
    about: About
    rules: Rules
    labels: list[tuple[str, str, str]]


class Sqlite(Step):
    name = "sqlite"
    doc = "Write each dictionary as an SQLite database, for lookup, query, inflect, analyse and tag"

    def after(self, job: Job) -> tuple[str, ...]:
        return Words.name, "validate"

    def inputs(self, job: Job) -> Any:
        # The source's files include the numbers of its lines.
        plan, source = plan_of(job), job.receipt(Preprocess.name)
        return Words().digest(job), _maker(job), abouts_of(job, plan), _labels(job, plan), source and source.files

    def run(self, job: Job) -> Outcome:
        plan, maker = plan_of(job), _maker(job)
        numbers, sound, labels = line_numbers(job), self._sound(job, maker), _labels(job, plan)
        lines = _Lines([(rows, numbers[shard]) for shard, rows in rows_of(job, plan).items()])
        both = zip(abouts_of(job, plan), Rules.of(job.settings, plan.dialect), Words().shards(job), strict=True)
        work = []
        for about, rules, shards in both:
            path = database_path(job.project.out, about.name)
            work.append(_Work(path, sound.get(path, ""), lines, shards, about, rules, labels))
        digests = spread(_write, work, assemblers(job, plan))
        return Outcome(maker, {str(it.path): digest for it, digest in zip(work, digests, strict=True)})

    def _sound(self, job: Job, maker: str) -> dict[Path, str]:
        """The last run's files, if this code and configuration made them."""
        receipt = job.receipt(self.name)
        if receipt is None or bytes(receipt.result) != msgspec.json.encode(maker):
            return {}
        return {job.project.out / path: digest for path, digest in receipt.files.items()}


def _maker(job: Job) -> str:
    """What the rows depend on, besides the words."""
    own = code("database", "exports/wording.py", "graph/steps/sqlite.py")
    return fingerprint(Words().rules_digest(job), own, file_digest(SCHEMA))


def _labels(job: Job, plan: Plan) -> list[tuple[str, str, str]]:
    return [(text, it.type, it.meaning) for text, it in job.settings.dialects[plan.dialect].labels.items()]


def _write(work: _Work) -> str:
    from ding2tei.database.rows import Layout
    from ding2tei.database.writer import Contents, write_database

    about, rules = work.about, work.rules
    meta = {
        "name": about.name,
        "title": about.title,
        "language": rules.code,
        "edition": about.edition,
        "source": about.source,
        "copyright": about.copyright,
        "licences": [name for name, _ in about.licences],
        "compounds": rules.morphology.compounds,
        "contractions": rules.morphology.contractions,
    }
    shards = {it.words.piece.digest: it.cited_words for it in work.shards}
    contents = Contents(work.lines, shards, Layout(rules), meta, work.labels)
    with rare_collections():
        return write_database(work.path, contents, mend=bool(work.sound) and file_digest(work.path) == work.sound)
