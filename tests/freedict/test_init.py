"""The editions and the workflow that `init` sets up."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from freedict.kit import LINES
from support import program, run, write_source

WORKFLOW = Path(".github/workflows/ding2tei.yml")
# Stands in for GitHub's command line: it notes its arguments, and knows the pull request that it made.
GH = """#!/bin/sh
if [ "$2" = list ]; then [ ! -f ../gh.log ] || echo 7; else echo "$@" >> ../gh.log; fi
"""


def edition(version):
    return re.search("<edition>(.*)<", run("convert", stdin=f"# Version :: {version}\nHaus :: house\n").stdout)[1]


def test_a_devel_edition_sorts_between_numbered_releases():
    run("init")
    editions = [edition(it) for it in ("1.9 2020-12-22", "devel 2023-01-30", "devel 2023-10-01", "1.10 2024-01-01")]
    assert editions == ["1.9-fd1", "1.9.20230130-fd1", "1.9.20231001-fd1", "1.10-fd1"]
    assert not WORKFLOW.exists()


@pytest.mark.parametrize("value", ["{de-en: 1.10}", '{de-en: "1.9.1"}', '{de-eng: "1.9"}'])
def test_an_unclear_last_release_is_refused(value):
    Path("ding2tei.yaml").write_text(f"last_release: {value}\n")
    done = run("convert", stdin="Haus :: house\n")
    assert done.returncode == 2 and "ding2tei.yaml:1" in done.stderr


def test_the_workflow_passes_actionlint_and_follows_the_configuration(tmp_path):
    (tmp_path / "repo").mkdir()
    (tmp_path / "repo" / "ding2tei.yaml").write_text(json.dumps({"out": "my: out", "fixes": ["own/fixes"]}))
    assert "60 days" in run("init", "--workflow", "repo").stdout
    variables = yaml.safe_load(("repo" / WORKFLOW).read_text())["env"]
    assert (variables["OUT"], variables["FIXES"]) == ("my: out", "own/fixes")
    checked = subprocess.run([program("actionlint"), "repo" / WORKFLOW], capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout


def git(*args, cwd="."):
    author = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
    return subprocess.run([program("git"), *author, *args], cwd=cwd, check=True, capture_output=True, text=True).stdout


def scheduled_run(name):
    """The workflow's own shell steps in a fresh clone; whether all passed."""
    git("clone", "origin", name)
    workflow = yaml.safe_load((name / WORKFLOW).read_text())
    path = f"{Path('bin').resolve()}:{Path(sys.executable).parent}:{os.environ['PATH']}"
    github = {"PATH": path, "GITHUB_STEP_SUMMARY": "../summary.md", "GITHUB_REF_NAME": "main"}
    return all(
        not subprocess.call(
            ["bash", "-ec", it["run"]], cwd=name, env=os.environ | workflow["env"] | it.get("env", {}) | github
        )
        for it in workflow["jobs"]["update"]["steps"]
        if it.get("name") in ("Update", "Open the pull request")
    )


def test_the_workflow_opens_one_pull_request_and_keeps_a_maintainers_work(tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "gh").write_text(GH)
    (tmp_path / "bin" / "gh").chmod(0o755)
    source = write_source(tmp_path / "upstream", LINES, "# Version :: 9.8 2029-01-01\n")
    run("init", "--workflow", "origin")
    with Path("origin/ding2tei.yaml").open("a") as config:
        config.write(f"jobs: 1\ninputs:\n  de-en: {{source: {source}}}\n")
    Path("origin/ding-fixes/own.yaml").write_text(
        'version: 1\nrelease: "9.8"\nfixes: [{id: meal, why: An example., find: meal, replace: dish}]\n'
    )
    assert run("check", "--update-baseline", "--out", "../out", cwd="origin").returncode == 0
    for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Start"]):
        git(*command, cwd="origin")
    log = Path("gh.log")
    assert scheduled_run("unchanged") and not log.exists()

    write_source(source, [*LINES, "Baum {m} :: tree"])
    assert scheduled_run("new") and re.fullmatch(r"pr create .* --title .*9\.9.* --body-file .*\n", log.read_text())
    (added,) = git("diff", "--name-only", "main", "ding2tei-update", cwd="origin").split()
    assert added.startswith("ding-fixes/")
    tip = git("rev-parse", "ding2tei-update", cwd="origin")
    assert scheduled_run("again") and log.read_text().split("\n")[1].startswith("pr edit 7 ")
    assert git("rev-parse", "ding2tei-update", cwd="origin") == tip

    git("commit", "--allow-empty", "-m", "Decide", cwd="new")
    git("push", "origin", "HEAD:ding2tei-update", cwd="new")
    write_source(source, LINES, "# Version :: 9.10 2031-01-01\n")
    assert scheduled_run("later") and git("log", "-1", "--format=%s", "ding2tei-update", cwd="origin") == "Decide\n"
    source.unlink()
    assert not scheduled_run("failing")
