"""What the configuration knows about one family of Ding files."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from ding2tei.settings.language import Section
from ding2tei.settings.passes import PassName

UsageType = Literal["geo", "time", "dom", "reg", "style", "plev", "acc", "lang", "hint"]
Pos = Literal[
    "", "n", "v", "adj", "adv", "prep", "conj", "art", "pron", "num", "int", "ptcl",
    "pn", "det", "postp", "prefix", "suffix", "affix", "phrase", "proverb", "abbr", "contraction", "letter", "symbol",
]  # fmt: skip
Gender = Literal["masc", "fem", "neut", "common"]
Number = Literal["", "sg", "pl", "dual"]
Case = Literal["", "nom", "gen", "dat", "acc"]
Subclass = Literal[
    "trans", "intr", "refl", "pers", "inter", "rel", "sg only", "pl only",
    "imperfective", "perfective", "animate", "inanimate",
]  # fmt: skip

Sign = Annotated[str, Meta(min_length=1, max_length=1)]
OptionalSign = Annotated[str, Meta(max_length=1)]
Marker = Annotated[str, Meta(min_length=1)]


class Usage(Struct, frozen=True, array_like=True, forbid_unknown_fields=True):
    """A label's row: its TEI type and its meaning."""

    type: UsageType
    meaning: str


class Tag(Section, frozen=True):
    """What a grammar tag says."""

    pos: Pos = ""
    gen: list[Gender] = []
    number: Number = ""
    subc: list[Subclass] = []
    case: Case = ""
    governs: str = ""


class SideMarkers(Section, frozen=True):
    """What is special to one side: the signs between its units, and what stands between slashes."""

    units: tuple[Sign, ...] | None = None
    slashes: Literal["abbreviation", "transliteration", "pronunciation"] = "abbreviation"


class Markers(Section, frozen=True):
    """The signs that give a line its structure."""

    sides: Marker = "::"
    groups: OptionalSign = "|"
    units: Sign = ";"
    grammar: tuple[Sign, Sign] = ("{", "}")
    label: tuple[Sign, Sign] = ("[", "]")
    search: tuple[tuple[Sign, Sign], ...] = (("<", ">"), ("‹", "›"))
    swap: tuple[Marker, ...] = ("<>", "⇆")
    reference: OptionalSign = "~"
    label_signs: tuple[Sign, ...] = ()
    abbreviation_before: str = ""
    open_slash: Literal["abbreviation", "label"] = "abbreviation"
    unequal_groups: Literal["error", "merge"] = "error"
    left: SideMarkers = SideMarkers()
    right: SideMarkers = SideMarkers()
    see: str = ""
    pointer: str = ""
    sentence_tags: tuple[str, ...] = ()
    ignored: str = ""

    def of_side(self, side: int) -> SideMarkers:
        return self.right if side else self.left

    def unit_signs(self, side: int) -> tuple[str, ...]:
        own = self.of_side(side).units
        return (self.units,) if own is None else own


class Release(Section, frozen=True):
    """A source that has a name."""

    url: str = ""
    sha256: Annotated[str, Meta(pattern="^([0-9a-f]{64})?$")] = ""


class Dialect(Section, frozen=True):
    """One family of Ding files."""

    languages: tuple[str, str] = ("de", "en")
    detect: str = ""
    title: str = "Ding"
    home: str = ""
    releases: dict[str, Release] = {}
    installed: list[str] = []
    sample: str = ""
    markers: Markers = Markers()
    tags: dict[str, Tag] = {}
    left_tags: dict[str, Tag] = {}
    right_tags: dict[str, Tag] = {}
    labels: dict[str, Usage] = {}
    round_labels: list[str] = []
    languages_in_header: bool = False
    open_labels: bool = False
    gender_means_noun: bool = True
    capitalised_marker: bool = False
    passes: list[PassName] | None = None

    def __post_init__(self) -> None:
        # A label is the same with either apostrophe.
        for label in [label for label in self.labels if "'" in label or "’" in label]:
            for spelling in (label.replace("'", "’"), label.replace("’", "'")):
                self.labels.setdefault(spelling, self.labels[label])

    def tags_of(self, side: int) -> dict[str, Tag]:
        """The tags of the left side (0) or the right (1)."""
        return self.tags | (self.right_tags if side else self.left_tags)
