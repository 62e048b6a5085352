"""The full-form lexicon for Grammatical Framework: an abstract and a concrete module, which need no library.

A word class is a category, a lexeme a function, and its table is filled by an operation that takes its forms.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from ding2tei.database.lexicon import LEXEMES, cells, notice
from ding2tei.database.reader import Database, features
from ding2tei.morphology.features import KINDS, kind_of

_PLAIN = re.compile("[A-Za-z][A-Za-z0-9_]*").fullmatch
# `Int` is one of GF's own categories.
_CATEGORIES = {"": "Word", "int": "Interj"}
_NO_GENDER = "NoGender"


class _Lexeme(NamedTuple):
    function: str
    category: str
    gender: str
    stem: str
    paradigm: int


class _Shape(NamedTuple):
    """A table less its forms. Each cell has its features, and the number of the form that fills it."""

    category: str
    cells: tuple[tuple[str, int], ...]


def abstract_name(dictionary: str) -> str:
    """`DeuEngAbs`. A module has the name of its file."""
    return f"{dictionary.title().replace('-', '')}Abs"


def abstract(database: Database) -> Iterator[str]:
    yield f"{notice(database, '--')}\nabstract {abstract_name(database.name)} = {{\n\nflags coding = utf8 ;\n\n"
    yield from (f"cat {name} ;\n" for name in sorted({it.category for it in _lexemes(database)}))
    yield "\n"
    yield from (f"fun {it.function} : {it.category} ;\n" for it in _lexemes(database))
    yield "\n}\n"


def concrete(database: Database) -> Iterator[str]:
    operations: dict[_Shape, str] = {}

    @cache
    def inflection(category: str, paradigm: int) -> tuple[str, list[str]]:
        """The operation's name, and the endings of its arguments."""
        ends: dict[str, int] = {}
        own = [(features(*tags), ends.setdefault(end, len(ends) + 1)) for *tags, end in cells(database, paradigm)]
        return operations.setdefault(_Shape(category, tuple(own)), f"mk{category}{len(operations) + 1}"), list(ends)

    genders: dict[str, set[str]] = {}
    for it in _lexemes(database):
        inflection(it.category, it.paradigm)
        genders.setdefault(it.category, set()).add(it.gender)
    tags = {
        name: {text for it in operations if it.category == name for text, _ in it.cells} for name in sorted(genders)
    }
    gendered = {category for category, own in genders.items() if any(own)}

    yield notice(database, "--")
    yield f"\nconcrete {_name(database.name)} of {abstract_name(database.name)} = {{\n\nflags coding = utf8 ;\n\n"
    yield from _parameters(tags, {gender for category in gendered for gender in genders[category]})
    for category in tags:
        yield f"lincat {category} = {{s : {category}Form => Str{' ; g : Gender' * (category in gendered)}}} ;\n"
    yield from (_operation(name, shape) for shape, name in operations.items())
    yield "\n"
    for it in _lexemes(database):
        name, ends = inflection(it.category, it.paradigm)
        gender = f" ** {{g = {_value(it.gender)}}}" * (it.category in gendered)
        yield f"lin {it.function} = {name} {' '.join([_tokens(it.stem + end) for end in ends])}{gender} ;\n"
    yield "\n}\n"


def _lexemes(database: Database) -> Iterator[_Lexeme]:
    """`Haus_N`, and for homographs `Leiter_1_N` and `Leiter_2_N`. A word's own `_` is doubled, so no name repeats."""
    for word, same in groupby(database.rows(LEXEMES), itemgetter(0)):
        rows, seen = list(same), Counter[str]()
        total = Counter(pos for _, pos, *_ in rows)
        for _, pos, gender, stem, paradigm in rows:
            seen[pos] += 1
            category = _CATEGORIES.get(pos, pos.title())
            number = f"_{seen[pos]}" * (total[pos] > 1)
            yield _Lexeme(_name(f"{word.replace('_', '__')}{number}_{category}"), category, gender, stem, paradigm)


def _parameters(tags: dict[str, set[str]], genders: set[str]) -> Iterator[str]:
    """A type for each grammatical category that occurs, and one for the forms of each word class."""
    used = genders | {tag for texts in tags.values() for text in texts for tag in text.split()}
    for kind, known in KINDS.items():
        if values := [_value(tag) for tag in (*known, *[""] * (kind == "gender")) if tag in used]:
            yield f"param {kind.title()} = {' | '.join(values)} ;\n"
    for category, texts in tags.items():
        constructors = {
            " ".join([_constructor(category, text), *[kind_of(tag).title() for tag in text.split() if kind_of(tag)]])
            for text in texts
        }
        yield f"\nparam {category}Form =\n    " + "\n  | ".join(sorted(constructors)) + " ;\n"
    yield "\n"


def _constructor(category: str, text: str) -> str:
    """`pl dat` of a noun is made with `N_number_case`, and `pstp` of a verb is `V_pstp`."""
    return _name("_".join([category, *([kind_of(tag) or tag for tag in text.split()] or ["base"])]))


def _operation(name: str, shape: _Shape) -> str:
    """Rival forms make rival tables: GF would multiply out variants that stood in single cells."""
    rivals: dict[str, list[int]] = {}
    for text, number in shape.cells:
        values = [_value(tag) for tag in text.split() if kind_of(tag)]
        rivals.setdefault(" ".join([_constructor(shape.category, text), *values]), []).append(number)
    tables = []
    for place in range(max(map(len, rivals.values()))):
        rows = [f"  {cell} => f{own[min(place, len(own) - 1)]} ;\n" for cell, own in rivals.items()]
        tables.append(f"{{s = table {{\n{''.join(rows)}  _ => Predef.nonExist}}}}")
    body = tables[0] if len(tables) == 1 else f"variants {{{' ; '.join(tables)}}}"
    forms = ",".join(dict.fromkeys([f"f{number}" for _, number in shape.cells]))
    return f"\noper {name} : ({forms} : Str) -> {{s : {shape.category}Form => Str}} = \\{forms} -> {body} ;\n"


def _tokens(text: str) -> str:
    literal = '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
    return f"[{literal}]" if " " in text else literal


def _value(tag: str) -> str:
    return f"P{tag}" if tag.isdigit() else tag.title() or _NO_GENDER


def _name(text: str) -> str:
    return text if _PLAIN(text) else "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
