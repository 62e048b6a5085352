"""The actions of `check` and `report-html`."""

import contextlib
import sys
import threading
from collections.abc import Sequence
from pathlib import Path

from ding2tei.errors import Ding2TeiError, GateError
from ding2tei.files import write_file
from ding2tei.graph.catalogue import STEPS
from ding2tei.graph.check import JUNIT, MARKDOWN, PAGE
from ding2tei.graph.facts import facts_of
from ding2tei.graph.project import Job, Project
from ding2tei.graph.steps.enrich import problems_of
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.tei import counts_of
from ding2tei.graph.steps.validate import InvalidTeiError, Validate
from ding2tei.maintenance import results
from ding2tei.maintenance.baseline import Accepted, Baseline, baseline_text, identity, read_baseline
from ding2tei.maintenance.facts import Facts
from ding2tei.maintenance.gates import Verdict, failed, judge
from ding2tei.maintenance.page import render_page
from ding2tei.maintenance.wording import count


def check(project: Project) -> None:
    verdicts = _record(project, list(map(facts_of, project.jobs)))
    if failures := failed(verdicts):
        raise GateError(f"{count(len(failures), 'gate')} failed: {', '.join(gate.name for gate in failures)}")


def write_page(project: Project) -> None:
    verdicts = _judge(project, list(map(facts_of, project.jobs)))
    write_file(project.out / PAGE, render_page(verdicts, project.settings))
    print(f"page     {project.out / PAGE}", flush=True)


def record_invalid_tei(project: Project) -> None:
    """After a run that stopped at `validate`, write the results that `check` would have written."""
    interrupted, in_worker = sys.exception(), threading.current_thread() is not threading.main_thread()
    if interrupted or in_worker or (project.out / JUNIT).exists():
        return
    # Any other fault has had its message, and leaves nothing to judge.
    with contextlib.suppress(Ding2TeiError, OSError):
        faults = [
            (job, _tei_faults(job)) for job in project.jobs if all(_done(job, it) for it in Validate().after(job))
        ]
        if any(found for _, found in faults):
            _record(project, [facts_of(job, found, exported=False) for job, found in faults])


def update_baseline(project: Project, path: Path) -> None:
    """Accept the last build. What the file says of other dialects stays."""
    dialects = read_baseline(path).dialects if path.exists() else {}
    for job in project.jobs:
        plan, headwords = plan_of(job), {name: tags["entry"] for name, tags in counts_of(job).items()}
        dialects[plan.dialect] = Accepted(plan.header.release, headwords, list(map(identity, problems_of(job))))
    write_file(path, baseline_text(Baseline(1, dialects)).encode())
    print(f"baseline {path} accepts this build", flush=True)


def _done(job: Job, name: str) -> bool:
    step = STEPS[name]
    return all(_done(job, other) for other in step.after(job)) and bool(step.effort(job) or step.is_current(job))


def _tei_faults(job: Job) -> list[str]:
    """Each line's verdict is in the cache, so this is quick."""
    try:
        if not Validate().is_current(job):
            Validate().execute(job)
    except InvalidTeiError as error:
        return error.faults
    return []


def _judge(project: Project, facts: Sequence[Facts]) -> list[Verdict]:
    gates = project.settings.gates
    baseline = read_baseline(Path(gates.baseline)) if gates.baseline else None
    return [judge(it, gates, baseline) for it in facts]


def _record(project: Project, facts: Sequence[Facts]) -> list[Verdict]:
    verdicts, out = _judge(project, facts), project.out
    write_file(out / PAGE, render_page(verdicts, project.settings))
    write_file(out / MARKDOWN, "".join(f"{line}\n" for line in results.as_markdown(verdicts)).encode())
    write_file(out / JUNIT, results.as_junit(verdicts))
    print(*results.as_text(verdicts), f"checked  {results.headline(verdicts)}; see {out / PAGE}", sep="\n", flush=True)
    return verdicts
