"""A release's name as people type it. Only a spelling with one meaning is read."""

import re
import unicodedata
from collections.abc import Collection

_DATE = re.compile(
    r"(?<![\d.])(?:(?P<year>\d{4})[-./](?P<month>\d\d?)[-./](?P<day>\d\d?)"
    r"|(?P<d>\d\d?)\. ?(?P<m>\d\d?)\. ?(?P<y>\d{4}))$"
)
_NUMBERED = re.compile(r"(?:[vV]|Ding |[Vv]ersion )?(\d{1,4}(?:\.\d{1,4}){1,2})")
_ISO = re.compile(r"\d{4}-\d\d-\d\d")
_KINDS = {"Cf": "", "Pd": "-"}


def spelt(name: str) -> str:
    """As a header gives it: `devel-2023-1-30` is `devel 2023-01-30`, and `v1.9 2020-12-22` is `1.9`."""
    name = "".join(_KINDS.get(unicodedata.category(c), c) for c in unicodedata.normalize("NFKC", name))
    version, date = " ".join(name.split()), ""
    if it := _DATE.search(version):
        date = f"{it['year'] or it['y']}-{it['month'] or it['m']:0>2}-{it['day'] or it['d']:0>2}"
        version = version[: it.start()].rstrip(" _-,")
    numbered = _NUMBERED.fullmatch(version)
    return numbered[1] if numbered else f"{version} {date}".strip()


def meant(name: str, known: Collection[str]) -> str:
    """The known release that a name stands for, in any case or by its date alone. Else the name, tidied."""
    if name in known:
        return name
    name = spelt(name)
    found = [it for it in known if spelt(it).casefold() == name.casefold()]
    if not found and _ISO.fullmatch(name):
        found = [it for it in known if it.endswith(f" {name}")]
    return found[0] if len(found) == 1 else name


def has_form(name: str, versions: Collection[str]) -> bool:
    """Whether it is a number, or one of these versions with a date."""
    version, _, date = name.rpartition(" ")
    return bool(_NUMBERED.fullmatch(name) or (version in versions and _ISO.fullmatch(date)))
