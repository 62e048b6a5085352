"""`ding2tei inflect`"""

import argparse
import sys
from collections.abc import Iterator

from ding2tei.cli.databases import NOT_FOUND, add_databases, databases_of, show, typed
from ding2tei.database.lookup import Hit, attested, look_up, near_misses
from ding2tei.database.reader import Lexeme
from ding2tei.database.table_text import table_lines
from ding2tei.database.text import in_words


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("word", metavar="WORD", nargs="+", help="a lemma or any of its forms")
    add_databases(parser)


def run(args: argparse.Namespace) -> int:
    word, databases = typed(" ".join(args.word)), databases_of(args)
    hits = look_up(databases, word)
    found = [(hit, it) for hit in hits for it in hit.database.lexemes(hit.tree["word"]) if len(it.cells) > 1]
    found = [(hit, it) for hit, it in found if it.word == word and it.paradigm] or found
    for at, (hit, lexeme) in enumerate(found):
        show([*[""] * bool(at), *_table(hit, lexeme)])
    if found:
        return 0
    if hits:
        message = f"what the source attests for '{word}' does not decide a paradigm"
    else:
        near = near_misses(databases, word)
        message = f"'{word}' is not listed" + (f"; did you mean {', '.join(near)}?" if near else "")
    print(f"ding2tei: {message}", file=sys.stderr)
    return NOT_FOUND


def _table(hit: Hit, lexeme: Lexeme) -> Iterator[str]:
    kind = lexeme.paradigm or f"{in_words(lexeme.pos) or 'word'} with no paradigm"
    gender = in_words(lexeme.gender)
    yield f"== {hit.database.name}: {lexeme.word} ({kind}{f', {gender}' if gender and gender not in kind else ''})"
    yield from table_lines(lexeme)
    if lexeme.paradigm:
        forms = {form for _, _, form in lexeme.cells}
        known = dict.fromkeys(form for form in (lexeme.word, *attested(hit.tree)) if form in forms)
        yield from ("", f"  Attested: {', '.join(known)}. The rest is generated.")
