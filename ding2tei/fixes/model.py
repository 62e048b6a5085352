"""A fix set, as it stands in its YAML file."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from ding2tei.settings.publication import Name

OneLine = Annotated[str, Meta(pattern=r"^[^\r\n]*$(?!\n)")]
Count = Annotated[int, Meta(ge=1)]
Text = Annotated[str, Meta(min_length=1)]


class Fix(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """A correction. It has either `find`, plain text, or `pattern`, a regular expression."""

    id: Name
    why: Text
    replace: OneLine
    expect: Annotated[int, Meta(ge=1, description="How many matches the whole file has")] = 1
    find: OneLine = ""
    pattern: OneLine = ""
    in_line: Annotated[OneLine, Meta(description="Only lines that hold this text are changed")] = ""
    upstream: Annotated[bool, Meta(description="False for a fix that suits only this converter")] = True

    @property
    def edit(self) -> tuple[str, ...]:
        """What it does, whatever it is called and however often."""
        return self.find, self.pattern, self.in_line, self.replace


class FixSet(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """The fixes for one release of one dialect."""

    version: Literal[1]
    release: Annotated[Text, Meta(description="As in the header: '1.9' or 'devel 2023-01-30'")]
    dialect: Name = "de-en"
    extends: Annotated[str, Meta(description="The release whose fixes this set starts from")] = ""
    retire: Annotated[list[Name], Meta(description="Ids of inherited fixes to leave out")] = []
    expect: Annotated[dict[Name, Count], Meta(description="This release's counts for inherited fixes, by id")] = {}
    fixes: list[Fix] = []


class Tally(Struct, frozen=True):
    """How often a fix matched, against how often it should."""

    id: str
    expected: int
    found: int

    @property
    def stale(self) -> bool:
        return self.found != self.expected

    def __str__(self) -> str:
        return f"fix {self.id}: expected {self.expected}, found {self.found}"
