"""From a form to its lemmas."""

from typing import NamedTuple

from ding2tei.database.forms import FormIndex
from ding2tei.database.layout import search_key
from ding2tei.database.reader import Database, features
from ding2tei.morphology.compounds import Splitter


class Analysis(NamedTuple):
    """`parts` is set for a compound that the dictionary does not list."""

    form: str
    lemma: str
    features: str
    parts: str = ""


def analyses(database: Database, form: str, *, loose: bool = False) -> list[Analysis]:
    """The rows of the full-form lexicon for `form`; if `loose`, whatever its capitals and accents."""
    key = search_key(form)
    found = [
        Analysis(text, word, features(it.pos, it.gender, column, row))
        for word in database.headwords(form)
        for it in database.lexemes(word)
        for column, row, text in it.cells
        if text == form or (loose and search_key(text) == key)
    ]
    return list(dict.fromkeys(found))


def compound_analyses(database: Database, form: str) -> list[Analysis]:
    """A compound inflects as its last word does."""
    index = FormIndex(database)
    rules = index.compounds
    split = Splitter(rules, index.members).split(form) if rules["heads"] else None
    if split is None:
        return []
    start, small = form[: split.start], form[split.start].islower()
    return [
        Analysis(form, start + (it.lemma[0].lower() + it.lemma[1:] if small else it.lemma), it.features, parts)
        for it in analyses(database, split.head)
        if it.features.partition(" ")[0] in rules["heads"] and (parts := str(split._replace(head=it.lemma)))
    ]
