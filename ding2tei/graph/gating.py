"""The actions of `check` and `report-html`. They run every time, so a cached build is judged like a cold one."""

import contextlib
import sys
import threading

from ding2tei.cache import lock
from ding2tei.errors import Ding2TeiError
from ding2tei.gates import JUNIT, RESULTS, verdicts
from ding2tei.gates.judge import Verdict
from ding2tei.graph.catalogue import STEPS, needed
from ding2tei.graph.facts import facts_of
from ding2tei.graph.project import Job, Project
from ding2tei.graph.steps.validate import InvalidTeiError, Validate
from ding2tei.source.protect import refuse_input


def check(project: Project) -> None:
    # A task that ran before the stamps were dropped, as in `doit report check`, has not read its files yet.
    for job in project.jobs:
        for step in needed(job):
            if step.after(job) and not step.is_current(job):
                raise Ding2TeiError(f"a file of the task '{step.name}' changed since it ran; run the check again")
    verdicts.enforce(verdicts.record(list(map(facts_of, project.jobs)), project.settings))


def write_page(project: Project) -> None:
    verdicts.write_page(list(map(facts_of, project.jobs)), project.settings)


def remove_results(project: Project) -> None:
    """A CI server must not find an earlier run's results after a build that broke. Nor does a check trust any stamp."""
    lock.acquire(project.state)
    project.forget_stamps()
    for name in RESULTS:
        refuse_input(project.out / name, [job.given.source for job in project.jobs])
        (project.out / name).unlink(missing_ok=True)


def record_invalid_tei(project: Project) -> None:
    """After a run that stopped at `validate`, write the results that `check` would have written."""
    invalid_tei(project)


def invalid_tei(project: Project) -> list[Verdict]:
    """Empty unless invalid TEI is what stopped the run."""
    interrupted, in_worker = sys.exception(), threading.current_thread() is not threading.main_thread()
    if interrupted or in_worker or (project.out / JUNIT).exists():
        return []
    # Any other fault has had its message, and leaves nothing to judge.
    with contextlib.suppress(Ding2TeiError, OSError):
        faults = [
            (job, _tei_faults(job)) for job in project.jobs if all(_done(job, it) for it in Validate().after(job))
        ]
        if any(found for _, found in faults):
            return verdicts.record([facts_of(job, found, exported=False) for job, found in faults], project.settings)
    return []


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
