"""Each fix's status against a source, with its effect."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from ding2tei.fixes.model import Fix
from ding2tei.quoting import contrast, count, printable
from ding2tei.source.text import SourceText
from ding2tei.upkeep.matches import Hit, Matches
from ding2tei.upkeep.successors import Successor, Tracer

Status = Literal["applies", "fixed upstream", "partly fixed upstream", "no longer matches", "matches more", "collides"]


@dataclass(frozen=True)
class Review:
    """`hits` leaves out none; `fresh` are those on lines that the old release lacks, if that is known."""

    fix: Fix
    status: Status
    found: int
    hits: list[Hit]
    fresh: list[Hit]
    successors: list[Successor]
    collisions: dict[str, int]

    @property
    def needs_decision(self) -> bool:
        return self.status in ("no longer matches", "matches more", "collides")

    @property
    def stale(self) -> bool:
        return self.found != self.fix.expect or self.status not in ("applies", "collides")

    @property
    def verdict(self) -> str:
        others = ", ".join(f"{name} on line {line}" for name, line in self.collisions.items())
        status = f"collides with {others}" if others else self.status
        if self.status == "fixed upstream" and self.found:
            return f"{status}, but it still matches and would spoil the line"
        if self.found == self.fix.expect:
            return f"{status} ({count(self.found, 'match', 'matches')})"
        return f"{status} (expected {self.fix.expect}, found {self.found})"

    def evidence(self) -> Iterator[str]:
        """What a person needs for a decision."""
        for it in self.successors:
            yield f"was: {it.was}"
            if it.line:
                yield f"now: {it.now}"
                yield f"     (line {it.line}, the likeliest successor, {it.similarity} % alike)"
            else:
                yield "now: no line is like it"


def review(fixes: Sequence[Fix], source: SourceText, previous: SourceText | None = None) -> list[Review]:
    """`previous` is the release that the fixes were written for. Without it, what upstream did is inferred."""
    return review_matches(Matches(source, fixes), previous)


def review_matches(new: Matches, previous: SourceText | None) -> list[Review]:
    old = Matches(previous, new.fixes) if previous else None
    tracer = Tracer(new, old)
    reviews = []
    for fix in new.fixes:
        found, hits, collisions = new.found(fix), new.hits[fix.id], new.collisions[fix.id]
        needless = new.needless(fix)
        successors = tracer.unexplained(fix) if found < fix.expect and not (collisions or needless) else []
        status: Status
        if collisions:
            status = "collides"
        elif needless:
            status = "fixed upstream" if needless >= found else "matches more"
        elif found >= fix.expect:
            status = "applies" if found == fix.expect else "matches more"
        elif successors:
            status = "no longer matches"
        else:
            status = "partly fixed upstream" if found else "fixed upstream"
        fresh = [hit for hit in hits if not old or new.lines[hit.line] not in old.texts]
        reviews.append(Review(fix, status, found, hits, fresh, successors, collisions))
    return reviews


def effect(hits: Sequence[Hit]) -> Iterator[str]:
    for hit in hits:
        before, after = contrast(hit.before, hit.after)
        yield from (f"@@ line {hit.line}", f"-{before}", f"+{after}")


def as_text(reviews: Sequence[Review]) -> Iterator[str]:
    """Fixes that need attention come last, where a terminal shows them."""
    for it in sorted(reviews, key=lambda it: (it.needs_decision, it.status != "applies")):
        yield f"{it.fix.id}: {it.verdict}"
        yield from (f"  {line}" for line in (printable(it.fix.why.strip()), *effect(it.hits), *it.evidence()))


def totals(reviews: Sequence[Review]) -> str:
    counts = Counter(it.status for it in reviews)
    return "; ".join(f"{status}: {number}" for status, number in counts.most_common()) or "none"
