"""The features of Universal Dependencies, from our tags; and which of a form's several sets of them is meant."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from ding2tei.settings.tagging import Agreement
from ding2tei.tagger.conditions import Bits
from ding2tei.tagger.conllu import NONE

# Each is a value of the column FEATS. The likeliest comes first.
Options = tuple[str, ...]

# Of two forms that look alike, the one whose tags stand earlier is the likelier.
_FEATURES = {
    "ind": "Mood=Ind", "subj": "Mood=Sub", "imp": "Mood=Imp VerbForm=Fin",
    "nom": "Case=Nom", "acc": "Case=Acc", "dat": "Case=Dat", "gen": "Case=Gen",
    "3": "Person=3", "1": "Person=1", "2": "Person=2",
    "sg": "Number=Sing", "pl": "Number=Plur",
    "masc": "Gender=Masc", "fem": "Gender=Fem", "neut": "Gender=Neut",
    "pos": "Degree=Pos", "comp": "Degree=Cmp", "sup": "Degree=Sup",
    "pres": "Tense=Pres VerbForm=Fin", "past": "Tense=Past VerbForm=Fin", "inf": "VerbForm=Inf",
    "prsp": "Tense=Pres VerbForm=Part", "pstp": "Tense=Past VerbForm=Part",
    "poss": "Poss=Yes", "refl": "Reflex=Yes",
}  # fmt: skip
_PLACE = {tag: place for place, tag in enumerate(_FEATURES)}
_SUBJECT, _OBJECT = "Case=Nom", "Case=Acc"


@cache
def options(cells: tuple[str, ...], shared: frozenset[str]) -> Options:
    """`shared` tags hold for every cell. One like `PronType=Art` is a feature as it stands."""
    ranked = []
    for cell in cells:
        tags = {*cell.split(), *shared}
        written = [it for tag in sorted(tags) for it in _FEATURES.get(tag, tag).split() if "=" in it[1:]]
        features = {it.partition("=")[0].lower(): it for it in written}
        ranked.append((sorted(_PLACE[tag] for tag in tags & _PLACE.keys()), [features[it] for it in sorted(features)]))
    return tuple(dict.fromkeys("|".join(features) or NONE for _, features in sorted(ranked)))


@cache
def _values(option: str) -> dict[str, str]:
    return dict(it.partition("=")[::2] for it in option.split("|"))


@lru_cache(maxsize=1 << 16)
def _agreeing(own: Options, others: Options, names: tuple[str, ...]) -> Options:
    """All, if none agrees."""

    def agree(one: dict[str, str], other: dict[str, str]) -> bool:
        return all(one[name] == other[name] for name in names if name in one and name in other)

    return tuple([it for it in own if any(agree(_values(it), _values(other)) for other in others)]) or own


class Agreer:
    def __init__(self, rules: Iterable[Agreement], bits: Bits, clause_end: int) -> None:
        self._rules = [(bits.bit(it.first), bits.bit(it.second), tuple(it.features)) for it in rules]
        self._clause_end = clause_end
        self._shared = lru_cache(maxsize=1 << 16)(self._shared_features)

    def _shared_features(self, first: int, second: int) -> tuple[str, ...]:
        return next((names for one, other, names in self._rules if first & one and second & other), ())

    def features(self, met: Sequence[int], found: list[Options]) -> list[str]:
        """Each word is narrowed by those after it, and then follows the choice before it."""
        links = [*map(self._shared, met, met[1:]), ()]
        for at in reversed(range(len(found))):
            if links[at] and len(found[at]) > 1:
                found[at] = _agreeing(found[at], found[at + 1], links[at])
        chosen: list[str] = []
        has_subject = False
        for at, own in enumerate(found):
            if len(own) > 1 and links[at - 1]:
                own = _agreeing(own, (chosen[-1],), links[at - 1])
            # A clause has one subject.
            chosen.append(own[0] if not has_subject else next((it for it in own if _OBJECT in it), own[0]))
            has_subject = not met[at] & self._clause_end and (has_subject or _SUBJECT in chosen[-1])
        return chosen
