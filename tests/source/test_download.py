"""Downloads, against a server of our own on loopback."""

import gzip
import hashlib
import http.server
import threading

import pytest
from support import HEADER, build, outputs, run

GOOD = gzip.compress(f"{HEADER}Haus {{n}} :: house\n".encode())
NEWER = gzip.compress(f"{HEADER}Haus {{n}} :: house\nBaum {{m}} :: tree\n".encode())


class Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.requests.append(self.headers)
        action = server.script.pop(0) if server.script else server.body
        etag = f'"{hashlib.sha1(server.body).hexdigest()}"'
        if action == "stall":
            server.finished.wait(5)
        elif isinstance(action, int):
            self.send_error(action)
        elif action is server.body and self.headers["If-None-Match"] == etag:
            self.send_response(304)
            self.end_headers()
        else:
            self.send_response(200)
            self.send_header("ETag", etag)
            self.send_header("Content-Length", str(len(NEWER if action == "cut" else action)))
            self.end_headers()
            self.wfile.write(NEWER[:30] if action == "cut" else action)

    def log_message(self, *args):
        pass


@pytest.fixture
def server(tmp_path):
    (tmp_path / "ding2tei.yaml").write_text("version: 1\nformats: [tei]\ndownload: {timeout: 1, pause: 0}\n")
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        running.body, running.script, running.requests, running.finished = GOOD, [], [], threading.Event()
        running.url = f"http://127.0.0.1:{running.server_port}/de-en.txt.gz"
        threading.Thread(target=running.serve_forever, args=[0.02], daemon=True).start()
        yield running
        running.finished.set()
        running.shutdown()


def test_a_second_request_is_conditional(server, tmp_path):
    assert build(server.url, tmp_path / "out")["lines"]["parsed"] == 1
    assert build(server.url, tmp_path / "out")["lines"]["parsed"] == 0
    assert [bool(headers["If-None-Match"]) for headers in server.requests] == [False, True]
    server.body = NEWER
    lines = build(server.url, tmp_path / "out")["lines"]
    assert (lines["total"], lines["parsed"]) == (2, 1)


def test_passing_faults_are_tried_again(server, tmp_path):
    server.script = [503, "stall"]
    assert build(server.url, tmp_path / "out")["lines"]["total"] == 1
    assert len(server.requests) == 3


@pytest.mark.parametrize(
    ("script", "requests", "message"),
    [
        (["cut"] * 9, 3, "after 3 attempts"),
        ([404], 1, "404"),
        ([NEWER[:-6] + b"wrong!"], 1, "damaged"),
        ([b"<html><body>Maintenance</body></html>"], 1, "HTML"),
        ([b""], 1, "empty"),
    ],
    ids=["cut", "missing", "corrupt", "page", "empty"],
)
def test_a_bad_download_leaves_the_last_good_one(server, tmp_path, script, requests, message):
    out = tmp_path / "out"
    build(server.url, out)
    before, server.script = outputs(out), script.copy()
    done = run("build", "--source", server.url, "--out", out)
    assert (done.returncode, len(server.requests) - 1) == (2, requests)
    assert message in done.stderr
    assert "the last download" in run("build", "--out", out).stdout
    assert len(server.requests) - 1 == requests, "with no source named, nothing is requested"
    assert outputs(out) == before


def test_a_named_release_is_pinned(server, tmp_path):
    release = f"{{url: '{server.url}', sha256: '{hashlib.sha256(GOOD).hexdigest()}'}}"
    with (tmp_path / "ding2tei.yaml").open("a") as config:
        config.write(f"dialects: {{de-en: {{releases: {{mine: {release}}}}}}}\n")
    build("mine", tmp_path / "out")
    build("mine", tmp_path / "out")
    assert len(server.requests) == 1
    server.body = NEWER
    done = run("build", "--source", "mine", "--out", tmp_path / "other")
    assert (done.returncode, "is pinned" in done.stderr) == (2, True)


def test_with_no_source_the_installed_copy_comes_before_the_sample(tmp_path):
    (tmp_path / "ding2tei.yaml").write_text("version: 1\nformats: [tei]\ndialects: {de-en: {installed: [de-en]}}\n")
    said = run("build").stdout
    assert "the bundled sample" in said
    assert "source=devel" in said
    (tmp_path / "de-en").write_bytes(GOOD)
    assert "the installed copy" in run("build").stdout
