"""The pass that finds a phrase under its words alone, without placeholders and their prepositions."""

import itertools
import re

from ding2tei.enrichment.inflection import readings
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Form, RichLine, Term, with_forms

_BRACKETS = re.compile(r" ?\([^()]*\)")
_GOVERNING = ("v", "adj")


def add_bare_words(line: RichLine, lexicon: Lexicon) -> RichLine:
    """Search forms without inner placeholders or a last preposition: `clear away`, `hint`, `gelten`."""
    slots = lexicon.has_placeholder(line.text)
    for own, side in enumerate(line.sides):
        if found := [
            it for group in side for it in group if " " in it.text and (slots or it.grammar.pos in _GOVERNING)
        ]:
            line = lexicon.change_terms(line, own, found, _bare_forms)
    return line


def _bare_forms(term: Term, words: Words) -> Term:
    if words.placeholder.search(term.text) and not words.is_sentence(term.text):
        term = _bare(term, words) if " " in term.orth else term
        term = _with_reflexive(term, words) if words.head_first else term
    return _without_preposition(term, words) if term.grammar.pos in _GOVERNING else term


def _with_reflexive(term: Term, words: Words) -> Term:
    """`commit yourself to sth.` is also found under `commit yourself to` and `commit yourself`."""
    if not any(map(words.reflexive.match, term.text.split())):
        return term
    pronoun = term.text.removeprefix(f"{term.orth} ").partition(" ")[0]
    if words.reflexive.match(pronoun):
        term = with_forms(term, *(Form("search", f"{text} {pronoun}") for text in readings(term)[1:]))
    match = words.last_argument.search(term.text)
    if (
        not match
        or words.reflexive.match(match[2])
        or not (stem := term.text[: match.start()]).replace(" ", "").isalpha()
    ):
        return term
    prepositions = match[1].split("/") if match[1] else []
    return with_forms(term, *(Form("search", f"{stem} {word.strip()}".strip()) for word in [*prepositions, ""]))


def _without_preposition(term: Term, words: Words) -> Term:
    """`gelten als {vi}`, `fond of {adj}`. With a particle, as in `give in`, the verb is another word."""
    word, _, last = term.orth.partition(" ")
    if last not in words.prepositions or word in words.classes or not word.isalpha():
        return term
    if term.grammar.pos == "v" and (last in words.particles if words.head_first else not words.infinitive.search(word)):
        return term
    return with_forms(term, Form("search", word))


def _bare(term: Term, words: Words) -> Term:
    found = []
    for text in readings(term):
        inside = words.placeholder.search(text)
        parts = [] if _is_bound(text, words) else _without_placeholders(text, term, words) if inside else text.split()
        found.append(" ".join(parts))
        if term.orth != term.text and (words.head_first or term.grammar.pos == "prep"):
            while len(parts) > 1 and words.prepositions.issuperset(parts[-1].split("/")):
                # "pull out of" gives "pull out", but "make hay out of" no "make hay out".
                del parts[-2 if len(parts) > 3 and " ".join(parts[-2:]) in words.prepositions else -1 :]
                found.append(" ".join(parts))
        plain = _BRACKETS.sub("", text) if "(" in text else text
        rest = (words.any_argument.sub("", plain) if inside else plain).split()
        if len(rest := [word for word in rest if words.classes.get(word) != "pronoun"]) == 1:
            found += rest
    usable = [text for text in found if text and "/" not in text and "(" not in text]
    copulas = words.language.verbs.copulas
    return with_forms(
        term, *(Form("search", it) for it in usable if it not in words.prepositions and it not in copulas)
    )


def _is_bound(text: str, words: Words) -> bool:
    """Whether a placeholder cannot go: it is in a clause, or as in `die Schuld auf sich nehmen`."""
    parts = text.split()
    if ", " in text or not words.clause_openers.isdisjoint(parts):
        return True
    if any(a in words.coordinators and words.placeholder.match(b) for a, b in itertools.pairwise(parts)):
        return True
    before = [a for a, b in itertools.pairwise(parts) if words.reflexive.match(b)] if not words.head_first else []
    return any(words.classes.get(word) in ("preposition", "pronoun", "conjunction") for word in before)


def _without_placeholders(text: str, term: Term, words: Words) -> list[str]:
    """A placeholder takes its preposition along: `Nadeln aus etw. entfernen` gives `Nadeln entfernen`."""
    for match in words.any_argument.finditer(text) if words.head_first else ():
        # In "put on sth. quickly", the word before the placeholder may be the verb's own particle.
        if (word := match[0].partition(" ")[0]) in words.particles and text[: match.start()].count(" ") == 1:
            sure = match.end() == len(text) or term.swap or word in words.adverbial_particles
            return words.inner_argument.sub("", text).split() if sure else []
    return words.any_argument.sub("", text).replace(" ,", ",").strip(" ,").split()
