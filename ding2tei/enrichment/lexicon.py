"""The configuration's word lists, compiled into the sets and patterns that passes ask."""

import re
from collections.abc import Callable, Iterable

from ding2tei.enrichment.model import RichLine, Term
from ding2tei.enrichment.wordforms import WordForms
from ding2tei.settings.language import Language
from ding2tei.settings.model import Profile

Change = Callable[[Term, "Words"], Term]
NEVER = "(?!)"
_ABBREVIATED = re.compile(r"(?:^|[ /.])\w{1,2}\.$")


def any_of(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(re.escape, sorted(set(words), key=lambda w: (-len(w), w)))) or NEVER})"


class Words:
    """One language."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.forms = WordForms(language)
        self.marker = language.verbs.lead
        self.verb_openers = (self.marker, *(f"{word} {self.marker}" for word in language.negations))
        self.head_first = language.verbs.position == "first"
        self.infinitive = re.compile(language.verbs.infinitive or NEVER)
        self.clause = re.compile(language.verbs.clause or NEVER)
        self.prepositions = frozenset(language.prepositions)
        self.particles = frozenset(language.verbs.particles)
        self.adverbial_particles = frozenset(language.verbs.adverbial_particles)
        self.determiners = frozenset(language.determiners)
        self.genitives = frozenset(language.genitives)
        self.noun_signs = frozenset(language.articles + language.indefinite_articles + language.possessives)
        self.links = self.prepositions | self.genitives
        self.coordinators = frozenset(language.coordinators)
        self.clause_openers = frozenset(language.conjunctions + language.relatives)
        ending = any_of(language.adjectives.endings)
        self.slash_endings = re.compile(f"([^\\W\\d]{{4,}})/({ending}(?:/{ending})+)")
        self.articles = tuple(f"{word} " for word in language.articles + language.indefinite_articles)
        self.copulas = tuple(f"{word} " if self.head_first else f" {word}" for word in language.verbs.copulas)
        subject, helper = any_of(language.verbs.subjects), any_of(language.auxiliaries)
        self.subjects = tuple(language.verbs.subjects)
        self.conjugated = re.compile(
            f"({subject}(?:/{subject})*)(?: ({helper}(?:/{helper})+))? (?!{re.escape(self.marker) or NEVER})([^/]+)"
        )
        self.reflexive_verb = re.compile(f"(?:\\([^()]*\\) )*{any_of(language.verbs.reflexive_pronouns)} ")
        particle = any_of(language.verbs.adverbial_particles)
        self.optional_particles = re.compile(f"{particle}(?:/{any_of(self.particles)})*")
        tail = any_of(language.optional_tails)
        self.optional_tails = re.compile(f"{tail}(?:/{tail})*")
        self.species = re.compile(language.taxa.species or NEVER)
        self.latin_name = re.compile(language.taxa.latin or NEVER)
        self.word_remarks = tuple(language.word_remarks)
        self.list_ends = frozenset(language.list_ends)
        slots = language.placeholders
        self.placeholders = frozenset(slots.objects + slots.possessives + slots.reflexives)
        classes = {
            "particle": language.verbs.particles,
            "auxiliary": language.auxiliaries,
            "conjunction": [*language.coordinators, *language.conjunctions, *language.negations],
            "pronoun": [*language.pronouns, *slots.objects, *slots.reflexives],
            "determiner": [*language.determiners, *slots.possessives],
            "preposition": language.prepositions,
        }
        self.classes = {word.lower(): name for name, members in classes.items() for word in members}
        self._dotted = tuple(w for w in (*self.placeholders, *self.list_ends) if w.endswith("."))
        self._openers = frozenset(
            word.capitalize() for word in (*language.pronouns, *language.auxiliaries, *language.determiners)
        )
        self._compile_placeholders()

    def _compile_placeholders(self) -> None:
        slots = self.language.placeholders
        prep = any_of(self.prepositions)
        preps = f"{prep}(?: ?/ ?{prep})*"
        thing = any_of(slots.objects + slots.reflexives + slots.clauses)
        # Where nouns are capitalised, it is plain where one ends.
        noun = (
            f"{any_of(self.determiners)} (?:[a-zäöüß]+e[nmrs]? )?[A-ZÄÖÜ]\\w+"
            if self.language.nouns.capitalised
            else NEVER
        )
        # jdn./etw.   auf jdn./über etw.   sb. / about sth.   jdn./ein Tier
        self.chain = f"{thing}(?: ?/ ?(?:{preps} )?(?:{thing}|{noun}))*"
        self.preps = preps
        argument = f"(?:{preps} )?{self.chain}"
        self.complement = re.compile(f"(?:{argument}|{preps})(?:(?:[,;]? | ?/ ?)(?:{argument}|{preps}))*")
        self.first_argument = re.compile(f"(?:({preps}) )?({self.chain}) (?![/,])")
        self.last_argument = re.compile(f"(?<![/,]),? (?:({preps}) )?({self.chain})$")
        self.argument_ends = tuple(slots.objects + slots.reflexives + slots.clauses)
        self.possessive = re.compile(f"{any_of(slots.possessives)} (?!/)")
        self.inner_argument = re.compile(f"(?<![^ ]){self.chain}(?![^ ])")
        self.any_argument = re.compile(f"(?<![^ ]){argument}(?![^ ])")
        self.own_preposition = re.compile(f"(?<![^ ]){preps}(?: {thing}|$)")
        self.reflexive = re.compile(f"{any_of(slots.reflexives)}$")
        self.placeholder = re.compile(any_of(self.placeholders))

    def is_sentence(self, text: str) -> bool:
        if text[-1] in "!?":
            return True
        if text[-1] == "." and not text.endswith(self._dotted) and " " in text:
            return not _ABBREVIATED.search(text) or text[0].isupper()
        if not text[0].isupper():
            return False
        return text[-1] in ":…" or (" " in text and text.partition(" ")[0] in self._openers)


class Lexicon:
    """A dialect and its two languages, left then right."""

    def __init__(self, profile: Profile) -> None:
        self.dialect = profile.dialect
        self.words = Words(profile.languages[0]), Words(profile.languages[1])
        slots = self.words[0].placeholders | self.words[1].placeholders
        self.placeholder = re.compile(any_of(slots))
        self._shortest_slots = sorted(it for it in slots if not any(other in it for other in slots - {it}))
        markers = self.dialect.markers
        (tag, _), (opener, closer) = map(re.escape, markers.grammar), map(re.escape, markers.label)
        verb_tags = any_of(name for name, it in self.dialect.tags.items() if it.pos == "v" and it.subc)
        self.verb_tag = re.compile(f"{tag}{verb_tags}")
        self.labelled_word = re.compile(f"(\\w+)!?((?: {opener}[^{opener}{closer}]+{closer})+)")
        tails = any_of(word for it in self.words for word in it.language.optional_tails)
        self.wording = re.compile(f"\\((?:{tails}|\\w+!? {opener})")
        # Labels with a tag after them.
        self.before_tag = re.compile(f"(?:{opener}[^{opener}{closer}]*{closer} ?){{1,6}}{tag}")

    def has_placeholder(self, text: str) -> bool:
        """Four times as quick as `placeholder.search`."""
        for slot in self._shortest_slots:  # noqa: SIM110
            if slot in text:
                return True
        return False

    def map_groups(self, line: RichLine, change: Callable[[list[Term], Words], list[Term]]) -> RichLine:
        """Apply `change` to every group of several units."""
        left, right = line.sides
        first, second = self.words
        left = [change(group, first) if len(group) > 1 else group for group in left]
        right = [change(group, second) if len(group) > 1 else group for group in right]
        return RichLine(line.text, (left, right), line.diagnostics)

    def map_terms(self, line: RichLine, change: Change, sign: str = "") -> RichLine:
        """Apply `change` to every term whose text has `sign`."""
        for own, side in enumerate(line.sides):
            if found := [term for group in side for term in group if sign in term.text]:
                line = self.change_terms(line, own, found, change)
        return line

    def map_noted(self, line: RichLine, change: Change) -> RichLine:
        """Apply `change` to every term that has a gloss."""
        for own, side in enumerate(line.sides):
            if found := [term for group in side for term in group if term.notes]:
                line = self.change_terms(line, own, found, change)
        return line

    def change_terms(self, line: RichLine, own: int, found: list[Term], change: Change) -> RichLine:
        """Apply `change` to the terms `found` on one side. Few of them change, and only then is the side copied."""
        words = self.words[own]
        changed = {}
        for term in found:
            if (new := change(term, words)) is not term:
                changed[id(term)] = new
        if not changed:
            return line
        side = [[changed.get(id(term), term) for term in group] for group in line.sides[own]]
        return RichLine(line.text, (line.sides[0], side) if own else (side, line.sides[1]), line.diagnostics)
