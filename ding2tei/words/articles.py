"""Join a family's words with what other words say of them, and decide the keys and the links between them."""

from collections.abc import Container, Sequence

from msgspec.structs import replace

from ding2tei.words.evidence import Scales
from ding2tei.words.model import UNRANKED, Article, Pointer, Word
from ding2tei.words.notices import POINTER, decode_pointer
from ding2tei.words.rules import Rules
from ding2tei.words.senses import best_of
from ding2tei.words.spelling import one_apostrophe

# A translation that scores so much less than the best is no gist, and such a generated form no reading of a capital.
_MARGIN = 4.0
# One that scores this much is common in its own right.
_COMMON = 2.5
_GIST_CHARACTERS = 90
_NOTHING: frozenset[str] = frozenset()


class Joiner:
    """For one direction."""

    def __init__(self, rules: Rules) -> None:
        speller = rules.speller()
        self._typed, self._marker = speller.typed, speller.marker
        self._capital = Scales(rules.ranking.weights).adjustments.capital

    def articles(self, key: bytes, words: list[Word], notices: Sequence[bytes]) -> list[Article]:
        """The likeliest first. No two share a key."""
        told: dict[str, list[Pointer]] = {}
        references, start = _NOTHING, len(key) + len(POINTER)
        for notice in notices:
            if notice[start - 1] == POINTER[1]:
                spelling, pointer = decode_pointer(notice[start:])
                told.setdefault(one_apostrophe(spelling), []).append(pointer)
            else:
                references |= {notice[start:].decode()}
        if told:
            words = [_as_told(word, told) if word.phrases else word for word in words]
        found = [_article(it, told.pop(one_apostrophe(it.spelling), ()) if told else (), references) for it in words]
        if told:
            found += [_article(Word(spelling), pointers, references) for spelling, pointers in told.items()]
        if len(found) == 1:
            found[0].aliases = self._other_keys(found[0], key)
            return found
        found.sort(key=lambda it: (-it.score, it.spelling))
        return self._linked(found, key)

    def _other_keys(self, it: Article, family: bytes) -> list[str]:
        keys = self._typed(it.spelling, family)
        if self._marker and _is_verb(it) and not it.spelling.startswith(self._marker):
            return [*keys, *[self._marker + key for key in (it.spelling, *keys)]]
        return keys

    def _linked(self, found: list[Article], family: bytes) -> list[Article]:
        """A word owns its spelling. A way of typing goes to the likeliest word, and the owner links to the others."""
        owners = {it.spelling: it for it in found if it.homographs or it.form_of}
        for it in list(owners.values()):
            if (head := owners.get(_only_key_of(it))) and not _only_key_of(head):
                owners[it.spelling] = head
                head.aliases.append(it.spelling)
        real_words = dict(owners)
        for it in found:
            if owner := owners.get(it.spelling):
                for key in self._other_keys(it, family):
                    # `Take` opens a sentence far more often than it stands for `Take!`.
                    real = owners.get(key) or (real_words.get(key.lower()) if _has_lost_signs(key, it) else None)
                    if not real:
                        owners[key] = owner
                        owner.aliases.append(key)
                    elif real is not owner and owner.spelling not in real.see:
                        real.see.append(owner.spelling)
        for it in found:
            if owners.setdefault(it.spelling, it) is it and not (it.homographs or it.form_of):
                it.aliases = [key for key in self._typed(it.spelling, family) if owners.setdefault(key, it) is it]
        kept = [it for it in found if owners[it.spelling] is it]
        for it in kept:
            for other in kept:
                if other is not it and other.spelling.lower() == it.spelling.lower():
                    self._twin(it, other)
        return kept

    def _twin(self, it: Article, other: Article) -> None:
        """A sentence's first word has a capital, so `Weg` shows `weg` too, which only links back.

        `WEG` shows both below its own senses, since GoldenDict puts it first whichever is asked for.
        """
        listed = bool(other.homographs) or any(pointer.senses for pointer in other.form_of)
        opens = other.spelling == it.spelling[0].lower() + it.spelling[1:]
        if other.gist and (opens or (listed and it.spelling.isupper())):
            if other.form_first:
                first = other.form_of[0]
                pointer = Pointer(first.lemma, first.pos, first.features or ("",), first.gist, "capital")
                if first.kind == "part":
                    pointer = Pointer(other.spelling, "", (), first.gist, "capital")
            else:
                pointer = Pointer(other.spelling, "", (), best_of([x.gist for x in other.homographs]), "capital")
            shift = self._capital if opens else min(it.score - _MARGIN, 0) - 1 - pointer.score
            pointer = replace(pointer, gist=best_of([pointer.gist], shift, 3))
            if listed or pointer.score > it.score - _MARGIN:
                it.form_of = tuple(sorted((*it.form_of, pointer), key=_order))
                _settle(it)
        if listed and other.title == other.spelling and other.spelling not in it.see:
            it.see.append(other.spelling)


def _as_told(word: Word, told: Container[str]) -> Word:
    """`Ist`, which only opens sentences, is the form `ist`."""
    small = one_apostrophe(word.spelling.lower())
    opens = one_apostrophe(word.spelling) not in told and all(it.text.startswith(word.spelling) for it in word.phrases)
    return replace(word, spelling=small) if opens and small in told else word


def _article(word: Word, told: Sequence[Pointer], references: frozenset[str]) -> Article:
    pointers = _joined(word.form_of, told) if told else word.form_of
    if len(pointers) > 1:
        pointers = _direct(pointers, word.spelling)
    homographs, title = word.homographs, word.spelling
    if homographs and homographs[0].senses[0].via == "search" and not (pointers or word.lemmas):
        senses = [sense for it in homographs for sense in it.senses]
        if all(it.via == "search" and title not in it.term.text for it in senses):
            title = senses[0].term.orth
    it = Article(word.spelling, title, [], [], UNRANKED, homographs, pointers, False, word.phrases, [], references)
    _settle(it)
    return it


def _joined(listed: Sequence[Pointer], told: Sequence[Pointer]) -> tuple[Pointer, ...]:
    """A listed form keeps its own senses, and takes the gist of its lemma."""
    own = {(it.lemma, it.pos): it for it in listed}
    found = []
    for it in told:
        same = own.pop((it.lemma, it.pos), None) or own.pop((it.lemma, ""), None) if it.kind == "form" else None
        found.append(replace(it, features=it.features or same.features, senses=same.senses) if same else it)
    found += own.values()
    return tuple(sorted(found, key=_order) if len(found) > 1 else found)


def _direct(pointers: tuple[Pointer, ...], spelling: str) -> tuple[Pointer, ...]:
    """`saw` is the past of `see`, and that says all there is to say of `see to`, unless it is translated as such."""
    longer = [it for it in pointers if it.kind == "form" and it.lemma.count(" ") > spelling.count(" ")]
    if not longer or len(longer) == len(pointers):
        return pointers
    return (*[it for it in pointers if it not in longer], *[replace(it, gist=()) for it in longer if it.senses])


def _order(it: Pointer) -> tuple[bool, float]:
    return (False, it.place) if it.kind == "part" else (True, -it.score)


def _settle(it: Article) -> None:
    """Decide what the article opens with."""
    gists = [x.gist for x in it.homographs]
    if it.form_of:
        pointers = [x for x in it.form_of if x.lemma != it.spelling]
        it.form_of = (*pointers, *[x for x in it.form_of if x.lemma == it.spelling])
        pointers = pointers or ([] if gists else list(it.form_of))
        own = max([x.score for x in it.homographs], default=UNRANKED - 1)
        it.form_first = bool(pointers) and pointers[0].score > own
        parts = tuple([x.gist[0] for x in pointers if x.kind == "part" and x.gist])
        gists += [x.gist for x in pointers if x.kind != "part"] + [parts] * bool(parts)
    picks = gists[0] if len(gists) == 1 else best_of(gists)
    if picks:
        it.score, it.gist, room = picks[0].score, [picks[0].text], _GIST_CHARACTERS - len(picks[0].text)
        for pick in picks[1:]:
            room -= len(pick.text) + 3
            if room < 0 or pick.score < min(_COMMON, it.score - _MARGIN):
                break
            it.gist.append(pick.text)


def _has_lost_signs(key: str, it: Article) -> bool:
    return " " not in key and not it.spelling[-1].isalnum() and key[-1].isalnum()


def _only_key_of(it: Article) -> str:
    """The headword, if the spelling is nothing but a key of one."""
    heads = {sense.term.orth if sense.via else "" for homograph in it.homographs for sense in homograph.senses}
    return heads.pop() if len(heads) == 1 and not it.form_of else ""


def _is_verb(it: Article) -> bool:
    for homograph in it.homographs:
        for sense in homograph.senses:
            term = sense.term
            is_verb = term.grammar.pos == "v" and not term.inflected
            follows = sense.via == "search" and term.orth.endswith(f" {it.spelling}")  # `glad`, of `be glad`
            if is_verb and sense.via != "abbrev" and not follows:
                return True
    return False
