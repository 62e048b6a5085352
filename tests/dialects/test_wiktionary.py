"""Wiktionary's extracts: one dialect for any pair of languages."""

import json
import re
import subprocess

import pytest
from lxml import etree
from support import ROOT, build, data_lines, enrich, entries, outside, program, run, settings, write_source

from ding2tei.errors import Ding2TeiError
from ding2tei.pipeline import Source, abouts

DIALECT = "wiktionary.en-da"


def header(pair):
    return f"# {pair} dictionary extracted from http://en.wiktionary.org/\n# Version :: 20150102\n"


def opened(tmp_path, text, **options):
    return Source.open(write_source(tmp_path / "in", ["a {n} :: b"], text), settings(), **options)


def found(line, path, direction=0, dialect=DIALECT):
    """For each entry, the texts at the path."""
    assert enrich(line, dialect).diagnostics == ()
    return [[it.text for it in entry.iterfind(path)] for entry in entries(line, direction, dialect)]


@pytest.mark.parametrize(
    ("pair", "name", "code"),
    [
        ("English :: Danish", "eng-dan", "da"),
        ("English :: Standard_Arabic", "eng-arb", "arb"),
        ("English :: Mandarin", "eng-cmn", "cmn"),
        ("English :: Greek", "eng-ell", "el"),
        ("English :: Ancient Greek", "eng-grc", "grc"),
        ("English :: Malay", "eng-msa", "ms"),
        ("English :: Serbo-Croatian", "eng-hbs", "hbs"),
        ("English :: Slovene", "eng-slv", "sl"),
        ("Spanish :: English", "spa-eng", "en"),
    ],
)
def test_the_header_names_the_dictionary_and_its_edition(tmp_path, pair, name, code):
    source = opened(tmp_path, header(pair))
    about, _ = abouts(source.header, source.settings, source.dialect)
    assert (about.name, about.codes[1], about.edition, about.date) == (name, code, "2015.01.02-fd1", "2015-01-02")
    assert source.notes == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (header("English :: Elvish"), "'Elvish' has no one ISO 639 code"),
        (header("English :: English"), "names English twice"),
        ("# Version :: 20150102\n", "names no languages"),
    ],
)
def test_languages_are_never_guessed(tmp_path, text, message):
    with pytest.raises(Ding2TeiError, match=message):
        opened(tmp_path, text, dialect="wiktionary")
    assert opened(tmp_path, text, dialect=DIALECT).dialect == DIALECT


@pytest.mark.parametrize(
    ("line", "left", "right"),
    [
        ("roof {n} (cover; top) :: tag {n}, hustag {n}", ["roof"], ["tag", "hustag"]),
        ("well, well {interj} :: nå, nå", ["well, well"], ["nå, nå"]),
        ("haste makes waste {proverb} :: hast er last, siger man", ["haste makes waste"], ["hast er last, siger man"]),
        ("no pain {proverb} :: Uden slid intet, Intet uden slid", ["no pain"], ["Uden slid intet", "Intet uden slid"]),
        ("bull {n} :: бик {m}; bik {m}", ["bull"], ["бик", "bik"]),
        ("half {num} :: 0,5, halv", ["half"], ["0,5", "halv"]),
        ("giver {n} :: Geber {m} / Geberin {f}", ["giver"], ["Geber", "Geberin"]),
        ("idiom {n} :: frase hecha {f} modismo {m}", ["idiom"], ["frase hecha", "modismo"]),
        ("a|b <c> {symbol} :: ~d", ["a|b <c>"], ["~d"]),
        ("one {num} :: [[[Pugliese]]] nu, \u200fאחד", ["one"], ["nu", "אחד"]),
    ],
)
def test_units(line, left, right):
    assert [[orth for (orth,) in found(line, "form/orth", direction)] for direction in (0, 1)] == [left, right]


@pytest.mark.parametrize(
    ("line", "left", "right"),
    [
        ("roof {n} :: tag {n}", ["n"], ["n", "neut", "sg"]),
        ("book {n} :: bog {c}", ["n"], ["n", "common", "sg"]),
        ("money {n} :: penge {c-p}", ["n"], ["n", "common", "pl"]),
        ("snot {n} :: snørr {f} or {n}", ["n"], ["n", "fem", "neut", "sg"]),
        ("Denmark {prop} :: Danmark {n}", ["pn"], ["pn", "neut", "sg"]),
        ("open {adj} :: abierto {m}", ["adj"], ["adj", "masc", "sg"]),
        ("un- {prefix} :: u-", ["prefix"], ["prefix"]),
        ("each {determiner} :: hver", ["det"], ["det"]),
        ("go {v} :: iść {impf}", ["v"], ["v", "imperfective"]),
        ("casa {f} :: house", ["n", "fem", "sg"], ["n"]),
    ],
)
def test_tags_differ_by_side(line, left, right):
    assert (found(line, "gramGrp/*"), found(line, "gramGrp/*", 1)) == ([left], [right])


def test_see_is_a_reference_and_needs_no_translation():
    line = "lorry {n} (vehicle) SEE: truck, van ::"
    assert found(line, "form/orth") == [["lorry"]]
    assert found(line, "sense/xr[@type='see']/ref") == [["truck", "van"]]
    assert found(line, "sense/note") == [["vehicle"]]
    assert entries(line, 1, DIALECT) == []
    assert [it.code for it in enrich("lorry {n} ::", DIALECT).diagnostics] == ["empty-side"]


def test_form_of_is_a_reference_and_no_english_word():
    line = "gata {f} :: feminine form of gato"
    assert (found(line, "sense/xr/ref"), found(line, "sense/note")) == ([["gato"]], [["feminine form of gato"]])
    assert found(line, "form/orth", 1) == []
    assert found("régimen {m} :: form of government", "form/orth", 1) == [["form of government"]]


@pytest.mark.parametrize(
    ("right", "word", "spelt"),
    [
        ("کتاب /ketâb/", "کتاب", ["ketâb"]),
        ("ספר {m} /séfer/", "ספר", ["séfer"]),
        ("本 /ほん, hon/", "本", ["ほん", "hon"]),
        ("本/ほん, hon/", "本", ["ほん", "hon"]),
        ("دگمه /dogma/e", "دگمه", ["dogma/e"]),
    ],
)
def test_slashes_hold_a_transliteration(right, word, spelt):
    line = f"book {{n}} :: {right}"
    assert found(line, "form/orth", 1) == [[word]]
    assert found(line, "form/form[@type='translit']/orth", 1) == [spelt]
    assert found(line, "sense/cit/form[@type='translit']/orth") == [spelt]


def test_after_an_english_headword_they_hold_its_pronunciation():
    (entry,) = entries("far {adv} /fɑː(ɹ)/ (distant) :: langt", 0, DIALECT)
    assert [(it.tag, it.text, it.get("ana")) for it in entry.find("form")] == [
        ("orth", "far", None),
        ("pron", "fɑː(ɹ)", None),
    ]


def test_labels_are_free_text_and_stay_on_their_unit():
    line = "bus {n} :: autocarro, [Brazil, of a city] ônibus, carro [law] (old)"
    assert found(line, "sense/usg[@type='geo']", 1) == [[], ["Brazil"], []]
    assert found(line, "sense/usg", 1) == [[], ["Brazil", "of a city"], ["law"]]
    assert found(line, "sense/note", 1) == [[], [], ["old"]]


def test_a_definition_may_start_with_a_capital():
    assert found("häilyä {v} :: To hover, waver", "form/orth", 1, "wiktionary.fi-en") == [["hover"], ["waver"]]


def test_no_python_knows_the_dialect():
    knowing = re.compile(r"""["'](wiktionary|SEE:|prop|dan|ind)["']""", re.I).search
    packages = ("settings", "source", "syntax")
    paths = [path for name in packages for path in (ROOT / "ding2tei" / name).glob("*.py")]
    assert [path.name for path in paths if knowing(path.read_text("utf-8"))] == []


def test_a_list_builds_in_every_format(tmp_path):
    lines = ["book {n} /bʊk/ :: کتاب {c} /ketâb/", "Iran {prop} :: ایران", "tome {n} (book) SEE: book ::"]
    source, out = write_source(tmp_path / "in", lines, header("English :: Persian")), tmp_path / "out"
    (tmp_path / "ding2tei.yaml").write_text("version: 1\ninflections: true\n")
    report = build(source, out, "--formats", "tei,dictd,slob,stardict,sqlite", cwd=tmp_path)
    assert sorted(report["sources"]["main"]["dictionaries"]) == ["eng-fas", "fas-eng"]
    assert "کتاب" in run("lookup", "--out", out, "book").stdout
    assert run("lint", "--strict", source).returncode == 0


def test_a_written_pronunciation_is_kept_and_a_language_may_have_no_voice(tmp_path):
    lines = ["book {n} /bʊːk/ :: knjiga {f}", "house {n} :: kuća {f}"]
    source = write_source(tmp_path / "in", lines, header("English :: Serbo-Croatian"))
    (tmp_path / "ding2tei.yaml").write_text("version: 1\npronunciation: true\n")
    build(source, tmp_path, "--formats", "tei", cwd=tmp_path)
    english, other = (etree.parse(tmp_path / it / f"{it}.tei").findall(".//{*}pron") for it in ("eng-hbs", "hbs-eng"))
    assert [it.get("ana") for it in english] == [None, "#generated"]
    assert (english[0].text, other) == ("bʊːk", [])


def test_the_indonesian_list(tmp_path):
    source = outside("DING2TEI_TEST_WIKTIONARY")
    schema = etree.RelaxNG(etree.parse(outside("DING2TEI_TEST_FREEDICT") / "freedict-P5.rng"))
    report = build(source, tmp_path, "--formats", "tei,stardict")
    assert (report["lines"]["total"], report["lines"]["lost"]) == (len(data_lines(source)), 0)
    assert report["sources"]["main"]["notes"] == []
    for name, word, translation in ("eng-ind", "abandon", "menelantarkan"), ("ind-eng", "menelantarkan", "abandon"):
        schema.assertValid(etree.parse(tmp_path / name / f"{name}.tei"))
        (index,) = (tmp_path / name).rglob("*.ifo")
        command = [program("sdcv"), "-nxej", "--utf8-input", "--utf8-output", "-2", index.parent, word]
        shown = subprocess.run(command, capture_output=True, check=True, env={"HOME": str(tmp_path)}).stdout
        assert translation in json.loads(shown)[0]["definition"]


def test_a_fix_set_is_for_one_pair_of_languages(tmp_path):
    fix = "{id: tag, why: a typo, find: tga, replace: tag, expect: 1}"
    (tmp_path / "da.yaml").write_text(f"version: 1\ndialect: {DIALECT}\nrelease: '20150102'\nfixes: [{fix}]\n")
    (tmp_path / "ding2tei.yaml").write_text("version: 1\nfixes: [da.yaml]\n")
    for language, word in ("Danish", "tag"), ("Swedish", "tga"):
        printed = run("convert", cwd=tmp_path, stdin=header(f"English :: {language}") + "roof {n} :: tga\n")
        assert f"<quote>{word}</quote>" in printed.stdout, printed.stderr
