"""What every output says about a dictionary: its name, edition, source and licence."""

import re
from urllib.parse import quote

from msgspec import Struct

from ding2tei.settings.model import Settings
from ding2tei.settings.publication import Publication
from ding2tei.source.header import Header
from ding2tei.source.licences import Availability, Terms, availability, read_licences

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
    licences: tuple[Terms, ...]
    publication: Publication
    pronounced: bool = False
    spdx: tuple[str, ...] = ()
    availability: Availability = "unknown"


def describe(header: Header, settings: Settings, dialect: str, fallback_date: str) -> tuple[About, About]:
    """One for each direction. `fallback_date` stands in where the header has none."""
    profile = settings.profile(dialect)
    url = _address(header.url) or _address(profile.dialect.home) or _address(settings.publication.url)
    licences = read_licences(header.licences, settings.licences)

    def direction(own: int) -> About:
        names = profile.languages[own].name, profile.languages[1 - own].name
        return About(
            name=profile.dictionaries[own],
            title=f"{names[0]} - {names[1]} {profile.dialect.title}/FreeDict dictionary",
            codes=(profile.dialect.languages[own], profile.dialect.languages[1 - own]),
            edition=_edition(header, settings, dialect),
            date=header.date or fallback_date,
            source=f"{profile.dialect.title} {header.release}".strip(),
            url=url,
            copyright=f"Copyright (c) {header.copyright}" if header.copyright else "",
            licences=tuple(Terms(it.name, it.url) for it in licences),
            publication=settings.publication,
            pronounced=settings.pronunciation,
            spdx=tuple(it.spdx for it in licences if it.spdx),
            availability=availability(licences),
        )

    return direction(0), direction(1)


def _edition(header: Header, settings: Settings, dialect: str) -> str:
    """FreeDict's API ranks editions by up to three numbers: 2023.01.30 comes after 1.10, and 1.9.20230130 before."""
    number, last = header.dotted, settings.last_release.get(dialect)
    if last and header.date and number == header.date.replace("-", "."):
        number = f"{last}.{header.date.replace('-', '')}"
    return f"{number}-{settings.publication.revision}"


def _address(text: str) -> str:
    """A URI that validators accept, or nothing."""
    match = _ADDRESS.match(text.partition(" ")[0])
    return re.sub("%(?![0-9A-Fa-f]{2})", "%25", quote(match[0], safe="%/:?=&~+,;@")) if match else ""
