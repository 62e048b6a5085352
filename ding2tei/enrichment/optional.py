"""Passes for words that are left out: optional parts in brackets, and elided compounds."""

import itertools
import re

from msgspec.structs import replace

from ding2tei.enrichment.alternatives import MAX_READINGS
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Form, RichLine, Term, terms, with_forms

_BRACKETS = re.compile(r"\(([^()]*)\)")
_LETTERS = re.compile(r"-?[^\W\d_]+(?:[-’' ][^\W\d_]+)*-?|[’']s")
_ASIDE = re.compile(r"[,;:=+]| / ")
_CHEMICAL = re.compile(r"\d-\(|yl\)|\)-?\d")
_WORD = re.compile(r"[^\W\d]+")


def expand_optional_parts(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`Schaden(s)ersatz` reads `Schadenersatz` and `Schadensersatz`; `Eisen(II)-sulfat` is as it is."""
    return lexicon.map_terms(line, _optional, "(") if "(" in line.text else line


def _optional(term: Term, words: Words) -> Term:
    variants = [form for form in term.forms if form.kind == "variant" and "(" in form.text]
    found: list[Form] = []
    if variants:
        term = replace(term, forms=tuple(form for form in term.forms if form not in variants))
        for form in variants:
            found += [replace(form, text=text) for text in _readings(form.text, words) or [form.text]]
        del found[MAX_READINGS:]
    # With its slashes unresolved a reading is still a key, but not a phrase to show.
    for text in _readings(term.orth, words):
        found.append(Form("search" if "/" in text else "variant", text))
    if term.text != term.orth:
        found += [Form("search", text) for text in _readings(term.text, words)]
    return with_forms(term, *found)


def _readings(text: str, words: Words) -> list[str]:
    pieces = _BRACKETS.split(text)
    if len(pieces) == 1 or _CHEMICAL.search(text) or any("(" in piece for piece in pieces):
        return []
    choices = [[piece] for piece in pieces]
    for at in range(1, len(pieces), 2):
        choices[at] = _choices(pieces[at - 1], pieces[at], pieces[at + 1], words)
    found = (_join(list(chosen), pieces, words) for chosen in itertools.product(*choices))
    return [reading for reading in itertools.islice(found, MAX_READINGS) if reading and reading != text]


def _choices(before: str, inner: str, after: str, words: Words) -> list[str]:
    inside_word = before[-1:].isalnum() or after[:1].isalnum() or after[:1] == "-"
    if not inside_word and (before.endswith("/") or after.startswith("/")):
        return [f"({inner})"]
    if inside_word:
        parts = inner.split("/")  # Capitals are a numeral or a formula: Eisen(II), Hg(CNO)2.
        return ["", *parts] if all(map(_LETTERS.fullmatch, parts)) and not inner.isupper() else [f"({inner})"]
    if _ASIDE.search(inner.lstrip(",")) or not words.list_ends.isdisjoint(inner.split()):
        return [""]
    if "/" in inner and not words.complement.fullmatch(inner):
        return [""] if " " in inner else ["", *inner.split("/")]
    return ["", inner]


def _join(parts: list[str], written: list[str], words: Words) -> str:
    """`(Ab)wasser` without its prefix is `Wasser`, and `(Gesetzes-)Lücke` with it `Gesetzeslücke`."""
    if words.language.nouns.capitalised:
        for at in range(1, len(parts), 2):
            part, rest = parts[at], parts[at + 1]
            if part.endswith("-") and rest[:1].isalpha() and len(part) > 2:
                parts[at], parts[at + 1] = part[:-1], rest[0].lower() + rest[1:]
            elif not part and written[at][:1].isupper() and not written[at - 1][-1:].isalpha():
                parts[at + 1] = rest[:1].upper() + rest[1:]
    text = " ".join("".join(parts).split())
    return re.sub(r" ([,.!?])(?!\w)", r"\1", text).strip(" ,")


def restore_elisions(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`Obst- und Gemüsehändler` has `Obsthändler`, if its line attests that word or the split."""
    if "- " not in line.text and "-," not in line.text and "-/" not in line.text:
        return line
    attested = {
        words: {word.lower() for term in terms(side) for word in _WORD.findall(" ".join([term.text, *term.notes]))}
        for side, words in zip(line.sides, lexicon.words, strict=True)
    }
    return lexicon.map_terms(line, lambda term, words: _elision(term, words, attested[words]), "-")


def _elision(term: Term, words: Words, attested: set[str]) -> Term:
    # Only where the unit is nothing but the list: inside a phrase, the word alone is no reading.
    parts = re.split(r"[ ,/]+", term.orth)
    *firsts, whole = [part for part in parts if part not in words.coordinators] or [""]
    if not firsts or not whole.isalpha() or not all(p.endswith("-") and p[:-1].isalpha() for p in firsts):
        return term
    stems = [part[:-1] for part in firsts]
    for at in range(2, len(whole) - 2):
        head, tail = whole[:at].lower(), whole[at:]
        by_word = any((stem + tail).lower() in attested for stem in stems)
        if by_word or (at > 2 and len(tail) > 3 and tail in attested) or _splits(head, tail, attested):
            return with_forms(term, *(Form("variant", stem + tail) for stem in [*stems, whole[:at]]))
    return term


def _splits(head: str, tail: str, attested: set[str]) -> bool:
    """Another word of the line ends the same way after a different, attested beginning."""
    return len(tail) > 3 and head in attested and any(w.endswith(tail) and w != head + tail for w in attested)
