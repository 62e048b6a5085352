"""Fuzz a line's way from text to dictionaries: no crash, no hang, always valid TEI.

python benchmarks/fuzz.py -max_total_time=600 [other libFuzzer options]

Each line is taken to TEI in this process. Now and then, the latest lines are built into every
reader's format through the command line; if that fails, they are left in `fuzz-build.txt`.
Needs atheris. A finding belongs in tests/syntax/test_robustness.py.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["ding2tei"]):
    from ding2tei.enrichment.passes import Enricher
    from ding2tei.errors import LimitError
    from ding2tei.resources import CONFIG, OWN_SCHEMA
    from ding2tei.settings.load import load_settings
    from ding2tei.source.text import EDGES, is_data, tidy
    from ding2tei.syntax.parser import Parser
    from ding2tei.tei.entries import render
    from ding2tei.tei.validate import Validator

FORMATS = "tei,dictd,slob,stardict,sqlite"
RUNS_PER_BUILD, LINES_PER_BUILD = 10_000, 1_000
VALIDATOR = Validator([OWN_SCHEMA], full=True)
SEEDS = [
    *(CONFIG / "samples" / "de-en.txt").read_text("utf-8").split("\n")[4:110],
    "book {n} /bʊk/ (volume) :: کتاب {m-p} /ketâb/, [rare] 本 /ほん, hon/",
    "lorry {n} (vehicle) SEE: truck ::",
    "gata {f} [colloquial] :: feminine form of gato",
]


class Target:
    """One dialect."""

    def __init__(self, dialect):
        self.dialect, self.profile = dialect, load_settings().profile(dialect)
        self.parser, self.enricher = Parser(self.profile.dialect.markers), Enricher(self.profile)
        self.lines = []

    def check(self, text):
        try:
            line = self.enricher.enrich(self.parser.parse(text))
        except LimitError:
            return
        directions = render(line, self.profile.dialect.languages)
        assert any(directions), "the line gave no entry"
        for entries in directions:
            assert not (faults := VALIDATOR.check([entries.encode()]).faults), faults
        self.lines.append(text)
        if len(self.lines) == RUNS_PER_BUILD:
            # With the seeds first, the file is not taken for a binary one.
            self.build("\n".join(["# Version :: 1.0 2026-01-01", *SEEDS, *self.lines[-LINES_PER_BUILD:], ""]))
            self.lines.clear()

    def build(self, text):
        source = Path("fuzz-build.txt")
        source.write_text(text, "utf-8")
        with tempfile.TemporaryDirectory() as out:
            options = "--source", source, "--dialect", self.dialect, "--formats", FORMATS, "--out", out
            done = subprocess.run([sys.executable, "-m", "ding2tei", "build", *options], capture_output=True, text=True)
        assert done.returncode == 0, f"{self.dialect}: {done.stderr[-3000:]}"
        source.unlink()


GERMAN, SPANISH, PERSIAN = map(Target, ("de-en", "es-de", "wiktionary.en-fa"))
SHARES = [GERMAN] * 5 + [SPANISH] + [PERSIAN] * 2


def one_line(data):
    text = tidy(data.decode(errors="ignore").replace("\n", " ").replace("\r", " ")).strip(EDGES)
    if is_data(text):
        SHARES[len(data) % len(SHARES)].check(text)


def main():
    with tempfile.TemporaryDirectory() as corpus:
        for number, line in enumerate(SEEDS):
            Path(corpus, str(number)).write_text(line, "utf-8")
        atheris.Setup([*sys.argv, "-timeout=60", "-max_len=600", corpus], one_line)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
