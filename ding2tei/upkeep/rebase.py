"""Decide what becomes of each fix of one release in the next."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ding2tei.fixes.model import Fix
from ding2tei.fixes.sets import Choice
from ding2tei.quoting import contrast
from ding2tei.source.text import SourceText
from ding2tei.upkeep.matches import Matches
from ding2tei.upkeep.review import Review, review, review_matches, totals

FIXED = "fixed upstream"
_SHOWN = 5


@dataclass(frozen=True)
class Rebase:
    """Each fix of `old` is in one of three places. `target` is the set that the new release has already.

    `carried` go into the new file, `retired` has a reason for each id, and `shared` stand in both sets.
    `renamed` has a new id where the target has the old one for another fix.
    `switched_off` are the target's fixes that the new file retires.
    """

    old: Choice
    target: Choice
    carried: list[Review]
    retired: dict[str, str]
    shared: list[str] = field(default_factory=list)
    renamed: dict[str, str] = field(default_factory=dict)
    switched_off: list[str] = field(default_factory=list)

    @property
    def totals(self) -> str:
        parts = [totals(self.carried)] * bool(self.carried) + [f"retired: {len(self.retired)}"] * bool(self.retired)
        parts += [f"in the set of {self.target.release} already: {len(self.shared)}"] * bool(self.shared)
        return "; ".join(parts) or "none"

    @property
    def amends(self) -> bool:
        return self.old is self.target

    @property
    def counts(self) -> dict[str, int]:
        """The fixes that have fewer matches left, with their new counts."""
        return {it.fix.id: it.found for it in self.carried if it.status == "partly fixed upstream"}

    def settles(self, fix: Fix) -> bool:
        """Whether this rebase speaks for a fix of that id."""
        return fix.id in {*(it.id for it in self.old.fixes), *self.renamed.values()}

    def notes(self, name: str) -> Iterator[str]:
        """What the user should know about one fix."""
        if name in self.retired:
            yield f"retired {name}: {self.retired[name]}"
        elif name in self.shared and name not in self.old.bundled:
            yield f"retired {name}: the set of {self.target.release} has it"
        if name in self.renamed:
            yield f"renamed {name} to {self.renamed[name]}: the set of {self.target.release} has that id"
        for it in (it for it in self.carried if it.fix.id == name):
            if it.status == "partly fixed upstream":
                yield f"kept {name}: partly fixed upstream, so it now expects {it.found}, not {it.fix.expect}"
            elif it.needs_decision:
                yield f"DECIDE {name}: {it.verdict}"
                yield from (f"  {line}" for line in evidence(it))


def evidence(it: Review) -> Iterator[str]:
    yield from it.evidence()
    if it.status == "matches more":
        yield from (f"line {hit.line}: {contrast(hit.before, hit.after)[0]}" for hit in it.fresh[:_SHOWN])


def rebase(old: Choice, target: Choice, source: SourceText, previous: SourceText | None) -> Rebase:
    """The old fixes are judged on the text as the target's set leaves it, so that no fault is mended twice."""
    there, edits = {fix.id: fix for fix in target.fixes}, {fix.edit for fix in target.fixes}
    unwanted = {name for file in old.files if not file.bundled for name in file.content.retire}
    switched_off = sorted(unwanted & target.bundled & there.keys() - {fix.id for fix in old.fixes})

    def is_shared(fix: Fix) -> bool:
        users_own_for_bundled = fix.id in target.bundled and fix.id not in old.bundled
        return fix.edit in edits or (fix.id in there and not users_own_for_bundled)

    rest = [fix for fix in old.fixes if not is_shared(fix)]
    raw = Matches(source, rest)
    covering = Matches(source, target.fixes) if target.fixes else None

    def covered_by(fix: Fix) -> list[str]:
        lines = {hit.line for hit in raw.hits[fix.id]}
        return [name for name, hits in (covering.hits if covering else {}).items() if lines & {it.line for it in hits}]

    # A user's fix that took a bundled one's place by its id does so again.
    left_out = {*switched_off, *(fix.id for fix in rest if fix.id in covered_by(fix))}
    first = [fix for fix in target.fixes if fix.id not in left_out]
    carried, retired, renamed = [], {}, {}
    for it in review_matches(Matches(source, rest, first) if first else raw, previous):
        name = it.fix.id
        others = covered_by(it.fix) if raw.found(it.fix) > raw.needless(it.fix) else []
        if it.status == FIXED or (others and not it.found):
            retired[name] = f"covered by {', '.join(others)}" if others else FIXED
        elif target.bundled and name in old.bundled:
            retired[name] = f"the bundled set of {target.release} does without it"
        else:
            carried.append(it)
            if name in there and name not in left_out:
                renamed[name] = _free(name, {*there, *raw.hits})
    shared = [fix.id for fix in old.fixes if is_shared(fix)]
    return Rebase(old, target, carried, retired, shared, renamed, switched_off)


def amend(own: Choice, source: SourceText, previous: SourceText | None) -> Rebase:
    """For a source that changed under the same name: its set is both the old one and the target."""
    reviews = review(own.fixes, source, previous)
    retired: dict[str, str] = {it.fix.id: FIXED for it in reviews if it.status == FIXED}
    return Rebase(own, own, [it for it in reviews if it.status != FIXED], retired, switched_off=list(retired))


def _free(name: str, taken: set[str]) -> str:
    return next(it for number in range(2, len(taken) + 3) if (it := f"{name[:56]}-{number}") not in taken)
