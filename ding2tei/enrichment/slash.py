"""Decide which words on either side of one slash are the alternatives, or that it cannot be told."""

import re

from msgspec import Struct

from ding2tei.enrichment.lexicon import Words
from ding2tei.enrichment.likeness import alike_in_spelling, common_start
from ding2tei.enrichment.model import Label


class Token(Struct, frozen=True):
    text: str
    labels: tuple[Label, ...] = ()
    spaced: bool = False
    # Whether the line has this word as a unit of its own.
    headword: bool = False


Run = list[Token]
# Rows of the letters that `Slash._shape` gives.
_PREPOSITIONAL = "pd?a*n"
_NOMINAL = "da*n"
_QUOTES = '"„“”'


def _is_stop(token: Token) -> bool:
    return token.text in (".", "…") or token.text[0] in ",!?"


class Slash:
    """One slash, or a row of them with single words between."""

    def __init__(
        self,
        left: Run,
        middle: list[Run],
        right: Run,
        words: Words,
        *,
        tight: bool,
        verb: bool,
        first: bool,
    ) -> None:
        self.words, self.tight, self.verb, self.first = words, tight, verb, first
        stop = next((i for i, token in enumerate(right) if _is_stop(token)), len(right))
        begin = next((i for i in range(len(left), 0, -1) if _is_stop(left[i - 1])), 0)
        self.left_run, self.right_run = left[begin:], right[:stop]
        self.left = [token.text for token in self.left_run]
        self.right = [token.text for token in self.right_run]
        self.middle = [run[0].text for run in middle]

    def reach(self) -> tuple[int, int] | None:
        """How many words before and after the slash alternate."""
        if not (self.left and self.right) or "(" in (self.left[-1][0], self.right[0][0]):
            return None
        if not self.words.list_ends.isdisjoint(self.right):
            return None
        if self.left[-1][0] in _QUOTES and self.left[-1][-1] not in _QUOTES:  # “empty/loaded” is one name
            return None
        shared = {w.lower() for w in self.left} & {w.lower() for w in self.right}
        if self._adverb_of_next():
            found: tuple[int, int] | None = 1, 2
        elif self.left_run[-1].headword and self.right_run[0].headword and self._alike_headwords():
            found = 1, 1
        elif shared and not self._spellings():
            found = None if self.middle else self._by_repetition()
            # An article or preposition that recurs further off says nothing of the slash.
            far = shared <= self.words.classes.keys() and shared.isdisjoint(map(str.lower, self._beside()))
            found = found or (self._word_for_word() if far and self.tight else None)
        elif self.right_run[0].labels and self._one_kind() and (len(self.left) == 1 or self._plain_swap()):
            found = 1, 1
        else:
            found = self._word_for_word() or (None if self.middle else self._by_parallel())
        found = found or (None if self.middle else self._by_phrases() or self._by_particles() or self._by_copula())
        found = found or self._by_adjectives() or (None if self.middle else self._by_labels())
        return found if found and self._fits_context(*found) else None

    def _adverb_of_next(self) -> bool:
        """`selektives/selektiv wirkendes Mittel`: the bare adjective goes with the declined one after it."""
        stem, endings = self.right[0], self.words.language.adjectives.endings
        declined = not self.middle and self.left[-1].startswith(stem) and self.left[-1][len(stem) :] in endings
        return declined and self._shape(self.right[1:3]) == "an"

    def _alike_headwords(self) -> bool:
        """`pathetic; piteous | a pathetic / piteous cry`: the line names both as synonyms."""
        repeated = self.left[-1] in self.right or self.right[0] in self.left
        return not (self.middle or repeated or self._replaces_compound() or self._particle_follows())

    def _beside(self) -> list[str]:
        return [*self.left[-2:], *self.middle, *self.right[:1]]

    def _by_phrases(self) -> tuple[int, int] | None:
        """`von der Arbeit/vom Geschäft reden`: where nouns have capitals, it is plain where each phrase ends."""
        if not self.words.language.nouns.capitalised:
            return None
        left, right = self._shape(self.left), self._shape(self.right)
        for phrase in (_PREPOSITIONAL, _NOMINAL):
            theirs, ours = re.match(phrase, right), re.search(f"(?:{phrase})$", left)
            if theirs and ours:
                before, after = left[: ours.start()], right[theirs.end() :]
                # A noun's own attribute, on either side, may belong to one alternative alone.
                if before.endswith("n") or after.startswith(("n", "d")):
                    return None
                governed = phrase is _PREPOSITIONAL or before.endswith("p")
                repeated = ours[0] == theirs[0] and self.left[ours.start()] == self.right[0]
                return None if governed and after.startswith("p") and not repeated else (len(ours[0]), theirs.end())
        return None

    def _by_labels(self) -> tuple[int, int] | None:
        """`stock of goods wagons [Br.] / freight cars [Am.]`: the second label shows how long each alternative is."""
        size = self._labelled_end()
        plain = 0 < size < 3 and self._same_kinds(size) and {*map(self._kind, self.right[:size])} <= {"word", "noun"}
        return (size, size) if plain and (size == 2 or not self._replaces_compound()) else None

    def _by_adjectives(self) -> tuple[int, int] | None:
        """`in Floskeln / leeren Phrasen reden`: after a preposition, nouns alternate with their adjectives."""
        if not self.words.language.nouns.capitalised or self._shape(self.middle).strip("n"):
            return None
        ours, theirs = (
            re.search("(?<!n)p(a*n)$", self._shape(self.left)),
            re.match("a+n(?![ndp])", self._shape(self.right)),
        )
        return (len(ours[1]), theirs.end()) if ours and theirs else None

    def _shape(self, run: list[str]) -> str:
        """A letter for each word: preposition, determiner, noun, word that may be a declined adjective, or other."""
        endings = tuple(self.words.language.adjectives.endings[:5])
        kinds = {"preposition": "p", "determiner": "d", "noun": "n"}
        return "".join(
            kinds.get(kind := self._kind(word)) or ("a" if kind == "word" and word.endswith(endings) else "x")
            for word in run
        )

    def _by_particles(self) -> tuple[int, int] | None:
        """`pull down/draw the blinds`: a verb with its particle, against another verb."""
        words = self.words
        if not (self.verb and words.head_first and self.first and len(self.left) == 2 and len(self.right) > 1):
            return None
        if self.left[1] not in words.adverbial_particles or self._kind(self.right[0]) != "word":
            return None
        if self.right[1] in words.adverbial_particles:
            return 2, 2
        return (2, 1) if self._kind(self.right[1]) in ("determiner", "pronoun") else None

    def _by_copula(self) -> tuple[int, int] | None:
        """`störrisch sein/werden`, `weiche Knie bekommen/haben`: the last verb cannot stand alone."""
        words = self.words
        if words.head_first or len(self.right) != 1 or len(self.left) < 2 or not self.verb:
            return None
        light = self.right[0] in words.language.verbs.light_verbs and words.infinitive.search(self.left[-1])
        return (1, 1) if light and not words.infinitive.search(self.left[-2]) else None

    def is_spelling_or_closed(self) -> bool:
        return self._spellings() or self._kind(self.right[0]) != "word"

    def _fits_context(self, before: int, after: int) -> bool:
        """Whether the words around the alternatives go with each of them."""
        previous = self.left[-before - 1].lower() if before < len(self.left) else ""
        following = self.right[after] if after < len(self.right) else ""
        firsts = [self.left[-before], *self.middle, self.right[0]]
        # "nicht von Belang / ohne Belang", "durchaus/voll und ganz"
        if (before > 1 and previous in self.words.language.negations) or (
            following in self.words.coordinators and not self._spellings()
        ):
            return False
        if following[1:-1] in self.words.particles and following[0] == "(" and self._kind(firsts[0]) == "word":
            return False  # "create/build (up) a profile"
        if previous and self._kind(previous) != "preposition" and before == 1:  # "einen Topf/Töpfe", "a grave/graves"
            a, b = sorted((firsts[0], firsts[-1]), key=len)
            nominal = self._kind(a) == "noun" or (self._kind(previous) == "determiner" and not self._labelled_end())
            spelling = self.right_run[0].labels and len(a) == len(b)  # "Abnutzung/Abnützung [Ös.]"
            if nominal and not spelling and (b.startswith(a) or self.words.forms.plural.relate(a, b)):
                return False
        ours, theirs = self.left[-1], self.right[after - 1]
        if previous in self.words.language.sound_articles and self.words.forms.plural.relate(ours, theirs):
            return False  # "a sustained effort/sustained efforts"
        articles, vowels = self.words.language.sound_articles, self.words.language.vowels
        if after == 1 and following and articles and articles[-1 if following[0] not in vowels else 0] in firsts:
            return False  # "a/the offence"
        if previous in articles:  # "a miscarriage/abortion"
            return len({word[0].lower() in vowels for word in firsts}) == 1
        return True

    def _kind(self, word: str) -> str:
        if kind := self.words.classes.get(word.lower()):
            return "preposition" if kind == "particle" else kind
        if word[0].isdigit():
            return "number"
        return "noun" if word[0].isupper() and self.words.language.nouns.capitalised else "word"

    def _ending(self, word: str) -> str:
        for end in self.words.language.word_endings:
            if word.endswith(end):
                return end
        return ""

    def _candidates(self) -> list[str]:
        return [self.left[-1], *self.middle, self.right[0]]

    def _one_kind(self) -> bool:
        kinds = {self._kind(word) for word in self._candidates()}
        return len(kinds) == 1 or (self._opens_verb() and kinds == {"auxiliary", "word"})

    def _opens_verb(self) -> bool:
        return self.verb and self.words.head_first and self.first and len(self.left) == 1

    def _spellings(self) -> bool:
        return not self.middle and self._one_kind() and alike_in_spelling(self.left[-1], self.right[0])

    def _plain_swap(self) -> bool:
        return self.tight or self._spellings() or self._kind(self.left[-2]) != "word"

    def _by_repetition(self) -> tuple[int, int] | None:
        """`bei Verzug / bei Zahlungsverzug`: a repeated word shows where an alternative starts or ends."""
        left, right = [w.lower() for w in self.left], [w.lower() for w in self.right]
        starts = len(left) - left[::-1].index(right[0]) - 1 if right[0] in left else None
        ends = right.index(left[-1]) + 1 if left[-1] in right else None
        if starts is not None:
            before = len(left) - starts
            after = ends or self._labelled_end() or len(right)
            # In "seit langer Zeit / seit langem bestehend", the last word belongs to both.
            alike = after <= before and self._kind(self.left[-1]) == self._kind(self.right[-1])
            if ends and ends < len(right) and set(right[:ends]) <= set(left):
                return None  # "by a property lien / by a lien on land": what differs comes later
            if ends or alike or self._labelled_end():
                return (before, after) if before > 1 and after > 1 else None
        elif ends and ends > 1 and self._same_kinds(ends):
            # In "achieve sth./make sth. happen", the last word may be the second verb's alone.
            open_end = self.words.head_first and "word" in map(self._kind, self.right[ends : ends + 1])
            return None if open_end and self.left[-1] in self.words.placeholders else (ends, ends)
        return None

    def _labelled_end(self) -> int:
        if not self.left_run[-1].labels:
            return 0
        return next((i + 1 for i, token in enumerate(self.right_run) if token.labels), 0)

    def _same_kinds(self, size: int) -> bool:
        ours, theirs = self.left[-size:], self.right[:size]
        return len(ours) == len(theirs) == size and list(map(self._kind, ours)) == list(map(self._kind, theirs))

    def _by_parallel(self) -> tuple[int, int] | None:
        """`einer Aufgabe / einem Anspruch`: an article or preposition opens both, and they run alike."""
        opener = self._kind(self.right[0])
        if opener not in ("determiner", "preposition"):
            return None
        kinds = [self._kind(word) for word in self.left]
        if opener not in kinds[:-1]:
            return None
        size = kinds[:-1][::-1].index(opener) + 2
        if size > 3 or not self._same_kinds(size) or kinds[-1] not in ("noun", "word"):
            return None
        if size < len(self.right) and self._kind(self.right[size]) == kinds[-1]:
            return None
        # A genitive hangs on a noun before it, and the pair may belong to one alternative alone.
        if opener == "preposition" and not self.words.genitives.isdisjoint(self.right[size : size + 1]):
            return None
        articles = {self.right[0], self.left[-size]} if size < len(self.left) or not self.first else {self.right[0]}
        if opener == "determiner" and self.words.genitives & articles:
            return None
        return size, size

    def _word_for_word(self) -> tuple[int, int] | None:
        if not self._one_kind():
            return None
        kind, candidates = self._kind(self.right[0]), self._candidates()
        if len({"-" in word for word in candidates}) > 1:  # "Balkenkode/Balkencode-Lesesystem"
            return None
        if kind in ("word", "noun") and self._replaces_compound():
            return None
        if kind == "word" and self._auxiliary_of_one():
            return None
        if self._spellings():
            return 1, 1
        if self.left_run[-1].labels and self._labelled_end() > 1:
            whole = self.first and len(self.left) == self._labelled_end()
            return (len(self.left), len(self.left)) if whole else None
        if kind not in ("word", "noun"):
            return (1, 1) if self._closed_words_swap(kind) else None
        at_start = len(self.left) == 1 or self._kind(self.left[-2]) not in (kind, "word")
        at_end = len(self.right) == 1 or self._kind(self.right[1]) not in (kind, "word")
        same_ending = len({self._ending(word) for word in candidates}) == 1
        if kind == "noun":
            return (1, 1) if self._nouns_swap() else None
        if self._particle_follows() or self._verb_beside():
            return None
        if self.words.head_first and self._numbers_differ() and len(self.left) > 1:  # "coat of arms/emblem"
            return None
        if not at_end and self._noun_then_adjective():
            return None
        if len(self.right) == 1 and not (same_ending or at_start) and self._matches_earlier():
            return None
        if len(self.right) == 1:
            sure = len(self.left) == 1 or self.tight or same_ending or (at_start and not self.words.head_first)
        elif at_start:
            marked = same_ending and self._ending(self.right[0]) in self.words.language.class_endings
            sure = at_end or self.tight or (same_ending and len(self.left) == 1) or marked
        else:
            sure = at_end and self.tight and same_ending and bool(self._ending(self.right[0]))
        return (1, 1) if sure else None

    def _matches_earlier(self) -> bool:
        """`verstummte allmählich/versiegte`: the last word ends like the one before the slash's neighbour."""
        if self.words.head_first or self.words.infinitive.search(self.left[-1]):
            return False
        return bool(self._ending(self.right[0])) and self._ending(self.right[0]) == self._ending(self.left[-2])

    def _closed_words_swap(self, kind: str) -> bool:
        """`tower above/over sth.`; but in `im/aus dem Rennen` one preposition holds its article."""
        if kind == "preposition" and "preposition" in map(self._kind, self.left[-4:-2]):
            return False  # "on a charge of/for treason"
        bound = self.left[-1] in self.words.genitives or len(self.right) > 1
        if kind == "preposition" and bound and "preposition" in map(self._kind, self.left[-2:-1]):
            return False  # "out of/from", "out from/under this contract"
        if kind == "preposition" and len(self.right) > 1:
            if not self.words.head_first and self.left[-1].lower() not in self.words.prepositions:
                return False  # "herbei / zu sich"
            follower = self._kind(self.right[1])
            cases = self.words.language.same_case
            agree = any(all(word.lower() in row for word in self._candidates()) for row in cases)
            agree = agree or self._fit_article(self.right[1])
            return follower != "preposition" and (self.words.head_first or follower == "pronoun" or agree)
        if kind == "auxiliary" and self.right[1:2] == [self.words.marker.strip()]:
            return False  # "must/have to admit"
        return kind != "conjunction"

    def _fit_article(self, article: str) -> bool:
        """`während/in der Urlaubszeit`: each preposition can stand before this article."""
        fitting = self.words.language.before_articles.get(article, ())
        return all(word.lower() in fitting for word in self._candidates())

    def _nouns_swap(self) -> bool:
        """`auf Vorrat/Lager legen`. Nouns that carry their own articles do not get here."""
        return self.tight or len(self.right) == 1 or len(self.left) == 1 or not self.words.head_first

    def _replaces_compound(self) -> bool:
        """`least grape fern/moonwort`: one long word may stand for the two before it.

        So may `wichtigste Quelle/Hauptquelle` and `direct route/direttissima`.
        """
        row, word = self.left[-3:], self.right[0]
        if len(row) < 2 or self._kind(row[-2]) not in ("word", "noun"):
            return False
        if word.endswith(row[-1].lower()) or (common_start(row[-2], word) > 3 and len(word) > len(row[-2]) + 3):
            return True
        plain = len(self.right) == 1 and self.words.head_first and [self._kind(word) for word in row] == ["word"] * 3
        return plain and len(word) >= 2 * len(row[-1])

    def _noun_then_adjective(self) -> bool:
        """`a melody/musical piece`: the adjective needs the next word, and the noun may not."""
        endings = tuple(self.words.language.adjectives.suffixes)
        return (
            not self._opens_verb()
            and self.right[0].endswith(endings)
            and not self._ending(self.left[-1])
            and not self.left[-1].endswith(endings)
        )

    def _numbers_differ(self) -> bool:
        plural = self.words.language.nouns.endings[:1]
        return len({[self._ending(word)] == plural for word in self._candidates()}) > 1

    def _verb_beside(self) -> bool:
        """`tilgen/verschwinden lassen`, `hängen lassen/zeigen`: two verbs in a row may be one alternative."""
        if len(self.right) > 2 or not (beside := self.right[1:] or self.left[-2:-1]):
            return False
        # In `kommen / geliefert werden`, the auxiliary goes with the participle alone.
        infinitives = [bool(self.words.infinitive.search(word)) for word in self._candidates() + beside]
        if len(self.right) == 2 and infinitives[0] and infinitives[-1] and not infinitives[-2]:
            return True
        return self._kind(beside[0]) == "word" and all(infinitives)

    def _auxiliary_of_one(self) -> bool:
        """In `stiehlt/gestohlen hat`, the auxiliary that closes the clause goes with the last word alone."""
        if self.words.head_first or len(self.right) != 2 or self._kind(self.right[1]) != "auxiliary":
            return False
        first, last, verbs = self.left[-1], self.right[0], self.words.language.verbs
        finite = first.endswith(tuple(verbs.endings.get("pres", ()))) and verbs.participle_prefix not in first
        if not finite or self.words.infinitive.search(self.right[1]):  # "dünn/schütter werden"
            return False
        if self._ending(first) != self._ending(last) and common_start(first, last) > 3:
            return True  # "verliert/verloren hat"
        return self.words.forms.may_be_participle(last) and not self.words.forms.may_be_participle(first)

    def _particle_follows(self) -> bool:
        """In `provide/put in place sth.` the particle may belong to the last verb alone."""
        return len(self.right) > 1 and self.right[1] in self.words.particles
