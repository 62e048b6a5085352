"""Cut one side of a line into runs of words and marks.

A mark is a separator, a sign, or an annotation with its brackets, so that
separators inside brackets stay text. A bracket with no partner is a mark of its own.
"""

import re
from functools import lru_cache
from typing import Literal

from ding2tei import limits
from ding2tei.settings.dialect import Markers
from ding2tei.syntax.ast import Kind

Mark = Kind | Literal["unit-end", "group-end", "opener", "closer", "stray", "open-slash", "abbrev-before"]


def _nested(opener: str, closer: str, depth: int) -> str:
    plain = f"[^{opener}{closer}]++"
    inner = f"{plain}|{_nested(opener, closer, depth - 1)}" if depth > 1 else plain
    return f"{opener}(?:{inner})*+{closer}"


class Lexer:
    def __init__(self, markers: Markers) -> None:
        self._markers = markers
        self._pairs: dict[str, Kind] = {
            "(": "paren",
            markers.grammar[0]: "grammar",
            markers.label[0]: "label",
        }
        self._pairs |= {opener: "search" for opener, _ in markers.search}
        self._closers = ")" + markers.grammar[1] + markers.label[1]
        self._search_closers = [closer for _, closer in markers.search]
        self._pattern = re.compile(f"({'|'.join(self._marks())})")
        # Most marks are the same few tags and labels.
        self.classify = lru_cache(maxsize=4096)(self._classify)

    def split(self, side: str) -> list[str]:
        """Words and marks in turn: the marks are at the odd places."""
        return self._pattern.split(side)

    def _marks(self) -> list[str]:
        # Every branch starts with a literal, which lets the engine skip over plain words.
        m, escape = self._markers, re.escape
        ends = escape(m.units + m.groups)
        openers = escape("".join(self._pairs))
        brackets = escape("".join(m.grammar + m.label))
        slash = "/(?<![^ ]/)"
        after = f"(?= ?(?:$|[{ends}{openers}]))"
        marks = [escape(m.units), escape(m.groups), *map(escape, m.swap)]
        marks += [_nested(escape(a), escape(b), 1) for a, b in (m.grammar, m.label)]
        marks.append(_nested(r"\(", r"\)", limits.BRACKET_DEPTH))
        marks += [f"{sign}(?:(?<=[^ {ends}].)|(?<=[^{ends}] .))" for sign in map(escape, m.label_signs)]
        for opener, closer in m.search:  # "< 10 µm", "<5" and "x > y" are comparisons
            a, b = escape(opener), escape(closer)
            after_word = f"(?<=[^{ends}] .)"
            marks += [
                f"{a}(?![ ={b}]|[\\d.,]+ )(?:[^{a}{b}{escape(m.groups)}]++|{_nested(a, b, 3)})++{b}",
                f"{a}{after_word}(?=[^\\W\\d])",  # colour <color
                f"{b}(?<=[\\w.)].)(?![^ {ends}])",  # colour color>
                f"{a}{after_word}(?: (?=[{b}{ends}{brackets}])|$)",  # colour < >
                f"{b}{after_word}(?= ?(?:$|[{ends}{brackets}]))",
            ]
        marks += [
            f"{slash}[^ ]{{1,16}}?/(?![^ {ends},])",  # /Abk./  /;-)/  /c/o/
            f"{slash}(?! )[^/{escape(m.groups)}{brackets}]{{1,60}}(?<! )/(?:{after}|(?= /)|(?<=[.A-Z]/)(?=[ ,]))",
            f"{slash}(?:[^ {ends}]{{1,16}}(?<!/); )+[^ {ends}]{{1,16}}/{after}",  # /P/I; PI/
            f"{slash} (?:[^ \\w]{{1,3}}|[^ ]{{1,8}}/[^ ]{{1,8}}) /{after}",  # / % /  / m/s /
            f"{slash} [^ /]{{1,16}} /(?= ?(?:$|[{ends}]))",
            f"{slash}{self._open_slash()}{after}",
            f"{slash}[^ /{ends}]{{1,16}}/\\w{{1,3}}{after}",  # /Gov./s
            f"{escape(m.reference)} ?(?=[^\\W\\d])(?<![^ ]{escape(m.reference)})"
            f"(?:(?! /[^ /][^/{escape(m.groups)}]*/)[^{ends}{openers}{escape(m.reference + self._closers)}])+",
        ]
        if m.abbreviation_before:
            marks.append(escape(m.abbreviation_before))
        return marks + [escape(sign) for sign in "(" + m.grammar[0] + m.label[0] + self._closers]

    def _open_slash(self) -> str:
        if self._markers.open_slash == "label":
            return r"[^\W\d]\w+"
        return r"(?:[A-ZÄÖÜ][\w&-]?[A-ZÄÖÜ][\w&-]{0,5}|(?:\w{1,4}\. ?){0,3}\w{1,4}\.)"

    def _classify(self, mark: str) -> tuple[Mark, str]:
        """A mark's kind, and its text without the brackets."""
        m = self._markers
        if mark in (m.units, m.groups):
            return "unit-end" if mark == m.units else "group-end", ""
        if mark in m.swap:
            return "swap", ""
        if mark == m.abbreviation_before:
            return "abbrev-before", ""
        if mark in m.label_signs:
            return "label", mark
        if mark in self._search_closers or mark[1:] == " ":
            return "stray", mark[0]
        if len(mark) == 1:
            return "closer" if mark in self._closers else "opener", mark
        if mark[0] == m.reference:
            return "ref", mark[1:].strip()
        if mark[0] == "/":
            return ("abbrev", mark[1:-1].strip()) if mark[-1] == "/" else ("open-slash", mark[1:])
        return self._pairs[mark[0]], mark[1:-1].strip()
