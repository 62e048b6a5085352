"""Passes that find the word behind an article or a copula."""

from msgspec.structs import replace

from ding2tei.enrichment.inflection import readings
from ding2tei.enrichment.lexicon import Lexicon, Words
from ding2tei.enrichment.model import Form, RichLine, Term, with_forms

# Past this many words, what is left is a phrase that nobody looks up.
_MAX_WORDS = 3


def lift_articles(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`die Polizei {f}` is the headword `Polizei`. An idiom keeps its article, as does `Term.text`."""
    facing_noun = False
    for own, words in enumerate(lexicon.words):
        articles = words.articles
        found = [it for group in line.sides[own] for it in group if " " in it.orth and it.orth.startswith(articles)]
        if found:
            # In "ein Methusalem :: a methuselah" only the capital shows that these are nouns, and not "a little".
            first = found[0] is line.sides[own][0][0] if line.sides[own][0] else False
            shown = first and words.language.nouns.capitalised and found[0].orth.partition(" ")[2].istitle()
            if (facing_noun or shown) and first and not found[0].grammar.pos and found[0].orth.count(" ") == 1:
                facing_noun = True
                line = lexicon.change_terms(line, own, found[:1], _noun_with_article)
            line = lexicon.change_terms(line, own, found, _article)
    return line


def _noun_with_article(term: Term, words: Words) -> Term:
    return _article(replace(term, grammar=replace(term.grammar, pos="n")), words)


def _article(term: Term, words: Words) -> Term:
    article, _, rest = term.orth.partition(" ")
    definite, pos = article in words.language.articles, term.grammar.pos
    if (
        not rest
        or "/" in rest
        or pos not in ("n", "")
        or not (definite or article in words.language.indefinite_articles)
    ):
        return term
    parts = rest.split(" ")
    if len(parts) > _MAX_WORDS or not rest[0].isalnum() or not words.classes.keys().isdisjoint((parts[0], parts[-1])):
        return term
    if words.is_sentence(term.text):
        return term
    declined = words.language.nouns.capitalised and parts[0].islower()
    if not declined and ((len(parts) == 1 and (definite or pos)) or (len(parts) == 2 and definite and pos)):
        return with_forms(replace(term, orth=rest), Form("phrase", term.text), Form("phrase", term.orth))
    if (pos or definite) and "(" not in rest and not (declined and parts[-1].islower()):
        return with_forms(term, Form("search", _redeclined(article, parts, words) if declined else rest))
    return term


def _redeclined(article: str, parts: list[str], words: Words) -> str:
    """`der stationäre Handel` without its article is `stationärer Handel`."""
    old, new = words.language.nouns.without_article.get(article, ("", ""))
    nouns = next(at for at, word in enumerate(parts) if not word.islower())
    adjectives = [word.removesuffix(old) + new if word.endswith(old) else word for word in parts[:nouns]]
    return " ".join(adjectives + parts[nouns:])


def add_predicates(line: RichLine, lexicon: Lexicon) -> RichLine:
    """`to be glad` is found under `glad`, and `auffindbar sein` under `auffindbar`."""
    for own, words in enumerate(lexicon.words):
        for copula in words.copulas:
            if copula in line.text:
                beside = str.startswith if words.head_first else str.endswith
                found = [term for group in line.sides[own] for term in group if beside(term.orth, copula)]
                line = lexicon.change_terms(line, own, found, _predicate)
    return line


def _predicate(term: Term, words: Words) -> Term:
    if term.grammar.pos not in ("v", "") or words.is_sentence(term.text):
        return term
    found = []
    for text in [*readings(term), *(form.text for form in term.forms if form.kind == "search")]:
        parts = words.any_argument.sub("", text).split()
        if parts and parts.pop(0 if words.head_first else -1) in words.language.verbs.copulas:
            rest = " ".join(parts)
            plain = "/" not in rest and "(" not in rest and "," not in rest and "…" not in rest
            plain = plain and not words.possessive.match(rest)
            if plain and len(parts) <= _MAX_WORDS and not all(word in words.classes for word in parts):
                found.append(Form("search", rest))
    return with_forms(term, *found)
