"""How a source is downloaded, and its dictionaries published."""

from typing import Annotated

from msgspec import Meta

from ding2tei.settings.language import Section

Name = Annotated[str, Meta(pattern="^[A-Za-z0-9][A-Za-z0-9._-]*$", max_length=64)]
# Two numbers, since FreeDict's API reads three and the date is the third.
Numbered = Annotated[str, Meta(pattern=r"^(0|[1-9][0-9]{0,3})\.(0|[1-9][0-9]{0,3})$")]


class Publication(Section, frozen=True):
    """What the TEI header says about the dictionary's publisher."""

    maintainer: str = ""
    publisher: str = ""
    url: str = ""
    status: str = ""
    revision: Name = "fd1"


class Licence(Section, frozen=True):
    """A licence's address. A header names it by its key or one of `names`, or has one of `words` in its text."""

    url: str = ""
    words: list[str] = []
    names: list[str] = []
    free: bool = True


class Download(Section, frozen=True):
    """Seconds to wait for a server, how often to try, seconds before the second try, and the most to wait if asked."""

    timeout: Annotated[float, Meta(gt=0)] = 30
    attempts: Annotated[int, Meta(ge=1, le=10)] = 3
    pause: Annotated[float, Meta(ge=0)] = 1
    longest_wait: Annotated[float, Meta(ge=0, le=86400)] = 60


class Releasing(Section, frozen=True):
    """What a release has, besides all that a plain build has."""

    pronunciation: bool = True
    inflections: bool = True
    # StarDict's archive has a plain `.dict` beside its `.dict.dz`.
    plain_dict: bool = True
