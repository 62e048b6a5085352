"""The files that the settings follow from. They depend on nothing else, so a build may keep them in its cache."""

from pathlib import Path

from ding2tei.resources import CONFIG
from ding2tei.settings.gates import BASELINE

USER_FILE = Path("ding2tei.yaml")


def bundled_files() -> list[Path]:
    return sorted(CONFIG.rglob("*.yaml"))


def user_file(named: Path | None) -> Path | None:
    return named or (USER_FILE if USER_FILE.exists() else None)


def default_baseline(config: Path | None) -> Path:
    return (config or USER_FILE).with_name(BASELINE)
