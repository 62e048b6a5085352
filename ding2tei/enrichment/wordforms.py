"""Tell by shape whether one word is a form of another.

The rules overreach, which is safe here: they only choose among words that a line lists.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from ding2tei.settings.language import Endings, Language, Tense

VerbForms = dict[str, tuple[Tense, ...]]
_IRREGULAR: tuple[Tense, ...] = ("pres", "past", "pstp", "subj")
# The order in which Ding lists principal parts; it settles a form that could be two of them.
_LISTED: tuple[Tense, ...] = ("prsp", "pstp", "pres", "past", "subj")


class Rules:
    """Pairs of endings: the lemma's, and the form's."""

    def __init__(self, pairs: Endings, umlauts: dict[str, str]) -> None:
        self._swaps: dict[str, set[str]] = {}
        for old, new in pairs:
            self._swaps.setdefault(old, set()).add(new)
        self._added = self._swaps.get("", set())
        self._lengths = sorted({len(old) for old in self._swaps if old})
        self._longest = max(self._lengths, default=1)
        self._umlauts = umlauts
        self._plain = {plain: umlaut for umlaut, plain in umlauts.items()}

    def relate(self, lemma: str, form: str) -> bool:
        if form.startswith(lemma) and form[len(lemma) :] in self._added:
            return True
        for size in self._lengths if form.startswith(lemma[: -self._longest]) else ():
            endings = self._swaps.get(lemma[-size:].lower())
            if endings and form.startswith(lemma[:-size]) and form[len(lemma) - size :].lower() in endings:
                return True
        return not form.isascii() and self._with_umlaut(lemma, form)

    def guesses(self, lemma: str) -> list[str]:
        """The forms that change the stem: with an umlaut, or with another ending."""
        found = [
            lemma[:-size] + ending
            for size in self._lengths
            for ending in sorted(self._swaps.get(lemma[-size:], ()))
            if ending
        ]
        for at in range(len(lemma) - 1, max(-1, len(lemma) - 6), -1):
            if lemma[at] in self._plain and lemma[at - 1 : at] not in self._plain:
                return [lemma[:at] + self._plain[lemma[at]] + lemma[at + 1 :], *found]
        return found

    def _with_umlaut(self, lemma: str, form: str) -> bool:
        for at, (old, new) in enumerate(zip(lemma, form, strict=False)):
            if old != new:
                if self._umlauts.get(new) != old:
                    return False
                doubled = lemma[at + 1 : at + 2] == old  # Saal, Säle
                return self.relate(lemma, form[:at] + old * (1 + doubled) + form[at + 1 :])
        return False


class WordForms:
    def __init__(self, language: Language) -> None:
        self._verbs = verbs = language.verbs
        self.plural = Rules(language.nouns.plurals, language.umlauts)
        self.agreement = Rules(language.nouns.agreement, {})
        self.comparative = Rules(language.adjectives.comparative, language.umlauts)
        self.superlative = Rules(language.adjectives.superlative, language.umlauts)
        self._stems = [(re.compile(pattern), replacement) for pattern, replacement in verbs.stems]
        self._endings: VerbForms = {
            ending: tuple(tense for tense in _LISTED if ending in verbs.endings.get(tense, ()))
            for endings in verbs.endings.values()
            for ending in endings
        }
        self._irregular = {end: row.split() for end, row in verbs.irregular.items()}
        self._longest = max(map(len, self._irregular), default=0)
        self._personal_rules = {t: [(old, new) for u, old, new in verbs.personal if u == t] for t in _LISTED}
        self._bare_participle = re.compile(verbs.bare_participle)
        self.of_verb = lru_cache(maxsize=2048)(self._of_verb)
        self.personal = lru_cache(maxsize=2048)(self._personal)

    def _of_verb(self, verb: str) -> VerbForms:
        """Possible principal parts, with particles attached and without the participle's prefix."""
        stems = [pattern.sub(new, verb, 1) for pattern, new in self._stems if pattern.search(verb)]
        found = {stem + ending: tenses for stem in stems for ending, tenses in self._endings.items()}
        for start in range(max(0, len(verb) - self._longest), len(verb) - 1):
            if verb[start:] in self._irregular:
                for tense, cell in zip(_IRREGULAR, self._irregular[verb[start:]], strict=False):
                    for form in cell.split("/") if cell != "_" else ():
                        form = verb[:start] + form
                        found[form] = tuple(t for t in _LISTED if t == tense or t in found.get(form, ()))
        return found

    def _personal(self, verb: str) -> VerbForms:
        """The principal parts and, for what they leave, the other persons."""
        parts = self.of_verb(verb)
        if not self._verbs.personal:
            return parts
        found: VerbForms = {}
        for form, tenses in parts.items():
            for tense in tenses:
                for old, new in self._personal_rules[tense]:
                    if form.endswith(old):
                        found.setdefault(form.removesuffix(old) + new, (tense,))
        return found | parts

    def unprefixed(self, word: str) -> Iterator[str]:
        """`aufgegessen` without one `ge`, each way."""
        prefix = self._verbs.participle_prefix
        at = word.find(prefix) if prefix else -1
        while at >= 0:
            yield word[:at] + word[at + len(prefix) :]
            at = word.find(prefix, at + 1)

    def may_be_participle(self, word: str) -> bool:
        prefix = self._verbs.participle_prefix
        return prefix in word or bool(self._bare_participle.search(word))

    def tenses(self, verb: str, word: str, *, personal: bool) -> tuple[Tense, ...]:
        """What `word` could be of `verb`, in the order that Ding lists them."""
        forms = self.personal(verb) if personal else self.of_verb(verb)
        tenses = forms.get(word)
        if tenses is None:
            for short in self.unprefixed(word):
                if "pstp" in forms.get(short, ()):
                    return ("pstp",)
            return ()
        if "pstp" in tenses and not self._bare_participle.search(verb):
            return tuple(tense for tense in tenses if tense != "pstp")
        return tenses
