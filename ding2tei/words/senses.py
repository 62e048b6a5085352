"""Merge the mentions that say the same, and put senses and translations in order."""

from collections.abc import Callable, Iterable
from operator import itemgetter

from msgspec import Struct
from msgspec.structs import replace

from ding2tei.enrichment.model import Term
from ding2tei.words.model import GIST_LENGTH, UNRANKED, Pick, Sense

_SCORE = itemgetter(1)


class Scored(Struct, gc=False):
    """A sense, and the score of each of its translations."""

    sense: Sense
    scores: list[float]

    @property
    def best(self) -> float:
        return max(self.scores, default=UNRANKED)


def merged(senses: list[Scored]) -> list[Scored]:
    """Senses are one if their grammar, labels, gloss and complement agree, and their translations overlap."""
    if len(senses) == 1:
        return senses
    alike: dict[object, list[tuple[set[str], list[Scored]]]] = {}
    for it in senses:
        term = it.sense.term
        labels = frozenset([label.text for label in term.labels])
        clusters = alike.setdefault((term.text, term.grammar, labels, term.notes, term.collocs, it.sense.via), [])
        texts, members = {other.text for other in it.sense.translations}, [it]
        for cluster in [cluster for cluster in clusters if not cluster[0].isdisjoint(texts)]:
            clusters.remove(cluster)
            texts, members = cluster[0] | texts, cluster[1] + members
        clusters.append((texts, members))
    return [_union(members) for clusters in alike.values() for _, members in clusters]


def _union(members: list[Scored]) -> Scored:
    if len(members) == 1:
        return members[0]
    members.sort(key=lambda it: -it.best)
    senses = [it.sense for it in members]
    scores: dict[Term, float] = {}
    for it in members:
        for term, score in zip(it.sense.translations, it.scores, strict=True):
            scores[term] = max(score, scores.get(term, score))
    head = replace(
        senses[0].term,
        forms=tuple(dict.fromkeys([form for it in senses for form in it.term.forms])),
        refs=tuple(dict.fromkeys([word for it in senses for word in it.term.refs])),
    )
    sense = Sense(
        head,
        tuple(scores),
        tuple(dict.fromkeys([word for it in senses for word in it.synonyms])),
        tuple(dict.fromkeys([word for it in senses for word in it.related])),
        tuple(dict.fromkeys([example for it in senses for example in it.examples])),
        senses[0].via,
        tuple([unit for it in senses for unit in it.units]),
    )
    return Scored(sense, list(scores.values()))


def ranked(senses: list[Scored], repeated: float) -> list[Sense]:
    """`repeated` is added for a translation that a better sense has, so that the next sense says something new."""
    if len(senses) > 2:
        seen: set[str] = set()
        places = []
        for it in sorted(senses, key=lambda it: -it.best):
            texts = [term.orth for term in it.sense.translations]
            news = [score + repeated * (text in seen) for text, score in zip(texts, it.scores, strict=True)]
            places.append((it, max(news, default=UNRANKED)))
            seen.update(texts)
        senses = [it for it, _ in sorted(places, key=_SCORE, reverse=True)]
    elif senses[0].best < senses[-1].best:
        senses = senses[::-1]
    return list(map(_in_order, senses))


def _in_order(it: Scored) -> Sense:
    if len(it.scores) < 2 or it.scores == sorted(it.scores, reverse=True):
        return it.sense
    pairs = sorted(zip(it.sense.translations, it.scores, strict=True), key=_SCORE, reverse=True)
    return replace(it.sense, translations=tuple([term for term, _ in pairs]))


def gist_text(marker: str, reflexives: list[str], term: Term) -> str:
    """A translation at its shortest: `to comply with`, `Polizei`, `sich freuen`."""
    text = term.orth
    for it in term.collocs:
        if it.text in reflexives and it.kind == "object":
            text = f"{it.text} {term.orth}" if term.text.startswith(it.text) else term.text
    return marker + text if marker and term.grammar.pos == "v" and not term.inflected else text


def gist_of(senses: list[Scored], text_of: Callable[[Term], str]) -> tuple[Pick, ...]:
    """Scores are kept in tenths, so that an edit elsewhere in the file seldom changes one."""
    pairs = [pair for it in senses for pair in zip(it.sense.translations, it.scores, strict=True)]
    pairs.sort(key=_SCORE, reverse=True)
    picks: dict[str, Pick] = {}
    for term, score in pairs:
        if term.orth not in picks:
            picks[term.orth] = Pick(text_of(term), round(score, 1) + 0.0)
            if len(picks) == GIST_LENGTH:
                break
    return tuple(picks.values())


def best_of(gists: Iterable[tuple[Pick, ...]], shift: float = 0, length: int = GIST_LENGTH) -> tuple[Pick, ...]:
    """Several gists as one. `shift` is added to each score."""
    picks: dict[str, Pick] = {}
    for it in sorted([pick for gist in gists for pick in gist], key=lambda it: -it.score):
        if it.text not in picks:
            picks[it.text] = Pick(it.text, round(it.score + shift, 1)) if shift else it
            if len(picks) == length:
                break
    return tuple(picks.values())
