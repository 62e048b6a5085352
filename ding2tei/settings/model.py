"""The whole configuration, and the part of it that one source is converted with."""

from typing import Annotated, Literal, get_args

from msgspec import Meta, Struct
from msgspec.structs import force_setattr

from ding2tei.settings.dialect import Dialect
from ding2tei.settings.gates import Gates
from ding2tei.settings.language import Language, Section
from ding2tei.settings.morphology import Morphology
from ding2tei.settings.passes import PassName
from ding2tei.settings.publication import Download, Licence, Name, Numbered, Publication, Releasing
from ding2tei.settings.tables import Dialects, Languages
from ding2tei.settings.tagging import Tagging
from ding2tei.settings.words import Ranking, Spelling

Format = Literal["tei", "dictd", "slob", "stardict", "sqlite", "lexicon", "lex0", "kobo", "tolino"]


class Input(Section, frozen=True):
    """A source to build. With no dialect, its header decides."""

    source: str = ""
    dialect: str = ""


class Validation(Section, frozen=True):
    """FreeDict's schema, and whether every entry is checked or one of each shape."""

    freedict_schema: str = ""
    full: bool = False


class Voice(Section, frozen=True):
    """An eSpeak NG voice, and the Unicode script that it reads. With no name, a language is not spoken."""

    name: str = ""
    script: Annotated[str, Meta(pattern="^[A-Za-z_]+$")] = "Latin"


class Settings(Section, frozen=True):
    """A ding2tei configuration file."""

    version: Literal[1] = 1
    out: str = "build"
    formats: list[Format] = []
    jobs: Annotated[int, Meta(ge=0)] = 0
    inputs: dict[Name, Input] = {}
    fixes: list[str] = []
    passes: dict[PassName, bool] = {}
    pronunciation: bool = False
    inflections: bool = False
    ranking: Ranking = Ranking()
    spelling: dict[Name, Spelling] = {}
    voices: dict[Name, Voice] = {}
    release: Releasing = Releasing()
    gates: Gates = Gates()
    publication: Publication = Publication()
    last_release: dict[Name, Numbered] = {}
    download: Download = Download()
    validation: Validation = Validation()
    licences: dict[str, Licence] = {}
    default_dialect: str = ""
    dialects: dict[Name, Dialect] = {}
    languages: dict[Name, Language] = {}
    morphology: dict[Name, Morphology] = {}
    tagging: dict[Name, Tagging] = {}

    def __post_init__(self) -> None:
        languages = Languages(self.languages)
        force_setattr(self, "languages", languages)
        force_setattr(self, "dialects", Dialects(self.dialects, languages))

    def profile(self, dialect: str) -> "Profile":
        chosen = self.dialects[dialect]
        left, right = (self.languages[code] for code in chosen.languages)
        off = {name for name, on in self.passes.items() if not on}
        if chosen.passes is not None:
            off |= set(get_args(PassName)) - set(chosen.passes)
        return Profile(chosen, (left, right), sorted(off))


class Profile(Struct, frozen=True):
    """All that the entries of a line depend on, besides the line."""

    dialect: Dialect
    languages: tuple[Language, Language]
    passes_off: list[PassName]

    @property
    def dictionaries(self) -> tuple[str, str]:
        """FreeDict's names. An index into this pair is called a direction."""
        left, right = self.languages
        return f"{left.iso3}-{right.iso3}", f"{right.iso3}-{left.iso3}"
