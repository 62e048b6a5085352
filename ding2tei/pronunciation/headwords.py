"""Which headwords get a pronunciation, and which of the engine's results can be trusted."""

import re
from collections.abc import Callable, Collection, Sequence

import regex
from msgspec import Struct
from msgspec.structs import replace

from ding2tei.enrichment.model import RichLine, Side, Term, terms
from ding2tei.errors import Ding2TeiError
from ding2tei.settings.model import Settings, Voice

MAX_WORDS = 4
MAX_CHARACTERS = 80
Speak = Callable[[str, Collection[str]], dict[str, str]]
_SWITCH = re.compile(r"\([\w-]+\)")
# The engine prints a phoneme's internal name where it has no IPA for it.
_NOT_IPA = re.compile(r"[!-@A-Z\[-`{-~\ufffd]").search
# The engine reads `II` as "Roman two".
_NUMERAL = re.compile(r"\b[IVX]{2,}\b").search
_WORDS = re.compile(r"\w+").findall


class Speaker(Struct, frozen=True):
    """How one side of a line is spoken. With no `voice`, it is not."""

    voice: str
    script: str
    verb_marker: str


def speakers(settings: Settings, dialect: str, has_voice: Callable[[str], bool] = bool) -> list[Speaker]:
    """A language that has no voice configured, and none under its code, is not spoken."""
    found = []
    for code in settings.dialects[dialect].languages:
        voice, marker = settings.voices.get(code), settings.languages[code].verbs.marker
        voice = voice or Voice(code if has_voice(code) else "")
        found.append(Speaker(voice.name, voice.script, marker))
    return found


class Pronouncer:
    """One side of many lines at a time, since changing the voice is slow."""

    def __init__(self, speaker: Speaker, speak: Speak) -> None:
        self._speaker, self._speak = speaker, speak
        # No digits, abbreviations, brackets or slashes: the engine would spell them out or name them.
        word = rf"[\p{{{speaker.script}}}&&\p{{L}}]+(?:['’-][\p{{{speaker.script}}}&&\p{{L}}]+)*"
        try:
            self._plain = regex.compile(rf"(?V1){word}(?:!|(?: {word}){{0,{MAX_WORDS - 1}}})").fullmatch
        except regex.error:
            raise Ding2TeiError(
                f"Unicode has no script '{speaker.script}'; see 'voices' in the configuration"
            ) from None

    def sides(self, pairs: Sequence[tuple[Side, Side]]) -> list[Side]:
        """The first side of each pair, with pronunciations. The second is the side that faces it."""
        if not self._speaker.voice:
            return [side for side, _ in pairs]
        texts = [self.text(term) for side, _ in pairs for term in terms(side)]
        spoken = self._speak(self._speaker.voice, dict.fromkeys(filter(None, texts)))
        text = iter(texts)
        return [
            [[self._pronounced(term, next(text), spoken, facing) for term in group] for group in side]
            for side, facing in pairs
        ]

    def text(self, term: Term) -> str:
        """What the engine is given; nothing for a sentence. The marker tells `to record` from `record`."""
        if term.pron_written or len(term.orth) > MAX_CHARACTERS or not self._plain(term.orth) or _NUMERAL(term.orth):
            return ""
        marked = self._speaker.verb_marker and term.grammar.pos == "v" and not term.inflected
        return f"{self._speaker.verb_marker} {term.orth}" if marked else term.orth

    def _pronounced(self, term: Term, text: str, spoken: dict[str, str], facing: Side) -> Term:
        if not text:
            return term
        ipa = spoken[text]
        if text != term.orth:
            # The engine joins some words into one, and then the marker cannot be cut off.
            apart = ipa.count(" ") == text.count(" ")
            ipa = ipa.partition(" ")[2] if apart else self._speak(self._speaker.voice, [term.orth])[term.orth]
        if "(" in ipa:
            ipa = " ".join(_SWITCH.sub("", ipa).split()) if self._is_loan(term.orth, facing) else ""
        return replace(term, pron=ipa) if ipa and not _NOT_IPA(ipa) else term

    def _is_loan(self, orth: str, facing: Side) -> bool:
        """The engine reads `Team` as English, but `Rohware` too. A real loan also stands on the other side."""
        foreign = {word for term in terms(facing) for word in _WORDS(term.text.lower())}
        alone = self._speak(self._speaker.voice, dict.fromkeys(_WORDS(orth)))
        switched = {word.lower() for word, ipa in alone.items() if "(" in ipa}
        return bool(switched) and switched <= foreign


def pronounce(lines: Sequence[RichLine], both: Sequence[Speaker], speak: Speak) -> list[RichLine]:
    left, right = (
        Pronouncer(both[own], speak).sides([(line.sides[own], line.sides[1 - own]) for line in lines]) for own in (0, 1)
    )
    return [replace(line, sides=sides) for line, sides in zip(lines, zip(left, right, strict=True), strict=True)]
