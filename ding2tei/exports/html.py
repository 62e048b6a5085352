"""Articles as well-formed HTML, styled by `article.css`."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from ding2tei.enrichment.model import Form, Label, Term
from ding2tei.exports.articles import Style
from ding2tei.exports.wording import RELATED_SHOWN, full_grammar, in_use, short_grammar
from ding2tei.settings.dialect import Usage
from ding2tei.tei.xml import attribute, escape

# What would make a key mean something else in a relative address, or end the attribute.
_UNSAFE = re.compile(r"""[%#?/\\:&<>"]""")


def stylesheet(*, night: bool = False) -> bytes:
    """Follows the system's light or dark setting; with `night`, dark always."""
    css = Path(__file__).with_name("article.css").read_text("utf-8")
    return (css.replace("(prefers-color-scheme: dark)", "all") if night else css).encode()


def relative_link(word: str) -> str:
    if _UNSAFE.search(word):
        address = _UNSAFE.sub(lambda match: f"%{ord(match[0]):02X}", word)
        return f'<a href="{address}">{escape(word)}</a>'
    return f'<a href="{word}">{word}</a>'


class HtmlStyle(Style):
    def __init__(
        self,
        markers: tuple[str, str],
        labels: Mapping[str, Usage],
        link: Callable[[str], str] = relative_link,
    ) -> None:
        super().__init__(markers)
        self._link = link
        # Spelt out, not in a tooltip: a phone has no pointer to hover with.
        self._meanings = {
            text: f' <span class="u" title="{attribute(text)}">{escape(usage.meaning or text)}</span>'
            for text, usage in labels.items()
        }

    def head(self, term: Term) -> str:
        word = f"<b>{escape(term.orth)}</b>"
        if term.collocs or term.grammar.pos == "v":
            before, _, after = in_use(term, self.markers[0]).rpartition(term.text)
            word = escape(before) + escape(term.text).replace(escape(term.orth), word, 1) + escape(after)
        about = f'<span class="p" title="generated">/{escape(term.pron)}/</span> ' if term.pron else ""
        if grammar := full_grammar(term.grammar):
            about += f"<i>{grammar}</i>"
        if term.labels:
            about += self._labels([it for it in term.labels if it.scope != "reading"])
        if term.notes:
            about += _notes(term)
        return f'<h1>{word}</h1><p class="g">{about}</p>' if about else f"<h1>{word}</h1>"

    def translations(self, terms: list[Term]) -> str:
        items = ""
        for term in terms:
            text = escape(in_use(term, self.markers[1]))
            if grammar := short_grammar(term.grammar):
                text += f" <i>{grammar}</i>"
            for form in term.forms:
                if form.kind == "abbrev":
                    text += f" <small>/{escape(form.text)}/</small>"
            if term.labels:
                text += self._labels([it for it in term.labels if it.scope == "unit"])
            if term.notes:
                text += _notes(term)
            if term.labels and (readings := [it for it in term.forms if it.kind == "variant" and it.labels]):
                text += f"<br/><small>{'; '.join([self._form(it, '') for it in readings])}</small>"
            items += f"<li>{text}</li>"
        return f"<ul>{items}</ul>" if items else ""

    def forms(self, title: str, forms: list[tuple[Form, str]]) -> str:
        return f"<p><em>{title}</em> {' · '.join([self._form(form, name) for form, name in forms])}</p>"

    def examples(self, pairs: list[tuple[Term, list[Term]]]) -> str:
        own, other = self.markers
        items = [
            f"<dt>{escape(in_use(term, own))}</dt><dd>{escape('; '.join([in_use(it, other) for it in facing]))}</dd>"
            for term, facing in pairs
        ]
        return f"<dl>{''.join(items)}</dl>"

    def links(self, title: str, words: list[str]) -> str:
        links = " · ".join(map(self._link, words))
        if len(words) > RELATED_SHOWN:
            return f"<details><summary>{title} ({len(words)})</summary><p>{links}</p></details>"
        return f"<p><em>{title}</em> {links}</p>"

    def _form(self, form: Form, name: str) -> str:
        text = f"{escape(form.text)} <i>{name}</i>" if name else escape(form.text)
        return text + self._labels(form.labels) if form.labels else text

    def _labels(self, labels: list[Label] | tuple[Label, ...]) -> str:
        known = self._meanings.get
        return "".join([known(it.text) or f' <span class="u">{escape(it.text)}</span>' for it in labels])


def _notes(term: Term) -> str:
    return "".join([f" <small>({escape(note)})</small>" for note in term.notes])
