"""`ding2tei build`"""

import argparse

from ding2tei.cli.options import add_project, open_project
from ding2tei.graph import loader


def configure(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--formats", metavar="LIST", help="with commas between; default: tei,dictd,slob")
    parser.add_argument("-j", "--jobs", metavar="N", help="worker processes; default: one for each core")
    parser.add_argument("--full-validation", action="store_true", help="check every entry, not one of each shape")


def run(args: argparse.Namespace) -> int:
    project = open_project(args)
    return loader.run(project.with_full_validation() if args.full_validation else project)
