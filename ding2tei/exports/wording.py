"""How grammar and forms are put into words, for plain text and HTML alike."""

from functools import cache

from ding2tei.enrichment.model import Features, Form, Grammar, Side, Term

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
    "subj": "subjunctive", "comp": "comparative", "sup": "superlative", "1": "1st", "2": "2nd", "3": "3rd",
}  # fmt: skip
# An entry from a later group shows only this many related words: the first group's entries have them all.
RELATED_SHOWN = 8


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
def form_name(features: Features) -> str:
    """`past participle`, `3rd sg. present`."""
    if not features.tns:
        return _WORDS.get(features.number or features.degree, "")
    person = f"{_WORDS[features.per]} {features.number and features.number + '.'}" if features.per else ""
    return " ".join(f"{person} {_WORDS[features.tns]} {_WORDS.get(features.mood, '')}".split())


def in_use(term: Term, marker: str) -> str:
    """The wording with what goes before and after it: `(kleiner) Imbiss`, `to rave (about sb.)`."""
    text = term.text
    for colloc in reversed(term.collocs):
        if colloc.kind == "lead":
            text = f"({colloc.text}) {text}"
    for colloc in term.collocs:
        if colloc.kind == "complement":
            text += f" ({colloc.text})"
        elif colloc.kind == "government":
            text += f" {colloc.text}"
    return marker + text if term.grammar.pos == "v" and not term.inflected else text


def shown_forms(term: Term) -> dict[str, list[tuple[Form, str]]]:
    """Rows of forms under their titles, each form with its name. Search words are never shown."""
    rows: dict[str, list[tuple[Form, str]]] = {}
    inflected: dict[str, int] = {}
    for form in term.forms:
        if form.kind == "infl":
            row, name = rows.setdefault("Forms", []), form_name(form.features)
            if form.text not in inflected:
                inflected[form.text] = len(row)
                row.append((form, name))
            else:
                first, names = row[inflected[form.text]]
                if name not in names.split(", "):
                    row[inflected[form.text]] = first, f"{names}, {name}"
        elif form.kind == "abbrev":
            rows.setdefault("Short", []).append((form, ""))
        elif form.kind == "variant" or (form.kind == "phrase" and term.swap and form.text != term.text):
            rows.setdefault("Also", []).append((form, ""))
    return rows


def related(term: Term, side: Side, index: int) -> list[str]:
    """Other words of the line that the article does not show already."""
    words = list(term.refs)
    for at, group in enumerate(side):
        if at != index:
            for unit, other in enumerate(group):
                if not other.inflected and (at, unit) not in term.examples and other.orth != term.orth:
                    words.append(other.orth)
            if index and len(words) >= RELATED_SHOWN:
                del words[max(RELATED_SHOWN, len(term.refs)) :]
                break
    return list(dict.fromkeys(words)) if len(words) > 1 else words


def lemmas(side: Side) -> dict[str, list[tuple[str, str]]]:
    """For each inflected form of the line, what it is of which lemma."""
    found: dict[str, list[tuple[str, str]]] = {}
    for group in side:
        for term in group:
            for form in term.forms:
                if form.kind == "infl":
                    found.setdefault(form.text, []).append((form_name(form.features), term.orth))
    return found
