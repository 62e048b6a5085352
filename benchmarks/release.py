"""Time, peak memory and sizes of a release: python benchmarks/release.py [SOURCE]"""

import argparse
import json
import sys
import tempfile
from pathlib import Path

from measure import measure


def timed(title: str, folder: Path, *arguments: str) -> None:
    cost = measure([sys.executable, "-m", "doit", *arguments], folder)
    print(f"{title:28}{cost.seconds:7.1f} s {cost.megabytes:7,.0f} MB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", nargs="?", default="/usr/share/trans/de-en", type=Path)
    parser.add_argument("--keep", metavar="DIR", type=Path, help="build in this new folder, and leave it")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch, "repository")
        folder.mkdir()
        (folder / "dodo.py").write_text("import ding2tei\nding2tei.add_tasks(globals())\n")
        release = "release", f"source={args.source.resolve()}"
        timed("release, empty cache", folder, *release)
        out = folder / "build"
        for source in json.loads((out / "report.json").read_bytes())["sources"].values():
            for name, task in source["tasks"].items():
                print(f"  {name:26}{task['seconds']:7.1f} s")
            for name, dictionary in source["dictionaries"].items():
                print(f"  {name} keys: {dictionary['keys']}")
        timed("release, nothing changed", folder, *release)
        for path in sorted(out.glob("*/build/release/*")):
            if path.suffix != ".sha512":
                print(f"{path.stat().st_size / 1e6:7,.1f} MB  {path.name}")
        size = sum(path.lstat().st_size for path in out.rglob("*"))
        print(f"{size / 1e6:7,.1f} MB  the whole output folder, with the cache")


if __name__ == "__main__":
    main()
