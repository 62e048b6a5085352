import json

import pytest
from freedict.kit import DODO, done, ran, repository, tree
from support import doit, report, run, write_source

OWN = """
def task_greet():
    return {"actions": ["echo hello > greeting"], "targets": ["greeting"], "file_dep": ["words.txt"], "clean": True}

def task_more():
    yield {"basename": "other", "name": "one", "actions": ["true"]}
"""
BUILD = {"fetch", "preprocess", "parse", "enrich", "tei", "validate", "folders", "words", "dictd", "slob", "report"}
CONFIG = 'DOIT_CONFIG = {"verbosity": 2}\n'


@pytest.mark.parametrize(
    "dodo",
    [DODO + OWN, OWN + CONFIG + DODO, DODO + OWN + CONFIG, DODO + OWN + 'DOIT_CONFIG["num_process"] = 2\n'],
    ids=["plain", "config-before", "config-after", "config-changed"],
)
def test_plain_doit_runs_our_build_and_the_repositorys_tasks_and_no_more(tmp_path, dodo):
    repository(tmp_path, dodo)
    assert ran(done()) == {*BUILD, "greet", "other:one"}
    assert (tmp_path / "deu-eng" / "deu-eng.tei").is_file() and not list(tmp_path.glob(".doit.db*"))
    assert ran(done()) == {"report", "other:one"}


@pytest.mark.parametrize("place", ["before", "after", "pyproject"])
def test_the_repositorys_own_defaults_and_state_file_win(tmp_path, place):
    config = 'DOIT_CONFIG = {"default_tasks": ["greet"], "backend": "json"}\n'
    repository(tmp_path, {"before": config + DODO, "after": DODO + config, "pyproject": DODO}[place] + OWN)
    if place == "pyproject":
        (tmp_path / "pyproject.toml").write_text('[tool.doit]\ndefault_tasks = ["greet"]\nbackend = "json"\n')
    assert ran(done()) == {"greet"}
    assert ran(done("report")) == BUILD
    assert "greet" in (tmp_path / ".doit.db").read_text()


def test_a_clash_of_names_is_explained_and_a_prefix_ends_it(tmp_path):
    own = "".join(f'def task_{it}():\n    return {{"actions": ["true"]}}\n' for it in ("report", "release", "check"))
    repository(tmp_path, DODO + own)
    assert "give those a prefix" in doit().stderr
    repository(tmp_path, DODO.replace("globals()", 'globals(), prefix="ding-"') + own)
    names = {line.split()[0] for line in done("list", "--all", "--private").splitlines()}
    assert {name for name in names if not name.lstrip("_").startswith("ding-")} == {"report", "release", "check"}
    assert ran(done()) == {"report", "release", "check", *(f"ding-{name}" for name in BUILD)}
    assert "ding-release:archives" in ran(done("ding-release"))


def test_a_bad_prefix_is_refused(tmp_path):
    result = doit(cwd=repository(tmp_path, DODO.replace("globals()", 'globals(), prefix="a=b"')))
    assert result.returncode == 2 and "'a=b'" in result.stderr


def test_the_repositorys_task_can_depend_on_ours(tmp_path):
    own = 'def task_upload():\n    return {"actions": ["ls deu-eng/build/release/*.slob"], "task_dep": ["release"]}\n'
    assert "upload" in ran(done("upload", cwd=repository(tmp_path, DODO + own)))


def test_the_loader_needs_no_dodo_and_takes_one_and_a_prefix(tmp_path):
    repository(tmp_path, dodo=None)
    (tmp_path / "pyproject.toml").write_text('[tool.doit]\nloader = "ding2tei"\n')
    assert ran(done("out=elsewhere")) == BUILD
    assert (tmp_path / "elsewhere" / "eng-deu" / "eng-deu.tei").is_file()
    (tmp_path / "pyproject.toml").write_text('[tool.doit]\nloader = "ding2tei"\nding2tei_prefix = "d-"\n')
    (tmp_path / "dodo.py").write_text(OWN)
    assert ran(done()) == {"greet", "other:one", *(f"d-{name}" for name in BUILD)}


def test_clean_removes_all_that_we_made_and_nothing_else(tmp_path):
    repository(tmp_path)
    for name in ("deu-eng/README", "deu-eng/build/dictd/notes", "deu-eng/build/release/old.zip", "afr-deu/afr-deu.tei"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("mine")
    before = tree(tmp_path)
    done("release")
    done()
    built = tree(tmp_path)
    assert "would remove" in done("clean", "--dry-run") and tree(tmp_path) == built
    done("clean")
    assert tree(tmp_path) == before
    (tmp_path / "report.json").write_text("mine")
    done("clean")
    assert tree(tmp_path) == before | {"report.json"}


def test_cleaning_the_release_leaves_the_build(tmp_path):
    done("release", cwd=repository(tmp_path))
    done("clean", "release")
    assert {path.name for path in (tmp_path / "deu-eng" / "build").iterdir()} == {"dictd", "slob", "stardict"}


def test_init_gives_a_start_whose_configuration_and_fixes_extend_ours(tmp_path):
    assert run("init").returncode == 0
    config, fixes = tmp_path / "ding2tei.yaml", tmp_path / "ding-fixes" / "de-en.yaml"
    config.write_text(config.read_text() + "dialects: {de-en: {labels: {pom.: [dom, pomology]}}}\n")
    example = [line[2:] for line in fixes.read_text().splitlines(keepends=True)[2:] if line.startswith("# ")]
    fixes.write_text(fixes.read_text().replace("fixes: []\n", "".join(example)))
    write_source(tmp_path / "words", ["Brine {f} [pom.] [bot.] :: pear"], "# Version :: devel 2023-01-30\n")
    done("source=words")
    tei = (tmp_path / "build" / "deu-eng" / "deu-eng.tei").read_text("utf-8")
    assert all(it in tei for it in ("<orth>Birne<", '<usg type="dom">pom.<', '<usg type="dom">bot.<'))
    assert len(report(tmp_path / "build")["sources"]["main"]["fixes"]) > 1


def test_init_overwrites_nothing_and_knows_freedicts_repository(tmp_path):
    (tmp_path / "repo" / "shared").mkdir(parents=True)
    (tmp_path / "repo" / "shared" / "freedict-P5.rng").touch()
    (dodo := tmp_path / "repo" / "dodo.py").write_text(OWN)
    assert DODO in run("init", "repo").stdout and dodo.read_text() == OWN
    config = tmp_path / "repo" / "ding2tei.yaml"
    assert "\nout: .\n" in config.read_text()
    config.write_text("out: mine\n")
    again = run("init", "repo")
    assert again.returncode == 0 and "wrote" not in again.stdout and config.read_text() == "out: mine\n"


def test_a_bare_forget_forgets_all_and_a_named_one_no_more(tmp_path):
    first = ran(done(cwd=repository(tmp_path, DODO + OWN, "formats: [tei]")))
    done("forget", "greet")
    assert ran(done()) == {"greet", "other:one", "report"}
    assert "forgetting release:tei" in done("forget")
    assert ran(done()) == first


@pytest.mark.parametrize("loader", ["", 'loader = "ding2tei"'])
def test_the_users_state_file_holds_for_a_dodo_in_another_folder(tmp_path, loader):
    repository(tmp_path / "sub", config="formats: [tei]")
    options = f'dodoFile = "sub/dodo.py"\nbackend = "json"\ndep_file = "mine.json"\n{loader}'
    (tmp_path / "pyproject.toml").write_text(f"[tool.doit]\n{options}\n")
    done("fetch")
    assert "fetch" in json.loads((tmp_path / "sub" / "mine.json").read_text())
    assert not (tmp_path / "sub" / ".ding2tei" / "doit.json").exists()


def test_the_loader_goes_to_the_folder_that_doit_is_told(tmp_path):
    repository(tmp_path / "sub", dodo=None, config="formats: [tei]")
    (tmp_path / "pyproject.toml").write_text('[tool.doit]\nloader = "ding2tei"\n')
    done("--dir", "sub")
    assert (tmp_path / "sub" / "deu-eng" / "deu-eng.tei").is_file() and not (tmp_path / "build").exists()
    assert "no such folder" in doit("list", "--dir", "missing").stderr
    (tmp_path / "dodo.py").write_text(OWN)
    (tmp_path / "pyproject.toml").rename(tmp_path / "sub" / "pyproject.toml")
    assert "greet" in done("list", "--seek-file", cwd=tmp_path / "sub")


def test_each_backend_on_the_command_line_keeps_its_own_state(tmp_path):
    before = tree(repository(tmp_path))
    for args in (["--backend", "dbm"], [], ["--backend", "sqlite3"], ["--backend=json"]):
        assert ran(done("run", *args, "fetch")) == {"fetch"}
    assert not ran(done("--backend", "sqlite3", "fetch") + done("fetch"))
    done("clean")
    assert tree(tmp_path) == before


def test_a_repository_keeps_a_task_whose_name_came_to_be_ours_later(tmp_path):
    repository(tmp_path, f"{DODO}def task_words():\n    return {{'actions': ['echo mine > done']}}\n")
    assert {"words", "ding2tei-words", "dictd"} <= ran(done())
    assert (tmp_path / "done").read_text() == "mine\n"
