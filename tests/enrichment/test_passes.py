from pathlib import Path
from typing import get_args

import msgspec
import pytest
import yaml
from support import SAMPLE, data_lines, enrich, parse, settings

from ding2tei.enrichment.alternatives import MAX_READINGS
from ding2tei.enrichment.lexicon import Lexicon
from ding2tei.enrichment.passes import PASSES, Enricher
from ding2tei.settings.passes import PassName

CASES = sorted(Path(__file__).with_name("cases").glob("*.yaml"))
LINES = [line for path in CASES for line in yaml.safe_load(path.read_text("utf-8"))] + data_lines(SAMPLE)


def test_the_configuration_names_every_pass_in_order():
    assert tuple(PASSES) == get_args(PassName)


@pytest.mark.parametrize("name", PASSES)
def test_each_pass_can_be_switched_off_and_matters(name):
    without = Enricher(msgspec.structs.replace(settings(), passes={name: False}).profile("de-en"))
    assert any(without.enrich(parse(line)) != enrich(line) for line in LINES)


def test_no_pass_changes_its_input():
    enricher = Enricher(settings().profile("de-en"))
    for text in LINES:
        seen = [(line, msgspec.json.encode(line)) for _, line in enricher.steps(parse(text))]
        assert [msgspec.json.encode(line) for line, _ in seen] == [then for _, then in seen]


def test_readings_are_capped():
    (term,) = enrich("rote/gelbe/grüne/blaue/weiße Rosen/Tulpen/Nelken/Astern :: x").sides[0][0]
    (optional,) = enrich("a (b) c (d) e (f) g (h) i (j) k (l) m :: x").sides[0][0]
    assert len(term.forms) == len(optional.forms) == MAX_READINGS


@pytest.mark.parametrize(
    ("line", "codes"),
    [
        ("Haus {n} [arhc.] :: house", ["unknown-label"]),
        ("Haus {nn} :: house", ["unknown-grammar"]),
        ("Haus {n} {vt} :: house", ["contradictory-grammar"]),
        ("Haus {pl} {no pl} :: house", ["contradictory-grammar"]),
        ("Haus {n} | Hausre {pl} :: house | houses", ["orphan-plural"]),
        ("Zange {f} | Rohrzangen {pl} :: pliers | pipe wrenches", []),
    ],
)
def test_warnings(line, codes):
    assert [diagnostic.code for diagnostic in enrich(line).diagnostics] == codes


def test_skipping_passes_and_batching_lines_change_nothing():
    profile = settings().profile("de-en")
    enricher, lexicon, trees = Enricher(profile), Lexicon(profile), list(map(parse, LINES))
    through_every_pass = [next(enricher.steps(tree))[1] for tree in trees]
    for run in PASSES.values():
        through_every_pass = [run(line, lexicon) for line in through_every_pass]
    assert list(map(enricher.enrich, trees)) == enricher.enrich_all(trees) == through_every_pass
