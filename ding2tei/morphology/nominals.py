"""The parts of nouns and adjectives."""

from collections.abc import Iterator, Mapping
from os.path import commonprefix

from ding2tei.morphology.model import Lemma, Parts


def noun_parts(lemma: Lemma, umlauts: Mapping[int, str]) -> Iterator[Parts]:
    """One set for each gender and plural. `removed` and `added` are the endings in which the plural differs."""
    plurals = [text for text, features in lemma.forms if features.number == "pl" and " " not in text]
    common: Parts = {"lemma": (lemma.word,), "genders": (" ".join(lemma.genders),), "number": ("pl",) * lemma.plural}
    for gender in lemma.genders or ("",):
        if not plurals:
            yield common | {"gender": (gender,)}
        for plural in plurals:
            one, many = lemma.word.translate(umlauts), plural.translate(umlauts)
            same = len(one) if many.startswith(one) else len(commonprefix([one, many]))  # noqa: RUF071
            yield common | {"gender": (gender,), "pl": (plural,), "removed": (one[same:],), "added": (many[same:],)}


def adjective_parts(lemma: Lemma) -> Iterator[Parts]:
    degrees = {name: tuple(text for text, it in lemma.forms if it.degree == name) for name in ("comp", "sup")}
    yield {"lemma": (lemma.word,)} | degrees
