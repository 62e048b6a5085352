"""A database that commit 56bc24d wrote, with the answers that it gave. Neither file is ever made again."""

import json
import lzma
from pathlib import Path

import pytest
from database.small import rows

from ding2tei.database.layout import database_path

FOLDER = Path(__file__).with_name("version1")
ANSWERS = json.loads((FOLDER / "answers.json").read_bytes())


@pytest.fixture
def old_out(tmp_path):
    path = database_path(tmp_path, "deu-eng")
    path.parent.mkdir(parents=True)
    path.write_bytes(lzma.decompress((FOLDER / "deu-eng.sqlite.xz").read_bytes()))
    assert rows(tmp_path, "PRAGMA user_version") == [(1,)]
    return tmp_path


@pytest.mark.parametrize("command", ANSWERS)
def test_it_answers_as_it_did(ask, old_out, command):
    status = int("is not in" in ANSWERS[command])
    assert ask(*command.split(), out=old_out, status=status) == ANSWERS[command]


@pytest.mark.parametrize("view", ["entry", "inflection"])
def test_the_views_keep_their_columns(lexical_out, old_out, view):
    sql = "SELECT name FROM pragma_table_info(?)"
    assert rows(lexical_out, sql, view) == rows(old_out, sql, view) != []


def fields(value):
    if isinstance(value, dict):
        return set(value).union(*map(fields, value.values()))
    return set().union(*map(fields, value)) if isinstance(value, list) else set()


@pytest.mark.parametrize("command", ["lookup Kiefer --format json", "query pos=n domain=med. --format json"])
def test_the_json_keeps_its_fields(ask, command):
    assert fields(json.loads(ask(*command.split(), "-d", "deu-eng"))) >= fields(json.loads(ANSWERS[command]))


def test_the_tagger_asks_for_a_new_build(ask, old_out, tmp_path):
    (tmp_path / "text").write_text("Kinder")
    assert "ding2tei build --formats sqlite" in ask("tag", str(tmp_path / "text"), out=old_out, status=2)
