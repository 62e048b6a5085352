import json
from pathlib import Path

import jsonschema
import pytest
import yaml
from support import ROOT, run

from ding2tei import schemas
from ding2tei.errors import Ding2TeiError
from ding2tei.settings.load import load_settings

MISTAKES = [
    ("formats: [tei]\nfromats: [slob]", "3: unknown key 'fromats'; did you mean 'formats'?"),
    ("gates:\n  lost_line: 1", "3: unknown key 'lost_line'; did you mean 'lost_lines'?"),
    ("out: a\njobs: 1\nout: b", "4: key 'out' repeats line 2"),
    ("dialects:\n  de-en:\n    detect: '(x'", "4: bad pattern: missing ), unterminated subpattern"),
    ("dialects:\n  de-en:\n    detect: 'x{9999999999}'", "4: bad pattern"),
    ("languages:\n  de:\n    verbs:\n      stems:\n      - [a, b]\n      - ['[', b]", "7: bad pattern"),
    ('dialects:\n  de-en:\n    detect: "\\d"', "4: not valid YAML: found unknown escape character; in double quotes"),
    ("inputs:\n  main:\n    source: 1.10", '4: YAML reads 1.10 as a number; write "1.10" in quotes'),
    ("dialects:\n  de-en:\n    releases:\n      1.10: {url: x}", "5: YAML reads 1.10 as a number"),
    ("languages:\n  no: {iso3: nor}", '3: YAML reads no as true or false; write "no" in quotes'),
    ("gates:\n  lookups:\n    deu-eng:\n      nein: no", "5: YAML reads no as true or false"),
    ("gates:\n  lookups:\n    deu-eng:\n      an:\n      - at\n      - on", "7: YAML reads on as true or false"),
    ("gates:\n  lookups:\n    deu-eng:\n      Haus:", "5: gates.lookups.deu-eng.Haus: the value is missing"),
    ("gates:\n  lookups:\n    deu-en: {}", "4: no dialect makes a dictionary 'deu-en'; did you mean 'deu-eng'?"),
    ("gates:\n  lost_lines: -1", "3: gates.lost_lines: -1 is less than the minimum of 0"),
    ("gates:\n  lost_lines: off", "3: gates.lost_lines: False is not of type 'integer'"),
    ("gates:\n  headword_fall_percent: 1 %", "3: gates.headword_fall_percent: '1 %' is not of type 'number'"),
    ("out: a\njobs: 2.0", "3: jobs: Expected `int`, got `float`"),
    ("formats: [tei, slop]", "did you mean 'slob'?"),
    ("passes:\n  plural: false", "3: passes.plural: 'plural' is not one of"),
    ("default_dialect: de-eng", "2: there is no dialect 'de-eng'; did you mean 'de-en'?"),
    ("dialects:\n  de-fr:\n    languages: [de, qq]", "4: name two different languages"),
    ("jobs: 1\nout: 2030-13-01", "3: YAML cannot read this value (month must be in 1..12"),
    ("jobs: 1\nout: !!bool maybe", "3: YAML cannot read this value"),
    ("out: !!python/name:os.system", "2: not valid YAML: could not determine a constructor"),
    ("gates:\n\tlost_lines: 1", "3: not valid YAML: line 3 is indented with a tab"),
    ("out:\u00a0a\njobs: 1", "line 2 has a no-break space"),
    ("jobs: '2'", "2: jobs: write 2 without quotes"),
    ("passes:", "2: passes: the value is missing"),
    ('out: "a\njobs: 1\n', "that starts on line 2"),
]


@pytest.mark.parametrize(("text", "message"), MISTAKES)
def test_a_mistake_names_the_file_the_line_and_the_cause(text, message):
    Path("my.yaml").write_text(f"version: 1\n{text}\n", "utf-8")
    with pytest.raises(Ding2TeiError) as error:
        load_settings(Path("my.yaml"))
    assert str(error.value).startswith("my.yaml:")
    assert (f"my.yaml:{message}" if message[0].isdigit() else message) in str(error.value)


def test_a_later_format_is_refused():
    Path("my.yaml").write_text("version: 2\n")
    with pytest.raises(Ding2TeiError, match="format 2 is for a later ding2tei"):
        load_settings(Path("my.yaml"))


def test_the_command_line_shows_one_line_and_exits_with_2():
    Path("ding2tei.yaml").write_text("gates:\n  lost_line: 1\n")
    done = run("check", "--source", "sample")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert done.stderr.startswith("ding2tei: error: ding2tei.yaml:2: unknown key")


@pytest.mark.parametrize("name", schemas.TYPES)
def test_the_committed_schema_follows_the_types(name):
    assert (ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8") == schemas.schema_text(name)


def test_every_bundled_file_points_editors_at_a_schema_that_it_meets():
    paths = [*(ROOT / "config").rglob("*.yaml"), *(ROOT / "fixes").rglob("*.yaml")]
    assert paths
    for path in paths:
        text = path.read_text("utf-8")
        schema = path.parent / text.partition("\n")[0].removeprefix("# yaml-language-server: $schema=")
        data = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        jsonschema.Draft202012Validator(json.loads(schema.read_bytes())).validate(data)
