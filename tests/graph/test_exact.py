"""An incremental build gives the bytes of a clean one, and parses only new text."""

import os
import shutil

import pytest
from support import ROOT, build, data_lines, many_lines, outputs, outside, write_source


def stamps(out):
    return {name: (out / name).stat().st_mtime_ns for name in outputs(out)}


def test_with_nothing_changed_nothing_is_parsed_or_rewritten(tmp_path):
    source = write_source(tmp_path / "in.txt", many_lines(300))
    build(source, tmp_path / "out")
    before = stamps(tmp_path / "out")
    source.write_bytes(source.read_bytes().replace(b"\n", b"\r\n"))
    assert build(source, tmp_path / "out")["lines"]["parsed"] == 0
    assert stamps(tmp_path / "out") == before


def test_an_edit_that_keeps_size_and_time_is_seen(tmp_path):
    source = write_source(tmp_path / "in.txt", ["Haus :: house"])
    build(source, tmp_path / "out")
    then = source.stat()
    write_source(source, ["Maus :: mouse"])
    os.utime(source, ns=(then.st_atime_ns, then.st_mtime_ns))
    assert build(source, tmp_path / "out")["lines"]["parsed"] == 1
    assert b"mouse" in outputs(tmp_path / "out")["deu-eng/deu-eng.tei"]


def test_workers_hash_seed_locale_and_time_zone_change_no_byte(tmp_path):
    source = write_source(tmp_path / "in.txt", many_lines(5200))
    plain = {"PYTHONHASHSEED": "1", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "TZ": "UTC+12"}
    build(source, tmp_path / "a", "-j", "1", env=plain)
    build(source, tmp_path / "b", "-j", "3", env={"PYTHONHASHSEED": "2", "LC_ALL": "C.UTF-8", "TZ": "UTC-14"})
    assert outputs(tmp_path / "a") == outputs(tmp_path / "b")


def install(copy):
    for name in ("ding2tei", "config", "fixes", "schemas"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "COPYING", copy)
    return copy


@pytest.mark.parametrize(
    ("changed", "first_redone"),
    [
        ("ding2tei/syntax/parser.py", "parse"),
        ("ding2tei/enrichment/examples.py", "enrich"),
        ("ding2tei/tei/entries.py", "tei"),
        ("schemas/ding2tei.rng", "validate"),
        ("ding2tei/exports/article.css", "slob"),
    ],
)
def test_a_change_to_our_files_redoes_what_depends_on_it(tmp_path, changed, first_redone):
    copy, stages = install(tmp_path / "copy"), ["parse", "enrich", "tei", "validate", "slob"]
    source = write_source(tmp_path / "in.txt", ["Haus :: house"])
    build(source, tmp_path / "out", cwd=copy)
    with (copy / changed).open("a") as file:
        file.write("\n")
    tasks = build(source, tmp_path / "out", cwd=copy)["sources"]["main"]["tasks"]
    assert next(stage for stage in stages if tasks[stage]["made"]) == first_redone


def test_a_cache_that_meets_another_install_rebuilds_nothing(tmp_path):
    source = write_source(tmp_path / "in.txt", ["Haus :: house"])
    build(source, tmp_path / "out", cwd=install(tmp_path / "one"))
    tasks = build(source, tmp_path / "out", cwd=install(tmp_path / "other"))["sources"]["main"]["tasks"]
    assert [name for name, task in tasks.items() if task["made"]] == []


def test_replaying_two_real_versions(tmp_path):
    old, new = (outside("DING2TEI_TEST_ES_DE") / name for name in ("es-de.2012", "es-de"))
    build(old, tmp_path / "kept")
    before, after = ({" ".join(line.split()) for line in data_lines(path)} for path in (old, new))
    assert build(new, tmp_path / "kept")["lines"]["parsed"] == len(after - before)
    build(new, tmp_path / "clean")
    assert outputs(tmp_path / "kept") == outputs(tmp_path / "clean")
