"""Downloads, against a server of our own on loopback."""

import gzip
import hashlib
import http.server
import json
import threading
import time

import pytest
from support import HEADER, build, outputs, run

from ding2tei.errors import Ding2TeiError
from ding2tei.settings.load import load_settings
from ding2tei.source.download import download
from ding2tei.source.locate import Wanted

GOOD = gzip.compress(f"{HEADER}Haus {{n}} :: house\n".encode())
NEWER = gzip.compress(f"{HEADER}Haus {{n}} :: house\nBaum {{m}} :: tree\n".encode())
PLAIN = gzip.decompress(NEWER)
VALIDATORS = ['ETag: "1"', "Last-Modified: Mon, 01 Jan 2024 00:00:00 GMT"]


def answer(status, body, *headers):
    """An answer as it goes over the wire; the connection is closed after it."""
    return ("\r\n".join([f"HTTP/1.1 {status} Text", *VALIDATORS, *headers, "", ""]).encode() + body,)


def chunked(body, end=b"0\r\n\r\n"):
    return answer(200, b"%x\r\n%s\r\n%s" % (len(body), body, end), "Transfer-Encoding: chunked")


class Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.requests.append(self.headers)
        action = server.script.pop(0) if server.script else server.body
        etag = f'"{hashlib.sha1(server.body).hexdigest()}"'
        if action == "stall":
            server.finished.wait(5)
        elif isinstance(action, tuple):
            self.wfile.write(*action)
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


def fetch(server, tmp_path):
    return download(Wanted("url", url=server.url), tmp_path / "downloads", load_settings()).read_bytes()


def conditional(server):
    return [bool(headers["If-None-Match"] or headers["If-Modified-Since"]) for headers in server.requests]


PARTIAL = {
    "range": answer(206, PLAIN[:-17], f"Content-Range: bytes 0-{len(PLAIN) - 18}/{len(PLAIN)}"),
    "no range": answer(206, PLAIN[:-17], f"Content-Length: {len(PLAIN) - 17}"),
    "open range": answer(206, PLAIN, f"Content-Range: bytes 0-{len(PLAIN) - 1}/*"),
    "range in a 200": answer(200, PLAIN[9:], f"Content-Range: bytes 9-{len(PLAIN) - 1}/{len(PLAIN)}"),
    "short of its range": answer(206, PLAIN[:-17], f"Content-Range: bytes 0-{len(PLAIN) - 1}/{len(PLAIN)}"),
    "no last chunk": chunked(PLAIN[:-17], end=b""),
    "packed, no length": answer(200, NEWER[:-9]),
    "within a known line": answer(200, PLAIN[:-3]),
}


@pytest.mark.parametrize("kind", PARTIAL)
def test_what_is_provably_partial_is_refused(server, tmp_path, kind):
    server.script = [PLAIN, *[PARTIAL[kind]] * 3]
    fetch(server, tmp_path)
    kept = outputs(tmp_path / "downloads")
    with pytest.raises(Ding2TeiError, match=r"only a part|transfer ended|broke off|cut short"):
        fetch(server, tmp_path)
    assert outputs(tmp_path / "downloads") == kept


@pytest.mark.parametrize(
    "proven",
    [chunked(PLAIN), answer(200, NEWER), answer(206, PLAIN, f"Content-Range: bytes 0-{len(PLAIN) - 1}/{len(PLAIN)}")],
    ids=["chunked", "packed", "whole range"],
)
def test_a_proven_end_keeps_its_validators(server, tmp_path, proven, capsys):
    server.script = [proven, answer(304, b"")]
    assert fetch(server, tmp_path) == fetch(server, tmp_path) in (PLAIN, NEWER)
    assert conditional(server) == [False, True] and not capsys.readouterr().err


@pytest.mark.parametrize("length", [[], ["Content-Length: many"], ["Content-Length: -1"]])
def test_an_unproven_end_is_asked_for_again(server, tmp_path, length, capsys):
    server.script = [answer(200, PLAIN[:-17], *length), answer(304, b""), PLAIN]
    assert fetch(server, tmp_path) == PLAIN[:-17] and "may be cut short" in capsys.readouterr().err
    with pytest.raises(Ding2TeiError, match="304"):
        fetch(server, tmp_path)
    assert fetch(server, tmp_path) == PLAIN and not any(conditional(server))


def test_validators_that_were_kept_without_proof_are_not_sent(server, tmp_path):
    fetch(server, tmp_path)
    for record in (tmp_path / "downloads").glob("*.json"):
        record.write_text(json.dumps({k: v for k, v in json.loads(record.read_text()).items() if k != "whole"}))
    assert fetch(server, tmp_path) == fetch(server, tmp_path) and conditional(server) == [False, False, True]


@pytest.mark.parametrize(
    ("asked", "seconds"),
    [("7", 7), ("Mon, 01 Jan 2024 00:00:30 GMT", 30), ("Sun, 31 Dec 2023 00:00:00 GMT", 0), ("soon", 0), ("-5", 0)],
)
def test_retry_after_is_honoured(server, tmp_path, monkeypatch, asked, seconds):
    monkeypatch.setattr(time, "sleep", (waits := []).append)
    server.script = [answer(429, b"", f"Retry-After: {asked}", "Date: Mon, 01 Jan 2024 00:00:00 GMT")]
    assert fetch(server, tmp_path) == GOOD and waits == [seconds]


@pytest.mark.parametrize("asked", ["61", "9" * 500, "Fri, 31 Dec 9999 23:59:59 GMT"], ids=lambda it: it[:9])
def test_a_longer_wait_than_the_bound_ends_the_attempts(server, tmp_path, asked):
    server.script = [answer(503, b"", f"Retry-After: {asked}")]
    with pytest.raises(Ding2TeiError, match="longest_wait is 60"):
        fetch(server, tmp_path)
    assert len(server.requests) == 1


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
