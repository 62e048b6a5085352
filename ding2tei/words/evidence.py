"""What Ding itself shows of how common a translation is, and the weighted sum that ranks by it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import log, log1p
from operator import mul

from msgspec import Struct
from msgspec.structs import astuple

from ding2tei.enrichment.model import Label, Term
from ding2tei.errors import Ding2TeiError, suggest
from ding2tei.words.mentions import Mention

_BLANKS = bytes(code if code > 127 or chr(code).isalnum() else 32 for code in range(256))


class OfSense(Struct, frozen=True, gc=False):
    """The evidence of a sense's own line. Counts are logarithms."""

    examples: float
    groups: float
    synonyms: float
    translations: float
    later_group: float
    later_unit: float
    dated: float
    register: float
    region: float
    subject: float
    gloss: float
    complement: float
    placeholder: float
    listed_forms: float
    no_class: float
    verb: float
    only_a_key: float


class OfTranslation(Struct, frozen=True, gc=False):
    """The evidence of a translation within its sense."""

    later_translation: float
    marked_translation: float
    glossed_translation: float
    bound_translation: float
    words: float
    letters: float
    spelt_alike: float


class OfWord(Struct, frozen=True, gc=False):
    """The evidence of all lines: the word's senses that have the translation, and the phrases where they face."""

    senses: float
    senses_led: float
    facing: float
    facing_within: float
    facing_share: float


class Adjustments(Struct, frozen=True, gc=False):
    """What is added to a score: another word's, where a spelling stands for it; a translation's that stood before."""

    listed_form: float
    generated_form: float
    closed_class: float
    capital: float
    repeated: float


class Evidence(Struct, frozen=True, gc=False):
    sense: OfSense
    translation: OfTranslation
    word: OfWord

    def values(self) -> tuple[float, ...]:
        """In the order of KINDS."""
        return astuple(self.sense) + astuple(self.translation) + astuple(self.word)


KINDS = (*OfSense.__struct_fields__, *OfTranslation.__struct_fields__, *OfWord.__struct_fields__)


class Phrases:
    """What faces a word in the phrases that have it inside."""

    def __init__(self, facing: Sequence[bytes]) -> None:
        self.count = len(facing)
        self._text = b" %b " % b"  ".join(facing).translate(_BLANKS) if facing else b""
        self._lower = self._text.lower()

    def facing(self, translation: str) -> tuple[int, int]:
        """How often as it is, and how often its stem occurs, also within a longer word."""
        if not self._text:
            return 0, 0
        word = translation.encode().translate(_BLANKS)
        exact = self._text.count(b" %b " % word)
        return exact, self._lower.count(word[: max(4, len(word) - 2)].lower()) if len(word) > 3 else exact


def evidence(mentions: Sequence[Mention], phrases: Phrases) -> list[list[Evidence]]:
    """For each translation of each mention of one spelling."""
    senses = Counter([term.orth for it in mentions for term in it.sense.translations])
    led = [it.sense.translations[0].orth for it in mentions if it.sense.translations and not it.unit]
    of_word = {}
    for text, count in senses.items():
        exact, within = phrases.facing(text)
        share = min(1, within / (phrases.count + 2))
        of_word[text] = OfWord(log(count), log1p(led.count(text)), log1p(exact), log1p(within), share**0.5)
    found = []
    for it in mentions:
        of_sense = _of_sense(it)
        found.append(
            [
                Evidence(of_sense, _of_translation(term, place, it.spelling), of_word[term.orth])
                for place, term in enumerate(it.sense.translations, 1)
            ]
        )
    return found


def _of_sense(it: Mention) -> OfSense:
    sense, term = it.sense, it.sense.term
    dated, register, region, subject = _kinds(term.labels) if term.labels else (False,) * 4
    return OfSense(
        log1p(len(sense.examples)),
        0 if it.group else log(it.breadth),
        log1p(len(sense.synonyms)),
        log1p(len(sense.translations)),
        it.group,
        log1p(it.unit),
        dated,
        register,
        region,
        subject,
        bool(term.notes),
        bool(term.collocs),
        term.text != term.orth,
        bool(term.forms),
        not term.grammar.pos,
        term.grammar.pos == "v",
        bool(sense.via),
    )


def _kinds(labels: tuple[Label, ...]) -> tuple[bool, bool, bool, bool]:
    """Whether they mark a sense as dated or rare, and as of a register, a region or a subject."""
    types = {label.type for label in labels if label.scope != "reading"}
    return bool(types & {"time", "plev"}), bool(types & {"reg", "style", "acc", "lang"}), "geo" in types, "dom" in types


def _of_translation(term: Term, place: int, spelling: str) -> OfTranslation:
    text = term.orth
    return OfTranslation(
        log(place),
        bool(term.labels) and any(label.type != "dom" for label in term.labels),
        bool(term.notes),
        bool(term.collocs),
        log1p(text.count(" ")),
        log1p(len(text)) - 2,
        text[:4].lower() == spelling[:4].lower(),
    )


class Scales:
    """The weights, in the order of the evidence. One that the configuration lacks is 0."""

    def __init__(self, weights: Mapping[str, float]) -> None:
        known = (*KINDS, *Adjustments.__struct_fields__)
        for name in (name for name in weights if name not in known):
            raise Ding2TeiError(f"ranking.weights: there is no evidence '{name}'{suggest(name, known)}")
        self.weights = [weights.get(name, 0) for name in KINDS]
        self._sense = self.weights[: len(OfSense.__struct_fields__)]
        self._rest = self.weights[len(OfSense.__struct_fields__) :]
        self.adjustments = Adjustments(*[weights.get(name, 0) for name in Adjustments.__struct_fields__])

    def scores(self, found: list[Evidence]) -> list[float]:
        """Of one sense's translations. Rounded, so that no platform's last digit decides an order."""
        base = sum(map(mul, self._sense, astuple(found[0].sense))) if found else 0
        return [round(sum(map(mul, self._rest, astuple(it.translation) + astuple(it.word)), base), 2) for it in found]
