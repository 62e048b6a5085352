"""Draw results of enrichment at random, to be judged one by one.

python benchmarks/draw.py SEED [KIND ...] [--source FILE] [--size N]

The kind `lines` draws whole lines, each with a digest of its TEI entries in both directions.
"""

import argparse
import random
from pathlib import Path

import msgspec
from lxml import etree

from ding2tei.enrichment.model import terms
from ding2tei.enrichment.passes import Enricher
from ding2tei.pipeline import Source
from ding2tei.settings.load import load_settings
from ding2tei.syntax.parser import Parser
from ding2tei.tei.entries import render


def placeholders(side, facing):
    for term in terms(side):
        if found := [it.text for it in term.collocs if it.kind in ("object", "complement")]:
            yield f"{term.text} => {term.orth} + {' + '.join(found)}"


def alternatives(side, facing):
    """A unit counts as right only if all its readings are. Pronoun chains are left out as too easy."""
    for term in terms(side):
        readings = [it for it in term.forms if it.kind == "variant"]
        if readings and "/" in term.orth and not term.orth.startswith(("er/sie", "ich/er", "he/she", "I/he")):
            shown = (it.text + "".join(f" [{label.text}]" for label in it.labels) for it in readings)
            yield f"{term.orth} => {' ; '.join(shown)}"


def inflections(side, facing):
    for term in terms(side):
        for form in term.forms:
            if form.kind == "infl" and not form.written:
                yield f"{term.orth} => {form.text} ({' '.join(filter(None, msgspec.structs.astuple(form.features)))})"


def labels(side, facing):
    for group, other in zip(side, facing, strict=True):
        for term in group:
            for label in term.labels:
                if label.scope == "group":
                    yield f"{term.orth} [{label.text}] <= {'; '.join(it.orth for it in other[-2:])}"


def examples(side, facing):
    for term in terms(side):
        yield from (f"{term.orth} => {side[group][unit].text}" for group, unit in term.examples)


KINDS = {kind.__name__: kind for kind in (placeholders, alternatives, inflections, labels, examples)}


def digest(entry):
    """All that an entry states but its translations and neighbours, which are the other entries."""

    def words(path):
        return [" ".join(it.itertext()) for it in entry.iterfind(path)]

    parts = [entry.findtext("form/orth")]
    if grammar := [f"+{it.text}" if it.tag == "colloc" else it.text for it in entry.iterfind("gramGrp/*")]:
        parts.append(f"{{{' '.join(grammar)}}}")
    parts += [f"[{text}]" for text in words("sense/usg")] + [f"(={text})" for text in words("sense/note")]
    for kind in dict.fromkeys(form.get("type") for form in entry.iterfind("form/form")):
        parts.append(f"<{kind}: {'; '.join(words(f'form/form[@type={kind!r}]'))}>")
    parts += [f"^{text}" for text in words("sense/xr[@type='infl-base']/ref")]
    if shown := words("sense/cit[@type='example']/quote"):
        parts.append(f"<example: {'; '.join(text[:24] for text in shown)}>")
    return " ".join(parts)


def draw_lines(source, seed, size):
    profile = source.settings.profile(source.dialect)
    parser, enricher = Parser(profile.dialect.markers), Enricher(profile)
    lines = [(number, text) for number, text in source.fixer().lines(source.text) if text]
    print(f"## lines: {size} of {len(lines):,}, seed {seed}")
    for number, text in random.Random(seed).sample(lines, size):
        print(number, text)
        for entries in render(enricher.enrich(parser.parse(text)), profile.dialect.languages):
            print("  ", " ‖ ".join(map(digest, etree.fromstring(f"<body>{entries}</body>"))))


def draw_results(source, seed, size, kinds):
    results = {kind: [] for kind in kinds}
    for _, line, _ in source.lines():
        for kind, found in results.items() if line else ():
            found += [*KINDS[kind](*line.sides), *KINDS[kind](*reversed(line.sides))]
    for kind, found in results.items():
        print(f"## {kind}: {size} of {len(found):,}, seed {seed}")
        for number, text in enumerate(random.Random(seed).sample(found, size), 1):
            print(number, text)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", type=int)
    parser.add_argument("kinds", nargs="*", default=["lines"], help=f"lines, {', '.join(KINDS)}")
    parser.add_argument("--source", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--size", type=int, default=200)
    args = parser.parse_args()
    source = Source.open(args.source, load_settings())
    if "lines" in args.kinds:
        draw_lines(source, args.seed, args.size)
    if kinds := [kind for kind in args.kinds if kind != "lines"]:
        draw_results(source, args.seed, args.size, kinds)


if __name__ == "__main__":
    main()
