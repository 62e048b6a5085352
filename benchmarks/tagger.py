"""Score `ding2tei tag` on treebanks of Universal Dependencies, beside simplemma, and time it.

python benchmarks/tagger.py build deu-eng=de_gsd-ud-dev.conllu eng-deu=en_ewt-ud-dev.conllu [--errors N]

It fails unless the tagger names more lemmas than simplemma does. Nouns, verbs, adjectives and adverbs count,
whatever their capitals. Both programs get the treebank's tokens. A word costs most when it is new, so the speed is
measured twice: on the treebank's short text, and on all the dictionary's own sentences.
"""

import argparse
import resource
import subprocess
import sys
from collections import Counter
from pathlib import Path
from statistics import mean

import conllu
import simplemma

from ding2tei.database.reader import open_databases

COUNTED = ("NOUN", "VERB", "AUX", "ADJ", "ADV")
COMPARED = ("Case", "Gender", "Number", "Person", "Tense", "VerbForm", "Degree")


def tag(out: Path, name: str, kind: str, text: str) -> tuple[list[conllu.Token], float]:
    """The words, and the CPU seconds of the whole process."""
    command = [sys.executable, "-m", "ding2tei", "tag", "--out", str(out), "-d", name, "--input", kind]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    tagged = subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return [word for sentence in conllu.parse(tagged) for word in words(sentence)], seconds


def speed(out: Path, name: str, sentences: list[str]) -> str:
    """Of the best of three runs, with the start of the process."""
    runs = [tag(out, name, "text", "\n\n".join(sentences)) for _ in range(3)]
    tokens = len(runs[0][0])
    return f"{tokens / min(seconds for _, seconds in runs):,.0f} on {tokens:,}"


def words(sentence: conllu.TokenList) -> list[conllu.Token]:
    return [it for it in sentence if isinstance(it["id"], int)]


def measure(out: Path, name: str, treebank: Path, errors: int) -> bool:
    sentences = conllu.parse(treebank.read_text("utf-8"))
    bare = "\n".join("".join(f"{it['id']}\t{it['form']}" + "\t_" * 8 + "\n" for it in words(s)) for s in sentences)
    gold = [word for sentence in sentences for word in words(sentence)]
    pairs = [it for it in zip(gold, tag(out, name, "conllu", bare)[0], strict=True) if it[0]["upos"] in COUNTED]
    (database,) = open_databases(out, name)
    language = database.meta["language"]
    ours = sum(right["lemma"].lower() == got["lemma"].lower() for right, got in pairs)
    theirs = sum(it["lemma"].lower() == simplemma.lemmatize(it["form"], lang=language).lower() for it, _ in pairs)
    classes = sum(right["upos"] == got["upos"] for right, got in pairs)
    features = [
        (right["feats"] or {})[feature] == (got["feats"] or {}).get(feature)
        for right, got in pairs
        for feature in COMPARED
        if feature in (right["feats"] or {})
    ]
    shares = [f"{count / len(pairs):.1%}" for count in (ours, theirs, classes)] + [f"{mean(features):.1%}"]
    own = database.rows("SELECT DISTINCT word FROM node WHERE word GLOB '[A-Z]* * *[.!?]'")
    speeds = [speed(out, name, it) for it in ([s.metadata["text"] for s in sentences], [text for (text,) in own])]
    print(f"| {treebank.stem} | {len(pairs):,} | {' | '.join(shares + speeds)} |")
    if errors:
        wrong = Counter(
            f"{right['form']}>{got['lemma']}/{got['upos']}({right['lemma']})"
            for right, got in pairs
            if right["lemma"].lower() != got["lemma"].lower()
        )
        print(*(f"{text}×{count}" if count > 1 else text for text, count in wrong.most_common(errors)))
    return ours > theirs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("out", type=Path, help="where `build --formats sqlite` wrote")
    parser.add_argument("treebanks", metavar="DICTIONARY=TREEBANK", nargs="+")
    parser.add_argument("--errors", metavar="N", type=int, default=0, help="list the commonest wrong lemmas")
    args = parser.parse_args()
    print("| Treebank | Words | Lemma | simplemma | Word class | Features | Tokens a second | On a long text |")
    print("|---" * 8 + "|", flush=True)
    given = [it.partition("=") for it in args.treebanks]
    ahead = [measure(args.out, name, Path(path), args.errors) for name, _, path in given]
    if not all(ahead):
        raise SystemExit("simplemma names as many lemmas, or more")


if __name__ == "__main__":
    main()
