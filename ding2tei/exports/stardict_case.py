"""Find the keys that must not be synonyms, because sdcv 0.5.2 would confuse them.

It folds the case of every synonym and of the query, and asks the synonyms first: `SNAFU` would hide
the headword `snafu`, and `Maße` would hide `Masse`. It also loses its place in the file after a
synonym whose length changes by folding. All keys here are folded from A to Z already.
"""

from collections.abc import Iterable


def fold(key: bytes) -> bytes:
    return key if key.isascii() else key.decode().casefold().encode()


def changed_by_folding(keys: Iterable[bytes]) -> list[bytes]:
    return sorted({key for key in keys if fold(key) != key})


class Clashes:
    """Only the few keys that folding changes are held in memory."""

    def __init__(self, changed: Iterable[bytes]) -> None:
        self._spellings: dict[bytes, bytes] = {}
        self._clashing: set[bytes] = set()
        for key in changed:
            folded = fold(key)
            if self._spellings.setdefault(folded, key) != key or len(folded) != len(key):
                self._clashing.add(folded)

    def meet(self, keys: Iterable[bytes]) -> None:
        """Every key must pass through here before any is asked about."""
        self._clashing.update(filter(self._spellings.__contains__, keys))

    def __contains__(self, key: bytes) -> bool:
        return fold(key) in self._clashing
