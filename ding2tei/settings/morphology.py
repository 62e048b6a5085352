"""One language's paradigms. docs/morphology.md explains rules and recipes."""

from typing import Annotated, Literal

from msgspec import Meta

from ding2tei.settings.dialect import Pos
from ding2tei.settings.language import Section

# A pattern for the end of a word, then each result. A row with no result decides nothing.
RuleRow = Annotated[list[str], Meta(min_length=1)]
# For each named part, a pattern for its end.
Conditions = dict[str, str]


class Column(Section, frozen=True):
    """A recipe for each row. Of the columns that share a name, the first whose conditions hold is taken."""

    name: str = ""
    rows: str = ""
    when: Conditions = {}
    stem: str = ""
    cells: list[str] = []
    particle: list[Literal["apart", "joined"]] = []


class Paradigm(Section, frozen=True):
    """An inflection class. A lemma belongs to the first whose conditions hold."""

    name: str = ""
    pos: Literal["n", "v", "adj", "num"] = "n"
    when: Conditions = {}
    columns: list[Column] = []


class ClosedClass(Section, frozen=True):
    """Words that are listed, not derived: each lemma with its stem. Verbs with no columns follow their paradigm."""

    name: str = ""
    pos: Pos = "pron"
    words: dict[str, str] = {}
    columns: list[Column] = []


class Regular(Section, frozen=True):
    """Recipes for the forms of a word that no line lists any for. The first whose conditions hold is taken."""

    pos: Literal["n", "adj"] = "n"
    when: Conditions = {}
    forms: dict[Literal["pl", "comp", "sup"], str] = {}


class Rivals(Section, frozen=True):
    """Where lines list different forms for one cell. The parts are `pos`, `lemma`, `form` and `rival`."""

    # Right, even if only one line has it.
    variants: list[Conditions] = []
    # Wrong if only one line has it, even if no more lines have its rival.
    slips: list[Conditions] = []


class VerbClasses(Section, frozen=True):
    """What a participle alone does not show."""

    # The irregular verbs that may be regular too; a regular participle of any other is a mistake.
    # With no list, all may.
    also_regular: list[str] = []
    # After a particle, the start of a verb that takes no participle prefix.
    inseparable: str = ""
    # The start of a verb that may or may not separate.
    undecided: str = ""
    # What is left of a verb after its particle must have this in it.
    syllables: str = ""
    # For a verb that no line lists forms for: further particles,
    particles: list[str] = []
    # what may stand before a listed irregular verb,
    prefixes: str = ""
    # and the shape of a verb that has no particle of its own left in it.
    simple: str = ""


class Compounds(Section, frozen=True):
    """How words are joined. `links` has, for each part of speech, what a word loses and gains before the next."""

    links: dict[str, list[tuple[str, str]]] = {}
    heads: list[str] = []
    shortest: Annotated[int, Meta(ge=1)] = 3
    short_words: list[str] = []


class Morphology(Section, frozen=True):
    """Endings and classes, under the language's code."""

    rows: dict[str, list[str]] = {}
    rules: dict[str, list[RuleRow]] = {}
    paradigms: list[Paradigm] = []
    regular: list[Regular] = []
    rivals: Rivals = Rivals()
    closed: list[ClosedClass] = []
    # A form, and the words that it stands for, with spaces between.
    contractions: dict[str, str] = {}
    verbs: VerbClasses = VerbClasses()
    compounds: Compounds = Compounds()
