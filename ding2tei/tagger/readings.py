"""What a form may be: by the closed classes, the database, a derivation, a compound's last word, or a guess."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from math import log1p

from msgspec import Struct
from msgspec.structs import replace

from ding2tei.database.forms import FormIndex, Gist, Match
from ding2tei.errors import Ding2TeiError
from ding2tei.morphology.compounds import Splitter
from ding2tei.morphology.model import Lemma
from ding2tei.morphology.paradigms import Inflector
from ding2tei.morphology.rules import Rule, compiled
from ding2tei.settings.tagging import Derivation, Tagging
from ding2tei.tagger.conditions import Condition

UPOS = frozenset("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split())  # noqa: SIM905
_UPOS_OF = {
    "n": "NOUN", "v": "VERB", "adj": "ADJ", "adv": "ADV", "prep": "ADP", "conj": "CCONJ", "art": "DET",
    "pron": "PRON", "num": "NUM", "int": "INTJ", "ptcl": "PART", "pn": "PROPN", "det": "DET", "postp": "ADP",
}  # fmt: skip
_POS_OF = {upos: pos for pos, upos in _UPOS_OF.items()} | {"AUX": "v", "SCONJ": "conj", "PROPN": "n"}
# Cells that differ in these are different readings. The others are told apart by agreement.
_KINDS = frozenset(("inf", "prsp", "pstp", "attr", "pres", "past", "imp", "comp", "sup", "pred", "poss"))
_CASES = frozenset(("nom", "gen", "dat", "acc"))
_AS_LISTED = frozenset(("lemma", "respelt", "raised"))
_NUMBER = re.compile(r"[-+]?\d[\d.,:/-]*(?<!\.)").fullmatch
_WORD = re.compile(r"[^\W\d_]|^\d+\.$").search
_ADDRESS = re.compile(r"://|^www\.|\w@\w").search
_SYMBOLS = frozenset("%&#@§*")
_LONGEST = 100
# A word's ranking counts for this much, beside the logarithm of its number of senses.
_RANKING = 0.3


class Reading(Struct, frozen=True, gc=False):
    """`cells` has the tags of each cell that the form fills, and `tags` all that conditions can test."""

    lemma: str
    upos: str
    tags: frozenset[str]
    cells: tuple[str, ...] = ("",)
    added: frozenset[str] = frozenset()
    score: float = 0
    gloss: str = ""
    parts: str = ""


class _Derivation:
    def __init__(self, rule: Derivation, inflector: Inflector, where: str) -> None:
        self.rule, self.of = rule, Condition(rule.of)
        self.upos, self.tags = _upos(rule.tags, where), frozenset(rule.tags.split())
        # Capitals tell much here, so they count.
        self.ending = re.compile(compiled(f"(?:{rule.ending})$", where).pattern)
        try:
            self.ending.sub(rule.stem, "")
        except (re.error, IndexError) as error:
            raise Ding2TeiError(f"{where}: bad stem '{rule.stem}': {error}") from None
        self.cells: dict[str, tuple[str, ...]] = {}
        for table in inflector.tables(inflector.assumed(Lemma(rule.like, "adj"))) if rule.like else ():
            for column, row, form in table.cells:
                ending = form.removeprefix(rule.like)
                self.cells[ending] = *self.cells.get(ending, ()), f"{column} {row}"

    def stem(self, form: str, match: re.Match[str]) -> str:
        stem = self.rule.stem
        return form[: match.start()] + (match.expand(stem) if "\\" in stem else stem)


def _upos(tags: str, where: str) -> str:
    found = UPOS.intersection(tags.split())
    if len(found) != 1:
        raise Ding2TeiError(f"{where}: '{tags}' must have one word class of Universal Dependencies, such as NOUN")
    return min(found)


class Reader:
    def __init__(self, index: FormIndex, rules: Tagging, inflector: Inflector, where: str) -> None:
        self._index, self._unmarked = index, rules.unmarked
        self._classes = [
            (Condition(when), tags and _upos(tags, f"{where}.classes"), frozenset(tags.split()))
            for when, tags in rules.classes
        ]
        self._derivations = [_Derivation(it, inflector, f"{where}.derivations") for it in rules.derivations]
        self._guesses = [_Derivation(it, inflector, f"{where}.guesses") for it in rules.guesses]
        self._splitter = Splitter(index.compounds, index.members) if index.compounds["heads"] else None
        self._words: dict[str, dict[tuple[str, str, frozenset[str]], list[str]]] = {}
        for tags, words in rules.words.items():
            upos = _upos(tags, f"{where}.words")
            for word in words.split():
                form, _, lemma = word.partition(":")
                kind = lemma or form, upos, frozenset(tags.split()) - _CASES
                self._words.setdefault(form.lower(), {}).setdefault(kind, []).append(tags)
        self._closed: dict[str, list[Match]] = {}
        for lemma, tables in inflector.closed.items():
            for table in tables:
                cells: dict[str, list[str]] = {}
                for column, row, form in table.cells:
                    cells.setdefault(form, []).append(f"{column} {row}")
                for form, own in cells.items():
                    match = Match(form, lemma, table.pos, "", table.paradigm, tuple(own))
                    self._closed.setdefault(form.casefold(), []).append(match)
        self._closed_names = {it.paradigm for tables in inflector.closed.values() for it in tables if it.pos != "v"}
        self._lemmas = {upos: Rule(rows, f"{where}.lemmas.{upos}") for upos, rows in rules.lemmas.items()}
        self._listed = lru_cache(maxsize=1 << 14)(self._listed_readings)
        self._kinds = cache(self._kinds_of)
        self._lemmas_tested = {tag for when, _, _ in self._classes for tag in when.tags if tag[0] == "="}

    def readings(self, token: str) -> list[Reading]:
        """At least one."""
        form = token if token.isascii() else unicodedata.normalize("NFC", token.replace("\xad", "").replace("’", "'"))
        if len(form) > _LONGEST or not _WORD(form) or _ADDRESS(form):
            return [*(self._listed(form) if form in self._words else ()), _sign(token)]
        found = [*self._listed(form), *self._derived(form, always=True)]
        found = found or list(self._derived(form, always=False)) or self._compounds(form) or [self._guess(form)]
        found = [self._renamed(it) if it.upos in self._lemmas else it for it in found]
        shape = {"capital"} if form[0].isupper() else set()
        if len(form) > 1 and form.isupper():
            shape.add("capitals")
        return [replace(it, tags=it.tags | shape) for it in found] if shape else found

    def _renamed(self, it: Reading) -> Reading:
        lemmas = self._lemmas[it.upos]([it.lemma])
        return replace(it, lemma=lemmas[0]) if lemmas else it

    def _listed_readings(self, form: str) -> list[Reading]:
        lower, folded, found = form.lower(), form.casefold(), []
        for (lemma, upos, _), lists in self._words.get(lower, {}).items():
            gist = self._index.gist(lemma, _POS_OF.get(upos, ""))
            tags = frozenset([*" ".join(lists).split(), "closed", f"={lemma}", *["lowered"] * (lower != form)])
            found.append(Reading(lemma, upos, tags, tuple(lists), gloss=gist.translation if gist else ""))
        for match in self._closed.get(folded, ()):
            found += self._of_match(form, match, self._index.gist(match.lemma, match.pos), closed=True)
        taken = {(it.lemma, it.upos) for it in found}
        for match in self._index.matches(form):
            if match.form.casefold() == folded and " " not in match.lemma and match.paradigm not in self._closed_names:
                readings = self._of_match(form, match, match.gist, closed=False)
                found += [it for it in readings if (it.lemma, it.upos) not in taken]
        if len(found) > 1 and (inflected := {it.upos for it in found if it.tags.isdisjoint(_AS_LISTED)}):
            found = [replace(it, tags=it.tags | {"doubled"}) if it.upos in inflected else it for it in found]
        return found

    def _of_match(self, form: str, match: Match, gist: Gist | None, *, closed: bool) -> Iterator[Reading]:
        own = [f"={match.lemma}", "closed"] if closed else [f"={match.lemma}"]
        if match.form != form:
            same = match.form.lower() == form.lower()
            own.append("respelt" if not same else "lowered" if form[0].isupper() else "raised")
        if match.form == match.lemma:
            own.append("lemma")
        score = _RANKING * gist.score + log1p(gist.senses) if gist and not closed else 0
        lemma = own[0] if own[0] in self._lemmas_tested else ""
        name = match.paradigm if closed else ""
        for upos, tags, cells, added in self._kinds(
            match.pos, match.gender, name, match.cells, lemma, match.lemma[0].isupper()
        ):
            yield Reading(match.lemma, upos, tags.union(own), cells, added, score, gist.translation if gist else "")

    def _kinds_of(
        self, pos: str, gender: str, name: str, cells: tuple[str, ...], lemma: str, upper: bool
    ) -> list[tuple[str, frozenset[str], tuple[str, ...], frozenset[str]]]:
        """The word class, tags, cells and added tags of each reading of a match. Few matches differ in these."""
        kinds: dict[frozenset[str], list[str]] = {}
        for cell in cells:
            kinds.setdefault(_KINDS.intersection(cell.split()), []).append(f"{gender} {cell}")
        found = []
        for own in kinds.values():
            tags = frozenset([pos or "classless", *" ".join(own).split(), name.replace(" ", "-"), *["name"] * upper])
            rows = [(upos, added) for when, upos, added in self._classes if when(tags | {lemma})]
            for upos, added in rows or [(_UPOS_OF.get(pos, "X"), frozenset())]:
                if not upos:
                    break
                unmarked = self._unmarked.get(upos, ())
                marked = tuple(" ".join(it for it in cell.split() if it not in unmarked) for cell in own)
                found.append((upos, tags | added | {upos}, marked, added))
        return found

    def _derived(self, form: str, *, always: bool) -> Iterator[Reading]:
        for it in self._derivations:
            if it.rule.always == always and (match := it.ending.search(form)):
                stem = it.stem(form, match)
                if stem and (bases := [base for base in self._listed(stem) if it.of(base.tags)]):
                    yield _made(it, form, match, stem, max(bases, key=lambda base: base.score))

    def _compounds(self, form: str) -> list[Reading]:
        """A compound is what its last word is."""
        start, hyphen, head = form.rpartition("-")
        if hyphen and start and head:
            words, heads = start.split("-"), [*self._listed(head), *self._derived(head, always=True)]
            start += hyphen
        elif self._splitter and (split := self._splitter.split(form)):
            words, heads, start = [it for it, _ in split.modifiers], self._listed(split.head), form[: split.start]
        else:
            return []
        glosses = [gist.translation if (gist := self._index.gist(word, "n")) else word for word in words]
        return [
            replace(
                it,
                lemma=start + (it.lemma.lower() if form[len(start)].islower() else it.lemma),
                tags=it.tags | {"compound"},
                gloss="+".join([*glosses, it.gloss or it.lemma]),
                parts="+".join([*words, it.lemma]),
            )
            for it in heads
            if it.upos in ("NOUN", "ADJ", "VERB") and "closed" not in it.tags
        ]

    def _guess(self, form: str) -> Reading:
        for it in self._guesses:
            if match := it.ending.search(form):
                return _made(it, form, match, it.stem(form, match) or form, None)
        return Reading(form, "X", frozenset(["X", "guess"]))


def _made(it: _Derivation, form: str, match: re.Match[str], stem: str, base: Reading | None) -> Reading:
    lemma = form if it.rule.lemma == "word" else base.lemma if base and it.rule.lemma == "base" else stem
    if base and "lowered" in base.tags and it.upos not in ("NOUN", "PROPN"):
        lemma = lemma.lower()
    elif it.upos == "PROPN":
        lemma = form[: len(lemma)] if form.lower().startswith(lemma.lower()) else lemma.capitalize()
    cells = it.cells.get(match[0], ("",))
    tags = it.tags.union(" ".join(cells).split(), [f"={lemma}"])
    if base is None:
        return Reading(lemma, it.upos, tags | {"guess"}, cells, it.tags)
    shape = base.tags & {"lowered", "raised"} if it.upos not in ("NOUN", "PROPN") else frozenset()
    return Reading(lemma, it.upos, tags | shape | {"derived"}, cells, it.tags, base.score, base.gloss)


def _sign(token: str) -> Reading:
    """A token that is no word."""
    if _NUMBER(token):
        return Reading(token, "NUM", frozenset(["NUM"]), ("NumType=Card",))
    if _ADDRESS(token):
        return Reading(token, "PROPN", frozenset(["PROPN"]))
    if any(map(str.isalnum, token)):
        return Reading(token, "X", frozenset(["X", "guess"]))
    punctuation = token not in _SYMBOLS and all(unicodedata.category(it)[0] == "P" or it == "`" for it in token)
    upos = "PUNCT" if punctuation else "SYM"
    return Reading(token, upos, frozenset([upos, f"={token}"]))
