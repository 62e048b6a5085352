"""Reading by chunks gives what a plain reading gives, whatever the last run saw."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support import many_lines

from ding2tei.cache import shards
from ding2tei.cache.chunks import ChunkReader
from ding2tei.cache.pack import line_key
from ding2tei.cache.shards import Cutter, Lines, cut
from ding2tei.errors import LimitError
from ding2tei.fixes.apply import Fixer
from ding2tei.fixes.model import Fix
from ding2tei.source.text import SourceText

PLAIN = [f"Wort{n} {{n}} :: word {n % 5}" for n in range(40)]
ODD = ["", "# word", " Haus :: house", "Ba\u0308r :: bear", "zwei  Worte :: two\twords", "weg"]
FIXES = [
    Fix("a", "x", "term", find="word 1"),
    Fix("b", "x", "Wort", find="term"),
    Fix("c", "x", "", find="weg"),
    Fix("d", "x", "drei", find="zwei Worte"),
    Fix("e", "x", "Bären", find="Bär"),
    Fix("f", "x", "3", pattern=r"3\b"),
    Fix("g", "x", "{m}", find="{n}", in_line="Wort2"),
    Fix("h", "x", "{f}", find="{n}", in_line="Wort3"),
]


def read(folder, lines, fixes=(), end="\n"):
    (folder / "in.txt").write_text("\n".join(lines) + end, "utf-8")
    text = SourceText.open(folder / "in.txt")
    reader = ChunkReader(text, fixes, folder / "chunks", "code")
    return text, reader, sum(reader.lines(), Lines())


@settings(derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    runs=st.lists(
        st.tuples(
            st.lists(st.tuples(st.integers(0, len(PLAIN)), st.sampled_from(ODD + PLAIN)), max_size=4),
            st.lists(st.sampled_from(FIXES), unique=True),
            st.sampled_from(["\n", ""]),
        ),
        min_size=2,
        max_size=4,
    )
)
def test_any_run_after_any_other(tmp_path, monkeypatch, runs):
    monkeypatch.setattr(shards, "LINES_PER_SHARD", 4)
    (tmp_path / "chunks").unlink(missing_ok=True)
    lines = PLAIN.copy()
    for insertions, fixes, end in runs:
        for at, line in insertions:
            lines.insert(at, line)
        text, reader, got = read(tmp_path, lines, fixes, end)
        fixer = Fixer(fixes)
        expected = [(number, line_key(line), line.encode()) for number, line in fixer.lines(text)]
        assert list(zip(got.numbers, got.line_keys(), got.texts, strict=True)) == expected
        assert reader.fixer.tallies() == fixer.tallies()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_however_the_file_was_saved(tmp_path, encoding, end):
    lines = [f"Bär{n} {{m}} :: bear" for n in range(30_000)]
    (tmp_path / "in.txt").write_bytes(end.join(lines).encode(encoding))
    got = ChunkReader(SourceText.open(tmp_path / "in.txt"), [], tmp_path / "chunks", "code").lines()
    assert [text.decode() for chunk in got for text in chunk.texts] == lines


def test_only_the_chunk_of_a_changed_line_or_a_new_fix_is_looked_at(tmp_path, monkeypatch):
    monkeypatch.setattr(shards, "LINES_PER_SHARD", 8)
    lines = many_lines(500)
    assert read(tmp_path, lines)[1].made == 500
    assert read(tmp_path, lines)[1].made == 0
    assert 0 < read(tmp_path, ["neu :: new", *lines])[1].made < 50
    assert 0 < read(tmp_path, ["neu :: new", *lines], [Fix("a", "x", "y", find="(Nr. 300)")])[1].made < 50


@pytest.mark.parametrize("size", [60_000, 3_000_000])
def test_a_line_that_is_too_long_is_refused_by_its_number(tmp_path, size):
    with pytest.raises(LimitError, match=r"in\.txt:41: longer than"):
        read(tmp_path, [*PLAIN, "x" * size, *PLAIN])


def test_an_insertion_or_deletion_moves_no_other_shard():
    def ids(lines):
        return {shard.id for shard in Cutter().shards([Lines.of(1, [line.encode() for line in lines])])}

    lines = many_lines(6000)
    before = ids(lines)
    assert len(before) > 6
    assert len(ids(["neu :: new", *lines]) - before) == len(ids(lines[1:]) - before) == 1


@pytest.mark.parametrize("step", [1, 7, 100])
def test_heavy_shards_are_cut_alike_however_their_lines_arrive(step):
    lines = Lines.of(1, [b"%d" % n * (n % 50) * 60 for n in range(1, 300)])
    whole = list(cut([lines]))
    assert len(whole) > 10
    assert sum(whole, Lines()) == lines
    assert list(cut(lines[at : at + step] for at in range(0, len(lines), step))) == whole
