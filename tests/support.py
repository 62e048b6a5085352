"""What tests share: small sources, running the product, and reading what it wrote."""

import json
import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

from ding2tei.enrichment.passes import Enricher
from ding2tei.resources import CONFIG
from ding2tei.settings.load import load_settings
from ding2tei.syntax.parser import Parser
from ding2tei.tei.entries import render

ROOT = Path(__file__).parent.parent
SAMPLE = CONFIG / "samples" / "de-en.txt"
REAL_CONFIG = ROOT / "tests" / "real" / "ding2tei.yaml"
HEADER = (
    "# Version :: 9.9 2030-01-02\n# Copyright (c) :: Example,\n# 1995 - 2030\n"
    "# License :: GPL Version 2 or later\n# URL :: https://example.org/\n"
)


def lack(what):
    """Outside things are optional on a laptop, and required where DING2TEI_TEST_ALL is set."""
    (pytest.fail if os.environ.get("DING2TEI_TEST_ALL") else pytest.skip)(f"needs {what}")


def program(name):
    return shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin") or lack(f"the program {name}")


def outside(variable):
    """The file or folder that an environment variable names."""
    path = os.environ.get(variable)
    return Path(path) if path and Path(path).exists() else lack(f"a path in {variable}")


def command(*args, module="ding2tei"):
    return [sys.executable, "-m", module, *map(str, args)]


def run(*args, cwd=None, stdin="", env=None, module="ding2tei"):
    """The command line in a process of its own. No error may end in a traceback."""
    done = subprocess.run(
        command(*args, module=module),
        cwd=cwd,
        input=stdin,
        env=os.environ | (env or {}),
        capture_output=True,
        encoding="utf-8",
        timeout=900,
    )
    assert "Traceback" not in done.stderr + done.stdout, done.stderr + done.stdout
    return done


def doit(*args, **options):
    return run(*args, module="doit", **options)


def build(source, out, *args, **options):
    """A build that must succeed; its report."""
    done = run("build", "--source", source, "--out", out, *args, **options)
    assert done.returncode == 0, done.stderr
    return report(out)


def report(out):
    return json.loads((out / "report.json").read_text("utf-8"))


def write_source(path, lines, header=HEADER):
    path.write_text(header + "".join(f"{line}\n" for line in lines), "utf-8")
    return path


def data_lines(path):
    return [line for line in path.read_text("utf-8").split("\n") if line and not line.startswith("#")]


def many_lines(count):
    """Distinct lines of every kind in the sample, enough for several shards."""
    sample = [line for line in data_lines(SAMPLE) if "(Möbel ::" not in line]
    return [sample[n % len(sample)].replace(" ::", f" (Nr. {n}) ::", 1) for n in range(count)]


def outputs(out):
    """The bytes of every published file but the report, by path."""
    paths = (path for path in sorted(out.rglob("*")) if path.is_file() and path.name != "report.json")
    return {str(p.relative_to(out)): p.read_bytes() for p in paths if not str(p.relative_to(out)).startswith(".")}


@cache
def settings():
    return load_settings()


@cache
def _stages(dialect):
    profile = settings().profile(dialect)
    return Parser(profile.dialect.markers), Enricher(profile)


def parse(line, dialect="de-en"):
    return _stages(dialect)[0].parse(line)


def enrich(line, dialect="de-en"):
    return _stages(dialect)[1].enrich(parse(line, dialect))


def tei(line, dialect="de-en"):
    """The line's entries as text, for each direction."""
    return render(enrich(line, dialect), settings().dialects[dialect].languages)


def entries(line, direction=0, dialect="de-en"):
    """The line's `entry` elements, without a namespace."""
    return list(etree.fromstring(f"<body>{tei(line, dialect)[direction]}</body>"))
