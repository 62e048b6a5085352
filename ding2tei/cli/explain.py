"""`ding2tei explain`"""

import argparse
from collections.abc import Iterator

import msgspec

from ding2tei.cli.options import add_project, open_source
from ding2tei.enrichment.model import Colloc, Form, Label, RichLine, Side, Term
from ding2tei.enrichment.passes import Enricher
from ding2tei.errors import Ding2TeiError
from ding2tei.pipeline import Source
from ding2tei.source.text import tidy
from ding2tei.syntax.ast import Line
from ding2tei.syntax.diagnostics import place
from ding2tei.syntax.parser import Parser
from ding2tei.tei.entries import render
from ding2tei.words.reasons import reasons
from ding2tei.words.rules import Rules


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("line", metavar="LINE", help="a line's text, its number in the source, or a word")
    parser.add_argument("--word", action="store_true", help="take LINE as a word, even if it is a number")
    add_project(parser)


def run(args: argparse.Namespace) -> int:
    with open_source(args, args.source) as source:
        separator = source.settings.profile(source.dialect).dialect.markers.sides
        maybe_word = args.word or not (args.line.isdecimal() or separator in args.line)
        said = list(_ranking(source, tidy(args.line).strip())) if maybe_word else []
        if args.word and not said:
            raise Ding2TeiError(f"{source.text.name}: no line has the word '{args.line}'")
        print("\n".join(said or _explain(source, *_find(source, args.line))))
    return 0


def _ranking(source: Source, word: str) -> Iterator[str]:
    profile = source.settings.profile(source.dialect)
    parser, enricher = Parser(profile.dialect.markers), Enricher(profile)
    numbers = {text: number for number, text in reversed(list(source.fixer().lines(source.text))) if text}
    for own, rules in enumerate(Rules.of(source.settings, source.dialect)):
        # A line may spell a word in pieces, as in "Ab(fahrts)zeit", so only its first letters are sure to be there.
        family = rules.speller().family
        start = family(word)[:3]
        near = (text for text in numbers if start and start in family(f"|{text}"))
        lines = ((numbers[text], enricher.enrich(parser.parse(text))) for text in near)
        if said := list(reasons(word, lines, rules, own)):
            yield from (f"== {profile.dictionaries[own]}", *said, "")


def _find(source: Source, wanted: str) -> tuple[int, str]:
    if not wanted.isdecimal():
        if not (text := tidy(wanted).strip()):
            raise Ding2TeiError("the line is empty")
        return 0, text
    for number, text in source.text.lines():
        if number == int(wanted):
            return number, text
    raise Ding2TeiError(f"{source.text.name}:{wanted}: there is no data line with that number")


def _explain(source: Source, number: int, text: str) -> Iterator[str]:
    profile = source.settings.profile(source.dialect)
    codes, name = profile.dialect.languages, source.text.name if number else "<argument>"
    yield f"== Line {f'{name}:{number}' if number else ''}\n{text}\n\n== Fixes ({source.fixes.release or 'no set'})"
    steps = list(source.fixer().steps(text))
    for fix, _, text in steps:
        yield f"{fix.id}: {fix.why}\n  {text}"
    if not steps:
        yield "none apply"
    tree = Parser(profile.dialect.markers).parse(text)
    yield "\n== Tree"
    yield from _tree(tree, codes)
    yield "\n== Passes"
    before = RichLine(text, ([], []))
    for title, line in Enricher(profile).steps(tree):
        changes = [change for own in (0, 1) for change in _changes(before.sides[own], line.sides[own], codes[own])]
        yield "\n".join([f"{title}:", *changes]) if changes else f"{title}: nothing"
        before = line
    yield from (f"{title}: switched off" for title in profile.passes_off)
    if before.diagnostics:
        yield "\n== Diagnostics"
        yield from (place(it, number or 1, text).render(name) for it in before.diagnostics)
    for dictionary, entries in zip(profile.dictionaries, render(before, codes), strict=True):
        yield f"\n== TEI of {dictionary}\n{entries.rstrip()}"


def _tree(line: Line, codes: tuple[str, str]) -> Iterator[str]:
    for index, groups in enumerate(zip(line.left, line.right, strict=True), 1):
        yield f"group {index}"
        for code, group in zip(codes, groups, strict=True):
            for unit in group:
                yield f"  {code}  " + "  ".join(f"{n.kind}@{n.start + 1} {n.text!r}" for n in unit)


def _changes(before: Side, after: Side, code: str) -> Iterator[str]:
    for index, group in enumerate(after):
        for unit, term in enumerate(group):
            old = _facts(before[index][unit], before) if before else []
            if added := [fact for fact in _facts(term, after) if fact not in old]:
                yield f"  {code} {index + 1}.{unit + 1}  {term.orth}: {'; '.join(added)}"


def _facts(term: Term, side: Side) -> list[str]:
    facts = [f"headword {term.orth!r}", _values(term.grammar), "is an inflected form" * term.inflected]
    facts += [*map(_describe, term.labels), *map(_describe, term.collocs), *map(_describe, term.forms)]
    facts += [f"note {note!r}" for note in term.notes] + [f"reference {word!r}" for word in term.refs]
    facts += [f"example {side[g][u].text!r}" for g, u in term.examples]
    return list(filter(None, facts))


def _describe(it: Label | Colloc | Form) -> str:
    if isinstance(it, Label):
        return f"{it.type} label {it.text!r} of the {it.scope}"
    if isinstance(it, Colloc):
        return f"{it.kind} {it.text!r}"
    return " ".join(filter(None, [it.kind, repr(it.text), _values(it.features), *(x.text for x in it.labels)]))


def _values(record: msgspec.Struct) -> str:
    values = msgspec.structs.astuple(record)
    return " ".join(" ".join(value) if isinstance(value, tuple) else value for value in values if value)
