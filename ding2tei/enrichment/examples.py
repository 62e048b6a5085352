"""The pass that finds, for each word, the later phrases and sentences of its line that use it."""

import re

from msgspec.structs import replace

from ding2tei.enrichment.inflection import Place, readings
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import RichLine, Side, Term
from ding2tei.enrichment.principal_parts import split_subject, split_verb

# A hyphen joins: "U" is not a word of "U-Bahn".
_WORD = re.compile(r"\w+(?:[-’']\w+)*-?")


class _Phrase:
    """A possible example, cut into words."""

    def __init__(self, place: Place, term: Term, words: Words) -> None:
        self.place = place
        self.orth = term.orth
        self.sequence = _WORD.findall(term.text)
        self.words = set(self.sequence)
        first = self.sequence[0] if self.sequence else ""
        if not words.language.nouns.capitalised:
            self.words.update([word.lower() for word in self.sequence])
        elif first[:1].isupper() and words.is_sentence(term.text):
            self.words.add(first.lower())
            if first.lower() in words.classes:
                self.words.remove(first)
        self._verb_keys: set[str] | None = None

    def verb_keys(self, words: Words) -> set[str]:
        """The words as `WordForms` spells verb forms: particles rejoined, prefixes dropped."""
        if self._verb_keys is None:
            keys = self._verb_keys = set(self.words)
            if not words.head_first:
                infix = words.language.verbs.infinitive_infix
                small = [word for word in self.words if word.islower()]
                keys.update([short for word in small for short in words.forms.unprefixed(word)])
                keys.update([front + word for front in self.words & words.particles for word in small])
                keys.update([word.replace(infix, "", 1) for word in small if infix in word[2:]])
        return self._verb_keys


def find_examples(line: RichLine, lexicon: Lexicon) -> RichLine:
    left, right = line.sides
    if len(left) == 1:
        return line
    first, second = _side(left, right, lexicon.words[0]), _side(right, left, lexicon.words[1])
    return line if first is left and second is right else RichLine(line.text, (first, second), line.diagnostics)


def _side(side: Side, facing: Side, words: Words) -> Side:
    phrases = [
        _Phrase((index, unit), term, words)
        for index in range(1, len(side))
        for unit, term in enumerate(side[index])
        if not term.inflected and " " in term.orth and _is_phrase(term, facing[index], words)
    ]
    if not phrases:
        return side
    holding: dict[str, list[_Phrase]] = {}
    for phrase in phrases:
        for word in phrase.words:
            holding.setdefault(word, []).append(phrase)
    last = phrases[-1].place[0]
    return [
        [_with_examples(term, index, phrases, holding, words) for term in group] if index < last else group
        for index, group in enumerate(side)
    ]


def _is_phrase(term: Term, facing: list[Term], words: Words) -> bool:
    subject, rest = split_subject(term.orth, words)
    if subject and ("/" in term.orth.partition(" ")[0] or rest.count(" ") < 2) and not words.is_sentence(term.text):
        return False  # "er/sie hat/hatte gegraben" is conjugation
    if not facing or all(other.inflected for other in facing):
        return False
    # "pipe wrench", facing "Rohrzange", is a compound that English spells with a space.
    return words.language.nouns.capitalised or not all(
        other.grammar.pos == "n" and " " not in other.orth for other in facing
    )


def _with_examples(
    term: Term, index: int, phrases: list[_Phrase], holding: dict[str, list[_Phrase]], words: Words
) -> Term:
    if term.text[-1] in ".!?" and words.is_sentence(term.text):
        return term
    found: set[_Phrase] = set()
    for text in readings(term):
        if term.grammar.pos == "v" and not term.inflected:
            found.update(_with_verb(text, [p for p in phrases if p.place[0] > index], words))
        elif " " not in text:
            for word in _word_forms(term, text, words):
                found.update(holding.get(word, ()))
        elif sequence := _WORD.findall(text):
            found.update(p for p in holding.get(sequence[-1], ()) if _has_sequence(p, sequence, words))
    for form in term.forms:
        if form.kind == "infl" and " " in form.text and term.grammar.pos != "v":
            sequence = _WORD.findall(form.text) or [""]
            found.update(p for p in holding.get(sequence[-1], ()) if _has_sequence(p, sequence, words))
    places = sorted([p.place for p in found if p.place[0] > index and p.orth != term.orth])
    return replace(term, examples=tuple(places)) if places else term


def _word_forms(term: Term, text: str, words: Words) -> list[str]:
    """A word, the forms that its line lists, and those that an ending or an umlaut makes."""
    if term.inflected:
        return [text]
    stems = [text] + [form.text.rpartition(" ")[2] for form in term.forms if form.kind == "infl"]
    if len(text) < 3:
        return stems
    if term.grammar.pos in ("adj", "adv"):
        endings = words.language.adjectives.endings
    elif term.grammar.pos in ("n", ""):
        endings = words.language.nouns.endings
        if len(stems) == 1:
            stems += words.forms.plural.guesses(text)
    else:
        endings = []
    return stems + [stem + ending for stem in stems[:3] for ending in endings]


def _has_sequence(phrase: _Phrase, sequence: list[str], words: Words) -> bool:
    size, agree = len(sequence), words.forms.agreement.relate
    return any(
        all(a == b.lower() or a == b or agree(a, b) for a, b in zip(sequence, phrase.sequence[at:], strict=False))
        for at in range(len(phrase.sequence) - size + 1)
    )


def _with_verb(text: str, phrases: list[_Phrase], words: Words) -> list[_Phrase]:
    verb, others = split_verb(text, words)
    if others:
        rest = set(_WORD.findall(" ".join(others)))
        phrases = [phrase for phrase in phrases if rest <= phrase.words]
    if not phrases:
        return []
    forms = words.forms.personal(verb).keys()
    return [p for p in phrases if verb in (keys := p.verb_keys(words)) or not forms.isdisjoint(keys)]
