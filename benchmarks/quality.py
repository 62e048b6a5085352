"""Measure how well the real file is read: keys, labels, markup and plural links.

python benchmarks/quality.py [--source FILE] [--published DIR] [--misses N]

Exits with 1 if a target is missed. Plural links are checked if german-nouns is installed.
"""

import argparse
import csv
import importlib.util
import random
import re
from collections import Counter
from pathlib import Path

from ding2tei.enrichment.model import terms
from ding2tei.exports.dictd import normalise
from ding2tei.pipeline import Source
from ding2tei.settings.load import load_settings

MARKERS = ("", "to ")
# Found in the raw text by patterns of their own, so that the parser does not grade itself.
_ANNOTATIONS = re.compile(r" ?(?:\{[^}]*\}|\[[^]]*\]|\([^()]*\)|<[^<>]*>)")
_GERMAN = r"(?:(?:[a-zäöü]{2,9} )??(?:etw\.|jd[nm]\.|sich)(?:/(?:etw\.|jd[nm]\.|einer Sache))* )"
_ENGLISH = r"(?:sth\.|sb\.|oneself)(?:/(?:sth\.|sb\.|oneself))*"
VERBS = (
    re.compile(rf"{_GERMAN}+([a-zäöüß]+(?:en|ern|eln))"),
    re.compile(rf"to ([a-z-]+)(?: {_ENGLISH})+(?: [a-z]{{2,4}} {_ENGLISH})?"),
)
MARKUP = re.compile(r"[{}\[\]|~⇆‹›]|<\S|\S>|::|(?:^| )/\S+/(?: |$)")


def squeeze(text):
    return " ".join(normalise(text).split())


def keys_of(term, marker):
    """The headword and its forms; a verb's with their marker too."""
    keys = [term.orth, *(form.text for form in term.forms)]
    return keys + [marker + key for key in keys] if term.grammar.pos == "v" and not term.inflected else keys


def read(source):
    keys, headwords, labels, plurals = (set(), set()), set(), Counter(), set()
    for _, line, _ in source.lines():
        for own, side in enumerate(line.sides if line else ()):
            for term in terms(side):
                keys[own].update(keys_of(term, MARKERS[own]))
                headwords.add(term.orth)
                labels.update((it.type, it.text) for it in term.labels if it.scope != "group")
                if own == 0:
                    plurals.update(
                        (term.orth, it.text) for it in term.forms if it.features.number == "pl" and not it.features.tns
                    )
    return keys, headwords, labels, plurals


def raw_units(source):
    units = set(), set()
    for _, text in source.text.lines():
        for found, side in zip(units, text.split(" :: "), strict=False):
            found.update(unit.strip() for unit in re.split("[|;]", _ANNOTATIONS.sub("", side)))
    return units


def published_keys(folder, name):
    """The keys of FreeDict's index. It stores them normalised."""
    lines = (folder / f"freedict-{name}.index").read_text("utf-8").split("\n")
    return {" ".join(line.partition("\t")[0].split()) for line in lines if not line.startswith("00database")} - {""}


def source_wordings(source, units):
    """What is still in the source: each unit without its annotations, and each abbreviation."""
    found = tuple({squeeze(re.sub(r"(?:^| )/\S.*?/(?= |$)", "", unit)) for unit in side} for side in units)
    found[1].update([text.removeprefix("to ") for text in found[1]])
    for _, text in source.text.lines():
        for own, side in zip(found, text.split(" :: "), strict=False):
            own.update(map(squeeze, re.findall(r" /(\S[^/|]{0,20})/(?=[ ;]|$)", _ANNOTATIONS.sub("", side))))
    return found


def wiktionary_plurals():
    spec = importlib.util.find_spec("german_nouns")
    if spec is None:
        return {}
    found = {}
    with Path(*spec.submodule_search_locations, "nouns.csv").open(encoding="utf-8") as table:
        for row in csv.DictReader(table):
            if plurals := {value for name, value in row.items() if name.startswith("nominativ plural") and value}:
                found.setdefault(row["lemma"], set()).update(plurals)
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--source", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--published", type=Path, default=Path("/usr/share/dictd"))
    parser.add_argument("--misses", type=int, default=0, help="show this many of each kind")
    args = parser.parse_args()
    source = Source.open(args.source, load_settings())
    keys, headwords, labels, plurals = read(source)
    units = raw_units(source)
    wordings = source_wordings(source, units)
    met = []

    def show(title, total, misses, target):
        share = 100 * (total - len(misses)) / total
        met.append(share >= target)
        print(f"{title}: {share:.2f}% of {total:,} ({len(misses):,} not; target {target}%)")
        if args.misses:
            print("   ", " | ".join(random.Random(1).sample(sorted(misses), min(args.misses, len(misses)))))

    for own, name in enumerate(("deu-eng", "eng-deu")):
        verbs = {match[1] for unit in units[own] if (match := VERBS[own].fullmatch(unit))}
        show(f"{name}: verbs beside a placeholder, found bare", len(verbs), verbs - keys[own], 99.5)
        old = published_keys(args.published, name) & wordings[own]
        show(f"{name}: published keys kept", len(old), old - set(map(squeeze, keys[own])), 99.9)
    # Remarks on grammar that are also read from round brackets are hints by design, and are counted apart.
    remarks = source.settings.profile(source.dialect).dialect.round_labels
    apart = Counter({label: count for label, count in labels.items() if label[0] == "hint" and label[1] in remarks})
    hints = [text for kind, text in (labels - apart).elements() if kind == "hint"]
    show("labels with a type other than hint", labels.total() - apart.total(), hints, 99.5)
    print(f"    not counted: {apart.total():,} remarks on grammar that the dialect's round_labels make hints")
    show("headwords without markup signs", len(headwords), set(filter(MARKUP.search, headwords)), 99.99)
    if known := wiktionary_plurals():
        checked = [(lemma, plural) for lemma, plural in plurals if lemma in known]
        show("plural links in german-nouns", len(checked), [f"{a}>{b}" for a, b in checked if b not in known[a]], 98)
    return 0 if all(met) else 1


if __name__ == "__main__":
    raise SystemExit(main())
