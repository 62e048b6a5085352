"""Passes for words that are left out: optional parts in brackets, and elided compounds."""

import itertools
import re

from msgspec.structs import replace

from ding2tei.enrichment.alternatives import MAX_READINGS
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.likeness import alike_in_spelling, common_start, same_word
from ding2tei.enrichment.model import Form, RichLine, Term, terms, with_forms

_BRACKETS = re.compile(r"\(([^()]*)\)")
_LETTERS = re.compile(r"-?[^\W\d_]+(?:[-’' ][^\W\d_]+)*-?|[’']s")
_ASIDE = re.compile(r"[,;:=+]| / ")
_CHEMICAL = re.compile(r"\d-\(|yl\)|\)-?\d")
_LOOSE_STOP = re.compile(r" ([,.!?]|[“”]$)(?!\w)")
_LIST = re.compile(r"[;,] | / ")
_CLOSING_QUOTES = ("“", "”", "'", '"')
_NUMERAL = re.compile(r"[IVX]+")
_WORD = re.compile(r"[^\W\d]+")


def expand_optional_parts(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`Schaden(s)ersatz` reads `Schadenersatz` and `Schadensersatz`; `Eisen(II)-sulfat` is as it is."""
    return lexicon.map_terms(line, _optional, "(")


def _optional(term: Term, words: Words) -> Term:
    variants = [form for form in term.forms if form.kind == "variant" and "(" in form.text]
    found: list[Form] = []
    verb = term.grammar.pos == "v" and words.head_first
    if variants:
        term = replace(term, forms=tuple(form for form in term.forms if form not in variants))
        for form in variants:
            found += [replace(form, text=text) for text in _readings(form.text, words, verb=verb) or [form.text]]
        del found[MAX_READINGS:]
    # With its slashes unresolved a reading is still a key, but not a phrase to show.
    for text in _readings(term.orth, words, verb=verb):
        found.append(Form("search" if "/" in text else "variant", text))
    if term.text != term.orth:
        found += [Form("search", text) for text in _readings(term.text, words, verb=verb)]
    return with_forms(term, *found)


def _readings(text: str, words: Words, *, verb: bool) -> list[str]:
    pieces = _BRACKETS.split(text)
    if len(pieces) == 1 or _CHEMICAL.search(text) or any("(" in piece for piece in pieces):
        return []
    choices = [[piece] for piece in pieces]
    for at in range(1, len(pieces), 2):
        before, inner, after = pieces[at - 1 : at + 2]
        start, _, word = before.removesuffix(" ").rpartition(" ")
        opens = verb and at == 1 and not start
        if before.endswith(" ") and word.isalpha() and _replaces(inner, word, after, words, opens_verb=opens):
            choices[at - 1 : at + 1] = [f"{start} "], [word, inner]
        else:
            choices[at] = _choices(before, inner, after, words)
    found = (_join(list(chosen), pieces, words) for chosen in itertools.product(*choices))
    return [reading for reading in itertools.islice(found, MAX_READINGS) if reading and reading != text]


def _replaces(inner: str, word: str, after: str, words: Words, *, opens_verb: bool) -> bool:
    """`runzlig (runzelig) werden`, `before (after) tax`, `gradient (slope) of`: one word for the one before it."""
    if not inner.isalpha() or not after.startswith(" ") or _NUMERAL.fullmatch(inner):
        return False
    kind, other = words.classes.get(word.lower()), words.classes.get(inner.lower())
    if kind or other:
        if kind != other or word in words.particles or f"{word} {inner}" in words.prepositions:
            return False
        return kind == "preposition" or (kind == "determiner" and word.istitle() and inner.istitle())
    if word[0].isupper() != inner[0].isupper():
        return False
    if common_start(word, inner) >= min(len(word), len(inner), 5) > 2 or same_word(word, inner):
        return True
    following = after.split()[:1]
    if not words.head_first:
        return word[0].isupper() and alike_in_spelling(word, inner)
    # No word stands between a verb and its object: "mumble (mutter) sth.".
    if opens_verb and following and following[0] in words.placeholders:
        return True
    endings = [end for tense in ("prsp", "pstp") for end in words.language.verbs.endings.get(tense, ())]
    if any(word.endswith(end) and inner.endswith(end) for end in endings):
        return True
    return not words.genitives.isdisjoint(following) and not inner.endswith((*endings, *words.language.adverb_endings))


def _choices(before: str, inner: str, after: str, words: Words) -> list[str]:
    as_written = [f"({inner})"]
    inside_word = before[-1:].isalnum() or after[:1].isalnum() or after[:1] == "-"
    previous = before.rstrip().rpartition(" ")[2]
    if not inside_word and (before.endswith("/") or after.startswith("/") or (before and _NUMERAL.fullmatch(inner))):
        return as_written
    if inside_word:
        if len(previous) == len(inner) == 1 and not after[:1].isalpha() and previous + inner not in words.classes:
            return as_written  # "f(x)"
        parts = inner.split("/")  # Capitals are a numeral or a formula: Eisen(II), Hg(CNO)2.
        return ["", *parts] if all(map(_LETTERS.fullmatch, parts)) and not inner.isupper() else as_written
    if _ASIDE.search(inner.lstrip(",")) or not words.list_ends.isdisjoint(inner.split()):
        # "das (Thermometer; Messgerät) steht auf" needs one of its nouns.
        needed = words.classes.get(previous) in ("determiner", "preposition") and _is_predicate(after, words)
        nouns = [it for it in _LIST.split(inner) if it.istitle() and it.isalpha()]
        return (nouns or as_written) if needed else [""]
    if after in _CLOSING_QUOTES and inner[0].isupper():  # a subtitle
        return [""]
    if "/" in inner and not words.complement.fullmatch(inner):
        return [""] if " " in inner else ["", *inner.split("/")]
    if words.language.nouns.capitalised:
        if _is_noun(previous, words) and _is_noun(inner, words) and " " not in inner:
            return [""]  # "Sumpf (Schlamm)" has a synonym, "Sack (Kartoffeln)" a second noun
        object_ends = inner.rpartition(" ")[2][:1].isupper() or inner in words.placeholders
        if previous in words.prepositions and object_ends and after.islower():
            return [inner]  # "in (einen Ort) eintreten"
    return ["", inner]


def _is_predicate(text: str, words: Words) -> bool:
    """Whether no noun follows, for an article or a preposition to go with."""
    return words.language.nouns.capitalised and text.islower() and text.split()[0] not in words.classes


def _is_noun(word: str, words: Words) -> bool:
    return word[:1].isupper() and word.isalpha() and word.lower() not in words.classes


def _join(parts: list[str], written: list[str], words: Words) -> str:
    """`(Ab)wasser` without its prefix is `Wasser`, and `(Gesetzes-)Lücke` with it `Gesetzeslücke`."""
    if words.language.nouns.capitalised:
        for at in range(1, len(parts), 2):
            part, rest = parts[at], parts[at + 1]
            if part.endswith("-") and rest.lstrip()[:1].isalpha() and len(part) > 2:
                parts[at], parts[at + 1] = "", join_compound(part, rest.lstrip(), words)
            elif not part and written[at][:1].isupper() and not written[at - 1][-1:].isalpha():
                parts[at + 1] = rest[:1].upper() + rest[1:]
    text = " ".join("".join(parts).split())
    text = _LOOSE_STOP.sub(r"\1", text).strip(" ,")
    return text[:-1] if text.endswith("..") and not text.endswith("...") else text


def join_compound(first: str, rest: str, words: Words) -> str:
    """`Gehalts-` and `Erhöhung` give `Gehaltserhöhung`; `EU-` keeps its hyphen, and `Ein-` before `und` its blank."""
    if rest.partition(" ")[0] in words.coordinators:
        return f"{first} {rest}"
    if words.language.nouns.capitalised and first[-2:-1].islower():
        return first[:-1] + rest[0].lower() + rest[1:]
    return first + rest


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
