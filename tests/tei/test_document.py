import re
import subprocess

import pytest
from lxml import etree
from support import HEADER, entries, outside, program, run, tei

NS = {None: "http://www.tei-c.org/ns/1.0"}


@pytest.fixture
def document(sample_out):
    return etree.parse(sample_out / "deu-eng" / "deu-eng.tei")


def test_the_header_counts_what_the_body_holds(document):
    assert document.findtext(".//extent", namespaces=NS) == f"{len(document.findall('.//entry', NS))} headwords"
    declared = {usage.get("gi"): int(usage.get("occurs")) for usage in document.iterfind(".//tagUsage", NS)}
    assert declared == {tag: len(document.findall(f".//body//{tag}", NS)) for tag in ("entry", "pos", "gen")}


def test_the_edition_stands_alone_near_the_top(sample_out):
    top = (sample_out / "eng-deu" / "eng-deu.tei").read_text("utf-8").split("\n")[:99]
    assert "<edition>2026.12.21-fd1</edition>" in map(str.strip, top)


def test_ids_are_unique_and_references_resolve(document):
    ids = document.xpath("//@xml:id")
    targets = {target[1:] for target in document.xpath("//@target[starts-with(., '#')]")}
    assert len(ids) == len(set(ids))
    assert targets
    assert targets <= set(ids)


def test_markup_in_the_source_stays_text():
    (entry,) = entries('a & b (</note>]]><x y="1">) [<i>] :: c &amp; d')
    assert entry.findtext("sense/note") == '</note>]]><x y="1">'
    assert entry.findtext("sense/usg") == "<i>"


def test_the_swap_sign_never_appears():
    assert not re.search("⇆|&lt;&gt;", "".join(tei("a :: to put up <> sth.; to do ⇆; b (⇆ c)")))


def test_markup_in_the_header_stays_text():
    header = HEADER.replace("Example", "<b>&\x01").replace("example.org/", 'example.org/%"<ä').replace("GPL", "<GPL>")
    done = run("convert", "--validate", "-", "-", stdin=f"{header}a :: b\n")
    text = "".join(etree.fromstring(done.stdout.encode()).find("teiHeader", NS).itertext())
    assert "<b>&," in text
    assert "<GPL> Version 2" in text


def test_a_header_with_no_date_takes_source_date_epoch():
    assert 'when="2001-09-09"' in run("convert", stdin="a :: b\n", env={"SOURCE_DATE_EPOCH": "1000000000"}).stdout


@pytest.mark.parametrize("validator", [["jing"], ["xmllint", "--noout", "--relaxng"]], ids=lambda it: it[0])
def test_freedicts_schema_accepts_ours(validator, sample_out, tmp_path):
    schema = outside("DING2TEI_TEST_FREEDICT") / "freedict-P5.rng"
    run("convert", "-", tmp_path / "bare.tei", stdin="a :: b\n")
    files = [*sample_out.glob("*/*.tei"), tmp_path / "bare.tei"]
    done = subprocess.run([program(validator[0]), *validator[1:], schema, *files], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
