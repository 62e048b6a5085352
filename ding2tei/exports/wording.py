"""How grammar and forms are put into words, for plain text and HTML alike."""

from functools import cache

from ding2tei.enrichment.model import Features, Form, Grammar, Term
from ding2tei.morphology.paradigms import feature_text

_WORDS = {
    "n": "noun", "v": "verb", "adj": "adjective", "adv": "adverb", "prep": "preposition",
    "conj": "conjunction", "art": "article", "pron": "pronoun", "num": "numeral", "int": "interjection",
    "pn": "proper noun", "det": "determiner", "postp": "postposition", "abbr": "abbreviation", "common": "common",
    "prefix": "prefix", "suffix": "suffix", "affix": "affix", "phrase": "phrase", "proverb": "proverb",
    "contraction": "contraction", "letter": "letter", "symbol": "symbol", "dual": "dual",
    "imperfective": "imperfective", "perfective": "perfective", "animate": "animate", "inanimate": "inanimate",
    "ptcl": "particle", "masc": "masculine", "fem": "feminine", "neut": "neuter", "sg": "singular",
    "pl": "plural", "nom": "nominative", "gen": "genitive", "dat": "dative", "acc": "accusative",
    "trans": "transitive", "intr": "intransitive", "refl": "reflexive", "pers": "personal",
    "inter": "interrogative", "rel": "relative", "sg only": "no plural", "pl only": "plural only",
    "pres": "present", "past": "past", "pstp": "past participle", "prsp": "present participle",
    "subj": "subjunctive", "comp": "comparative", "sup": "superlative",
}  # fmt: skip
_PERSONS = {"1": "1st person", "2": "2nd person", "3": "3rd person"}
# The features of a form in the order in which they are said. Others, such as a kind of declension, are left out.
_FEATURES = _PERSONS | {
    it: _WORDS.get(it, it)
    for it in ("masc", "fem", "neut", "nom", "gen", "dat", "acc", "poss", "refl", "sg", "pl", "attr", "pres", "past",
               "subj", "imp", "prsp", "pstp", "inf", "zu", "comp", "sup")
} | {"poss": "possessive", "attr": "declined", "imp": "imperative", "inf": "infinitive", "zu": "with zu"}  # fmt: skip
_AGREEMENT = {*_PERSONS, "masc", "fem", "neut", "nom", "gen", "dat", "acc", "sg", "pl"}
_TENSES = {"pres", "past"}
# The forms that stand beside the headword, and their names there.
_PRINCIPAL = {"pl": "plural", "pres 3": "present", "past": "past", "pstp": "participle", "comp": "", "sup": ""}


@cache
def full_grammar(grammar: Grammar) -> str:
    """For a headword: `noun, masculine or neuter`."""
    genders = " or ".join(_WORDS[gender] for gender in grammar.genders)
    number = grammar.number if grammar.number == "pl" else ""
    rest = (_WORDS.get(value) for value in (number, grammar.case, *grammar.subc))
    return ", ".join(filter(None, [_WORDS.get(grammar.pos), genders, *rest]))


@cache
def short_grammar(grammar: Grammar) -> str:
    """For a translation, what a reader needs to use it: `m/n`, `pl`."""
    genders = "/".join(gender[0] for gender in grammar.genders)
    only = (_WORDS[value] for value in grammar.subc if value.endswith("only"))
    return ", ".join(filter(None, [genders, "pl" * (grammar.number == "pl"), *only]))


@cache
def form_name(features: tuple[str, ...]) -> str:
    """Of all that a form can be: ("past 1 sg", "past 3 sg", "pstp") is `past or past participle`."""
    kinds: dict[frozenset[str], set[str]] = {}
    for text in features:
        words = {word for word in text.split() if word in _FEATURES}
        kinds.setdefault(frozenset(words - _AGREEMENT), words).intersection_update(words)
    names = []
    for words in kinds.values():
        if words & _TENSES and (words.isdisjoint(_PERSONS) or "past" in words):
            words -= {"sg", "pl"} if words.isdisjoint(_PERSONS) else {"3", "sg"} if "3" in words else set()
        elif not words & {*_TENSES, "imp"}:
            words -= set(_PERSONS)
        names.append(" ".join([name for word, name in _FEATURES.items() if word in words]))
    return " or ".join(filter(None, names)) or "form"


@cache
def own_name(features: Features) -> str:
    return form_name((feature_text(features),))


@cache
def _principal(it: Features) -> str:
    """Which of the principal parts a form is, if any."""
    if it.mood == "subj" or (it.tns and (it.per not in ("", "3") or it.number == "pl")):
        return ""
    name = it.degree or (f"pres {it.per}" if it.tns == "pres" else it.tns) or it.number
    return name if name in _PRINCIPAL else ""


def principal_parts(forms: tuple[Form, ...]) -> tuple[list[tuple[str, Form]], list[Form]]:
    """The few forms that show how a word inflects, each with its name, and the others."""
    parts: dict[str, list[Form]] = {}
    others = []
    for form in forms:
        if (name := _principal(form.features)) and (name not in parts or name == "pl"):
            parts.setdefault(name, []).append(form)
        else:
            others.append(form)
    named = [(name * (not at), it) for key, name in _PRINCIPAL.items() for at, it in enumerate(parts.get(key, ()))]
    shown = {form.text for _, form in named}
    return named, [form for form in others if form.labels or form.text not in shown]


def in_use(term: Term, marker: str) -> str:
    """The wording with what goes before and after it: `(kleiner) Imbiss`, `to rave (about sb.)`."""
    before, after = around(term)
    return f"{marker if term.grammar.pos == 'v' and not term.inflected else ''}{before}{term.text}{after}"


def around(term: Term) -> tuple[str, str]:
    before = after = ""
    for colloc in term.collocs:
        if colloc.kind == "lead":
            before += f"({colloc.text}) "
        elif colloc.kind == "complement":
            after += f" ({colloc.text})"
        elif colloc.kind == "government":
            after += f" {colloc.text}"
    return before, after
