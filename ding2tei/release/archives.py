"""FreeDict's four release files for a dictionary, each with its SHA-512 file."""

import datetime
import hashlib
import io
import lzma
import shutil
import tarfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from zlib_ng import zlib_ng

from ding2tei.files import published, write_file
from ding2tei.release.folder import DOCUMENTS, SOURCE_FILES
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


def archives_of(about: About, folder: Path, built: Iterable[Path], record: Members) -> list[Archive]:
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

    return [
        packed("src", present(f"{about.name}.tei", *SOURCE_FILES) | record),
        packed("stardict", exported("stardict")),
        packed("dictd", exported("dictd")),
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
    checksum = archive.path.with_name(f"{archive.path.name}.sha512")
    return {str(archive.path): output.digest, str(checksum): write_file(checksum, line.encode())}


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
    return name, content.open("rb")
