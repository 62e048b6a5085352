"""Each file in cases/ maps a Ding line to what its entries hold, exactly, field by field."""

from pathlib import Path

import pytest
import yaml
from support import entries

FIELDS = {
    **{tag: f"gramGrp/{tag}" for tag in ("pos", "gen", "number", "subc", "colloc")},
    **{kind: f"form/form[@type='{kind}']/orth" for kind in ("variant", "search", "abbrev", "infl", "phrase")},
    **{kind: f"sense/usg[@type='{kind}']" for kind in ("dom", "geo", "reg", "time", "plev", "hint")},
    **{kind: f"sense/xr[@type='{kind}']/ref" for kind in ("syn", "see")},
    "base": "sense/xr[@type='infl-base']/ref",
    "own_tns": "gramGrp/tns",
    "tns": "form/form/gramGrp/tns",
    "per": "form/form/gramGrp/per",
    "form_usg": "form/form/usg",
    "note": "sense/note",
    "trans": "sense/cit[@type='trans']/quote",
    "trans_usg": "sense/cit[@type='trans']/usg",
    "example": "sense/cit[@type='example']/quote",
}
CASES = [
    pytest.param(line, expected, id=f"{path.stem}-{number}")
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for number, (line, expected) in enumerate(yaml.safe_load(path.read_text("utf-8")).items(), 1)
]


@pytest.mark.parametrize(("line", "expected"), CASES)
def test_case(line, expected):
    by_headword = {entry.findtext("form/orth"): entry for entry in reversed(entries(line) + entries(line, 1))}
    for headword, fields in expected.items():
        assert headword in by_headword
        assert {name: [e.text for e in by_headword[headword].findall(FIELDS[name])] for name in fields} == fields
