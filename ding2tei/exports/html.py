"""Articles as well-formed HTML that reads well with no stylesheet, for Slob and StarDict alike."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from ding2tei.enrichment.model import Label
from ding2tei.exports.layout import FOLDED, Layout, Pair
from ding2tei.settings.dialect import Usage
from ding2tei.tei.xml import attribute, escape

# Text whose first letter is of a script that runs from right to left: Hebrew, Arabic, Syriac, Thaana and their like.
_RIGHT_TO_LEFT = re.compile(
    "[\\W\\d]*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]"
)
# In the markup, since GoldenDict loads no stylesheet for StarDict.
_APART = 'style="margin-top:.6em"'
# The key that a reader will look up for a link, and its address. None if the reader cannot follow it.
Address = Callable[[str], tuple[str, str] | None]


def stylesheet(name: str) -> str:
    return Path(__file__).with_name(f"{name}.css").read_text("utf-8")


class HtmlLayout(Layout):
    WORD = ("<b>", "</b>")
    GRAMMAR = TITLE = GLOSS = ("<i>", "</i>")
    GIST = ('<b class="t">', "</b>")
    TRANSLATION = ('<span class="t">', "</span>")

    def __init__(self, markers: tuple[str, str], labels: Mapping[str, Usage], address: Address) -> None:
        super().__init__(markers)
        self._usages, self._address = labels, address

    def text(self, text: str) -> str:
        if "&" in text or "<" in text or ">" in text:
            return f'<bdi dir="rtl">{escape(text)}</bdi>' if _RIGHT_TO_LEFT.match(text) else escape(text)
        return text if text.isascii() or not _RIGHT_TO_LEFT.match(text) else f'<bdi dir="rtl">{text}</bdi>'

    def label(self, label: Label) -> str:
        """Spelt out, and not only in a tooltip: a phone has no pointer to hover with."""
        usage = self._usages.get(label.text)
        if usage and usage.meaning and usage.meaning != label.text:
            return f' <small class="u" title="{attribute(label.text)}">[{escape(usage.meaning)}]</small>'
        return f' <small class="u">[{self.text(label.text)}]</small>'

    def link(self, key: str) -> str:
        found = self._address(key)
        if not found or (found[0] != key and found[0] in self.linked):
            return self.text(key)
        self.linked.add(found[0])
        return f'<a href="{found[1]}">{self.text(key)}</a>'

    def heading(self, text: str, *, first: bool) -> str:
        return f'<div class="h">{text}</div>' if first else f'<div class="h" {_APART}>{text}</div>'

    def line(self, text: str) -> str:
        return f"<div>{text}</div>"

    def detail(self, text: str) -> str:
        return f"<div><small>{text}</small></div>"

    def example(self, phrase: str, translation: str) -> str:
        return f"<div><small><em>{phrase}</em>{translation and ' – '}{translation}</small></div>"

    def senses(self, senses: list[Pair], *, numbered: bool) -> str:
        items = "".join([f"<li>{text}{details}</li>" for text, details in senses])
        style = "margin:.4em 0;padding-left:2em" if numbered else "margin:0;padding:0;list-style:none"
        return f'<ol style="{style}">{items}</ol>'

    def ending(self, title: str, body: str, count: int, *, lines: bool = False) -> str:
        if count > FOLDED:
            body = body if lines else self.detail(body)
            return f"<details {_APART}><summary><small><i>{title} ({count})</i></small></summary>{body}</details>"
        beside, below = ("", body) if lines else (f" {body}", "")
        return f"<div {_APART}><small><i>{title}:</i>{beside}</small></div>{below}"
