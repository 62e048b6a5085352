"""Draw results of enrichment at random, to be judged one by one.

python benchmarks/draw.py SEED [KIND ...] [--source FILE] [--size N]
"""

import argparse
import random
from pathlib import Path

import msgspec

from ding2tei.enrichment.model import terms
from ding2tei.pipeline import Source
from ding2tei.settings.load import load_settings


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


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", type=int)
    parser.add_argument("kinds", nargs="*", default=list(KINDS))
    parser.add_argument("--source", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--size", type=int, default=100)
    args = parser.parse_args()
    results = {kind: [] for kind in args.kinds}
    for _, line, _ in Source.open(args.source, load_settings()).lines():
        for kind, found in results.items() if line else ():
            found += [*KINDS[kind](*line.sides), *KINDS[kind](*reversed(line.sides))]
    for kind, found in results.items():
        print(f"## {kind}: {args.size} of {len(found):,}, seed {args.seed}")
        for number, text in enumerate(random.Random(args.seed).sample(found, args.size), 1):
            print(number, text)


if __name__ == "__main__":
    main()
