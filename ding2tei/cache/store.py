"""A folder of one stage's packs, each named `FINGERPRINT-SHARD-DIGEST`.

The fingerprint stands for the code, libraries and configuration that made a pack, so one of another
version is never read. The digest is of the content, so a pack vouches for itself, with no index to
fall out of step: whatever an interrupted run finished is used by the next.
"""

import os
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from ding2tei.cache.sealed import read_sealed, write_sealed
from ding2tei.errors import Ding2TeiError
from ding2tei.files import digest, file_digest, write_file

_OWN = "own"


@dataclass(frozen=True)
class Store:
    folder: Path
    fingerprint: str
    suffix: str

    def sound(self) -> dict[str, str]:
        """The file name of each shard that has an undamaged pack with this fingerprint."""
        found = {}
        for name in self._names():
            fields = name.removesuffix(self.suffix).split("-")
            if len(fields) == 3 and fields[0] == self.fingerprint and self.has(name):
                found[fields[1]] = name
        return found

    def read(self, name: str) -> bytes:
        data = (self.folder / name).read_bytes()
        if digest(data) != digest_in(name):
            (self.folder / name).unlink(missing_ok=True)  # Its stamp may hide the damage from the next run too.
            raise Ding2TeiError(f"{self.folder / name}: changed while the build ran; run it again")
        return data

    def write(self, shard: str, data: bytes) -> str:
        name = f"{self.fingerprint}-{shard}-{digest(data)}{self.suffix}"
        write_file(self.folder / name, data)
        return name

    def keep_only(self, names: Collection[str]) -> None:
        """For the folder's own task: remove every other pack, unless a later task holds it."""
        write_sealed(self._hold_path(_OWN), sorted(names))
        self._remove(self._names())

    def hold(self, names: Collection[str], by: str = "later") -> None:
        """For a later task: keep these packs for its next run, in place of those that it held before.

        A held pack can still be lost or damaged, like any other: see `has`.
        """
        before = read_sealed(self._hold_path(by), list[str]) or []
        write_sealed(self._hold_path(by), sorted(names))
        if read_sealed(self._hold_path(_OWN), list[str]) is not None:
            self._remove(before)

    def has(self, name: str) -> bool:
        """Whether a pack is there and undamaged, whatever its fingerprint."""
        return file_digest(f"{self.folder}/{name}") == digest_in(name)

    def _hold_path(self, by: str) -> Path:
        return self.folder.with_name(f"{self.folder.name}.{by}.held")

    def _remove(self, names: Collection[str]) -> None:
        lists = self.folder.parent.glob(self._hold_path("*").name)
        for name in set(names).difference(*(read_sealed(path, list[str]) or () for path in lists)):
            (self.folder / name).unlink(missing_ok=True)

    def _names(self) -> list[str]:
        return sorted(os.listdir(self.folder)) if self.folder.is_dir() else []  # noqa: PTH208


def digest_in(name: str) -> str:
    return name.rpartition("-")[2].partition(".")[0]
