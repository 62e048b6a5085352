"""Every pass, in the order in which they run. Each takes a line and returns a new one."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ding2tei.enrichment import (
    alternatives,
    bare_words,
    collocations,
    examples,
    function_words,
    glosses,
    grammar,
    inflection,
    optional,
    principal_parts,
    scope,
)
from ding2tei.enrichment.lexicon import Lexicon
from ding2tei.enrichment.model import RichLine
from ding2tei.enrichment.terms import TermReader
from ding2tei.settings.model import Profile
from ding2tei.settings.passes import PassName
from ding2tei.syntax.ast import Line

Pass = Callable[[RichLine, Lexicon], RichLine]
PASSES: dict[PassName, Pass] = {
    "verbs": grammar.find_verbs,
    "transitivity": scope.spread_transitivity,
    "part-of-speech": grammar.spread_part_of_speech,
    "gender": scope.spread_genders,
    "inner-nouns": grammar.drop_inner_genders,
    "label-scope": scope.spread_subjects,
    "complements": collocations.find_complements,
    "abbreviations": glosses.find_abbreviations,
    "closing-brackets": scope.spread_brackets,
    "taxa": glosses.find_taxa,
    "leading-words": collocations.lift_leading_words,
    "placeholders": collocations.lift_placeholders,
    "shared-objects": scope.spread_objects,
    "articles": function_words.lift_articles,
    "word-swap": collocations.swap_objects,
    "alternatives": alternatives.expand_alternatives,
    "comma-lists": alternatives.expand_lists,
    "wordings": glosses.find_wordings,
    "optional-parts": optional.expand_optional_parts,
    "particles": glosses.add_particles,
    "elisions": optional.restore_elisions,
    "bare-words": bare_words.add_bare_words,
    "predicates": function_words.add_predicates,
    "plurals": inflection.link_plurals,
    "principal-parts": principal_parts.link_principal_parts,
    "comparison": inflection.link_comparison,
    "examples": examples.find_examples,
}


class Signs(NamedTuple):
    """What a line has that only some passes look at."""

    brackets: bool
    slash: bool
    comma: bool
    placeholder: bool
    groups: bool
    units: bool


# A pass is not called for a line that lacks one of these.
_NEEDS: dict[PassName, tuple[str, ...]] = {
    "transitivity": ("units",),
    "gender": ("units",),
    "complements": ("brackets",),
    "abbreviations": ("brackets",),
    "closing-brackets": ("brackets", "units"),
    "taxa": ("brackets",),
    "leading-words": ("brackets",),
    "placeholders": ("placeholder",),
    "shared-objects": ("placeholder", "units"),
    "alternatives": ("slash",),
    "comma-lists": ("comma",),
    "wordings": ("brackets",),
    "optional-parts": ("brackets",),
    "particles": ("brackets",),
    "principal-parts": ("groups",),
    "comparison": ("groups",),
    "examples": ("groups",),
}


class Enricher:
    def __init__(self, profile: Profile) -> None:
        self._lexicon = Lexicon(profile)
        self._reader = TermReader(self._lexicon)
        self._passes = {name: run for name, run in PASSES.items() if name not in profile.passes_off}
        self._plan = cache(self._passes_for)

    def _signs(self, line: RichLine) -> tuple[bool, ...]:
        """In the order of `Signs`."""
        text, (left, right) = line.text, line.sides
        # A comma may yet part two verbs.
        units = "," in text or max(map(len, left + right)) > 1
        return "(" in text, "/" in text, ", " in text, self._lexicon.has_placeholder(text), len(left) > 1, units

    def _passes_for(self, has: tuple[bool, ...]) -> dict[PassName, Pass]:
        signs = Signs(*has)
        return {
            name: run for name, run in self._passes.items() if all(getattr(signs, it) for it in _NEEDS.get(name, ()))
        }

    def enrich(self, line: Line) -> RichLine:
        rich, lexicon = self._reader.read(line), self._lexicon
        for run in self._plan(self._signs(rich)).values():
            rich = run(rich, lexicon)
        return rich

    def enrich_all(self, lines: Iterable[Line]) -> list[RichLine]:
        """As `enrich`, but quicker for a few hundred lines: each pass's code stays in the processor's cache."""
        rich, lexicon = list(map(self._reader.read, lines)), self._lexicon
        alike: dict[tuple[bool, ...], list[int]] = {}
        for at, line in enumerate(rich):
            alike.setdefault(self._signs(line), []).append(at)
        plans = [(self._plan(signs), places) for signs, places in alike.items()]
        for name, run in self._passes.items():
            for needed, places in plans:
                for at in places if name in needed else ():
                    rich[at] = run(rich[at], lexicon)
        return rich

    def steps(self, line: Line) -> Iterator[tuple[str, RichLine]]:
        """The line as written, then after each pass."""
        rich = self._reader.read(line)
        yield "as written", rich
        needed = self._plan(self._signs(rich))
        for name, run in self._passes.items():
            rich = run(rich, self._lexicon) if name in needed else rich
            yield name, rich
