"""The pass that finds, for each word, the later phrases and sentences of its line that use it."""

import re
from itertools import islice

from msgspec.structs import replace

from ding2tei.enrichment.inflection import Place, readings
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import RichLine, Side, Term
from ding2tei.enrichment.principal_parts import bare_verb, split_subject, split_verb

# A hyphen joins: "U" is not a word of "U-Bahn".
_WORD = re.compile(r"\w+(?:[-’']\w+)*-?")
# No plural changes more letters at the end of a word.
_CHANGING = 6
_VERBAL = (None, "auxiliary")


class _Phrases:
    """The possible examples of one side that are added so far, indexed by the words that they hold."""

    def __init__(self, headwords: list[Term], words: Words) -> None:
        self._words, self._headwords = words, headwords
        self.terms: dict[Place, Term] = {}
        self._sequences: dict[Place, list[str]] = {}
        self._holding: dict[str, set[Place]] = {}
        self._text = ""
        self._verb_keys: dict[str, set[Place]] = {}
        self._keyed = 0

    def add(self, place: Place, term: Term) -> None:
        self.terms[place] = term
        self._sequences[place] = sequence = self._cut(term.text)
        self._text += f" {' '.join(sequence)}"
        holding = self._holding
        for word in sequence:
            if word in holding:
                holding[word].add(place)
            else:
                holding[word] = {place}

    def _cut(self, text: str) -> list[str]:
        """The words. A sentence's first stands in lower case too, for its capital may say nothing."""
        words = self._words
        if not words.language.nouns.capitalised:
            return _WORD.findall(text.lower())
        sequence = _WORD.findall(text)
        if sequence and text[0].isupper() and words.is_sentence(text):
            first = sequence[0].lower()
            return [*sequence[: first not in words.classes], first, *sequence[1:]]
        return sequence

    def using(self, term: Term) -> set[Place]:
        fold = str if self._words.language.nouns.capitalised else str.lower
        places: set[Place] = set()
        if term.grammar.pos == "v" and not term.inflected:
            for text in readings(term):
                if fixed := _fixed_words(text, self._words) if " " in text else text:
                    places |= self._with_verb(fold(fixed))
            if verb := bare_verb(term, self._words):
                places |= self._with_verb(fold(verb))
            return places
        texts = [term.orth]
        if term.forms:
            texts += [form.text for form in term.forms if form.kind in ("variant", "infl")]
        for text in map(fold, texts):
            if len(text) > _CHANGING + 2 and text[:4].isalpha() and text[:3] not in self._text:
                continue  # most words are in no phrase
            if " " in text:
                *firsts, last = _WORD.findall(text) or [""]
                for word in self._forms(last, term, guess=False):
                    places |= self._with_sequence([*firsts, word])
            else:
                for word in self._forms(text, term, guess=len(texts) == 1):
                    places |= self._holding[word]
        if places and term.grammar.pos == "n" and self._words.head_first:
            return {place for place in places if not self._opens_as_verb(fold(term.orth), place)}
        return places

    def _opens_as_verb(self, word: str, place: Place) -> bool:
        """`to arc over` is no example of the noun `arc`."""
        sequence = self._sequences[place]
        return self.terms[place].grammar.pos == "v" and sequence[0] == word and word not in sequence[1:]

    def _is_noun(self, word: str, place: Place) -> bool:
        """`root of the arc` is no example of the verb `arc`."""
        sequence = self._sequences[place]
        before = [sequence[at - 1] if at else "" for at, other in enumerate(sequence) if other == word]
        if self.terms[place].grammar.pos == "n":
            return self._words.language.verbs.marker not in before
        return self._words.noun_signs.issuperset(before)

    def _forms(self, word: str, term: Term, *, guess: bool) -> list[str]:
        """The phrases' words that are `word`, or that an ending makes of it; with no form listed, an umlaut too."""
        language, pos = self._words.language, term.grammar.pos
        if term.inflected or len(word) < 3 or pos not in ("n", "", "adj", "adv"):
            return [word] if word in self._holding else []
        stems = [word]
        if guess and pos in ("n", "") and word[:-_CHANGING] in self._text:
            stems += self._words.forms.plural.guesses(word)
        elif word not in self._text:
            return []
        endings = language.nouns.endings if pos in ("n", "") else language.adjectives.endings
        forms = [stem + ending for stem in stems if stem in self._text for ending in ("", *endings)]
        found = list(self._holding.keys() & forms)
        return [it for it in found if it == word or not self._is_headword(it)] if found else found

    def _is_headword(self, word: str) -> bool:
        """`Aufschlagen` is no form of `Aufschlag` where the line has it as a word of its own."""
        return any(term.orth == word and term.grammar.number == "sg" for term in self._headwords)

    def _with_sequence(self, sequence: list[str]) -> set[Place]:
        """The words in a row; those before the last may be declined."""
        agree, size = self._words.forms.agreement.relate, len(sequence) - 1
        found = set()
        for place in self._holding[sequence[-1]]:
            theirs = self._sequences[place]
            for end, word in enumerate(theirs[size:], size):
                if word == sequence[-1]:
                    before = theirs[end - size : end]
                    if size and end - size == 1 and theirs[0] == sequence[0] and theirs[0].lower() == theirs[1]:
                        before[0] = theirs[0]
                    if before == sequence[:-1] or (
                        self._words.language.nouns.agreement
                        and all(a == b or agree(a, b) for a, b in zip(sequence, before, strict=False))
                    ):
                        found.add(place)
        return found

    def _with_verb(self, text: str) -> set[Place]:
        verb, others = split_verb(text, self._words)
        places = None
        for word in _WORD.findall(" ".join(others)) if others else ():
            holding = self._holding.get(word, set())
            if not (places := holding if places is None else places & holding):
                return set()
        keys = self._keys()
        forms = [verb, *(self._words.forms.personal(verb).keys() & keys.keys())]
        # Only a form that is spelt like a noun or its plural can be taken for one.
        nouns = [verb, *(verb + end for end in self._words.language.nouns.endings)] if self._words.head_first else []
        found = {
            place
            for form in forms
            for place in keys.get(form, ())
            if not (form in nouns and self._is_noun(form, place))
        }
        return found if places is None else found & places

    def _keys(self) -> dict[str, set[Place]]:
        """The words as `WordForms` spells verb forms: particles rejoined, prefixes dropped."""
        words = self._words
        if words.head_first:
            return self._holding
        verbs = words.language.verbs
        for place, sequence in islice(self._sequences.items(), self._keyed, None):
            small = [word for word in sequence if word.islower() and words.classes.get(word) in _VERBAL]
            spelt = small + [front + word for front in words.particles.intersection(sequence) for word in small]
            for word in small:
                if verbs.participle_prefix in word:
                    spelt += words.forms.unprefixed(word)
                if verbs.infinitive_infix in word[2:]:
                    spelt.append(word[:2] + word[2:].replace(verbs.infinitive_infix, "", 1))
            for word in spelt:
                self._verb_keys.setdefault(word, set()).add(place)
        self._keyed = len(self._sequences)
        return self._verb_keys


def _fixed_words(text: str, words: Words) -> str:
    """What a phrase must repeat of a verb phrase to be its example."""
    if not words.placeholder.search(text):
        return text
    if any(map(words.reflexive.match, text.split())):
        return "" if words.head_first else text  # "give up sth." is no example of "give oneself up"
    # The preposition of "das Bild von etw. zeigen" goes with its placeholder.
    rest = words.any_argument.sub("", text).split()
    return " ".join(rest) if not words.head_first and not "".join(rest).islower() and len(rest) > 1 else text


def find_examples(line: RichLine, lexicon: Lexicon) -> RichLine:
    left, right = line.sides
    first, second = _side(left, right, lexicon.words[0]), _side(right, left, lexicon.words[1])
    return line if first is left and second is right else RichLine(line.text, (first, second), line.diagnostics)


def _side(side: Side, facing: Side, words: Words) -> Side:
    """From the last group back, so that only later phrases can be a term's examples."""
    phrases, changed = None, side
    for index in reversed(range(len(side))):
        group = side[index]
        if phrases and (found := [_with_examples(term, side, phrases, words) for term in group]) != group:
            changed = [*changed[:index], found, *changed[index + 1 :]]
        for unit, term in enumerate(group) if index else ():
            if not term.inflected and " " in term.orth and _is_phrase(term, facing[index], words):
                phrases = phrases or _Phrases(side[0], words)
                phrases.add((index, unit), term)
    return changed


def _is_phrase(term: Term, facing: list[Term], words: Words) -> bool:
    # "pipe wrench", facing "Rohrzange", is a compound that English spells with a space.
    spaced = not words.language.nouns.capitalised
    for it in facing:
        if not (it.inflected or (spaced and it.grammar.pos == "n" and " " not in it.orth)):
            break
    else:
        return False
    subject, rest = split_subject(term.orth, words)
    # "er/sie hat/hatte gegraben" is conjugation.
    return not subject or words.is_sentence(term.text) or not ("/" in term.orth[: -len(rest)] or rest.count(" ") < 2)


def _with_examples(term: Term, side: Side, phrases: _Phrases, words: Words) -> Term:
    if term.text[-1] in ".!?" and words.is_sentence(term.text):
        return term
    for group, unit in term.lemmas:
        if side[group][unit].orth == term.orth:  # a form that is spelt like its lemma leaves it the examples
            return term
    if not (using := phrases.using(term)):
        return term
    return replace(term, examples=tuple(sorted([place for place in using if phrases.terms[place].orth != term.orth])))
