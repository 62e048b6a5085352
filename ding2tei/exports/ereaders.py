"""What an e-reader gets: the keys that can be tapped in a book, and short articles with no links."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import TypeVar

from msgspec import Struct
from msgspec.structs import replace

from ding2tei.enrichment.model import Label
from ding2tei.exports.html import HtmlLayout
from ding2tei.exports.layout import Pair
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.words.model import Article, Homograph, Pointer

Block = TypeVar("Block", Homograph, Pointer)
# One word, which may be an abbreviation, or up to three with no full stop: `etw.` stands in no book.
_LETTERS = r"[\w\u0300-\u036f'’-]"
_TAPPABLE = re.compile(rf"(?=.{{1,80}}$)(?:(?:{_LETTERS}|\.)+|{_LETTERS}+(?: {_LETTERS}+){{1,2}})").fullmatch
_SENSES, _TRANSLATIONS, _PHRASES = 8, 5, 3


class Card(Struct, gc=False):
    """An article. The first key is its headword, and no other card has any of its keys."""

    keys: list[str]
    html: str


class _ShortLayout(HtmlLayout):
    """With few tags and no attributes, since each of half a million articles is stored by itself."""

    TRANSLATION = ("", "")
    GIST = ("<b>", "</b>")

    def label(self, label: Label) -> str:
        usage = self._usages.get(label.text)
        return f" <small>[{self.text((usage and usage.meaning) or label.text)}]</small>"

    def heading(self, text: str, *, first: bool) -> str:
        return self.line(text if first else f"<br/>{text}")

    def senses(self, senses: list[Pair], *, numbered: bool) -> str:
        items = ["".join(it) for it in senses]
        return f"<ol><li>{'</li><li>'.join(items)}</li></ol>" if numbered else self.line(items[0])

    def ending(self, title: str, body: str, count: int, *, lines: bool = False) -> str:
        """Only the phrases of a word that has no sense."""
        return body if lines else ""


def cards(families: Iterable[list[Article]], profile: Profile, direction: int) -> list[Card]:
    """A device follows no link, so a spelling that is nothing but a form of one word is a key of that word."""
    own, other = (profile.languages[side].verbs.lead for side in (direction, 1 - direction))
    layout = _ShortLayout((own, other), profile.dialect.labels, lambda _: None)
    found: list[Card] = []
    forms: dict[str, list[str]] = {}
    for family in families:
        twins = Counter([it.spelling.lower() for it in family]) if len(family) > 1 else None
        for it in family:
            # Devices ignore capitals, so with `tagen` beside it, `Tagen` must speak for itself.
            if (lemma := _only_lemma(it)) and not (twins and twins[it.spelling.lower()] > 1):
                forms.setdefault(lemma, []).extend(filter(_TAPPABLE, _as_printed(it)))
            elif keys := list(filter(_TAPPABLE, (it.spelling, *it.aliases))):
                found.append(Card(keys, layout.article(_short(it))))
    for card in found:
        card.keys += [form for key in card.keys for form in forms.pop(key, ())]
    return found


def credit(about: About) -> str:
    licences = [name for name, _ in about.licences]
    return ". ".join(filter(None, [f"{about.title} {about.edition}", about.copyright, *licences]))


def _only_lemma(it: Article) -> str:
    if it.homographs or any(x.senses or x.kind != "form" for x in it.form_of):
        return ""
    lemmas = {x.lemma for x in it.form_of}
    return lemmas.pop() if len(lemmas) == 1 and all(map(_TAPPABLE, lemmas)) else ""


def _as_printed(it: Article) -> list[str]:
    """A book may have `Strassen` or either apostrophe, but not `Haeusern`."""
    plain = it.spelling.casefold().replace("’", "'")
    return [it.spelling, *[key for key in it.aliases if key.casefold().replace("’", "'") == plain]]


def _short(it: Article) -> Article:
    homographs, pointers = tuple(map(_cut, it.homographs)), tuple(map(_cut, it.form_of))
    return replace(it, homographs=homographs, form_of=pointers, phrases=it.phrases[:_PHRASES], see=[])


def _cut(block: Block) -> Block:
    senses = [
        replace(it, translations=it.translations[:_TRANSLATIONS], synonyms=(), related=(), examples=())
        for it in block.senses[:_SENSES]
    ]
    return replace(block, senses=tuple(senses))
