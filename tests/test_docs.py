"""The manual against the product."""

import re

import pytest
from support import ROOT, doit, report, run
from wordkit import articles, plain

from ding2tei.cli import COMMANDS
from ding2tei.enrichment.passes import PASSES
from ding2tei.settings.model import Settings

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text("utf-8")


def block(name, language):
    return re.search(f"```{language}\n(.*?)```", page(name), re.S)[1]


def anchors(path):
    titles = re.findall("^#+ (.*)", path.read_text("utf-8"), re.M)
    return [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", path.read_text("utf-8")):
        target = path.parent / name if name else path
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), anchor
    assert path.name == "README.md" or f"(docs/{path.name})" in PAGES[0].read_text("utf-8")


def test_every_name_is_documented():
    tasks = doit("list", "--quiet", "--file", ROOT / "dodo.py", "--dir", ".").stdout.split()
    assert "fetch" in tasks
    for name, words in {"commands": [*COMMANDS, *tasks], "encoding": PASSES}.items():
        assert [word for word in words if f"`{word}" not in page(name)] == []
    assert [key for key in Settings.__struct_fields__ if f"`{key}" not in page("configuration")] == []


def test_the_example_entry_is_what_we_write():
    assert block("encoding", "xml") in run("convert", stdin=block("encoding", "text")).stdout


def test_the_example_article_is_what_we_write():
    lines = re.search("```text\n(.*?)```", PAGES[0].read_text("utf-8"), re.S)[1].splitlines()
    assert plain(articles(lines)["Zug"]) == block("formats", "text")


def test_a_word_list_of_ones_own(tmp_path):
    (tmp_path / "ding2tei.yaml").write_text(block("dialects", "yaml"), "utf-8")
    (tmp_path / "words.txt").write_text(block("dialects", "text"), "utf-8")
    assert run("build").returncode == 0
    made = report(tmp_path / "build")["sources"]["words"]["dictionaries"]
    assert {name: it["headwords"] for name, it in made.items()} == {"nld-deu": 4, "deu-nld": 4}
