import json
import os
import subprocess
from pathlib import Path

import lxml.html
import pytest
from support import program

MARKUP = "</code></script><img src=x onerror=document.title=1>"
LINES = ["Suppe {f} [cook] :: soup", "Kobel {m} [unter Freunden] :: drey", "Lade {f} (Möbel :: drawer"]
# Use the filters as a reader would, and note what is then to be seen.
DRIVER = """<script>
const seen = {title: document.title, images: document.images.length};
const [fixes, problems] = document.querySelectorAll(".filtered");
const set = (section, selector, value) => {
  const control = section.querySelector(selector);
  control.value = value;
  control.dispatchEvent(new Event("input", {bubbles: true}));
  const rows = [...section.querySelectorAll("tbody tr")].filter((row) => row.offsetHeight);
  return rows.map((row) => row.cells[0].textContent);
};
seen.all = set(problems, "input", "");
seen.search = set(problems, "input", "MÖBEL drawer");
seen.counter = problems.querySelector("output").textContent;
seen.both = set(problems, "[name=severity]", "warning");
seen.warnings = set(problems, "input", "");
seen.fresh = set(problems, "[name=baseline]", "new");
seen.fixes = set(fixes, "[name=status]", "applies");
seen.bars = [...document.querySelectorAll("figure")].map((figure) =>
  [figure.querySelector("h3").textContent, figure.querySelector(".track div div")?.offsetWidth > 0]);
seen.overflow = document.documentElement.scrollWidth > innerWidth;
seen.loaded = performance.getEntriesByType("resource").length;
document.body.textContent = JSON.stringify(seen);
</script>"""


@pytest.fixture
def page(cli, ding, fix_set):
    fix_set(['id: cook, find: "[cook]", replace: "[cook.]"', f"id: gone, find: '{MARKUP}x', replace: y"])
    cli("check", "--source", ding("de-en", LINES), "--update-baseline")
    assert cli("check", "--source", ding("de-en", [*LINES, f"Bild [{MARKUP}] :: {'picture' * 40}"])).status == 1
    return Path("build/report.html")


def test_the_page_holds_everything_and_refers_to_nothing(page):
    tree = lxml.html.parse(page).getroot()
    assert [link for _, _, link, _ in tree.iterlinks()] == ["data:,"]
    assert tree.findtext(".//h1").startswith("2 gates failed")
    assert MARKUP in tree.find_class("problems")[0].text_content()
    assert [it.text for it in tree.iter("ins")] == ["."]
    reuse = next(it for it in tree.iter("figure") if it.findtext(".//h3") == "Reuse")
    assert "parse75.0%" in reuse.text_content()


def test_reuse_is_a_share_of_what_the_task_counts(cli, ding):
    """`pronounce` counts words, of which there are more than lines."""
    Path("ding2tei.yaml").write_text("pronunciation: true\ngates: {stale_fixes: null}\n")  # it borrows a set
    assert cli("check", "--source", ding("de-en", ["Haus; Heim :: house; home"])).status == 0
    (reuse,) = lxml.html.parse("build/report.html").xpath('//figure[.//h3="Reuse"]')
    assert "pronounce0.0%" in reuse.text_content()


@pytest.mark.parametrize("width", [1280, 500])
def test_in_chromium(page, tmp_path, width):
    driven = tmp_path / "driven.html"
    driven.write_text(page.read_text("utf-8").replace("</body>", f"{DRIVER}</body>"), "utf-8")
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += f" --disable-component-update --disable-sync --window-size={width},900 --dump-dom"
    flags += " --no-sandbox" * (os.geteuid() == 0)
    arguments = [program("chromium"), *flags.split(), f"--user-data-dir={tmp_path / 'profile'}", driven.as_uri()]
    dom = subprocess.run(arguments, capture_output=True, encoding="utf-8", check=True, timeout=180).stdout
    seen = json.loads(lxml.html.document_fromstring(dom).body.text_content())
    assert seen.pop("title").startswith("ding2tei: 2 gates failed")
    assert seen == {
        "images": 0,
        "all": ["9", "8", "7"],
        "search": ["8"],
        "counter": "1 of 3 shown",
        "both": [],
        "warnings": ["9", "7"],
        "fresh": ["9"],
        "fixes": ["cook"],
        "bars": [[name, True] for name in ("Coverage", "Labels", "Diagnostics", "Time per stage", "Reuse")],
        "overflow": False,
        "loaded": 0,
    }
