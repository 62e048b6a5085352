"""Where the bundled files are: inside an installed wheel, or beside the package in a checkout."""

from pathlib import Path

VERSION = "1.0.0"

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent
CONFIG = ROOT / "config"
FIXES = ROOT / "fixes"
SCHEMAS = ROOT / "schemas"
OWN_SCHEMA = SCHEMAS / "ding2tei.rng"
