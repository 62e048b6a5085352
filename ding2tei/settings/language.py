"""What the configuration knows about one language."""

from typing import Literal

from msgspec import Struct

Tense = Literal["prsp", "pstp", "pres", "past", "subj"]
Endings = list[tuple[str, str]]


class Section(Struct, frozen=True, forbid_unknown_fields=True):
    """Every field has a default, so that any file may hold any part of the configuration."""


class Placeholders(Section, frozen=True):
    """Words that stand for an argument."""

    objects: list[str] = []
    possessives: list[str] = []
    reflexives: list[str] = []
    clauses: list[str] = []


class Subject(Section, frozen=True):
    """The person and number that a subject pronoun shows."""

    per: str = ""
    number: str = ""


class Verbs(Section, frozen=True):
    """How to recognise a verb and the forms that a line lists for it."""

    marker: str = ""
    position: Literal["first", "last"] = "first"
    infinitive: str = ""
    clause: str = ""
    particles: list[str] = []
    infinitive_infix: str = ""
    participle_prefix: str = ""
    bare_participle: str = ""
    stems: Endings = []
    endings: dict[Tense, list[str]] = {}
    personal: list[tuple[Tense, str, str]] = []
    irregular: dict[str, str] = {}
    subjects: dict[str, Subject] = {}
    copulas: list[str] = []
    reflexive_pronouns: list[str] = []
    adverbial_particles: list[str] = []
    never_verbs: list[str] = []
    light_verbs: list[str] = []

    @property
    def lead(self) -> str:
        """What stands before an infinitive: the marker and a blank, or nothing."""
        return self.marker and f"{self.marker} "


class Nouns(Section, frozen=True):
    """How a plural, and a noun in running text, differ from the lemma."""

    capitalised: bool = False
    plurals: Endings = []
    invariant: list[str] = []
    agreement: Endings = []
    endings: list[str] = []
    feminine_endings: list[str] = []
    feminine_articles: list[str] = []
    without_article: dict[str, tuple[str, str]] = {}


class Adjectives(Section, frozen=True):
    """How comparatives, superlatives and declined forms differ from the lemma, and which endings mark one."""

    comparative: Endings = []
    superlative: Endings = []
    comparative_words: list[str] = []
    superlative_words: list[str] = []
    endings: list[str] = []
    suffixes: list[str] = []


class Taxa(Section, frozen=True):
    """How a Latin name in a gloss is told from other words. `species` counts only beside one of `subjects`."""

    subjects: list[str] = []
    ranks: list[str] = []
    species: str = ""
    latin: str = ""


class Language(Section, frozen=True):
    """One language, under its two-letter code."""

    name: str = ""
    iso3: str = ""
    letters: str = ""
    months: list[str] = []
    umlauts: dict[str, str] = {}
    placeholders: Placeholders = Placeholders()
    prepositions: list[str] = []
    genitives: list[str] = []
    determiners: list[str] = []
    pronouns: list[str] = []
    coordinators: list[str] = []
    conjunctions: list[str] = []
    negations: list[str] = []
    sound_articles: list[str] = []
    auxiliaries: list[str] = []
    list_ends: list[str] = []
    slash_words: list[str] = []
    word_endings: list[str] = []
    verbs: Verbs = Verbs()
    nouns: Nouns = Nouns()
    adjectives: Adjectives = Adjectives()
    articles: list[str] = []
    indefinite_articles: list[str] = []
    possessives: list[str] = []
    vowels: str = ""
    adverb_endings: list[str] = []
    same_case: list[list[str]] = []
    gloss_capitals: list[str] = []
    taxa: Taxa = Taxa()
    before_articles: dict[str, list[str]] = {}
    class_endings: list[str] = []
    relatives: list[str] = []
    word_remarks: list[str] = []
    optional_tails: list[str] = []
