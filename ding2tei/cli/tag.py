"""`ding2tei tag`"""

import argparse
import codecs
import gc
import io
import re
import sys
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from ding2tei.cli.databases import add_databases, databases_of
from ding2tei.database.reader import Database
from ding2tei.errors import Ding2TeiError
from ding2tei.settings.load import load_settings
from ding2tei.tagger.conllu import read_conllu
from ding2tei.tagger.tagger import Tagger

_BLOCK = 1 << 16
_WORDS_TRIED = 200


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", default="-", help="in UTF-8; default: standard input")
    parser.add_argument(
        "--input", choices=("text", "conllu"), default="text", help="with conllu, the file's own tokens are kept"
    )
    add_databases(parser, default="the one that knows most of the first words")


def run(args: argparse.Namespace) -> int:
    # Reading a new word makes many small objects that stay, and none that form a cycle.
    gc.set_threshold(100_000)
    databases, piped = databases_of(args), args.file == "-"
    settings, name = load_settings(Path(args.config) if args.config else None), "<stdin>" if piped else args.file
    with open(0 if piped else args.file, "rb", closefd=not piped) as stream:
        blocks = _blocks(stream, name)
        first = next(blocks, [])
        tagger, lines = Tagger(_likeliest(databases, first), settings), chain(first, chain.from_iterable(blocks))
        for sentence in read_conllu(lines, name) if args.input == "conllu" else tagger.splitter.sentences(lines):
            tagger.tag(sentence)
            sys.stdout.buffer.write(str(sentence).encode())
    return 0


def _blocks(stream: io.BufferedReader, name: str) -> Iterator[list[str]]:
    """The lines that have arrived. What they gave is written out before more are waited for."""
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder("utf-8-sig")(), translate=True)
    rest, number = "", 1
    while True:
        sys.stdout.buffer.flush()
        data = stream.read1(_BLOCK)
        try:
            *lines, rest = (rest + decoder.decode(data, final=not data)).split("\n")
        except UnicodeDecodeError as error:
            number += error.object.count(b"\n", 0, error.start)
            raise Ding2TeiError(f"{name}:{number}: this is not UTF-8; convert it, such as with iconv") from None
        number += len(lines)
        if not data:
            yield [rest]
            return
        if len(rest) > _BLOCK:
            # A very long line goes in pieces, which end between two words and so within a sentence.
            cut = max((it.end() for it in re.finditer(r"\w (?=\w)", rest)), default=len(rest))
            lines, rest = [*lines, rest[:cut]], rest[cut:]
        if lines:
            yield lines


def _likeliest(databases: list[Database], lines: list[str]) -> Database:
    if len(databases) == 1:
        return databases[0]
    words = re.findall(r"[^\W\d_]+", " ".join(it for it in lines if not it.startswith("#"))[:_BLOCK])[:_WORDS_TRIED]
    return max(databases, key=lambda it: sum(bool(it.headwords(word)) for word in words))
