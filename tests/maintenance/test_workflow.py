"""The shell steps of the documented workflow, against a server on loopback."""

import functools
import http.server
import os
import re
import subprocess
import sys
import threading
from pathlib import Path

import yaml
from support import ROOT, report


def test_the_workflow_gates_devel_and_its_cache_is_enough(ding, fix_set, tmp_path):
    (text,) = re.findall(r"```yaml\n(name: .*?)```", (ROOT / "docs" / "gates.md").read_text("utf-8"), re.S)
    steps = {step.get("name"): step for step in yaml.safe_load(text)["jobs"]["check"]["steps"]}
    env = {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}", "GITHUB_STEP_SUMMARY": "summary.md"}

    def shell(name):
        return subprocess.run(steps[name]["run"], shell=True, env=os.environ | env, capture_output=True).returncode

    fix_set(['id: cook, find: "[cook]", replace: "[cook.]"'])
    ding("de-en.txt", ["Suppe {f} [cook.] :: soup"], day=2)
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=tmp_path)
    with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        devel = f"{{devel: {{url: 'http://127.0.0.1:{server.server_port}/de-en.txt'}}}}"
        Path("ding2tei.yaml").write_text(f"fixes: [fixes]\ndialects: {{de-en: {{releases: {devel}}}}}\n")
        try:
            assert shell("Build and gate") == 1
            Path("build").rename("last")
            Path("build").mkdir()
            saved = Path(steps["Save the cache"]["with"]["path"]).relative_to("build")
            ("last" / saved).rename(steps["Restore the cache"]["with"]["path"])
            assert shell("Build and gate") == 1
        finally:
            server.shutdown()
    assert report(Path("build"))["lines"]["parsed"] == 0
    assert shell("Write the summary") == 0
    assert "- cook: fixed upstream" in Path("summary.md").read_text("utf-8")
    for pattern in steps["Keep the results, and the source that they are for"]["with"]["path"].split():
        assert list(Path().glob(pattern)), pattern
