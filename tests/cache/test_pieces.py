"""An output built from the pieces of the last has the bytes of one written whole."""

import contextlib
import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ding2tei.cache import pieces
from ding2tei.cache.pieces import PiecedOutput, is_as_written
from ding2tei.cache.stampfile import stamps_kept_in
from ding2tei.errors import Ding2TeiError


def content(name):
    return name.encode() * ("abcdef".index(name) * 700)


def write(folder, names, file="out"):
    """Returns the names that had to be supplied."""
    output, supplied = PiecedOutput(folder / file, folder / "cache" / "ledger"), []
    last = output.last()
    with output.writing() as writer:
        for name in names:
            if name in last:
                assert (last[name].read(), last[name].piece.note) == (content(name), name.encode())
                writer.copy(last[name])
            else:
                writer.add(name, content(name), name.encode())
                supplied.append(name)
    assert output.path.read_bytes() == b"".join(map(content, names))
    assert is_as_written(str(output.path), writer.files[str(output.path)], folder / "cache")
    return "".join(supplied)


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(st.lists(st.text("abcdef", max_size=8), max_size=5), st.booleans())
def test_only_new_pieces_are_supplied(tmp_path_factory, versions, stamped):
    folder, last = tmp_path_factory.mktemp("pieces"), ""
    for names in versions:
        with stamps_kept_in(folder / "stamps") if stamped else contextlib.nullcontext():
            assert write(folder, names) == "".join(name for name in names if name not in last)
        last = names


def test_without_copy_file_range(tmp_path, monkeypatch):
    monkeypatch.delattr(os, "copy_file_range", raising=False)
    write(tmp_path, "bcd")
    assert write(tmp_path, "cdeb") == "e"


def test_an_output_under_a_new_name_copies_from_the_old(tmp_path):
    write(tmp_path, "bcd")
    assert write(tmp_path, "bed", file="next") == "e"


def test_an_output_that_would_not_change_is_left_untouched(tmp_path):
    write(tmp_path, "bcd")
    inode = (tmp_path / "out").stat().st_ino
    write(tmp_path, "bcd")
    assert (tmp_path / "out").stat().st_ino == inode


@pytest.mark.parametrize(
    ("damage", "again"),
    [(lambda it: it.replace(b"cc", b"cx", 1), "c"), (lambda it: it[:-1], "d"), (lambda it: it + b"x", "")],
)
def test_only_damaged_pieces_are_supplied_again(tmp_path, damage, again):
    with stamps_kept_in(tmp_path / "stamps"):
        write(tmp_path, "bcd")
        (tmp_path / "out").write_bytes(damage((tmp_path / "out").read_bytes()))
        assert write(tmp_path, "bcd") == again


def test_an_output_that_changes_meanwhile_is_not_copied(tmp_path):
    write(tmp_path, "bcd")
    output = PiecedOutput(tmp_path / "out", tmp_path / "cache" / "ledger")
    last = output.last()
    output.path.write_bytes(b"x" * 9000)
    with pytest.raises(Ding2TeiError, match="changed while the build ran"), output.writing() as writer:
        writer.copy(last["c"])


def test_a_header_is_filled_in_last(tmp_path):
    output = PiecedOutput(tmp_path / "out", tmp_path / "ledger")
    with output.writing() as writer:
        writer.add("head", b"??")
        writer.add("body", b"text")
        writer.rewrite(0, b"%2d" % writer.size)
    assert [held.read() for held in output.last().values()] == [b" 6", b"text"]


def test_a_large_output_grows_and_shrinks_exactly(tmp_path, monkeypatch):
    """Room is reserved for such a one, by the size of the last."""
    monkeypatch.setattr(pieces, "_LARGE", 100)
    assert [write(tmp_path, names) for names in ("bcd", "c", "cdef", "cdef", "")] == ["bcd", "", "def", "", ""]
