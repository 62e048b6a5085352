"""FreeDict's four release files for a dictionary, each with its SHA-512 file."""

import datetime
import gzip
import hashlib
import io
import lzma
import shutil
import tarfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import IO, cast

from zlib_ng import zlib_ng

from ding2tei.files import published, write_file
from ding2tei.release.folder import DOCUMENTS, SOURCE_FILES, UPGRADING
from ding2tei.release.make import GATED
from ding2tei.tei.about import About

# xz's default, 6, takes nine times as long on TEI to save 15 %. The exports are mostly compressed already.
_PRESETS = {"src": 1, "stardict": 0, "dictd": 0}
Members = dict[str, Path | bytes]


@dataclass(frozen=True)
class Archive:
    """`members` go under the top directory `top`. With no `top`, the one member is the file itself."""

    path: Path
    members: Members
    top: str = ""
    date: str = ""
    preset: int = 0


def archives_of(
    about: About, folder: Path, built: Iterable[Path], record: Members, *, plain_dict: bool = True
) -> list[Archive]:
    """`built` has the exports' files; `record` says what the TEI was made from."""
    files = list(built)

    def named(suffix: str) -> Path:
        return folder / "build" / "release" / f"freedict-{about.name}-{about.edition}.{suffix}"

    def exported(kind: str) -> Members:
        return {path.name: path for path in files if path.parent == folder / "build" / kind}

    def present(*names: str) -> Members:
        return {name: folder / name for name in names if (folder / name).is_file()}

    def packed(kind: str, members: Members) -> Archive:
        return Archive(named(f"{kind}.tar.xz"), members | present(*DOCUMENTS), about.name, about.date, _PRESETS[kind])

    stardict, readme = exported("stardict"), folder / "README"
    if plain_dict:
        # GoldenDict prefers `.dict`, which FreeDict's archives have had, and sdcv `.dict.dz`. Whichever an earlier
        # edition left in the folder would be read through the new index, so both are replaced.
        stardict |= {name.removesuffix(".dz"): path for name, path in stardict.items() if name.endswith(".dict.dz")}
    # The folder's README may be the maintainer's own.
    told = readme.is_file() and UPGRADING.encode() in readme.read_bytes()
    upgrading: Members = {} if told else {"README.upgrade": UPGRADING.encode()}
    return [
        packed("src", present(f"{about.name}.tei", *SOURCE_FILES) | record),
        packed("stardict", stardict | upgrading),
        packed("dictd", exported("dictd") | upgrading),
        Archive(named("slob"), exported("slob")),
    ]


def write(archive: Archive) -> dict[str, str]:
    """Publish the file and its checksum, and return their digests."""
    with published(archive.path) as output:
        if archive.top:
            _tar(archive, output.stream)
        else:
            (only,) = archive.members.items()
            with _opened(*only)[1] as stream:
                shutil.copyfileobj(stream, output.stream)
    with archive.path.open("rb") as stream:
        line = f"{hashlib.file_digest(stream, 'sha512').hexdigest()}  {archive.path.name}\n"
    checksum = _checksum_of(archive)
    return {str(archive.path): output.digest, str(checksum): write_file(checksum, line.encode())}


def mark_gated(folder: Path, archives: Iterable[Archive]) -> dict[str, str]:
    """List a folder's written archives as those that `make deploy` may publish. Return the list's digest."""
    lines = []
    for archive in archives:
        if folder in archive.path.parents:
            line, name = _checksum_of(archive).read_bytes(), archive.path.relative_to(folder).as_posix()
            lines += [f"{line.split()[0].decode()}  {name}\n", f"{hashlib.sha512(line).hexdigest()}  {name}.sha512\n"]
    return {str(folder / GATED): write_file(folder / GATED, "".join(lines).encode())}


def _checksum_of(archive: Archive) -> Path:
    return archive.path.with_name(f"{archive.path.name}.sha512")


def _tar(archive: Archive, output: IO[bytes]) -> None:
    """No owner, mode, time or order comes from the file system, and links are followed."""
    moment = datetime.datetime.fromisoformat(archive.date).replace(tzinfo=datetime.UTC)
    with (
        lzma.open(output, "wb", preset=archive.preset) as packed,
        tarfile.open(fileobj=packed, mode="w", format=tarfile.PAX_FORMAT) as tar,
    ):
        for member in sorted(archive.members):
            name, stream = _opened(member, archive.members[member])
            with stream:
                info = tarfile.TarInfo(f"{archive.top}/{name}")
                info.size, info.mtime = stream.seek(0, io.SEEK_END), max(0, int(moment.timestamp()))
                stream.seek(0)
                tar.addfile(info, stream)


def _opened(name: str, content: Path | bytes) -> tuple[str, IO[bytes]]:
    if isinstance(content, bytes):
        return name, io.BytesIO(content)
    if name.endswith(".idx"):
        # sdcv would keep its cache of the last edition's plain index, since an unpacked file looks older.
        return f"{name}.gz", io.BytesIO(zlib_ng.compress(content.read_bytes(), 6, wbits=31))
    if content.name == f"{name}.dz":
        return name, cast(IO[bytes], gzip.open(content))
    return name, content.open("rb")
