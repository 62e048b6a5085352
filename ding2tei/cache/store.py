"""A folder of one stage's packs, each named `FINGERPRINT-SHARD-DIGEST`.

The fingerprint stands for the code, libraries and configuration that made a pack, so one of another
version is never read. The digest is of the content, so a pack vouches for itself, with no index to
fall out of step: whatever an interrupted run finished is used by the next.
"""

import os
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from ding2tei.errors import Ding2TeiError
from ding2tei.files import digest, file_digest, write_file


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
            ours = len(fields) == 3 and fields[0] == self.fingerprint
            if ours and file_digest(f"{self.folder}/{name}") == fields[2]:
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
        for name in set(self._names()).difference(names):
            (self.folder / name).unlink(missing_ok=True)

    def _names(self) -> list[str]:
        return sorted(os.listdir(self.folder)) if self.folder.is_dir() else []  # noqa: PTH208


def digest_in(name: str) -> str:
    return name.rpartition("-")[2].partition(".")[0]
