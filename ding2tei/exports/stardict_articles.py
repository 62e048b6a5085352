"""StarDict's markup, and how the senses under one key become one article."""

import re
from collections.abc import Iterable, Mapping

from ding2tei.enrichment.model import Term
from ding2tei.exports.html import HtmlStyle
from ding2tei.settings.dialect import Usage
from ding2tei.tei.xml import attribute, escape

# A sense is stored as its headword, its gist (heading and translations) and the rest, with this between.
SEPARATOR = "\0"
# Of the other headwords that a key leads to, this many show their gist; the rest are links.
GISTS = 8
_HEADING = re.compile(r"<(/?)h1\b")
Sense = list[bytes]


def link(word: str) -> str:
    return f'<a href="bword://{attribute(word)}">{escape(word)}</a>'


class SenseStyle(HtmlStyle):
    def __init__(self, markers: tuple[str, str], labels: Mapping[str, Usage]) -> None:
        super().__init__(markers, labels, link)

    def head(self, term: Term) -> str:
        # An article has many headings, and GoldenDict shows them with no stylesheet.
        return term.orth + SEPARATOR + _HEADING.sub(r"<\1h4", super().head(term))

    def translations(self, terms: list[Term]) -> str:
        return super().translations(terms) + SEPARATOR


def merged(whole: Iterable[Sense], forms: Iterable[Sense], hidden: Iterable[Sense]) -> bytes:
    """The key's own senses, then those of which it is a form, then those for which it is a search word."""
    blocks = [gist + rest for _, gist, rest in whole]
    gists: dict[bytes, list[bytes]] = {}
    linked = []
    for senses, shown in ((forms, True), (hidden, not blocks)):
        for word, gist, _ in senses:
            if word in gists or (shown and len(gists) < GISTS):
                gists.setdefault(word, []).append(gist)
            else:
                linked.append(word)
    blocks += [gist for found in gists.values() for gist in found]
    if words := dict.fromkeys([*gists, *linked]):
        blocks.append(f"<p><em>See</em> {' · '.join([link(word.decode()) for word in words])}</p>".encode())
    return b"<hr/>".join(dict.fromkeys(blocks))
