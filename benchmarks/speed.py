"""Time whole builds, and compare them with those of another git revision in the same run.

make benchmark REV=REVISION ARGS="--only unchanged,line"

It prints a Markdown table. Run nothing else meanwhile. `scale` needs 25 GB of disk.
"""

import argparse
import compileall
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from measure import Cost, measure

from ding2tei.resources import ROOT
from ding2tei.source.text import SourceText

PRODUCT = ("ding2tei", "config", "fixes", "schemas", "COPYING")
COMMON_WORD = "Haus {n}"
# The first two letters of a word of four or more, unless it is a tag, a label or an abbreviation.
LONG_WORD = re.compile(r"\b([^\W\d]{2})(?=[^\W\d]{2,}\b(?![.\]}]))")


class Side:
    """One version of ding2tei, compiled as an install would be, with a folder to build in."""

    def __init__(self, folder: Path, revision: str | None) -> None:
        self.folder, self.tree, self.out = folder, folder / "tree", folder / "build"
        shutil.rmtree(self.tree, ignore_errors=True)
        self.tree.mkdir(parents=True)
        pack = ["git", "archive", "--end-of-options", revision] if revision else ["tar", "-c", "--exclude=*.pyc"]
        archive = subprocess.run([*pack, *PRODUCT], cwd=ROOT, stdout=subprocess.PIPE, check=False)
        if archive.returncode:
            sys.exit(f"cannot unpack {revision or 'the working tree'}")
        subprocess.run(["tar", "-x"], cwd=self.tree, input=archive.stdout, check=True)
        compileall.compile_dir(self.tree / "ding2tei", quiet=1)
        self.set_fixes([])

    def write(self, lines: list[str]) -> "Side":
        (self.folder / "source").write_text("\n".join([*lines, ""]), "utf-8")
        return self

    def set_fixes(self, fixes: list[dict]) -> "Side":
        config = self.folder / "ding2tei.yaml"
        config.unlink(missing_ok=True)
        if fixes:
            content = {"version": 1, "release": self.report["release"], "fixes": fixes}
            (self.folder / "fix.yaml").write_text(json.dumps(content, ensure_ascii=False), "utf-8")
            config.write_text("version: 1\nfixes: [fix.yaml]\n")
        return self

    def empty(self) -> "Side":
        shutil.rmtree(self.out, ignore_errors=True)
        return self

    def build(self, formats: str = "tei,dictd,slob") -> Cost:
        os.sync()  # Or else this run pays for what the last one wrote.
        command = [sys.executable, "-m", "ding2tei", "build", "--source", "source", "--formats", formats]
        return measure(command, self.folder, env=os.environ | {"PYTHONPATH": str(self.tree)})

    def copy_outputs(self) -> Cost:
        os.sync()
        with tempfile.TemporaryDirectory(dir=self.folder) as copies:
            return measure(["cp", "-P", "--parents", *self.report["files"], copies], self.out)

    @property
    def report(self) -> dict:
        return json.loads((self.out / "report.json").read_bytes())["sources"]["main"]


class Bench:
    """`sides` has the working tree, and then the revision, if one is named."""

    def __init__(self, sides: list[Side], args: argparse.Namespace) -> None:
        self.sides, self.args, self.lines = sides, args, read(args.source)

    def row(self, title: str, values: list[float], unit: str, note: str = "") -> None:
        cells = [f"{value:,.{2 if value < 10 else 1 if unit == 's' else 0}f} {unit}" for value in values]
        cells += [f"{values[0] / values[1]:.2f}"] if len(values) == 2 else ["", ""]
        print("|", " | ".join([title, *cells, note]), "|", flush=True)

    def timed(self, title: str, costs: list[Cost]) -> None:
        report = self.sides[0].report
        tasks = ", ".join(f"{name} {it['seconds']:.2f}" for name, it in report["tasks"].items() if it["ran"])
        note = f"{costs[0].megabytes:,.0f} MB; {report['lines']['parsed']:,} lines parsed; {tasks or 'no task ran'}"
        self.row(title, [it.seconds for it in costs], "s", note)

    def settle(self) -> None:
        """Bring each folder back to the unchanged source."""
        for side in self.sides:
            side.write(self.lines).set_fixes([]).build()

    def medians(self, title: str, change: Callable[[Side, int], object], parsed: int) -> None:
        """The sides take turns, so that a slow spell of the machine falls on both."""
        self.settle()
        costs: list[list[Cost]] = [[] for _ in self.sides]
        for turn in range(self.args.repeats):
            for side, own in zip(self.sides, costs, strict=True):
                change(side, turn)
                own.append(side.build())
                if side.report["lines"]["parsed"] != parsed:
                    sys.exit(f"{title}: {side.report['lines']['parsed']} lines were parsed, not {parsed}")
        self.timed(f"{title}, median of {self.args.repeats}", list(map(statistics.median_low, costs)))

    def tei(self) -> None:
        self.timed("cold, TEI", [side.empty().write(self.lines).build("tei") for side in self.sides])

    def cold(self) -> None:
        costs = [side.empty().write(self.lines).build() for side in self.sides]
        self.timed("cold, TEI, DICT and Slob", costs)
        self.row("its peak memory, all processes", [it.megabytes for it in costs], "MB")
        files = self.sides[0].report["files"]
        sizes = ", ".join(f"{Path(name).name} {size / 1e6:.0f}" for name, size in files.items() if size > 1e6)
        self.row("its outputs", [sum(side.report["files"].values()) / 1e6 for side in self.sides], "MB", sizes)
        self.row("its cache", [side.report["cache_bytes"] / 1e6 for side in self.sides], "MB")

    def unchanged(self) -> None:
        self.medians("nothing changed", lambda side, turn: time.sleep(0.5), 0)

    def line(self) -> None:
        """Each turn edits one more line, in another part of the file."""
        places = self._spaced()
        self.medians("one line changed", lambda side, turn: side.write(edited(self.lines, places[: turn + 1], 0)), 1)

    def common(self) -> None:
        place = next(at for at, line in enumerate(self.lines) if line.startswith(COMMON_WORD))
        title = f"a line of `{COMMON_WORD}` changed"
        self.medians(title, lambda side, turn: side.write(edited(self.lines, [place], turn)), 1)

    def fix(self) -> None:
        texts = [(self.lines[at], edited(self.lines, [at], 0)[at]) for at in self._spaced()]
        fixes = [{"id": f"probe-{n}", "why": "Timed.", "find": a, "replace": b} for n, (a, b) in enumerate(texts)]
        self.medians("one fix added", lambda side, turn: side.set_fixes(fixes[: turn + 1]), 1)

    def _spaced(self) -> list[int]:
        """Lines of middling length, which are not part of any other."""
        usable = [at for at, line in enumerate(self.lines) if 80 < len(line) < 200 and " :: " in line]
        return [usable[len(usable) * (2 * n + 1) // (2 * self.args.repeats)] for n in range(self.args.repeats)]

    def copy(self) -> None:
        self.settle()
        seconds = [statistics.median(side.copy_outputs().seconds for _ in range(3)) for side in self.sides]
        self.row("the floor: `cp` of the outputs, median of 3", seconds, "s")

    def update(self) -> None:
        older = read(self.args.older) if self.args.older else self._download()
        for side in self.sides:
            side.write(older).set_fixes([]).build()
        before = self.sides[0].report["release"]
        costs = [side.write(self.lines).build() for side in self.sides]
        self.timed(f"from {before} to {self.sides[0].report['release']}", costs)

    def _download(self) -> list[str]:
        from ding2tei.graph.project import Project
        from ding2tei.graph.steps.fetch import Fetch

        job = Project.open(source="1.9", out=str(self.sides[0].folder / "fetched")).jobs[0]
        return read(Path(Fetch().run(job).result.path))

    def scale(self) -> None:
        """The working tree alone. Each copy has words of its own, so the keys grow as the lines do."""
        side, data = self.sides[0], [line for line in self.lines if not line.startswith("#")]
        copies = [LONG_WORD.sub(rf"\1{letter}", line) for letter in "bcdfjkqxz" for line in data]
        self.timed("cold, ten times the input", [side.empty().write(self.lines + copies).set_fixes([]).build()])
        side.empty()


def read(path: Path) -> list[str]:
    return "".join(SourceText.open(path).raw_blocks()).removesuffix("\n").split("\n")


def edited(lines: list[str], places: list[int], turn: int) -> list[str]:
    """The first group gets one more translation, which is also a new headword."""
    changed = lines.copy()
    for at in places:
        changed[at] = lines[at].replace(" :: ", f" :: probe{at}x{turn}; ", 1)
    return changed


RUNS = ("tei", "cold", "unchanged", "line", "common", "fix", "copy", "update", "scale")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--against", metavar="REV", help="the git revision to compare with")
    parser.add_argument("--only", default=",".join(RUNS), help="of: %(default)s")
    parser.add_argument("--source", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--older", type=Path, help="the source before `update`; default: download Ding 1.9")
    parser.add_argument("--repeats", type=int, default=5, help="for the short runs; default: %(default)s")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="build here, so that a later call needs no cold run")
    args = parser.parse_args()
    if unknown := set(args.only.split(",")) - set(RUNS):
        parser.error(f"there is no run {unknown.pop()!r}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = (args.keep or Path(scratch)).resolve()
        sides = [Side(folder / "new", None), *([Side(folder / "old", args.against)] if args.against else [])]
        bench = Bench(sides, args)
        print(f"| Run | Working tree | {args.against or ''} | Ratio | The working tree's memory, and seconds by task |")
        print("|---|--:|--:|--:|---|")
        for name in RUNS:
            if name in args.only.split(","):
                getattr(bench, name)()


if __name__ == "__main__":
    main()
