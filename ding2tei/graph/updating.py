"""The actions of `update`, which stand before the fetch, before the build, and after it."""

import dataclasses
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ding2tei.cache.sealed import read_sealed, write_sealed
from ding2tei.diff.headwords import compare
from ding2tei.errors import Ding2TeiError, GateError
from ding2tei.files import write_file
from ding2tei.fixes.catalogue import Catalogue
from ding2tei.gates import verdicts
from ding2tei.gates.judge import Verdict
from ding2tei.graph import gating, pool
from ding2tei.graph.facts import facts_of
from ding2tei.graph.project import Job, Project
from ding2tei.graph.steps.fetch import last_built, local_sources
from ding2tei.graph.steps.preprocess import source_of
from ding2tei.pipeline import Source
from ding2tei.quoting import count, printable
from ding2tei.resources import FIXES
from ding2tei.update import TEXT, accepted, fixing
from ding2tei.update.text import Update, pull_request
from ding2tei.upkeep import copies, places
from ding2tei.upkeep.review import review

# In a job's cache: the source that was built before the first update, and what the rebase did.
_EARLIER, _CARRIED = "earlier.txt", "carried.json"


def keep(plain: Project) -> None:
    """The fetch may overwrite the only copy of the old source."""
    project = plain.for_update()
    gating.remove_results(project)
    _folder(project).mkdir(exist_ok=True)
    for job in plain.jobs:
        accepted.secure(job.settings, partial(local_sources, job))
        built, copy = last_built(job), job.cache / _EARLIER
        if built and built.kind != "sample" and not (job.settings.gates.baseline or copy.exists()):
            copies.keep(Path(built.path), copy)


def rebase(plain: Project) -> None:
    for job in plain.for_update().jobs:
        accepted.secure(job.settings, partial(local_sources, job))
        new = source_of(job)
        old = accepted.earlier(new, job.cache / _EARLIER)
        carried = None if old and old.is_still(new) else fixing.carry_over(new, old, _folder(job.project))
        write_sealed(job.cache / _CARRIED, carried)
        if carried:
            print(printable(f"fixes    of {carried.release}, now in {carried.file}: {carried.totals}"), flush=True)


def describe(plain: Project) -> None:
    project = plain.for_update()
    judged = verdicts.record(list(map(facts_of, project.jobs)), project.settings)
    undecided = _write_text(plain, judged)
    verdicts.enforce(judged)
    if undecided:
        raise GateError(f"{count(undecided, 'fix', 'fixes')} to decide")


def describe_invalid_tei(plain: Project) -> None:
    judged = gating.invalid_tei(plain.for_update())
    try:
        if len(judged) == len(plain.jobs):
            _write_text(plain, judged)
    except (Ding2TeiError, OSError) as error:
        print(f"ding2tei: error: {error}", file=sys.stderr)
    finally:
        pool.shut_down()


def _write_text(plain: Project, judged: Sequence[Verdict]) -> int:
    """Returns how many fixes need a decision."""
    project = plain.for_update()
    updates = [it for job, verdict in zip(project.jobs, judged, strict=True) if (it := _update(job, verdict))]
    if not updates:
        print("update   nothing new: this is the accepted source", flush=True)
        return 0
    folder = _folder(project)
    is_read = places.folder_of(plain.settings) or folder.resolve() == FIXES
    write_file(project.out / TEXT, pull_request(updates, None if is_read else folder).encode())
    print(f"update   {project.out / TEXT} says what changed, and what is left to decide", flush=True)
    return sum(len(it.undecided) for it in updates)


def _update(job: Job, verdict: Verdict) -> Update | None:
    new, facts = source_of(job), verdict.facts
    old = accepted.earlier(new, job.cache / _EARLIER)
    carried = read_sealed(job.cache / _CARRIED, fixing.Carried)
    (job.cache / _CARRIED).unlink(missing_ok=True)
    if old and old.is_still(new):
        return None
    was, reviews = old.source if old else None, facts.reviews
    if was and any(it.stale or it.needs_decision for it in reviews):
        reviews = review(new.fixes.fixes, new.text, was.text)
    return Update(
        given=job.given,
        old=old,
        carried=carried,
        undecided=[it for it in reviews if it.stale or it.needs_decision],
        suggestions=fixing.write_suggestions(new, facts.problems, _folder(job.project)),
        diff=compare(_fixed(was), new, pool.spreader(job.project.workers)) if was else None,
        verdict=verdict,
    )


def _fixed(source: Source) -> Source:
    return dataclasses.replace(source, fixes=Catalogue.of(source.settings, source.dialect).choose(source.header))


def _folder(project: Project) -> Path:
    return places.folder_of(project.settings) or places.DEFAULT
