"""docs/updating.md, played on the real file."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from lxml import etree
from support import program, report, run

from ding2tei.files import TEMPORARY

OLD, NEW = "devel 2023-01-30", "devel 2023-06-01"
SET = Path("fixes/de-en/devel-2023-06-01.yaml")
CONFIG = """\
fixes: [fixes]
gates:
  spot_checks: 500
  lookups:
    deu-eng: {Haus: house, Häuser: houses, Apfelsine: orange, schwimmen: to swim}
    eng-deu: {dictionary: Wörterbuch}
"""
LABEL = "dialects: {de-en: {labels: {quantum comp.: [acc, quantum computing]}}}\n"
# What upstream did: the text before, the text after, and how many times.
EDITS = [
    (f":: {OLD}", f":: {NEW}", 1),
    ("[telco]", "[telco.]", 3),
    ("Autoloksle {pl}", "Autolokale {pl}", 1),
    ("management /MFM", "management /MFM/", 1),
    ("[school.]", "[school]", 4),
    ("Kochmulder {pl}", "Kochmulder (Küche) {pl}", 1),
    ("Undurchschaubarkeit {fj}", "Undurchschaubarkeit {f}; Opakheit {fj}", 1),
]
ADDED = [
    "Quantenrechnerin {f :: quantum computress",
    "Zuckerwattestand {m} [cook] :: candyfloss stall",
    "Schnurtelefonist {m} [veraltnd] :: cord operator",
    *(f"Qubit-{word} {{n}} [quantum comp.] :: qubit {n}" for n, word in enumerate(["Gatter", "Feld", "Paar", "Netz"])),
]
# It refuses labels of the new one's type, and nothing else.
SCHEMA = """<grammar xmlns="http://relaxng.org/ns/structure/1.0"><start><ref name="any"/></start>
<define name="any"><element><anyName/><zeroOrMore><choice><text/><ref name="any"/>
<attribute><anyName/><data type="string"><except><value>acc</value></except></data></attribute>
</choice></zeroOrMore></element></define></grammar>"""


@pytest.fixture
def warm(real_out):
    """A cache to start from. Links will do: a build replaces files, and never writes into one."""
    skip = shutil.ignore_patterns("lock", f"*{TEMPORARY}")
    shutil.copytree(real_out / ".ding2tei", "build/.ding2tei", ignore=skip, copy_function=os.link)
    yield
    shutil.rmtree("build")


def gate(source, *args):
    """The text of each gate that fails."""
    done = run("check", "--source", source, *args)
    assert done.returncode in (0, 1), done.stderr
    failures = {it.getparent().get("name"): it.text for it in etree.parse("build/gates.xml").iter("failure")}
    assert done.returncode == bool(failures)
    return failures


def attention(done):
    found = re.findall(r"^([\w-]+): ([a-z ]+[a-z])", done.stdout, re.M)
    return {name: status for name, status in found if status != "applies"}


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert text.count(old) == 1, old
    path.write_text(text.replace(old, new), "utf-8")


def next_release(text):
    for old, new, times in EDITS:
        assert text.count(old) >= times, old
        text = text.replace(old, new, times)
    lines = text.removesuffix("\n").split("\n")
    return [*lines[:5], *ADDED, *lines[-3_000:], *lines[5:-3_000]]


def save(name, lines):
    Path(name).write_text("".join(f"{line}\n" for line in lines), "utf-8")
    return name


def test_a_whole_update(real_ding, warm):
    # Where the maintainer starts: the old release passes, and is accepted.
    assert gate(real_ding) == {}
    Path("fixes").mkdir()
    Path("ding2tei.yaml").write_text(CONFIG, "utf-8")
    assert gate(real_ding, "--update-baseline") == {}
    assert etree.parse("build/gates.xml").getroot().get("skipped") == "0"

    # Every line has moved, and only what is new is reported.
    lines = next_release(real_ding.read_text("utf-8"))
    new = save("next.txt", lines)
    failures = gate(new)
    assert list(failures) == ["stale fixes", "new errors", "new warnings"]
    assert failures["new errors"].splitlines()[1].startswith("next.txt:6: '{' is never closed")
    assert failures["new warnings"].startswith("6 new of ")
    assert report(Path("build"))["lines"]["parsed"] < 30

    statuses = {
        "label-telco-stop": "fixed upstream",
        "plural-autoloksle": "fixed upstream",
        "abbreviation-mfm": "fixed upstream",
        "label-school-no-stop": "partly fixed upstream",
        "plural-kochmulder": "no longer matches",
        "label-cook-stop": "matches more",
    }
    assert attention(run("fixes", "check", "--source", new, "--from", real_ding)) == statuses
    assert {line.partition(":")[0] for line in failures["stale fixes"].splitlines()[1:]} == set(statuses)

    assert "with 2 to decide" in run("fixes", "rebase", "--to", new, "--from", real_ding).stdout
    assert "  # Misspelt labels\n" in SET.read_text("utf-8")
    assert re.search(r"# rebase: +now: .*Kochmulder \(Küche\)", SET.read_text("utf-8"))
    assert set(attention(run("fixes", "check", "--source", new))) == {"plural-kochmulder", "label-cook-stop"}
    edit(SET, '"Kochmulder {pl}"\n    replace: "Kochmulden {pl}"', "Kochmulder\n    replace: Kochmulden")
    edit(SET, '"[cook.]"\n    expect: 4', '"[cook.]"\n    expect: 5')

    suggested = SET.with_name("suggested.yaml")
    assert "2 fixes suggested" in run("fixes", "suggest", "--source", new, "-o", suggested).stderr
    assert "#   [quantum comp.], 4 times" in suggested.read_text("utf-8")
    Path("ding2tei.yaml").write_text(CONFIG + LABEL, "utf-8")

    assert gate(new) == {}
    assert report(Path("build"))["sources"]["main"]["fix_set"] == NEW
    older = run("fixes", "check", "--source", real_ding)
    assert (older.returncode, f" of {OLD} on " in older.stdout) == (0, True)

    changes = json.loads(run("diff", real_ding, new, "--format", "json").stdout)["dictionaries"]["deu-eng"]
    assert {it["headword"] for it in changes["added"]} == {"Opakheit", *(line.split()[0] for line in ADDED)}
    assert changes["removed"] == []

    # If upstream takes the patch, no fix is left to do.
    assert run("fixes", "export", "--source", new, "-o", "upstream.diff").returncode == 0
    subprocess.run([program("patch"), "--fuzz=0", "-o", "patched.txt", new, "upstream.diff"], check=True)
    left = run("fixes", "check", "--source", "patched.txt").stdout
    assert ": applies" not in left
    unfixed = run("diff", new, "patched.txt", "--no-fixes").stdout
    assert "deu-eng removed: Kochmulder\n" in unfixed

    # The gates that this release did not trip.
    drop = "  - {id: drop, why: A test., find: 'Müll-Zeile :: rubbish line', replace: ''}\n"
    edit(suggested, "fixes:\n", f"fixes:\n{drop}")
    cut = [line for line in lines if "Apfelsine" not in line and not line.startswith("Z")]
    failures = gate(save("cut.txt", [*cut, "Müll-Zeile :: rubbish line"]))
    assert f"cut.txt:{len(cut) + 1}: the fixes leave nothing" in failures["lost lines"]
    assert "a fall of" in failures["deu-eng headwords"]
    assert "a fall of" in failures["eng-deu headwords"]
    assert failures["deu-eng lookups"].splitlines()[1:] == [
        f"{it}: 'Apfelsine' is not found" for it in ("dictd", "slob")
    ]

    Path("strict.rng").write_text(SCHEMA)
    Path("ding2tei.yaml").write_text(CONFIG + LABEL + "validation: {freedict_schema: strict.rng}\n", "utf-8")
    assert "cut.txt:8: deu-eng: strict.rng: " in gate("cut.txt")["valid TEI"]
