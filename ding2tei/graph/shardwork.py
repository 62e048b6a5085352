"""Run a stage over the shards that have no pack yet, reusing the rows of lines it has seen."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import compress
from typing import ClassVar

from ding2tei.cache.pack import PACK, PackFormat
from ding2tei.cache.store import Store
from ding2tei.errors import LimitError
from ding2tei.graph.pool import spread

# Enough shards to a batch to hide the cost of handing it over, few enough to keep every worker busy.
_BATCH = 4
# Starting workers takes as long as this many shards.
_FEW = 3
# One line's cell in each column.
Row = tuple[bytes, ...]


class Stage(ABC):
    """The pure work of a task. A worker builds it once from `spec`, its settings as MessagePack."""

    format: ClassVar[PackFormat] = PACK
    # An old pack is opened only if it holds this many of the lines; fewer are quicker made again.
    worth_reusing: ClassVar[int] = 8

    @abstractmethod
    def __init__(self, spec: bytes) -> None: ...

    @abstractmethod
    def rows(self, upstream: list[list[bytes]]) -> Iterator[Row]:
        """A row for each new line, from the columns of the stage before. It may depend on no other line."""

    def parts(self, columns: list[list[bytes]]) -> list[list[bytes]]:
        """What is made of the shard as a whole."""
        return []


class LineStage(Stage):
    """A stage that takes its lines one at a time."""

    @abstractmethod
    def row(self, upstream: bytes) -> Row:
        """From the line's cell in the first column of the stage before."""

    def rows(self, upstream: list[list[bytes]]) -> Iterator[Row]:
        return map(self.row, upstream[0])


@dataclass(frozen=True)
class Shelf:
    """Where a stage's packs are, and how to read them."""

    store: Store
    format: PackFormat


@dataclass(frozen=True)
class _Batch:
    stage: type[Stage]
    spec: bytes
    source: Shelf
    target: Store
    # A shard's id, its upstream pack, and the outdated packs that hold some of its lines.
    shards: list[tuple[str, str, list[str]]]


class RowError(LimitError):
    """A line is past a limit. The arguments are its shard, its row there, and the cause."""


@dataclass(frozen=True)
class Progress:
    names: list[str]
    made: int


def run_stage(
    stage: type[Stage], spec: bytes, source: Shelf, upstream: dict[str, str], target: Store, workers: int
) -> Progress:
    """`upstream` maps each shard, in order, to its pack in `source`."""
    have = target.sound()
    missing = [shard for shard in upstream if shard not in have]
    # Lines are unique, so a line of a changed shard can only be in a pack that is no longer wanted.
    outdated = [name for shard, name in have.items() if shard not in upstream] if missing else []
    holder = {key: name for name in outdated for key in stage.format.keys(target.read(name))}
    todo = []
    for shard in missing:
        counts: dict[str, int] = {}
        for key in source.format.keys(source.store.read(upstream[shard])) if holder else ():
            if name := holder.get(key):
                counts[name] = counts.get(name, 0) + 1
        todo.append((shard, upstream[shard], [name for name, n in counts.items() if n >= stage.worth_reusing]))
    del holder
    size = _BATCH if len(todo) > 8 * _BATCH else 1
    batches = [_Batch(stage, spec, source, target, todo[at : at + size]) for at in range(0, len(todo), size)]
    made = 0
    for results in spread(_work, batches, workers if len(todo) > _FEW else 1, target.folder.name):
        for shard, name, count in results:
            have[shard] = name
            made += count
    names = [have[shard] for shard in upstream]
    target.keep_only(names)
    return Progress(names, made)


@lru_cache(maxsize=2)
def _built(stage: type[Stage], spec: bytes) -> Stage:
    return stage(spec)


def _work(batch: _Batch) -> list[tuple[str, str, int]]:
    return [_shard(batch, _built(batch.stage, batch.spec), *shard) for shard in batch.shards]


def _shard(batch: _Batch, stage: Stage, shard: str, name: str, donors: list[str]) -> tuple[str, str, int]:
    data = batch.source.store.read(name)
    keys, upstream = batch.source.format.keys(data), batch.source.format.columns(data)
    known: dict[str, Row] = {}
    wanted = set(keys)
    for donor in map(batch.target.read, donors):
        cells = zip(stage.format.keys(donor), zip(*stage.format.columns(donor), strict=True), strict=True)
        known.update(cell for cell in cells if cell[0] in wanted)
    new = [key not in known for key in keys]
    rows: list[Row] = []
    try:
        made = stage.rows([list(compress(column, new)) for column in upstream])
        for key in keys:
            rows.append(known.get(key) or next(made))
    except LimitError as error:
        raise RowError(shard, len(rows), str(error)) from None
    columns = list(map(list, zip(*rows, strict=True)))
    pack = stage.format.encode(keys, columns, stage.parts(columns))
    return shard, batch.target.write(shard, pack), len(keys) - len(known)
