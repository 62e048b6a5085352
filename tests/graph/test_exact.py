"""An incremental build gives the bytes of a clean one, and parses only new text."""

import os
import random
import shutil

import pytest
import yaml
from support import ROOT, build, data_lines, many_lines, outputs, outside, write_source

from ding2tei.cache.shards import Cutter


def stamps(out):
    return {name: (out / name).stat().st_mtime_ns for name in outputs(out)}


def cache_files(out):
    return sorted(path.name for path in out.glob(".ding2tei/*/*/*"))


class World:
    """A source, a fix set and a configuration, edited at random."""

    def __init__(self, folder, seed):
        self.folder, self.chance, self.lines = folder, random.Random(seed), many_lines(1800)
        self.fixes, self.config, self.serial = {}, {"version": 1, "fixes": ["fixes.yaml"]}, 0

    def edit(self):
        for change in self.chance.sample([self.lines_, self.lines_, self.lines_, self.fix, self.setting], 2):
            change()

    def lines_(self):
        pick, lines = self.chance.randrange, self.lines
        for _ in range(self.chance.choice([1, 3, 25])):
            self.serial += 1
            match pick(5):
                case 0:
                    lines[pick(len(lines))] += f" [Stand {self.serial}]"
                case 1:
                    lines.insert(pick(len(lines)), f"Wort{self.serial} {{n}} :: word")
                case 2:
                    del lines[pick(len(lines))]
                case 3:
                    lines.insert(pick(len(lines)), lines.pop(pick(len(lines))))
                case _:
                    lines.insert(pick(len(lines)), self.chance.choice(lines))

    def fix(self):
        word = self.chance.choice(["kettle", "Haus", "{pl}", "Nr. 17"])
        if not self.fixes.pop(word, None):
            self.fixes[word] = word + "x"

    def setting(self):
        self.config |= self.chance.choice(
            [
                {"passes": {self.chance.choice(["plurals", "examples", "verbs"]): False}},
                {"dialects": {"de-en": {"labels": {"bot.": [self.chance.choice(["dom", "hint"]), "plants"]}}}},
                {"publication": {"revision": f"fd{self.chance.randrange(9)}"}},
            ]
        )

    def save(self):
        """Write the files; return the distinct lines after fixing."""
        write_source(self.folder / "in.txt", self.lines)
        fixes = [{"id": f"f{n}", "why": "x", "find": a, "replace": b} for n, (a, b) in enumerate(self.fixes.items())]
        (self.folder / "fixes.yaml").write_text(yaml.safe_dump({"version": 1, "release": "9.9", "fixes": fixes}))
        (self.folder / "ding2tei.yaml").write_text(yaml.safe_dump(self.config))
        text = "\n".join(self.lines)
        for old, new in self.fixes.items():
            text = text.replace(old, new)
        return set(text.split("\n"))


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_random_edits(tmp_path, seed):
    world, known = World(tmp_path, seed), set()
    for step in range(5):
        lines = world.save()
        assert build("in.txt", tmp_path / "kept")["lines"]["parsed"] == len(lines - known)
        if step:
            build("in.txt", tmp_path / f"clean{step}")
            assert outputs(tmp_path / "kept") == outputs(tmp_path / f"clean{step}")
            assert cache_files(tmp_path / "kept") == cache_files(tmp_path / f"clean{step}"), "stale packs are removed"
        known = lines
        world.edit()


def test_an_insertion_or_deletion_moves_no_other_shard():
    def shards(lines):
        return {shard.id for shard in Cutter().shards(enumerate(lines, 1))}

    lines = many_lines(6000)
    before = shards(lines)
    assert len(before) > 6
    assert len(shards(["neu :: new", *lines]) - before) == len(shards(lines[1:]) - before) == 1


def test_with_nothing_changed_nothing_is_parsed_or_rewritten(tmp_path):
    source = write_source(tmp_path / "in.txt", many_lines(300))
    build(source, tmp_path / "out")
    before = stamps(tmp_path / "out")
    source.write_bytes(source.read_bytes().replace(b"\n", b"\r\n"))
    assert build(source, tmp_path / "out")["lines"]["parsed"] == 0
    assert stamps(tmp_path / "out") == before


def test_an_edit_that_keeps_size_and_time_is_seen(tmp_path):
    source = write_source(tmp_path / "in.txt", ["Haus :: house"])
    build(source, tmp_path / "out")
    then = source.stat()
    write_source(source, ["Maus :: mouse"])
    os.utime(source, ns=(then.st_atime_ns, then.st_mtime_ns))
    assert build(source, tmp_path / "out")["lines"]["parsed"] == 1
    assert b"mouse" in outputs(tmp_path / "out")["deu-eng/deu-eng.tei"]


def test_workers_hash_seed_locale_and_time_zone_change_no_byte(tmp_path):
    source = write_source(tmp_path / "in.txt", many_lines(5200))
    plain = {"PYTHONHASHSEED": "1", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "TZ": "UTC+12"}
    build(source, tmp_path / "a", "-j", "1", env=plain)
    build(source, tmp_path / "b", "-j", "3", env={"PYTHONHASHSEED": "2", "LC_ALL": "C.UTF-8", "TZ": "UTC-14"})
    assert outputs(tmp_path / "a") == outputs(tmp_path / "b")


@pytest.mark.parametrize(
    ("changed", "first_redone"),
    [
        ("ding2tei/syntax/parser.py", "parse"),
        ("ding2tei/enrichment/examples.py", "enrich"),
        ("ding2tei/tei/entries.py", "tei"),
        ("schemas/ding2tei.rng", "validate"),
        ("ding2tei/exports/article.css", "slob"),
    ],
)
def test_a_change_to_our_files_redoes_what_depends_on_it(tmp_path, changed, first_redone):
    copy, stages = tmp_path / "copy", ["parse", "enrich", "tei", "validate", "slob"]
    for name in ("ding2tei", "config", "fixes", "schemas"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "COPYING", copy)
    source = write_source(tmp_path / "in.txt", ["Haus :: house"])
    build(source, tmp_path / "out", cwd=copy)
    with (copy / changed).open("a") as file:
        file.write("\n")
    tasks = build(source, tmp_path / "out", cwd=copy)["sources"]["main"]["tasks"]
    assert next(stage for stage in stages if tasks[stage]["made"]) == first_redone


def test_replaying_two_real_versions(tmp_path):
    old, new = (outside("DING2TEI_TEST_ES_DE") / name for name in ("es-de.2012", "es-de"))
    build(old, tmp_path / "kept")
    before, after = ({" ".join(line.split()) for line in data_lines(path)} for path in (old, new))
    assert build(new, tmp_path / "kept")["lines"]["parsed"] == len(after - before)
    build(new, tmp_path / "clean")
    assert outputs(tmp_path / "kept") == outputs(tmp_path / "clean")
