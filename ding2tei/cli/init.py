"""`ding2tei init`"""

import argparse
import json
import os
import re
from pathlib import Path

from ding2tei.fixes.catalogue import Catalogue
from ding2tei.pipeline import FREEDICT_SCHEMA
from ding2tei.resources import FIXES
from ding2tei.settings.files import USER_FILE
from ding2tei.settings.load import bundled_settings, load_settings

_FIXES = Path("ding-fixes", "de-en.yaml")
_WORKFLOW = Path(".github", "workflows", "ding2tei.yml")
_WORKFLOW_NOTE = """
The workflow needs two settings on GitHub, which its first lines name.
In a public repository, GitHub stops a schedule after 60 days without activity."""
_DODO = "import ding2tei\nding2tei.add_tasks(globals())\n"
_CONFIG = """\
# Extends ding2tei's bundled configuration. Paths are relative to this file.
version: 1

# The dictionaries' folders, such as deu-eng/, go here, beside report.json and the cache, .ding2tei/.
out: {out}

# Each input gives two dictionaries. A source is a file, a URL, or a name: devel, 1.9 or sample.
# With none, German-English is the last download, else the installed copy, else the bundled sample.
# inputs:
#   de-en: {{source: devel}}
#   es-de: {{source: path/to/es-de}}

# A plain build's formats; there is stardict too. `doit release` makes all four.
formats: [tei, dictd, slob]

# Your fix sets, which add to the bundled ones.
fixes: [{fixes}]

# Upstream's last numbered release; raise it at the next. A devel source then gets an edition such as
# {numbered}.20230130-fd1, which FreeDict ranks between the two.
last_release:
  de-en: "{numbered}"

# publication:
#   maintainer: Your Name <you@example.org>
#   revision: fd2  # raise it to release the same source again
"""
_FIX_SET = """\
# Fixes for one release of Ding, applied after the bundled ones. For example:
#
# fixes:
#   - id: typo-birne
#     why: Two letters are swapped.
#     find: Brine {{f}}
#     replace: Birne {{f}}
#     expect: 1
version: 1
dialect: de-en
release: {release}
fixes: []
"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", nargs="?", default=".", metavar="DIR", help="default: this folder")
    parser.add_argument(
        "--workflow",
        action="store_true",
        help="also write a GitHub workflow that runs `ding2tei update` every week and opens the pull request",
    )


def run(args: argparse.Namespace) -> int:
    folder = Path(args.folder)
    # In FreeDict's repository, the dictionaries' folders stand at the top.
    out = "." if (folder / FREEDICT_SCHEMA).is_file() else "build"
    if _create(folder / USER_FILE, _CONFIG.format(out=out, fixes=_FIXES.parent, numbered=_last_numbered())):
        releases = Catalogue(sorted(FIXES.rglob("*.yaml")), "de-en").sets
        newest = max(release for release in releases if release.startswith("devel "))
        _create(folder / _FIXES, _FIX_SET.format(release=json.dumps(newest)))
    if not _create(dodo := folder / "dodo.py", _DODO) and not (dodo.is_file() and b"ding2tei" in dodo.read_bytes()):
        print(f"\nAdd these lines to {dodo}:\n\n{_DODO}", end="")
    if getattr(args, "workflow", False) and _create(folder / _WORKFLOW, _workflow(folder)):
        print(_WORKFLOW_NOTE)
    ignored = "build/" if out == "build" else ".ding2tei/ and report.json"
    print(f"\nNow `doit` builds and `doit release` packs the archives. Keep {ignored} out of version control.")
    return 0


def _last_numbered() -> str:
    releases = [name for name in bundled_settings().dialects["de-en"].releases if re.fullmatch(r"\d+\.\d+", name)]
    return max(releases, key=lambda name: [*map(int, name.split("."))])


def _workflow(folder: Path) -> str:
    settings = load_settings(folder / USER_FILE)
    fixes = next((path for path in settings.fixes if not Path(path).is_file()), folder / _FIXES.parent)
    text = Path(__file__).with_name("workflow.yml").read_text("utf-8")
    for mark, path in {"@OUT@": settings.out, "@FIXES@": fixes}.items():
        text = text.replace(mark, json.dumps(os.path.relpath(path, folder), ensure_ascii=False))
    return text


def _create(path: Path, text: str) -> bool:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8") as stream:
            stream.write(text)
    except FileExistsError:
        print(f"kept   {path}")
        return False
    print(f"wrote  {path}")
    return True
