"""The query language, its faults and its outputs."""

import csv
import io
import json

import pytest
from database.small import rows

from ding2tei.database.conditions import parse_query
from ding2tei.database.query import run_query
from ding2tei.database.reader import open_databases


def words(ask, *conditions):
    return sorted({it["word"] for it in json.loads(ask("query", *conditions, "-d", "deu-eng", "--format", "json"))})


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("pos=n gender=fem domain=med. word=*itis", "Gastritis Otitis"),
        ("pos=noun and gender=feminine and domain=medicine", "Gastritis Otitis"),
        ("word=*itis domain!=med", "Aufschieberitis"),
        ("label=med. label=selten", "Otitis"),  # one label from the headword, one from the sense
        ("label=zool.,med. gender=masc", "Infarkt Kiefer"),
        ("word=Kiefer gender=fem label=anat.", ""),  # both hold in the tree, but for no one sense
        ("pos=v takes=auf etw.", "anspielen pochen warten"),
        ("takes='an etw.'", "anspielen"),
        ("takes=mit* subcat=intr", "hadern"),
        ("translation=to insist*", "pochen"),
        ("translation=jaw?", "Kiefer"),
        ("word=[GO]*itis", "Gastritis Otitis"),
        ("word=Häus* inflected=yes number=pl", "Häuser"),
        ("region=Ös.", "Paradeiser"),
        ("pos=prep takes=*+ gen*", "wegen"),
    ],
)
def test_a_query_finds_the_senses(ask, query, expected):
    assert words(ask, query) == expected.split()


def test_the_three_outputs(ask):
    query = "query", "word=Otitis", "label=selten"
    assert ask(*query).splitlines() == [
        "dictionary  word    pos  gender  number  labels        line  translations",
        "deu-eng     Otitis  n    fem     sg      med.; selten  10    otitis",
        "1 sense",
    ]
    assert ask(*query, "--format", "csv").splitlines() == [
        "dictionary,word,pos,gender,number,subcat,labels,takes,translations,line",
        "deu-eng,Otitis,n,fem,sg,,med.; selten,,otitis,10",
    ]
    (found,) = json.loads(ask(*query, "--format", "json"))
    assert (found["labels"], found["translations"], found["line"]) == (["med.", "selten"], ["otitis"], 10)
    assert len(json.loads(ask("query", "pos=n", "--limit", "3", "--format", "json"))) == 3


@pytest.mark.parametrize(
    ("query", "fault"),
    [
        ("Haus", "column 1: expected FIELD=VALUE"),
        ("pos=n gendr=fem", "column 7: there is no field 'gendr'; did you mean 'gender'?"),
        ("pos=thing", "'thing' is no value of 'pos'"),
        ("word=", "'word' needs a value"),
        ("pos=n,", "'pos' needs a value"),
        ("word='Haus", "a quote is not closed"),
        ("word=a=b", "a value with '=' needs quotes"),
        ("word=[ab", "does not close its '['"),
        ("domain=medcine", "there is no domain 'medcine'; did you mean 'medicine'?"),
        ("word=" + "a," * 100 + "a", "more than 100 values"),
        ("word=" + "a" * 2000, "longer than 2,000 characters"),
    ],
    ids=lambda it: it[:20],
)
def test_a_malformed_query_names_its_fault(ask, query, fault):
    printed = ask("query", query, "--format", "csv", status=2)
    assert printed.startswith("ding2tei: error: query: ") and fault in printed


@pytest.mark.parametrize("field", ["word", "takes", "translation"])
def test_query_text_never_becomes_sql(lexical_out, field):
    (database,), statements = open_databases(lexical_out, "deu-eng"), []
    plain = database.rows
    database.rows = lambda sql, values=(): statements.append(sql) or plain(sql, values)
    for value in ("Haustier", "x' OR '1'='1", "x'); DROP TABLE node; --"):
        assert list(run_query([database], parse_query([f'{field}="{value}"']))) == []
    assert len(statements) == 3 and len(set(statements)) == 1
    assert rows(lexical_out, "SELECT count(*) > 0 FROM node") == [(1,)]


def test_signs_of_sql_are_only_text(ask):
    assert words(ask, "word=Tabelle'--x") == ["Tabelle'--x"]
    assert words(ask, "word=Pro%") == words(ask, "word=Hau_") == []


def test_no_cell_becomes_a_formula(ask):
    found = list(csv.reader(io.StringIO(ask("query", "label=Formelprobe", "--format", "csv"))))
    cells = {cell for row in found for cell in row}
    assert {"'=SUM(A1)", "'+1", "'@home", "'-ness", "'-heit"} <= cells
    assert [cell for cell in cells if cell.startswith(tuple("=+-@\t\r"))] == []
