"""Rules change the end of a word; a recipe chains them, starting from a named part."""

import re
from collections.abc import Callable, Mapping, Sequence

from ding2tei.errors import Ding2TeiError
from ding2tei.morphology.model import Parts

Words = Sequence[str]
Step = Callable[[Words], Words]


def compiled(pattern: str, where: str) -> re.Pattern[str]:
    try:
        return re.compile(pattern, re.IGNORECASE)
    except re.error as error:
        raise Ding2TeiError(f"{where}: bad pattern: {error.msg}") from None


class Rule:
    """The first row whose pattern ends the word decides. `+x` appends; any other result replaces the match."""

    def __init__(self, rows: list[list[str]], where: str) -> None:
        self._rows = [(compiled(f"(?:{row[0]})$", where), row[1:]) for row in rows]
        for pattern, results in self._rows:
            for result in results:
                try:
                    pattern.sub(result, "")
                except (re.error, IndexError) as error:
                    raise Ding2TeiError(f"{where}: bad result '{result}': {error}") from None

    def __call__(self, words: Words) -> Words:
        found = []
        for word in words:
            for pattern, results in self._rows:
                if match := pattern.search(word):
                    for result in results:
                        if result[:1] == "+":
                            found.append(word + result[1:])
                        else:
                            found.append(word[: match.start()] + (match.expand(result) if "\\" in result else result))
                    break
        return found


class Conditions:
    """Each named part must have a value that its pattern ends. A missing part is the empty text."""

    def __init__(self, patterns: Mapping[str, str], where: str) -> None:
        self._tests = [(name, compiled(f"(?:{pattern})$", where).search) for name, pattern in patterns.items()]

    def hold(self, parts: Parts) -> bool:
        for name, test in self._tests:  # noqa: SIM110 (twice as quick as a generator)
            if not any(map(test, parts.get(name) or ("",))):
                return False
        return True


class Recipe:
    """`past +st`, `=bin`, `prsp | lemma +d` (the first that gives a form) or `+st, +est` (both).

    With `after_stem`, there are only steps, which start from the column's stem.
    """

    def __init__(self, text: str, rules: Mapping[str, Rule], where: str, *, after_stem: bool = False) -> None:
        self._first_only = "|" in text
        self._chains: list[tuple[str, list[Step]]] = []
        for chain in filter(None, map(str.split, re.split("[|,]", text))):
            start = "" if after_stem else chain.pop(0)
            self._chains.append((start, [_step(name, rules, where) for name in chain if name != "+"]))

    def __call__(self, parts: Parts, stem: Words = ()) -> Words:
        found: list[str] = []
        for start, steps in self._chains:
            words = stem if not start else (start[1:],) if start[0] == "=" else parts.get(start, ())
            for step in steps:
                words = step(words)
            found += words
            if found and self._first_only:
                break
        return found


def _step(name: str, rules: Mapping[str, Rule], where: str) -> Step:
    if name[0] == "+":
        ending = name[1:]
        return lambda words: [word + ending for word in words]
    if name not in rules:
        raise Ding2TeiError(f"{where}: there is no rule '{name}'")
    return rules[name]
