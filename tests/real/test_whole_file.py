"""The whole real Ding file, against real validators and readers."""

import filecmp
import os
import random
import shutil
import subprocess
import sys

import pytest
from readers import dict_server, slob_file, slob_lookup
from support import REAL_CONFIG, ROOT, build, outside, program, report, settings
from wordcheck import dropped_words

from ding2tei.pipeline import Source
from ding2tei.tei.entries import render
from ding2tei.tei.header import FOOTER

NAMES = ["deu-eng", "eng-deu"]
KNOWN = {
    "deu-eng": {"Ärger": "trouble", "Straße": "street", "E-Mail": "mail", "aufessen": "eat up", "aß": "ate"}
    | {"isst": "eat", "abmahnen": "warn", "implementieren": "implement", "z. B.": "example"},
    "eng-deu": {"bulldoze": "planieren", "to swing": "schwingen", "referer": "referrer", "ma’am": "gnädige Frau"},
}


def drawn_keys(out, name):
    """Keys as a reader would type them, from all over the index."""
    rows = (out / name / "build" / "dictd" / f"{name}.index").read_text("utf-8").splitlines()
    keys = [row.partition("\t")[0] for row in rows]
    assert all(map(str.strip, keys))
    drawn = [row.split("\t") for row in random.Random(1).sample(rows, 4000) if not row.startswith("00database")]
    return [row[3] if len(row) > 3 else row[0] for row in drawn]


def test_no_line_is_lost_and_every_fix_matches(real_out):
    source = report(real_out)["sources"]["main"]
    assert source["lines"]["total"] == 206_233
    assert source["lines"]["lost"] == 0
    assert source["lines"]["salvaged"] <= 20
    assert source["fixes"]
    assert [fix for fix in source["fixes"] if fix["found"] != fix["expected"]] == []


def test_every_label_used_five_times_has_a_row(real_out):
    used = report(real_out)["sources"]["main"]["labels"]
    assert {label for label, count in used.items() if count >= 5} <= set(settings().dialects["de-en"].labels)


def test_no_word_is_dropped(real_ding):
    lines = [(n, line) for n, line, _ in Source.open(real_ding, settings()).lines() if line and dropped(line)]
    assert [(number, dropped(line)) for number, line in lines] == []


def dropped(line):
    return dropped_words(line, render(line, ("de", "en")))


@pytest.mark.parametrize("name", NAMES)
def test_jing_accepts_the_whole_file(real_out, name):
    schema = outside("DING2TEI_TEST_FREEDICT") / "freedict-P5.rng"
    done = subprocess.run([program("jing"), schema, real_out / name / f"{name}.tei"], capture_output=True, text=True)
    assert (done.returncode, done.stdout[:2000]) == (0, "")


@pytest.mark.parametrize("name", NAMES)
def test_xmllint_accepts_a_large_sample(real_out, tmp_path, name):
    with (real_out / name / f"{name}.tei").open("rb") as whole, (tmp_path / "part.tei").open("wb") as part:
        keep, count = True, 0
        for line in whole:
            if line.startswith(b"<entry "):
                keep, count = count % 25 == 0, count + 1
            if line.startswith(b"</body>"):
                break
            part.write(line * keep)
        part.write(FOOTER.encode())
    schema = outside("DING2TEI_TEST_FREEDICT") / "freedict-P5.rng"
    subprocess.run([program("xmllint"), "--noout", "--relaxng", schema, tmp_path / "part.tei"], check=True)


@pytest.mark.parametrize("name", NAMES)
def test_dictd_and_pyglossary_find_the_same_keys(real_out, name):
    folder, keys = real_out / name / "build" / "dictd", drawn_keys(real_out, name)
    subprocess.run([program("dictzip"), "-t", folder / f"{name}.dict.dz"], check=True)
    with dict_server({name: folder}) as server:
        assert "Ding/FreeDict dictionary" in server.ask("-D")
        assert "  2. " in server.ask({"deu-eng": "ÄRGER", "eng-deu": "HOUSE"}[name])
        assert [key for key, found in server.define(name, keys).items() if not found] == []
        answers = server.define(name, KNOWN[name])
    with slob_file(real_out, name) as opened:
        assert [key for key in keys if not slob_lookup(opened, key)] == []
        for key, expected in KNOWN[name].items():
            assert expected in " ".join("".join(answers[key]).split())
            assert expected in "".join(slob_lookup(opened, key))


def test_an_edit_an_insertion_and_a_deletion_give_the_bytes_of_a_clean_build(real_ding, real_out, tmp_path):
    """From a copy of the clean build to a changed source, and back."""
    lines = real_ding.read_bytes().split(b"\n")
    house = next(n for n, line in enumerate(lines) if line.startswith(b"Haus {n} |"))
    lines[house] = lines[house].replace(b":: house", b":: abode; house")
    (tmp_path / "in.txt").write_bytes(b"\n".join([*lines[:50_000], *lines[50_001:], b"neu :: new"]))
    out, options = tmp_path / "out", ("--config", REAL_CONFIG, "--formats", "dictd,slob,stardict")
    shutil.copytree(real_out, out, symlinks=True, ignore=shutil.ignore_patterns("sqlite"))
    files = [
        name for name in build(tmp_path / "in.txt", out, *options)["sources"]["main"]["files"] if "/build/" in name
    ]

    def differing():
        return [name for name in files if not filecmp.cmp(out / name, real_out / name, shallow=False)]

    assert len(differing()) >= 10
    last = build(real_ding, out, *options)
    assert last["lines"]["parsed"] == 2 and 0 < last["sources"]["main"]["tasks"]["slob"]["made"] < 100
    files += [f"{name}/{name}.tei" for name in NAMES]
    assert differing() == []
    shutil.rmtree(out)


def test_keys_labels_and_headwords_meet_their_targets(real_ding):
    published = outside("DING2TEI_TEST_PUBLISHED")
    arguments = [sys.executable, ROOT / "benchmarks" / "quality.py", "--source", real_ding, "--published", published]
    done = subprocess.run(arguments, capture_output=True, text=True, env=os.environ | {"PYTHONUTF8": "1"})
    assert done.returncode == 0, done.stdout + done.stderr
