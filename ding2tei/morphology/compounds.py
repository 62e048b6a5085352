"""Split a word that no list has into words that one has."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

# No word is this long, and the work grows with the square of it.
_LONGEST = 100
_MOST_WORDS = 12


class Member(NamedTuple):
    """A listed word that a text is a form of. `weight` grows with the number of its senses."""

    lemma: str
    pos: str
    plural: bool
    weight: int


class Split(NamedTuple):
    """The lemma of each word before the last, with the letters that follow it; then the last, as it is listed."""

    modifiers: tuple[tuple[str, str], ...]
    head: str
    start: int

    def __str__(self) -> str:
        return " + ".join([*(f"{lemma} + -{link}-" if link else lemma for lemma, link in self.modifiers), self.head])


class _Start(NamedTuple):
    modifiers: tuple[tuple[str, str], ...]
    weight: float


class Splitter:
    """`rules` is a language's `compounds` section. `members` gives what a text is a form of."""

    def __init__(self, rules: Mapping[str, Any], members: Callable[[str], list[Member]]) -> None:
        self._rules, self._members = rules, lru_cache(maxsize=1 << 12)(members)

    def split(self, word: str) -> Split | None:
        """The split with the fewest words; of those, the one whose words have most senses."""
        if len(word) > _LONGEST:
            return None
        heads = [(at, *head) for at in range(2, len(word) - 1) for head in self._heads(word, at)]

        known: dict[tuple[int, int], _Start | None] = {(0, 0): _Start((), 1)}
        for words in range(1, _MOST_WORDS) if heads else ():
            splits = [
                (-found.weight * weight, Split(found.modifiers, head, at))
                for at, head, weight in heads
                if (found := self._start(word, at, words, known))
            ]
            if splits:
                return min(splits)[1]
        return None

    def _start(self, word: str, end: int, words: int, known: dict[tuple[int, int], _Start | None]) -> _Start | None:
        """The best way to read what stands before `end` as so many words."""
        if (end, words) not in known:
            options = [
                _Start((*before.modifiers, (lemma, link)), before.weight * weight)
                for at in (range(2 * words - 2, end - 1) if words > 1 else [0])
                if (before := self._start(word, at, words - 1, known))
                for lemma, link, weight in self._modifiers(word[at:end].removesuffix("-"))
            ]
            known[end, words] = max(options, key=lambda it: it.weight, default=None)
        return known[end, words]

    def _heads(self, word: str, at: int) -> Iterator[tuple[str, int]]:
        # A compound begins with a capital if its last word does.
        for head in self._spellings(word[at:]) if self._long_enough(word[at:]) else ():
            if head[0].isupper() == word[0].isupper() or word[at - 1] == "-":
                for member in self._members(head):
                    if member.pos in self._rules["heads"] and self._long_enough(member.lemma):
                        yield head, member.weight

    def _modifiers(self, text: str) -> Iterator[tuple[str, str, float]]:
        for pos, links in self._rules["links"].items():
            for lost, link in links:
                stem = text[: len(text) - len(link)]
                if text.endswith(link) and self._long_enough(stem):
                    for spelling in self._spellings(stem + lost):
                        for member in self._members(spelling):
                            whole = member.lemma == spelling
                            if member.pos == pos and (whole or (member.plural and not lost + link)):
                                # The less a word must change, the likelier it is meant.
                                yield (
                                    member.lemma,
                                    link,
                                    member.weight / (1 + bool(link) + 2 * bool(lost) + 3 * (not whole)),
                                )

    def _long_enough(self, text: str) -> bool:
        return len(text) >= self._rules["shortest"] or text.capitalize() in self._rules["short_words"]

    @staticmethod
    def _spellings(text: str) -> list[str]:
        return list(dict.fromkeys([text[0].upper() + text[1:], text[0].lower() + text[1:]]))
