"""Time the database on a real source: a clean build, a one-line change, lookups and queries.

python benchmarks/database.py [/usr/share/trans/de-en]
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from ding2tei.files import file_digest

# The best of these counts: other load only ever adds time.
RUNS = 7
COMMANDS = [
    ["lookup", "Haus"],
    ["lookup", "aßen"],
    ["lookup", "set"],
    ["lookup", "Hauss"],
    ["lookup", "Donaudampfschifffahrtskapitän"],
    ["lookup", "--concordance", "Haus"],
    ["inflect", "aufessen"],
    ["analyse", "Haustürschlüsseln"],
    ["query", "pos=n", "gender=fem", "domain=med.", "word=*itis"],
    ["query", "pos=v", "takes=auf etw."],
    ["query", "translation=house"],
]


def timed(*args: str | Path) -> tuple[float, float]:
    """CPU seconds for the command with its workers, and the peak memory of its largest process in MB."""
    process = subprocess.Popen([sys.executable, "-m", "ding2tei", *args], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"ding2tei {args[0]} ended with status {process.returncode}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def build(title: str, source: Path, out: Path, formats: str) -> None:
    seconds, memory = timed("build", "--source", source, "--out", out, "--formats", formats)
    print(f"| {title} | {seconds:.1f} s | {memory:.0f} MB |", flush=True)


def digests(out: Path) -> dict[str, str]:
    return {path.name: file_digest(path) for path in out.glob("*/build/sqlite/*.sqlite")}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("source", nargs="?", type=Path, default=Path("/usr/share/trans/de-en"))
    with tempfile.TemporaryDirectory() as folder:
        source, out = Path(shutil.copyfile(parser.parse_args().source, Path(folder, "source"))), Path(folder, "out")
        print("| What | CPU time | Largest process |\n|---|---|---|")
        build("the TEI alone", source, out, "tei")
        build("then the words and the databases", source, out, "sqlite")
        clean, original = digests(out), source.read_bytes()
        lines = original.split(b"\n")
        lines.insert(len(lines) // 10, b"Katzenhaus {n}; Haus {n} | Katzenhaeuser {pl} :: cattery; house | catteries")
        source.write_bytes(b"\n".join(lines))
        build("one line inserted", source, out, "sqlite")
        source.write_bytes(original)
        build("that line removed", source, out, "sqlite")
        if digests(out) != clean:
            raise SystemExit("the mended databases differ from the clean ones")
        build("then the lexicon", source, out, "lexicon")
        for command in COMMANDS:
            # A child's peak memory counts this process's too, which is more than a lookup's own.
            seconds = min(timed(*command, "--out", out)[0] for _ in range(RUNS))
            print(f"| `{' '.join(command)}` | {seconds:.2f} s | |", flush=True)
        print("\n| File | Size |\n|---|---|")
        for path in sorted(out.glob("*/build/*/*")):
            print(f"| {path.name} | {path.stat().st_size / 1e6:.0f} MB |")


if __name__ == "__main__":
    main()
