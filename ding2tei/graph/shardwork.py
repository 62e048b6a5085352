"""Run a stage over the shards that have no pack yet, reusing the rows of lines it has seen."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import compress
from typing import ClassVar, Protocol

from ding2tei.cache.pack import PACK, PackFormat
from ding2tei.cache.store import Store
from ding2tei.errors import LimitError
from ding2tei.graph.pool import spread

# Enough shards to a batch to hide the cost of handing it over, few enough to keep every worker busy.
_BATCH = 4
# Starting workers takes as long as this many new lines. Rewriting a pack counts as some lines more.
_FEW_LINES, _LINES_PER_PACK = 3000, 100
# The keys of at most this many old shards are in memory at once.
_INDEXED = 500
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

    def summary(self, columns: list[list[bytes]]) -> bytes:
        """What follows from all of a shard's rows together, such as counts. It is small."""
        return b""


class LineStage(Stage):
    """A stage that takes its lines one at a time."""

    @abstractmethod
    def row(self, upstream: bytes) -> Row:
        """From the line's cell in the first column of the stage before."""

    def rows(self, upstream: list[list[bytes]]) -> Iterator[Row]:
        return map(self.row, upstream[0])


class Rows(Protocol):
    """Where the rows of one shard can be read. It may be handed to a worker."""

    def line_keys(self) -> list[str]: ...

    def read(self) -> tuple[list[str], list[list[bytes]]]:
        """The keys of the lines, and the columns."""


@dataclass(frozen=True)
class PackRows:
    store: Store
    format: PackFormat
    name: str

    def line_keys(self) -> list[str]:
        return self.format.keys(self.store.read(self.name))

    def read(self) -> tuple[list[str], list[list[bytes]]]:
        data = self.store.read(self.name)
        return self.format.keys(data), self.format.columns(data)


@dataclass(frozen=True)
class _Missing:
    """A shard to make. `donors` are outdated shards of the same stage that hold some of its lines."""

    shard: str
    upstream: Rows
    donors: list[Rows]


@dataclass(frozen=True)
class _Batch:
    stage: type[Stage]
    spec: bytes
    target: Store
    shards: list[_Missing]


class RowError(LimitError):
    """A line is past a limit. The arguments are its shard, its row there, and the cause."""


@dataclass(frozen=True)
class Progress:
    """`names` maps shards, in order, to their packs. `made` counts lines."""

    names: dict[str, str]
    made: int


def run_stage(
    stage: type[Stage],
    spec: bytes,
    upstream: Mapping[str, Rows],
    target: Store,
    workers: int,
    elsewhere: Mapping[str, Rows],
) -> Progress:
    """Give each shard of `upstream` a pack in `target`, unless this stage's rows for it are kept `elsewhere`."""
    have = target.sound()
    wanted = [shard for shard in upstream if shard not in elsewhere]
    todo = [_Missing(shard, upstream[shard], []) for shard in wanted if shard not in have]
    # Lines are unique, so a line of a changed shard can only be in a shard that is no longer wanted.
    outdated: list[Rows] = [PackRows(target, stage.format, name) for it, name in have.items() if it not in upstream]
    outdated += [rows for shard, rows in elsewhere.items() if shard not in upstream]
    reused = _find_donors(todo, outdated, stage.worth_reusing) if todo else 0
    if workers > 1 and not _is_much(todo, reused):
        workers = 1
    size = _BATCH if len(todo) > 8 * _BATCH else 1
    batches = [_Batch(stage, spec, target, todo[at : at + size]) for at in range(0, len(todo), size)]
    made = 0
    for results in spread(_work, batches, workers, target.folder.name):
        for shard, name, count in results:
            have[shard] = name
            made += count
    names = {shard: have[shard] for shard in wanted}
    target.keep_only(names.values())
    return Progress(names, made)


def _find_donors(todo: Sequence[_Missing], outdated: Sequence[Rows], least: int) -> int:
    """Fill in each shard's donors. Returns how many lines they hold for all."""
    reused = 0
    for start in range(0, len(outdated), _INDEXED):
        some = outdated[start : start + _INDEXED]
        holder = {key: index for index, rows in enumerate(some) for key in rows.line_keys()}
        for missing in todo:
            for index, count in Counter(map(holder.get, missing.upstream.line_keys())).items():
                if index is not None and count >= least:
                    missing.donors.append(some[index])
                    reused += count
    return reused


def _is_much(todo: Sequence[_Missing], reused: int) -> bool:
    packs = len(todo) * _LINES_PER_PACK
    return packs > _FEW_LINES or packs + sum(len(it.upstream.line_keys()) for it in todo) - reused > _FEW_LINES


@lru_cache(maxsize=8)
def _built(stage: type[Stage], spec: bytes) -> Stage:
    return stage(spec)


def _work(batch: _Batch) -> list[tuple[str, str, int]]:
    return [_shard(_built(batch.stage, batch.spec), missing, batch.target) for missing in batch.shards]


def _shard(stage: Stage, missing: _Missing, target: Store) -> tuple[str, str, int]:
    keys, upstream = missing.upstream.read()
    known: dict[str, Row] = {}
    wanted = set(keys)
    for donor in missing.donors:
        held, columns = donor.read()
        known.update(cell for cell in zip(held, zip(*columns, strict=True), strict=True) if cell[0] in wanted)
    new = [key not in known for key in keys]
    rows: list[Row] = []
    try:
        made = stage.rows([list(compress(column, new)) for column in upstream])
        for key in keys:
            rows.append(known.get(key) or next(made))
    except LimitError as error:
        raise RowError(missing.shard, len(rows), str(error)) from None
    columns = list(map(list, zip(*rows, strict=True)))
    pack = stage.format.encode(keys, columns, stage.summary(columns))
    return missing.shard, target.write(missing.shard, pack), len(keys) - len(known)
