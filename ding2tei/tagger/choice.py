"""Choose among each word's readings, from left to right, by their scores and their neighbours."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from msgspec import Struct

from ding2tei.settings.tagging import Preference
from ding2tei.tagger.conditions import Bits
from ding2tei.tagger.readings import Reading

# A later word counts as each of its readings that is at most so far behind its best.
_PLAUSIBLE = 2.5


class _Rule(NamedTuple):
    after: int
    before: int
    since: int
    until: int
    without: int
    add: float


class Candidate(Struct, gc=False):
    """`met` has a bit for each condition that the reading meets. `rules` are those that speak of it."""

    score: float
    met: int
    rules: list[_Rule]
    reading: Reading


class Candidates(Struct, gc=False):
    """Of one form. `met` is what its plausible readings meet."""

    all: list[Candidate]
    met: int


class Chooser:
    def __init__(self, preferences: Iterable[Preference], bits: Bits, clause_end: int) -> None:
        self._bits, self._clause_end, self._any = bits, clause_end, bits.bit("")
        self._fixed: list[tuple[int, float]] = []
        self._rules: list[tuple[int, _Rule]] = []
        for it in preferences:
            context = it.after, it.before, it.since, it.until
            if any(context) or it.without:
                after, before, since, until = map(bits.bit, context)
                rule = _Rule(after, before, since, until, bits.bit(it.without) if it.without else 0, it.add)
                self._rules.append((bits.bit(it.reading), rule))
            else:
                self._fixed.append((bits.bit(it.reading), it.add))
        self._applying = cache(self._applying_to)

    def _applying_to(self, met: int) -> tuple[float, list[_Rule]]:
        return sum(add for bit, add in self._fixed if met & bit), [rule for bit, rule in self._rules if met & bit]

    def candidates(self, readings: Iterable[Reading]) -> Candidates:
        found = []
        for reading in readings:
            met = self._bits.met(reading.tags)
            added, rules = self._applying(met)
            found.append(Candidate(reading.score + added, met, rules, reading))
        found.sort(key=lambda it: -it.score)
        plausible = 0
        for it in found:
            if it.score >= found[0].score - _PLAUSIBLE:
                plausible |= it.met
        return Candidates(found, plausible)

    def choose(self, words: Sequence[Candidates]) -> list[Candidate]:
        start, end = (self._bits.met(frozenset([tag])) for tag in ("START", "END"))
        clause_end, later, ahead = self._clause_end, self._any, []
        for word in reversed(words):
            ahead.append((end, later))
            end, later = word.met, self._any if word.all[0].met & clause_end else later | word.met
        chosen, previous, earlier = [], start, self._any
        for word, (following, later) in zip(words, reversed(ahead), strict=True):
            best = word.all[0]
            if len(word.all) > 1:
                top = float("-inf")
                for it in word.all:
                    score = it.score
                    for after, before, since, until, without, add in it.rules:
                        if previous & after and following & before and earlier & since and later & until:  # noqa: SIM102
                            if not earlier & without:
                                score += add
                    if score > top:
                        best, top = it, score
            chosen.append(best)
            # An opening quotation mark leaves the next word the first.
            previous = best.met | start if previous & start == start and best.reading.upos == "PUNCT" else best.met
            earlier = self._any | best.met if best.met & clause_end else earlier | best.met
        return chosen
