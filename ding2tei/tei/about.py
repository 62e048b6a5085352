"""What every output says about a dictionary: its name, edition, source and licence."""

import re
from urllib.parse import quote

from msgspec import Struct

from ding2tei.settings.model import Settings
from ding2tei.settings.publication import Publication
from ding2tei.source.header import Header

_ADDRESS = re.compile(r"(?:https?|ftp)://[A-Za-z0-9.-]+(?::\d+)?(?:/[^#]*)?")


class About(Struct, frozen=True):
    name: str
    title: str
    codes: tuple[str, str]
    edition: str
    date: str
    source: str
    url: str
    copyright: str
    licences: tuple[tuple[str, str], ...]
    publication: Publication
    pronounced: bool = False


def describe(header: Header, settings: Settings, dialect: str, fallback_date: str) -> tuple[About, About]:
    """One for each direction. `fallback_date` stands in where the header has none."""
    profile = settings.profile(dialect)
    url = _address(header.url) or _address(profile.dialect.home) or _address(settings.publication.url)

    def address(licence: str) -> str:
        rows = (it.url for it in settings.licences.values() if any(word in licence for word in it.words))
        return next(rows, url)

    def direction(own: int) -> About:
        names = profile.languages[own].name, profile.languages[1 - own].name
        return About(
            name=profile.dictionaries[own],
            title=f"{names[0]} - {names[1]} {profile.dialect.title}/FreeDict dictionary",
            codes=(profile.dialect.languages[own], profile.dialect.languages[1 - own]),
            edition=f"{header.dotted}-{settings.publication.revision}",
            date=header.date or fallback_date,
            source=f"{profile.dialect.title} {header.release}".strip(),
            url=url,
            copyright=f"Copyright (c) {header.copyright}" if header.copyright else "",
            licences=tuple((licence, address(licence)) for licence in header.licences),
            publication=settings.publication,
            pronounced=settings.pronunciation,
        )

    return direction(0), direction(1)


def _address(text: str) -> str:
    """A URI that validators accept, or nothing."""
    match = _ADDRESS.match(text.partition(" ")[0])
    return re.sub("%(?![0-9A-Fa-f]{2})", "%25", quote(match[0], safe="%/:?=&~+,;@")) if match else ""
