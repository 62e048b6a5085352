"""docs/updating.md, step by step, for a pair of releases of any size."""

import contextlib
import hashlib
import http.server
import json
import lzma
import re
import shutil
import tarfile
import threading
from dataclasses import dataclass
from pathlib import Path

from lxml import etree
from support import ROOT, doit, report, run

from ding2tei.files import content_digest

TEXT = Path("update.md")
COPY = Path("ding2tei-baseline.de-en.txt")


@dataclass(frozen=True)
class Release:
    name: str
    data: bytes


class _Upstream(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        data = self.server.data
        tag = f'"{hashlib.sha256(data).hexdigest()}"'
        unchanged = self.headers["If-None-Match"] == tag
        self.send_response(304 if unchanged else 200)
        self.send_header("ETag", tag)
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        self.wfile.write(b"" if unchanged else data)

    def log_message(self, *args):
        pass


@contextlib.contextmanager
def upstream(data):
    """One address, whose file is overwritten when `data` is set."""
    with http.server.HTTPServer(("127.0.0.1", 0), _Upstream) as server:
        server.data, server.url = data, f"http://127.0.0.1:{server.server_port}/de-en.txt.xz"
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def state():
    """Every file but the cache and the two reports that hold times."""
    paths = (it for it in Path().rglob("*") if it.is_file() and not {".ding2tei", "__pycache__"} & {*it.parts})
    return {str(it): content_digest(it) for it in paths if it.name not in ("report.json", "report.html")}


def failing():
    return [it.getparent().get("name") for it in etree.parse("gates.xml").iter("failure")]


def succeed(done):
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def walk(old, new, fixes, decide, shared=None, config="", *, quick=False):
    """`fixes` are the user's own, for the old release. `decide` does a person's part, given the pull request's text.

    If `quick`, only the release makes more than the TEI, and the update is not repeated.
    Returns the report of the old release's build, and the files of the new source archive.
    """
    if shared:
        shutil.copytree(shared, "shared", copy_function=shutil.copyfile)
    else:
        Path("shared").mkdir()
        shutil.copyfile(ROOT / "schemas" / "ding2tei.rng", "shared/freedict-P5.rng")
    succeed(run("init"))
    mine = Path("ding-fixes", "mine.yaml")
    mine.write_text(f"version: 1\nrelease: {json.dumps(old.name)}\nfixes:\n{fixes}", "utf-8")
    with upstream(old.data) as server:
        written = Path("ding2tei.yaml").read_text("utf-8")
        written = re.sub("(?m)^formats: .*", "formats: [tei]", written) if quick else written
        Path("ding2tei.yaml").write_text(f"{written}inputs: {{de-en: {{source: '{server.url}'}}}}\n{config}", "utf-8")
        succeed(run("check", "--update-baseline"))
        first, accepted = report(Path())["sources"]["de-en"], state()
        assert COPY.read_bytes() == lzma.decompress(old.data)

        server.data = new.data
        assert run("update").returncode == 1
        updated, text = state(), TEXT.read_text("utf-8")
        assert text.startswith(f"# Update de-en from {old.name} to {new.name}\n")
        assert len(text) < 65_536
        for name in ("ding2tei.yaml", "ding2tei-baseline.json", COPY, mine, "ding-fixes/de-en.yaml"):
            assert updated[str(name)] == accepted[str(name)], name

        if not quick:
            assert doit("update").returncode == 1
            assert state() == updated

        decide(text)
        succeed(run("check", "--update-baseline"))
        assert COPY.read_bytes() == lzma.decompress(new.data)
        succeed(doit("release"))
    assert failing() == []
    last = report(Path())["sources"]["de-en"]
    assert (last["fix_set"], last["notes"]) == (new.name, [])
    for name in ("deu-eng", "eng-deu"):
        endings = {"".join(it.name.rpartition("fd1")[2:]) for it in Path(name, "build", "release").glob("*.sha512")}
        assert endings >= {f".{it}.sha512" for it in ("dictd.tar.xz", "slob", "src.tar.xz", "stardict.tar.xz")}
    (archive,) = Path("deu-eng", "build", "release").glob("*.src.tar.xz")
    with tarfile.open(archive) as tar:
        sets = [tar.extractfile(it).read().decode() for it in tar if it.name.endswith(".yaml")]
    return first, "".join(sets)
