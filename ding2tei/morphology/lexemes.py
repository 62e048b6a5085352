"""A word's tables, from the evidence of all its lines."""

from collections import Counter
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from ding2tei.enrichment.model import Features
from ding2tei.morphology.model import Cell, Lemma, Table
from ding2tei.morphology.paradigms import PARTICIPLE, Inflector, feature_text
from ding2tei.morphology.slips import trusted

__all__ = ["gather", "trusted"]


def gather(lemmas: Iterable[Lemma], inflector: Inflector) -> list[Table]:
    """The tables of one spelling, given a lemma for each of its units, in any order.

    Closed classes come first, then the readings that most units have, then whatever is attested and in no table.
    """
    lemmas = list(lemmas)
    if not lemmas:
        return []
    pooled = _pooled(trusted(lemmas, inflector)) if len(lemmas) > 1 else trusted(lemmas, inflector)
    tables = list(inflector.closed.get(lemmas[0].word, ()))
    shown = [inflector.tables(it) for it in pooled]
    verb = any(it.pos == "v" for it in tables) or any(it.pos == "v" for own in shown for it in own)
    for lemma, own in zip(pooled, shown, strict=True):
        if lemma.pos == "v" and not verb:
            forms = tuple(form for form in lemma.forms if form[1] != PARTICIPLE)
            own = inflector.tables(inflector.assumed(replace(lemma, forms=forms)))
        elif lemma.pos != "v" and not lemma.forms and (assumed := inflector.assumed(lemma)) is not lemma:
            own = inflector.tables(assumed) or own
        tables += own
    if len(tables) > 1:
        tables = _distinct(tables)
    return tables + _rest(pooled, tables)


def _pooled(lemmas: Sequence[Lemma]) -> list[Lemma]:
    """One lemma for each reading, with the forms of all its units; the most frequent first."""
    readings: dict[tuple[str, tuple[str, ...], bool, tuple[str, ...]], list[Lemma]] = {}
    for it in lemmas:
        # "übersetzt" and "übergesetzt" are two verbs, each with its own finite forms.
        participles = sorted({text for text, features in it.forms if features == PARTICIPLE}) if it.forms else ()
        readings.setdefault((it.pos, tuple(sorted(it.genders)), it.plural, tuple(participles)), []).append(it)
    transitive = any(it.transitive for it in lemmas)
    pooled = []
    for (pos, genders, plural, _), units in sorted(readings.items(), key=lambda it: (-len(it[1]), it[0])):
        forms = _by_frequency(units)
        if not forms and pos == "n" and not plural:
            # "Gummi {m}" takes the plural of "Gummi {m,n}".
            alike = [it for it in lemmas if it.pos == "n" and not it.plural and set(it.genders) & set(genders)]
            forms = _by_frequency(alike)
        no_plural = all(it.no_plural for it in units)
        order = min(it.genders for it in units)
        pooled.append(Lemma(units[0].word, pos, order, plural, transitive and pos == "v", forms, no_plural))
    return pooled


def _by_frequency(lemmas: Sequence[Lemma]) -> tuple[tuple[str, Features], ...]:
    forms = [form for it in lemmas for form in it.forms]
    if len(forms) < 2:
        return tuple(forms)
    counts = Counter(forms)
    return tuple(sorted(counts, key=lambda it: (-counts[it], feature_text(it[1]), it[0])))


def _distinct(tables: list[Table]) -> list[Table]:
    """Drop a table that another contains: a past with no participle gives most of one."""
    kept: list[tuple[Table, set[Cell]]] = []
    for table in tables:
        cells = set(table.cells)
        alike = [at for at, (it, _) in enumerate(kept) if (it.pos, it.gender) == (table.pos, table.gender)]
        if any(cells <= kept[at][1] for at in alike):
            continue
        smaller = [at for at in alike if kept[at][1] < cells]
        kept.insert(smaller[0] if smaller else len(kept), (table, cells))
        for at in reversed(smaller):
            del kept[at + 1]
    return [table for table, _ in kept]


def _rest(lemmas: list[Lemma], tables: list[Table]) -> list[Table]:
    """A table with no paradigm for each reading that has none, or has forms that are in none."""
    rest: dict[tuple[str, str], list[Cell]] = {}
    for lemma in sorted(lemmas, key=lambda it: (not it.pos, not it.genders)) if len(lemmas) > 1 else lemmas:
        known = {cell[2] for it in tables if lemma.pos in ("", it.pos) for cell in it.cells} if lemma.forms else ()
        missing = [(feature_text(features), "", text) for text, features in lemma.forms if text not in known]
        for gender in lemma.genders or ("",):
            kinds = [*((it.pos, it.gender) for it in tables), *rest]
            if missing or not any(lemma.pos in ("", pos) and gender in ("", other) for pos, other in kinds):
                rest.setdefault((lemma.pos, gender), [("", "", lemma.word)]).extend(missing)
    return [Table(pos, gender, "", list(dict.fromkeys(cells))) for (pos, gender), cells in rest.items()]
