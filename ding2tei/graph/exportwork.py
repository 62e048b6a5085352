"""What workers do for the tasks of the readers' formats.

The files are their own cache: each has a piece for each shard of words, and one for each block of its index. The
cache has only each shard's table of keys. The names of the pieces start with a fingerprint, so none that other code
made is ever used.
"""

from bisect import bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module
from pathlib import Path

import msgspec

from ding2tei.cache.pieces import Held, PiecedOutput, Writer
from ding2tei.cache.scratch import put_aside
from ding2tei.exports.format import Export, Part, Shard
from ding2tei.exports.index import pack_table, unpack_table
from ding2tei.graph.wordwork import WordFile, WordShard
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About

# So many shards are laid out sooner than they are handed round.
_FEW_SHARDS = 64
_decode_part = msgspec.msgpack.Decoder(Part).decode


class Stored(msgspec.Struct, frozen=True, gc=False):
    """A shard as it was laid out. Both pieces have its name."""

    articles: Held
    table: Held

    def shard(self, name: str = "") -> Shard:
        return Shard(name, _decode_part(self.articles.piece.note), lambda: unpack_table(self.table.read()))


# A shard that has no piece, and the old one that started at or before it.
Missing = tuple[WordShard, Stored | None]


@dataclass(frozen=True)
class Written:
    """The digest of each file, and how many shards there are and how many were laid out."""

    files: dict[str, str]
    keys: int
    too_long: list[str]
    shards: int
    made: int


@dataclass(frozen=True)
class Dictionary:
    """One format in one direction. `export` names a class in the module of `exports` that `task` names."""

    task: str
    export: str
    profile: bytes
    words: WordFile
    about: About
    folder: Path
    cache: Path
    scratch: Path
    fingerprint: str

    def begin(self) -> Written | list[Missing]:
        """Write the files if little is missing."""
        (held, stored), shards = self._last(), self.words.shards()
        wanted = [it for it in shards if self._named(_name(it)) not in stored]
        prefix = self._named("shard ")
        old = {bytes.fromhex(name.split(" ")[1]): it for name, it in stored.items() if name.startswith(prefix)}
        starts = sorted(old)
        places = [(it, bisect_right(starts, it.start)) for it in wanted]
        missing = [(shard, old[starts[after - 1]] if after else None) for shard, after in places]
        return missing if len(missing) > _FEW_SHARDS else self._write(shards, held, stored, self.lay_out(missing))

    def lay_out(self, missing: list[Missing]) -> list[Stored]:
        export, articles, tables = self._export(), [], []
        for words, old in missing:
            data, shard = export.shard(words.pending(), (old.articles.read(), old.shard()) if old else None)
            articles.append((name := self._named(_name(words)), data, msgspec.msgpack.encode(shard.part)))
            tables.append((name, pack_table(shard.table()), b""))
        return list(map(Stored, put_aside(self.scratch, articles), put_aside(self.scratch, tables)))

    def finish(self, new: list[Stored]) -> Written:
        return self._write(self.words.shards(), *self._last(), new)

    def _write(
        self, words: list[WordShard], held: dict[str, Held], stored: dict[str, Stored], new: list[Stored]
    ) -> Written:
        export, files = self._export(), dict[str, str]()
        held |= {it.articles.piece.name: it.articles for it in new}
        stored |= {it.articles.piece.name: it for it in new}
        kept = {name: stored[self._named(name)] for name in map(_name, words)}
        shards = [it.shard(name) for name, it in kept.items()]

        @contextmanager
        def opener(path: Path) -> Iterator[_File]:
            output = self._output(path)
            at_hand = held if path.name == export.text_name(self.about) else output.last()
            with output.writing() as writer:
                yield _File(writer, at_hand, self._named(""))
            files.update(writer.files)

        export.write(shards, self.about, self.folder, opener)
        with self._tables().writing() as writer:
            for it in kept.values():
                writer.copy(it.table)
        keys, too_long = sum(it.part.keys.count for it in shards), [key for it in shards for key in it.part.too_long]
        return Written(files | writer.files, keys, too_long, len(shards), len(new))

    def _export(self) -> Export:
        return _export(self.task, self.export, self.profile, self.words.direction)

    def _last(self) -> tuple[dict[str, Held], dict[str, Stored]]:
        """The pieces of the file that has the articles, and those shards of it that still have their tables."""
        held = self._output(self.folder / self._export().text_name(self.about)).last()
        return held, {name: Stored(held[name], table) for name, table in self._tables().last().items() if name in held}

    def _tables(self) -> PiecedOutput:
        return self._output(self.cache / f"{self.task}.{self.words.direction}.tables")

    def _output(self, path: Path) -> PiecedOutput:
        return PiecedOutput(path, self.cache / f"{self.task}.{self.words.direction}{path.suffix}.ledger")

    def _named(self, name: str) -> str:
        return f"{self.fingerprint}-{name}"


@lru_cache(maxsize=4)
def _export(module: str, name: str, profile: bytes, direction: int) -> Export:
    kind: type[Export] = getattr(import_module(f"ding2tei.exports.{module}"), name)
    return kind(msgspec.msgpack.decode(profile, type=Profile), direction)


def _name(shard: WordShard) -> str:
    return f"shard {shard.start.hex()} {shard.digest}"


@dataclass(frozen=True)
class _File:
    writer: Writer
    held: dict[str, Held]
    prefix: str

    @property
    def size(self) -> int:
        return self.writer.size

    def add(self, name: str, data: bytes, note: bytes = b"") -> None:
        self.writer.add(self.prefix + name, data, note)

    def reuse(self, name: str) -> bytes | None:
        if held := self.held.get(self.prefix + name):
            self.writer.copy(held)
        return held.piece.note if held else None

    def rewrite(self, index: int, data: bytes) -> None:
        self.writer.rewrite(index, data)
