"""`ding2tei diff`"""

import argparse

from ding2tei.cli.lint import workers
from ding2tei.cli.options import add_settings, open_source
from ding2tei.diff.formats import FORMATS
from ding2tei.diff.headwords import compare


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="a file, a URL, or a name such as 1.9")
    parser.add_argument("new", metavar="NEW", help="likewise")
    parser.add_argument("--format", choices=FORMATS, default="text", help="default: text")
    parser.add_argument("--no-fixes", action="store_true", help="leave out each release's fix set")
    add_settings(parser)


def run(args: argparse.Namespace) -> int:
    with (
        open_source(args, args.old, fix=not args.no_fixes) as old,
        open_source(args, args.new, fix=not args.no_fixes) as new,
        workers(args) as spread,
    ):
        diff = compare(old, new, spread)
    for line in FORMATS[args.format](diff):
        print(line)
    return 0
