"""What a word tells other families: that a spelling is one of its forms, or that it exists for their `~`.

A notice is a record, like a mention: the family that it is for, a NUL, a letter for its kind, and what it says.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache

import msgspec

from ding2tei.morphology.lexemes import gather
from ding2tei.morphology.model import Table
from ding2tei.morphology.paradigms import feature_text
from ding2tei.settings.dialect import Pos
from ding2tei.words.gather import Gathered, Gatherer
from ding2tei.words.model import Homograph, Pick, Pointer, Word
from ding2tei.words.rules import Rules
from ding2tei.words.senses import best_of

POINTER, EXISTS = b"\0p", b"\0r"
_GIST_LENGTH = 3
_encode = msgspec.msgpack.Encoder().encode
decode_pointer = msgspec.msgpack.Decoder(tuple[str, Pointer]).decode


class _Form(msgspec.Struct, gc=False):
    features: list[str]
    gists: list[tuple[Pick, ...]]
    shift: float


class Notifier:
    """For one direction."""

    def __init__(self, rules: Rules, gatherer: Gatherer) -> None:
        self._family, self._gist_text, self._generate = rules.speller().family, gatherer.gist_text, rules.inflections
        self._inflector, self._shifts = gatherer.inflector, gatherer.scales.adjustments
        closed = self._inflector.closed
        lemma_of = {form: lemma for lemma, tables in reversed(closed.items()) for it in tables for form in it.forms}
        self._contractions: dict[str, list[tuple[str, tuple[str, ...], int]]] = {}
        for form, words in self._inflector.contractions.items():
            for place, word in enumerate(words):
                lemma = word if word in closed else lemma_of.get(word, word)
                self._contractions.setdefault(lemma, []).append((form, words, place))

    def notices(self, gathered: Gathered) -> list[bytes]:
        found = [asker + EXISTS + word.encode() for asker, word in gathered.asked] if gathered.asked else []
        for word in gathered.words:
            if word.lemmas or word.spelling in self._inflector.closed or word.spelling in self._contractions:
                found += [self._family(it[0]) + POINTER + _encode(it) for it in self._pointers(word)]
        return found

    def _pointers(self, word: Word) -> list[tuple[str, Pointer]]:
        forms: dict[tuple[str, Pos], _Form] = {}
        closed = self._inflector.closed.get(word.spelling, ())
        for table in closed:
            self._from_table(word, table, self._shifts.closed_class, forms)
        for homograph in word.homographs:
            self._listed(homograph, forms)
        if len(word.lemmas) > 1:
            self._slips(word, forms)
        if self._generate:
            for table in gather(word.lemmas, self._inflector):
                if table.paradigm and table not in closed:
                    self._from_table(word, table, self._shifts.generated_form, forms)
        prons, found = {it.pos: it.pron for it in reversed(word.homographs)}, []
        for (text, pos), it in forms.items():
            if text != word.spelling:
                gist = best_of(it.gists, it.shift, _GIST_LENGTH)
                found.append((text, Pointer(word.spelling, pos, tuple(it.features), gist, pron=prons[pos])))
        for text, words, place in self._contractions.get(word.spelling, ()):
            homographs = _of_class(word, closed[0].pos if closed else "") or word.homographs
            gist = best_of([it.gist for it in homographs], self._shifts.closed_class, _GIST_LENGTH)
            found.append((text, Pointer(word.spelling, "", words, gist, "part", (), place)))
        return found

    def _listed(self, homograph: Homograph, forms: dict[tuple[str, Pos], _Form]) -> None:
        listed = [(form, homograph.gist) for form in homograph.forms]
        for sense in homograph.senses:
            for form in sense.term.forms:
                if form.kind == "infl":
                    listed.append((form, self._gist_of_form(homograph, (form.text,))))
        for form, gist in listed:
            known = forms.setdefault((form.text, homograph.pos), _Form([], [], self._shifts.listed_form))
            known.gists.append(gist)
            if known.shift == self._shifts.listed_form and (text := feature_text(form.features)):
                known.features += [text] * (text not in known.features)

    def _slips(self, word: Word, forms: dict[tuple[str, Pos], _Form]) -> None:
        """A listed form that is not believed is shown nowhere and inflects nothing, but it is still a key."""
        known = {text for text, _ in forms}
        for lemma in word.lemmas:
            for text, features in lemma.forms:
                if text not in known:
                    home = next((it for it in word.homographs if it.pos == lemma.pos), word.homographs[0])
                    forms[text, home.pos] = _Form([feature_text(features)], [home.gist], self._shifts.generated_form)

    def _from_table(self, word: Word, table: Table, shift: float, forms: dict[tuple[str, Pos], _Form]) -> None:
        homographs = _of_class(word, table.pos, table.gender)
        if not homographs:
            return
        cells: dict[str, list[tuple[str, str]]] = {}
        for column, row, text in table.cells:
            cells.setdefault(text, []).append((column, row))
        pos, gists = homographs[0].pos, [self._gist_of_form(it, cells) for it in homographs]
        for text, places in cells.items():
            if known := forms.get((text, pos)):
                known.gists += [gist for gist in gists if gist not in known.gists] * (known.shift == shift)
            elif text:
                forms[text, pos] = _Form(list(_summary(tuple(places))), gists.copy(), shift)

    def _gist_of_form(self, homograph: Homograph, texts: Iterable[str]) -> tuple[Pick, ...]:
        """`Banken` is the plural of only some senses of `Bank`."""
        senses = [it for it in homograph.senses if it.term.forms and any(x.text in texts for x in it.term.forms)]
        own = [self._gist_text(term) for it in senses for term in it.translations[:2]]
        return tuple([Pick(text, homograph.score) for text in own]) or homograph.gist


def _of_class(word: Word, pos: str, gender: str = "") -> Sequence[Homograph]:
    """The source calls a determiner an article, a pronoun or an adjective, so any of these will do for one."""
    fitting = [it for it in word.homographs if it.pos == pos and (not gender or gender in it.genders)]
    if fitting and pos in ("n", "v", "adj"):
        return fitting
    if pos in ("n", "v"):
        return [it for it in word.homographs if it.pos in ("", pos)]
    return [it for it in word.homographs if it.pos not in ("n", "v")]


@lru_cache(maxsize=4096)
def _summary(places: tuple[tuple[str, str], ...]) -> tuple[str, ...]:
    """What the cells of a form have in common, for each column: `past ind`, not its three persons.

    A form of many columns, such as a declined adjective, keeps only what all of them share.
    """
    rows: dict[str, list[str]] = {}
    for column, row in places:
        rows.setdefault(column, []).append(row)
    found = [" ".join([*column.split(), *_common(own)]) for column, own in rows.items()]
    return tuple(found) if len(found) < 3 else (" ".join(_common(found)),)


def _common(texts: list[str]) -> list[str]:
    return [word for word in texts[0].split() if all(word in it.split() for it in texts)]
