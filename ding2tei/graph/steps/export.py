"""dictd, slob and stardict: each shard of words laid out and compressed, then the files.

The files are their own cache: each has a piece for each shard, and one for each block of its index.
"""

from bisect import bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache, partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.cache.pieces import Held, PiecedOutput, Writer
from ding2tei.cache.scratch import put_aside, scratch_folder
from ding2tei.exports import collation
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.sharded import abouts_of
from ding2tei.graph.steps.words import Words
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About

if TYPE_CHECKING:
    from ding2tei.exports.format import Export
    from ding2tei.graph.wordwork import WordShard

_SHARDS_PER_BATCH = 16
# Fewer shards than this are laid out sooner than workers start.
_FEW_SHARDS = 48


class Exported(msgspec.Struct, frozen=True):
    keys: int
    too_long: list[str]


class ExportStep(Step):
    """`export` names a class in the module of `exports` that has the task's name. It is imported only to be run."""

    export: str
    libraries: tuple[str, ...] = ("zlib-ng",)

    def after(self, job: Job) -> tuple[str, ...]:
        return Words.name, "validate"

    def inputs(self, job: Job) -> Any:
        return Words().digest(job), self._fingerprint(job), abouts_of(job, plan_of(job))

    def run(self, job: Job) -> Outcome:
        plan, mark = plan_of(job), fingerprint(self._fingerprint(job), Words().rules_digest(job))
        profile = msgspec.msgpack.encode(job.settings.profile(plan.dialect))
        both, missing = [], []
        for own, (about, shards) in enumerate(zip(abouts_of(job, plan), Words().shards(job), strict=True)):
            folder = job.project.out / about.name / "build" / self.name
            it = _Dictionary(_Format(self.name, self.export, profile, own), about, folder, job.cache, mark, [], {})
            it.held.update(it.output(folder / it.format.made().text_name(about)).last())
            it.names.extend(map(_name, shards))
            new = _missing(shards, it.held, mark)
            missing += [(it.format, new[at : at + _SHARDS_PER_BATCH]) for at in range(0, len(new), _SHARDS_PER_BATCH)]
            both.append(it)
        count = sum(len(shards) for _, shards in missing)
        workers = job.project.workers if count > _FEW_SHARDS else 1
        with scratch_folder(job.cache / f"{self.name}.scratch") as scratch:
            made = spread(partial(_lay_out, scratch, mark), missing, workers, self.name)
            for (form, _), pieces in zip(missing, made, strict=True):
                both[form.direction].held.update({it.piece.name: it for it in pieces})
            written = spread(_Dictionary.write, both, workers)
        result = {it.about.name: exported for it, (exported, _) in zip(both, written, strict=True)}
        return Outcome(result, written[0][1] | written[1][1], count, sum(len(it.names) for it in both) - count)

    def exported(self, job: Job) -> dict[str, Exported]:
        return job.result(self.name, dict[str, Exported])

    def _fingerprint(self, job: Job) -> str:
        own = code("exports", "tei/xml.py", "graph/steps/export.py", libraries=self.libraries)
        return fingerprint(own, job.settings.profile(plan_of(job).dialect))


@dataclass(frozen=True)
class _Format:
    module: str
    name: str
    profile: bytes
    direction: int

    @lru_cache(maxsize=4)  # noqa: B019
    def made(self) -> "Export":
        kind: type[Export] = getattr(import_module(f"ding2tei.exports.{self.module}"), self.name)
        return kind(msgspec.msgpack.decode(self.profile, type=Profile), self.direction)


def _name(shard: "WordShard") -> str:
    return f"shard {shard.start.hex()} {shard.digest}"


def _missing(shards: "list[WordShard]", held: dict[str, Held], mark: str) -> "list[tuple[WordShard, Held | None]]":
    """The shards that have no piece, each with the old piece that started at or before it."""
    old = {bytes.fromhex(name.split(" ")[1]): it for name, it in held.items() if name.startswith(f"{mark}-shard ")}
    starts = sorted(old)
    places = ((it, bisect_right(starts, it.start)) for it in shards if f"{mark}-{_name(it)}" not in held)
    return [(shard, old[starts[after - 1]] if after else None) for shard, after in places]


def _lay_out(scratch: Path, mark: str, batch: "tuple[_Format, list[tuple[WordShard, Held | None]]]") -> list[Held]:
    from ding2tei.exports.format import Part

    export, pieces = batch[0].made(), []
    for shard, held in batch[1]:
        old = (held.read(), msgspec.msgpack.decode(held.piece.note, type=Part)) if held else None
        data, part = export.part(shard.pending(), old)
        pieces.append((f"{mark}-{_name(shard)}", data, msgspec.msgpack.encode(part)))
    return put_aside(scratch, pieces)


@dataclass(frozen=True)
class _Dictionary:
    """`names` are those of its shards' pieces. `held` has the pieces at hand for the file of its articles."""

    format: _Format
    about: About
    folder: Path
    cache: Path
    mark: str
    names: list[str]
    held: dict[str, Held]

    def output(self, path: Path) -> PiecedOutput:
        return PiecedOutput(path, self.cache / f"{self.format.module}.{self.format.direction}{path.suffix}.ledger")

    def write(self) -> tuple[Exported, dict[str, str]]:
        from ding2tei.exports.format import Part

        export, decode = self.format.made(), msgspec.msgpack.Decoder(Part).decode
        parts = [(name, decode(self.held[f"{self.mark}-{name}"].piece.note)) for name in self.names]
        files: dict[str, str] = {}

        @contextmanager
        def opener(path: Path) -> Iterator[_File]:
            output = self.output(path)
            held = self.held if path.name == export.text_name(self.about) else output.last()
            with output.writing() as writer:
                yield _File(writer, held, self.mark)
            files.update(writer.files)

        export.write(parts, self.about, self.folder, opener)
        too_long = [key for _, part in parts for key in part.too_long]
        return Exported(sum(part.keys.count for _, part in parts), too_long), files


@dataclass(frozen=True)
class _File:
    """The names of its pieces start with the fingerprint, so none that other code made is ever used."""

    writer: Writer
    held: dict[str, Held]
    mark: str

    @property
    def size(self) -> int:
        return self.writer.size

    def add(self, name: str, data: bytes, note: bytes = b"") -> None:
        self.writer.add(f"{self.mark}-{name}", data, note)

    def reuse(self, name: str) -> bytes | None:
        if held := self.held.get(f"{self.mark}-{name}"):
            self.writer.copy(held)
        return held.piece.note if held else None

    def rewrite(self, index: int, data: bytes) -> None:
        self.writer.rewrite(index, data)


class DictdStep(ExportStep):
    name = "dictd"
    doc = "Write each dictionary for dictd and GoldenDict (.dict.dz and .index)"
    export = "Dictd"


class SlobStep(ExportStep):
    name = "slob"
    doc = "Write each dictionary as Slob, for Aard2"
    export = "Slob"
    libraries = ("zlib-ng", *collation.LIBRARIES)


class StarDictStep(ExportStep):
    name = "stardict"
    doc = "Write each dictionary as StarDict, for KOReader and GoldenDict"
    export = "StarDict"
