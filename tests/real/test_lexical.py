"""The whole of Ding with generated forms: its databases and its StarDict keys."""

import json
import random
import shutil

import pytest
from database.small import NAMES, rows
from freedict.kit import sdcv
from support import build, program, run

from ding2tei.database.analysis import analyses
from ding2tei.database.reader import open_databases


@pytest.fixture
def out(real_ding, tmp_path):
    program("sdcv")
    (tmp_path / "ding2tei.yaml").write_text("inflections: true\n")
    build(real_ding, tmp_path / "out", "--formats", "stardict,sqlite")
    yield tmp_path / "out"
    shutil.rmtree(tmp_path / "out")


def test_the_whole_dictionary_knows_inflection(out):
    """One test, so that one process builds."""

    def ask(*args):
        done = run(*args, "--out", out)
        assert done.returncode == 0, done.stderr
        return done.stdout

    found = sdcv(out / "deu-eng" / "build" / "stardict", ["Häusern", "aßen"])
    assert "Haus" in dict(found["Häusern"]) and "house" in dict(found["Häusern"])["Haus"]
    # `aßen` folds like `Assen`, so it has an article of its own.
    ((_, article),) = found["aßen"]
    assert "<b>essen</b>" in article and "to eat" in article and 'href="bword://essen"' in article

    assert "Häusern → Haus (noun neuter plural dative)" in ask("lookup", "Häusern")
    assert "Das Haus hat nur einen Eingang." in ask("lookup", "--concordance", "Häusern")
    assert "Did you mean: Haus" in run("lookup", "Hauss", "--out", out).stdout
    assert "aufzuessen" in ask("inflect", "aufessen")
    assert "\tKaffeetasse + -n- + Henkel\n" in ask("analyse", "Kaffeetassenhenkeln")

    def words(*conditions):
        return {it["word"] for it in json.loads(ask("query", *conditions, "--format", "json"))}

    inflammations = words("pos=n", "gender=fem", "domain=med.", "word=*itis")
    assert {"Gastritis", "Bronchitis"} < inflammations and all(it.endswith("itis") for it in inflammations)
    assert {"warten", "verzichten"} < words("pos=v", "takes=auf etw.")

    for name in NAMES:
        (database,) = open_databases(out, name)
        sql = "SELECT DISTINCT word FROM lexeme JOIN paradigm ON paradigm = id WHERE name != ''"
        inflected = [word for (word,) in rows(out, sql, name=name)]
        assert len(inflected) > {"deu-eng": 130_000, "eng-deu": 20_000}[name]
        for word in random.Random(name).sample(inflected, 1000):
            for form in {form for it in database.lexemes(word) for _, _, form in it.cells}:
                assert word in [it.lemma for it in analyses(database, form)], form
