"""Passes that find verbs, spread part of speech over a group, and doubt a misplaced gender."""

import re
from functools import cache
from operator import attrgetter

from msgspec.structs import replace

from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import NO_GRAMMAR, Form, Grammar, Label, RichLine, Term, with_forms
from ding2tei.settings.dialect import Pos

_SEPARATORS = re.compile(r"[ ,()/]+")
_pos = attrgetter("grammar.pos")


_only = cache(Grammar)


@cache
def _with_pos(grammar: Grammar, pos: Pos) -> Grammar:
    return replace(grammar, pos=pos)


def find_verbs(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`to swim` is the verb `swim`; `to date`, facing an adverb, is not."""
    sides = list(line.sides)
    for own, words in enumerate(lexicon.words):
        if (marker := words.marker) and (marker in line.text or lexicon.dialect.capitalised_marker):
            other, side = lexicon.words[1 - own], sides[own].copy()
            for index, group in enumerate(side):
                for term in group:
                    if term.text.startswith(words.verb_openers):
                        facing = sides[1 - own][index]
                        side[index] = [_read_marker(it, group, facing, words, other) for it in group]
                        break
            if f", {marker}" in line.text:
                side = [[it for term in group for it in _split(term, words, line.text)] for group in side]
            sides[own] = side
    return RichLine(line.text, (sides[0], sides[1]), line.diagnostics)


def _split(term: Term, words: Words, source: str) -> list[Term]:
    """`to eddy, to swirl` is two verbs; `to feel obliged, to do sth.` is one."""
    *firsts, last = texts = term.text.split(f", {words.marker}")
    clauses = tuple(words.language.placeholders.clauses)
    if not firsts or term.grammar.pos != "v" or words.is_sentence(term.text):
        return [term]
    if any(not it or it.count("(") != it.count(")") or (words.marker + it).startswith(clauses) for it in texts):
        return [term]
    found, start = [], 0
    for text in firsts:
        labels = tuple([replace(it, at=-1) for it in term.labels if is_labelled(text, it, source)])
        swap = term.swap - start if start < term.swap < start + len(text) else 0
        found.append(Term(text, text, term.grammar, labels, swap=swap))
        start += len(text) + len(f", {words.marker}")
    taken = {label.text for it in found for label in it.labels}
    kept = [it for it in term.labels if it.text not in taken or is_labelled(last, it, source)]
    labels = tuple([replace(it, at=-1) for it in kept])
    return [*found, replace(term, text=last, orth=last, labels=labels, swap=max(0, term.swap - start))]


def is_labelled(text: str, label: Label, source: str) -> bool:
    """Whether the line has the label right after these words, or after their other labels."""
    return bool(re.search(rf"{re.escape(text)}(?: \W\S+\W){{0,3}} \W{re.escape(label.text)}", source))


def _read_marker(term: Term, group: list[Term], facing: list[Term], words: Words, other: Words) -> Term:
    if not term.text.startswith(words.marker):
        negated = term.text.startswith(words.verb_openers) and not words.is_sentence(term.text)  # "not to budge"
        untagged = not any(it.grammar.pos for it in (term, *facing))
        return replace(term, grammar=_with_pos(term.grammar, "v")) if negated and untagged else term
    if _is_verb(term, group, facing, words, other):
        return _unmark(term, words)
    # Found without the marker all the same, as it is in FreeDict's earlier editions.
    return with_forms(term, Form("search", term.text.removeprefix(words.marker)))


def _is_verb(term: Term, group: list[Term], facing: list[Term], words: Words, other: Words) -> bool:
    if term.grammar.pos:
        return term.grammar.pos == "v"
    head, _, rest = term.text[len(words.marker) :].partition(" ")
    if (
        words.classes.get(head) in ("determiner", "pronoun")
        or head[0] == "…"
        or head in words.language.verbs.never_verbs
    ):
        return False
    kinds = {member.grammar.pos for member in facing + group}
    if "v" in kinds or (rest in words.placeholders and head not in words.classes):
        return True
    if kinds - {"", "n"} or head[0].isdigit():
        return False
    if words.is_sentence(term.text):  # "eine Einrede zurückweisen :: to reject a plea." has a stray full stop
        return any(other.infinitive.search(it.text.rpartition(" ")[2]) for it in facing)
    # "bis heute :: to date" has no tag, but nothing in it could be an infinitive.
    return not facing or not all(_is_adverbial(member.text, other) for member in facing)


def _is_adverbial(text: str, words: Words) -> bool:
    parts = _SEPARATORS.split(text)
    return parts[0] in words.prepositions and not any(map(words.infinitive.search, parts[1:]))


def _unmark(term: Term, words: Words) -> Term:
    size = len(words.marker)
    text = term.text[size:]
    return replace(
        term,
        text=text,
        orth=text,
        grammar=_with_pos(term.grammar, "v"),
        labels=tuple([replace(label, at=label.at - size) if label.at > 0 else label for label in term.labels]),
        swap=max(0, term.swap - size),
    )


def spread_part_of_speech(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`flink; behände {adj} :: nimble` has three adjectives."""
    left, right = line.sides[0].copy(), line.sides[1].copy()
    first, second = lexicon.words
    for index, a in enumerate(left):
        b = right[index]
        if len(a) == 1 == len(b):  # as in half of all groups
            ours, theirs = a[0].grammar.pos, b[0].grammar.pos
            if ours and not theirs:
                right[index] = [_tagged(b[0], ours, second)]
            elif theirs and not ours:
                left[index] = [_tagged(a[0], theirs, first)]
            continue
        kinds_a, kinds_b = set(map(_pos, a)), set(map(_pos, b))
        if len(kinds_a) > 1 or kinds_a != kinds_b:
            if "" in kinds_a:
                left[index] = _fill(a, kinds_a, kinds_b, first)
            if "" in kinds_b:
                right[index] = _fill(b, kinds_b, kinds_a, second)
    return RichLine(line.text, (left, right), line.diagnostics)


def _fill(group: list[Term], own: set[Pos], facing: set[Pos], words: Words) -> list[Term]:
    """Untagged units take the one part of speech that their group, or else the facing one, has."""
    kinds = (own if len(own) > 1 else facing) - {""}
    if len(kinds) != 1:
        return group
    (pos,) = kinds
    # Beside "to tweet", a unit with no marker may well be the noun that the other side has too.
    if pos == "v" and words.marker and len(own) > 1 and facing - {"", "v"}:
        return group
    return [term if term.grammar.pos else _tagged(term, pos, words) for term in group]


def _tagged(term: Term, pos: Pos, words: Words) -> Term:
    if term.text[-1] in ".!?" and pos != "int" and words.is_sentence(term.text):
        return term
    return replace(term, grammar=_only(pos) if term.grammar is NO_GRAMMAR else _with_pos(term.grammar, pos))


def drop_inner_genders(line: RichLine, lexicon: Lexicon) -> RichLine:
    """In `Depot der Straßenmeisterei {f}` the tag fits the last noun, and need not be the first one's."""
    opener = lexicon.dialect.markers.grammar[0]
    for own, words in enumerate(lexicon.words):
        if words.language.nouns.feminine_endings:
            found = [
                it for group in line.sides[own] for it in group if " " in it.text and it.grammar.genders == ("fem",)
            ]
            if found and (found := [term for term in found if f"{term.text} {opener}" in line.text]):
                line = lexicon.change_terms(line, own, found, _inner_gender)
    return line


def _inner_gender(term: Term, words: Words) -> Term:
    head, *rest = term.text.split()
    nouns = words.language.nouns
    endings = tuple(nouns.feminine_endings)
    if not (head[0].isupper() and rest and rest[-1][0].isupper()) or words.links.isdisjoint(rest):
        return term
    if rest[0] not in words.classes or head.lower().endswith(endings):
        return term
    if rest[-1].endswith(endings) or any(word in nouns.feminine_articles for word in rest):
        return replace(term, grammar=replace(term.grammar, genders=()))
    return term
