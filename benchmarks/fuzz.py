"""Fuzz one line's way from text to articles: no crash, no hang, always valid TEI.

python benchmarks/fuzz.py -max_total_time=600 [other libFuzzer options]

Needs atheris. A finding belongs in tests/syntax/test_robustness.py.
"""

import sys
import tempfile
from pathlib import Path

import atheris
from lxml import etree

with atheris.instrument_imports(include=["ding2tei"]):
    from ding2tei.enrichment.passes import Enricher
    from ding2tei.errors import LimitError
    from ding2tei.exports.dictd import Dictd
    from ding2tei.exports.slob import Slob
    from ding2tei.resources import CONFIG
    from ding2tei.settings.load import load_settings
    from ding2tei.source.text import tidy
    from ding2tei.syntax.parser import Parser
    from ding2tei.tei.entries import render
    from ding2tei.tei.validate import OWN_SCHEMA, Validator

PROFILES = [load_settings().profile(name) for name in ("de-en", "es-de")]
CHAINS = [(Parser(it.dialect.markers), Enricher(it), Dictd(it, 0), Slob(it, 1)) for it in PROFILES]
VALIDATOR = Validator([OWN_SCHEMA], full=True)


def one_line(data):
    text = tidy(data.decode(errors="ignore").replace("\n", " ").replace("\r", " ")).strip(" ")
    if not text:
        return
    parser, enricher, dictd, slob = CHAINS[len(data) % 8 == 0]
    try:
        line = enricher.enrich(parser.parse(text))
    except LimitError:
        return
    directions = render(line, ("de", "en"))
    assert any(directions), "the line gave no entry"
    for entries in directions:
        assert not (faults := VALIDATOR.check([entries.encode()]).faults), faults
    for _, keys in dictd.unpack([dictd.row(line)]):
        assert all(order[:1] not in b" \0" for order, _ in keys if order), keys
    for article, _ in slob.unpack([slob.row(line)]):
        etree.fromstring(b"<body>%b</body>" % article)


def main():
    with tempfile.TemporaryDirectory() as corpus:
        for number, line in enumerate((CONFIG / "samples" / "de-en.txt").read_bytes().split(b"\n")[4:110]):
            Path(corpus, str(number)).write_bytes(line)
        atheris.Setup([*sys.argv, "-timeout=20", "-max_len=600", corpus], one_line)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
