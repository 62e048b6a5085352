"""Passes that move the words around a headword into collocations, and keep the whole as a phrase."""

import re

from msgspec.structs import replace

from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Colloc, Form, RichLine, Term, with_forms
from ding2tei.enrichment.optional import join_compound

_FIRST_BRACKETS = re.compile(r"\(([^()]+)\) (?![/,…])")
_LAST_BRACKETS = re.compile(r" \(([^()]+)\)$")
_LIST = re.compile(r"[;,] ")
_LETTER = re.compile(r"\w")


def find_complements(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`schwärmen (für jdn.)`: a gloss of only prepositions and placeholders is a complement."""
    return lexicon.map_noted(line, _complements)


def _complements(term: Term, words: Words) -> Term:
    verbal = term.grammar.pos in ("v", "")
    found = [
        note
        for note in term.notes
        if len(note) < 120
        and (words.complement.fullmatch(note) or (verbal and words.optional_particles.fullmatch(note)))
    ]
    if term.grammar.pos == "prep":  # "unterhalb (von)" has a complement, "out of (from among)" a gloss
        found = [note for note in found if note in words.genitives or words.placeholder.search(note)]
    if not found:
        return term
    notes = tuple(note for note in term.notes if note not in found)
    return replace(term, notes=notes, collocs=term.collocs + tuple(Colloc("complement", n) for n in found))


def lift_leading_words(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`(kleiner) Imbiss` is found under `Imbiss` and under `kleiner Imbiss`."""
    return lexicon.map_terms(line, _leading, ") ") if ") " in line.text else line


def _leading(term: Term, words: Words) -> Term:
    text, leads = term.text, []
    while match := _FIRST_BRACKETS.match(text):
        leads.append(match[1])
        text = text[match.end() :]
    if not leads or not _LETTER.search(text) or words.is_sentence(text):
        return term
    whole = " ".join([*leads, text])
    if leads[-1].endswith("-"):  # "(Gehalts-) Erhöhung"
        whole = " ".join([*leads[:-1], join_compound(leads[-1], text, words)])
    glosses = [lead for lead in leads if _is_subject(lead, term, words)]
    if term.grammar.pos == "v":  # "(not) to spare oneself"
        text = text.removeprefix(words.marker)
    cut = len(term.text) - len(text)
    lifted = replace(
        term,
        text=text,
        orth=text,
        labels=tuple(replace(label, at=label.at - cut) if label.at > 0 else label for label in term.labels),
        collocs=tuple(Colloc("lead", lead) for lead in leads if lead not in glosses) + term.collocs,
        notes=(*glosses, *term.notes),
        swap=max(0, term.swap - cut),
    )
    if glosses:
        return lifted
    if not any(_LIST.search(lead) or lead.endswith(tuple(words.list_ends)) for lead in leads):
        return with_forms(lifted, Form("phrase", whole))
    starts = _listed(leads[0], words) if len(leads) == 1 else []
    return with_forms(lifted, *(Form("phrase", f"{start} {text}") for start in starts))


def _listed(lead: str, words: Words) -> list[str]:
    """`(Orchester; Chor) leiten` reads in two ways. Adjectives with commas between them may also stand together."""
    first, _, last = lead.rpartition(" ")
    items = _LIST.split(first if last in words.list_ends else lead)
    # In "(zur Einsicht, Ansicht)" the first word may belong to both.
    if len({item.partition(" ")[0] in words.classes for item in items}) > 1:
        return []
    together = ";" not in lead and lead.islower() and lead.count(" ") == len(items) - 1
    return [*items, lead] if together else items


def _is_subject(lead: str, term: Term, words: Words) -> bool:
    """`(Wetter) andauern {vi}`: a bare noun before a word that takes no object is a gloss."""
    if not (words.language.nouns.capitalised and lead[0].isupper() and lead.rpartition(" ")[2][:1].isupper()):
        return False
    return term.grammar.subc == ("intr",) or term.grammar.pos == "adj"


def lift_placeholders(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`auf jdn./etw. lauern` is found under `lauern`, and `hint at sth.` under `hint at`."""
    for own, words in enumerate(lexicon.words):
        search = words.placeholder.search
        if found := [term for group in line.sides[own] for term in group if " " in term.text and search(term.text)]:
            line = lexicon.change_terms(line, own, found, _placeholders)
    return line


def _placeholders(term: Term, words: Words) -> Term:
    if words.is_sentence(term.text):
        return term
    before, rest = _cut_front(term.text, words)
    governs = term.grammar.pos == "prep" or (words.head_first and term.grammar.pos != "n")  # "in Bezug auf"
    rest, after = _cut_back(rest, words, keep_preposition=governs)
    grammar = term.grammar
    if grammar.pos == "v" and "refl" not in grammar.subc and words.reflexive_verb.match(term.text):
        grammar = replace(grammar, subc=(*grammar.subc, "refl"))
    if rest == term.text or _needs(rest, before + after, term, words):
        return term if grammar is term.grammar else replace(term, grammar=grammar)
    collocs = term.collocs + tuple([Colloc("object", text) for text in before + after])
    return with_forms(replace(term, orth=rest, grammar=grammar, collocs=collocs), Form("phrase", term.text))


def _needs(rest: str, cut: list[str], term: Term, words: Words) -> bool:
    """Whether what is left has lost its sense: `gegen etw. sein`, `sich ergänzende Farben`, `do it yourself`."""
    if rest in words.language.verbs.copulas:
        return not all(words.inner_argument.fullmatch(it) and not words.reflexive.match(it) for it in cut)
    if rest in words.prepositions and not words.inner_argument.fullmatch(cut[-1]):
        return True  # "bis auf etw."
    if len(cut) > 1 or not words.reflexive.match(cut[0]):
        return False
    if rest in words.prepositions:  # "an sich", "by oneself"
        return True
    last = rest.rpartition(" ")[2]
    if words.head_first:
        return rest[0].isupper() or words.classes.get(last) in ("pronoun", "conjunction")
    return term.grammar.pos != "v" and last[:1].isupper()


def _stands_alone(rest: str, words: Words) -> bool:
    if " " not in rest:
        return bool(_LETTER.search(rest)) and rest not in words.placeholders
    return not (len(rest) < 120 and words.complement.fullmatch(rest)) and rest[0] not in "/,"


def _is_fixed(match: re.Match[str], words: Words) -> bool:
    """`außer sich sein`, `keep to oneself`: a reflexive after a preposition is part of the idiom."""
    return bool(match[1] and words.reflexive.match(match[2]))


def _cut_front(text: str, words: Words) -> tuple[list[str], str]:
    cut: list[str] = []
    while True:
        # Where the verb comes first, a placeholder before it is a subject: "sth. escapes sb.".
        match = None if words.head_first else words.first_argument.match(text)
        if match and _is_fixed(match, words):
            break
        match = match or words.possessive.match(text) or (_FIRST_BRACKETS.match(text) if cut else None)
        if not match:
            break
        rest = text[match.end() :]
        if not _stands_alone(rest, words) or words.clause.match(rest):
            break
        cut.append(match[1] if match.re is _FIRST_BRACKETS else match[0].rstrip())
        text = rest
    return cut, text


def _cut_back(text: str, words: Words, *, keep_preposition: bool) -> tuple[str, list[str]]:
    cut: list[str] = []
    while (text.endswith(words.argument_ends) or "/" in text) and (match := words.last_argument.search(text)):
        start = match.start()
        if _is_fixed(match, words) or not _stands_alone(text[:start], words):
            break
        before, _, last = text[:start].rpartition(" ")
        # "stand between sb. and sth.", "damit / um etw. zu tun"
        if (last in words.coordinators and not (match[1] and keep_preposition)) or (
            before.endswith("/") and last in words.prepositions and not keep_preposition
        ):
            break
        if match[1] and keep_preposition and not _is_second_object(match, text[:start], words):
            cut.insert(0, match[2])
            return text[: match.end(1)], cut
        cut.insert(0, match[0].lstrip(", "))
        text = text[:start]
        while (brackets := _LAST_BRACKETS.search(text)) and brackets.start():
            cut.insert(0, brackets[1])
            text = text[: brackets.start()]
    return text, cut


def _is_second_object(match: re.Match[str], before: str, words: Words) -> bool:
    """`cram sth. into sth.` and `hear of sb. / about sth.` have no one preposition of the verb's own."""
    mixed = "/" in match[2] and any(word in words.prepositions for word in re.split("[ /]", match[2]))
    return mixed or bool(words.last_argument.search(before))


def swap_objects(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`eat up <> sth.` is both `eat up sth.` and `eat sth. up`."""
    for sign in lexicon.dialect.markers.swap:
        if sign in line.text:
            return lexicon.map_terms(line, _swap, " ")
    return line


def _swap(term: Term, words: Words) -> Term:
    verb, rest = term.text[: term.swap].split(), term.text[term.swap :].strip()
    if len(verb) < 2 or not rest:
        return term
    forms = [Form("phrase", term.text)]
    split = len(verb) - 1
    while split > 1 and (verb[split - 1] in words.particles or verb[split - 1] in words.prepositions):
        split -= 1
    if "/" not in verb and not any("/" in word for word in verb[1:split]):
        size = _object_length(rest, words)
        moved = [*verb[:split], rest[:size], *verb[split:], rest[size:].strip()]
        forms += [Form("phrase", " ".join(filter(None, moved))), Form("search", " ".join(verb))]
    # A phrase is wanted here even where it equals the headword: the two orders belong together.
    both = tuple(form for form in forms if form.kind == "phrase" and form not in term.forms)
    return with_forms(replace(term, forms=term.forms + both), *forms)


def _object_length(rest: str, words: Words) -> int:
    """The object is a placeholder, or the words up to the next preposition."""
    if match := words.inner_argument.match(rest):
        return match.end()
    parts = rest.split(" ")
    ends = (i for i, word in enumerate(parts) if i and word in words.prepositions - words.genitives)
    return len(" ".join(parts[: next(ends, len(parts))]))
