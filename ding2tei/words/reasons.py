"""Why a word's senses stand in their order, for `ding2tei explain`."""

from collections.abc import Iterable, Iterator

from ding2tei.enrichment.model import RichLine
from ding2tei.words.evidence import KINDS, Evidence, evidence
from ding2tei.words.gather import Gatherer, Said
from ding2tei.words.mentions import Mentioner, citations
from ding2tei.words.model import Sense
from ding2tei.words.rules import Rules
from ding2tei.words.spelling import one_apostrophe

# Evidence that adds less than this to a score is not named.
_LEAST = 0.05


def reasons(word: str, lines: Iterable[tuple[int, RichLine]], rules: Rules, direction: int) -> Iterator[str]:
    """`lines` must have all that mention the word, each with its number. Nothing if the word has no sense."""
    speller, gatherer = rules.speller(), Gatherer(rules)
    key, mentioner = speller.family(word), Mentioner(speller, rules.spelling.commonest)
    every = (
        record
        for number, line in lines
        for record in mentioner.records(line.sides[direction], line.sides[1 - direction], f"{number:016x}")
    )
    records = sorted(record for record in every if record.startswith(key + b"\0"))
    said = Said.of(key, records)
    numbers = [int(it.line, 16) for it in citations(key, records)]
    for it in gatherer.family(key, records).words:
        spelling = one_apostrophe(it.spelling)
        if one_apostrophe(word) not in (spelling, speller.marker + spelling) or spelling not in said.mentions:
            continue
        mentions, phrases = said.mentions[spelling], said.phrases(spelling)
        yield f"{it.spelling}: {len(mentions)} in lines, {phrases.count} inside phrases"
        if len(mentions) == 1 and not phrases.count:
            yield "  With one sense and no other evidence, the translations keep the order of their line."
            yield f"  line {numbers[mentions[0].sense.units[0]]}: {_texts(mentions[0].sense)}"
            continue
        found = {
            (mention.sense.units[0], term.text): own
            for mention, row in zip(mentions, evidence(mentions, phrases), strict=True)
            for term, own in zip(mention.sense.translations, row, strict=True)
        }
        blocks = [(" ".join([x.pos or "no class", *x.genders]), x.senses) for x in it.homographs]
        for title, senses in blocks + [(f"a form of {x.lemma}", x.senses) for x in it.form_of]:
            yield f"{title}:"
            for number, sense in enumerate(senses, 1):
                yield f"{number:3}. line {', '.join([str(numbers[unit]) for unit in sense.units])}: {_texts(sense)}"
                for term in sense.translations[:1]:
                    ways = [found[unit, term.text] for unit in sense.units if (unit, term.text) in found]
                    yield f"     {term.text} {max(_sum(way, gatherer) for way in ways)[1]}"
        yield f"A translation that a better sense has counts {gatherer.scales.adjustments.repeated:+} for a later one."


def _texts(sense: Sense) -> str:
    return "; ".join([term.text for term in sense.translations])


def _sum(found: Evidence, gatherer: Gatherer) -> tuple[float, str]:
    values = found.values()
    shares = [
        (name, value * weight) for name, value, weight in zip(KINDS, values, gatherer.scales.weights, strict=True)
    ]
    named = [f"{name} {share:+.1f}" for name, share in sorted(shares, key=lambda it: -it[1]) if abs(share) >= _LEAST]
    (score,) = gatherer.scales.scores([found])
    return score, f"{score:.1f} = {', '.join(named)}"
