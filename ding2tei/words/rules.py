"""All that one dictionary's words depend on, besides the lines."""

from msgspec import Struct

from ding2tei.morphology.paradigms import Inflector
from ding2tei.settings.language import Language
from ding2tei.settings.model import Settings
from ding2tei.settings.morphology import Morphology
from ding2tei.settings.words import Ranking, Spelling
from ding2tei.words.spelling import Speller


class Rules(Struct, frozen=True):
    """Of the headwords' language. What is `facing` is of the translations'."""

    code: str
    language: Language
    morphology: Morphology
    spelling: Spelling
    facing_marker: str
    facing_reflexives: list[str]
    ranking: Ranking
    inflections: bool

    @classmethod
    def of(cls, settings: Settings, dialect: str) -> tuple["Rules", "Rules"]:
        """For each direction. A language with no paradigms has only its attested forms."""
        profile = settings.profile(dialect)
        left, right = (
            cls(
                code,
                profile.languages[own],
                settings.morphology.get(code, Morphology()),
                settings.spelling.get(code, Spelling()),
                profile.languages[1 - own].verbs.lead,
                profile.languages[1 - own].placeholders.reflexives,
                settings.ranking,
                settings.inflections,
            )
            for own, code in enumerate(profile.dialect.languages)
        )
        return left, right

    def speller(self) -> Speller:
        return Speller(self.code, self.spelling, self.language.verbs.lead)

    def inflector(self) -> Inflector:
        return Inflector(self.code, self.language, self.morphology)
