"""The pass for slashes: `eine Frist setzen/einräumen` has two readings.

Ding does not mark how far a slash reaches. A reading that is no real phrase is worse than none,
so a unit gets readings only when `reach.py` finds evidence for every slash in it.
"""

import itertools
import re
from functools import partial

from msgspec.structs import replace

from ding2tei.enrichment.grammar import is_labelled
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.likeness import same_word
from ding2tei.enrichment.model import Form, Label, RichLine, Term, with_forms
from ding2tei.enrichment.reach import choices
from ding2tei.enrichment.slash import Token

MAX_READINGS = 16
_TOKEN = re.compile(r"/|(?:\([^()]*\)|[^ /,!?])+|[,!?]['\"’”“]*")
_SENTENCE = re.compile(r"[A-ZÄÖÜ][^.!?]* [^.!?]*[^\W\d]{2}[.!?]")
# The slash in a word that starts a unit, such as "3/4".
_FRACTION = re.compile(r"(?<=^\d)/(?=\d+ )")
_PLAIN_LIST = re.compile(r"[^\W\d]+(?:(?:, |[ -])[^\W\d]+)+")
# Quicker, and true of every slash that is text.
_SHORT_SIDE = re.compile(r"/(?: ?\d|[A-Z]+(?!\w)|\w(?!\w))")
_TEXT_SLASH = re.compile(r"\d ?/ ?\d|(?<![^ /(-])(?:[^\WI]|[A-Z]{2,})/(?:[A-Z]+|\w)(?![\w’'])|/\w(?![\w’'(-])(?! \w)")


def expand_alternatives(line: RichLine, lexicon: Lexicon) -> RichLine:
    for own, side in enumerate(line.sides):
        if found := [term for group in side for term in group if "/" in term.orth]:
            line = lexicon.change_terms(
                line, own, found, partial(_alternatives, lexicon, {term.orth for term in side[0]})
            )
    return line


def _alternatives(lexicon: Lexicon, headwords: set[str], term: Term, words: Words) -> Term:
    text = term.orth
    if len(text) > 300:
        return term
    if (ending := words.slash_endings.fullmatch(text)) is not None:  # "letzte/r/s"
        return with_forms(term, *(Form("variant", ending[1] + end) for end in ["", *ending[2].split("/")]))
    if not term.labels and (persons := _persons(text, words)):
        return with_forms(term, *[Form("variant", it) for it in persons])
    if _is_text(_FRACTION.sub("_", text), words):
        return term
    if sentences := _sentences(text):
        return with_forms(term, *(Form("variant", it) for it in sentences))
    tokens = _tokens(term, words, headwords)
    slots = choices(tokens, words, verb=term.grammar.pos == "v")
    if not slots:
        return _with_labels_in_place(term, lexicon) if term.labels else term
    owned = _owned_labels(slots, tokens[-1]) if term.labels else set()
    forms = []
    for chosen in itertools.islice(itertools.product(*slots), MAX_READINGS):
        reading = [token for option in chosen for token in option]
        own = [Label(it.text, it.type) for token in reading for it in token.labels if it in owned] if owned else ()
        forms.append(Form("variant", _spell(reading, term, words), labels=tuple(dict.fromkeys(own))))
    labels = tuple(replace(label, scope="reading") if label in owned else label for label in term.labels)
    return with_forms(replace(term, labels=labels), *forms)


def _with_labels_in_place(term: Term, lexicon: Lexicon) -> Term:
    """A label amid alternatives that cannot be told apart is not the whole unit's. A note shows where it stands."""
    text, (opener, closer) = term.text, lexicon.dialect.markers.label
    start, end = len(text[: text.index("/")].rstrip()), len(text.rstrip(".!?… "))
    if not any(it.type != "dom" and start <= it.at < end for it in term.labels):
        return term
    placed = [it for it in term.labels if it.type != "dom" and it.at >= start]
    # One that closes the unit is an alternative's too only if an inner one is of its type.
    kinds = {it.type for it in placed if it.at < end}
    placed = [it for it in placed if it.type in kinds]
    for label in reversed(placed):
        text = f"{text[: label.at]} {opener}{label.text}{closer}{text[label.at :]}"
    return replace(
        term, labels=tuple([it for it in term.labels if it not in placed]), notes=(*term.notes, text.strip())
    )


def _persons(text: str, words: Words) -> list[str]:
    """`er/sie gräbt` and `it has/had dug` are the commonest slashes, and need no weighing."""
    if not (match := words.conjugated.fullmatch(text)):
        return []
    subjects, helpers, rest = match.groups("")
    return [" ".join(filter(None, (a, b, rest))) for a in subjects.split("/") for b in helpers.split("/")]


def _sentences(text: str) -> list[str]:
    """`Das stimmt. / So ist es.`: each alternative is a whole sentence."""
    parts = [part.strip() for part in text.split("/")]
    return parts if all(map(_SENTENCE.fullmatch, parts)) else []


def expand_lists(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`grove snail, lemon snail` and `echt, richtig {adj}`: synonyms with a comma where a semicolon belongs."""
    return lexicon.map_terms(line, partial(_list, line.text), ", ")


def _list(source: str, term: Term, words: Words) -> Term:
    if not term.grammar.pos or term.grammar.pos == "int" or not _PLAIN_LIST.fullmatch(term.orth):
        return term
    items = [item.split(" ") for item in term.orth.split(", ")]
    if any(word.lower() in words.classes for item in items for word in item):
        return term
    lasts = {item[-1] for item in items}
    single = all(len(item) == 1 for item in items) and len({item[0][0].isupper() for item in items}) == 1
    sizes = {len(item) for item in items}
    same_start = len({item[0] for item in items}) == 1 and (len(sizes) == 1 or 1 in sizes)
    if not (single or len(lasts) == 1 or same_start):
        return term
    texts = term.orth.split(", ")
    owned = [[it for it in term.labels if it.type != "dom" and is_labelled(text, it, source)] for text in texts]
    if not any(owned[:-1]):  # a label at the unit's end may as well cover the whole
        owned[-1] = []
    labels = tuple([replace(it, scope="reading") if any(it in own for own in owned) else it for it in term.labels])
    forms = [Form("variant", text, labels=tuple(own)) for text, own in zip(texts, owned, strict=True)]
    return with_forms(replace(term, labels=labels), *forms)


def _is_text(text: str, words: Words) -> bool:
    """`km/h`, `3/4`, `I/O` and `and/or` are not alternatives."""
    if any(map(text.__contains__, words.language.slash_words)):
        return True
    return bool(_SHORT_SIDE.search(text) and _TEXT_SLASH.search(text))


def _tokens(term: Term, words: Words, headwords: set[str]) -> list[Token]:
    """Words and slashes, each word with the labels written after it. `jdn./etw.` is one word."""
    text, shift = term.orth, term.text.find(term.orth)
    masked = _FRACTION.sub("_", text)
    if words.placeholder.search(text):
        masked = words.inner_argument.sub(lambda m: m[0] if " " in m[0] else m[0].replace("/", "_"), masked)
    stop = len(text) - (text.endswith(".") and words.is_sentence(text))
    tokens = []
    for match in _TOKEN.finditer(masked, 0, stop):
        start, end = match.span()
        labels = tuple([it for it in term.labels if it.at == end + shift and it.type != "dom"]) if term.labels else ()
        tokens.append(Token(word := text[start:end], labels, text[start - 1 : start] == " ", word in headwords))
    return tokens + [Token(".")] * (stop < len(text))


def _owned_labels(slots: list[list[list[Token]]], last: Token) -> set[Label]:
    """Labels that cover one alternative. At the unit's end a label may as well cover the whole."""
    owned: set[Label] = set()
    for options in slots:
        if len(options) > 1:
            ends = [option[-1] for option in options]
            kinds = {label.type for end in ends[:-1] for label in end.labels}
            if same_word(ends[0].text, ends[-1].text):
                kinds.add("geo")
            for token in itertools.chain(*options):
                owned.update(it for it in token.labels if token is not last or it.type in kinds)
    return owned


def _spell(reading: list[Token], term: Term, words: Words) -> str:
    text = "".join(
        token.text if token.text == "." or token.text[0] in ",!?" else " " + token.text for token in reading
    ).lstrip()
    if reading[-1].text == "." and text.endswith(".."):  # each alternative was a whole sentence
        text = text[:-1]
    return text.removeprefix(words.marker) if term.grammar.pos == "v" else text
