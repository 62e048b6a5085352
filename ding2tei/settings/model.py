"""The whole configuration, and the part of it that one source is converted with."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from ding2tei.settings.dialect import Dialect
from ding2tei.settings.gates import Gates
from ding2tei.settings.language import Language, Section
from ding2tei.settings.morphology import Morphology

Name = Annotated[str, Meta(pattern="^[A-Za-z0-9][A-Za-z0-9._-]*$", max_length=64)]
Format = Literal["tei", "dictd", "slob", "stardict", "sqlite", "lexicon"]
PassName = Literal[
    "verbs",
    "part-of-speech",
    "label-scope",
    "complements",
    "leading-words",
    "placeholders",
    "word-swap",
    "alternatives",
    "optional-parts",
    "elisions",
    "bare-words",
    "plurals",
    "principal-parts",
    "comparison",
    "examples",
]


class Input(Section, frozen=True):
    """A source to build. With no dialect, its header decides."""

    source: str = ""
    dialect: str = ""


class Publication(Section, frozen=True):
    """What the TEI header says about the dictionary's publisher."""

    maintainer: str = ""
    publisher: str = ""
    url: str = ""
    status: str = ""
    revision: Name = "fd1"


class Licence(Section, frozen=True):
    """A licence's address, and the words by which a source's header names it."""

    url: str = ""
    words: list[str] = []


class Download(Section, frozen=True):
    """Seconds to wait for a server, how often to try, and seconds before the second try."""

    timeout: Annotated[float, Meta(gt=0)] = 30
    attempts: Annotated[int, Meta(ge=1, le=10)] = 3
    pause: Annotated[float, Meta(ge=0)] = 1


class Validation(Section, frozen=True):
    """FreeDict's schema, and whether every entry is checked or one of each shape."""

    freedict_schema: str = ""
    full: bool = False


class Voice(Section, frozen=True):
    """An eSpeak NG voice, and the Unicode script that it reads. With no name, a language is not spoken."""

    name: str = ""
    script: Annotated[str, Meta(pattern="^[A-Za-z_]+$")] = "Latin"


class Releasing(Section, frozen=True):
    """What a release has, besides all that a plain build has."""

    pronunciation: bool = True
    inflections: bool = True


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
    voices: dict[Name, Voice] = {}
    release: Releasing = Releasing()
    gates: Gates = Gates()
    publication: Publication = Publication()
    download: Download = Download()
    validation: Validation = Validation()
    licences: dict[str, Licence] = {}
    default_dialect: str = ""
    dialects: dict[Name, Dialect] = {}
    languages: dict[Name, Language] = {}
    morphology: dict[Name, Morphology] = {}

    def profile(self, dialect: str) -> "Profile":
        chosen = self.dialects[dialect]
        left, right = (self.languages[code] for code in chosen.languages)
        return Profile(chosen, (left, right), sorted(name for name, on in self.passes.items() if not on))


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
