"""Find the files of the fix sets."""

from pathlib import Path

from ding2tei.errors import Ding2TeiError
from ding2tei.resources import FIXES
from ding2tei.settings.model import Settings


def set_paths(settings: Settings) -> list[Path]:
    """The bundled files, then the user's, which add to bundled sets of the same release."""
    found: dict[Path, Path] = {}
    for place in (FIXES, *map(Path, settings.fixes)):
        if not place.exists():
            raise Ding2TeiError(f"{place}: no such file or folder, but 'fixes' in the configuration names it")
        paths = [place] if place.is_file() else sorted([*place.rglob("*.yaml"), *place.rglob("*.yml")])
        for path in paths:
            if not path.name.startswith("."):
                found.setdefault(path.resolve(), path)
    return list(found.values())
