"""Write the entries of one line, in both directions.

Each child of `entry` or `sense` stands on a line of its own: diffs stay small, and
`validate.py` can tell entries of one shape apart from the rest cheaply.
"""

from functools import cache, lru_cache

from msgspec import Struct
from msgspec.structs import replace

from ding2tei.enrichment.model import NO_FEATURES, Features, Form, Grammar, Label, RichLine, Side, Term, terms
from ding2tei.tei.xml import escape, id_stem


def render(line: RichLine, codes: tuple[str, str]) -> tuple[str, str]:
    """The entries with the left side as headwords, and those with the right. `codes` are the languages."""
    left, right = line.sides
    stem = id_stem(line.text)
    first, second = _Headwords.of(left, codes[0]), _Headwords.of(right, codes[1])
    return _entries(first, second, stem), _entries(second, first, stem)


class _Headwords(Struct, gc=False):
    """One side, with the XML of each term's headword and grammar, and of each group as translations.

    `starts` has the number of each group's first term.
    """

    side: Side
    code: str
    starts: list[int]
    orths: list[str]
    grammars: list[str]
    translations: list[str]

    @classmethod
    def of(cls, side: Side, code: str) -> "_Headwords":
        orths: list[str] = []
        starts, grammars, translations = [], [], []
        for group in side:
            cits = ""
            starts.append(len(orths))
            for term in group:
                orths.append(orth := escape(term.orth))
                grammar = _listed_grammar(term.grammar, term.features) if term.inflected else _grammar(term.grammar)
                grammars.append(grammar)
                quote = orth if term.text == term.orth else escape(term.text)
                if term.collocs or term.labels or term.forms or term.notes or term.refs:
                    more = _details(term, grammar)
                else:
                    more = grammar and f"<gramGrp>{grammar}</gramGrp>"
                cits += f'  <cit type="trans" xml:lang="{code}"><quote>{quote}</quote>{more}</cit>\n'
            translations.append(cits)
        return cls(side, code, starts, orths, grammars, translations)


def _entries(own: _Headwords, facing: _Headwords, stem: str) -> str:
    side, orths, starts = own.side, own.orths, own.starts
    refs = []
    if len(orths) > 1:
        refs = [f'   <ref target="#{stem}{n}">{orth}</ref>\n' for n, orth in enumerate(orths, 1)]
    examples: dict[tuple[int, int], str] = {}
    out: list[str] = []
    at = 0
    for group, translations in zip(side, facing.translations, strict=True):
        start, end = at, at + len(group)
        related = "".join(refs[:start] + refs[end:])
        usual = related and f'  <xr type="see">\n{related}  </xr>\n'
        for term in group:
            more = _other_forms(term) if term.forms or term.pron else ""
            grammar = own.grammars[at]
            for colloc in term.collocs:
                grammar += f"<colloc>{escape(colloc.text)}</colloc>"
            grammar = grammar and f" <gramGrp>{grammar}</gramGrp>\n"
            head = f'<entry xml:id="{stem}{at + 1}">\n <form><orth>{orths[at]}</orth>{more}</form>\n{grammar} <sense>\n'
            out += head, _labels(term.labels) if term.labels else "", translations
            for note in term.notes:
                out.append(f"  <note>{escape(note)}</note>\n")
            for place in term.examples:
                if place not in examples:
                    examples[place] = _example(side[place[0]][place[1]], facing.side[place[0]], facing.code)
                out.append(examples[place])
            if end - start > 1:
                out += '  <xr type="syn">\n', *refs[start:at], *refs[at + 1 : end], "  </xr>\n"
            if term.examples or term.refs:
                out.append(_see(term, side, refs, starts, range(start, end)))
            else:
                out.append(usual)
            if term.lemmas:
                out.append('  <xr type="infl-base">\n')
                for g, u in term.lemmas:
                    out.append(refs[starts[g] + u])
                out.append("  </xr>\n")
            out.append(" </sense>\n</entry>\n")
            at += 1
    return "".join(out)


def _other_forms(term: Term) -> str:
    text = ""
    if term.pron:
        origin = "" if term.pron_written else ' ana="#generated"'
        text = f'<pron notation="ipa"{origin}>{escape(term.pron)}</pron>'
    for form in term.forms:
        if form.kind != "generated":
            text += f"\n  {_form(form)}"
    return f"{text}\n " if term.forms else text


def _see(term: Term, side: Side, refs: list[str], starts: list[int], own: range) -> str:
    """The other groups of the line, less the examples, and the words that `~` points to."""
    lines = refs.copy()
    for at in (*own, *[starts[g] + u for g, u in term.examples]) if refs else ():
        lines[at] = ""
    for word in term.refs:
        inside = (ref for ref, it in zip(refs, terms(side), strict=False) if it.orth == word)
        line = next(inside, f"   <ref>{escape(word)}</ref>\n")
        if line not in lines:
            lines.append(line)
    related = "".join(lines)
    return f'  <xr type="see">\n{related}  </xr>\n' if related else ""


def _details(term: Term, grammar: str) -> str:
    """What follows a translation's `quote`: only what is written on the unit itself."""
    for colloc in term.collocs:
        if colloc.kind != "object" and colloc.text not in term.shared:
            grammar += f"<colloc>{escape(colloc.text)}</colloc>"
    more = f"<gramGrp>{grammar}</gramGrp>" if grammar else ""
    for label in term.labels:
        if label.scope != "group":
            more += _usage(label)
    for form in term.forms:
        if form.kind == "abbrev":
            more += f'<cit type="abbrev"><orth>{escape(form.text)}</orth></cit>'
        elif form.written or form.kind == "translit":
            more += _form(form)
    for note in term.notes:
        if note not in term.shared:
            more += f"<note>{escape(note)}</note>"
    for word in term.refs:
        more += f'<xr type="see"><ref>{escape(word)}</ref></xr>'
    return more


def _example(term: Term, facing: list[Term], code: str) -> str:
    quotes = [f'   <cit type="trans" xml:lang="{code}"><quote>{escape(it.text)}</quote></cit>\n' for it in facing]
    return f'  <cit type="example"><quote>{escape(term.text)}</quote>\n{"".join(quotes)}  </cit>\n'


def _form(form: Form) -> str:
    usage = "".join(map(_usage, form.labels)) if form.labels else ""
    features = _features(form.features) if form.kind == "infl" else ""
    return f'<form type="{form.kind}">{features}<orth>{escape(form.text)}</orth>{usage}</form>'


@lru_cache(maxsize=4096)
def _labels(labels: tuple[Label, ...]) -> str:
    return "".join([f"  {_usage(label)}\n" for label in labels if label.scope != "reading"])


def _usage(label: Label) -> str:
    return f'<usg type="{label.type}">{escape(label.text)}</usg>'


def _elements(*pairs: tuple[str, str]) -> str:
    return "".join(f"<{name}>{escape(value)}</{name}>" for name, value in pairs if value)


@cache
def _grammar(grammar: Grammar) -> str:
    return _listed_grammar(grammar, NO_FEATURES)


@cache
def _listed_grammar(grammar: Grammar, features: Features) -> str:
    """The entry of a listed form says which form it is."""
    return (
        _elements(
            ("pos", grammar.pos),
            *(("gen", gender) for gender in grammar.genders),
        )
        + _inflection(replace(features, number=grammar.number or features.number))
        + _elements(
            ("case", grammar.case),
            *(("subc", value) for value in grammar.subc),
        )
    )


@cache
def _features(features: Features) -> str:
    inner = _inflection(features)
    return f"<gramGrp>{inner}</gramGrp>" if inner else ""


def _inflection(it: Features) -> str:
    inner = _elements(("tns", it.tns), ("mood", it.mood), ("per", it.per), ("number", it.number))
    return f'{inner}<gram type="degree">{it.degree}</gram>' if it.degree else inner
