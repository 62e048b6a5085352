"""Write the entries of one line, in both directions.

Each child of `entry` or `sense` stands on a line of its own: diffs stay small, and
`validate.py` can tell entries of one shape apart from the rest cheaply.
"""

from functools import cache

from msgspec.structs import replace

from ding2tei.enrichment.model import Features, Form, Grammar, Label, RichLine, Side, Term
from ding2tei.tei.xml import escape, id_stem


def render(line: RichLine, codes: tuple[str, str]) -> tuple[str, str]:
    """The entries with the left side as headwords, and those with the right. `codes` are the languages."""
    left, right = line.sides
    stem = id_stem(line.text)
    return _entries(left, right, stem, codes[1]), _entries(right, left, stem, codes[0])


def _entries(side: Side, facing: Side, stem: str, code: str) -> str:
    orths = [escape(term.orth) for group in side for term in group]
    refs = []
    if len(orths) > 1:
        refs = [f'   <ref target="#{stem}{n}">{orth}</ref>\n' for n, orth in enumerate(orths, 1)]
    out = []
    end = 0
    for group, other in zip(side, facing, strict=True):
        start, end = end, end + len(group)
        translations = "".join([_translation(term, code) for term in other])
        related = "".join(refs[:start] + refs[end:])
        usual = f'  <xr type="see">\n{related}  </xr>\n' if related else ""
        for at, term in enumerate(group, start):
            sense = _labels(term.labels) + translations if term.labels else translations
            if term.notes:
                sense += "".join([f"  <note>{escape(note)}</note>\n" for note in term.notes])
            if term.examples:
                sense += "".join([_example(side[g][u], facing[g], code) for g, u in term.examples])
            if end - start > 1:
                sense += f'  <xr type="syn">\n{"".join(refs[start:at] + refs[at + 1 : end])}  </xr>\n'
            sense += _see(term, side, refs, range(start, end)) if term.examples or term.refs else usual
            if term.lemmas:
                bases = "".join([refs[sum(map(len, side[:g])) + u] for g, u in term.lemmas])
                sense += f'  <xr type="infl-base">\n{bases}  </xr>\n'
            form = f"<orth>{orths[at]}</orth>"
            if term.pron:
                origin = "" if term.pron_written else ' ana="#generated"'
                form += f'<pron notation="ipa"{origin}>{escape(term.pron)}</pron>'
            if term.forms:
                form += "".join([f"\n  {_form(it)}" for it in term.forms if it.kind != "generated"]) + "\n "
            grammar = _grammar(term.grammar, term.features)
            if term.collocs:
                grammar += "".join([f"<colloc>{escape(it.text)}</colloc>" for it in term.collocs])
            if grammar:
                grammar = f" <gramGrp>{grammar}</gramGrp>\n"
            out.append(
                f'<entry xml:id="{stem}{at + 1}">\n <form>{form}</form>\n'
                f"{grammar} <sense>\n{sense} </sense>\n</entry>\n"
            )
    return "".join(out)


def _see(term: Term, side: Side, refs: list[str], own: range) -> str:
    """The other groups of the line, less the examples, and the words that `~` points to."""
    places = [(g, u) for g, group in enumerate(side) for u in range(len(group))]
    shown = set(term.examples)
    lines = [refs[at] for at, place in enumerate(places) if at not in own and place not in shown]
    for word in term.refs:
        inside = (refs[at] for at, (g, u) in enumerate(places) if refs and side[g][u].orth == word)
        line = next(inside, f"   <ref>{escape(word)}</ref>\n")
        if line not in lines:
            lines.append(line)
    return f'  <xr type="see">\n{"".join(lines)}  </xr>\n' if lines else ""


def _translation(term: Term, code: str) -> str:
    grammar = _grammar(term.grammar, term.features)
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
    return f'  <cit type="trans" xml:lang="{code}"><quote>{escape(term.text)}</quote>{more}</cit>\n'


def _example(term: Term, facing: list[Term], code: str) -> str:
    quotes = [f'   <cit type="trans" xml:lang="{code}"><quote>{escape(it.text)}</quote></cit>\n' for it in facing]
    return f'  <cit type="example"><quote>{escape(term.text)}</quote>\n{"".join(quotes)}  </cit>\n'


def _form(form: Form) -> str:
    usage = "".join(map(_usage, form.labels)) if form.labels else ""
    return f'<form type="{form.kind}">{_features(form.features)}<orth>{escape(form.text)}</orth>{usage}</form>'


def _labels(labels: tuple[Label, ...]) -> str:
    return "".join([f"  {_usage(label)}\n" for label in labels if label.scope != "reading"])


def _usage(label: Label) -> str:
    return f'<usg type="{label.type}">{escape(label.text)}</usg>'


def _elements(*pairs: tuple[str, str]) -> str:
    return "".join(f"<{name}>{escape(value)}</{name}>" for name, value in pairs if value)


@cache
def _grammar(grammar: Grammar, features: Features) -> str:
    """`features` are those of a listed form, whose own entry says which form it is."""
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
