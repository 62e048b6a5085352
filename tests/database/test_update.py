"""A database after a change of the source, of the schema, or of the file itself."""

import random
import re
import shutil
import sqlite3
from contextlib import closing

import pytest
from database.small import LINES, NAMES, rows
from support import ROOT, SAMPLE, build, data_lines, write_source

from ding2tei.cli import main
from ding2tei.database.layout import APPLICATION_ID, VERSION, database_path
from ding2tei.database.rows import Layout


def built(source, out):
    build(source, out, "--formats", "sqlite,lexicon", "-j", "1")
    return {path.name: path.read_bytes() for path in out.glob("*/build/*/*")}


def edited(lines, rng):
    """A line is lost, moved, doubled or changed, or one comes that shares a headword with another."""
    lines, at = list(lines), rng.randrange(len(lines))
    line = lines.pop(at)
    word = rng.choice(lines).split()[0]
    new = [[], [line], [line, line], [line.replace(" ::", " [med.] ::")], [line, f"{word} {{m}} [ugs.] :: thing"]]
    for it in rng.choice(new):
        lines.insert(rng.choice([at, rng.randrange(len(lines))]), it)
    return lines


@pytest.mark.parametrize("seed", [1, 2])
def test_a_mended_database_is_the_clean_one(tmp_path, seed):
    rng, lines, source = random.Random(seed), [*LINES, *data_lines(SAMPLE)], tmp_path / "words.txt"
    first = built(write_source(source, lines), tmp_path / "out")
    for _ in range(2):
        for _ in range(5):
            lines = edited(lines, rng)
        mended = built(write_source(source, lines), tmp_path / "out")
    clean = built(source, tmp_path / "clean")
    assert len(clean) >= 6 and clean != first
    assert [name for name in clean if clean[name] != mended[name]] == []


def test_mending_lays_out_only_the_shards_that_changed(tmp_path, monkeypatch):
    lines, source = data_lines(SAMPLE), tmp_path / "words.txt"
    lines += [f"Wort{number} {{n}} :: word{number}" for number in range(3000)]
    laid_out, rows_of = [], Layout.rows
    monkeypatch.setattr(Layout, "rows", lambda self, families: laid_out.append(self) or rows_of(self, families))

    def shards(lines, out):
        laid_out.clear()
        assert (
            main(["build", "--source", str(write_source(source, lines)), "--out", str(out), "--formats", "sqlite"]) == 0
        )
        return len(laid_out)

    shards(lines, tmp_path / "out")
    lines.insert(5, "Wort7 {n} [ugs.] :: word8")
    assert 0 < shards(lines, tmp_path / "out") <= 2 < shards(lines, tmp_path / "clean") / 2
    for name in NAMES:
        assert (
            database_path(tmp_path / "out", name).read_bytes() == database_path(tmp_path / "clean", name).read_bytes()
        )


def change(path, sql):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(sql)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (
            lambda path: change(path, "PRAGMA user_version = 99"),
            f"has version 99, and this program reads 1 to {VERSION}",
        ),
        (lambda path: change(path, "PRAGMA application_id = 0"), "not a database of ding2tei"),
        (lambda path: path.write_text("words " * 100), "not a database"),
        (lambda path: path.write_bytes(path.read_bytes()[:20_000]), "malformed"),
    ],
    ids=["version", "foreign", "text", "cut"],
)
def test_another_file_is_refused(ask, lexical_out, tmp_path, spoil, message):
    path = database_path(tmp_path, "deu-eng")
    path.parent.mkdir(parents=True)
    spoil(shutil.copyfile(database_path(lexical_out, "deu-eng"), path))
    printed = ask("lookup", "Haus", out=tmp_path, status=2)
    assert message in printed and "ding2tei build --formats sqlite" in printed


def test_another_file_is_rebuilt_and_never_mended(tmp_path):
    source, out = write_source(tmp_path / "words.txt", LINES), tmp_path / "out"
    clean = built(source, out)
    change(database_path(out, "deu-eng"), "PRAGMA user_version = 99; DELETE FROM node WHERE word = 'Kind'")
    assert built(source, out) == clean


@pytest.mark.parametrize("name", NAMES)
def test_the_file_is_sound_and_says_what_it_is(lexical_out, name):
    for pragma, expected in [
        ("user_version", [(VERSION,)]),
        ("application_id", [(APPLICATION_ID,)]),
        ("integrity_check", [("ok",)]),
        ("foreign_key_check", []),
    ]:
        assert rows(lexical_out, f"PRAGMA {pragma}", name=name) == expected


def test_the_manual_has_every_table_and_view(lexical_out):
    documented = re.findall(r"^\| `(\w+)`", (ROOT / "docs" / "database.md").read_text("utf-8"), re.M)
    names = {name for (name,) in rows(lexical_out, "SELECT name FROM sqlite_schema WHERE type IN ('table', 'view')")}
    assert names <= set(documented)
