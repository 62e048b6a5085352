"""Fill in a sentence's lemmas, word classes, features and glosses."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from ding2tei.database.forms import FormIndex
from ding2tei.database.reader import Database
from ding2tei.errors import Ding2TeiError
from ding2tei.morphology.paradigms import Inflector
from ding2tei.settings.model import Settings
from ding2tei.settings.morphology import Morphology
from ding2tei.settings.tagging import Tagging
from ding2tei.tagger.choice import Candidate, Candidates, Chooser
from ding2tei.tagger.conditions import Bits
from ding2tei.tagger.conllu import NONE, Sentence, attribute
from ding2tei.tagger.features import Agreer, options
from ding2tei.tagger.readings import Reader, Reading
from ding2tei.tagger.text import Splitter

_OURS = ("Gloss=", "Guess=", "Parts=", "Verb=")
_FORMS_KEPT = 1 << 16


class Tagger:
    def __init__(self, database: Database, settings: Settings) -> None:
        if database.version < 2:
            raise Ding2TeiError(f"{database.path}: this file is too old to rank its words; {database.advice}")
        code = database.meta["language"]
        if code not in settings.languages:
            raise Ding2TeiError(
                f"{database.path}: the configuration has no language '{code}'; name yours with --config"
            )
        language, morphology = settings.languages[code], settings.morphology.get(code, Morphology())
        rules, where, bits = settings.tagging.get(code, Tagging()), f"tagging.{code}", Bits()
        inflector, clause_end = Inflector(code, language, morphology), bits.bit(rules.clause_ends)
        self.splitter = Splitter(rules, inflector.contractions, where)
        self._index = FormIndex(database)
        self._reader = Reader(self._index, rules, inflector, where)
        self._chooser = Chooser(rules.preferences, bits, clause_end)
        self._agreer = Agreer(rules.agreement, bits, clause_end)
        self._particle_rules = [
            tuple(map(bits.bit, (it.reading, it.verb, it.before, it.between))) for it in rules.particles
        ]
        self._particles = {*language.verbs.particles, *morphology.verbs.particles}
        self._joined = "{verb} {particle}" if language.verbs.position == "first" else "{particle}{verb}"
        self._end = bits.met(frozenset(["END"]))
        self._candidates = lru_cache(maxsize=_FORMS_KEPT)(self._candidates_of)

    def _candidates_of(self, form: str) -> Candidates:
        return self._chooser.candidates(self._reader.readings(form))

    def tag(self, sentence: Sentence) -> None:
        rows = sentence.words
        chosen = self._chooser.choose([self._candidates(row.form) for row in rows])
        readings = [it.reading for it in chosen]
        features = self._agreer.features([it.met for it in chosen], [options(it.cells, it.added) for it in readings])
        notes = [_notes(it) for it in readings]
        for verb, particle, joined in self._separated([row.form for row in rows], chosen):
            notes[verb] = notes[particle] = joined
        for row, reading, feats, note in zip(rows, readings, features, notes, strict=True):
            row.lemma, row.upos, row.feats = reading.lemma, reading.upos, feats
            kept = [it for it in row.misc.split("|") if not it.startswith(_OURS)] if row.misc not in (NONE, "") else []
            row.misc = "|".join([note, *kept] if note else kept) or NONE

    def _separated(self, forms: Sequence[str], chosen: Sequence[Candidate]) -> Iterator[tuple[int, int, str]]:
        """The places of each verb and its particle, and what the last column says of both."""
        for at, form in enumerate(forms):
            if form in self._particles:
                following = chosen[at + 1].met if at + 1 < len(forms) else self._end
                for reading, verb, before, between in self._particle_rules:
                    fits = chosen[at].met & reading and following & before
                    if fits and (found := self._verb_of(form, chosen[:at], verb, between)):
                        yield found[0], at, found[1]
                        break

    def _verb_of(self, particle: str, earlier: Sequence[Candidate], verb: int, between: int) -> tuple[int, str] | None:
        for at in reversed(range(len(earlier))):
            if earlier[at].met & verb:
                lemma = self._joined.format(verb=earlier[at].reading.lemma, particle=particle)
                if (gist := self._index.gist(lemma, "v")) and gist.pos == "v":
                    return at, f"{attribute('Gloss', gist.translation)}|{attribute('Verb', lemma)}"
            if not earlier[at].met & between:
                break
        return None


def _notes(it: Reading) -> str:
    return _attributes(it.gloss, "guess" in it.tags, it.parts)


@lru_cache(maxsize=_FORMS_KEPT)
def _attributes(gloss: str, guess: bool, parts: str) -> str:
    values = {"Gloss": gloss, "Guess": "Yes" * guess, "Parts": parts}
    return "|".join([attribute(name, value) for name, value in values.items() if value])
