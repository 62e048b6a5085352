"""Whatever is edited, damaged or killed, the next build gives the bytes of a clean one, in every format.

DING2TEI_TEST_STEPS and DING2TEI_TEST_KILLS set the least that must run, and DING2TEI_TEST_SEED the first seed.
"""

import os
import shutil
import tempfile
from collections import Counter
from functools import cache
from importlib.metadata import entry_points
from itertools import count
from pathlib import Path

import pytest
from doit import plugin
from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule, run_state_machine_as_test
from support import SAMPLE, data_lines, outputs
from world import FORMATS, World, alter, truncate

from ding2tei.cache import ranges, shards
from ding2tei.fixes import paths
from ding2tei.graph.steps import views

STEPS, KILLS, SEED = (
    int(os.environ.get(f"DING2TEI_TEST_{name}") or usual) for name, usual in (("STEPS", 60), ("KILLS", 6), ("SEED", 0))
)
# Few words, so that lines share them: a word's article then depends on lines of several shards.
GERMAN = ["Haus {n}", "Haus {n} [ugs.]", "Häuser {pl}", "Bank {f}", "bank", "gehen {vi}", "ging", "nach Haus gehen"]
ENGLISH = ["house", "House [Br.]", "houses", "bank", "bench (seat)", "to go {went; gone}", "went", "to go home"]


def side(words, groups):
    group = st.lists(st.sampled_from(words), min_size=1, max_size=2, unique=True).map("; ".join)
    return st.lists(group, min_size=groups, max_size=groups).map(" | ".join)


LINES = st.one_of(
    st.integers(1, 3).flatmap(lambda groups: st.tuples(side(GERMAN, groups), side(ENGLISH, groups))).map(" :: ".join),
    st.sampled_from([line for line in data_lines(SAMPLE) if len(line) < 200]),
    st.sampled_from(["", "# Haus", " Haus  {n} :: house", "Haus {n :: house", "Haus | Häuser :: house"]),
)
FIRST = ["Haus {n} | Häuser {pl} :: house | houses", "gehen {vi} | gehend | gegangen :: to go | going | gone"]
FIXES = [("Haus", "Heim"), ("Heim", "Bank"), ("house", "home"), ("{pl}", "{pl} [selten]"), (" [ugs.]", "")]
SETTINGS = [
    *({"passes": {name: False}} for name in ("plurals", "examples", "verbs")),
    {"inflections": True},
    {"dialects": {"de-en": {"labels": {"ugs.": ["hint", "loosely"]}}}},
    {"publication": {"revision": "fd2"}},
    {"publication": {"maintainer": "The maintainers"}},
]
PLACES = st.integers(0, 99)
# Each change is followed by a build, by one that is killed before its nth change to a file, or by nothing.
MOMENTS = st.sampled_from(range(400))
THEN = st.sampled_from(["build", MOMENTS, "build", MOMENTS, "wait"]).flatmap(
    lambda then: st.just(then) if isinstance(then, str) else then
)


def packs(out):
    return sorted(path.relative_to(out) for path in out.glob(".ding2tei/*/*/*"))


def findings(report):
    """All of a report that must not depend on the cache."""
    source = report["sources"]["main"]
    return source | {"tasks": None, "cache_bytes": None, "lines": source["lines"] | {"parsed": None}}


class Builds(RuleBasedStateMachine):
    """`parsed` has the lines of the last build; None if a kill or damage may have cost some of their trees."""

    def __init__(self, done):
        super().__init__()
        self.done, self.world = done, World(Path(tempfile.mkdtemp(dir=Path.cwd())), FIRST)
        self.parsed, self.clean, self.clean_of = set(), None, None

    def teardown(self):
        shutil.rmtree(self.world.folder)

    @initialize(lines=st.lists(LINES, min_size=4, max_size=10))
    def start(self, lines):
        self.world.lines += lines
        self.go_on("build")

    @precondition(lambda self: len(self.world.lines) < 20)
    @rule(at=PLACES, line=LINES, then=THEN)
    def insert(self, at, line, then):
        self.world.lines.insert(at % (len(self.world.lines) + 1), line)
        self.go_on(then)

    @rule(at=PLACES, line=LINES, then=THEN)
    def replace(self, at, line, then):
        at = self.place(at)
        self.world.lines[at : at + 1] = [line]
        self.go_on(then)

    @rule(at=PLACES, then=THEN)
    def delete(self, at, then):
        at = self.place(at)
        del self.world.lines[at : at + 1]
        self.go_on(then)

    @rule(at=PLACES, to=PLACES, repeat=st.booleans(), then=THEN)
    def move_or_repeat(self, at, to, repeat, then):
        lines = self.world.lines
        line = lines[at % len(lines)] if repeat else lines.pop(at % len(lines))
        lines.insert(to % (len(lines) + 1), line)
        self.go_on(then)

    @rule(fix=st.sampled_from(FIXES), then=THEN)
    def add_or_remove_a_fix(self, fix, then):
        if self.world.fixes.pop(fix[0], None) is None:
            self.world.fixes[fix[0]] = fix[1]
        self.go_on(then)

    @rule(setting=st.sampled_from(SETTINGS), then=THEN)
    def set_or_unset(self, setting, then):
        ((name, value),) = setting.items()
        if self.world.config.pop(name, None) != value:
            self.world.config[name] = value
        self.go_on(then)

    @rule(version=st.sampled_from(["9.9", "10.0"]), then=THEN)
    def name_the_edition(self, version, then):
        self.world.version = version
        self.go_on(then)

    @rule(formats=st.sets(st.sampled_from(FORMATS), min_size=1))
    def build_only_some_formats(self, formats):
        """The other tasks miss a change, and must later catch up from older packs."""
        self.world.config["formats"] = sorted(formats)
        self.world.save()
        self.world.build(self.world.out)
        self.world.config["formats"], self.parsed = FORMATS, self.world.fixed_lines()
        self.done["steps"] += 1

    @rule(
        pattern=st.sampled_from([".ding2tei/*/*/*", ".ding2tei/*/*.*", ".ding2tei/*.*", "*/*.tei", "*/build/*/*"]),
        start=PLACES,
        stride=st.sampled_from([100, 7, 2]),
        damage=st.sampled_from([alter, truncate, Path.unlink]),
        then=THEN,
    )
    def damage(self, pattern, start, stride, damage, then):
        # Without its records, `folders` takes its files for the maintainer's, and rightly leaves them alone.
        files = [it for it in sorted(self.world.out.glob(pattern)) if it.is_file() and it.stem != "folders"]
        for path in files[start % max(len(files), 1) :: stride]:
            damage(path)
        self.parsed = None
        self.go_on(then)

    @rule(then=THEN)
    def restore_from_an_archive(self, then):
        """Every file gets another inode and other times."""
        old = self.world.out.rename(self.world.folder / "archived")
        shutil.copytree(old, self.world.out, symlinks=True, copy_function=shutil.copy)
        shutil.rmtree(old)
        self.go_on(then)

    def place(self, at):
        """Never that of the last copy of a first line, so that each dictionary keeps a word."""
        lines = self.world.lines
        at %= len(lines)
        return len(lines) if lines[at] == FIRST[0] and lines.count(FIRST[0]) == 1 else at

    def go_on(self, then):
        self.done["steps"] += 1
        self.world.save()
        if then == "build":
            self.build()
        elif then != "wait":
            self.kill(then)

    def expected(self):
        state = repr((self.world.lines, self.world.fixes, self.world.version, self.world.config))
        if state != self.clean_of:
            self.clean, self.clean_of = self.world.build_clean(), state
        return self.clean

    def build(self):
        world, (clean_report, clean) = self.world, self.expected()
        report, lines = world.build(world.out), world.fixed_lines()
        built = outputs(world.out)
        assert sorted(built) == sorted(clean)
        assert [name for name in built if built[name] != clean[name]] == []
        assert findings(report) == findings(clean_report)
        assert not list(world.out.rglob("*.ding2tei-tmp"))
        if self.parsed is not None:
            assert report["lines"]["parsed"] == len(lines - self.parsed)
            ran = report["sources"]["main"]["tasks"]
            ours = [path for path in packs(world.out) if path.parent.name in ran]
            assert ours == packs(world.folder / "clean"), "stale packs are removed"
        self.parsed = lines
        self.done["builds"] += 1

    def kill(self, moment):
        old = outputs(self.world.out)
        self.done["kills"] += self.world.build_until(moment)
        self.parsed = None
        for name, data in outputs(self.world.out).items():
            if data != old.get(name) and not name.endswith(".ding2tei-tmp"):
                assert data == self.expected()[1][name], f"{name} is neither old nor new"


@pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")
def test_any_sequence_of_changes(monkeypatch, tmp_path):
    monkeypatch.setattr(shards, "LINES_PER_SHARD", 4)
    monkeypatch.setattr(ranges, "KEYS_PER_SHARD", 8)
    monkeypatch.setattr(paths, "FIXES", tmp_path / "no bundled sets")
    paths.FIXES.mkdir()
    # To start a worker takes ten times as long as a build, and a kill should reach this work too.
    monkeypatch.setattr(views, "apart", lambda work, items, _: list(map(work, items)))
    installed = cache(entry_points)  # doit would search every package three times in each build.
    monkeypatch.setattr(plugin, "entry_points_impl", lambda: installed)
    done = Counter()
    # Hypothesis starts each run with its simplest cases, so a long test gets long runs.
    options = settings(
        max_examples=min(3 + STEPS // 100, 40),
        stateful_step_count=25,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    for number in count(SEED):
        try:
            run_state_machine_as_test(seed(number)(lambda: Builds(done)), settings=options)
        finally:
            print(f"up to seed {number}: {dict(done)}", flush=True)
        if done["steps"] >= STEPS and done["kills"] >= KILLS:
            break
