"""A word, as every reader's format and the database show it. Each sequence is ranked, the likeliest first."""

from typing import Literal

from msgspec import Struct

from ding2tei.enrichment.model import Form, Record, Term
from ding2tei.morphology.model import Lemma
from ding2tei.settings.dialect import Gender, Pos

# How a key belongs to a term whose headword it is not.
Via = Literal["", "variant", "phrase", "abbrev", "search", "translit"]
GIST_LENGTH = 5
# The score of what has no translation.
UNRANKED = -99.0


class Example(Record, frozen=True):
    term: Term
    translations: tuple[Term, ...]


class Sense(Record, frozen=True):
    """What one line says of a word, or several lines that agree.

    `term` has the grammar, labels, gloss, complements and references. The inflected forms that all senses share are
    the homograph's. `synonyms` and `related` are keys, as they are to be shown. With `via`, the word is only a key
    of `term`, whose own article has the rest. `units` are places in the family's citations.
    """

    term: Term
    translations: tuple[Term, ...]
    synonyms: tuple[str, ...] = ()
    related: tuple[str, ...] = ()
    examples: tuple[Example, ...] = ()
    via: Via = ""
    units: tuple[int, ...] = ()


class Pick(Record, frozen=True):
    """One of the likeliest translations. Scores can be compared across words."""

    text: str
    score: float = 0


class Homograph(Record, frozen=True):
    """A word class, with a noun's gender. `forms` are the inflected forms that the source gives."""

    senses: tuple[Sense, ...]
    gist: tuple[Pick, ...]
    pos: Pos = ""
    genders: tuple[Gender, ...] = ()
    forms: tuple[Form, ...] = ()
    pron: str = ""

    @property
    def score(self) -> float:
        return self.gist[0].score if self.gist else UNRANKED


class Pointer(Record, frozen=True):
    """Another word that a spelling stands for, with that word's gist.

    A "form" has its `features`, such as "past ind sg". A "part" is the word at `place` in a contraction, whose
    `features` are all its words. A "capital" is the same word in small letters, or with `features` the lemma of
    that. `senses` are the form's own, where the source lists and translates it: `Häuser :: houses`.
    `pron` is the lemma's.
    """

    lemma: str
    pos: Pos = ""
    features: tuple[str, ...] = ()
    gist: tuple[Pick, ...] = ()
    kind: Literal["form", "part", "capital"] = "form"
    senses: tuple[Sense, ...] = ()
    place: int = 0
    pron: str = ""

    @property
    def score(self) -> float:
        return self.gist[0].score if self.gist else UNRANKED


class Phrase(Record, frozen=True):
    text: str
    translations: str


class Word(Record, frozen=True):
    """All that the lines with this very spelling say. `Essen` and `essen` are two.

    `lemmas` is the evidence for `morphology.lexemes.gather`, and empty if no line gives a class or a form. Only a
    word with no sense has `phrases`: those that it occurs in, shortest first.
    """

    spelling: str
    homographs: tuple[Homograph, ...] = ()
    form_of: tuple[Pointer, ...] = ()
    lemmas: tuple[Lemma, ...] = ()
    phrases: tuple[Phrase, ...] = ()


class Article(Struct, gc=False):
    """What a reader gets for a spelling: its word, joined by what other words say of it.

    `title` is the spelling, unless that is a hidden search word. `aliases` are further keys. With `form_first`,
    the first of `form_of` outranks the homographs. `see` has the words that are spelt or typed alike, and
    `references` those targets of the senses' `~` that exist.
    """

    spelling: str
    title: str
    aliases: list[str]
    gist: list[str]
    score: float
    homographs: tuple[Homograph, ...]
    form_of: tuple[Pointer, ...]
    form_first: bool
    phrases: tuple[Phrase, ...]
    see: list[str]
    references: frozenset[str]


class Citation(Record, frozen=True):
    """Where a sense comes from: its line's key, and the number of its entry in that line's TEI."""

    line: str
    entry: int

    @property
    def id(self) -> str:
        """That entry's `xml:id`."""
        return f"e{self.line}.{self.entry}"


class Family(Struct, gc=False):
    """The spellings that differ only in capitals, accents, signs or blanks, under the key that they share."""

    key: bytes
    words: list[Word]
    articles: list[Article]
    citations: list[Citation]
