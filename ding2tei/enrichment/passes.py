"""Every pass, in the order in which they run. Each takes a line and returns a new one."""

from collections.abc import Callable, Iterator

from ding2tei.enrichment import (
    alternatives,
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

PASSES: dict[PassName, Callable[[RichLine, Lexicon], RichLine]] = {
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
    "optional-parts": optional.expand_optional_parts,
    "particles": glosses.add_particles,
    "elisions": optional.restore_elisions,
    "bare-words": collocations.add_bare_words,
    "predicates": function_words.add_predicates,
    "plurals": inflection.link_plurals,
    "principal-parts": principal_parts.link_principal_parts,
    "comparison": inflection.link_comparison,
    "examples": examples.find_examples,
}


class Enricher:
    def __init__(self, profile: Profile) -> None:
        self._lexicon = Lexicon(profile)
        self._reader = TermReader(self._lexicon)
        self._passes = {name: run for name, run in PASSES.items() if name not in profile.passes_off}

    def enrich(self, line: Line) -> RichLine:
        rich, lexicon = self._reader.read(line), self._lexicon
        for run in self._passes.values():
            rich = run(rich, lexicon)
        return rich

    def steps(self, line: Line) -> Iterator[tuple[str, RichLine]]:
        """The line as written, then after each pass."""
        rich = self._reader.read(line)
        yield "as written", rich
        for name, run in self._passes.items():
            rich = run(rich, self._lexicon)
            yield name, rich
