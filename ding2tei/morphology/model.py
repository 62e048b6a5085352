"""What goes into a paradigm, and what comes out."""

from typing import NamedTuple

from ding2tei.enrichment.model import Features, Record, Term

# The named stems and facts that conditions test and recipes start from.
Parts = dict[str, tuple[str, ...]]
# The features of a column and of a row, each with spaces between, and a form.
Cell = tuple[str, str, str]


class Lemma(Record, frozen=True):
    """All that a line attests about a word's inflection."""

    word: str
    pos: str = ""
    genders: tuple[str, ...] = ()
    plural: bool = False
    transitive: bool = False
    forms: tuple[tuple[str, Features], ...] = ()
    no_plural: bool = False

    @classmethod
    def of(cls, term: Term) -> "Lemma":
        grammar = term.grammar
        forms = tuple([(it.text, it.features) for it in term.forms if it.kind == "infl"]) if term.forms else ()
        plural, subc = grammar.number == "pl", grammar.subc
        return cls(term.orth, grammar.pos, grammar.genders, plural, "trans" in subc, forms, "sg only" in subc)


class Table(NamedTuple):
    """A cell that has several forms stands once for each. With no `paradigm`, it only lists what is attested."""

    pos: str
    gender: str
    paradigm: str
    cells: list[Cell]

    @property
    def forms(self) -> list[str]:
        return [form for _, _, form in self.cells]
