"""Real readers of the exported files."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from support import program


class DictServer:
    def __init__(self, port):
        self.port = port

    def ask(self, *args):
        client = [program("dict"), "-h", "127.0.0.1", "-p", str(self.port), *args]
        return subprocess.run(client, capture_output=True, encoding="utf-8", timeout=120).stdout

    def define(self, database, words):
        """Each word's articles, over one connection."""
        found = {}
        with socket.create_connection(("127.0.0.1", self.port), 30) as link, link.makefile("rwb") as stream:
            stream.readline()
            for word in words:
                quoted = word.replace("\\", "").replace('"', "")  # dictd reads no escapes, and ignores both signs.
                stream.write(f'DEFINE {database} "{quoted}"\r\n'.encode())
                stream.flush()
                if hasattr(socket, "TCP_QUICKACK"):  # dictd waits for each acknowledgement, which takes 40 ms
                    link.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
                found[word] = []
                if stream.readline().startswith(b"150"):
                    while stream.readline().startswith(b"151"):
                        found[word].append(b"".join(iter(stream.readline, b".\r\n")).decode().replace("\r", ""))
        return found


@contextmanager
def dict_server(databases):
    """A dictd on loopback. `databases` maps names to the folders that hold their two files."""
    with tempfile.TemporaryDirectory() as name, socket.socket() as probe:
        folder = Path(name)
        folder.chmod(0o755)  # dictd gives up root
        config = "global { listen_to 127.0.0.1\n limit_queries 0\n limit_time 0 }\naccess { allow 127.0.0.1 }\n"
        for database, source in databases.items():
            for suffix in ("dict.dz", "index"):
                shutil.copyfile(source / f"{database}.{suffix}", folder / f"{database}.{suffix}")
            config += (
                f'database {database} {{ data "{folder}/{database}.dict.dz" index "{folder}/{database}.index" }}\n'
            )
        (folder / "dictd.conf").write_text(config)
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
        probe.close()
        options = ["--listen-to", "127.0.0.1", "-p", str(port), "--locale", "C.UTF-8", "--pid-file", os.devnull]
        server = subprocess.Popen(
            [program("dictd"), "-c", folder / "dictd.conf", "-d", "nodetach", *options],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        try:
            _wait_for(port, server)
            yield DictServer(port)
        finally:
            server.terminate()
            server.wait()


def _wait_for(port, server):
    for _ in range(600):
        assert server.poll() is None, "dictd stopped"
        try:
            socket.create_connection(("127.0.0.1", port), 1).close()
            return
        except OSError:
            time.sleep(0.05)
    raise AssertionError("dictd did not start")


@contextmanager
def slob_file(out, name):
    from pyglossary import slob

    (path,) = (out / name / "build" / "slob").glob("*.slob")
    with slob.open(str(path)) as opened:
        yield opened


def slob_lookup(opened, key):
    """The articles stored under exactly this key, in order, found by PyGlossary's bisection."""
    from pyglossary import slob

    return [blob.content.decode() for blob in opened.as_dict(slob.IDENTICAL)[key] if blob.key == key]
