"""A stamp spares a read, and never hides a change."""

import os
import shutil
import time

import pytest
from support import many_lines, outputs, report, write_source

import ding2tei
from ding2tei import files, stamps
from ding2tei.cache.stampfile import stamps_kept_in
from ding2tei.files import digest, file_digest, write_file


@pytest.fixture
def reads(monkeypatch):
    """The names of the files that were read for their digest."""
    names, read = [], files.content_digest
    monkeypatch.setattr(files, "content_digest", lambda path: names.append(os.path.basename(path)) or read(path))  # noqa: PTH119
    return names


def asked(folder, name):
    with stamps_kept_in(folder / "stamps"):
        return file_digest(folder / name)


def written(folder, name, data):
    with stamps_kept_in(folder / "stamps"):
        write_file(folder / name, data)


def test_a_file_that_we_wrote_is_not_read(tmp_path, reads):
    written(tmp_path, "a", b"one")
    assert (asked(tmp_path, "a"), reads) == (digest(b"one"), [])


@pytest.mark.parametrize("keep_time", [False, True])
def test_an_edit_of_the_same_size_is_seen(tmp_path, keep_time):
    written(tmp_path, "a", b"one")
    then = (tmp_path / "a").stat()
    time.sleep(0.02 * keep_time)
    (tmp_path / "a").write_bytes(b"two")
    if keep_time:
        os.utime(tmp_path / "a", ns=(then.st_atime_ns, then.st_mtime_ns))
    assert asked(tmp_path, "a") == digest(b"two")


def test_the_file_of_another_is_trusted_only_once_it_has_settled(tmp_path, reads, monkeypatch):
    (tmp_path / "a").write_bytes(b"one")
    for _ in range(2):
        asked(tmp_path, "a")
    monkeypatch.setattr(stamps, "SETTLED_NS", 0)
    for _ in range(5):
        asked(tmp_path, "a")
    assert reads.count("a") == 3


def test_no_stamp_outlasts_a_restart(tmp_path, reads):
    written(tmp_path, "a", b"one")
    os.utime(tmp_path / "stamps", (0, time.time() - time.monotonic() - 60))
    asked(tmp_path, "a")
    assert "a" in reads


def test_a_restored_folder_is_read_and_nothing_is_rebuilt(tmp_path, reads):
    source, out = write_source(tmp_path / "in.txt", many_lines(40)), tmp_path / "out"

    def packs_read():
        reads.clear()
        assert ding2tei.main(["build", "--source", str(source), "--out", str(out)]) == 0
        return any(name.endswith(".pack") for name in reads)

    packs_read()
    expected = outputs(out)
    assert not packs_read()
    shutil.copytree(out.rename(tmp_path / "saved"), out, symlinks=True)
    assert packs_read()
    assert not any(task["ran"] for task in report(out)["sources"]["main"]["tasks"].values())
    assert outputs(out) == expected


@pytest.mark.parametrize("arguments", [["check"], ["check", "--update-baseline"]])
def test_a_check_reads_every_file(tmp_path, reads, arguments):
    options = ["--source", str(write_source(tmp_path / "in.txt", ["Haus :: house"])), "--formats", "tei"]
    assert ding2tei.main(["build", *options]) == 0
    reads.clear()
    ding2tei.main([*arguments, *options])
    assert {path.name for path in tmp_path.glob("build/.ding2tei/main/*/*")} <= set(reads)
