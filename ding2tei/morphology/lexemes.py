"""A headword's tables, gathered from all its lines."""

from collections.abc import Iterable

from ding2tei.morphology.model import Cell, Lemma, Table
from ding2tei.morphology.paradigms import Inflector, feature_text


def gather(lemmas: Iterable[Lemma], inflector: Inflector) -> list[Table]:
    """Every table that says something new, and then whatever is attested and in none of them."""
    lemmas = list(dict.fromkeys(lemmas))
    # The exports take their keys from single lines, and each of those must analyse back.
    tables = [table for it in lemmas for table in inflector.tables(it)]
    if len(tables) > 1:
        tables = _distinct(tables)
    rest: dict[tuple[str, str], list[Cell]] = {}
    for lemma in sorted(lemmas, key=lambda it: (not it.pos, not it.genders)) if len(lemmas) > 1 else lemmas:
        known = {form for it in tables if lemma.pos in ("", it.pos) for form in it.forms}
        missing = [(feature_text(features), "", text) for text, features in lemma.forms if text not in known]
        for gender in lemma.genders or ("",):
            kinds = [*((it.pos, it.gender) for it in tables), *rest]
            if missing or not any(lemma.pos in ("", pos) and gender in ("", other) for pos, other in kinds):
                rest.setdefault((lemma.pos, gender), [("", "", lemma.word)]).extend(missing)
    return tables + [Table(pos, gender, "", list(dict.fromkeys(cells))) for (pos, gender), cells in rest.items()]


def _distinct(tables: list[Table]) -> list[Table]:
    """Drop a table that another contains: a line that lists no plural gives half of one."""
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
