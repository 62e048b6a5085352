import re
import shutil
from pathlib import Path

import pytest
from freedict.kit import LINES, done, make, ran, real_lines, repository
from lxml import etree
from readers import dict_server
from support import HEADER, build, outside, write_source


def test_freedicts_makefiles_work_in_a_checkout(tmp_path, real_ding):
    name = "deu-eng"
    shutil.copytree(outside("DING2TEI_TEST_FREEDICT"), tmp_path / "shared")
    (tmp_path / "ding2tei.yaml").write_text("pronunciation: true")
    build(real_lines(real_ding, tmp_path / "words"), tmp_path, "--formats", "tei")
    folder = tmp_path / name
    assert (folder / "freedict-P5.rng").readlink() == Path("../shared/freedict-P5.rng")
    assert make(folder, "version").stdout == "2023.01.30-fd1\n"
    for target in ("validation", "build-dictd", "release-src"):
        assert (result := make(folder, target)).returncode == 0, result.stderr
    with dict_server({name: folder / "build" / "dictd"}) as server:
        assert "house" in "".join(server.define(name, ["Haus"])["Haus"])


def test_validation_works_with_no_checkout_and_can_fail(tmp_path):
    build("sample", tmp_path / "out", "--formats", "tei")
    assert make(tmp_path / "out" / "deu-eng", "validation").returncode == 0
    tei = tmp_path / "out" / "deu-eng" / "deu-eng.tei"
    tei.write_bytes(tei.read_bytes().replace(b"sense>", b"nonsense>"))
    assert make(tei.parent, "validation").returncode != 0


def test_a_maintainers_files_are_kept_and_ours_follow_the_source(tmp_path):
    repository(tmp_path, config="formats: [tei]")
    (folder := tmp_path / "deu-eng").mkdir()
    (folder / "Makefile").write_text("mine")
    (folder / "freedict-P5.rng").symlink_to("nowhere")
    done()
    (folder / "README").write_text("edited")
    (tmp_path / "eng-deu" / "Makefile").unlink()
    assert "folders" in ran(done()) and (tmp_path / "eng-deu" / "Makefile").is_file()
    write_source(tmp_path / "words.txt", LINES, HEADER.replace("Example", "Another").replace("example", "another"))
    done()
    assert "Another" in (folder / "COPYING").read_text() and "another.org" in (tmp_path / "eng-deu/README").read_text()
    done("clean")
    assert {path.name for path in folder.iterdir()} == {"Makefile", "README", "freedict-P5.rng"}
    assert [(folder / name).read_text() for name in ("Makefile", "README")] == ["mine", "edited"]


def test_the_stand_in_schema_gives_way_to_a_checkouts(tmp_path):
    done(cwd=repository(tmp_path, config="formats: [tei]"))
    (tmp_path / "shared").mkdir()
    shutil.copy(tmp_path / "deu-eng" / "ding2tei.rng", tmp_path / "shared" / "freedict-P5.rng")
    done()
    assert (tmp_path / "deu-eng" / "freedict-P5.rng").readlink() == Path("../shared/freedict-P5.rng")
    assert not (tmp_path / "deu-eng" / "ding2tei.rng").exists()


@pytest.mark.parametrize(
    ("licence", "has_text"), [("GPL Version 2 or later", True), ("GPL Version 2", False), ("CC BY-SA 4.0", False)]
)
def test_copying_claims_only_what_the_source_allows(tmp_path, licence, has_text):
    source = write_source(tmp_path / "words", LINES, HEADER.replace("GPL Version 2 or later", licence))
    build(source, tmp_path, "--formats", "tei")
    text = (tmp_path / "deu-eng" / "COPYING").read_text()
    assert licence in text and ("GNU GENERAL PUBLIC LICENSE" in text) == has_text


def test_the_header_has_what_freedicts_api_generator_reads(tmp_path):
    """The rules of fd_tool/api/metadata.py and dictionary.py in freedict/tools."""
    done(cwd=repository(tmp_path, config="formats: [tei]\npublication: {maintainer: Example <a@example.org>}"))
    document = etree.parse(tmp_path / "deu-eng" / "deu-eng.tei")
    header = document.find("{*}teiHeader")
    assert re.fullmatch(r"\d+\.\d+(\.\d+)?", header.findtext(".//{*}edition").partition("-")[0])
    assert header.findtext(".//{*}extent") == f"{len(document.findall('.//{*}entry'))} headwords"
    assert {it.get("when") for it in header.iter("{*}date", "{*}change")} == {"2030-01-02"}
    assert header.findtext(".//{*}notesStmt/{*}note[@type='status']") == "stable"
    assert [it.text for it in header.find(".//{*}respStmt")] == ["Maintainer", "Example <a@example.org>"]
    assert header.find(".//{*}sourceDesc/*/{*}ptr").get("target") == "https://example.org/"
