"""What one line says of each word, as records that sort by the word's family.

A record is the family, a NUL, a letter for its kind, and what it says. It stands alone, so that a word can be
gathered without its lines; and but for its citation it is the same whatever else changes in its line.
"""

import re
import zlib
from collections.abc import Iterable, Iterator

import msgspec
from msgspec.structs import force_setattr, replace

from ding2tei.enrichment.model import NO_FEATURES, Form, Record, Side, Term
from ding2tei.morphology.paradigms import feature_text
from ding2tei.words.model import Citation, Example, Sense, Via
from ding2tei.words.spelling import Speller

# A sense; a phrase that has the word inside; the question whether the word exists, from a `~` elsewhere.
SENSE, INSIDE, REFERENCE = b"\0s", b"\0i", b"\0r"
FIELD = b"\x1f"
CITATION_BYTES = 10
# The senses of a line's later groups link back to so many words of its first.
_HEADS = 3
_SAMPLE = 16
_TOKEN = re.compile(r"(?<![\w/])[^\W\d_]+(?:['’-][^\W\d_]+)*(?![\w/]|\.[ /])")


class Mention(Record, frozen=True):
    """A sense under one `spelling`, and where it stands in its line.

    `breadth` is the number of binary digits in the line's count of groups, so that few edits change it.
    `of` has each lemma of a listed form.
    """

    spelling: str
    sense: Sense
    group: int = 0
    unit: int = 0
    breadth: int = 1
    of: tuple[str, ...] = ()
    features: str = ""


_encode = msgspec.msgpack.Encoder().encode
_decode = msgspec.msgpack.Decoder(Mention).decode


def read_mention(record: bytes, start: int, number: int) -> Mention:
    """`number` is the place of its citation."""
    mention = _decode(record[start:-CITATION_BYTES])
    force_setattr(mention.sense, "units", (number,))  # Nothing else has seen it yet, and a copy costs time.
    return mention


def citations(key: bytes, records: Iterable[bytes]) -> list[Citation]:
    """Of the senses among a family's records."""
    senses = (record for record in records if record[len(key) + 1] == SENSE[1])
    return [Citation(record[-CITATION_BYTES:-2].hex(), int.from_bytes(record[-2:])) for record in senses]


def shown(term: Term, marker: str) -> str:
    """A term as a link shows it, which is also one of its keys: `sich nach etw. richten`, `to go`."""
    marked = term.grammar.pos == "v" and not term.inflected and not term.text.startswith(marker)
    return marker + term.text if marked else term.text


class Mentioner:
    """For one direction."""

    def __init__(self, speller: Speller, commonest: list[str]) -> None:
        self._family, self._marker, self._commonest = speller.family, speller.marker, frozenset(commonest)

    def records(self, side: Side, facing: Side, line_key: str) -> list[bytes]:
        family, line, records = self._family, bytes.fromhex(line_key), []
        across = [tuple([_as_translation(term) for term in group]) for group in facing]
        links = [[shown(term, self._marker) for term in group] for group in side]
        breadth, entry = len(side).bit_length(), 0
        for index, group in enumerate(side):
            translations, names = across[index], links[index]
            for unit, term in enumerate(group):
                entry += 1
                cited = line + min(entry, 0xFFFF).to_bytes(2)
                head, features = _as_headword(term), ""
                of: tuple[str, ...] = ()
                synonyms = related = of
                examples: tuple[Example, ...] = ()
                if term.lemmas:
                    of, features = tuple([side[g][u].orth for g, u in term.lemmas]), feature_text(term.features)
                else:
                    if len(names) > 1:
                        synonyms = tuple(
                            [it for it, other in zip(names, group, strict=True) if other.orth != term.orth]
                        )
                    if len(side) > 1:
                        related = _related(term, side, links) if index == 0 else _heads(term, side[0], links[0])
                if term.examples:
                    examples = tuple([Example(_as_headword(side[g][u]), across[g]) for g, u in term.examples])
                sense = Sense(head, translations, synonyms, related, examples)
                own = family(term.orth)
                mention = Mention(term.orth, sense, index and 1, unit, breadth, of, features)
                records.append(own + SENSE + _encode(mention) + cited)
                if term.forms or term.text != term.orth:
                    for key, via in _keys(term).items():
                        sense = Sense(_without_inflections(head), translations, (), (), examples, via)
                        mention = Mention(key, sense, index and 1, unit, breadth)
                        records.append(family(key) + SENSE + _encode(mention) + cited)
                for word in term.refs:
                    records.append(family(word) + REFERENCE + own + FIELD + word.encode())
            if phrases := [term.orth for term in group if " " in term.orth and not term.inflected]:
                records += self._inside(phrases, translations)
        return records

    def _inside(self, phrases: list[str], translations: tuple[Term, ...]) -> Iterator[bytes]:
        """Each word of a group's phrases, with the shortest that has it, and what faces them."""
        facing = "; ".join([term.text for term in translations]).encode()
        seen = set()
        for phrase in sorted(phrases, key=len):
            tail = b"\x1f%b\x1f%b" % (phrase.encode(), facing)
            for token in _TOKEN.findall(phrase):
                if token not in seen:
                    seen.add(token)
                    if token not in self._commonest or not zlib.crc32(tail) % _SAMPLE:
                        yield self._family(token) + INSIDE + token.encode() + tail


def _as_headword(it: Term) -> Term:
    """Without the places that it has in its line, and the forms that are only keys."""
    if not (it.forms or it.examples or it.lemmas or it.swap or it.shared):
        return it
    forms = tuple([x for x in it.forms if x.kind != "search" and (x.kind != "phrase" or it.swap)])
    return replace(it, forms=forms, examples=(), swap=0, lemmas=(), features=NO_FEATURES, shared=())


def _without_inflections(it: Term) -> Term:
    return replace(it, forms=tuple([x for x in it.forms if x.kind != "infl"])) if it.forms else it


def _as_translation(it: Term) -> Term:
    """Without what its group shares, or what only its own article needs."""
    if not (it.forms or it.labels or it.examples or it.lemmas or it.pron or it.shared or it.swap):
        return it
    labels = tuple([label for label in it.labels if label.scope == "unit"]) if it.labels else ()
    forms = tuple([x for x in it.forms if x.kind in ("abbrev", "translit") or (x.labels and _is_shown(x))])
    notes, collocs = it.notes, it.collocs
    if it.shared:
        notes = tuple([note for note in notes if note not in it.shared])
        collocs = tuple([colloc for colloc in collocs if colloc.text not in it.shared])
    return Term(it.text, it.orth, it.grammar, labels, forms, it.inflected, notes, collocs, (), it.refs)


def _is_shown(form: Form) -> bool:
    return form.written or form.kind == "variant"


def _keys(term: Term) -> dict[str, Via]:
    """A term's keys besides its headword. Its inflected forms are left to the whole word."""
    keys: dict[str, Via]
    keys = {it.text: it.kind for it in reversed(term.forms) if it.kind != "infl" and it.kind != "generated"}
    keys.setdefault(term.text, "phrase")
    keys.pop(term.orth, None)
    return keys


def _related(term: Term, side: Side, links: list[list[str]]) -> tuple[str, ...]:
    """The words of the later groups, but for forms and examples."""
    return tuple(
        [
            links[g][u]
            for g in range(1, len(side))
            for u, other in enumerate(side[g])
            if not other.inflected and other.orth != term.orth and (g, u) not in term.examples
        ]
    )


def _heads(term: Term, first: list[Term], links: list[str]) -> tuple[str, ...]:
    return tuple([link for link, other in zip(links[:_HEADS], first, strict=False) if other.orth != term.orth])
