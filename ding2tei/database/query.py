"""Run conditions. The SQL is put together from the fixed pieces here; what the user wrote is only ever bound."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from ding2tei.database.conditions import LABELS, Condition, fault, hint
from ding2tei.database.reader import Database

COLUMNS = ("dictionary", "word", "pos", "gender", "number", "subcat", "labels", "takes", "translations", "line")
_TESTS = {
    "word": "word GLOB ?",
    "pos": "pos = ?",
    "gender": "instr(gender, ?)",
    "number": "number = ?",
    "case": '"case" = ?',
    "subcat": "instr(subcat, json_quote(?))",
    "inflected": "iif(inflected, 'yes', 'no') = ?",
    "translation": "EXISTS (SELECT 1 FROM json_each(translations) WHERE json_extract(value, '$.text') GLOB ?)",
}
_SELECT = "SELECT word, pos, gender, number, subcat, labels, takes, translations, line FROM entry"


class _Piece(NamedTuple):
    sql: str
    values: Sequence[object]


def run_query(databases: Sequence[Database], conditions: Sequence[Condition]) -> Iterator[dict[str, Any]]:
    """Each sense for which all conditions hold. A fault is raised before the first row is asked for."""
    resolved = [_with_labels(databases, it) if it.field in LABELS else it for it in conditions]
    return (row for database in databases for row in _rows(database, resolved))


def _rows(database: Database, conditions: Sequence[Condition]) -> Iterator[dict[str, Any]]:
    matchers = [_matcher(it) for it in conditions]
    database.connection.create_function("holds", 2, lambda at, value: matchers[at](value), deterministic=True)
    tests = [_test(at, it) for at, it in enumerate(conditions)]
    pieces = [
        _Piece(f"{'NOT ' * it.negated}coalesce({test.sql}, 0)", test.values)
        for it, test in zip(conditions, tests, strict=True)
    ]
    if candidates := _candidates(conditions, tests):
        pieces.insert(0, _joined(" INTERSECT ", candidates, "word IN ({})"))
    where = _joined(" AND ", pieces)
    for word, pos, gender, number, *lists, line in database.rows(
        f"{_SELECT} WHERE {where.sql} ORDER BY word, homograph, sense", where.values
    ):
        subcat, labels, takes, translations = (json.loads(it or "[]") for it in lists)
        texts = [it["text"] for it in translations]
        values = database.name, word, pos or "", gender or "", number or "", subcat, labels, takes, texts, line
        yield dict(zip(COLUMNS, values, strict=True))


def _joined(between: str, pieces: Sequence[_Piece], frame: str = "({})") -> _Piece:
    return _Piece(frame.format(between.join(it.sql for it in pieces)), [value for it in pieces for value in it.values])


def _test(at: int, condition: Condition) -> _Piece:
    if condition.field in _TESTS:
        return _joined(" OR ", [_Piece(_TESTS[condition.field], [value]) for value in condition.values])
    return _Piece("holds(?, takes)" if condition.field == "takes" else "holds(?, labels)", [at])


def _candidates(conditions: Sequence[Condition], tests: Sequence[_Piece]) -> list[_Piece]:
    """A sense can inherit a feature only if a node of its headword states it, and that is quick to find."""
    indexed, scanned = [], []
    for it, test in zip(conditions, tests, strict=True):
        if it.negated or it.field == "inflected":
            continue
        if it.field == "word":
            indexed.append(_Piece(f"node INDEXED BY node_headword WHERE homograph = 0 AND {test.sql}", test.values))
        elif it.field == "takes":
            indexed.append(_Piece(f"node INDEXED BY node_takes WHERE takes IS NOT NULL AND {test.sql}", test.values))
        elif it.field == "label":
            indexed.append(_Piece(f"node INDEXED BY node_labels WHERE labels IS NOT NULL AND {test.sql}", test.values))
        elif it.field != "translation":
            scanned.append(_Piece(test.sql, test.values))
        elif all(value.isprintable() and not set(value) & set('"\\?[') for value in it.values):
            # Such a pattern reads the same within the JSON, which then need not be parsed.
            scanned.insert(0, _joined(" OR ", [_Piece("translations GLOB ?", [f"*{it}*"]) for it in it.values]))
    chosen = indexed or [_Piece(f"node WHERE {it.sql}", it.values) for it in scanned[:1]]
    return [_Piece(f"SELECT word FROM {it.sql}", it.values) for it in chosen]


def _matcher(condition: Condition) -> Callable[[str | None], bool]:
    """For a list as it is stored. The lists of half a million senses are a few thousand different ones."""

    @cache
    def holds(stored: str | None) -> bool:
        found = json.loads(stored or "[]")
        if condition.field != "takes":
            return not set(found).isdisjoint(condition.values)
        return any(fnmatchcase(it, value) for text in found for it in readings(text) for value in condition.values)

    return holds


def readings(text: str) -> set[str]:
    """`auf jdn./etw.` also stands for `auf jdn.` and `auf etw.`; `an/auf etw.` for `an etw.` and `auf etw.`."""
    found = {text}
    for argument in re.split(r", |(?<=\.) (?!/)", text):
        options = [option.split() for option in argument.split("/") if option.strip()]
        # Bare prepositions share the next object, and bare objects the preposition before them.
        first = next((at for at, words in enumerate(options) if len(words) > 1), None)
        if first is None:
            found.update(words[0] for words in options)
            continue
        before = [*options[:first], options[first][:-1]]
        for words in options[first:]:
            if len(words) > 1 and words is not options[first]:
                before = [words[:-1]]
            found.update(" ".join([*start, end]) for start, end in product(before, words[-1:]))
    return found


def _with_labels(databases: Sequence[Database], condition: Condition) -> Condition:
    """Put the labels themselves for what names them: `med.`, `med`, `medicine`, or a pattern."""
    types = LABELS[condition.field]
    declared = {
        text: meaning
        for database in databases
        for text, kind, meaning in database.rows("SELECT text, type, meaning FROM label")
        if types is None or kind in types
    }
    labels: list[str] = []
    for value in condition.values:
        found = _named(value, declared)
        if types is None and (not found or set(value) & set("*?[")):
            found += _named(value, {text: "" for database in databases for text in _labels_in_use(database)})
        if not found:
            raise fault(f"there is no {condition.field} '{value}'{hint(value, [*declared, *declared.values()])}")
        labels += found
    return Condition("label", tuple(labels), condition.negated)


def _named(value: str, labels: dict[str, str]) -> list[str]:
    if value in labels:
        return [value]
    return [
        text
        for text, meaning in labels.items()
        if any(fnmatchcase(name.lower(), value.lower()) for name in (text, text.rstrip("."), meaning))
    ]


def _labels_in_use(database: Database) -> set[str]:
    rows = database.rows("SELECT DISTINCT labels FROM node INDEXED BY node_labels WHERE labels IS NOT NULL")
    return {label for (labels,) in rows for label in json.loads(labels)}
