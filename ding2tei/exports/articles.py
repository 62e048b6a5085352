"""Walk one side of a line and make an article for each term, in a style's markup."""

from abc import ABC, abstractmethod

from ding2tei.enrichment.model import Form, Side, Term
from ding2tei.exports import wording
from ding2tei.exports.keys import Keys, keys_of


class Style(ABC):
    """The markup of one format. `markers` are the verb markers of the headword's and the other language."""

    def __init__(self, markers: tuple[str, str]) -> None:
        self.markers = markers

    @abstractmethod
    def head(self, term: Term) -> str: ...

    @abstractmethod
    def translations(self, terms: list[Term]) -> str: ...

    @abstractmethod
    def forms(self, title: str, forms: list[tuple[Form, str]]) -> str: ...

    @abstractmethod
    def examples(self, pairs: list[tuple[Term, list[Term]]]) -> str: ...

    @abstractmethod
    def links(self, title: str, words: list[str]) -> str: ...


def articles(side: Side, facing: Side, style: Style) -> dict[str, Keys]:
    """Each distinct article, with its keys. Translations come first; related words come last."""
    made: dict[str, Keys] = {}
    lemmas = None
    for index, group in enumerate(side):
        translations = style.translations(facing[index])
        for unit, term in enumerate(group):
            text = style.head(term) + translations
            if term.forms:
                for title, forms in wording.shown_forms(term).items():
                    text += style.forms(title, forms)
            of = None
            if term.inflected:
                lemmas = lemmas or wording.lemmas(side)
                of = lemmas.get(term.orth) or lemmas.get(term.orth.partition(" ")[2])
            if of:
                title = " or ".join(dict.fromkeys([name for name, _ in of])) if len(of) > 1 else of[0][0]
                text += style.links(f"{title.capitalize()} of", list(dict.fromkeys([word for _, word in of])))
            if term.examples:
                text += style.examples([(side[g][u], facing[g]) for g, u in term.examples])
            if len(group) > 1 and (same := [it.orth for it in group if it.orth != term.orth]):
                text += style.links("Synonyms", same)
            # An inflected form points to its lemma, whose article has the rest.
            if (term.refs or (len(side) > 1 and not of)) and (words := wording.related(term, side, index)):
                text += style.links("See also", words)
            keys = keys_of(term, index, unit, style.markers[0])
            made[text] = keys | made[text] if text in made else keys
    return made
