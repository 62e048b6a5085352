"""Passes that find verbs, and spread part of speech and subject labels over a group."""

from functools import cache
from operator import attrgetter

from msgspec.structs import replace

from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Form, Grammar, Label, RichLine, Term, with_forms
from ding2tei.settings.dialect import Pos

_pos = attrgetter("grammar.pos")


@cache
def _with_pos(grammar: Grammar, pos: Pos) -> Grammar:
    return replace(grammar, pos=pos)


def find_verbs(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`to swim` is the verb `swim`; `to date`, facing an adverb, is not."""
    sides = list(line.sides)
    for own, words in enumerate(lexicon.words):
        marker = words.marker
        if marker and marker in line.text:
            other = lexicon.words[1 - own]
            sides[own] = [
                [
                    _read_marker(term, group, facing, words, other) if term.text.startswith(marker) else term
                    for term in group
                ]
                for group, facing in zip(sides[own], sides[1 - own], strict=True)
            ]
    return RichLine(line.text, (sides[0], sides[1]), line.diagnostics)


def _read_marker(term: Term, group: list[Term], facing: list[Term], words: Words, other: Words) -> Term:
    if _is_verb(term, group, facing, words, other):
        return _unmark(term, words)
    # Found without the marker all the same, as it is in FreeDict's earlier editions.
    return with_forms(term, Form("search", term.text.removeprefix(words.marker)))


def _is_verb(term: Term, group: list[Term], facing: list[Term], words: Words, other: Words) -> bool:
    if term.grammar.pos:
        return term.grammar.pos == "v"
    head, _, rest = term.text[len(words.marker) :].partition(" ")
    if words.classes.get(head) in ("determiner", "pronoun") or head[0] == "…":
        return False
    kinds = {member.grammar.pos for member in facing + group}
    if "v" in kinds or (rest in words.placeholders and head not in words.classes):
        return True
    if kinds - {"", "n"} or head[0].isdigit() or words.is_sentence(term.text):
        return False
    # "bis heute :: to date" has no tag, but nothing in it could be an infinitive.
    return not facing or not all(_is_adverbial(member.text, other) for member in facing)


def _is_adverbial(text: str, words: Words) -> bool:
    parts = text.split()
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
    left, right = [], []
    first, second = lexicon.words
    for a, b in zip(*line.sides, strict=True):
        kinds_a, kinds_b = set(map(_pos, a)), set(map(_pos, b))
        if len(kinds_a) > 1 or kinds_a != kinds_b:
            if "" in kinds_a:
                a = _fill(a, kinds_a, kinds_b, first)
            if "" in kinds_b:
                b = _fill(b, kinds_b, kinds_a, second)
        left.append(a)
        right.append(b)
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
    return [
        term
        if term.grammar.pos or (pos != "int" and term.text[-1] in ".!?" and words.is_sentence(term.text))
        else replace(term, grammar=_with_pos(term.grammar, pos))
        for term in group
    ]


def spread_subjects(line: RichLine, lexicon: Lexicon) -> RichLine:
    """A subject label after a group's last unit covers the group and its translations."""
    if lexicon.dialect.markers.label[0] not in line.text and "/" not in line.text:
        return line
    left, right = [], []
    for a, b in zip(*line.sides, strict=True):
        closing = (a[-1].labels if a else ()) + (b[-1].labels if b else ())
        if closing and (subjects := {label.text: None for label in closing if label.type == "dom"}):
            shared = tuple([Label(text, "dom", "group") for text in subjects])
            a, b = [_cover(term, shared) for term in a], [_cover(term, shared) for term in b]
        left.append(a)
        right.append(b)
    return RichLine(line.text, (left, right), line.diagnostics)


def _cover(term: Term, shared: tuple[Label, ...]) -> Term:
    if term.labels:
        written = [label.text for label in term.labels]
        shared = tuple([label for label in shared if label.text not in written])
    return replace(term, labels=term.labels + shared) if shared else term
