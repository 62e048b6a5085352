"""Articles as plain text for a terminal. DICT clients turn `{word}` into a link."""

import re
from collections.abc import Callable

from ding2tei.enrichment.model import Label
from ding2tei.exports.layout import Layout, Pair
from ding2tei.words.model import Article

# The client indents by two more.
WIDTH = 76
# RFC 2229 allows a line of 1,024 characters, and `dict` drops parts of a longer one. No word or link is longer.
_LONGEST = 240
# Stands for a blank in a link while its line is wrapped. The source has no control characters.
_TIE = "\x01"
# GoldenDict looks up the last four as HTML escapes them.
_UNREACHABLE = re.compile('[{}&"<>]').search
_BRACES = str.maketrans("{}", "<>")


class PlainLayout(Layout):
    """`fold` is what the server does to a query."""

    WORD = GLOSS = TITLE = GIST = TRANSLATION = ("", "")
    GRAMMAR = ("<", ">")

    def __init__(self, markers: tuple[str, str], fold: Callable[[str], str]) -> None:
        super().__init__(markers)
        self._fold = fold
        self._article: Article
        self._own: list[str] = []

    def start(self, it: Article) -> None:
        super().start(it)
        self._article, self._own = it, []

    def text(self, text: str) -> str:
        return text.translate(_BRACES) if "{" in text or "}" in text else text

    def label(self, label: Label) -> str:
        return f" [{self.text(label.text)}]"

    def link(self, key: str) -> str:
        self._own = self._own or list(map(self._fold, (self._article.spelling, *self._article.aliases)))
        folded = self._fold(key)
        if folded in self._own or not folded.strip() or len(key) > _LONGEST or _UNREACHABLE(key):
            return self.text(key)
        return f"{{{key.replace(' ', _TIE)}}}"

    def heading(self, text: str, *, first: bool) -> str:
        return _wrapped(text, "" if first else "\n", "  ")

    def line(self, text: str) -> str:
        return _wrapped(text, "  ", "    ")

    def detail(self, text: str) -> str:
        return _wrapped(text, "       ", "         ")

    def example(self, phrase: str, translation: str) -> str:
        return self.detail(f"{phrase} – {translation}" if translation else phrase)

    def senses(self, senses: list[Pair], *, numbered: bool) -> str:
        if not numbered:
            return _wrapped(senses[0][0], "   • ", "     ") + senses[0][1]
        return "".join([_wrapped(text, f"{n:3}. ", "     ") + details for n, (text, details) in enumerate(senses, 1)])

    def ending(self, title: str, body: str, count: int, *, lines: bool = False) -> str:
        return f"  {title}:\n{body}" if lines else self.line(f"{title}: {body}")


def _wrapped(text: str, first: str, later: str) -> str:
    """`textwrap` would take most of an export's time."""
    if len(first) + len(text) <= WIDTH:
        return f"{first}{text}\n".replace(_TIE, " ")
    lines, at, room = first, 0, WIDTH - len(first)
    while len(text) - at > room:
        end = text.rfind(" ", at + 1, at + room + 1)
        if end < 0:
            end = text.find(" ", at + room, at + _LONGEST + 4)
        if end < 0 and len(text) - at <= _LONGEST + 4:
            break
        lines += f"{text[at:end]}\n{later}" if end > 0 else f"{text[at : at + _LONGEST]}\n{later}"
        at, room = end + 1 if end > 0 else at + _LONGEST, WIDTH - len(later)
    return f"{lines}{text[at:]}\n".replace(_TIE, " ")
