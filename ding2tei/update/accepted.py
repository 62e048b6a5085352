"""The source that an update starts from: the one that the baseline accepts, or else the one last built."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from ding2tei.gates.baseline import read_baseline
from ding2tei.pipeline import Source
from ding2tei.settings.model import Settings
from ding2tei.source.header import Header
from ding2tei.upkeep import copies


@dataclass(frozen=True)
class Earlier:
    """`source` is None if only the release's name is known. Its file belongs at `copy`."""

    header: Header
    source: Source | None
    copy: Path

    def is_still(self, new: Source) -> bool:
        return copies.alike(self.source, new) if self.source else self.header.release == new.header.release


def accepted_releases(settings: Settings) -> dict[str, str]:
    """By dialect."""
    known = read_baseline(Path(settings.gates.baseline)).dialects if settings.gates.baseline else {}
    return {dialect: " ".join(it.release.split()) for dialect, it in known.items() if dialect in settings.dialects}


def secure(settings: Settings, local: Callable[[str], Iterable[Path]]) -> None:
    """Give each accepted release its copy, if that is missing and one of a dialect's `local` files is the release."""
    for dialect, release in accepted_releases(settings).items():
        copy = copies.beside(Path(settings.gates.baseline), dialect)
        if not copies.find([copy], settings, dialect, release):
            for path in local(dialect):
                if copies.find([path], settings, dialect, release):
                    copies.keep(path, copy)
                    break


def earlier(new: Source, last_built: Path) -> Earlier | None:
    settings, dialect = new.settings, new.dialect
    if (release := accepted_releases(settings).get(dialect)) is not None:
        copy = copies.beside(Path(settings.gates.baseline), dialect)
        if found := copies.find([copy], settings, dialect, release):
            return Earlier(found.header, found, copy)
        version, _, date = release.partition(" ")
        return Earlier(Header(version, date), None, copy)
    if last_built.is_file():
        old = Source.open(last_built, settings, name="the last build's source", fix=False)
        # Nothing has accepted it, so a source that is still the same remains news.
        if old.dialect == dialect and not copies.alike(old, new):
            return Earlier(old.header, old, last_built)
    return None
