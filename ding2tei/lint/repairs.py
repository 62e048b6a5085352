"""What a faulty span was probably meant to be."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from ding2tei.settings.dialect import Dialect
from ding2tei.syntax.diagnostics import Problem

# Short labels lie one letter apart by design: geol., geom., geogr.
_LETTERS_FOR_A_SLIP = 6
_NEAR = 60


@dataclass(frozen=True)
class Repair:
    """`text` takes the place of a span of the line. A `guess` holds only if the fault is rare."""

    start: int
    end: int
    text: str
    why: str
    guess: bool = False


def nearest(word: str, known: Collection[str]) -> str:
    """The known label or tag that is most like `word`, if any is like it at all."""
    if same := _respelt(word, known):
        return same
    found = process.extractOne(word, list(known), scorer=fuzz.ratio, processor=str.casefold, score_cutoff=_NEAR)
    return found[0] if found else ""


def repair(problem: Problem, dialect: Dialect) -> Repair | None:
    """None unless there is just one thing that the author can have meant."""
    line, start = problem.text, problem.column - 1
    end = start + problem.length
    match problem.code:
        case "unknown-label" | "unknown-grammar":
            return _annotation(line, start, end, dialect)
        case "control-character":
            return _control(line, start)
        case "unclosed-abbreviation":
            return Repair(start, end, f"{line[start:end]}/", "The abbreviation has no closing slash.")
        case "unclosed-bracket" | "unopened-bracket":
            return _bracket(line, start, dialect)
        case "empty-unit":
            before = line[:start].rstrip()
            if before.endswith(dialect.markers.units):
                return Repair(len(before) - 1, len(before), "", "Nothing follows this separator.")
        case "extra-separator":
            if line[:start].endswith(f"{line[start:end]} "):
                return Repair(start - 1, end, "", "The separator is doubled.")
    return None


def _bare(word: str) -> str:
    return re.sub(r"[ .,]", "", word).casefold()


def _only(words: list[str]) -> str:
    return words[0] if len(words) == 1 else ""


def _respelt(word: str, known: Collection[str]) -> str:
    """The one known word that differs only in stops and blanks, or else in capitals too."""
    alike = [it for it in known if _bare(it) == _bare(word)]
    return _only(alike) or _only([it for it in alike if it.strip(".,") == word.strip(".,")])


def _vocabularies(dialect: Dialect) -> list[tuple[str, tuple[str, str], Collection[str]]]:
    return [("label", dialect.markers.label, dialect.labels), ("grammar tag", dialect.markers.grammar, dialect.tags)]


def _annotation(line: str, start: int, end: int, dialect: Dialect) -> Repair | None:
    """`[cook]`, `[postpostive]`, `{adj.}`, and `[interj]` or `{ugs.}` in each other's brackets."""
    word = line[start + 1 : end - 1].strip()
    own, other = sorted(_vocabularies(dialect), key=lambda it: it[1][0] != line[start])
    kind, (opener, closer), known = own
    if (line[start], line[end - 1]) != (opener, closer):
        return None
    # A single letter in square brackets is as likely a unit or a variable as a gender.
    if word in other[2] and len(word) > 1:
        return Repair(start, end, word.join(other[1]), f"A {other[0]} belongs in {' '.join(other[1])}.")
    if meant := _respelt(word, known):
        return Repair(start, end, opener + meant + closer, f"The {kind} is written '{meant}' everywhere else.")
    if sum(map(str.isalpha, word)) >= _LETTERS_FOR_A_SLIP and (
        meant := _only([it for it in known if OSA.distance(word, it, score_cutoff=1) == 1])
    ):
        return Repair(start, end, opener + meant + closer, f"A slip for the {kind} '{meant}'.", guess=True)
    return None


def _control(line: str, at: int) -> Repair | None:
    char, name = line[at], f"U+{ord(line[at]):04X}"
    if "\x80" <= char <= "\x9f" and (meant := char.encode("latin-1").decode("cp1252", "ignore")):
        # After Ã or â it is rather part of UTF-8 that was decoded twice.
        if re.search("[Â-ô][\x80-\xbf]?$", line[:at]) and not re.search("[äöüÄÖÜßé]$", line[:at]):
            return None
        return Repair(at, at + 1, meant, f"{name} is a Windows-1252 '{meant}' that was read as Latin-1.")
    # Between two letters it may stand for a blank, for a letter or for nothing.
    if line[at - 1 : at].isalnum() and line[at + 1 : at + 2].isalnum():
        return None
    return Repair(at, at + 1, "", f"{name} is a stray control character.")


def _bracket(line: str, at: int, dialect: Dialect) -> Repair | None:
    """A known tag or label with one bracket missing or of the wrong kind: `{m`, `[bot.}`, `pl}`."""
    markers = dialect.markers
    pairs = [("(", ")"), markers.grammar, markers.label]
    openers, closers = (re.escape("".join(signs)) for signs in zip(*pairs, strict=True))
    ends = re.escape(markers.units + markers.groups + markers.sides[0])
    for kind, (opener, closer), known in _vocabularies(dialect):
        word = f"({'|'.join(map(re.escape, sorted(known, key=len, reverse=True)))})"
        found = None
        if known and line[at] == opener:
            found = re.compile(f".{word}[{closers}]?(?= ?(?:$|[{ends}{openers}]))").match(line, at)
        elif known and line[at] == closer:
            found = re.compile(f"(?<= )[{openers}]?{word}.$").search(line, 0, at + 1)
        if found:
            return Repair(*found.span(), opener + found[1] + closer, f"A bracket of the {kind} is missing or wrong.")
    return None
