import gzip
import re
import subprocess

import pytest
from readers import dict_server
from support import build, many_lines, program, write_source

from ding2tei.exports.dictd import normalise, number

ODD = ["… und so weiter :: …", "a - b :: x", "Haus … :: y", "H₂O :: water", "İzmir :: z", "½ Maß :: w", "100 % :: v"]
ODD += [
    "etwa; … oder so :: or so",
    "Apfel :: apple",
    "Masse :: mass",
    "Maße :: sizes",
    "Stegreif <Stehgreif> :: ad lib",
]
ODD += ["Prüfung :: " + "; ".join(f"Verfahren {n}" for n in range(400))]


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
    assert all(key.strip() for key in keys)
    assert len({tuple(row[:2]) for row in rows}) == len(rows), "an article is listed twice under one key"
    for row in rows:
        article = text[value(row[1]) : value(row[1]) + value(row[2])].decode()
        assert article.endswith("\n")
        assert not article[0].isspace() or row[0] == "00databasealphabet"


def test_dictzip_accepts_the_file(out):
    subprocess.run([program("dictzip"), "-t", out / "deu-eng/build/dictd/deu-eng.dict.dz"], check=True)


def test_a_real_server_answers(out):
    with dict_server({name: out / name / "build" / "dictd" for name in ("deu-eng", "eng-deu")}) as server:
        assert "German - English Ding/FreeDict dictionary" in server.ask("-D")
        assert "annoyance" in server.ask("-d", "deu-eng", "ÄRGER")
        words = ["Straße", "E-Mail", "aß", "und so weiter", "a - b", "a b", "Haus …", "H₂O", "İzmir", "Maß", "100 %"]
        assert all(server.define("deu-eng", words).values())
        assert server.define("eng-deu", ["to swing"])["to swing"][0].startswith("swing")
        assert [text.split()[0] for text in server.define("deu-eng", ["Häuser"])["Häuser"]] == ["Häuser"]
        assert [text.split()[0] for text in server.define("deu-eng", ["Masse"])["Masse"]] == ["Masse"]
        assert "Stehgreif" not in "".join(server.define("deu-eng", ["Stehgreif"])["Stehgreif"])


def test_the_server_suggests_a_word_and_finds_every_link(out):
    folder = out / "deu-eng" / "build" / "dictd"
    links = set(re.findall(r"\{(.*?)\}", gzip.decompress((folder / "deu-eng.dict.dz").read_bytes()).decode()))
    assert "… oder so" in links
    with dict_server({"deu-eng": folder}) as server:
        assert "Apfel" in server.ask("-m", "-s", "lev", "Apgel")
        assert [link for link, found in server.define("deu-eng", links).items() if not found] == []
        assert server.ask("Prüfung").count("Verfahren") == 400, "the client drops most of a long line"
