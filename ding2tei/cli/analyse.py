"""`ding2tei analyse`"""

import argparse
import sys

from ding2tei.cli.databases import NOT_FOUND, add_databases, databases_of, typed
from ding2tei.database.analysis import Analysis, analyses, compound_analyses
from ding2tei.database.reader import Database
from ding2tei.database.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", metavar="WORD", nargs="+", help="a form; `-` reads one from each line of input")
    parser.epilog = "Each row has the form, lemma, features and dictionary, then a compound's parts, with tabs between."
    add_databases(parser)


def run(args: argparse.Namespace) -> int:
    databases, status = databases_of(args), 0
    given = (line for it in args.words for line in (filter(str.strip, _input()) if it == "-" else [it]))
    for word in map(typed, given):
        found = _analyses(databases, word)
        for name, it in found:
            print("\t".join(map(printable, [it.form, it.lemma, it.features, name, *filter(None, [it.parts])])))
        if not found:
            print(f"ding2tei: '{word}' is no known form, and no compound of known words", file=sys.stderr)
            status = NOT_FOUND
    return status


def _input() -> list[str]:
    return sys.stdin.buffer.read().decode(sys.stdin.encoding, "surrogateescape").splitlines()


def _analyses(databases: list[Database], word: str) -> list[tuple[str, Analysis]]:
    """As it is spelt; else with other capitals and accents; else as a compound."""
    return (
        [(database.name, it) for database in databases for it in analyses(database, word)]
        or [(database.name, it) for database in databases for it in analyses(database, word, loose=True)]
        or [(database.name, it) for database in databases for it in compound_analyses(database, word)]
    )
