"""How a source is downloaded, and its dictionaries published."""

from typing import Annotated

from msgspec import Meta

from ding2tei.settings.language import Section

Name = Annotated[str, Meta(pattern="^[A-Za-z0-9][A-Za-z0-9._-]*$", max_length=64)]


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


class Releasing(Section, frozen=True):
    """What a release has, besides all that a plain build has."""

    pronunciation: bool = True
    inflections: bool = True
