"""Compare a line's words with those of its TEI, without the parser's help."""

import html
import re

from support import settings

WORD = re.compile(r"\w+")
SEARCH_WORDS = re.compile(r"[<‹](?:[^<>‹›]|[<‹][^<>‹›]*[>›])+[>›]")
# Tags become values such as `masc`, and the verb marker becomes a part of speech.
SPELT_ANEW = {word for tag in settings().dialects["de-en"].tags for word in WORD.findall(tag)}
ONE_SIDED = {"empty-group", "empty-side", "missing-separator", "unequal-groups", "wordless-unit", "stray-sign"}


def dropped_words(line, directions):
    """Words of the line that a direction lacks. A search word need only be in one."""
    text = line.text
    for it in line.diagnostics:
        if it.code == "wordless-unit":  # it says what is left out
            text = text[: it.start] + " " * (it.end - it.start) + text[it.end :]
    text = re.sub(r"\{[^{}]*\}", lambda m: " ".join(["", *set(WORD.findall(m[0])) - SPELT_ANEW, ""]), text)
    written = [html.unescape(re.sub("<[^>]*>", " ", entries)) for entries in directions]
    one_sided = any(diagnostic.code in ONE_SIDED for diagnostic in line.diagnostics)
    shown = set() if one_sided else set(WORD.findall(SEARCH_WORDS.sub(" ", text)))
    dropped = {word for word in shown for have in written if word not in have}
    dropped |= {word for word in WORD.findall(text) if word not in written[0] and word not in written[1]}
    return dropped - {"to"}
