"""What the commands that read databases share. They load neither the graph nor the bundled configuration."""

import argparse
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

from ding2tei.database.reader import Database, open_databases
from ding2tei.database.text import printable
from ding2tei.errors import Ding2TeiError

NOT_FOUND = 1


def add_databases(parser: argparse.ArgumentParser, default: str = "all that are built") -> None:
    parser.add_argument("-d", "--dictionary", metavar="NAME", help=f"such as deu-eng; default: {default}")
    parser.add_argument("--out", metavar="DIR", help="where `build --formats sqlite` wrote; default: build")
    parser.add_argument("--config", metavar="FILE", help="default: ding2tei.yaml, if this folder has one")


def databases_of(args: argparse.Namespace) -> list[Database]:
    return open_databases(Path(args.out) if args.out else _configured_out(args.config), args.dictionary)


def _configured_out(given: str | None) -> Path:
    path = Path(given or "ding2tei.yaml")
    if not (given or path.exists()):
        return Path("build")
    from ding2tei.settings import yamlfile

    document = yamlfile.read(path)
    out = document.data.get("out", "build") if isinstance(document.data, dict) else None
    if not isinstance(out, str):
        raise document.error(["out"], "expected a configuration whose 'out' is a folder's name")
    return path.parent / out


def typed(text: str) -> str:
    """What a user typed, as the source would have it."""
    try:
        text.encode()
    except UnicodeEncodeError:
        raise Ding2TeiError(f"{text!r} is not valid text in this terminal's encoding") from None
    if not (text := " ".join(unicodedata.normalize("NFC", text).split())):
        raise Ding2TeiError("an argument is empty")
    return text


def show(lines: Iterable[str], stream: TextIO | None = None) -> None:
    for line in lines:
        print(printable(line), file=stream)
