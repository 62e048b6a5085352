"""`ding2tei build`"""

import argparse

from ding2tei.cli.options import add_project, open_project
from ding2tei.graph import loader
from ding2tei.graph.project import Project


def configure(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--formats", metavar="LIST", help="with commas between; default: tei,dictd,slob")
    parser.add_argument("-j", "--jobs", metavar="N", help="worker processes; default: one for each core")
    parser.add_argument("--full-validation", action="store_true", help="check every entry, not one of each shape")


def run(args: argparse.Namespace) -> int:
    return loader.run(project_of(args))


def project_of(args: argparse.Namespace) -> Project:
    project = open_project(args)
    return project.with_full_validation() if args.full_validation else project
