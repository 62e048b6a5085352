"""`ding2tei convert`"""

import argparse
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from ding2tei.cli.options import add_settings, open_source
from ding2tei.errors import Ding2TeiError, GateError
from ding2tei.files import published
from ding2tei.pipeline import Source, abouts, schemas_for
from ding2tei.source.protect import refuse_word_list
from ding2tei.tei.entries import render
from ding2tei.tei.header import FOOTER, count_tags, render_header
from ding2tei.tei.validate import Validator

_BATCH = 500


def add_common(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("infile", nargs="?", default="-", metavar="INFILE", help="default: standard input")
    parser.add_argument("outfile", nargs="?", metavar="OUTFILE", help="default: standard output")
    parser.add_argument("-i", "--inverse", action="store_true", help="take the right side as headwords")
    parser.add_argument("--parse-only", action="store_true", help="report errors, and write no TEI")
    parser.add_argument(
        "--validate", action="store_true", help="check the TEI by RelaxNG; write it only if OUTFILE is given"
    )
    parser.add_argument("--no-fixes", action="store_true", help="leave out the release's fix set")
    add_settings(parser)


def configure(parser: argparse.ArgumentParser) -> None:
    add_common(parser)
    parser.add_argument("--strict", action="store_true", help="write nothing and exit 1 if a line has an error")


def parse(parser: argparse.ArgumentParser, argv: list[str]) -> argparse.Namespace:
    """Options may stand between the file names. argparse forgets a `--` in that mode, so it is resolved here."""
    end = argv.index("--") if "--" in argv else len(argv)
    names = [f"./{name}" if name.startswith("-") and name != "-" else name for name in argv[end + 1 :]]
    return parser.parse_intermixed_args([*argv[:end], *names])


def run(args: argparse.Namespace) -> int:
    # The header states counts, so the entries wait in a file until all are made.
    with open_source(args, args.infile, fix=not args.no_fixes) as source, tempfile.TemporaryFile() as body:
        if args.outfile not in (None, "-") and not args.parse_only:
            refuse_word_list(Path(args.outfile), [args.infile, source.text.path], source.settings)
        about = abouts(source.header, source.settings, source.dialect)[args.inverse]
        validator = Validator(schemas_for(source.settings, Path())) if args.validate else None
        counts: Counter[str] = Counter()
        for numbers, rows in _batches(source, args):
            for fault in validator.check(rows).faults if validator else ():
                raise GateError(f"{source.text.name}:{numbers[fault.row]}: invalid TEI: {fault.message}")
            body.write(entries := b"".join(rows))
            counts += count_tags(entries)
        if args.parse_only:
            return 0
        if not counts["entry"]:
            # A filter may pass on nothing, but an empty dictionary is invalid and replaces no file.
            lack = f"no line has a word for {about.name}"
            if args.outfile not in (None, "-") or args.strict or args.validate:
                raise Ding2TeiError(f"{source.text.name}: {lack}")
            print(f"{source.text.name}: warning: {lack}", file=sys.stderr)
        header = render_header(about, counts)
        if validator and (message := validator.check_header(header)):
            raise GateError(f"{source.text.name}:1: invalid TEI header: {message}")
        if args.outfile or not args.validate:
            body.seek(0)
            with _output(args.outfile) as output:
                output.write(header.encode())
                shutil.copyfileobj(body, output)
                output.write(FOOTER.encode())
    return 0


def _batches(source: Source, args: argparse.Namespace) -> Iterator[tuple[list[int], list[bytes]]]:
    """Line numbers and their entries. Problems are printed on the way."""
    codes, fixer, name = source.settings.dialects[source.dialect].languages, source.fixer(), source.text.name
    numbers: list[int] = []
    rows: list[bytes] = []
    salvaged = 0
    for number, line, problems in source.lines(fixer):
        for problem in problems:
            print(problem.render(name), file=sys.stderr)
        salvaged += any(problem.severity == "error" for problem in problems)
        if line and not args.parse_only:
            numbers.append(number)
            rows.append(render(line, codes)[args.inverse].encode())
        if len(rows) == _BATCH:
            yield numbers, rows
            numbers, rows = [], []
    yield numbers, rows
    if stale := sum(tally.stale for tally in fixer.tallies()):
        print(
            f"{name}: note: {stale} fixes for {source.fixes.release} do not match as expected",
            file=sys.stderr,
        )
    if salvaged and args.strict:
        raise GateError(f"{name}: {salvaged} {'line has' if salvaged == 1 else 'lines have'} errors")


@contextmanager
def _output(name: str | None) -> Iterator[IO[bytes]]:
    if name in (None, "-"):
        yield sys.stdout.buffer
    elif (path := Path(name)).exists() and not path.is_file():  # a device or a pipe must not be replaced
        with path.open("wb") as stream:
            yield stream
    else:
        with published(path.resolve()) as output:
            yield output.stream
