"""An update's work on the fixes. No file that is there is written again, for a person may have edited it."""

from collections.abc import Sequence
from pathlib import Path

import msgspec

from ding2tei.files import write_file
from ding2tei.fixes.catalogue import Catalogue
from ding2tei.fixes.sets import Choice
from ding2tei.pipeline import Source
from ding2tei.syntax.diagnostics import Problem
from ding2tei.update.accepted import Earlier
from ding2tei.upkeep import carry, places, suggest
from ding2tei.upkeep.rebase import FIXED


class Carried(msgspec.Struct, frozen=True):
    """What became of the set of `release`. `retired` has a reason for each id; `own` are the user's ids."""

    release: str
    file: str
    totals: str
    retired: dict[str, str]
    own: list[str]


def carry_over(new: Source, old: Earlier | None, folder: Path) -> Carried | None:
    """None if there is nothing to carry."""
    if not new.header.release:
        return None
    catalogue = Catalogue.of(new.settings, new.dialect)
    target = catalogue.own(new.header)
    start = carry.starting_set(catalogue, old.header, new) if old else catalogue.newest_other(new.header)
    done = carry.carrier(start, target)
    if not start.release or (target.release and not (old or done or _own(start))):
        return None
    path = done.document.path if done else places.new_set(folder, new.dialect, new.header.release)
    plan = carry.plan(start, target, new, old.source if old else None, path)
    if not done and (not plan.amends or plan.retired or plan.counts):
        carry.write(plan, new, path)
    if plan.amends:
        return _amended(Catalogue.of(new.settings, new.dialect).own(new.header))
    covered = {name: f"the set of {target.release} has it" for name in plan.shared if name in _own(start)}
    return Carried(start.release, str(path), plan.totals, covered | plan.retired, _own(start))


def _own(chosen: Choice) -> list[str]:
    return [fix.id for fix in chosen.fixes if fix.id not in chosen.bundled]


def _amended(chosen: Choice) -> Carried | None:
    for file in reversed([it for it in chosen.files if it.amends]):
        retired: dict[str, str] = dict.fromkeys(file.content.retire, FIXED)
        totals = f"retired: {len(retired)}; partly fixed upstream: {len(file.content.expect)}"
        return Carried(chosen.release, str(file.document.path), totals, retired, [])
    return None


def write_suggestions(new: Source, problems: Sequence[Problem], folder: Path) -> Path | None:
    """The file that waits for a person, if there is one."""
    path = places.suggestions(folder, new.dialect, new.header.release)
    wanted = new.header.release and not (path.exists() or path.with_suffix("").exists())
    if wanted and (found := suggest.suggest(new, known=problems)).fixes:
        write_file(path, "".join(f"{line}\n" for line in suggest.as_yaml(new, found)).encode())
    return path if path.exists() else None
