"""An inflection table as text."""

from collections.abc import Iterator

from ding2tei.database.reader import Lexeme
from ding2tei.database.text import aligned, in_words

_WIDTH = 110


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
