"""ICU's order, which only Slob needs. Some machines have no wheel of ICU, so it is imported late."""

from collections.abc import Callable

from ding2tei.errors import Ding2TeiError

NO_ICU = "Slob needs ICU, which is not installed (pip install pyicu-wheels, or PyICU where that has no wheel)"
LIBRARIES = ("pyicu-wheels", "PyICU")


def collation() -> Callable[[str], bytes]:
    """A key's sort key. Readers bisect with the root locale, whatever the dictionary's language."""
    try:
        import icu
    except ImportError:
        raise Ding2TeiError(NO_ICU) from None
    collator = icu.Collator.createInstance(icu.Locale(""))
    collator.setStrength(icu.Collator.IDENTICAL)
    collator.setAttribute(icu.UCollAttribute.ALTERNATE_HANDLING, icu.UCollAttributeValue.SHIFTED)
    sort_key: Callable[[str], bytes] = collator.getSortKey
    return sort_key
