"""The pass that ties `grabend | gegraben | er/sie gräbt | ich/er/sie grub` to `graben`."""

import re
from collections.abc import Iterator
from functools import cache

from ding2tei.enrichment.inflection import REACH, Link, Place, apply_links, readings
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Features, Form, RichLine, Side, Term, with_forms
from ding2tei.settings.language import Subject, Tense

# A lemma: its place, its verb, and its other words.
Verb = tuple[Place, str, list[str]]
_FINITE = ("pres", "past", "subj")
IMPERATIVE = Features(mood="imp")
_WORD = re.compile(r"[^ /,()…]+")


def link_principal_parts(line: RichLine, lexicon: Lexicon) -> RichLine:
    left, right = line.sides
    if "v" not in [term.grammar.pos for group in left[:-1] for term in group]:
        return line
    # The left side's tenses settle the right side's, where "amended" could be either of two.
    tenses: dict[int, Tense] = {}
    first = list(_links(left, lexicon.words[0], tenses))
    second = list(_links(right, lexicon.words[1], tenses))
    if not tenses:
        return line
    if "!" in line.text:
        for ours, theirs in _imperatives(line, lexicon):
            first.append(ours)
            second.append(theirs)
    lemma_groups = {place[0]: lemma[0] for lemma, place, form in second + first if form}
    for side, links, words in ((left, first, lexicon.words[0]), (right, second, lexicon.words[1])):
        linked = {place for _, place, _ in links}
        for index, group in lemma_groups.items():
            for unit, term in enumerate(side[index]):
                if (index, unit) not in linked and (found := _reworded(term, unit, side[group], tenses[index], words)):
                    links.append(((group, found[0]), (index, unit), found[1]))
    line = RichLine(line.text, (apply_links(left, first), apply_links(right, second)), line.diagnostics)
    for own, side in enumerate(line.sides):
        if phrases := [term for term in side[0] if " " in term.orth]:
            line = lexicon.change_terms(line, own, phrases, _with_bare_verb)
    return line


def _with_bare_verb(term: Term, words: Words) -> Term:
    return with_forms(term, Form("search", bare_verb(term, words)))


def _imperatives(line: RichLine, lexicon: Lexicon) -> Iterator[tuple[Link, Link]]:
    """`wirf! :: throw!` among the forms of `werfen :: to throw`. It starts in lower case, unlike a sentence."""
    left, right = line.sides
    for index, (a, b) in enumerate(zip(left, right, strict=True)):
        if index and len(a) == len(b) == 1 and left[0] and right[0] and b[0].orth == f"{right[0][0].orth}!":
            lemma, word = left[0][0].orth, a[0].orth.removesuffix("!")
            forms = lexicon.words[0].forms.personal(lemma)
            if word.isalpha() and word.islower() and any(form.startswith(word) for form in forms):
                yield (
                    ((0, 0), (index, 0), Form("infl", word, IMPERATIVE)),
                    ((0, 0), (index, 0), Form("infl", "", IMPERATIVE)),
                )


def _reworded(term: Term, unit: int, lemmas: list[Term], tense: Tense, words: Words) -> tuple[int, Form] | None:
    """Beside or facing a listed form, a looser fit will do: `slightly injured`, `verfügt über`, `huffing and puffing`.

    Each word must be one of the lemma's, or that tense of one.
    """
    if term.grammar.pos not in ("", "v") or words.is_sentence(term.text):
        return None
    subject, text = split_subject(term.orth, words) if tense in _FINITE else (None, term.orth)
    parts = [word for word in _WORD.findall(text) if word not in words.placeholders]
    for at in sorted(range(len(lemmas)), key=lambda at: at != unit):
        lemma = lemmas[at]
        theirs = _WORD.findall(lemma.text)
        verbs = [word for word in theirs if word not in words.classes or word == theirs[0 if words.head_first else -1]]
        changed = [word for word in parts if word not in theirs]
        if lemma.grammar.pos != "v":
            continue
        if not changed:  # "you measure"
            if subject and tense == "pres" and text == lemma.orth:
                return at, Form("infl", "", _features(tense, subject))
            continue
        # "stellt wieder her" and "trocken gelegt" are one word in the lemma.
        spellings = [changed, ["".join(changed)], ["".join(changed[1:] + changed[:1])]]
        if any(all(_is_tense_of(word, verbs, tense, words) for word in spelling) for spelling in spellings):
            # "zu geneigt" has lost its object; the preposition is no part of the form.
            own = _WORD.findall(lemma.orth)
            kept = [word for word in text.split() if word in own or word not in theirs]
            return at, Form("infl", "" if "/" in text or "," in text else " ".join(kept), _features(tense, subject))
    return None


def _is_tense_of(word: str, verbs: list[str], tense: Tense, words: Words) -> bool:
    return any(tense in words.forms.tenses(verb, word, personal=tense in _FINITE) for verb in verbs)


def split_verb(text: str, words: Words) -> tuple[str, list[str]]:
    """The verb of a verb phrase, and the words that stay with it."""
    if " " not in text:
        return text, []
    parts = _plain_words(text, words) or [text]
    if words.head_first:
        return parts[0], parts[1:]
    if len(parts) > 1 and parts[-1] in words.prepositions and words.infinitive.search(parts[-2]):  # "gelten als"
        return parts[-2], [*parts[:-2], parts[-1]]
    return parts[-1], parts[:-1]


def bare_verb(term: Term, words: Words) -> str:
    """The verb of `einer Tat verdächtigen | verdächtigend`: the listed forms show that the rest is only its object."""
    if " " not in term.orth or "/" in term.orth:
        return ""
    listed = [form.text for form in term.forms if form.kind == "infl" and not form.written]
    if len(listed) < 2 or " " in listed[0] or " " in listed[1]:
        return ""
    verb = split_verb(term.orth, words)[0]
    return verb if verb.isalpha() and verb not in words.classes else ""


def _plain_words(text: str, words: Words) -> list[str]:
    parts = text.split()
    if "/" not in text and words.placeholders.isdisjoint(parts):
        return parts
    return [word for word in parts if word.partition("/")[0] not in words.placeholders]


def split_subject(text: str, words: Words) -> tuple[Subject | None, str]:
    """`er/sie gräbt` is a third person singular, and `gräbt`."""
    first, _, rest = text.partition(" ")
    known = words.language.verbs.subjects
    if not rest or first.partition("/")[0] not in known:
        return None, text
    subjects = [known[pronoun] for pronoun in first.split("/") if pronoun in known]
    persons, numbers = {it.per for it in subjects}, {it.number for it in subjects} - {""}
    return Subject(persons.pop() if len(persons) == 1 else "", numbers.pop() if len(numbers) == 1 else ""), rest


def _links(side: Side, words: Words, tenses: dict[int, Tense]) -> Iterator[Link]:
    verbs: list[Verb] = []
    used: set[Tense] = set()
    since = 0
    # Only a unit with no part of speech can be a listed form.
    last = max([at for at, group in enumerate(side) for term in group if not term.grammar.pos], default=0)
    for index, group in enumerate(side[: last + 1]):
        linked = False
        if verbs and index - since <= 2 * REACH:
            for unit, term in enumerate(group):
                if not term.grammar.pos and not (term.text[-1] in ".!?" and words.is_sentence(term.text)):
                    for lemma, form, tense in _match(term, unit, verbs, words, used, tenses.get(index)):
                        tenses.setdefault(index, tense)
                        linked = True
                        yield lemma, (index, unit), form
                    if (
                        " " in term.orth
                        and term.orth.startswith(words.subjects)
                        and (owner := _compound_tense(term.orth, verbs, words))
                    ):
                        yield owner, (index, unit), None
        if linked:
            used.add(tenses[index])
        elif group and group[-1].grammar.pos == "v" and index < last:
            found = [
                ((index, unit), *split_verb(text, words)) for unit, term in enumerate(group) for text in readings(term)
            ]
            # The first group's verbs stay in play: idioms may stand between them and their forms.
            verbs, since = found + [verb for verb in verbs if verb[0][0] == 0], index
            used = set()


def _compound_tense(text: str, verbs: list[Verb], words: Words) -> Place | None:
    """`er/sie hat/hatte gegraben` is conjugation too, but lists no new form."""
    subject, rest = split_subject(text, words)
    helper, *parts = rest.split()
    if subject is None or words.classes.get(helper.partition("/")[0]) != "auxiliary" or text[-1] in ".…":
        return None
    parts = [part for part in parts if part not in words.placeholders]
    for place, verb, others in verbs:
        if parts == [verb, *others] or "pstp" in _tenses(parts, verb, others, words, None):
            return place
    return None


def _match(
    term: Term, unit: int, verbs: list[Verb], words: Words, used: set[Tense], hint: Tense | None
) -> Iterator[tuple[Place, Form, Tense]]:
    subject, text = split_subject(term.orth, words) if " " in term.orth else (None, term.orth)
    texts = [text]
    if "/" in text or "(" in text:
        texts = list(dict.fromkeys(split_subject(other, words)[1] for other in readings(term)[1:])) or texts
    own = verbs[unit : unit + 1] + verbs if len(verbs) > 1 else verbs
    for text in texts:
        parts = _plain_words(text, words) if " " in text else [text]
        if found := _lemma(parts, own, words, subject):
            place, options = found
            fresh = [tense for tense in options if tense not in used] or options
            tense = hint if hint is not None and hint in options else fresh[0]
            yield place, Form("infl", text, _features(tense, subject)), tense


def _lemma(
    parts: list[str], verbs: list[Verb], words: Words, subject: Subject | None
) -> tuple[Place, list[Tense]] | None:
    for place, verb, rest in verbs:
        if options := _tenses(parts, verb, rest, words, subject):
            return place, options
    # A list may leave out the lemma's object or preposition: "ein Pferd absatteln | absattelnd".
    for place, verb, rest in verbs:
        if not rest:
            continue
        kept = [word for word in rest if word in parts]
        fixed = any(word in words.particles for word in rest[:1] if word not in kept) and words.head_first
        if len(kept) < len(rest) and not fixed and (options := _tenses(parts, verb, kept, words, subject)):
            return place, options
    return None


def _tenses(parts: list[str], verb: str, rest: list[str], words: Words, subject: Subject | None) -> list[Tense]:
    if not 0 < len(parts) - len(rest) < 3:
        return []
    if rest:
        parts = parts.copy()
        for word in rest:
            if word not in parts:
                return []
            parts.remove(word)
    finite = subject is not None
    if len(parts) == 1:
        word = parts[0]
    elif not words.head_first and verb.startswith(parts[1]):  # "isst auf"
        word, finite = parts[1] + parts[0], True
    else:
        return []
    found = words.forms.tenses(verb, word, personal=subject is not None)
    return [tense for tense in found if tense in _FINITE] if finite else list(found)


@cache
def _features(tense: Tense, subject: Subject | None) -> Features:
    if subject is None:
        subject = Subject("3", "sg") if tense == "pres" else Subject()
    if tense == "subj":
        return Features(subject.number, "past", subject.per, "subj")
    return Features(subject.number, tense, subject.per)
