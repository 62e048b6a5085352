"""Measure every speed and memory target, and FreeDict's own chain on a sample.

python benchmarks/speed.py [--source FILE] [--only NAME,...] [--freedict-schema FILE]

It prints a Markdown table. Run nothing else meanwhile. `scale` needs 250 times the source's size on disk.
"""

import argparse
import json
import random
import shutil
import sys
import tempfile
from pathlib import Path

from measure import Cost, measure

from ding2tei.resources import OWN_SCHEMA

XSL = Path("/usr/share/freedict/xsl/tei2c5.xsl")
FIX = "version: 1\nrelease: {release!r}\nfixes: [{{id: probe, why: Timed., find: {find!r}, replace: {replace!r}}}]\n"


class Bench:
    def __init__(self, source: Path, folder: Path, schema: Path) -> None:
        lines = source.read_text("utf-8").splitlines()
        self.header = [line for line in lines if line.startswith("#")]
        self.lines = [line for line in lines if line and not line.startswith("#")]
        self.folder, self.schema, self.out = folder, schema, folder / "build"
        self.met: list[bool] = []
        self._cold: Cost | None = None

    def build(self, lines: list[str] | None, *options: str, clean: bool = False) -> Cost:
        if clean:
            shutil.rmtree(self.out, ignore_errors=True)
        if lines is not None:
            (self.folder / "source").write_text("\n".join([*self.header, *lines, ""]), "utf-8")
        return measure([sys.executable, "-m", "ding2tei", "build", "--source", "source", *options], self.folder)

    @property
    def report(self) -> dict:
        return json.loads((self.out / "report.json").read_bytes())["sources"]["main"]

    def row(self, title: str, cost: Cost, limit: float | None = None, *, sound: bool = True, note: str = "") -> None:
        verdict = ""
        if limit is not None:
            self.met.append(sound and cost.seconds <= limit)
            verdict = f"{limit:.1f} s, {'met' if self.met[-1] else 'MISSED'}"
        print(f"| {title} | {cost.seconds:.2f} s | {cost.megabytes:,.0f} MB | {verdict} | {note} |", flush=True)

    def tasks(self) -> str:
        return ", ".join(f"{name} {it['seconds']:.1f}" for name, it in self.report["tasks"].items() if it["ran"])

    def cold(self) -> Cost:
        """Also brings the output folder back to the unchanged source."""
        cost = self.build(self.lines, clean=self._cold is None)
        if self._cold is None:
            self._cold = cost
            self.row("cold, TEI, DICT and Slob", cost, 100, sound=cost.megabytes <= 600, note=self.tasks())
            for name, size in {**self.report["files"], "cache": self.report["cache_bytes"]}.items():
                if size > 1e5:
                    print(f"| size of {Path(name).name} | | | | {size / 1e6:,.0f} MB |")
        return self._cold

    def tei(self) -> None:
        cost = self.build(self.lines, "--formats", "tei", clean=True)
        self.row("cold, TEI", cost, 40, sound=cost.megabytes <= 600, note=self.tasks())

    def unchanged(self) -> None:
        self.cold()
        before = self._times()
        cost = sorted(self.build(None) for _ in range(5))[2]
        rewritten = sum(time != before[name] for name, time in self._times().items())
        self.row("nothing changed, median of 5", cost, 1, sound=not rewritten, note=f"{rewritten} outputs rewritten")

    def _times(self) -> dict[str, int]:
        return {name: (self.out / name).lstat().st_mtime_ns for name in self.report["files"]}

    def line(self) -> None:
        limit, lines = self.cold().seconds / 10, self.lines.copy()
        lines[len(lines) // 10] = "Probe {f} | Proben {pl} :: probe | probes"
        self._changed("one line changed", lines, limit, 1)

    def fix(self) -> None:
        limit, find = self.cold().seconds / 10, self.lines[len(self.lines) // 10]
        fix = FIX.format(release=self.report["release"], find=find, replace=f"{find} [rare]")
        (self.folder / "fix.yaml").write_text(fix, "utf-8")
        (self.folder / "ding2tei.yaml").write_text("version: 1\nfixes: [fix.yaml]\n")
        self._changed("one fix added", None, limit, 1)
        (self.folder / "ding2tei.yaml").unlink()

    def percent(self) -> None:
        limit, lines, chance, new = self.cold().seconds / 2, self.lines.copy(), random.Random(1), 0
        for step, at in enumerate(sorted(chance.sample(range(len(lines)), len(lines) // 100), reverse=True)):
            edited = lines[at].replace(" :: ", f" (Nr. {step}) :: ", 1)
            if step % 4 < 2:  # edited, or inserted
                lines[at : at + 1 - step % 4] = [edited]
                new += 1
            elif step % 4 == 2:
                del lines[at]
            else:
                lines.insert(chance.randint(at, len(lines) - 1), lines.pop(at))
        self._changed("1% of lines edited, inserted, deleted or moved", lines, limit, new)

    def _changed(self, title: str, lines: list[str] | None, limit: float, new: int) -> None:
        cost = self.build(lines)
        parsed = self.report["lines"]["parsed"]
        self.row(title, cost, limit, sound=parsed == new, note=f"{parsed:,} parsed, {new:,} new; {self.tasks()}")

    def scale(self) -> None:
        """Each copy of a line differs, or it would be left out as a repeat."""
        limit = 12 * self.cold().seconds
        lines = [line.replace(" :: ", f" (Nr. {n}) :: ", 1) if n else line for n in range(10) for line in self.lines]
        cost = self.build(lines, clean=True)
        keys = sum(it["keys"]["slob"] for it in self.report["dictionaries"].values())
        self.row("ten times the input", cost, limit, note=f"{keys:,} keys; {self.tasks()}")
        shutil.rmtree(self.out)

    def freedict(self) -> None:
        """The commands of FreeDict's dicts.mk, on our TEI. Its stylesheet slows as the file grows."""
        for step in (200, 100, 50):
            lines = self.lines[::step]
            cost = self.build(lines, "--formats", "dictd", "-j", "1", clean=True)
            headwords = sum(it["headwords"] for it in self.report["dictionaries"].values())
            self.row(f"{len(lines):,} lines to DICT: ding2tei, one core", cost, note=f"{headwords:,} entries")
            costs = [self._chain(name) for name in self.report["dictionaries"]]
            seconds = {tool: sum(it[tool].seconds for it in costs) for tool in costs[0]}
            total = Cost(sum(seconds.values()), max(cost.megabytes for it in costs for cost in it.values()))
            note = ", ".join(f"{tool} {time:.1f}" for tool, time in seconds.items())
            self.row(f"{len(lines):,} lines, TEI to DICT: FreeDict's chain", total, note=note)

    def _chain(self, name: str) -> dict[str, Cost]:
        tei, folder = self.out / name / f"{name}.tei", self.folder
        costs = {"xmllint": measure(["xmllint", "--noout", "--relaxng", self.schema, tei], folder)}
        costs["xsltproc"] = measure(["xsltproc", "--novalid", "--xinclude", "-o", "c5", XSL, tei], folder)
        with (folder / "c5").open() as text:
            options = ["--without-time", "-t", "--headword-separator", "%%%", "--utf8", name]
            costs["dictfmt"] = measure(["dictfmt", *options], folder, stdin=text)
        return costs | {"dictzip": measure(["dictzip", "-f", f"{name}.dict"], folder)}


RUNS = ("tei", "unchanged", "line", "fix", "percent", "scale", "freedict")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--source", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--only", default=",".join(RUNS), help="of: %(default)s")
    parser.add_argument("--freedict-schema", type=Path, default=OWN_SCHEMA, help="for xmllint; default: our own")
    args = parser.parse_args()
    if unknown := set(args.only.split(",")) - set(RUNS):
        parser.error(f"there is no run {unknown.pop()!r}")
    print("| Run | Time | Peak memory | Target | Notes; seconds by task |\n|---|--:|--:|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(args.source, Path(folder), args.freedict_schema.resolve())
        for name in RUNS:
            if name in args.only.split(","):
                getattr(bench, name)()
    return 0 if all(bench.met) else 1


if __name__ == "__main__":
    raise SystemExit(main())
