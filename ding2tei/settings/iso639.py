"""Languages that the configuration lacks, from the ISO 639 tables. These are loaded only when one is asked for."""

import re
from functools import cache

from ding2tei.settings.language import Language

_REMARK = re.compile(r" \(.*\)")


@cache
def language_of(code: str) -> Language | None:
    """The name and the three-letter code for `da` or `cmn`."""
    from iso639 import Lang, is_language

    if not is_language(code, ("pt1", "pt3")):
        return None
    found = Lang(code)
    return Language(name=_REMARK.sub("", found.name), iso3=found.pt3) if found.pt3 else None


@cache
def code_of(name: str) -> str:
    """The shortest code for a language's English name; nothing if there is none, or there are several.

    A name may lack a word of the standard's: `Mandarin` is Mandarin Chinese, and `Greek` is Modern Greek,
    which alone of its namesakes has a two-letter code.
    """
    from iso639 import iter_langs

    wanted = name.casefold()
    names = {it.pt1 or it.pt3: _REMARK.sub("", it.name).casefold() for it in iter_langs() if it.pt3}
    found = [code for code, known in names.items() if known == wanted]
    found = found or [code for code, known in names.items() if f" {wanted} " in f" {known} "]
    found = [code for code in found if len(code) == 2] or found
    return found[0] if len(found) == 1 else ""
