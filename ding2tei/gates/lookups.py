"""Whether a word gives a translation in a dictionary's built files."""

import re
from collections.abc import Iterable, Iterator

from ding2tei.enrichment.model import RichLine, Term
from ding2tei.exports.readers import DAMAGE, READERS
from ding2tei.gates.facts import Dictionary
from ding2tei.quoting import shorten
from ding2tei.source.text import tidy

_BRACKETED = re.compile(r"\([^()]*\)")
_SHORT = 40


def spot(lines: Iterable[RichLine], direction: int) -> tuple[str, str] | None:
    """The first plain word of these lines that has a plain translation."""
    for line in lines:
        own, facing = line.sides[direction][0], line.sides[1 - direction][0]
        if own and facing and _is_plain(own[0]) and _is_plain(facing[0]):
            return own[0].orth, facing[0].text
    return None


def _is_plain(term: Term) -> bool:
    return len(term.text) <= _SHORT and term.text.replace(" ", "").isalpha() and not term.collocs


def misses(dictionary: Dictionary, word: str, translation: str) -> Iterator[str]:
    """One message for each format that does not give the translation. Examples and synonyms do not count."""
    wanted = _bare(translation, dictionary.marker)
    for name, files in dictionary.files.items():
        try:
            given = READERS[name](files, tidy(word).strip())
        except DAMAGE as error:
            yield f"{name}: the files cannot be read: {error}"
            continue
        if not given:
            yield f"{name}: '{word}' is not found"
        elif wanted not in (_bare(text, dictionary.marker) for text in given):
            others = shorten("; ".join(dict.fromkeys(given)), 200)
            yield f"{name}: '{word}' does not give '{translation}', only: {others}"


def _bare(text: str, marker: str) -> str:
    """`to rave (about sb.)` is `rave`."""
    while (shorter := _BRACKETED.sub("", text)) != text and shorter.strip():
        text = shorter
    return tidy(text).strip().removeprefix(f"{marker} ").strip()
