"""The command line of ding2tei-haskell, which FreeDict's makefile calls."""

import argparse

from ding2tei.cli import convert

parse = convert.parse


def configure(parser: argparse.ArgumentParser) -> None:
    convert.add_common(parser)
    parser.add_argument("--skip-errors", dest="strict", action="store_false", help="salvage lines with errors")


def run(args: argparse.Namespace) -> int:
    if args.validate and args.outfile is None:
        args.strict = False  # There, `--validate` only reports.
    return convert.run(args)
