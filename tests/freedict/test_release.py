import gzip
import hashlib
import json
import lzma
import os
import tarfile

import pytest
from freedict.kit import LINES, done, glossary, members, ran, released, repository, sdcv, unpacked
from support import SAMPLE, data_lines, doit, report, write_source

KINDS = ("src.tar.xz", "dictd.tar.xz", "stardict.tar.xz", "slob")
FIXES = """\
version: 1
release: "9.9"
fixes: [{id: meal, why: An example., find: meal, replace: dish}]
"""


def with_fixes(folder):
    repository(folder, config="fixes: [own.yaml]\n")
    (folder / "own.yaml").write_text(FIXES)
    return folder


def release_files(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.glob("*/build/release/*")}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = with_fixes(tmp_path_factory.mktemp("release"))
    done("release", cwd=folder)
    return folder


def test_files_have_freedicts_names_and_checksums(out):
    files = release_files(out)
    names = [f"{it}/build/release/freedict-{it}-9.9-fd1.{kind}" for it in ("deu-eng", "eng-deu") for kind in KINDS]
    assert set(files) == {*names, *(f"{name}.sha512" for name in names)}
    for name in names:
        line = f"{hashlib.sha512(files[name]).hexdigest()}  {name.rpartition('/')[2]}\n"
        assert files[f"{name}.sha512"].decode() == line


@pytest.mark.parametrize(
    ("kind", "suffixes"),
    [("dictd", ["dict.dz", "index"]), ("stardict", ["ifo", "idx.gz", "syn", "dict", "dict.dz", "css"])],
)
def test_an_archive_has_its_files_under_one_folder(out, kind, suffixes):
    names = {"README", "COPYING", *(f"deu-eng.{suffix}" for suffix in suffixes)}
    assert set(members(released(out, "deu-eng", f"{kind}.tar.xz"))) == {f"deu-eng/{name}" for name in names}


def test_the_source_archive_has_the_tei_the_fixes_and_the_sources_checksum(out):
    files = members(archive := released(out, "eng-deu", "src.tar.xz"))
    record = json.loads(files["eng-deu/SOURCE.json"])
    assert record["sha256"] == hashlib.sha256((out / "words.txt").read_bytes()).hexdigest()
    assert [files[f"eng-deu/{name}"].decode() for name in record["fixes"]] == [FIXES]
    assert files["eng-deu/eng-deu.tei"] == (out / "eng-deu" / "eng-deu.tei").read_bytes()
    assert b"<orth>dish</orth><pron " in files["eng-deu/eng-deu.tei"]
    with tarfile.open(archive) as tar:
        assert {(it.type, it.mode, it.uid, it.uname) for it in tar} == {(tarfile.REGTYPE, 0o644, 0, "")}


def test_a_release_has_pronunciations_and_generated_forms(out, tmp_path):
    folder = unpacked(released(out, "deu-eng", "stardict.tar.xz"), tmp_path / "unpacked")
    assert "hˈaʊs" in glossary(folder)["Haus"]
    found = sdcv(folder, ["Häusern", "aßen"])
    assert ">Haus</a>" in found["Häusern"][0][1] and ">essen</a>" in found["aßen"][0][1]


def test_another_folder_history_time_and_umask_give_the_same_bytes(out, tmp_path):
    folder = with_fixes(tmp_path / "other")
    before = os.umask(0o077)
    try:
        write_source(folder / "words.txt", [*LINES[::-1], "Baum :: tree"], "# Version :: 9.8 2029-01-01\n")
        done("release", cwd=folder)
        write_source(folder / "words.txt", LINES)
        done(cwd=folder)
        done("-n", 2, "release", "jobs=2", cwd=folder, env={"TZ": "Asia/Tokyo"})
    finally:
        os.umask(before)
    assert release_files(folder) == release_files(out)


def test_only_what_changed_is_done_again(tmp_path):
    done("release", cwd=repository(tmp_path))
    first = release_files(tmp_path)
    assert not ran(done("release")) & {"release:archives", "release:tei", "release:pronounce"}
    released(tmp_path, "deu-eng", "slob").write_bytes(b"damaged")
    done()
    assert b"<pron" not in (tmp_path / "deu-eng" / "deu-eng.tei").read_bytes()
    done("release")
    assert release_files(tmp_path) == first
    assert report(tmp_path)["sources"]["de-en"]["tasks"]["pronounce"]["made"] == 0
    (tmp_path / "deu-eng" / "README").write_text("mine")
    done("release")
    files = members(released(tmp_path, "deu-eng", "dictd.tar.xz"))
    assert files["deu-eng/README"] == b"mine" and b"tar -xmf" in files["deu-eng/README.upgrade"]


def test_a_failed_gate_stops_the_release(tmp_path):
    write_source(with_fixes(tmp_path) / "words.txt", LINES[:1])  # The fix finds nothing.
    result = doit("release")
    assert result.returncode == 1 and "release:check" in ran(result.stdout) and not release_files(tmp_path)


@pytest.mark.parametrize("left", ["deu-eng.dict", "deu-eng.dict.dz"])
def test_stardicts_archive_replaces_whichever_text_an_earlier_one_left(out, tmp_path, left):
    (tmp_path / "deu-eng").mkdir()
    (tmp_path / "deu-eng" / left).write_bytes(b"an earlier edition")
    folder = unpacked(released(out, "deu-eng", "stardict.tar.xz"), tmp_path)
    assert (folder / "deu-eng.dict").read_bytes() == gzip.decompress((folder / "deu-eng.dict.dz").read_bytes())
    assert "house" in sdcv(folder, ["Haus"])["Haus"][0][1] and "tar -xmf" in (folder / "README").read_text()


def test_pronunciations_and_the_plain_text_can_be_left_out(tmp_path):
    done("release", cwd=repository(tmp_path, config="release: {pronunciation: false, plain_dict: false}"))
    assert "deu-eng/deu-eng.dict" not in members(released(tmp_path, "deu-eng", "stardict.tar.xz"))
    assert b"<pron" not in members(released(tmp_path, "deu-eng", "src.tar.xz"))["deu-eng/deu-eng.tei"]


@pytest.mark.parametrize("disguise", ["name", "copy", "xz", "gzip-crlf", "edited", "new-header"])
def test_the_sample_is_never_released(tmp_path, disguise):
    data, copy = SAMPLE.read_bytes(), repository(tmp_path) / "de-en"
    packed = {"xz": lzma.compress(data), "gzip-crlf": gzip.compress(data.replace(b"\n", b"\r\n"))}
    copy.write_bytes((packed | {"edited": data + b"neu :: new\n"}).get(disguise, data))
    if disguise == "new-header":
        write_source(copy, data_lines(SAMPLE))
    result = doit("release", "source=sample" if disguise == "name" else "source=de-en")
    assert result.returncode == 2 and "the bundled sample, which is never released" in result.stderr
    assert not (tmp_path / "deu-eng").exists()
