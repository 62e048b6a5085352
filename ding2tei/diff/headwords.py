"""The headwords added, removed and changed between two sources."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from typing import Literal

import msgspec

from ding2tei.enrichment.model import RichLine, Term
from ding2tei.errors import Ding2TeiError
from ding2tei.exports.wording import full_grammar, in_use, short_grammar
from ding2tei.pipeline import Source
from ding2tei.survey import Numbered, Spread, survey

# A direction, and a headword in it.
Key = tuple[int, str]
_WORD = re.compile(r"\w+")
# A bracket or a hyphen that touches a word may make a headword that the line does not spell out.
_GLUED = re.compile(r"\w[(\[{<‹]|[)\]}>›]\w")


class Change(msgspec.Struct, frozen=True):
    """The senses that only the old source has, and those that only the new one has."""

    headword: str
    old: list[str]
    new: list[str]


class Changes(msgspec.Struct, frozen=True):
    added: list[Change]
    removed: list[Change]
    changed: list[Change]


class Side(msgspec.Struct, frozen=True):
    file: str
    release: str
    lines: int


class Diff(msgspec.Struct, frozen=True):
    """What `ding2tei diff` found, by dictionary."""

    version: Literal[1]
    old: Side
    new: Side
    dictionaries: dict[str, Changes]


def compare(old: Source, new: Source, spread: Spread = map) -> Diff:
    """Only lines that differ are read in full, and those that may share a headword with them."""
    if old.dialect != new.dialect:
        raise Ding2TeiError(f"{old.text.name} is {old.dialect} and {new.text.name} is {new.dialect}; name a --dialect")
    profile = new.settings.profile(new.dialect)
    extract = partial(_senses, tuple(it.verbs.lead for it in profile.languages))

    def senses(source: Source, lines: Iterable[Numbered]) -> dict[Key, dict[str, None]]:
        found: dict[Key, dict[str, None]] = defaultdict(dict)
        for _, _, rows in survey(source, list(lines), extract, spread):
            for direction, headword, sense in rows:
                found[direction, headword][sense] = None
        return found

    before, after = ({text: number for number, text in it.fixer().lines(it.text) if text} for it in (old, new))
    was = senses(old, ((number, text) for text, number in before.items() if text not in after))
    now = senses(new, ((number, text) for text, number in after.items() if text not in before))
    touched = sorted((key for key in was.keys() | now.keys() if was[key] != now[key]), key=_order)
    may_have = may_have_any(headword for _, headword in touched)
    kept = senses(new, ((n, text) for text, n in after.items() if touched and text in before and may_have(text)))
    result = [Changes([], [], []) for _ in profile.dictionaries]
    for key in touched:
        lost = [sense for sense in was[key] if sense not in now[key] and sense not in kept[key]]
        gained = [sense for sense in now[key] if sense not in was[key] and sense not in kept[key]]
        changes = result[key[0]]
        if kept[key] or (was[key] and now[key]):
            changes.changed.extend([Change(key[1], lost, gained)] if lost or gained else [])
        else:
            (changes.added if gained else changes.removed).append(Change(key[1], lost, gained))
    sides = Side(old.text.name, old.header.release, len(before)), Side(new.text.name, new.header.release, len(after))
    return Diff(1, *sides, dict(zip(profile.dictionaries, result, strict=True)))


def may_have_any(headwords: Iterable[str]) -> Callable[[str], bool]:
    """A quick test that no line with one of these headwords fails."""
    by_longest: dict[str, set[frozenset[str]]] = defaultdict(set)
    signs = set()
    for headword in headwords:
        if words := _WORD.findall(headword.lower()):
            by_longest[max(words, key=len)].add(frozenset(words))
        else:
            signs.add(headword[:1])

    def test(line: str) -> bool:
        words = set(_WORD.findall(line.lower()))
        spelt = any(wanted <= words for word in words & by_longest.keys() for wanted in by_longest[word])
        return spelt or bool(_GLUED.search(line)) or any(sign in line for sign in signs)

    return test


def _order(key: Key) -> tuple[str, str]:
    return key[1].casefold(), key[1]


def _senses(markers: tuple[str, ...], line: RichLine) -> list[tuple[int, str, str]]:
    rows = []
    for own in (0, 1):
        for group, facing in zip(line.sides[own], line.sides[1 - own], strict=True):
            translations = "; ".join(_shown(it, markers[1 - own], short_grammar(it.grammar)) for it in facing)
            for term in group:
                head = _shown(term, markers[own], full_grammar(term.grammar))
                if forms := dict.fromkeys(form.text for form in term.forms if form.kind in ("infl", "abbrev")):
                    head += f", also {', '.join(forms)}"
                rows.append((own, term.orth, f"{head} = {translations}" if translations else head))
    return rows


def _shown(term: Term, marker: str, grammar: str) -> str:
    labels, notes = (f"[{label.text}]" for label in term.labels), (f"({note})" for note in term.notes)
    return " ".join(filter(None, [in_use(term, marker), grammar and f"{{{grammar}}}", *labels, *notes]))
