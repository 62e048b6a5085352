"""What the tagger knows of a language. docs/morphology.md explains tags and conditions."""

from typing import Annotated, Literal

from msgspec import Meta, field

from ding2tei.settings.language import Section
from ding2tei.settings.morphology import RuleRow


class Derivation(Section, frozen=True):
    """A reading for a word that ends in `ending`. With `of`, the word without it must have such a reading.

    `stem` replaces the ending. The lemma is that stem, the `base` reading's lemma, or the `word` itself.
    `like` is an adjective whose forms with the same ending lend their features.
    Unless it holds `always`, it is tried only for a word that has no other reading.
    """

    tags: str
    ending: str = ""
    stem: str = ""
    of: str = ""
    lemma: Literal["stem", "base", "word"] = "stem"
    like: str = ""
    always: bool = False


class Preference(Section, frozen=True):
    """Adds to the score of a reading if all its conditions hold. `since`, `until` and `without` look at the clause."""

    reading: str = field(name="is")
    add: float
    after: str = ""
    before: str = ""
    since: str = ""
    until: str = ""
    without: str = ""


class Agreement(Section, frozen=True):
    """Two neighbours have the same value for each of `features` that both have."""

    first: str
    second: str
    features: list[str]


class Particle(Section, frozen=True):
    """A word that belongs to an earlier verb, if the dictionary has the two as one."""

    reading: str = field(name="is")
    verb: str
    before: str = ""
    between: str = ""


class Tagging(Section, frozen=True):
    """One language's rules for `ding2tei tag`."""

    # Patterns: what keeps its full stop, and the end of a word that is a word of its own.
    abbreviations: str = ""
    clitics: str = ""
    # Tags, and the words that have them. `ca:can` is a form with its lemma.
    words: dict[str, str] = {}
    # A condition on a reading of the dictionary, and the tags that it gains; with none, it is dropped.
    classes: list[Annotated[list[str], Meta(min_length=2, max_length=2)]] = []
    derivations: list[Derivation] = []
    # The last resort: the first whose ending matches.
    guesses: list[Derivation] = []
    # For a word class, a rule from the dictionary's headword to the lemma that treebanks give.
    lemmas: dict[str, list[RuleRow]] = {}
    # For a word class, the tags of its tables that treebanks give no feature for.
    unmarked: dict[str, list[str]] = {}
    clause_ends: str = "PUNCT"
    preferences: list[Preference] = []
    agreement: list[Agreement] = []
    particles: list[Particle] = []
