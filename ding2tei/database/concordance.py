"""A word, in any of its forms, in every example that has it."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ding2tei.database.reader import Database

# A search for the first letters of the forms is quicker, and rules out most examples.
_START = 4
_CONTEXT = 45
_SENTENCE_START = re.compile(r"(?:^|[.!?:/–])\W*$")


class Occurrence(NamedTuple):
    before: str
    form: str
    after: str
    translation: str
    line: int


def concordance(database: Database, forms: Iterable[str]) -> list[Occurrence]:
    """In the source's order. At the start of a sentence, a form also counts with a capital."""
    forms = set(forms)
    spellings = {spelling for form in forms for spelling in (form, form[0].upper() + form[1:])}
    longest_first = sorted(spellings, key=lambda it: (-len(it), it))
    pattern = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, longest_first))})(?!\w)")
    rough = re.compile("|".join({re.escape(it[:_START]) for it in spellings})).search
    places = database.rows(
        "SELECT text, word, homograph, sense, example FROM node INDEXED BY node_example WHERE example > 0"
    )
    sql = """SELECT line.number, translations FROM node JOIN line ON line.id = node.line
             WHERE (word, homograph, sense, example) = (?, ?, ?, ?)"""
    found: dict[tuple[int, str, int], Occurrence] = {}
    for place in places:
        if rough(text := place[0]):
            for match in pattern.finditer(text):
                if match[0] not in forms and not _SENTENCE_START.search(text, 0, match.start()):
                    continue
                line, translations = next(database.rows(sql, place[1:]))
                translation = "; ".join(it["text"] for it in json.loads(translations or "[]"))
                start, end = match.span()
                found[line, text, start] = Occurrence(text[:start], match[0], text[end:], translation, line)
    return [found[key] for key in sorted(found)]


def concordance_lines(occurrences: Sequence[Occurrence]) -> Iterator[str]:
    befores = [it.before if len(it.before) <= _CONTEXT else f"…{it.before[1 - _CONTEXT :]}" for it in occurrences]
    width = max(map(len, befores), default=0)
    for before, it in zip(befores, occurrences, strict=True):
        yield f"{it.line:>7}  {before:>{width}}{it.form}{it.after} – {it.translation}"
