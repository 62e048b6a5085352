"""Passes for what is written once in a group and covers its other units too."""

import re
from collections.abc import Iterator
from functools import cache, partial

from msgspec.structs import replace

from ding2tei.enrichment.glosses import respelt
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Colloc, Grammar, Label, RichLine, Term
from ding2tei.settings.dialect import Subclass

_UNTAGGED_NOUN = Grammar("n")
# This many letters in common are a word, and no mere suffix as in "Erlaubnis" and "Ergebnis".
_LAST_PART = 5


def spread_transitivity(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`lindern; mildern {vt}`: a verb's tag covers the untagged units before it."""
    return lexicon.map_groups(line, _transitivity) if lexicon.verb_tag.search(line.text) else line


def _transitivity(group: list[Term], words: Words) -> list[Term]:
    covered = group.copy()
    closing: Term | None = None
    for at in reversed(range(len(group))):
        term = group[at]
        if term.grammar.pos:
            closing = term if term.grammar.pos == "v" and term.grammar.subc else None
        elif closing and not words.is_sentence(term.text) and (subc := _subclasses(term, closing, words)):
            covered[at] = replace(term, grammar=_verb(subc))
    return covered


def _subclasses(term: Term, closing: Term, words: Words) -> tuple[Subclass, ...]:
    """In `zerfallen; sich auflösen {vr}` and `sich balgen; raufen {vi}`, the pronoun tells the verbs apart."""
    ours, theirs = (bool(words.reflexive_verb.match(it.text)) for it in (term, closing))
    if ours == theirs:
        return closing.grammar.subc
    return () if ours else tuple([it for it in closing.grammar.subc if it != "refl"])


@cache
def _verb(subc: tuple[Subclass, ...]) -> Grammar:
    return Grammar("v", subc=subc)


def spread_genders(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`Betriebsgewinn; Geschäftsgewinn {m}`: compounds with the same last part have the same gender."""
    for own, words in enumerate(lexicon.words):
        for group in line.sides[own] if words.language.nouns.capitalised else ():
            if len(group) > 1 and (found := [term for term in group if term.grammar == _UNTAGGED_NOUN]):
                line = lexicon.change_terms(line, own, found, partial(_gender, group))
    return line


def _gender(group: list[Term], term: Term, words: Words) -> Term:
    if len(term.text) < _LAST_PART or " " in term.text:
        return term
    end = term.text[-_LAST_PART:].lower()
    found = {it.grammar for it in group if it.grammar.number and " " not in it.text and it.text.lower().endswith(end)}
    # "Angestellte {m,f}; Büroangestellte" is left alone, as are two parts that only end alike.
    if len(found) == 1 and len((grammar := found.pop()).genders) == 1:
        return replace(term, grammar=replace(grammar, subc=()))
    return term


def spread_subjects(line: RichLine, lexicon: Lexicon) -> RichLine:
    """A subject label after a group's last unit covers the group and its translations."""
    if lexicon.dialect.markers.label[0] not in line.text and "/" not in line.text and "(" not in line.text:
        return line
    left, right = line.sides
    for index, (a, b) in enumerate(zip(left, right, strict=True)):
        if (a and a[-1].labels) or (b and b[-1].labels):
            closing = _closing_labels(a, line.text, lexicon) if a and a[-1].labels else ()
            closing += _closing_labels(b, line.text, lexicon) if b and b[-1].labels else ()
            if shared := _subjects(closing):
                if left is line.sides[0]:
                    left, right = left.copy(), right.copy()
                left[index], right[index] = _cover(a, shared), _cover(b, shared)
    return line if left is line.sides[0] else RichLine(line.text, (left, right), line.diagnostics)


def _closing_labels(group: list[Term], text: str, lexicon: Lexicon) -> tuple[Label, ...]:
    """In `verstopfen; obstruieren [med.] {vt}` the tag closes the group, and the label is the last unit's own."""
    labels = group[-1].labels
    if len(group) > 1 and group[-1].grammar.pos != "n" and (inner := lexicon.before_tag.search(text)):
        word = group[-1].text.rpartition(" ")[2]
        for run in lexicon.before_tag.finditer(text, inner.start()):
            if re.sub(r"\([^()]*\)", "", text[: run.start()]).rstrip().endswith(word):
                return tuple([label for label in labels if label.text not in run[0]])
    return labels


@cache
def _subjects(labels: tuple[Label, ...]) -> tuple[Label, ...]:
    return tuple(dict.fromkeys(Label(label.text, "dom", "group") for label in labels if label.type == "dom"))


def _cover(group: list[Term], shared: tuple[Label, ...]) -> list[Term]:
    """A unit with a subject of its own takes no other."""
    return [
        term if term.labels and _subjects(term.labels) else replace(term, labels=term.labels + shared) for term in group
    ]


def spread_brackets(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`laut; grell {adj} (Farbe)`: a closing gloss or complement reaches back to the unit that has its own."""
    return lexicon.map_groups(line, partial(_brackets, lexicon))


def _brackets(lexicon: Lexicon, group: list[Term], words: Words) -> list[Term]:
    last = group[-1]
    if not (last.notes or last.collocs):
        return group
    covered = group.copy()
    if last.notes:
        for at in _reach([bool(term.notes) for term in group]):
            if notes := tuple([note for note in last.notes if _suits(note, group[at], last, words, lexicon)]):
                covered[at] = replace(group[at], notes=notes, shared=notes)
    if found := tuple([it for it in _complements(last) if not words.optional_particles.fullmatch(it.text)]):
        for at in _reach([bool(_complements(term)) for term in group]):
            # "Name (einer Person); Bezeichnung (einer Sache)": the first has its own, though it is no placeholder.
            own = any(note.partition(" ")[0] == found[0].text.partition(" ")[0] for note in group[at].notes)
            if not own and not words.own_preposition.search(group[at].text):
                covered[at] = _with_shared(covered[at], found)
    return covered


def _suits(note: str, term: Term, last: Term, words: Words, lexicon: Lexicon) -> bool:
    """Not if it is about the last unit's wording, or words that this one has already: `was immer; welche (immer)`."""
    if words.optional_tails.fullmatch(note) or (not note[-1].isalpha() and respelt(last, note, lexicon)):
        return False
    return not (note.startswith(words.word_remarks) or (note.islower() and term.text.endswith(f" {note}")))


def _reach(has_own: list[bool]) -> Iterator[int]:
    """The units before the last, back to one that has its own."""
    for at in reversed(range(len(has_own) - 1)):
        if has_own[at]:
            return
        yield at


def _complements(term: Term) -> list[Colloc]:
    return [it for it in term.collocs if it.kind == "complement"]


def _with_shared(term: Term, collocs: tuple[Colloc, ...]) -> Term:
    return replace(term, collocs=term.collocs + collocs, shared=(*term.shared, *(it.text for it in collocs)))


def spread_objects(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`etw. wagen; riskieren {vt}` and `to tack; to baste sth.`: bare verbs share the object at the group's edge."""
    return lexicon.map_groups(line, _objects)


def _objects(group: list[Term], words: Words) -> list[Term]:
    if group[-1].grammar.pos != "v":
        return group
    ordered = group[::-1] if words.head_first else group.copy()
    source, objects = ordered[0], _open_objects(ordered[0], words)
    for at, term in enumerate(ordered[1:], 1):
        bare = _is_bare_verb(term, words) or (_lacks_object(term, words) and _are_plain(objects, words))
        bare = bare and term.grammar.subc == source.grammar.subc
        if bare and (term.text == term.orth or (not words.head_first and term.text.startswith(f"{term.orth}, "))):
            ordered[at] = _with_objects(term, objects) if objects else term
        else:  # Further on, only a plain object is known to suit the verbs that follow.
            source, objects = term, _open_objects(term, words)
            objects = objects if _are_plain(objects, words) else []
    if words.head_first:
        return ordered[::-1]
    # "anweisen; beauftragen, etw. zu tun": a clause closes the group as it would close each verb.
    clause = group[-1].text.partition(f"{group[-1].orth}, ")[2] if _is_bare_verb(group[-1], words) else ""
    for at in _reach([", " in term.text or not _is_bare_verb(term, words) for term in group]) if clause else ():
        ordered[at] = _with_shared(ordered[at], (Colloc("complement", clause),))
    return ordered


def _open_objects(term: Term, words: Words) -> list[str]:
    """A verb's objects, if others can share them. A reflexive pronoun is chosen by its own verb."""
    if not term.collocs or term.grammar.pos != "v":
        return []
    objects = [it.text for it in term.collocs if it.kind == "object" and f", {it.text}" not in term.text]
    if any(map(words.reflexive.match, objects)) or not (objects and words.any_argument.fullmatch(objects[0])):
        return []
    if _is_bare_verb(term, words):
        return objects
    return objects if _lacks_object(term, words) and _are_plain(objects, words) else []


def _are_plain(objects: list[str], words: Words) -> bool:
    return all(map(words.inner_argument.fullmatch, objects))


def _lacks_object(term: Term, words: Words) -> bool:
    """`mit Rasen bedecken` and `neu schärfen` leave room for an object; `den Rasen mähen` and `grün sein` do not."""
    first, *rest = term.orth.split(" ")
    if words.head_first or term.grammar.subc != ("trans",) or not rest or rest[-1] in words.language.verbs.light_verbs:
        return False
    if words.placeholder.search(term.orth) and not words.reflexive.match(rest[0]):  # but "mit sich reißen"
        return False
    if "," in term.orth or not words.infinitive.search(rest[-1]):
        return False
    nouns = sum(word[0].isupper() or word in words.placeholders for word in (first, *rest) if word)
    return (nouns == 1 and first in words.prepositions) or (not nouns and first not in words.classes)


def _with_objects(term: Term, objects: list[str]) -> Term:
    shared = tuple([Colloc("complement", text) for text in objects])
    return replace(term, collocs=shared + term.collocs, shared=(*term.shared, *objects))


def _is_bare_verb(term: Term, words: Words) -> bool:
    particle = term.orth.partition(" ")[2]
    return term.grammar.pos == "v" and (not particle or bool(term.swap or words.optional_particles.fullmatch(particle)))
