"""Kobo's dicthtml, through PyGlossary: a trie of the keys, and a page for each prefix of two letters.

The format is described in pgaskin/dictutil, under docs/dicthtml. PyGlossary changes the process's folder as it writes.
"""

import gzip
import zipfile
from itertools import groupby
from pathlib import Path
from typing import BinaryIO

from pyglossary.glossary_v2 import Glossary
from pyglossary.plugins.ebook_kobo import Writer

from ding2tei.exports.ereaders import Card, credit
from ding2tei.tei.about import About

_SLICE = 1000


class _SlicedWriter(Writer):  # type: ignore[misc]
    """PyGlossary copies a page for each entry that it adds, which takes minutes for `ve`. So it gets short ones."""

    slice = 0

    def get_prefix(self, word: str) -> str:
        # In UTF-8 as hex, since a file system may fold or normalise a name.
        return f"{super().get_prefix(word).encode().hex()}-{self.slice:06}"


def write(cards: list[Card], about: About, stream: BinaryIO, scratch: Path) -> None:
    folder, glossary = (scratch / about.name).absolute(), Glossary()
    writer = _SlicedWriter(glossary)
    writer.open(str(folder))
    entries = writer.write()
    try:
        next(entries)
        for number, card in enumerate(cards):
            writer.slice = number // _SLICE
            entries.send(glossary.newEntry(_terms(card.keys, writer), _body(card), "h"))
        next(entries, None)
    finally:
        entries.close()
    writer.finish()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.comment = credit(about).encode()  # The device shows it below each article.
        archive.writestr(_member("words"), (folder / "words").read_bytes())
        for prefix, slices in groupby(sorted(folder.glob("*.html")), lambda path: path.name.partition("-")[0]):
            page = _joined([gzip.decompress(path.read_bytes()) for path in slices])
            archive.writestr(_member(f"{bytes.fromhex(prefix).decode()}.html"), gzip.compress(page, 6, mtime=0))


def _terms(keys: list[str], writer: _SlicedWriter) -> list[str]:
    """PyGlossary copies an entry to the page of each further prefix, as `Haus, Häusern`.

    That name matches no word, so the first key of such a page is given twice, and is then a variant too.
    """
    firsts = {writer.get_prefix(key): key for key in reversed(keys)}
    return [keys[0], *[key for key in firsts.values() if key != keys[0]], *keys[1:]]


def _body(card: Card) -> str:
    """PyGlossary prints the headword, so the article need not."""
    heading = f"<div><b>{card.keys[0]}</b>"
    return f"<div>{card.html.removeprefix(heading)}" if card.html.startswith(heading) else card.html


def _joined(pages: list[bytes]) -> bytes:
    entries = [page[page.index(b"<w>") : page.rindex(b"</html>")] for page in pages]
    return b"".join([pages[0].partition(b"<w>")[0], *entries, b"</html>"])


def _member(name: str) -> zipfile.ZipInfo:
    """With no date, so that the same words give the same bytes."""
    info = zipfile.ZipInfo(name)
    info.external_attr = 0o100644 << 16
    return info
