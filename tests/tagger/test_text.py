"""What goes into the tagger, and the CoNLL-U that comes out."""

import random
import select
import subprocess
import sys

import conllu
import pytest


def tokens(sentence):
    """As printed: a contraction, and not its words."""
    inside = {at for it in sentence if isinstance(it["id"], tuple) for at in range(it["id"][0], it["id"][2] + 1)}
    return [it for it in sentence if it["id"] not in inside]


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("deu-eng", "Er kam. Sie ging!", "Er kam . ¶ Sie ging !"),
        ("deu-eng", "Ein \x1b[32mTitel\x1b[0m\r\rSie ging", "Ein Titel ¶ Sie ging"),
        ("deu-eng", "Dr. Maus kam z. B. am 3. Mai. Gut.", "Dr. Maus kam z. B. am 3. Mai . ¶ Gut ."),
        ("deu-eng", "Es waren 12. Die Zahl 3,5 fehlt.", "Es waren 12 . ¶ Die Zahl 3,5 fehlt ."),
        ("deu-eng", "„Komm!“, rief er. „Ja.“ Sie kam.", "„ Komm ! “ , rief er . ¶ „ Ja . “ ¶ Sie kam ."),
        ("deu-eng", "Ein- und Ausgang,\r\nE-Mail\r\n\r\nTitel", "Ein- und Ausgang , E-Mail ¶ Titel"),
        (
            "eng-deu",
            "\ufeffMr. Li left the U.S. in May. So did I. Why?",
            "Mr. Li left the U.S. in May . ¶ So did I . ¶ Why ?",
        ),
        (
            "eng-deu",
            "See https://example.org/a.b, or a@example.org.",
            "See https://example.org/a.b , or a@example.org .",
        ),
    ],
)
def test_sentences_and_tokens(tag, name, text, expected):
    assert " ¶ ".join(" ".join(it["form"] for it in tokens(sentence)) for sentence in tag(text, name)) == expected


@pytest.mark.parametrize(
    ("name", "text", "words", "lemmas"),
    [
        ("deu-eng", "Im", "In dem", "in der"),
        ("eng-deu", "don't", "do not", "do not"),
        ("eng-deu", "I’ve", "I have", "I have"),
        ("eng-deu", "child's", "child 's", "child 's"),
    ],
)
def test_a_contraction_has_a_row_and_so_has_each_of_its_words(tag, name, text, words, lemmas):
    ((whole, *parts),) = tag(text, name)
    assert (whole["id"], whole["form"]) == ((1, "-", 2), text)
    assert [(it["form"], it["lemma"]) for it in parts] == list(zip(words.split(), lemmas.split(), strict=True))


@pytest.mark.parametrize("name", ["deu-eng", "eng-deu"])
def test_no_text_is_lost_and_any_output_parses(tag, name):
    pieces = [
        *"aÄßİ1.!?,'’\"-_#|=\\/@(…\u0301\xad🙂日\t\n\x00\x1b\u2028\x85",
        " ",
        " ",
        "im",
        "don't",
        "Haus",
        "x" * 150,
    ]
    text = "".join(random.Random(1).choices(pieces, k=6000))
    sentences = tag(text, name)
    for sentence in sentences:
        rebuilt = "".join(it["form"] + " " * ("SpaceAfter" not in (it["misc"] or {})) for it in tokens(sentence))
        assert rebuilt.strip() == sentence.metadata["text"]
        assert all(it["lemma"] and it["upos"] != "_" for it in sentence if isinstance(it["id"], int))
    kept = "".join(it["form"] for sentence in sentences for it in tokens(sentence))
    assert kept == "".join(text.replace("\x00", "").replace("\x1b", "").split())


def test_one_endless_line_is_taken_in_pieces(tag):
    sentences = tag("Häuser " * 20_000)
    assert max(map(len, sentences)) == 500
    assert [it["lemma"] for sentence in sentences for it in sentence] == ["Haus"] * 20_000


def test_conllu_keeps_its_tokens_and_what_the_tagger_does_not_fill(run):
    given = [
        "# sent_id = mine",
        "1-2\tim\t_\t_\t_\t_\t_\t_\t_\t_",
        "1\tin\t_\t_\tAPPR\t_\t3\tcase\t_\t_",
        "2\tdem\t_\t_\t_\t_\t3\tdet\t_\t_",
        "3\tHause\twrong\tX\tNN\tFoo=Bar\t0\troot\t_\tGloss=old|Mine=1",
        "3.1\tleer\t_\t_\t_\t_\t_\t_\t_\t_",
    ]
    found = run("\r\n".join(given), "-d", "deu-eng", "--input", "conllu")
    lines = found.split("\n")
    assert lines[:2] + lines[5:] == [*given[:2], given[5], "", ""]
    assert lines[4] == "3\tHause\tHaus\tNOUN\tNN\tCase=Dat|Gender=Neut|Number=Sing\t0\troot\t_\tGloss=house|Mine=1"
    for saved in (found, found.replace("\n", "\r"), found.replace("\n", "  \n")):
        assert run(saved, "-d", "deu-eng", "--input", "conllu") == found


def test_bad_input_gets_one_message_with_its_line(run):
    assert "in.txt:2: this is not UTF-8" in run("Haus\nHäuser".encode("latin-1"), status=2)
    assert "in.txt:2: expected an id" in run("# x\nDas Haus", "--input", "conllu", status=2)
    assert run("") == run(" \n\n") == ""


def test_the_text_shows_its_language(run):
    assert "Gloss=house" in run("Die Kinder hören das Haus.")
    assert "Gloss=Haus" in run("The children hear the house.")


def test_a_sentence_is_written_before_the_input_ends(tagger_out):
    command = [sys.executable, "-m", "ding2tei", "tag", "--out", tagger_out]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        process.stdin.write("Die Häuser.\n".encode())
        assert select.select([process.stdout], [], [], 60)[0]
        process.stdin.close()
        (sentence,) = conllu.parse(process.stdout.read().decode())
    assert [it["lemma"] for it in sentence] == ["der", "Haus", "."]
