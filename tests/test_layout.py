"""The rules that the package's layout promises."""

import ast
import graphlib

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


def test_no_modules_import_each_other():
    paths = {".".join(it.relative_to(ROOT).with_suffix("").parts): it for it in (ROOT / "ding2tei").rglob("*.py")}
    graph = {}
    for module, path in paths.items():
        nodes = [it for it in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(it, ast.ImportFrom)]
        named = {name for it in nodes for alias in it.names for name in (it.module, f"{it.module}.{alias.name}")}
        graph[module] = named & paths.keys()
    graph["ding2tei.graph.tasks"] |= {f"ding2tei.graph.{it}" for it in ("gating", "report", "updating")}  # by name
    assert "ding2tei.cli.check" in graphlib.TopologicalSorter(graph).static_order()


def test_the_version_is_stated_alike():
    assert f'version = "{ding2tei.__version__}"' in (ROOT / "pyproject.toml").read_text()
