"""From a lemma to its tables: find its parts, choose its class, and fill in the cells."""

import re
from collections.abc import Iterable

from msgspec.structs import replace

from ding2tei.enrichment.model import Features
from ding2tei.errors import Ding2TeiError
from ding2tei.morphology.model import Cell, Lemma, Parts, Table
from ding2tei.morphology.nominals import adjective_parts, noun_parts
from ding2tei.morphology.rules import Conditions, Recipe, Rule
from ding2tei.morphology.verbs import PrincipalParts
from ding2tei.settings.language import Language
from ding2tei.settings.morphology import Column, Morphology

# Abbreviations, symbols and parts of words do not inflect by rule.
_WORD = re.compile(r"[\w-]*[^\W\d_]")
_ASSUMED = {"pl": Features(number="pl"), "comp": Features(degree="comp"), "sup": Features(degree="sup")}
PARTICIPLE = Features(tns="pstp")


class _Column:
    def __init__(self, column: Column, morphology: Morphology, rules: dict[str, Rule], where: str) -> None:
        where = f"{where}, column '{column.name}'"
        self.name, self.when, self._particle = column.name, Conditions(column.when, where), column.particle
        if column.rows and column.rows not in morphology.rows:
            raise Ding2TeiError(f"{where}: there are no rows '{column.rows}'")
        rows = morphology.rows[column.rows] if column.rows else [""]
        if len(rows) != len(column.cells):
            raise Ding2TeiError(f"{where}: {len(column.cells)} cells for {len(rows)} rows")
        self._stem = Recipe(column.stem, rules, where) if column.stem else None
        texts = list(dict.fromkeys(column.cells))
        self._recipes = [Recipe(text, rules, where, after_stem=bool(column.stem)) for text in texts]
        self._rows = [(row, texts.index(text)) for row, text in zip(rows, column.cells, strict=True)]

    def cells(self, parts: Parts) -> list[Cell]:
        stem = self._stem(parts) if self._stem else ()
        if self._stem and not stem:
            return []
        forms = [recipe(parts, stem) for recipe in self._recipes]
        if self._particle and (particle := parts.get("particle", ("",))[0]):
            places = [("", f" {parts['apart'][0]}") if way == "apart" else (particle, "") for way in self._particle]
            forms = [[before + form + after for before, after in places for form in cell] for cell in forms]
        return [(self.name, row, form) for row, recipe in self._rows for form in forms[recipe]]


class Inflector:
    """One language's paradigms, compiled."""

    def __init__(self, code: str, language: Language, morphology: Morphology) -> None:
        where = f"morphology.{code}"
        rules = {name: Rule(rows, f"{where}.rules.{name}") for name, rows in morphology.rules.items()}
        self._umlauts = {ord(umlaut): plain for umlaut, plain in language.umlauts.items() if len(umlaut) == 1}
        self._verb_parts = PrincipalParts(language.verbs, morphology.verbs, rules, where)
        self._paradigms: dict[str, list[tuple[str, Conditions, list[_Column]]]] = {}
        for index, it in enumerate(morphology.paradigms):
            place = f"{where}.paradigms.{index}"
            columns = [_Column(column, morphology, rules, place) for column in it.columns]
            self._paradigms.setdefault(it.pos, []).append((it.name, Conditions(it.when, place), columns))
        self._regular: dict[str, list[tuple[Conditions, dict[Features, Recipe]]]] = {}
        for index, regular in enumerate(morphology.regular):
            place = f"{where}.regular.{index}"
            recipes = {_ASSUMED[name]: Recipe(text, rules, place) for name, text in regular.forms.items()}
            self._regular.setdefault(regular.pos, []).append((Conditions(regular.when, place), recipes))
        self._variants, self._slips = (
            [Conditions(when, f"{where}.rivals") for when in rows]
            for rows in (morphology.rivals.variants, morphology.rivals.slips)
        )
        self.contractions = {form: tuple(words.split()) for form, words in morphology.contractions.items()}
        self.closed: dict[str, list[Table]] = {}
        for index, closed in enumerate(morphology.closed):
            columns = [_Column(column, morphology, rules, f"{where}.closed.{index}") for column in closed.columns]
            for word, stem in closed.words.items():
                if columns:
                    cells = _fill(columns, {"lemma": (word,), "stem": (stem or word,)})
                    tables = [Table(closed.pos, "", closed.name, cells)]
                else:
                    tables = self.tables(self.assumed(Lemma(word, closed.pos)))
                self.closed.setdefault(word, []).extend(tables)

    def assumed(self, lemma: Lemma) -> Lemma:
        """The lemma with the regular principal parts, for a word whose lines list none."""
        forms: list[tuple[str, Features]] = []
        if lemma.pos == "v":
            forms = [(text, PARTICIPLE) for text in self._verb_parts.assumed_participles(lemma.word)]
        elif not (lemma.plural or lemma.no_plural or " " in lemma.word):
            parts: Parts = {"lemma": (lemma.word,), "genders": (" ".join(lemma.genders),)}
            for when, recipes in self._regular.get(lemma.pos, ()):
                if when.hold(parts):
                    forms = [(text, features) for features, recipe in recipes.items() for text in recipe(parts)]
                    break
        return replace(lemma, forms=(*lemma.forms, *forms)) if forms else lemma

    def is_variant(self, lemma: Lemma, form: str) -> bool:
        """Whether the language allows this form beside another one for the same cell."""
        if lemma.pos == "v" and self._verb_parts.is_listed(lemma.word, form):
            return True
        parts: Parts = {"pos": (lemma.pos,), "lemma": (lemma.word,), "form": (form,)}
        return any(when.hold(parts) for when in self._variants)

    def is_slip(self, lemma: Lemma, form: str, rival: str) -> bool:
        """Whether the form, seen beside its rival, is of a kind that writers get wrong."""
        parts: Parts = {"pos": (lemma.pos,), "lemma": (lemma.word,), "form": (form,), "rival": (rival,)}
        return any(when.hold(parts) for when in self._slips)

    def tables(self, lemma: Lemma) -> list[Table]:
        """One for each reading that the evidence decides: a noun may have two genders, a verb two participles."""
        if lemma.pos not in self._paradigms:
            return []
        tables = []
        for parts in self._parts(lemma):
            for name, when, columns in self._paradigms[lemma.pos]:
                if when.hold(parts):
                    cells = _fill(columns, parts)
                    if lemma.pos == "v":
                        cells = _with_attested(cells, lemma)
                    if len(cells) > 1:
                        tables.append(Table(lemma.pos, parts.get("gender", ("",))[0], name, cells))
                    break
        return tables

    def _parts(self, lemma: Lemma) -> Iterable[Parts]:
        if not _WORD.fullmatch(lemma.word.replace(" ", "") if lemma.pos == "v" else lemma.word):
            return ()
        if lemma.pos == "v":
            return self._verb_parts(lemma) if lemma.forms else ()
        if lemma.word[-1].isupper():
            return ()
        return noun_parts(lemma, self._umlauts) if lemma.pos == "n" else adjective_parts(lemma)


def _fill(columns: list[_Column], parts: Parts) -> list[Cell]:
    cells: list[Cell] = []
    done = set()
    for column in columns:
        if column.name not in done and column.when.hold(parts):
            done.add(column.name)
            cells += column.cells(parts)
    return cells


def _with_attested(cells: list[Cell], lemma: Lemma) -> list[Cell]:
    """A form attested for one person is no principal part, but it takes its cell unless a rule agrees."""
    wanted: dict[tuple[str, str], list[str]] = {}
    known = {form for _, _, form in cells}
    for text, it in lemma.forms:
        if it.per and it.number and (it.per, it.number) != ("3", "sg") and text not in known:
            for column in (f"{it.tns} {it.mood}",) if it.mood else (it.tns, f"{it.tns} ind"):
                wanted.setdefault((column, f"{it.per} {it.number}"), []).append(text)
    if not wanted:
        return cells
    changed = ((column, row, new) for column, row, form in cells for new in wanted.get((column, row), [form]))
    return list(dict.fromkeys(changed))


def feature_text(it: Features) -> str:
    return " ".join(filter(None, (it.degree, it.tns, it.mood, it.per, it.number)))
