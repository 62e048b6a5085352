import json

import jsonschema
import pytest
from support import parse

from ding2tei import limits
from ding2tei.errors import LimitError
from ding2tei.resources import SCHEMAS
from ding2tei.syntax.diagnostics import place


def outline(groups):
    return [[[(node.kind, node.text) for node in unit] for unit in group] for group in groups]


def test_groups_and_units():
    line = parse("Kanne {f}; Krug | Henkel :: jug | handle [Br.]")
    assert outline(line.left) == [[[("text", "Kanne"), ("grammar", "f")], [("text", "Krug")]], [[("text", "Henkel")]]]
    assert outline(line.right) == [[[("text", "jug")]], [[("text", "handle"), ("label", "Br.")]]]
    assert not line.diagnostics


def test_positions_point_into_the_line():
    text = "Weg {m} (a; b)|Pfad :: way <wey> /w./ | path ~road"
    line = parse(text)
    spans = [text[n.start : n.end] for group in line.left + line.right for unit in group for n in unit]
    assert spans == ["Weg", "{m}", "(a; b)", "Pfad", "way", "<wey>", "/w./", "path", "~road"]


@pytest.mark.parametrize(
    ("unit", "nodes"),
    [
        ("a (b (c; d) | e)", [("paren", "b (c; d) | e")]),
        ("a /z. B.; z.B./", [("abbrev", "z. B.; z.B.")]),
        ("a /P/I; PI/", [("abbrev", "P/I; PI")]),
        ("a /;-)/", [("abbrev", ";-)")]),
        ("a / m/s /", [("abbrev", "m/s")]),
        ("a / ( /", [("abbrev", "(")]),
        ("a /c/o/", [("abbrev", "c/o")]),
        ("a /no prob/ /np/", [("abbrev", "no prob"), ("abbrev", "np")]),
        ("a <b <c>>", [("search", "b <c>")]),
        ("a ‹b›", [("search", "b")]),
        ("a <> b", [("swap", ""), ("text", "b")]),
        ("a ⇆ b", [("swap", ""), ("text", "b")]),
        ("a ~b /c; d/", [("ref", "b"), ("abbrev", "c; d")]),
        ("a ~b / c", [("ref", "b / c")]),
        ("a®", [("label", "®")]),
        ("a ~ b c [x]", [("ref", "b c"), ("label", "x")]),
    ],
)
def test_annotations(unit, nodes):
    assert outline(parse(f"{unit} :: x").left) == [[[("text", "a"), *nodes]]]


@pytest.mark.parametrize(
    "text",
    [
        "a / b / c",
        "a/b",
        "x < 10 und y > 2",
        "x < y",
        "x <5",
        "a -> b",
        ">",
        "®",
        "to rest /prop a bike",
        "~5 m",
        "a~b",
    ],
)
def test_signs_that_are_text(text):
    assert outline(parse(f"{text} :: x").left) == [[[("text", text)]]]


@pytest.mark.parametrize(
    ("text", "code", "column"),
    [
        ("Apfel {m :: apple", "unclosed-bracket", 7),
        ("Apfel :: apple)", "unopened-bracket", 15),
        ("Apfel apple", "missing-separator", 12),
        ("Apfel :: :: apple", "extra-separator", 10),
        ("Apfel ::", "empty-side", 1),
        ("a | b :: c", "unequal-groups", 7),
        ("a | b :: | d", "empty-group", 1),
        ("a;; b :: c", "empty-unit", 3),
        ("a\x96b :: c", "control-character", 2),
        ("Steuer /MwSt. :: tax", "unclosed-abbreviation", 8),
        ("Ämter :: office /Off./s [adm.]", "glued-abbreviation", 17),
        ("Köln :: Cologne (city) Koln>", "stray-sign", 28),
        ("Köln Koeln› :: Cologne", "stray-sign", 11),
        ("Köln <Koeln :: Cologne", "unclosed-bracket", 6),
        ("Köln < :: Cologne", "unclosed-bracket", 6),
    ],
)
def test_a_fault_has_a_code_and_a_column(text, code, column):
    (diagnostic,) = parse(text).diagnostics
    assert (diagnostic.code, place(diagnostic, 1, text).column) == (code, column)


def test_damage_ends_with_its_unit():
    line = parse("Apfel {m; Birne {f} | Obst :: apple | fruit")
    assert outline(line.left)[0] == [[("text", "Apfel"), ("unparsed", "{m")], [("text", "Birne"), ("grammar", "f")]]


def test_unequal_groups_pair_only_the_first():
    line = parse("a | b | c :: x | y")
    assert [(len(a), len(b)) for a, b in zip(line.left, line.right, strict=True)] == [(1, 1), (1, 0), (1, 0), (0, 1)]


def test_a_message_shows_the_place():
    text = "Riegel {m} (Tür :: bolt"
    assert place(parse(text).diagnostics[0], 7, text).render("f.txt").split("\n") == [
        "f.txt:7:12: error: '(' is never closed [unclosed-bracket]",
        "    Riegel {m} (Tür :: bolt",
        "               ^",
    ]


def test_limits_hold_exactly():
    depth, units = limits.BRACKET_DEPTH, limits.UNITS_PER_SIDE
    assert not parse(f"a {'(' * depth}b{')' * depth} :: c").diagnostics
    assert len(parse("; ".join(["a"] * units) + " :: b").left[0]) == units
    with pytest.raises(LimitError, match="nest"):
        parse(f"a {'(' * (depth + 1)} :: c")
    with pytest.raises(LimitError, match="units"):
        parse("; ".join(["a"] * (units + 1)) + " :: b")


def test_cached_trees_follow_their_schema(sample_out):
    schema = json.loads((SCHEMAS / "ast.schema.json").read_text())
    shards = [json.loads(path.read_bytes()) for path in sample_out.glob(".ding2tei/*/parse/*.json")]
    assert sum(len(shard["lines"]) for shard in shards) > 200
    for shard in shards:
        jsonschema.validate(shard, schema)
