"""GoldenDict on a virtual screen, with no network, driven by keyboard as a reader would."""

import os
import subprocess
import time
from contextlib import contextmanager
from xml.sax.saxutils import escape

from support import program

_CONFIG = """<config><paths>{}</paths><mediawikis/><websites/><dictservers/><programs/><forvo><enable>0</enable></forvo>
<preferences><checkForNewReleases>0</checkForNewReleases><enableTrayIcon>0</enableTrayIcon></preferences></config>"""
_PATIENCE = 240


class GoldenDict:
    def __init__(self, environment):
        self.environment = environment

    def run(self, name, *args, stdin=""):
        command = [program(name), *args]
        # xclip stays behind to serve what it copied, and would keep a pipe open.
        output = subprocess.DEVNULL if "-in" in args else subprocess.PIPE
        options = {"stdout": output, "stderr": subprocess.DEVNULL, "encoding": "utf-8", "timeout": 30}
        return subprocess.run(command, input=stdin, env=self.environment, **options).stdout

    def look_up(self, word, awaited):
        """The text of the page, once it has `awaited`. The window takes no key while it indexes, so keep asking."""
        text, end = "", time.monotonic() + _PATIENCE
        while awaited not in text and time.monotonic() < end:
            for window in self.run("xdotool", "search", "--onlyvisible", "--name", "GoldenDict").split()[-1:]:
                self.run("xdotool", "windowmove", window, "0", "0", "windowsize", window, "900", "700")
                self.run("xdotool", "windowfocus", window)
                self.run("xclip", "-in", "-selection", "clipboard", stdin=word)
                self.run("xdotool", "key", "ctrl+l", "ctrl+a", "ctrl+v", "Return")
            text = self.page()
        return text

    def page(self):
        time.sleep(1)
        self.run("xdotool", "mousemove", "600", "640", "click", "1", "key", "ctrl+a", "ctrl+c", "sleep", "0.3")
        return self.run("xclip", "-out", "-selection", "clipboard")


@contextmanager
def goldendict(home, folders):
    (home / ".goldendict").mkdir(parents=True, exist_ok=True)
    paths = "".join(f'<path recursive="0">{escape(str(folder))}</path>' for folder in folders)
    (home / ".goldendict" / "config").write_text(_CONFIG.format(paths), "utf-8")
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    command = [program("Xvfb"), "-displayfd", "1", "-screen", "0", "900x700x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as screen:
        try:
            display = f":{screen.stdout.readline().strip()}"
            environment = {"PATH": os.environ["PATH"], "DISPLAY": display, "HOME": str(home), "LC_ALL": "C.UTF-8"}
            offline = [program("unshare"), "-n" if os.geteuid() == 0 else "-rn"]
            with subprocess.Popen(
                [*offline, program("goldendict")], env=environment | {"TMPDIR": str(home)}, **quiet
            ) as reader:
                try:
                    yield GoldenDict(environment)
                finally:
                    reader.kill()
        finally:
            screen.terminate()
