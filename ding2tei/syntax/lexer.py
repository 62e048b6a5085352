"""Cut one side of a line into runs of words and marks.

A mark is a separator, a sign, or an annotation with its brackets, so that
separators inside brackets stay text. A bracket with no partner is a mark of its own.
"""

import re
from collections.abc import Callable
from typing import Literal

from ding2tei import limits
from ding2tei.settings.dialect import Markers
from ding2tei.syntax.ast import Kind

Mark = Kind | Literal["unit-end", "group-end", "opener", "closer", "stray", "open-slash", "abbrev-before", "see"]
_SLASHED: dict[str, Kind] = {"abbreviation": "abbrev", "transliteration": "translit", "pronunciation": "pron"}
_SHORT_MARK, _MARKS_KEPT = 16, 20_000
_SLASH = "/(?<![^ ]/)"
# Stands for a side's end, which closes its last group. No line has it.
END = "\n"
# Letters before the Greek ones are Latin, or phonetic signs.
_LATIN = "\x00-\u036f\u1d00-\u1eff\u2000-\u2bff"
NOT_LATIN = re.compile(f"[^{_LATIN}]")


def _nested(opener: str, closer: str, depth: int) -> str:
    plain = f"[^{opener}{closer}]++"
    inner = f"{plain}|{_nested(opener, closer, depth - 1)}" if depth > 1 else plain
    return f"{opener}(?:{inner})*+{closer}"


class _Marks(dict[str, tuple[Mark, str]]):
    """Each mark's kind and text. Most are the same few tags and labels, so the short ones are remembered."""

    def __init__(self, classify: Callable[[str], tuple[Mark, str]]) -> None:
        self._classify = classify

    def __missing__(self, mark: str) -> tuple[Mark, str]:
        known = self._classify(mark)
        if len(mark) <= _SHORT_MARK and len(self) < _MARKS_KEPT:
            self[mark] = known
        return known


class Lexer:
    def __init__(self, markers: Markers, side: int) -> None:
        self._markers = markers
        self._unit_signs = markers.unit_signs(side)
        self._slashed = _SLASHED[markers.of_side(side).slashes]
        self._pairs: dict[str, Kind] = {
            "(": "paren",
            markers.grammar[0]: "grammar",
            markers.label[0]: "label",
        }
        self._pairs |= {opener: "search" for opener, _ in markers.search}
        self._closers = ")" + markers.grammar[1] + markers.label[1]
        self._search_closers = [closer for _, closer in markers.search]
        # Words and marks in turn: the marks are at the odd places.
        self.split = re.compile(f"({'|'.join(self._patterns())})").split
        self.marks = _Marks(self._classify)

    def _patterns(self) -> list[str]:
        # Every branch starts with a literal, which lets the engine skip over plain words.
        m, escape = self._markers, re.escape
        ends = escape("".join(self._unit_signs) + m.groups + END)
        openers = escape("".join(self._pairs))
        brackets = escape("".join(m.grammar + m.label))
        # The comma in "1,000" separates nothing.
        marks = [escape(sign) + r"(?!(?<=\d.)\d)" * (sign == ",") for sign in self._unit_signs]
        marks += map(escape, filter(None, (m.groups, *m.swap)))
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
        if self._slashed == "abbrev":
            marks += self._abbreviations(ends, openers, brackets)
        else:
            marks += self._transcriptions(ends, openers)
        if sign := escape(m.reference):
            marks.append(
                f"{sign} ?(?=[^\\W\\d])(?<![^ ]{sign})"
                f"(?:(?! /[^ /][^/{escape(m.groups)}]*/)[^{ends}{openers}{sign}{escape(self._closers)}])+"
            )
        if m.see:
            marks.append(f"{escape(m.see)}(?<![^ )]{escape(m.see)}) *[^ ].*")
        if m.abbreviation_before:
            marks.append(escape(m.abbreviation_before))
        return marks + [escape(sign) for sign in "(" + m.grammar[0] + m.label[0] + self._closers]

    def _transcriptions(self, ends: str, openers: str) -> list[str]:
        tag = re.escape("".join(self._markers.grammar))
        last = f"(?= ?(?:$|[{ends}{openers}]))"
        return [
            f"{_SLASH}[^ /][^/{tag}]*+/(?![^ {ends}{openers})])",  # /ketâb/
            f"{_SLASH}[^ /](?:(?! /[^ ])[^{tag}]){{1,200}}?(?<! )/{last}",  # /tsaríkh/tsrikhá/
            f"{_SLASH} [^/{tag}]{{1,80}}(?<! )/{last}",  # / jiyū hensū/
            f"/(?<=[^{_LATIN}]/)[^/{tag}]{{1,80}}(?<=[{_LATIN}])(?<! )/{last}",  # 再建/さいけん, saiken/
            f"{_SLASH}[^ /{tag}]{{1,40}}/\\w{{1,3}}{last}",  # /dogma/e
        ]

    def _abbreviations(self, ends: str, openers: str, brackets: str) -> list[str]:
        m, escape, slash = self._markers, re.escape, _SLASH
        after = f"(?= ?(?:$|[{ends}{openers}]))"
        return [
            f"{slash}[^ ]{{1,16}}?/(?![^ {ends},])",  # /Abk./  /;-)/  /c/o/
            f"{slash}(?! )[^/{escape(m.groups)}{brackets}]{{1,60}}(?<! )/(?:{after}|(?= /)|(?<=[.A-Z]/)(?=[ ,]))",
            f"{slash}(?:[^ {ends}]{{1,16}}(?<!/); )+[^ {ends}]{{1,16}}/{after}",  # /P/I; PI/
            f"{slash} (?:[^ \\w]{{1,3}}|[^ ]{{1,8}}/[^ ]{{1,8}}) /{after}",  # / % /  / m/s /
            f"{slash} [^ /]{{1,16}} /(?= ?(?:$|[{ends}]))",
            f"{slash}{self._open_slash()}{after}",
            f"{slash}[^ /{ends}]{{1,16}}/\\w{{1,3}}{after}",  # /Gov./s
        ]

    def _open_slash(self) -> str:
        if self._markers.open_slash == "label":
            return r"[^\W\d]\w+"
        return r"(?:[A-ZÄÖÜ][\w&-]?[A-ZÄÖÜ][\w&-]{0,5}|(?:\w{1,4}\. ?){0,3}\w{1,4}\.)"

    def _classify(self, mark: str) -> tuple[Mark, str]:
        """A mark's kind, and its text without the brackets."""
        m = self._markers
        if mark[0] == "(" and len(mark) > 1:
            return "paren", mark[1:-1].strip()
        if mark in (m.groups, END):
            return "group-end", ""
        if mark in self._unit_signs:
            return "unit-end", ""
        if m.see and mark.startswith(m.see):
            return "see", mark[len(m.see) :].strip()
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
        if mark[0] == "/" and self._slashed != "abbrev":
            return self._slashed, mark[1:].removesuffix("/").strip()
        if mark[0] == "/":
            return ("abbrev", mark[1:-1].strip()) if mark[-1] == "/" else ("open-slash", mark[1:])
        return self._pairs[mark[0]], mark[1:-1].strip()
