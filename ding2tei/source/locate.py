"""Decide what a source's name means. Nothing here touches the network."""

from pathlib import Path
from typing import Literal

import msgspec

from ding2tei.errors import Ding2TeiError
from ding2tei.resources import CONFIG
from ding2tei.settings.model import Input, Settings

LAST = "last.json"
Kind = Literal["file", "url", "download", "installed", "sample"]


class Wanted(msgspec.Struct, frozen=True):
    """A source: a local `path`, or a `url` still to be fetched."""

    kind: Kind
    path: str = ""
    url: str = ""
    sha256: str = ""
    dialect: str = ""


class Origin(msgspec.Struct, frozen=True):
    """The file that a build read, and where it came from."""

    kind: Kind
    path: str
    url: str
    sha256: str
    dialect: str

    @property
    def name(self) -> str:
        return self.url or self.path


class Downloaded(msgspec.Struct, frozen=True):
    """What is kept beside a download. Unless its end was proven (`whole`), it is asked for again in full."""

    version: Literal[1]
    url: str
    file: str
    sha256: str
    etag: str
    modified: str
    whole: bool = False


def sha256_of(path: Path) -> str:
    import hashlib

    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def stored_download(record: Path) -> Downloaded | None:
    """The record, if its file is still what was downloaded."""
    try:
        known = msgspec.json.decode(record.read_bytes(), type=Downloaded)
        return known if sha256_of(record.with_name(known.file)) == known.sha256 else None
    except (OSError, ValueError, msgspec.MsgspecError):
        return None


def locate(given: Input, settings: Settings, downloads: Path) -> Wanted:
    name = given.dialect or settings.default_dialect
    dialect = settings.dialects[name]
    if not given.source:
        if last := stored_download(downloads / LAST):
            return Wanted("download", str(downloads / last.file), last.url, dialect=given.dialect)
        for path in dialect.installed:
            if Path(path).is_file():
                return Wanted("installed", path, dialect=name)
        if not dialect.sample:
            raise Ding2TeiError(f"the dialect '{name}' has no default source; name a file or a URL")
    if given.source in ("", "sample") and dialect.sample and not Path(given.source).is_file():
        return Wanted("sample", str(CONFIG / dialect.sample), dialect=name)
    if release := dialect.releases.get(given.source):
        return Wanted("url", url=release.url, sha256=release.sha256, dialect=name)
    if "://" in given.source:
        if not given.source.lower().startswith(("http://", "https://")):
            raise Ding2TeiError(f"{given.source}: only http and https addresses can be fetched")
        url, _, pin = given.source.partition("#sha256=")
        return Wanted("url", url=url, sha256=pin.lower(), dialect=given.dialect)
    if not Path(given.source).is_file():
        names = ", ".join([*dialect.releases, *["sample"] * bool(dialect.sample)])
        cause = "not a regular file" if Path(given.source).exists() else "no such file"
        raise Ding2TeiError(f"{given.source}: {cause}; a source is a file, a URL or a name ({names})")
    return Wanted("file", given.source, dialect=given.dialect)
