"""The lexicon as XFST and for Grammatical Framework."""

import re
import subprocess
from contextlib import closing

import pytest
from support import program
from views.gf import linearisations

from ding2tei.database.analysis import analyses
from ding2tei.database.lexicon import lexc_tags
from ding2tei.database.reader import open_databases
from ding2tei.morphology.features import KINDS

# How to compile a script into `net`, and how to look forms up there.
TOOLS = {
    "foma": [["foma", "-q", "-f", "compile"], ["flookup", "net"]],
    "hfst": [
        ["hfst-xfst", "-q", "-F", "compile"],
        ["hfst-invert", "net", "-o", "up"],
        ["hfst-fst2fst", "-O", "up", "-o", "quick"],
        ["hfst-lookup", "-q", "quick"],
    ],
}


def folder_of(out, name):
    return out / name / "build" / "lexicon"


def listed(out, name):
    with (folder_of(out, name) / f"{name}.tsv").open(encoding="utf-8") as stream:
        return [tuple(line.removesuffix("\n").split("\t")) for line in stream][1:]


def looked_up(tool, script, forms, folder):
    """Each form with each of its analyses."""
    (folder / "compile").write_text(f"{script.read_text('utf-8')}save stack net\n", "utf-8")
    for name, *args in TOOLS[tool]:
        text = "".join(f"{form}\n" for form in forms) * name.endswith("lookup")
        done = subprocess.run(
            [program(name), *args], input=text, cwd=folder, capture_output=True, encoding="utf-8", check=True
        )
        assert not re.search("error|warning", done.stderr, re.I), done.stderr
    rows = [tuple(line.split("\t")[:2]) for line in done.stdout.split("\n") if line]
    return [row for row in rows if not row[1].endswith("+?")]


@pytest.mark.parametrize("tool", TOOLS)
def test_the_xfst_compiles_and_agrees_with_analyse(views, name, tool, tmp_path):
    known = sorted({form for form, _, _ in listed(views, name)})
    # Forms that lack a letter show that it accepts no more than it should.
    forms = sorted({*known, *[form[:-1].strip() for form in known[::5]]} - {""})
    (database,) = open_databases(views, name)
    with closing(database.connection):
        found = [it for form in forms for it in analyses(database, form)]
    expected = [(it.form, it.lemma + "".join(lexc_tags(it.features))) for it in found]
    assert len(expected) > 500
    assert sorted(looked_up(tool, folder_of(views, name) / f"{name}.xfst", forms, tmp_path)) == sorted(expected)


def test_the_gf_modules_are_well_typed_and_have_the_rows_of_the_lexicon(views, name):
    found, path = set(), folder_of(views, name) / f"{name}.gf"
    for function, category, gender, (constructor, *values), form in linearisations(path):
        lemma = re.fullmatch(r"((?:[^_]|__)*)(?:_\d+)?_[A-Za-z]+", function)[1].replace("__", "_")
        tags = {category.replace("Interj", "Int"), gender or "", *values, *constructor.split("_")[1:]}
        tags = {re.sub(r"P(?=\d)", "", tag).lower() for tag in tags} - {"", "word", "nogender", "base"}
        found.add((form, lemma, frozenset(tags - KINDS.keys())))
    assert found == {(form, lemma, frozenset(features.split())) for form, lemma, features in listed(views, name)}


def test_a_noun_has_a_gender_and_a_table_by_number_and_case(small_views):
    rows = set(linearisations(folder_of(small_views, "deu-eng") / "deu-eng.gf"))
    assert ("Haus_N", "N", "Neut", ("N_number_case", "Pl", "Dat"), "Häusern") in rows
    assert {it[:3:2] for it in rows if it[0].startswith("Kiefer_")} >= {("Kiefer_1_N", "Masc"), ("Kiefer_2_N", "Fem")}
