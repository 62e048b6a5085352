"""Conditions on a reading's tags. Each is a bit, so that testing one in a sentence is a single `and`."""

from collections.abc import Set


class Condition:
    """`VERB pstp | ADJ !comp`: one of the alternatives must have all its tags, and none of those with `!`."""

    def __init__(self, text: str) -> None:
        self._alternatives = [
            ({tag for tag in tags if tag[0] != "!"}, {tag[1:] for tag in tags if tag[0] == "!"})
            for tags in map(str.split, text.split("|"))
        ]
        self.tags = {tag for pair in self._alternatives for tags in pair for tag in tags}

    def __call__(self, tags: Set[str]) -> bool:
        return any(wanted <= tags and barred.isdisjoint(tags) for wanted, barred in self._alternatives)


class Bits:
    """Ask for every `bit` before the first call of `met`."""

    def __init__(self) -> None:
        self._conditions: dict[str, tuple[int, Condition]] = {}
        self._tested: set[str] = set()
        self._met: dict[frozenset[str], int] = {}

    def bit(self, text: str) -> int:
        """The empty condition always holds."""
        bit, condition = self._conditions.setdefault(text, (1 << len(self._conditions), Condition(text)))
        self._tested |= condition.tags
        return bit

    def met(self, tags: frozenset[str]) -> int:
        tags = tags.intersection(self._tested)
        if tags not in self._met:
            self._met[tags] = sum([bit for bit, condition in self._conditions.values() if condition(tags)])
        return self._met[tags]
