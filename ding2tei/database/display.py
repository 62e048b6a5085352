"""Trees, inflection tables, concordances and query results as text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ding2tei.database.concordance import Occurrence
from ding2tei.database.reader import Lexeme, Node

_WORDS = {
    "n": "noun", "v": "verb", "adj": "adjective", "adv": "adverb", "prep": "preposition", "conj": "conjunction",
    "art": "article", "pron": "pronoun", "num": "numeral", "int": "interjection", "ptcl": "particle",
    "masc": "masculine", "fem": "feminine", "neut": "neuter", "sg": "singular", "pl": "plural",
    "nom": "nominative", "gen": "genitive", "dat": "dative", "acc": "accusative",
    "trans": "transitive", "intr": "intransitive", "refl": "reflexive", "pers": "personal",
    "inter": "interrogative", "rel": "relative", "inf": "infinitive", "pres": "present", "ind": "indicative",
    "subj": "subjunctive", "imp": "imperative", "prsp": "present participle", "pstp": "past participle",
    "pos": "positive", "comp": "comparative", "sup": "superlative", "pred": "predicative", "attr": "attributive",
    "1": "1st", "2": "2nd", "3": "3rd",
}  # fmt: skip
_FORM_NAMES = {"variant": "also", "abbrev": "short"}
_WIDTH = 110
_CONTEXT = 45
# A longer cell pushes the rest of its own row along, and widens no other.
_CELL = 40
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


def in_words(features: str) -> str:
    return " ".join(_WORDS.get(tag, tag) for tag in features.split())


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    widths = [max((len(it) for it in column if len(it) <= _CELL), default=0) for column in zip(*rows, strict=True)]
    return (indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def printable(line: str) -> str:
    """A source's text must not steer the terminal."""
    return _CONTROL.sub("\ufffd", line)


def tree_lines(tree: Node) -> Iterator[str]:
    """Each node shows what it states, so a feature appears once."""
    yield _joined(tree["word"], _stated(tree))
    for number, homograph in enumerate(tree["homographs"], 1):
        stated, indent = _stated(homograph), "  "
        if len(tree["homographs"]) > 1:
            yield f"  {_joined(f'({number})', stated)}"
            indent = "    "
        for at, sense in enumerate(homograph["senses"], 1):
            head = _joined(sense.get("text", ""), _stated(sense, takes=False))
            yield f"{indent}{at}. {f'{head} – ' if head else ''}{_translations(sense)}  (line {sense['line']})"
            for example in sense.get("examples", ()):
                head = _joined(example["text"], _remarks(example))
                yield f"{indent}     {head} – {_translations(example)}"


def _joined(*pieces: str) -> str:
    return " ".join(filter(None, pieces))


def _stated(node: Node, *, takes: bool = True) -> str:
    grammar = [
        in_words(node.get("pos", "")),
        " or ".join(map(in_words, node.get("gender", "").split())),
        "plural" * (node.get("number") == "pl"),
        *map(in_words, [node.get("case", ""), *node.get("subcat", ())]),
        "inflected form" * ("inflected" in node),
        f"takes {' + '.join(node['takes'])}" if takes and "takes" in node else "",
    ]
    forms = [
        _joined(_FORM_NAMES.get(kind, features.replace(" ", ".")), text)
        for kind, text, features in node.get("forms", ())
        if kind != "search"
    ]
    return _joined(
        f"/{node['pron']}/" if "pron" in node else "",
        f"<{', '.join(filter(None, grammar))}>" if any(grammar) else "",
        f"{{{'; '.join(forms)}}}" if forms else "",
        _remarks(node),
    )


def _remarks(node: Node) -> str:
    return _joined(*(f"[{it}]" for it in node.get("labels", ())), *(f"({it})" for it in node.get("notes", ())))


def _translations(node: Node) -> str:
    return "; ".join(
        _joined(it["text"], f"<{it['grammar']}>" if "grammar" in it else "", _remarks(it))
        for it in node.get("translations", ())
    )


def table_lines(lexeme: Lexeme) -> Iterator[str]:
    """Columns that have the same rows stand side by side, as many as fit."""
    columns: dict[str, dict[str, list[str]]] = {}
    for column, row, form in lexeme.cells:
        columns.setdefault(column, {}).setdefault(row, []).append(form)
    single = [[in_words(name), ", ".join(rows[""])] for name, rows in columns.items() if name and "" in rows]
    yield from aligned(single, "  ")
    grids: list[list[list[str]]] = []
    for name, rows in columns.items():
        if "" not in rows:
            names, cells = ["", *map(in_words, rows)], [in_words(name), *map(", ".join, rows.values())]
            if grids and grids[-1][0] == names and sum(max(map(len, it)) + 2 for it in [*grids[-1], cells]) <= _WIDTH:
                grids[-1].append(cells)
            else:
                grids.append([names, cells])
    for at, grid in enumerate(grids):
        if single or at:
            yield ""
        yield from aligned(list(zip(*grid, strict=True)), "  ")


def concordance_lines(occurrences: Sequence[Occurrence]) -> Iterator[str]:
    befores = [it.before if len(it.before) <= _CONTEXT else f"…{it.before[1 - _CONTEXT :]}" for it in occurrences]
    width = max(map(len, befores), default=0)
    for before, it in zip(befores, occurrences, strict=True):
        yield f"{it.line:>7}  {before:>{width}}{it.form}{it.after} – {it.translation}"


def cells(row: dict[str, Any]) -> list[str]:
    return ["; ".join(value) if isinstance(value, list) else str(value) for value in row.values()]


def csv_line(values: Iterable[str]) -> str:
    """An apostrophe keeps a spreadsheet from running a cell that begins like a formula."""
    stream = io.StringIO()
    csv.writer(stream).writerow(f"'{it}" if it.lstrip().startswith(tuple("=+-@＝＋－＠")) else it for it in values)
    return stream.getvalue().removesuffix("\r\n")
