"""From the records of one family to its words."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property, partial

import msgspec

from ding2tei.enrichment.model import Form, Record
from ding2tei.morphology.lexemes import trusted
from ding2tei.morphology.model import Lemma
from ding2tei.morphology.paradigms import Inflector
from ding2tei.settings.dialect import Pos
from ding2tei.words.evidence import Phrases, Scales, evidence
from ding2tei.words.homographs import NO_KIND, by_kind, kind_of, shared_forms, without_forms
from ding2tei.words.mentions import FIELD, INSIDE, SENSE, Mention, read_mention
from ding2tei.words.model import GIST_LENGTH, Homograph, Phrase, Pick, Pointer, Sense, Word
from ding2tei.words.rules import Rules
from ding2tei.words.senses import Scored, gist_of, gist_text, merged, ranked
from ding2tei.words.spelling import one_apostrophe

_PHRASES_SHOWN = 12
_NO_PHRASES = Phrases(())


class Gathered(Record, frozen=True):
    """`asked` has the family that refers to a word of this one with `~`, and that word."""

    words: list[Word]
    asked: list[tuple[bytes, str]] = []


decode_gathered = msgspec.msgpack.Decoder(Gathered).decode


class Said(msgspec.Struct, gc=False):
    """A family's records, read. A mention's sense has its place among the citations."""

    mentions: dict[str, list[Mention]]
    inside: dict[str, list[list[bytes]]]
    asked: list[tuple[bytes, str]]

    @classmethod
    def of(cls, key: bytes, records: Sequence[bytes]) -> "Said":
        found, start, senses = cls({}, {}, []), len(key) + len(SENSE), 0
        for record in records:
            if record[start - 1] == SENSE[1]:
                it = read_mention(record, start, senses)
                found.mentions.setdefault(one_apostrophe(it.spelling), []).append(it)
                senses += 1
            elif record[start - 1] == INSIDE[1]:
                fields = record[start:].split(FIELD, 2)
                found.inside.setdefault(one_apostrophe(fields[0].decode()), []).append(fields)
            else:
                asker, _, word = record[start:].partition(FIELD)
                found.asked.append((asker, word.decode()))
        return found

    def phrases(self, spelling: str) -> Phrases:
        inside = self.inside.get(spelling)
        return Phrases([facing for _, _, facing in inside]) if inside else _NO_PHRASES


def is_lone(key: bytes, records: Sequence[bytes]) -> bool:
    return len(records) == 1 and records[0][len(key) + 1] == SENSE[1]


class Gatherer:
    """For one direction."""

    def __init__(self, rules: Rules) -> None:
        self.scales = Scales(rules.ranking.weights)
        self._rules = rules
        self.gist_text = partial(gist_text, rules.facing_marker, rules.facing_reflexives)
        self._capital_nouns = rules.language.nouns.capitalised

    @cached_property
    def inflector(self) -> Inflector:
        return self._rules.inflector()

    def family(self, key: bytes, records: Sequence[bytes]) -> Gathered:
        """The records are sorted."""
        if is_lone(key, records):
            return Gathered([self._lone(read_mention(records[0], len(key) + len(SENSE), 0))])
        found = Said.of(key, records)
        words = [self._word(it[0].spelling, it, found.phrases(spelling)) for spelling, it in found.mentions.items()]
        if found.inside:
            words += _only_inside(found)
        asked = [(asker, word) for asker, word in dict.fromkeys(found.asked) if one_apostrophe(word) in found.mentions]
        return Gathered(words, asked)

    def _lone(self, it: Mention) -> Word:
        """Most words have one sense and no other evidence, and keep the order of their line."""
        sense, term = it.sense, it.sense.term
        gist = tuple([Pick(self.gist_text(other)) for other in sense.translations[:GIST_LENGTH]])
        if it.of:
            features = (it.features,) if it.features else ()
            return Word(it.spelling, (), (Pointer(it.of[0], term.grammar.pos, features, gist, "form", (sense,)),))
        forms: tuple[Form, ...] = ()
        pron = ""
        if not sense.via and (term.forms or term.pron):
            forms, pron = tuple([form for form in term.forms if form.kind == "infl"]), term.pron
            sense = without_forms(sense)
        homograph = Homograph((sense,), gist, *kind_of(sense, it.spelling), forms, pron)
        lemmas = _lemmas([it]) if sense.via else (Lemma.of(term),) if homograph.pos or forms else ()
        return Word(it.spelling, (homograph,), (), lemmas)

    def _word(self, spelling: str, mentions: list[Mention], phrases: Phrases) -> Word:
        if len(mentions) == 1 and not phrases.count:
            return self._lone(mentions[0])
        own: list[Scored] = []
        listed: dict[tuple[str, Pos], tuple[list[Scored], dict[str, None]]] = {}
        for it, found in zip(mentions, evidence(mentions, phrases), strict=True):
            scored = Scored(it.sense, self.scales.scores(found))
            if it.of:
                senses, features = listed.setdefault((it.of[0], it.sense.term.grammar.pos), ([], {}))
                senses.append(scored)
                features[it.features] = None
            else:
                own.append(scored)
        pointers = [
            Pointer(lemma, pos, tuple(filter(None, features)), self._gist(senses), "form", tuple(self._ranked(senses)))
            for (lemma, pos), (senses, features) in listed.items()
        ]
        pointers.sort(key=lambda it: -it.score)
        lemmas = _lemmas(mentions)
        return Word(spelling, self._homographs(spelling, own, lemmas), tuple(pointers), lemmas)

    def _homographs(self, spelling: str, senses: list[Scored], lemmas: tuple[Lemma, ...]) -> tuple[Homograph, ...]:
        listing = any(it.forms for it in lemmas)
        believed = {form for it in trusted(lemmas, self.inflector) for form in it.forms} if listing else set()
        homographs = []
        for (pos, genders), members in by_kind(senses, spelling, self._capital_nouns).items():
            ordered = self._ranked(members)
            pron = next((it.term.pron for it in ordered if it.term.pron and not it.via), "")
            forms, ordered = shared_forms(ordered, believed) if listing or pron else ((), ordered)
            homographs.append(Homograph(tuple(ordered), self._gist(members), pos, genders, forms, pron))
        homographs.sort(key=lambda it: ((it.pos, it.genders) == NO_KIND, -it.score))
        return tuple(homographs)

    def _ranked(self, senses: list[Scored]) -> list[Sense]:
        return ranked(merged(senses), self.scales.adjustments.repeated)

    def _gist(self, senses: list[Scored]) -> tuple[Pick, ...]:
        return gist_of(senses, self.gist_text)


def _lemmas(mentions: list[Mention]) -> tuple[Lemma, ...]:
    """A word that only opens phrases inflects too: `rely`, which is a key of `rely on`."""
    lemmas = [Lemma.of(it.sense.term) for it in mentions if not (it.of or it.sense.via)]
    classes = {it.pos for it in lemmas}
    for it in mentions:
        term = it.sense.term
        opens = it.sense.via == "search" and term.orth.startswith(f"{it.spelling} ") and not term.inflected
        if opens and term.grammar.pos == "v" and "v" not in classes and " " not in it.spelling:
            classes.add("v")
            lemmas.append(Lemma(it.spelling, "v"))
    return tuple(lemmas) if any(it.pos or it.forms for it in lemmas) else ()


def _only_inside(found: Said) -> list[Word]:
    """The words that no line has by themselves, in any case."""
    known = {spelling.lower() for spelling in found.mentions}
    groups: dict[str, list[list[bytes]]] = {}
    for token, inside in found.inside.items():
        # A name such as "Newcastle upon Tyne" is the same on both sides, and says nothing of its words.
        if token.lower() not in known and (telling := [it for it in inside if it[1] != it[2]]):
            groups.setdefault(token.lower(), []).extend(telling)
    words = []
    for inside in groups.values():
        # A phrase's first word may have its capital from its place.
        tokens = [token for token, phrase, _ in inside if not phrase.startswith(token)] or [it[0] for it in inside]
        faced: dict[bytes, dict[bytes, None]] = {}
        for _, phrase, facing in inside:
            faced.setdefault(phrase, {}).update(dict.fromkeys(facing.split(b"; ")))
        shortest = sorted(faced, key=lambda it: (len(it), it))[:_PHRASES_SHOWN]
        phrases = tuple([Phrase(it.decode(), b"; ".join(faced[it]).decode()) for it in shortest])
        words.append(Word(Counter(tokens).most_common(1)[0][0].decode(), phrases=phrases))
    return words
