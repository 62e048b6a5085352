"""Whatever happens to a build, each file is old or new, and the next run ends with the right bytes."""

import fcntl
import os
import random
import resource
import shutil
import signal
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import psutil
import pytest
from support import build, command, lack, many_lines, outputs, run, write_source
from world import alter, truncate

from ding2tei import limits

KILLS = 100 if os.environ.get("DING2TEI_TEST_ALL") else 8


@dataclass
class Update:
    """Two sources that differ in every shard, a folder built from the old, and both sets of outputs."""

    source: Path
    built: Path
    old: dict
    new: dict
    seconds: float

    def start(self, out, **options):
        arguments = command("build", "--source", self.source, "--out", out, "-j", "2")
        return subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)

    def assert_whole(self, out):
        for name, data in outputs(out).items():
            assert name.endswith(".ding2tei-tmp") or data in (self.old[name], self.new[name]), name
        assert set(self.old) <= set(outputs(out))

    def assert_recovers(self, out):
        self.assert_whole(out)
        build(self.source, out)
        assert outputs(out) == self.new
        assert not list(out.rglob("*.ding2tei-tmp"))


@pytest.fixture(scope="module")
def update(tmp_path_factory):
    folder, lines = tmp_path_factory.mktemp("update"), many_lines(3000)
    build(write_source(folder / "old.txt", lines), folder / "old", cwd=folder)
    source = write_source(folder / "new.txt", [f"{line} [rare]" if n % 8 else line for n, line in enumerate(lines)])
    started = time.monotonic()
    build(source, folder / "new", "-j", "2", cwd=folder)
    return Update(source, folder / "old", outputs(folder / "old"), outputs(folder / "new"), time.monotonic() - started)


@pytest.fixture
def out(update, tmp_path):
    return shutil.copytree(update.built, tmp_path / "out", symlinks=True)


def workers(process):
    """Wait until the build has started its workers."""
    while process.poll() is None:
        found = [child for child in psutil.Process(process.pid).children() if "spawn_main" in " ".join(child.cmdline())]
        if found:
            return found
        time.sleep(0.01)
    raise AssertionError("the build ended without workers")


@pytest.mark.parametrize("half", [0, 1])
def test_sigkill_at_random_moments(update, out, half):
    chance, kills = random.Random(half), 0
    while kills < KILLS // 2:
        process = update.start(out, start_new_session=True)
        time.sleep(chance.uniform(0.1, 1) * update.seconds)
        if process.poll() is None:
            # Sometimes only the main process, so that its workers must notice by themselves.
            chance.choice([os.kill, os.killpg])(process.pid, signal.SIGKILL)
            kills += 1
        process.communicate(timeout=60)
        update.assert_whole(out)
        # Kills pile up on one folder until a run gets through; then the update starts over.
        if process.returncode == 0 or chance.random() < 0.6:
            update.assert_recovers(out)
            shutil.rmtree(out)
            shutil.copytree(update.built, out, symlinks=True)
    update.assert_recovers(out)


def test_ctrl_c(update, out):
    # A shell's background job ignores SIGINT, and its children would inherit that.
    process = update.start(out, start_new_session=True, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    workers(process)
    os.killpg(process.pid, signal.SIGINT)
    assert process.communicate(timeout=60)[1] == "ding2tei: interrupted; the next run goes on from here\n"
    assert process.returncode == 130
    update.assert_recovers(out)


def test_a_dead_worker(update, out):
    process = update.start(out)
    workers(process)[0].kill()
    said = process.communicate(timeout=60)[1]
    assert (process.returncode, "a worker process died" in said, "Traceback" in said) == (2, True, False)
    update.assert_recovers(out)


@pytest.mark.parametrize("size", [100, 100_000, 1_000_000])
def test_a_write_that_fails(update, out, size):
    process = update.start(out, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)))
    said = process.communicate(timeout=60)[1]
    assert (process.returncode, "File too large" in said, "Traceback" in said) == (2, True, False)
    update.assert_recovers(out)


def test_a_disk_that_fills_up(update, tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    size = sum(path.stat().st_size + 4096 for path in update.built.rglob("*")) + 1_000_000
    if subprocess.run(["sh", "-c", 'mount -t tmpfs -o size="$0" tmpfs "$1"', str(size), disk]).returncode:
        lack("the right to mount a small file system")
    try:
        out = shutil.copytree(update.built, disk / "out", symlinks=True)
        done = run("build", "--source", update.source, "--out", out)
        assert (done.returncode, "No space left on device" in done.stderr) == (2, True)
        subprocess.run(["mount", "-o", f"remount,size={size * 3}", disk], check=True)
        update.assert_recovers(out)
    finally:
        subprocess.run(["umount", disk], check=True)


@pytest.mark.parametrize("damage", [truncate, alter, Path.unlink])
@pytest.mark.parametrize(
    "pattern", [".ding2tei/*/*/*", ".ding2tei/*/*.*", ".ding2tei/doit.json", "*/*.tei", "*/build/*/*"]
)
def test_damaged_files_are_made_again(tmp_path, damage, pattern):
    source, out = write_source(tmp_path / "in.txt", many_lines(40)), tmp_path / "out"
    build(source, out)
    expected, victims = outputs(out), [path for path in out.glob(pattern) if path.is_file()]
    packs = {path: path.read_bytes() for path in out.glob(".ding2tei/*/*/*")}
    assert victims
    for path in victims:
        damage(path)
    build(source, out)
    assert outputs(out) == expected
    assert {path: path.read_bytes() for path in out.glob(".ding2tei/*/*/*")} == packs


def test_a_readme_that_a_killed_build_wrote_is_still_ours(tmp_path):
    def build_by(maintainer):
        (tmp_path / "ding2tei.yaml").write_text(f"version: 1\npublication: {{maintainer: {maintainer}}}\n")
        build(write_source(tmp_path / "in.txt", ["Haus :: house"]), tmp_path / "out", "--formats", "tei")

    build_by("First")
    (tmp_path / "out/.ding2tei/main/folders.receipt").unlink()  # As if the kill came just before it was written.
    build_by("Second")
    assert "Maintainer: Second" in (tmp_path / "out/deu-eng/README").read_text()


def test_a_build_with_nothing_to_do_clears_away_what_a_killed_one_left(tmp_path):
    source, out = write_source(tmp_path / "in.txt", ["Haus :: house"]), tmp_path / "out"
    build(source, out, "--formats", "tei")
    left = [out / ".ding2tei/main" / name for name in ("parse/.half.ding2tei-tmp", "words.scratch/half")]
    for path in left:
        path.parent.mkdir(exist_ok=True)
        path.touch()
    build(source, out, "--formats", "tei")
    assert not any(path.exists() for path in left)


def test_a_second_build_waits(update, out):
    with (out / ".ding2tei" / "lock").open("ab") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        process = update.start(out)
        assert "another build is using" in process.stderr.readline()
        assert outputs(out) == update.old
    process.communicate(timeout=60)
    assert (process.returncode, outputs(out)) == (0, update.new)


def test_two_builds_at_once(update, out):
    processes = [update.start(out), update.start(out)]
    for process in processes:
        process.communicate(timeout=120)
    assert ([process.returncode for process in processes], outputs(out)) == ([0, 0], update.new)


def test_lines_at_the_limits_build(tmp_path):
    words = [f"Wort{n} und Satz" for n in range(limits.UNITS_PER_SIDE)]
    lines = [f"{joint.join(words)} :: {joint.join(words)}" for joint in (" | ", "; ")]
    room = limits.LINE_CHARACTERS - 20
    lines += [
        f"x {(piece * room)[:room]} :: y"
        for piece in ("a/", " /a", "<a ", "etw. ", "(a) ", "a- ", "auf/", "~a ", "[a]")
    ]
    report = build(write_source(tmp_path / "in.txt", lines), tmp_path / "out")
    assert report["lines"]["lost"] == 0


def test_a_pattern_that_backtracks_is_stopped(tmp_path):
    fix = "{id: slow, why: x, pattern: '(a|aa)+$', replace: b}"
    (tmp_path / "fixes.yaml").write_text(f"version: 1\nrelease: '9.9'\nfixes: [{fix}]\n")
    (tmp_path / "ding2tei.yaml").write_text("version: 1\nfixes: [fixes.yaml]\n")
    done = run("build", "--source", write_source(tmp_path / "in.txt", ["a" * 80 + "! :: b"]))
    assert done.returncode == 2
    assert "in.txt:6: the pattern of fix slow ran past the limit" in done.stderr
