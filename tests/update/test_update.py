import lzma
import shutil
from pathlib import Path

import pytest
from support import HEADER, doit, write_source
from update.walk import COPY, Release, failing, state, upstream, walk

OLD = [
    "Tür {fj} :: door",
    "Suppe {f} [cook] :: soup",
    "Brine {f} :: pear",
    "Hilfsstoff {m} | Hilfstoffe {pl} :: additive | additives",
    "Droschke {f} :: cab",
]
NEW = [
    "Tür {f} :: door",
    *OLD[1:3],
    "Hilfsstoff {m} | Hilfstoffe (Chemie) {pl} :: additive | additives",
    "Soße {f} [ugs] :: sauce",
    "Kobel {m} [unter Freunden] :: drey",
]
FIXES = [
    'id: gender, find: "{fj}", replace: "{f}"',
    'id: cook, find: "[cook]", replace: "[cook.]"',
    "id: pear, find: Brine, replace: Birne",
    'id: plural, find: "Hilfstoffe {pl}", replace: "Hilfsstoffe {pl}"',
]
TEXT = Path("build/update.md")


def packed(version, lines):
    return lzma.compress((HEADER.replace("9.9 2030-01-02", version) + "".join(f"{it}\n" for it in lines)).encode())


def test_the_documented_walk():
    rebased = Path("ding-fixes/de-en/devel-2030-01-02.yaml")
    suggested = rebased.with_name("devel-2030-01-02_more.yaml.suggested")

    def decide(text):
        assert failing() == ["stale fixes", "new warnings"]
        assert "- [ ] Settle the fix `plural`: no longer matches" in text
        assert "now: Hilfsstoff {m} \\| Hilfstoffe (Chemie)" in text
        assert "| `gender` (yours) | fixed upstream |" in text
        assert "| deu-eng | 3 | 2 | 1 |" in text
        assert f"`{suggested}`" in text
        assert ">ugs<" in Path("deu-eng/deu-eng.tei").read_text("utf-8")
        rebased.write_text(rebased.read_text("utf-8").replace('toffe {pl}"', 'toffe"'), "utf-8")
        suggested.rename(suggested.with_suffix(""))

    fixes = "".join(f"  - {{why: A slip., {it}}}\n" for it in FIXES)
    old = Release("9.8", packed("9.8 2030-01-01", OLD))
    new = Release("devel 2030-01-02", packed("devel 2030-01-02", NEW))
    _, sets = walk(old, new, fixes, decide, config="jobs: 1\n")
    assert "id: pear" in sets
    tei = Path("deu-eng/deu-eng.tei").read_text("utf-8")
    assert (">Birne<" in tei, ">Hilfsstoffe<" in tei, ">ugs<" in tei) == (True, True, False)


@pytest.fixture
def accepted(cli, ding, fix_set):
    fix_set(FIXES)
    Path("ding2tei.yaml").write_text("fixes: [fixes]\njobs: 1\nformats: [tei]\n")
    assert cli("check", "--source", ding("de-en", OLD), "--update-baseline").status == 0


def twice(cli, *args):
    first, files = cli("update", *args), state()
    assert (cli("update", *args).status, state()) == (first.status, files)
    return first.status, TEXT.read_text("utf-8")


def test_the_accepted_source_is_no_news(cli, accepted):
    before = state()
    done = cli("update", "de-en")
    assert (done.status, "nothing new" in done.out, state()) == (0, True, before)


def test_a_clean_update_passes_and_needs_no_cache(cli, ding, accepted):
    shutil.rmtree("build")
    status, text = twice(cli, ding("de-en", [*OLD, "Haus {n} :: house"], day=2))
    assert status == 0
    assert "| Haus |  | Haus {noun, neuter} = house |" in text
    assert text.count("- [ ]") == 1
    assert "`ding2tei check --source de-en --update-baseline`" in text


def test_what_a_person_has_edited_stays(cli, ding, accepted):
    cli("update", ding("de-en", NEW, day=2))
    paths = sorted(Path("fixes/de-en").iterdir())
    assert len(paths) == 2
    for path in paths:
        path.write_text(path.read_text("utf-8").replace('toffe {pl}"', 'toffe"') + "# Mine\n", "utf-8")
    assert "Settle" not in twice(cli, "de-en")[1]
    assert all(path.read_text("utf-8").endswith("# Mine\n") for path in paths)
    paths[1].rename(paths[1].with_suffix(""))
    assert "suggested" not in twice(cli, "de-en")[1]


def test_a_source_that_changed_under_its_name(cli, ding, accepted):
    status, text = twice(cli, ding("de-en", [NEW[0], *OLD[1:]]))
    assert (status, "| `gender` | fixed upstream |" in text) == (0, True)


def test_a_baseline_without_its_copy_gets_it_before_the_fetch(cli, fix_set):
    fix_set(FIXES)
    with upstream(packed("devel 2030-01-01", OLD)) as server:
        devel = f"dialects: {{de-en: {{releases: {{devel: {{url: '{server.url}'}}}}}}}}\n"
        Path("ding2tei.yaml").write_text(f"fixes: [fixes]\njobs: 1\nformats: [tei]\n{devel}")
        assert cli("check", "--source", "devel", "--update-baseline").status == 0
        before = COPY.read_bytes()
        COPY.unlink()
        server.data = packed("devel 2030-01-02", NEW)
        assert "| Droschke |" in twice(cli)[1]
    assert COPY.read_bytes() == before


def test_a_lost_source_is_named_and_the_rest_is_done(cli, ding, accepted):
    COPY.unlink()
    text = twice(cli, ding("de-en", NEW, day=2))[1]
    assert f"Put devel 2030-01-01 at `{COPY}`" in text
    assert "Settle the fix `plural`" in text


@pytest.mark.parametrize("built", [False, True])
def test_with_no_baseline_it_starts_from_the_last_build(cli, ding, fix_set, built):
    fix_set(FIXES)
    if built:
        cli("build", "--source", ding("old", OLD), "--formats", "tei")
    text = twice(cli, ding("new", NEW, day=2), "--formats", "tei")[1]
    assert ("| Droschke |" in text, "no earlier source" in text) == (built, not built)
    assert not list(Path().glob("ding2tei-baseline*"))


def test_a_folder_of_fixes_that_builds_do_not_read_is_named(cli, ding, accepted):
    Path("fixes/first.yaml").rename("first.yaml")
    Path("fixes").rmdir()
    Path("ding2tei.yaml").write_text("fixes: [first.yaml]\nformats: [tei]\n")
    assert "Name `fixes` under `fixes`" in twice(cli, ding("de-en", OLD, day=2))[1]


def test_a_source_that_cannot_be_read_changes_nothing(cli, accepted):
    Path("page.html").write_text("<html>Not found</html>\n")
    before = {name: it for name, it in state().items() if not name.startswith("build/gates")}
    done = cli("update", "page.html")
    assert (done.status, done.err.count("error"), state()) == (2, 1, before)


def test_invalid_tei_is_described_too(cli, ding, accepted):
    Path("none.rng").write_text('<element name="x" xmlns="http://relaxng.org/ns/structure/1.0"><empty/></element>')
    Path("ding2tei.yaml").write_text("fixes: [fixes]\njobs: 1\nvalidation: {freedict_schema: none.rng}\n")
    assert cli("update", ding("de-en", OLD, day=2)).status == 1
    assert "gates that fail: valid TEI" in TEXT.read_text("utf-8")


def test_the_text_fits_a_pull_request_and_its_title_is_inert(cli, accepted):
    lines = [f"Wort{n} {{n}} ({'lang ' * 30}) [Marke {n}] :: @word{n}" for n in range(600)]
    write_source(Path("de-en"), lines, HEADER.replace("9.9", "$(id)`id`"))
    cli("update", "de-en")
    text = TEXT.read_text("utf-8")
    assert text.startswith("# Update de-en from devel 2030-01-01 to idid 2030-01-02\n")
    assert (len(text) < 65_536, text.endswith("</details>\n"), "@word" in text) == (True, True, False)


def test_a_repository_keeps_its_own_task_of_that_name():
    own = "def task_update():\n    return {'actions': ['echo mine > done']}\n"
    Path("dodo.py").write_text(f"import ding2tei\nding2tei.add_tasks(globals())\n{own}")
    assert doit("update").returncode == 0
    assert Path("done").read_text() == "mine\n"
    assert not TEXT.exists()


@pytest.mark.parametrize("dialect", ["wiktionary", "wiktionary.en-da"])
def test_several_inputs_are_updated_together(cli, ding, accepted, fix_set, dialect):
    def danish(version):
        title = "# English :: Danish dictionary extracted from http://en.wiktionary.org/"
        write_source(Path("en-da"), ["roof {n} :: tga {n}"], f"{title}\n# Version :: {version}\n")

    danish(20150102)
    head = f'version: 1\ndialect: {dialect}\nrelease: "20150102"\nfixes:\n'
    fix_set(["id: tag, find: tga, replace: tag"], "da.yaml", head)
    inputs = "inputs: {de: {source: de-en}, da: {source: en-da}}"
    Path("ding2tei.yaml").write_text(f"fixes: [fixes]\njobs: 1\nformats: [tei]\n{inputs}\n")
    assert cli("check", "--update-baseline").status == 0
    danish(20160102)
    ding("de-en", OLD, day=2)
    status, text = twice(cli)
    assert (status, text.count("was rebased into"), "not applied" in text) == (0, 2, False)
    assert ">tag<" in Path("build/dan-eng/dan-eng.tei").read_text("utf-8")
