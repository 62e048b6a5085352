"""`ding2tei lint`"""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from ding2tei.cli.options import add_settings, open_project, open_source
from ding2tei.errors import GateError
from ding2tei.graph import pool
from ding2tei.lint.formats import FORMATS
from ding2tei.lint.problems import lint
from ding2tei.survey import Spread


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help="a source, or -; default: what a build would use")
    parser.add_argument("--format", choices=FORMATS, default="text", help="github writes annotations; default: text")
    parser.add_argument("--strict", action="store_true", help="exit 1 for warnings too, not only for errors")
    add_settings(parser)


def run(args: argparse.Namespace) -> int:
    with open_source(args, args.file, fix=False) as source, workers(args) as spread:
        result = lint(source, spread)
    for line in FORMATS[args.format](result):
        print(line)
    return GateError.status if result.errors or (args.strict and result.warnings) else 0


@contextmanager
def workers(args: argparse.Namespace) -> Iterator[Spread]:
    """As many processes as a build would use, for a command that reads a whole source."""
    try:
        yield pool.spreader(open_project(args).workers)
    finally:
        pool.shut_down()
