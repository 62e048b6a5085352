"""Fit the weights of config/ranking.yaml to a list of words and their everyday translations.

python benchmarks/ranking.py OUT WORDS.tsv [--check OTHER.tsv] [--misses]

OUT is a build of the real file. A row of a list is a dictionary, a word, and its accepted translations with commas.
Prints how often the product's first translation is accepted when the weights were fitted without that word's fold,
then the weights that all words give.
"""

import argparse
import re
from bisect import bisect_right
from pathlib import Path
from typing import NamedTuple

import msgspec
import numpy as np

from ding2tei.cache.ranges import decode_records, read_rows
from ding2tei.graph.project import Project
from ding2tei.graph.steps.words import Words
from ding2tei.settings.words import Ranking
from ding2tei.words.articles import Joiner
from ding2tei.words.evidence import KINDS, evidence
from ding2tei.words.gather import Gatherer, Said
from ding2tei.words.rules import Rules

FOLDS, STEPS, PENALTY = 5, 400, 2.0
# A list of basic words has too few marked senses to weigh their labels, so these weights are held near a value.
PRIORS = {"dated": -2.0, "register": -1.0, "region": -1.0, "subject": -0.6, "marked_translation": -0.5}
PRIOR_PENALTY = 60.0
_NOT_THE_WORD = re.compile(r"\([^()]*\)|(?<!\w)(?:sb\.|sth\.|etw\.|jd[nms]?\.|to|sich|the|der|die|das)(?!\w)|[/…]")


class Case(NamedTuple):
    dictionary: str
    rules: Rules
    word: str
    accepted: set[str]
    key: bytes
    mentions: list[bytes]
    notices: list[bytes]


def bare(text):
    return " ".join(_NOT_THE_WORD.sub(" ", text).split()) or text


def cases(out, path):
    job = Project.open(out=out).jobs[0]
    books = {}
    for name, shards in zip(job.settings.profile("de-en").dictionaries, Words().shards(job), strict=True):
        starts = [it.start for it in shards]
        books[name] = msgspec.msgpack.decode(shards[0].spec, type=Rules), starts, shards
    for row in Path(path).read_text("utf-8").splitlines():
        if not row.startswith("#"):
            name, word, accepted = row.split("\t")
            rules, starts, shards = books[name]
            key = rules.speller().family(word)
            shard = shards[bisect_right(starts, key) - 1]
            mentions, notices = (
                next((decode_records(row.records) for row in read_rows(held) if row.key == key), [])
                for held in (shard.words, shard.notices)
            )
            yield Case(name, rules, word, set(accepted.split(",")), key, mentions, notices)


def choices(case):
    """The evidence for each translation in each sense, the number of its text, and which texts are accepted."""
    said = Said.of(case.key, case.mentions)
    mentions = said.mentions.get(case.word, [])
    rows, texts = [], []
    for mention, found in zip(mentions, evidence(mentions, said.phrases(case.word)), strict=True):
        rows += [it.values() for it in found]
        texts += [bare(term.orth) for term in mention.sense.translations]
    names, numbers = np.unique(texts, return_inverse=True)
    return np.array(rows, float), numbers, np.isin(names, list(case.accepted))


def fit(words):
    """Softmax over a word's translations, each scored by its best sense; Adam, with a penalty on large weights."""
    words = [it for it in words if it[2].any() and not it[2].all()]
    firsts = np.cumsum([0, *(len(right) for _, _, right in words)])
    rows = np.concatenate([it[0] for it in words])
    texts = np.concatenate([numbers + first for (_, numbers, _), first in zip(words, firsts, strict=False)])
    right, owners = np.concatenate([it[2] for it in words]), np.repeat(range(len(words)), np.diff(firsts))
    last = np.cumsum(np.bincount(texts)) - 1
    weights, mean, square = np.zeros((3, len(KINDS)))
    priors = np.array([PRIORS.get(name, 0) for name in KINDS])
    penalties = np.where(priors, PRIOR_PENALTY, PENALTY)
    for step in range(1, STEPS + 1):
        best = rows[np.lexsort((rows @ weights, texts))[last]]
        odds = np.exp(best @ weights)
        wanted = odds * right / np.bincount(owners, odds * right)[owners]
        slope = (odds / np.bincount(owners, odds)[owners] - wanted) @ best + penalties * (weights - priors)
        mean, square = 0.9 * mean + 0.1 * slope, 0.99 * square + 0.01 * slope**2
        weights -= 0.1 * (1 - step / STEPS) * mean / (np.sqrt(square) + 1e-9)
    return dict(zip(KINDS, (np.round(weights, 2) + 0.0).tolist(), strict=True))


def shown(some, weights):
    """For each case, the translations as the product's article gives them."""
    tools = {}
    for case in some:
        if case.dictionary not in tools:
            rules = msgspec.structs.replace(case.rules, ranking=Ranking(case.rules.ranking.weights | weights))
            tools[case.dictionary] = Gatherer(rules), Joiner(rules)
        gatherer, joiner = tools[case.dictionary]
        words = gatherer.family(case.key, case.mentions).words
        texts = []
        for it in joiner.articles(case.key, words, case.notices):
            if case.word in (it.spelling, *it.aliases):
                senses = [sense for homograph in it.homographs for sense in homograph.senses]
                texts = [*it.gist, *(term.text for sense in senses for term in sense.translations)]
        yield case, list(dict.fromkeys(map(bare, texts)))


def report(title, results, misses):
    for name in dict.fromkeys(case.dictionary for case, _ in results):
        own = [(case, texts) for case, texts in results if case.dictionary == name]
        first, three = (np.mean([not case.accepted.isdisjoint(texts[:n]) for case, texts in own]) for n in (1, 3))
        print(f"# {title}, {name}: {len(own)} words; first {first:.1%}, among three {three:.1%}")
        for case, texts in own * misses:
            if case.accepted.isdisjoint(texts[:1]):
                print(f"#   {case.word}: {', '.join(texts[:3])}; wanted {', '.join(sorted(case.accepted))}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("out")
    parser.add_argument("words")
    parser.add_argument("--check", action="append", default=[], help="a list that is scored, and not fitted to")
    parser.add_argument("--misses", action="store_true")
    args = parser.parse_args()
    every = list(cases(args.out, args.words))
    words, results = list(map(choices, every)), []
    for fold in range(FOLDS):
        results += shown(every[fold::FOLDS], fit([it for at, it in enumerate(words) if at % FOLDS != fold]))
    report("cross-validated", results, args.misses)
    weights = fit(words)
    for path in args.check:
        report(Path(path).name, list(shown(cases(args.out, path), weights)), args.misses)
    print(*(f"    {name}: {weight}" for name, weight in weights.items()), sep="\n")


if __name__ == "__main__":
    main()
