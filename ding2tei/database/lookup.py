"""The headwords that a word leads to, and those that it nearly does."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import NamedTuple

from ding2tei.database.analysis import analyses
from ding2tei.database.layout import search_key
from ding2tei.database.reader import LEVELS, Database, Node

_NEAR_MISSES = 8
# How many keys before and after a word's own place are compared with it.
_NEIGHBOURS = 150
_LONGEST_EDITED = 60


class Hit(NamedTuple):
    """`features` says what the word is of the headword. It is `exact` if capitals and accents agree."""

    database: Database
    tree: Node
    features: list[str]
    exact: bool


def look_up(databases: Sequence[Database], word: str) -> list[Hit]:
    """Other spellings count only if nothing has this very one. The word's own entry comes first."""
    hits = [hit for database in databases for hit in sorted(_hits(database, word), key=lambda it: _rank(it, word))]
    return [hit for hit in hits if hit.exact] or [hit for it in databases for hit in _contracted(it, word)] or hits


def _contracted(database: Database, word: str) -> list[Hit]:
    """`vom` leads to `von` and `der`."""
    words = database.meta.get("contractions", {}).get(word.replace("’", "'"), "")
    return [hit._replace(features=[]) for it in words.split() for hit in _hits(database, it) if hit.exact]


def _rank(hit: Hit, word: str) -> tuple[bool, bool]:
    return search_key(hit.tree["word"]) != search_key(word), not hit.features


def _hits(database: Database, word: str) -> Iterator[Hit]:
    found, keyed = analyses(database, word, loose=True), database.keyed_by(word)
    for headword in database.headwords(word):
        tree, own = database.tree(headword), [it for it in found if it.lemma == headword]
        exact = [it for it in own if it.form == word]
        features = [it.features for it in exact or own] if headword != word else []
        if tree:
            yield Hit(database, tree, features, bool(exact) or headword in keyed or word in (headword, *attested(tree)))


def attested(node: Node) -> Iterator[str]:
    """The forms that the source gives for a headword."""
    yield from (text for _, text, _ in node.get("forms", ()))
    for level in LEVELS[:2]:
        for child in node.get(level, ()):
            yield from attested(child)


def near_misses(databases: Sequence[Database], word: str) -> list[str]:
    """Headwords with a form one slip away, and those that begin like the word and differ little."""
    from rapidfuzz.distance import OSA

    key, scores = search_key(word), dict[str, tuple[int, int, int]]()
    edits = _edits(key) if len(key) <= _LONGEST_EDITED else []
    for database in databases:
        rows = [row for edit in edits for row in database.rows("SELECT key, word FROM search WHERE key = ?", [edit])]
        rows += database.rows("SELECT key, word FROM search WHERE key > ? ORDER BY key LIMIT ?", [key, _NEIGHBOURS])
        rows += database.rows(
            "SELECT key, word FROM search WHERE key < ? ORDER BY key DESC LIMIT ?", [key, _NEIGHBOURS]
        )
        for other, headword in rows:
            if (distance := OSA.distance(key, other)) <= max(1, len(key) // 4):
                score = distance, OSA.distance(word, headword), -database.sense_count(headword)
                scores[headword] = min(score, scores.get(headword, score))
    return sorted(scores, key=lambda it: (scores[it], it))[:_NEAR_MISSES]


def _edits(key: str) -> list[str]:
    letters = {*ascii_lowercase, *key, " ", "-"}
    edits = set()
    for at in range(len(key) + 1):
        start, rest = key[:at], key[at:]
        edits |= {start + rest[1:], start + rest[1:2] + rest[:1] + rest[2:]}
        edits.update(start + letter + end for letter in letters for end in (rest, rest[1:]))
    return sorted(edits)
