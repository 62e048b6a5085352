"""The rules that the package's layout promises."""

import ast

from support import ROOT

import ding2tei

ORDER = """errors limits resources stamps files quoting settings source fixes syntax enrichment morphology pronunciation
tei words exports database tagger pipeline survey lint upkeep diff gates update report release cache graph
cli schemas""".split()  # noqa: SIM905


def imported(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("ding2tei"):
            yield from node.module.split(".")[1:2] or [alias.name for alias in node.names]


def test_a_stage_imports_only_earlier_ones():
    for path in (ROOT / "ding2tei").rglob("*.py"):
        own = path.relative_to(ROOT / "ding2tei").parts[0].removesuffix(".py")
        if not own.startswith("__"):
            assert [name for name in imported(path) if ORDER.index(name) > ORDER.index(own)] == [], path


def test_the_version_is_stated_alike():
    assert f'version = "{ding2tei.__version__}"' in (ROOT / "pyproject.toml").read_text()
