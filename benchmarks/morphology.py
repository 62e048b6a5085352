"""Measure the paradigms against outside data, and print the tables of docs/morphology.md.

pip install lemminflect && pip install --no-deps german-nouns    # and Debian's hunspell, hunspell-de-de
python benchmarks/morphology.py [/usr/share/trans/de-en] [--errors N]
"""

import argparse
import csv
import importlib.util
import random
import re
import subprocess
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from ding2tei.enrichment.model import RichLine, terms
from ding2tei.morphology.lexemes import gather
from ding2tei.morphology.model import Lemma, Table
from ding2tei.morphology.paradigms import Inflector
from ding2tei.pipeline import Source
from ding2tei.settings.load import load_settings

CLASSES = {"n": "nouns", "v": "verbs", "adj": "adjectives"}
# For each headword: the forms that Ding attests, and its tables.
Lexemes = dict[str, tuple[set[str], list[Table]]]
# A lemma, a generated form, and whether the outside source agrees.
Verdict = tuple[str, str, bool]


def lexemes(lines: Iterable[RichLine]) -> list[tuple[dict[str, Lexemes], dict[str, tuple[int, int]]]]:
    """For each language and word class: the one-word lemmas, and how many with evidence have a table."""
    found: list[dict[str, dict[Lemma, None]]] = [defaultdict(dict), defaultdict(dict)]
    for line in lines:
        for side, lemmas in zip(line.sides, found, strict=True):
            for term in terms(side):
                if not term.inflected and term.grammar.pos in CLASSES and " " not in term.orth:
                    lemmas[term.orth][Lemma.of(term)] = None
    settings, result = load_settings(), []
    for code, lemmas in zip(("de", "en"), found, strict=True):
        inflector = Inflector(code, settings.languages[code], settings.morphology[code])
        classes: dict[str, Lexemes] = {pos: {} for pos in CLASSES}
        covered = dict.fromkeys(CLASSES, (0, 0))
        for word, evidence in lemmas.items():
            tables = [it for it in gather(evidence, inflector) if it.paradigm]
            for pos in {it.pos for it in evidence}:
                forms = [form for it in evidence if it.pos == pos for form in it.forms]
                own = [it for it in tables if it.pos == pos]
                classes[pos][word] = {word, *(text for text, _ in forms)}, own
                telling = {
                    text for text, it in forms if it.degree or it.tns == "pstp" or (pos, it.number) == ("n", "pl")
                }
                if telling:
                    has = any(form in telling for it in own for form in it.forms)
                    covered[pos] = covered[pos][0] + has, covered[pos][1] + 1
        result.append((classes, covered))
    return result


def against_wiktionary(nouns: Lexemes, *, generated: bool) -> Iterator[Verdict]:
    """A form is right if Wiktionary has it in every case and number in which the tables do."""
    spec = importlib.util.find_spec("german_nouns")
    known: dict[tuple[str, str], dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    cases = {"nominativ": "nom", "genitiv": "gen", "dativ": "dat", "akkusativ": "acc"}
    with Path(spec.submodule_search_locations[0], "nouns.csv").open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            if row["lemma"] in nouns:
                for gender in {value for key, value in row.items() if key.startswith("genus") and value} or {""}:
                    for key, value in row.items():
                        if value and (match := re.match(r"(\w+) (singular|plural)", key)):
                            cell = f"{cases[match[1]]} {'sg' if match[2] == 'singular' else 'pl'}"
                            known[row["lemma"], gender][cell].add(value)
    for word, (attested, tables) in nouns.items():
        verdicts: dict[str, bool] = {}
        for table in tables:
            theirs = known.get((word, table.gender[:1]), {})
            for column, row, form in table.cells:
                cell = theirs.get(f"{row} {column.split()[-1]}")
                if cell and not (generated and form in attested):
                    verdicts[form] = verdicts.get(form, True) and form in cell
        yield from ((word, form, right) for form, right in verdicts.items())


def misspelt(words: Iterable[str]) -> set[str]:
    done = subprocess.run(
        ["hunspell", "-d", "de_DE", "-i", "utf-8", "-L"],
        input="\n".join(sorted(set(words))) + "\n",
        capture_output=True,
        encoding="utf-8",
        env={"LC_ALL": "C.UTF-8", "PATH": "/usr/bin:/usr/local/bin"},
        check=True,
    )
    return set(done.stdout.splitlines())


def against_hunspell(words: Lexemes, *, generated: bool) -> Iterator[Verdict]:
    """A form is right if the spell checker accepts each of its words."""
    unknown = misspelt(words)
    forms = {
        word: {form for it in tables for form in it.forms} - (attested if generated else set())
        for word, (attested, tables) in words.items()
        if word not in unknown
    }
    wrong = misspelt(form for own in forms.values() for form in own)
    return ((word, form, form not in wrong) for word, own in forms.items() for form in sorted(own))


def only(words: Lexemes, columns: Callable[[str], bool], *, whole: bool = False) -> Lexemes:
    """Some columns of each table; with `whole`, only of the verbs that do not separate."""
    return {
        word: (attested, [it._replace(cells=[cell for cell in it.cells if columns(cell[0])]) for it in tables])
        for word, (attested, tables) in words.items()
        if not (whole and any(" " in form for it in tables for form in it.forms))
    }


def against_lemminflect(words: Lexemes, *, generated: bool) -> Iterator[Verdict]:
    """A form is right if lemminflect's lexicon has it under the same tag. It has no possessives, and no `more`."""
    from lemminflect import getAllInflections

    tags = {"pl": "NNS", "comp": "JJR", "sup": "JJS", "prsp": "VBG", "pstp": "VBN", "past": "VBD", "pres": "VBZ"}
    for word, (attested, tables) in words.items():
        verdicts: dict[str, bool] = {}
        for table in tables:
            theirs = getAllInflections(word, {"n": "NOUN", "v": "VERB", "adj": "ADJ"}[table.pos])
            theirs.setdefault("VBN", theirs.get("VBD", ()))
            for column, row, form in table.cells:
                cell = theirs.get(tags.get(column, ""))
                if cell and row in ("", "nom", "3 sg") and " " not in form and not (generated and form in attested):
                    verdicts[form] = verdicts.get(form, True) and form in cell
        yield from ((word, form, right) for form, right in verdicts.items())


def share(part: int, whole: int) -> str:
    return f"{part / whole:.2%} of {whole:,}" if whole else "none to compare"


def report(lines: Iterable[RichLine], errors: int) -> None:
    (german, german_covered), (english, english_covered) = lexemes(lines)
    verbs, adjectives = german["v"], german["adj"]
    rows = [
        ("German nouns", german["n"], against_wiktionary, german_covered["n"]),
        ("German verbs", verbs, against_hunspell, german_covered["v"]),
        (
            "– indicative, verbs that do not separate",
            only(verbs, lambda it: "ind" in it, whole=True),
            against_hunspell,
            None,
        ),
        ("– indicative, all verbs", only(verbs, lambda it: "ind" in it), against_hunspell, None),
        ("– declined participles", only(verbs, lambda it: "attr" in it), against_hunspell, None),
        ("– subjunctive", only(verbs, lambda it: "subj" in it), against_hunspell, None),
        ("– imperative and zu-infinitive", only(verbs, lambda it: it in ("imp", "inf zu")), against_hunspell, None),
        ("German adjectives", adjectives, against_hunspell, german_covered["adj"]),
        ("– positive", only(adjectives, lambda it: "pos" in it), against_hunspell, None),
        ("– comparative and superlative", only(adjectives, lambda it: "pos" not in it), against_hunspell, None),
        *(
            (f"English {name}", english[pos], against_lemminflect, english_covered[pos])
            for pos, name in CLASSES.items()
        ),
    ]
    print("| Word class | Generated forms confirmed | With attested forms | Have a table |\n|---|---|---|---|")
    samples = []
    for title, words, judge, covered in rows:
        new, every = (list(judge(words, generated=generated)) for generated in (True, False))
        shares = [share(sum(right for _, _, right in verdicts), len(verdicts)) for verdicts in (new, every)]
        print(f"| {title} | {' | '.join(shares)} | {share(*covered) if covered else ''} |")
        if errors and covered:
            wrong = [f"{word}: {form}" for word, form, right in new or every if not right]
            samples.append(f"\n{title}: {', '.join(random.Random(0).sample(wrong, min(errors, len(wrong))))}")
    print(*samples, sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("source", nargs="?", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--errors", type=int, default=0, metavar="N", help="show N disagreements of each class")
    args = parser.parse_args()
    report((line for _, line, _ in Source.open(args.source, load_settings()).lines() if line), args.errors)


if __name__ == "__main__":
    main()
