import gzip
import subprocess
from pathlib import Path

import pytest
from support import program

TEXT = """\
Tür  {fj}\t:: door\u00a0
# [cook] in a comment
Suppe [cook] :: soup
Soße [cook]  :: sauce
a :: a
Müll :: rubbish
b :: b
c :: c
d :: d
e :: e
Farbe :: colour
Brühe [cook] :: broth"""
FIXES = [
    'id: gender, find: "Tür {fj}", replace: "Tür {f}"',
    'id: cook, find: "[cook]", replace: "[cook.]", expect: 3',
    'id: drop, find: "Müll :: rubbish", replace: ""',
    "id: ours, find: colour, replace: color, upstream: false",
    "id: unread, find: ' :: b', replace: ' :: x'",
]
FIXED = TEXT.replace("{fj}", "{f}").replace("[cook] ", "[cook.] ").replace("# [cook.]", "# [cook]")
FIXED = FIXED.replace("Müll :: rubbish\n", "")


@pytest.mark.parametrize(
    "save",
    [
        lambda text: f"{text}\n".encode(),
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("ü", "u\u0308").encode(),
        lambda text: text.encode("cp1252"),
    ],
    ids=["plain", "no last newline", "windows", "old mac", "decomposed", "latin"],
)
def test_patch_applies_it_to_the_original_bytes(cli, fix_set, save):
    fix_set(FIXES)
    header, source = "# Version :: devel 2030-01-01\n", Path("de en.txt")
    source.write_bytes(save(header + TEXT))
    done = cli("fixes", "export", "--source", source, "-o", "up.diff")
    assert "left out ours: it suits only" in done.err
    assert "left out unread: expected 1, found 2" in done.err
    patched = subprocess.run([program("patch"), "--fuzz=0", "-i", "up.diff"], capture_output=True, text=True)
    assert (patched.returncode, patched.stdout.count("\n")) == (0, 1), patched.stdout + patched.stderr
    assert source.read_bytes() == save(header + FIXED)


def test_it_gives_the_reasons_and_names_the_unpacked_file(cli, ding, fix_set):
    fix_set('  - {id: cook, why: "The stop\\n--- is missing.", find: "[cook]", replace: "[cook.]"}\n')
    Path("de-en.txt.gz").write_bytes(gzip.compress(ding("plain", ["Suppe [cook] :: soup"]).read_bytes()))
    lines = cli("fixes", "export", "--source", "de-en.txt.gz").out.splitlines()
    assert lines[3:7] == [
        "# cook: The stop --- is missing. (line 6)",
        "--- a/de-en.txt",
        "+++ b/de-en.txt",
        "@@ -5,2 +5,2 @@ The stop --- is missing.",
    ]


@pytest.mark.parametrize(("encoding", "cause"), [("utf-16", "patch cannot"), ("cp1252", ":2: a fix writes 'ő'")])
def test_what_cannot_be_a_patch_is_refused(cli, fix_set, encoding, cause):
    fix_set(["id: name, find: Györ, replace: Győr"])
    Path("de-en").write_text("# Version :: devel 2030-01-01\nRaab :: Györ\n", encoding)
    done = cli("fixes", "export", "--source", "de-en")
    assert (done.status, done.out) == (2, "")
    assert cause in done.err
