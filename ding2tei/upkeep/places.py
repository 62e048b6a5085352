"""Where new fix sets go: into the user's folder, never inside the installed package or over another file."""

import itertools
import re
from pathlib import Path

from ding2tei.settings.model import Settings

DEFAULT = Path("fixes")


def folder_of(settings: Settings) -> Path | None:
    return next((Path(path) for path in settings.fixes if Path(path).is_dir()), None)


def stem(folder: Path, dialect: str, release: str) -> Path:
    """A release's files start so. A header's text never names a folder."""
    return folder / dialect / (re.sub(r"[^\w.]+", "-", release).strip(".-")[:100] or "release")


def new_set(folder: Path, dialect: str, release: str) -> Path:
    """Files of one release apply in the order of their names, and `_` sorts after `.`."""
    return unused(stem(folder, dialect, release), ".yaml")


def unused(start: Path, ending: str) -> Path:
    paths = (Path(f"{start}{f'_{number}' * (number > 1)}{ending}") for number in itertools.count(1))
    return next(path for path in paths if not (path.exists() or path.is_symlink()))


def suggestions(folder: Path, dialect: str, release: str) -> Path:
    """No build reads it until its last ending is taken off."""
    return Path(f"{stem(folder, dialect, release)}_more.yaml.suggested")
