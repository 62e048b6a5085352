"""The `ding2tei` command. Each sub-command is a module with `configure(parser)` and `run(args)`."""

import argparse
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from ding2tei.errors import Ding2TeiError, describe, suggest
from ding2tei.resources import VERSION

# Only the module that runs is imported, so that a lookup does not pay for a build's libraries.
COMMANDS = {
    "build": "run the task graph: TEI, DICT and Slob, from the cache where nothing changed",
    "convert": "turn one Ding file into one TEI file, with no cache",
    "explain": "show how a line is read, or why a word's senses stand in their order",
    "lint": "list every problem in a Ding file, with advice",
    "fixes": "check, suggest, rebase or export a fix set",
    "diff": "list the headwords added, removed and changed between two sources",
    "check": "build, then fail if a gate from the configuration is not met",
    "init": "write a starting point into a repository",
    "update": "follow upstream: fetch, rebase the fixes, build, gate, and describe what changed",
    "inflect": "print a word's inflection table",
    "analyse": "give a form's lemmas and features, or split a compound",
    "lookup": "print a word's tree from the database",
    "query": "filter the database by features and patterns",
    "tag": "give each word of a running text its lemma, class and gloss, as CoNLL-U",
}


def program() -> int:
    """`main` in a process of its own, which need not collect what the imports make, or tidy up at its end."""
    gc.set_threshold(200_000)
    try:
        return main()
    finally:
        gc.freeze()


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = _dispatch(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else Ding2TeiError.status
    except BrokenPipeError:  # the reader, such as `head`, has what it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (Ding2TeiError, OSError) as error:
        print(f"ding2tei: error: {describe(error) if isinstance(error, OSError) else error}", file=sys.stderr)
        return getattr(error, "status", Ding2TeiError.status)
    except KeyboardInterrupt:
        print("ding2tei: interrupted", file=sys.stderr)
        return 130
    return status


def _dispatch(argv: list[str]) -> int:
    first = argv[0] if argv else ""
    if first in COMMANDS:
        parser = argparse.ArgumentParser(prog=f"ding2tei {first}", description=COMMANDS[first])
        module, argv = importlib.import_module(f"ding2tei.cli.{first}"), argv[1:]
    else:
        parser = _top_parser()
        if not argv and sys.stdin.isatty():
            parser.print_help()
            return Ding2TeiError.status
        if first.isalpha() and not Path(first).exists():
            raise Ding2TeiError(f"'{first}' is neither a command nor a file{suggest(first, COMMANDS)}")
        module = importlib.import_module("ding2tei.cli.predecessor")
    module.configure(parser)
    parse = getattr(module, "parse", argparse.ArgumentParser.parse_args)
    status: int = module.run(parse(parser, argv))
    return status


def _top_parser() -> argparse.ArgumentParser:
    commands = "\n".join(f"  {name:9}{text}" for name, text in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="ding2tei",
        usage="ding2tei COMMAND [-h] ...\n       ding2tei [options] [INFILE [OUTFILE]]",
        description=f"commands:\n{commands}\n\nWith no command it is `convert`, strict unless --skip-errors.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"ding2tei {VERSION}")
    return parser
