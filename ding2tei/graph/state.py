"""doit's state file, written whole and read only if it is sound."""

import sys
from pathlib import Path
from typing import Any

from doit.dependency import FileChangedChecker, JsonDB


class StateFile(JsonDB):  # type: ignore[misc]
    """doit's own JSON backend rewrites its file in place, and stops at a damaged one."""

    desc = "JSON, checksummed and replaced atomically"

    def _load(self) -> dict[str, Any]:
        # doit loads every installed backend at each start, so this module imports little.
        from ding2tei.cache.sealed import read_sealed

        return read_sealed(Path(self.name), dict[str, Any]) or {}

    def dump(self) -> None:
        from ding2tei.cache.sealed import write_sealed

        try:
            if self._db or Path(self.name).exists():
                write_sealed(Path(self.name), self._db)
        except OSError as error:
            print(f"ding2tei: warning: {self.name}: {error.strerror}", file=sys.stderr)


class ContentChecker(FileChangedChecker):  # type: ignore[misc]
    """doit's own checker takes an equal modification time for an unchanged file."""

    def check_modified(self, file_path: str, file_stat: object, state: object) -> bool:
        return self.get_state(file_path, state) != state

    def get_state(self, dep: str, current_state: object) -> str:
        from ding2tei.files import file_digest

        return file_digest(dep)
