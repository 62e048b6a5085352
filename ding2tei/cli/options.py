"""Options that several commands share, and opening the source that they name."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ding2tei.graph.project import Project
from ding2tei.graph.without_icu import buildable
from ding2tei.pipeline import Source
from ding2tei.source.locate import locate


def add_settings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--config", metavar="FILE", help="default: ding2tei.yaml, if this folder has one")
    parser.add_argument("--dialect", metavar="NAME", help="default: what the source's header shows")


def add_project(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--source", metavar="FILE", help="a file, a URL, or a name such as devel, 1.9 or sample")
    parser.add_argument("--out", metavar="DIR", help="default: build")
    add_settings(parser)


def open_project(args: argparse.Namespace, source: str | None = None) -> Project:
    names = ("config", "source", "dialect", "out", "formats", "jobs")
    options = {name: getattr(args, name, None) for name in names}
    project = Project.open(**options | ({"source": source} if source else {}))
    # Only a command that builds has this option. Where it names Slob, a lack of ICU is an error.
    return buildable(project) if getattr(args, "formats", "") is None else project


@contextmanager
def open_source(args: argparse.Namespace, given: str | None, *, fix: bool = True) -> Iterator[Source]:
    """`given` is a file, a URL, a name, `-` for standard input, or None for what a build would use."""
    import shutil
    import tempfile

    job = open_project(args, given).jobs[0]
    with tempfile.TemporaryDirectory() as scratch:
        if given == "-" or (given and Path(given).exists() and not Path(given).is_file()):
            # A pipe can be read only once, and finding the encoding takes a pass of its own.
            path, name, dialect = (
                Path(scratch, "input"),
                given if given != "-" else "<stdin>",
                job.given.dialect,
            )
            with (
                path.open("wb") as copy,
                open(given if given != "-" else 0, "rb", closefd=given != "-") as pipe,
            ):
                shutil.copyfileobj(pipe, copy)
        else:
            wanted = locate(job.given, job.settings, job.cache / "downloads")
            path, name, dialect = Path(wanted.path), wanted.url, wanted.dialect
            if wanted.kind == "url":
                from ding2tei.source.download import download

                path = download(wanted, Path(scratch), job.settings)
        source = Source.open(path, job.settings, name=name, dialect=dialect, fix=fix)
        for note in source.notes:
            print(f"{source.text.name}: warning: {note}", file=sys.stderr)
        yield source
