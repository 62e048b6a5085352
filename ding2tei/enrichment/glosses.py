"""Passes for round brackets after a unit that hold more than a gloss."""

import re
from difflib import SequenceMatcher
from functools import partial

from msgspec.structs import replace

from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Colloc, Form, Label, RichLine, Term, with_forms

_CAPITALS = re.compile(r"[A-ZÄÖÜ][A-Za-z.&-]{0,5}[A-ZÄÖÜ][A-Za-z.]{0,3}")
_CAPITALS_IN_BRACKETS = re.compile(rf"\({_CAPITALS.pattern}\)")
# Several words, a word before another gloss, or a word with a Latin ending.
_NAME_IN_BRACKETS = re.compile(r"\([A-Z][a-z]+(?:[ ,;/]|\) \(|(?<=[aes])\))")
_SLASHED = re.compile(r"(?<= )/([^ /]+)/$")
_WORD = re.compile(r"\w+")
# "miss" and "miß" are just alike enough to be one word.
_ALIKE = 0.57
_NAMES = re.compile(r" ?[/;,] ?")


def find_abbreviations(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`Gigawatt (GW)` has an abbreviation; `Interventionsbutter (EU)` a gloss."""
    if "/)" in line.text:
        line = lexicon.map_noted(line, _explained)
    if not _CAPITALS_IN_BRACKETS.search(line.text):
        return line
    return lexicon.map_noted(line, _abbreviations)


def _explained(term: Term, words: Words) -> Term:
    """`(Kfz: /DOM/)` is a gloss with an abbreviation in it."""
    found = [Form("search", match[1]) for note in term.notes if (match := _SLASHED.search(note))]
    if not found:
        return term
    return with_forms(replace(term, notes=tuple([_SLASHED.sub(r"\1", note) for note in term.notes])), *found)


def _abbreviations(term: Term, words: Words) -> Term:
    found = [note for note in term.notes if _CAPITALS.fullmatch(note) and _abbreviates(note, term.text, words)]
    if not found:
        return term
    term = replace(term, notes=tuple([note for note in term.notes if note not in found]))
    return with_forms(term, *(Form("abbrev", note) for note in found))


def _abbreviates(short: str, text: str, words: Words) -> bool:
    """Its letters stand in the text in order, and begin it."""
    letters = [letter for letter in short.lower() if letter.isalpha()]
    parts = [word for word in re.split("[ -]", text.lower()) if word and word not in words.determiners]
    if letters == [word[0] for word in parts if word not in words.classes]:
        return True
    if short in words.language.gloss_capitals or not parts or parts[0][0] != letters[0] or short in text:
        return False
    rest = iter(text.lower())
    return all(letter in rest for letter in letters)


def find_wordings(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`unter der Haut (liegend)` goes on in its brackets, and `snow tyre (tire [Am.])` spells a word anew."""
    return lexicon.map_noted(line, partial(_wordings, lexicon)) if lexicon.wording.search(line.text) else line


def _wordings(lexicon: Lexicon, term: Term, words: Words) -> Term:
    for note in term.notes:
        if words.optional_tails.fullmatch(note):
            found = [Form("variant", f"{term.orth} {word}") for word in note.split("/") if "/" not in term.orth]
            term = replace(term, collocs=(*term.collocs, Colloc("complement", note)))
        elif not (found := respelt(term, note, lexicon)):
            continue
        term = with_forms(replace(term, notes=tuple([it for it in term.notes if it != note])), *found)
    return term


def respelt(term: Term, note: str, lexicon: Lexicon) -> list[Form]:
    """The reading that a gloss such as `tire [Am.]` gives, if it is one."""
    if not (match := lexicon.labelled_word.fullmatch(note)):
        return []
    known, (opener, closer) = lexicon.dialect.labels, lexicon.dialect.markers.label
    names = match[2].strip(f" {opener}{closer}").split(f"{closer} {opener}")
    alike = (word for word in _WORD.findall(term.orth) if _is_respelling(word, match[1]))
    if not known.keys() >= set(names) or (old := next(alike, None)) is None:
        return []
    text = _WORD.sub(lambda it: match[1] if it[0] == old else it[0], term.orth)
    return [Form("variant", text, labels=tuple([Label(name, known[name].type) for name in names]), written=True)]


def _is_respelling(word: str, other: str) -> bool:
    """`often` is none of `on`, however many letters they share."""
    return abs(len(word) - len(other)) <= 2 and SequenceMatcher(None, word, other).ratio() >= _ALIKE


def find_taxa(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`Fossa (Cryptoprocta ferox)` is found under its Latin name too."""
    if not _NAME_IN_BRACKETS.search(line.text):
        return line
    return lexicon.map_noted(line, partial(_taxa, line.text))


def _taxa(source: str, term: Term, words: Words) -> Term:
    taxa = words.language.taxa
    shape = words.species if any(map(source.__contains__, taxa.subjects)) else words.latin_name
    found = []
    for note, following in zip(term.notes, (*term.notes[1:], ""), strict=True):
        if not note[0].isupper() or not (following or shape.match(note)):
            continue
        ranked = following.lower().endswith(tuple(taxa.ranks))
        for name in _NAMES.split(note):
            if (ranked and name.isascii() and name.isalpha() and name.istitle()) or (
                shape.fullmatch(name) and words.classes.keys().isdisjoint(name.lower().split())
            ):
                found.append(Form("search", name))
    return with_forms(term, *found)


def add_particles(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`to tamp sth. (down)` also reads `tamp down`, and `to rule (over)` is found under `rule over`."""
    for own, words in enumerate(lexicon.words):
        if words.head_first and (found := [term for group in line.sides[own] for term in group if term.collocs]):
            line = lexicon.change_terms(line, own, found, _particles)
    return line


def _particles(term: Term, words: Words) -> Term:
    if term.grammar.pos != "v" or "/" in term.orth or "(" in term.orth:
        return term
    for colloc in term.collocs:
        if colloc.kind == "complement" and colloc.text not in term.shared:
            for word in colloc.text.split("/"):
                if words.optional_particles.fullmatch(word):
                    term = with_forms(term, Form("variant", f"{term.orth} {word}"))
                    if term.text != term.orth:
                        term = with_forms(term, Form("phrase", f"{term.text} {word}"))
                elif word in words.particles and " " not in term.orth:
                    term = with_forms(term, Form("search", f"{term.orth} {word}"))
    return term
