"""Time FreeDict's own chain from TEI to DICT, as its dicts.mk runs it, on samples: it slows as a file grows."""

import argparse
import tempfile
from pathlib import Path

from measure import measure
from speed import Side, read

from ding2tei.resources import OWN_SCHEMA

XSL = Path("/usr/share/freedict/xsl/tei2c5.xsl")


def chain(tei: Path, schema: Path, folder: Path) -> list[float]:
    """The seconds of xmllint, xsltproc, dictfmt and dictzip."""
    costs = [measure(["xmllint", "--noout", "--relaxng", schema, tei], folder)]
    costs.append(measure(["xsltproc", "--novalid", "--xinclude", "-o", "c5", XSL, tei], folder))
    with (folder / "c5").open() as text:
        options = ["--without-time", "-t", "--headword-separator", "%%%", "--utf8", tei.stem]
        costs.append(measure(["dictfmt", *options], folder, stdin=text))
    costs.append(measure(["dictzip", "-f", f"{tei.stem}.dict"], folder))
    return [it.seconds for it in costs]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--source", type=Path, default=Path("/usr/share/trans/de-en"))
    parser.add_argument("--freedict-schema", type=Path, default=OWN_SCHEMA, help="for xmllint; default: our own")
    args = parser.parse_args()
    lines = read(args.source)
    header, data = ([line for line in lines if line.startswith("#") == comment] for comment in (True, False))
    print("| Lines | Entries | ding2tei, from Ding to DICT | FreeDict, from TEI to DICT | `xmllint` | `xsltproc` |")
    print("|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        side = Side(Path(folder), None)
        (side.folder / "ding2tei.yaml").write_text("version: 1\njobs: 1\n")
        for step in (200, 100, 50):
            ours = side.empty().write(header + data[::step]).build("dictd").seconds
            names = side.report["dictionaries"]
            both = [chain(side.out / it / f"{it}.tei", args.freedict_schema.resolve(), side.folder) for it in names]
            tools, entries = list(map(sum, zip(*both, strict=True))), sum(it["headwords"] for it in names.values())
            times = " | ".join(f"{seconds:.1f} s" for seconds in (ours, sum(tools), *tools[:2]))
            print(f"| {len(data[::step]):,} | {entries:,} | {times} |", flush=True)


if __name__ == "__main__":
    main()
