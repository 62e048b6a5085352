"""Merge the bundled configuration with the user's, and check what a schema cannot."""

import re
from collections.abc import Iterator
from functools import cache, reduce
from pathlib import Path
from typing import Any

import msgspec

from ding2tei.settings import yamlfile
from ding2tei.settings.files import bundled_files, default_baseline, user_file
from ding2tei.settings.gates import BASELINE
from ding2tei.settings.model import Settings

Where = list[str | int]


def load_settings(path: Path | None = None) -> Settings:
    """The bundled files, extended by `path`, or by `ding2tei.yaml` if the current folder has one."""
    documents = list(_bundled())
    if path := user_file(path):
        documents.append(yamlfile.read(path))
    merged: dict[str, Any] = {}
    for document in documents:
        document.convert(Settings, "config")
        merged = _merge(merged, document.data)
    settings = msgspec.convert(merged, Settings)
    for where, cause in _faults(settings):
        raise max(reversed(documents), key=lambda d: _depth(d.data, where)).error(where, cause)
    if not settings.gates.baseline and default_baseline(path).exists():
        settings = msgspec.structs.replace(settings, gates=msgspec.structs.replace(settings.gates, baseline=BASELINE))
    return _anchor(settings, path.parent) if path else settings


def bundled_settings() -> Settings:
    """Whatever the current folder holds."""
    return msgspec.convert(reduce(_merge, [document.data for document in _bundled()]), Settings)


@cache
def _bundled() -> tuple[yamlfile.Document, ...]:
    return tuple(yamlfile.read(path) for path in bundled_files())


def _merge(base: Any, extra: Any) -> Any:
    """Mappings merge key by key; anything else is replaced."""
    if isinstance(base, dict) and isinstance(extra, dict):
        return base | {key: _merge(base.get(key), value) for key, value in extra.items()}
    return extra


def _depth(data: Any, where: Where) -> int:
    """How much of a path a file has: the one with most of it holds the mistake."""
    if where and isinstance(data, dict) and where[0] in data:
        return 1 + _depth(data[where[0]], where[1:])
    return 0


def _faults(settings: Settings) -> Iterator[tuple[Where, str]]:
    uses: list[tuple[Where, str]] = [(["default_dialect"], settings.default_dialect)]
    uses += [(["inputs", name, "dialect"], it.dialect) for name, it in settings.inputs.items() if it.dialect]
    uses += [(["last_release", name], name) for name in settings.last_release]
    for where, name in uses:
        if name not in settings.dialects:
            yield where, f"there is no dialect '{name}'{yamlfile.suggest(name, settings.dialects)}"
    patterns: list[tuple[Where, str]] = []
    for code, language in settings.languages.items():
        if not re.fullmatch("[a-z]{2,3}", code):
            yield ["languages", code], f"'{code}' is not an ISO 639 code of two or three small letters"
        if not re.fullmatch("[a-z]{3}", language.iso3):
            yield ["languages", code, "iso3"], "iso3 must be three small letters, such as 'deu'"
        for field in ("infinitive", "clause", "bare_participle"):
            patterns.append((["languages", code, "verbs", field], getattr(language.verbs, field)))
        patterns += [(["languages", code, "verbs", "stems", at], it[0]) for at, it in enumerate(language.verbs.stems)]
    for name, dialect in settings.dialects.items():
        known = [settings.languages[code].iso3 for code in dialect.languages if code in settings.languages]
        if len(set(known)) != 2:
            yield ["dialects", name, "languages"], "name two different languages, by ISO 639 code or from 'languages'"
        patterns.append((["dialects", name, "detect"], dialect.detect))
        for field in ("pointer", "ignored"):
            patterns.append((["dialects", name, "markers", field], getattr(dialect.markers, field)))
        if dialect.markers.pointer and "(?P<word>" not in dialect.markers.pointer:
            yield ["dialects", name, "markers", "pointer"], "the pattern needs a group (?P<word>…)"
    for where, pattern in patterns:
        try:
            re.compile(pattern)
        except (re.error, RecursionError, OverflowError) as error:
            yield where, f"bad pattern: {error}"
    # Reached only if every dialect has its languages.
    names = [name for dialect in settings.dialects for name in settings.profile(dialect).dictionaries]
    for name in (name for name in settings.gates.lookups if name not in names and not _is_pair(name, settings)):
        yield ["gates", "lookups", name], f"no dialect makes a dictionary '{name}'{yamlfile.suggest(name, names)}"


def _is_pair(name: str, settings: Settings) -> bool:
    """Where a header names the languages, any two may come."""
    codes = name.split("-")
    is_open = any(it.languages_in_header for it in settings.dialects.values())
    return is_open and len(codes) == 2 and all(len(code) == 3 and code in settings.languages for code in codes)


def _anchor(settings: Settings, folder: Path) -> Settings:
    """Paths in a file are relative to that file."""
    replace = msgspec.structs.replace
    releases = {name for dialect in settings.dialects.values() for name in dialect.releases}

    def anchored(path: str) -> str:
        return str(folder / path) if path and "://" not in path and path not in releases else path

    return replace(
        settings,
        out=str(folder / settings.out),
        fixes=[str(folder / path) for path in settings.fixes],
        gates=replace(settings.gates, baseline=settings.gates.baseline and str(folder / settings.gates.baseline)),
        inputs={name: replace(it, source=anchored(it.source)) for name, it in settings.inputs.items()},
        validation=replace(settings.validation, freedict_schema=anchored(settings.validation.freedict_schema)),
    )
