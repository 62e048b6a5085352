import gzip
import subprocess

import pytest
from readers import dict_server
from support import build, many_lines, program, write_source

from ding2tei.exports.dictd import normalise, number

ODD = ["… und so weiter :: …", "a - b :: x", "Haus … :: y", "H₂O :: water", "İzmir :: z", "½ Maß :: w", "100 % :: v"]


def value(digits):
    alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
    return sum(alphabet.index(digit) * 64**place for place, digit in enumerate(reversed(digits)))


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dictd")
    source = write_source(folder / "in.txt", [*many_lines(1500), *ODD, "lang " * 400 + ":: long"])
    report = build(source, folder, "--formats", "dictd", cwd=folder)
    assert len(report["sources"]["main"]["dictionaries"]["deu-eng"]["keys_too_long"]["dictd"]) == 1
    return folder


def test_numbers():
    assert [number(n) for n in (0, 63, 64, 4096, 2**30)] == [b"A", b"/", b"BA", b"BAA", b"BAAAAA"]


def test_keys_are_normalised_as_glibc_does():
    assert list(map(normalise, ["E-Mail", "Straße", "a - b", "H₂O", "İ", "ΟΔΟΣ"])) == [
        "email",
        "straße",
        "a  b",
        "ho",
        "i",
        "οδοσ",
    ]


@pytest.mark.parametrize("name", ["deu-eng", "eng-deu"])
def test_the_index_is_sorted_and_points_at_whole_articles(out, name):
    folder = out / name / "build" / "dictd"
    text = gzip.decompress((folder / f"{name}.dict.dz").read_bytes())
    rows = [line.split("\t") for line in (folder / f"{name}.index").read_text("utf-8").splitlines()]
    keys = [row[0].encode() for row in rows]
    assert keys == sorted(keys)
    assert all(key and not key.startswith(b" ") for key in keys)
    assert len({tuple(row[:2]) for row in rows}) == len(rows), "an article is listed twice under one key"
    for _, start, length, *_ in rows:
        article = text[value(start) : value(start) + value(length)].decode()
        assert article.endswith("\n")
        assert not article[0].isspace()


def test_dictzip_accepts_the_file(out):
    subprocess.run([program("dictzip"), "-t", out / "deu-eng/build/dictd/deu-eng.dict.dz"], check=True)


def test_a_real_server_answers(out):
    with dict_server({name: out / name / "build" / "dictd" for name in ("deu-eng", "eng-deu")}) as server:
        assert "German - English Ding/FreeDict dictionary" in server.ask("-D")
        assert "annoyance" in server.ask("-d", "deu-eng", "ÄRGER")
        words = ["Straße", "E-Mail", "aß", "und so weiter", "a - b", "a b", "Haus …", "H₂O", "İzmir", "Maß", "100 %"]
        assert all(server.define("deu-eng", words).values())
        assert server.define("eng-deu", ["to swing"])["to swing"][0].startswith("swing")
        firsts = [text.split()[0] for text in server.define("deu-eng", ["Häuser"])["Häuser"]]
        assert firsts == sorted(firsts, key="Haus".__eq__), "the headword comes before its lemma"
        assert "Stehgreif" not in server.ask("-d", "deu-eng", "-m", "-s", "prefix", "Stehg")
