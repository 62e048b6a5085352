"""Where the lines of a word list different forms for one cell, find those that are slips of the source."""

from collections import Counter
from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from ding2tei.enrichment.model import Features
from ding2tei.morphology.model import Lemma
from ding2tei.morphology.paradigms import PARTICIPLE, Inflector


def trusted(lemmas: Iterable[Lemma], inflector: Inflector) -> list[Lemma]:
    """The lemmas of one spelling, one for each unit, in the same order and without their slips."""
    lemmas = list(lemmas)
    votes: dict[tuple[Lemma, Features, int], Counter[str]] = {}
    if len({form for it in lemmas for form in it.forms}) < 2:
        return lemmas
    for lemma in lemmas:
        for text, features in set(lemma.forms):
            # "die Schweizer" is no rival of "Schweizer", nor "stellt sich vor" of "stellt vor".
            votes.setdefault((_kind(lemma), features, text.count(" ")), Counter())[text] += 1
    slips = {
        (kind, (text, features))
        for (kind, features, _), counts in votes.items()
        if len(counts) > 1
        for text in _slips(kind, features, counts, inflector)
    }
    if not slips:
        return lemmas
    return [replace(it, forms=tuple(form for form in it.forms if (_kind(it), form) not in slips)) for it in lemmas]


def _kind(lemma: Lemma) -> Lemma:
    return Lemma(lemma.word, lemma.pos, tuple(sorted(lemma.genders)))


def _slips(kind: Lemma, features: Features, counts: Counter[str], inflector: Inflector) -> Iterator[str]:
    """Never all the forms: a slip has a rival that is better."""
    sound = list(counts)
    if features == PARTICIPLE or kind.pos == "n":
        # A principal part that no class explains is wrong however often it is repeated: "besitzt".
        sound = [it for it in counts if inflector.tables(replace(kind, forms=((it, features),)))] or sound
    regular = [cell[2] for it in inflector.tables(inflector.assumed(kind)) for cell in it.cells if kind.pos == "v"]
    for form in counts:
        if form not in sound:
            yield form
        elif counts[form] == 1 and form not in regular and not inflector.is_variant(kind, form):
            rivals = [it for it in sound if it != form and not inflector.is_slip(kind, it, form)]
            if any(counts[it] > 1 or inflector.is_slip(kind, form, it) for it in rivals):
                yield form
