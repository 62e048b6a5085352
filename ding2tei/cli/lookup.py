"""`ding2tei lookup`"""

import argparse
import json
import sys
from collections.abc import Iterator

from ding2tei.cli.databases import NOT_FOUND, add_databases, databases_of, show, typed
from ding2tei.database.analysis import compound_analyses
from ding2tei.database.concordance import concordance, concordance_lines
from ding2tei.database.lookup import Hit, look_up, near_misses
from ding2tei.database.reader import Database
from ding2tei.database.text import in_words
from ding2tei.database.tree_text import tree_lines

_FEATURES_SHOWN = 4


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("word", metavar="WORD", nargs="+", help="a headword or any of its forms")
    parser.add_argument("--concordance", action="store_true", help="show its forms in context, in all examples")
    parser.add_argument("--format", choices=("text", "json"), default="text")
    add_databases(parser)


def run(args: argparse.Namespace) -> int:
    word, databases = typed(" ".join(args.word)), databases_of(args)
    hits, as_json = look_up(databases, word), args.format == "json"
    if args.concordance:
        found = _concordance(databases, hits, word, as_json=as_json)
    else:
        found = bool(hits)
        if as_json:
            _print_json([{"dictionary": it.database.name, "features": it.features, "tree": it.tree} for it in hits])
        else:
            show(_trees(hits, word))
    if hits and not found:
        print(f"ding2tei: no example has '{word}'", file=sys.stderr)
    elif not found:
        show(_advice(databases, word), sys.stderr if as_json else sys.stdout)
    return 0 if found else NOT_FOUND


def _print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=1))


def _trees(hits: list[Hit], word: str) -> Iterator[str]:
    for at, hit in enumerate(hits):
        readings = [*map(in_words, hit.features[:_FEATURES_SHOWN]), *["…"] * (len(hit.features) > _FEATURES_SHOWN)]
        through = f": {word} → {hit.tree['word']}" if hit.tree["word"] != word else ""
        yield from [""] * bool(at)
        yield f"== {hit.database.name}{through}" + (f" ({'; '.join(filter(None, readings))})" if any(readings) else "")
        yield from tree_lines(hit.tree)


def _concordance(databases: list[Database], hits: list[Hit], word: str, *, as_json: bool) -> bool:
    """A word that is no headword may still be in an example."""
    found = {}
    for database in databases:
        headwords = [hit.tree["word"] for hit in hits if hit.database is database]
        forms = {form for it in headwords for lexeme in database.lexemes(it) for _, _, form in lexeme.cells}
        if headwords or not hits:
            found[database.name] = concordance(database, {word, *headwords, *forms})
    if as_json:
        _print_json([{"dictionary": name, **it._asdict()} for name, rows in found.items() for it in rows])
    else:
        show(line for name, rows in found.items() if rows for line in (f"== {name}", *concordance_lines(rows)))
    return any(found.values())


def _advice(databases: list[Database], word: str) -> Iterator[str]:
    yield f"'{word}' is not in {' or '.join(it.name for it in databases)}."
    if near := near_misses(databases, word):
        yield f"Did you mean: {', '.join(near)}"
    for parts in dict.fromkeys(it.parts for database in databases for it in compound_analyses(database, word)):
        yield f"As a compound: {parts}"
