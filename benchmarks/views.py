"""The time, memory and size of Lex-0, the e-readers' files and the lexicon, each made by itself.

Give it the source and the folder of a build, and run it where that build ran, so that the same configuration holds.
The tasks that a format needs are brought up to date first, and are not counted.
"""

import argparse
import resource
import shutil
import sys
from pathlib import Path

from measure import measure

from ding2tei.graph import loader
from ding2tei.graph.catalogue import STEPS
from ding2tei.graph.project import Project

FORMATS = ("lex0", "kobo", "tolino", "lexicon")


def cpu_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source")
    parser.add_argument("out", type=Path)
    parser.add_argument("formats", nargs="*", default=FORMATS)
    args = parser.parse_args()
    project = Project.open(source=args.source, out=str(args.out))
    if loader.run(project, sorted({task for name in args.formats for task in STEPS[name].after(project.jobs[0])})):
        sys.exit("the tasks before them failed")
    build = [sys.executable, "-m", "ding2tei", "build", "--source", args.source, "--out", args.out, "--formats"]
    print(f"\n{'format':8}{'CPU s':>7}{'wall s':>8}{'peak MB':>9}  MB of each file")
    for name in args.formats:
        for folder in args.out.glob(f"*/build/{name}"):
            shutil.rmtree(folder)
        before = cpu_seconds()
        cost = measure([*build, name], ".")
        files = sorted(args.out.glob(f"*/build/{name}/*"))
        sizes = ", ".join(f"{path.name} {path.stat().st_size / 1e6:.1f}" for path in files)
        print(f"{name:8}{cpu_seconds() - before:7.0f}{cost.seconds:8.0f}{cost.megabytes:9.0f}  {sizes}", flush=True)


if __name__ == "__main__":
    main()
