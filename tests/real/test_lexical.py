"""The whole of Ding with generated forms: its databases."""

import json
import random

from database.small import NAMES, rows
from support import run

from ding2tei.database.analysis import analyses
from ding2tei.database.reader import open_databases


def test_the_whole_dictionary_knows_inflection(real_out):
    out = real_out

    def ask(*args):
        done = run(*args, "--out", out)
        assert done.returncode == 0, done.stderr
        return done.stdout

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
