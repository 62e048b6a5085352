"""`ding2tei update`"""

import argparse

from ding2tei.cli import build
from ding2tei.graph import loader


def configure(parser: argparse.ArgumentParser) -> None:
    text = "a file, a URL or a name; default: the configured inputs, or else devel"
    parser.add_argument("new", nargs="?", metavar="SOURCE", help=text)
    build.configure(parser)


def run(args: argparse.Namespace) -> int:
    args.source = args.new or args.source
    return loader.run(build.project_of(args), ["update"])
