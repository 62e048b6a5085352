"""Keep the settings in the output folder, since to read their YAML takes a quarter of a run with nothing to do."""

import re
from pathlib import Path

from msgspec import Raw, Struct, msgpack

from ding2tei.cache import STATE
from ding2tei.cache.fingerprint import code, fingerprint
from ding2tei.cache.sealed import BINARY, read_sealed
from ding2tei.files import content_digest
from ding2tei.settings.files import bundled_files, default_baseline, user_file
from ding2tei.settings.model import Settings

FILE = "settings.cache"
_OUT = re.compile(rb"""^out: *["']?([\w./-]+)""", re.M)


class Stored(Struct, frozen=True):
    """`inputs` is the fingerprint of all that the settings were read from."""

    inputs: str
    settings: Raw


def load(config: Path | None, out: str | None) -> tuple[Settings, Stored | None]:
    """The settings; and if they had to be read, what a build should store as `FILE`. This writes nothing."""
    path = user_file(config)
    # A pipe can be read only once, and a missing file needs its message.
    inputs = _inputs(path) if path is None or path.is_file() else ""
    stored = read_sealed(Path(out or _likely_out(path), STATE, FILE), Stored, BINARY)
    if stored and stored.inputs == inputs:
        return msgpack.decode(stored.settings, type=Settings), None
    from ding2tei.settings.load import load_settings

    settings = load_settings(path)
    return settings, Stored(inputs, Raw(msgpack.encode(settings))) if inputs and inputs == _inputs(path) else None


def _inputs(path: Path | None) -> str:
    files = [*bundled_files(), *filter(None, [path])]
    return fingerprint(code(), str(path), list(map(content_digest, files)), default_baseline(path).exists())


def _likely_out(path: Path | None) -> Path:
    """The settings name the folder that they are kept in. A wrong guess only costs time."""
    if path is None:
        return Path(Settings().out)
    named = _OUT.search(path.read_bytes())
    return path.parent / (named[1].decode() if named else Settings().out)
