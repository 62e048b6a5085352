"""Passes that tie the forms listed in later groups to their lemma, by shape."""

from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from operator import attrgetter

from msgspec.structs import replace

from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.likeness import common_start
from ding2tei.enrichment.model import NO_FEATURES, Features, Form, Grammar, Label, RichLine, Side, Term, with_forms
from ding2tei.enrichment.wordforms import Rules
from ding2tei.settings.dialect import Pos
from ding2tei.syntax.diagnostics import Diagnostic

PLURAL = Features(number="pl")
_PLURAL_NOUN = Grammar("n", "pl")
# How many groups back a lemma is looked for. It bounds the work on a very long line.
REACH = 12
_GRADED = frozenset(("adj", "adv"))
_number, _pos = attrgetter("grammar.number"), attrgetter("grammar.pos")
Place = tuple[int, int]
# The lemma, the term that is a form of it, and the form to list, if any.
Link = tuple[Place, Place, Form | None]


def apply_links(side: Side, links: list[Link]) -> Side:
    """Give each lemma its form, and the form's own term what it has from its lemma."""
    if not links:
        return side
    side = [group.copy() for group in side]
    for place, (group, unit), form in links:
        lemma = side[place[0]][place[1]]
        if form is not None and form.text:
            side[place[0]][place[1]] = with_forms(lemma, form) if lemma.forms else replace(lemma, forms=(form,))
        term = side[group][unit]
        if not term.inflected:
            features = form.features if form else NO_FEATURES
            side[group][unit] = replace(
                term,
                grammar=_listed_grammar(term.grammar, lemma.grammar.pos, features),
                labels=_with_inherited(term.labels, lemma.labels) if lemma.labels else term.labels,
                inflected=True,
                lemmas=(place,),
                features=features,
            )
        elif place not in term.lemmas:  # A form of two lemmas keeps only the labels of both.
            theirs = [label.text for label in lemma.labels]
            labels = tuple([it for it in term.labels if it.scope != "group" or it.type == "dom" or it.text in theirs])
            side[group][unit] = replace(term, labels=labels, lemmas=(*term.lemmas, place))
    return side


@cache
def _listed_grammar(own: Grammar, pos: Pos, features: Features) -> Grammar:
    if features == PLURAL:
        return replace(own, pos="n", number="pl")
    return replace(own, pos=own.pos or pos)


@lru_cache(maxsize=4096)
def _with_inherited(own: tuple[Label, ...], lemmas: tuple[Label, ...]) -> tuple[Label, ...]:
    """The lemma's labels, but for the types of which the form has one itself."""
    types = {label.type for label in own}
    return own + tuple(
        [Label(it.text, it.type, "group") for it in lemmas if it.scope != "reading" and it.type not in types]
    )


def readings(term: Term) -> list[str]:
    """The spellings that a term stands for."""
    if not term.forms:
        return [term.orth]
    return [term.orth, *(form.text for form in term.forms if form.kind == "variant")]


def link_plurals(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`Bach; Rinnsal | Rinnsale {pl}; Bäche {pl}`. A group that faces plurals may hold some too."""
    left, right = line.sides
    if len(left) == 1 and len(left[0]) < 2 and len(right[0]) < 2:
        return line
    plurals = {at for side in line.sides for at, group in enumerate(side) for it in group if it.grammar.number == "pl"}
    if len(left) > 1 and not any(map(_pos, left[1])) and 1 not in plurals and _is_untagged_plural(line, lexicon):
        left = [left[0], [replace(it, grammar=_PLURAL_NOUN) for it in left[1]], *left[2:]]
        line = RichLine(line.text, (left, right), line.diagnostics)
        plurals.add(1)
    if not plurals:
        return line
    links: tuple[list[Link], list[Link]] = [], []
    orphans: list[Diagnostic] = []
    for index in sorted(plurals):
        _link_group(line, index, lexicon, links, orphans)
    if not (links[0] or links[1] or orphans):
        return line
    sides = apply_links(left, links[0]), apply_links(right, links[1])
    return RichLine(line.text, sides, line.diagnostics + tuple(orphans))


def _is_untagged_plural(line: RichLine, lexicon: Lexicon) -> bool:
    """`Paddel {n} | Paddel :: paddle | paddles`: each unit of the second group is the plural of the first's."""
    (singulars, plurals), (others, facing) = line.sides[0][:2], line.sides[1][:2]
    if not (plurals and singulars and facing and others) or singulars[0].grammar.number != "sg":
        return False
    first, second = lexicon.words
    if not _is_plural(others[0], facing[0].orth, second, False) or facing[0].orth.lower().endswith(
        others[0].orth.lower()
    ):
        return False
    return all(any(_is_plural(lemma, it.orth, first, True) for lemma in singulars) for it in plurals)


def _link_group(
    line: RichLine,
    index: int,
    lexicon: Lexicon,
    links: tuple[list[Link], list[Link]],
    orphans: list[Diagnostic],
) -> None:
    for side, words, found in zip(line.sides, lexicon.words, links, strict=True):
        group = side[index]
        tagged = any(map(_number, group))
        start = len(found)
        for unit, term in enumerate(group):
            marked = term.grammar.number == "pl"
            if marked or not term.grammar.number:
                lemmas = _singulars(side, index, unit, term.orth, words, marked or tagged)
                for reading in readings(term)[1:] if term.forms else ():
                    lemmas = lemmas or _singulars(side, index, unit, reading, words, marked or tagged)
                if marked and not lemmas:
                    lemmas = _singulars_beside(group, index, term.orth, words)
                for place in lemmas:
                    found.append((place, (index, unit), Form("infl", term.orth, PLURAL)))
                if marked and index and not lemmas and (orphan := _orphan(line.text, side, index, unit)):
                    orphans.append(orphan)
        if index and 0 < len(found) - start < len(side[index - 1]):
            found += _shared_plurals(side, index - 1, found[start:], words)


def _singulars_beside(group: list[Term], index: int, plural: str, words: Words) -> list[Place]:
    """`Lakai {m}; Lakaien {pl}`"""
    fitting = (at for at, it in enumerate(group) if it.orth != plural and _is_plural(it, plural, words, False))
    return [(index, at) for at in fitting if group[at].grammar.number == "sg"][:1]


def _shared_plurals(side: Side, index: int, links: list[Link], words: Words) -> Iterator[Link]:
    """`Niet; Niete | Nieten {pl}`: a lemma that is left without a plural takes another's that fits."""
    served = {lemma for lemma, _, _ in links}
    for at, term in enumerate(side[index]):
        if (index, at) not in served:
            for (group, unit), place, form in links:
                plural = side[place[0]][place[1]].orth
                changed = plural not in (side[group][unit].orth, term.orth)
                if group == index and changed and _is_plural(term, plural, words, False):
                    yield (index, at), place, form
                    break


def _singulars(side: Side, index: int, unit: int, plural: str, words: Words, marked: bool) -> list[Place]:
    """The lemma in the plural's own position if it fits, else those that fit in the nearest group."""
    for earlier in range(index - 1, max(-1, index - 1 - REACH), -1):
        group = side[earlier]
        at = unit
        # "Reifen" is its own plural before it is that of "Reif", unless each lemma has its plural in its own place.
        if marked and len(group) != len(side[index]):
            twins = [at for at, term in enumerate(group) if term.orth == plural]
            at = twins[0] if twins and unit not in twins else unit
        if at < len(group) and _is_plural(group[at], plural, words, marked):
            return [(earlier, at)]
        found = [(earlier, at) for at, term in enumerate(group) if _is_plural(term, plural, words, marked)]
        if found:
            return [place for place in found if group[place[1]].orth == plural] or found[:1]
        # An unchanged plural stands right after its singular; further off it is another word.
        marked = False
    return []


def _is_plural(lemma: Term, plural: str, words: Words, marked: bool) -> bool:
    grammar = lemma.grammar
    if grammar.number == "pl" or (grammar.pos and grammar.pos != "n") or "sg only" in grammar.subc:
        return False
    for singular in readings(lemma) if lemma.forms else (lemma.orth,):
        if singular == plural:
            if marked or singular.endswith(tuple(words.language.nouns.invariant)):
                return True
        elif words.forms.plural.relate(singular, plural) or (
            not (singular.isalpha() and plural.isalpha() and singular[0] == plural[0])
            and _word_by_word(_cut(singular, words), _cut(plural, words), words)
        ):
            return True
    return False


def _cut(text: str, words: Words) -> list[str]:
    """The words that a plural must match: `eyes of needles` drops an article, `fathers-in-law` has three."""
    if not words.language.nouns.capitalised:
        text = text.lower().replace("-", " ")
    return [word for word in text.split() if word not in words.determiners or word in words.genitives]


def _word_by_word(singular: list[str], plural: list[str], words: Words) -> bool:
    if len(singular) == len(plural) + 1 and singular[0] in words.determiners:
        singular = singular[1:]
    elif len(plural) == len(singular) + 1 and plural[0] in words.determiners:
        plural = plural[1:]
    if len(singular) != len(plural):  # "packhorse", "pack horses"
        return words.forms.plural.relate("".join(singular), "".join(plural))
    # "Betreiber eines Bauernhofes", "Betreiber von Bauernhöfen": the noun that hangs on the first changes its case too.
    if len(plural) > 2 and {singular[-2], plural[-2]} <= words.genitives and common_start(singular[-1], plural[-1]) > 3:
        hanging = singular[-2] != plural[-2]
        singular, plural = (singular[:-2], plural[:-2]) if hanging else (singular, plural)
    return all(
        a == b
        or words.forms.plural.relate(a, b)
        or words.forms.agreement.relate(a, b)
        or _alternatives_relate(a, b, words.forms.plural)
        for a, b in zip(singular, plural, strict=True)
    )


def _alternatives_relate(singular: str, plural: str, rules: Rules) -> bool:
    ours, theirs = singular.split("/"), plural.split("/")
    if len(ours) == 1:  # "forum", "forums/fora"
        ours *= len(theirs)
    return 1 < len(ours) == len(theirs) and all(map(rules.relate, ours, theirs))


def _orphan(text: str, side: Side, index: int, unit: int) -> Diagnostic | None:
    """A plural in the very place of a singular that it nearly matches: one of them is misspelt."""
    before, plural = side[index - 1], side[index][unit].orth
    if len(before) != len(side[index]) or before[unit].grammar.number != "sg":
        return None
    singular = before[unit].orth
    if singular[:3] != plural[:3] or abs(len(singular) - len(plural)) > 3 or " " in singular + plural:
        return None
    start = max(0, text.find(plural, text.find(singular) + len(singular)))
    return Diagnostic("orphan-plural", f"'{plural}' is no plural of '{singular}'", start, start + len(plural))


def link_comparison(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`kalt | kälter | am kältesten :: cold | colder | coldest`"""
    left, right = line.sides
    if _GRADED.isdisjoint(map(_pos, left[0])):
        return line
    degrees = [list(_degrees(side, words)) for side, words in zip(line.sides, lexicon.words, strict=True)]
    # "ein großer" and "cleaner" look like comparatives too: a superlative, or both sides, must agree.
    groups = [{link[1][0] for link in links} for links in degrees]
    sure = groups[0] & groups[1]
    for links in degrees:
        for _, (group, _), form in links:
            if form and form.features.degree == "sup":
                sure |= {group - 1, group}
    if not sure:
        return line
    first, second = ([link for link in links if link[1][0] in sure] for links in degrees)
    return RichLine(line.text, (apply_links(left, first), apply_links(right, second)), line.diagnostics)


def _degrees(side: Side, words: Words) -> Iterator[Link]:
    adjectives = words.language.adjectives
    kinds = (
        ("comp", words.forms.comparative.relate, adjectives.comparative_words),
        ("sup", words.forms.superlative.relate, adjectives.superlative_words),
    )
    for index, group in enumerate(side[1:REACH], 1):
        for unit, term in enumerate(group):
            if term.grammar.pos in ("", "adj", "adv") and term.orth.count(" ") < 3:
                for degree, relate, helpers in kinds:
                    for at, lemma in enumerate(side[0]):
                        if _compares(lemma.orth, term.orth, relate, helpers):
                            yield (0, at), (index, unit), Form("infl", term.orth, Features(degree=degree))


def _compares(lemma: str, form: str, relate: Callable[[str, str], bool], helpers: list[str]) -> bool:
    first, _, rest = form.partition(" ")
    if rest and first in helpers:
        return rest == lemma or relate(lemma, rest)
    return relate(lemma, form)
