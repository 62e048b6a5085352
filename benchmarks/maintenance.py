"""Time the maintainer's commands on a real source: `python benchmarks/maintenance.py FILE`."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

# One line in this many is reworded in the next release.
_STEP = 200


def main(source: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        lines = source.read_text("utf-8").split("\n")
        lines[0] = "# Version :: devel 2099-01-01"
        lines[_STEP::_STEP] = [line.replace(" :: ", " (neu) :: ") for line in lines[_STEP::_STEP]]
        Path(folder, "next.txt").write_text("\n".join(lines), "utf-8")
        commands = {
            "lint": ["lint", source],
            "fixes check": ["fixes", "check", "--source", "next.txt", "--from", source],
            "fixes rebase": ["fixes", "rebase", "--to", "next.txt", "--from", source],
            "fixes suggest": ["fixes", "suggest", "--source", source],
            "fixes export": ["fixes", "export", "--source", source],
            f"diff, one line in {_STEP} changed": ["diff", source, "next.txt"],
            "check, cold": ["check", "--source", source],
            "check, nothing changed": ["check", "--source", source],
            f"update, one line in {_STEP} changed": ["update", "next.txt"],
        }
        print("| Command | Seconds |\n|---|--:|")
        for name, arguments in commands.items():
            started = time.perf_counter()
            done = subprocess.run([sys.executable, "-m", "ding2tei", *arguments], cwd=folder, capture_output=True)
            if done.returncode not in (0, 1):
                sys.exit(done.stderr.decode())
            print(f"| {name} | {time.perf_counter() - started:.1f} |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
