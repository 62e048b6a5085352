"""Judge a build, and write and print the result."""

from collections.abc import Sequence
from pathlib import Path

from ding2tei.errors import GateError
from ding2tei.files import write_file
from ding2tei.gates import JUNIT, MARKDOWN, PAGE, results
from ding2tei.gates.baseline import read_baseline
from ding2tei.gates.facts import Facts
from ding2tei.gates.judge import Verdict, failed, judge
from ding2tei.gates.page import render_page
from ding2tei.quoting import count
from ding2tei.settings.model import Settings


def record(facts: Sequence[Facts], settings: Settings) -> list[Verdict]:
    verdicts, out = _judge(facts, settings), Path(settings.out)
    write_file(out / PAGE, render_page(verdicts, settings))
    write_file(out / MARKDOWN, "".join(f"{line}\n" for line in results.as_markdown(verdicts)).encode())
    write_file(out / JUNIT, results.as_junit(verdicts))
    print(*results.as_text(verdicts), f"checked  {results.headline(verdicts)}; see {out / PAGE}", sep="\n", flush=True)
    return verdicts


def enforce(verdicts: Sequence[Verdict]) -> None:
    if failures := failed(verdicts):
        raise GateError(f"{count(len(failures), 'gate')} failed: {', '.join(gate.name for gate in failures)}")


def write_page(facts: Sequence[Facts], settings: Settings) -> None:
    path = Path(settings.out, PAGE)
    write_file(path, render_page(_judge(facts, settings), settings))
    print(f"page     {path}", flush=True)


def _judge(facts: Sequence[Facts], settings: Settings) -> list[Verdict]:
    baseline = read_baseline(Path(settings.gates.baseline)) if settings.gates.baseline else None
    return [judge(it, settings.gates, baseline) for it in facts]
