"""Generated forms as keys of the exports."""

import pytest
from database.small import LINES, NAMES, lexicon
from freedict.kit import sdcv, stardict_keys
from readers import dict_server, slob_file, slob_lookup
from support import SAMPLE, build, data_lines, report, write_source

from ding2tei.settings.load import load_settings
from ding2tei.words.rules import Rules

GENERATED = {"Häusern": "house", "aßen": "eat", "ältestem": "old", "aufzuessen": "eat up"}


def test_dictd_finds_them(lexical_out):
    with dict_server({name: lexical_out / name / "build" / "dictd" for name in NAMES}) as server:
        found = server.define("deu-eng", GENERATED)
        assert "klettern" in server.define("eng-deu", ["climbs"])["climbs"][0]
    for form, translation in GENERATED.items():
        assert translation in found[form][0], form


def test_slob_has_them(lexical_out):
    with slob_file(lexical_out, "deu-eng") as opened:
        for form, translation in GENERATED.items():
            assert translation in slob_lookup(opened, form)[0], form


def test_sdcv_finds_them(lexical_out):
    found = sdcv(lexical_out / "deu-eng" / "build" / "stardict", ["Häusern", "aßen"])
    assert "Haus" in found["Häusern"][0][1] and "essen" in found["aßen"][0][1]


@pytest.fixture(scope="module")
def plain_out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    source = write_source(folder / "words.txt", [*LINES, *data_lines(SAMPLE)])
    build(source, folder / "out", "--formats", "tei,dictd,stardict", "-j", "1", cwd=folder)
    return folder / "out"


def test_the_option_leaves_the_tei_alone(lexical_out, plain_out):
    for path in (f"{name}/{name}.tei" for name in NAMES):
        assert (lexical_out / path).read_bytes() == (plain_out / path).read_bytes()


@pytest.mark.parametrize("name", NAMES)
def test_every_added_article_is_of_a_form_of_the_lexicon(lexical_out, plain_out, name):
    def keys(out):
        words, synonyms = stardict_keys(out / name / "build" / "stardict")
        return set(words), {it[0] for it in synonyms}

    added = keys(lexical_out)[0].difference(*keys(plain_out))
    # A form is also there as it may be typed: `aessen`, `iß auf`.
    family = Rules.of(load_settings(), "de-en")[NAMES.index(name)].speller().family
    assert added and set(map(family, added)) <= {family(form) for form, _, _ in lexicon(lexical_out, name)}
    assert name != "deu-eng" or added >= GENERATED.keys()


def test_a_plain_build_runs_none_of_it(sample_out):
    assert {"inflect", "sqlite", "lexicon"}.isdisjoint(report(sample_out)["sources"]["main"]["tasks"])
