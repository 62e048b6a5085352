"""The pass that ties `grabend | gegraben | er/sie gräbt | ich/er/sie grub` to `graben`."""

from collections.abc import Iterator

from ding2tei.enrichment.inflection import REACH, Link, Place, apply_links, readings
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Features, Form, RichLine, Side, Term
from ding2tei.settings.language import Subject, Tense

# A lemma: its place, its verb, and its other words.
Verb = tuple[Place, str, list[str]]
_FINITE = ("pres", "past", "subj")


def link_principal_parts(line: RichLine, lexicon: Lexicon) -> RichLine:
    left, right = line.sides
    if len(left) == 1 or not any(term.grammar.pos == "v" for group in left[:-1] for term in group):
        return line
    # The left side's tenses settle the right side's, where "amended" could be either of two.
    tenses: dict[int, Tense] = {}
    first = list(_links(left, lexicon.words[0], tenses))
    second = list(_links(right, lexicon.words[1], tenses))
    return RichLine(line.text, (apply_links(left, first), apply_links(right, second)), line.diagnostics)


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


def _plain_words(text: str, words: Words) -> list[str]:
    return [word for word in text.split() if word.partition("/")[0] not in words.placeholders]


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
    for index, group in enumerate(side):
        linked = False
        if verbs and index - since <= 2 * REACH:
            for unit, term in enumerate(group):
                if term.grammar.pos in ("", "v") and term.text[-1] not in "!?":
                    for lemma, form, tense in _match(term, unit, verbs, words, used, tenses.get(index)):
                        tenses.setdefault(index, tense)
                        linked = True
                        yield lemma, (index, unit), form
                    if " " in term.orth and (owner := _compound_tense(term.orth, verbs, words)):
                        yield owner, (index, unit), None
        if linked:
            used.add(tenses[index])
        elif group and group[-1].grammar.pos == "v":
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
    subject, text = split_subject(term.orth, words)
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
    return [tense for tense in found if not finite or tense in _FINITE]


def _features(tense: Tense, subject: Subject | None) -> Features:
    if subject is None:
        subject = Subject("3", "sg") if tense == "pres" else Subject()
    if tense == "subj":
        return Features(subject.number, "past", subject.per, "subj")
    return Features(subject.number, tense, subject.per)
