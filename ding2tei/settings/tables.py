"""The tables of languages and dialects, which answer for more names than the configuration lists."""

import re

from msgspec.structs import replace

from ding2tei.settings import iso639
from ding2tei.settings.dialect import Dialect
from ding2tei.settings.language import Language

_PAIR = re.compile(r"(.+)\.([a-z]{2,3})-([a-z]{2,3})")


class Languages(dict[str, Language]):
    """Any ISO 639 code gives a language, if only with its name."""

    def __missing__(self, code: str) -> Language:
        if language := iso639.language_of(code):
            return language
        raise KeyError(code)

    def __contains__(self, code: object) -> bool:
        return super().__contains__(code) or (isinstance(code, str) and bool(iso639.language_of(code)))


class Dialects(dict[str, Dialect]):
    """A dialect whose header names its languages has a name for each pair too, such as `wiktionary.en-da`."""

    def __init__(self, listed: dict[str, Dialect], languages: Languages) -> None:
        super().__init__(listed)
        self._languages = languages

    def __missing__(self, name: str) -> Dialect:
        if dialect := self._for_pair(name):
            return dialect
        raise KeyError(name)

    def __contains__(self, name: object) -> bool:
        return super().__contains__(name) or (isinstance(name, str) and bool(self._for_pair(name)))

    def _for_pair(self, name: str) -> Dialect | None:
        match = _PAIR.fullmatch(name)
        if not match or not (family := self.get(match[1])) or not family.languages_in_header:
            return None
        codes = match[2], match[3]
        if len({self._languages[code].iso3 for code in codes if code in self._languages}) != 2:
            return None
        return replace(family, languages=codes, languages_in_header=False)


def pair_name(family: str, left: str, right: str) -> str:
    return f"{family}.{left}-{right}"
