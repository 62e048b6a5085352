"""What the tests of releases and StarDict share: a repository, real lines, and readers."""

import json
import os
import re
import shutil
import struct
import subprocess
import tarfile
import tempfile
from pathlib import Path

from support import data_lines, doit, lack, program, write_source

DODO = "import ding2tei\nding2tei.add_tasks(globals())\n"
LINES = [
    "Haus {n} | Häuser {pl} :: house | houses",
    "essen {vt} | essend | gegessen | er/sie isst | ich/er/sie aß :: to eat {ate; eaten} | eating | eaten | "
    "he/she eats | I/he/she ate",
    "Essen {n} :: food; meal",
]
_WANTED = re.compile(r"(Arm|arm|Essen|essen|Haus) \{|.*:: to swing \{|etw\. essen").match


def repository(folder, dodo=DODO, config="", lines=LINES):
    """A folder with a source, a configuration and, unless it is None, a dodo.py."""
    folder.mkdir(exist_ok=True)
    write_source(folder / "words.txt", lines)
    (folder / "ding2tei.yaml").write_text(f"out: .\njobs: 1\ninputs:\n  de-en: {{source: words.txt}}\n{config}")
    if dodo is not None:
        (folder / "dodo.py").write_text(dodo)
    return folder


def done(*args, **options):
    """A doit command that must succeed; what it printed."""
    result = doit(*args, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def make(folder, *targets):
    for name in ("xmllint", "xsltproc", "dictfmt", "dictzip"):
        program(name)
    if not Path("/usr/share/freedict/mk/dicts.mk").is_file():
        lack("Debian's freedict-tools")
    command = [program("make"), "--no-print-directory", "-C", folder, *targets]
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", timeout=600)


def ran(stdout):
    return set(re.findall(r"^\.  (\S+)", stdout, re.M))


def tree(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if "__pycache__" not in path.parts}


def real_lines(real_ding, path):
    """The real header, a few thousand lines from all over the file, and those that the tests look up."""
    header = re.match(r"(?:#.*\n)+", real_ding.read_text("utf-8"))[0]
    return write_source(path, [it for n, it in enumerate(data_lines(real_ding)) if n % 80 == 0 or _WANTED(it)], header)


def released(out, name, suffix):
    (path,) = (out / name / "build" / "release").glob(f"*.{suffix}")
    return path


def unpacked(archive, folder):
    folder.mkdir(exist_ok=True)
    subprocess.run([program("tar"), "-xf", archive, "-C", folder], check=True)
    (top,) = folder.iterdir()
    return top


def members(archive):
    with tarfile.open(archive) as tar:
        return {member.name: tar.extractfile(member).read() for member in tar}


def sdcv(folder, words):
    """For each word, the headword and the article of every exact match."""
    found = {}
    with tempfile.TemporaryDirectory() as home:
        # sdcv writes its cache beside the index, so it gets a copy.
        data = shutil.copytree(folder, Path(home, "data"))
        command = [program("sdcv"), "-n", "-e", "-j", "-x", "--utf8-input", "--utf8-output", "-2", data, "--"]
        for start in range(0, len(words), 2000):
            batch = words[start : start + 2000]
            environment = os.environ | {"HOME": home, "LC_ALL": "C.UTF-8"}
            text = subprocess.run([*command, *batch], capture_output=True, env=environment, timeout=300).stdout
            answers = [json.loads(line) for line in text.decode().split("\n") if line.startswith("[")]
            for word, answer in zip(batch, answers, strict=True):
                found[word] = [(it["word"], it["definition"]) for it in answer]
    return found


def askable(key):
    """sdcv gives some signs a meaning of their own."""
    return not re.search(r"^[/|]|[*?\\]", key)


def stardict_keys(folder):
    """The words of the index, and the synonyms with their records' numbers, as they are stored."""

    def records(suffix, size):
        data = b"".join(path.read_bytes() for path in folder.glob(f"*.{suffix}"))
        return [(it[1].decode(), struct.unpack(">I", it[2][:4])[0]) for it in re.finditer(pattern % size, data, re.S)]

    pattern = rb"([^\0]+)\0(.{%d})"
    return [word for word, _ in records("idx", 8)], records("syn", 4)


def glossary(folder):
    """Each article under its headword and its synonyms, as PyGlossary reads them."""
    from pyglossary.glossary_v2 import Glossary

    Glossary.init()
    reader = Glossary()
    reader.directRead(str(next(folder.glob("*.ifo"))), formatName="Stardict")
    try:
        return {word: entry.defi for entry in reader if not entry.isData() for word in entry.l_term}
    finally:
        reader.cleanup()
