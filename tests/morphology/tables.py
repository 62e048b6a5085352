"""A Ding line's inflection tables, in a shape that a test can spell out."""

from functools import cache

from support import enrich, settings

from ding2tei.morphology.model import Lemma
from ding2tei.morphology.paradigms import Inflector


@cache
def inflector(code):
    return Inflector(code, settings().languages[code], settings().morphology[code])


def tables(text, code="de"):
    """For the first term of one side of a line."""
    facing = " | ".join(["x"] * len(text.split(" | ")))
    line = enrich(f"{text} :: {facing}" if code == "de" else f"{facing} :: {text}")
    return inflector(code).tables(Lemma.of(line.sides[code == "en"][0][0]))


def columns(table):
    """Each column as text: commas between its rows, and slashes between the forms of a cell."""
    found = {}
    for column, row, form in table.cells:
        found.setdefault(column, {}).setdefault(row, []).append(form)
    return {name: ", ".join("/".join(forms) for forms in rows.values()) for name, rows in found.items()}
