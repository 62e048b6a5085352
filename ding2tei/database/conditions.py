"""The query language: `pos=n gender=fem domain=med. word=*itis`."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ding2tei.errors import Ding2TeiError

# For each field with a closed set of values: each value, and its other names.
CLOSED = {
    "pos": {
        "n": "noun", "v": "verb", "adj": "adjective", "adv": "adverb", "prep": "preposition", "conj": "conjunction",
        "art": "article", "pron": "pronoun", "num": "numeral", "int": "interjection", "ptcl": "particle",
        "pn": "name", "det": "determiner", "postp": "postposition", "prefix": "", "suffix": "", "affix": "",
        "phrase": "", "proverb": "", "abbr": "abbreviation", "contraction": "", "letter": "", "symbol": "",
    },
    "gender": {"masc": "masculine m", "fem": "feminine f", "neut": "neuter n", "common": "c"},
    "number": {"sg": "singular", "pl": "plural", "dual": ""},
    "case": {"nom": "nominative", "gen": "genitive", "dat": "dative", "acc": "accusative"},
    "subcat": {
        "trans": "transitive", "intr": "intransitive", "refl": "reflexive", "pers": "personal",
        "inter": "interrogative", "rel": "relative", "sg only": "", "pl only": "",
        "imperfective": "", "perfective": "", "animate": "", "inanimate": "",
    },
    "inflected": {"yes": "true", "no": "false"},
}  # fmt: skip
# The types of label that each field searches; None is any.
LABELS = {"label": None, "domain": ("dom",), "region": ("geo",), "register": ("reg", "style")}
FIELDS = ("word", *CLOSED, *LABELS, "takes", "translation")
EXAMPLE = "pos=n gender=fem domain=med. 'word=*itis'"
_MOST_VALUES = 100
_LONGEST = 2_000
_FIELD = re.compile(r"\s*(?:and\s+)?(\w+)\s*(!=|=)\s*", re.IGNORECASE)
# A bare value may have spaces: it runs to a comma, or to the next condition.
_VALUE = re.compile(
    r"""\s*(?:"([^"]*)"|'([^']*)'|((?!["'])[^,=]*?))\s*(,|$|(?<=\s)(?=(?:and\s+)?\w+\s*!?=))""", re.IGNORECASE
)


class Condition(NamedTuple):
    """It holds if the field has one of the values; if `negated`, if it has none."""

    field: str
    values: tuple[str, ...]
    negated: bool


def fault(cause: str) -> Ding2TeiError:
    return Ding2TeiError(f"query: {cause}")


def hint(word: str, known: Iterable[str], most: int = 15) -> str:
    import difflib

    known = list(known)
    if near := difflib.get_close_matches(word, known, 1):
        return f"; did you mean '{near[0]}'?"
    return f"; choose from {', '.join(known)}" if 0 < len(known) <= most else ""


def parse_query(arguments: Sequence[str]) -> list[Condition]:
    text = " ".join(arguments).strip()
    if len(text) > _LONGEST:
        raise fault(f"it is longer than {_LONGEST:,} characters")
    conditions: list[Condition] = []
    at = 0
    while at < len(text) or not conditions:
        if not (start := _FIELD.match(text, at)):
            raise fault(f"column {at + 1}: expected FIELD=VALUE, not '{text[at:]}'; for instance {EXAMPLE}")
        field = start[1].lower()
        if field not in FIELDS:
            raise fault(f"column {start.start(1) + 1}: there is no field '{start[1]}'{hint(field, FIELDS)}")
        values, at = _values(text, start.end(), field)
        conditions.append(Condition(field, values, start[2] == "!="))
    if sum(len(it.values) for it in conditions) > _MOST_VALUES:
        raise fault(f"it has more than {_MOST_VALUES} values")
    return conditions


def _values(text: str, at: int, field: str) -> tuple[tuple[str, ...], int]:
    values = []
    while True:
        if not (match := _VALUE.match(text, at)):
            quoted = text[at:].lstrip()[0] in "\"'"
            cause = "a quote is not closed, or text follows it" if quoted else "a value with '=' needs quotes"
            raise fault(f"column {at + 1}: {cause}")
        if not (value := match[1] or match[2] or match[3]):
            raise fault(f"column {at + 1}: '{field}' needs a value")
        values.append(_checked(field, value, f"column {at + 1}"))
        at = match.end()
        if match[4] != ",":
            return tuple(values), at


def _checked(field: str, value: str, where: str) -> str:
    if field in CLOSED:
        for known, names in CLOSED[field].items():
            if value.lower() in (known, *names.split()):
                return known
        raise fault(f"{where}: '{value}' is no value of '{field}'; choose from {', '.join(CLOSED[field])}")
    if value.rfind("[") > value.rfind("]"):
        raise fault(f"{where}: the pattern '{value}' does not close its '['; write [[] for the sign itself")
    return value
