"""`ding2tei query`"""

import argparse
import csv
import io
import json
import sys
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from ding2tei.cli.databases import add_databases, databases_of, show, typed
from ding2tei.database.conditions import EXAMPLE, FIELDS, parse_query
from ding2tei.database.query import COLUMNS, run_query
from ding2tei.database.text import aligned
from ding2tei.errors import Ding2TeiError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("conditions", metavar="FIELD=VALUE", nargs="+", help="all must hold; != negates; a,b is either")
    parser.add_argument("--format", choices=("table", "json", "csv"), default="table")
    parser.add_argument("--limit", type=int, metavar="N", help="print at most N senses")
    add_databases(parser)
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.epilog = (
        f"fields: {', '.join(FIELDS)}\nA pattern may have *, ? and [abc].\n\n"
        f"examples:\n  ding2tei query {EXAMPLE}\n  ding2tei query pos=v 'takes=auf etw.' --format csv"
    )


def run(args: argparse.Namespace) -> int:
    conditions = parse_query(list(map(typed, args.conditions)))
    if args.limit is not None and not 0 <= args.limit <= sys.maxsize:
        raise Ding2TeiError(f"--limit must be a count of rows, not {args.limit}")
    rows = islice(run_query(databases_of(args), conditions), args.limit)
    if args.format == "json":
        sys.stdout.writelines(_json(rows))
    elif args.format == "csv":
        show([_csv_line(COLUMNS)])
        show(_csv_line(_cells(row)) for row in rows)
    else:
        show(_table(rows))
    return 0


def _cells(row: dict[str, Any]) -> list[str]:
    return ["; ".join(value) if isinstance(value, list) else str(value) for value in row.values()]


def _csv_line(values: Iterable[str]) -> str:
    """An apostrophe keeps a spreadsheet from running a cell that begins like a formula."""
    stream = io.StringIO()
    csv.writer(stream).writerow(f"'{it}" if it.lstrip().startswith(tuple("=+-@＝＋－＠")) else it for it in values)
    return stream.getvalue().removesuffix("\r\n")


def _json(rows: Iterable[dict[str, Any]]) -> Iterator[str]:
    yield "["
    for at, row in enumerate(rows):
        yield f"{',' * bool(at)}\n{json.dumps(row, ensure_ascii=False)}"
    yield "\n]\n"


def _table(rows: Iterable[dict[str, Any]]) -> Iterator[str]:
    """Without the empty columns, and with the longest last."""
    found = [_cells(row) for row in rows]
    shown = [at for at in range(len(COLUMNS)) if any(row[at] for row in found)]
    shown.sort(key=lambda at: COLUMNS[at] == "translations")
    if found:
        yield from aligned([[row[at] for at in shown] for row in (COLUMNS, *found)])
    yield f"{len(found):,} sense{'s' * (len(found) != 1)}"
