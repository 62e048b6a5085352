"""`doit clean`: remove what a task made, and nothing else."""

import contextlib
import shutil
from collections.abc import Iterable
from pathlib import Path

from doit.globals import Globals

from ding2tei.cache import lock, settings
from ding2tei.graph.project import Job, Project
from ding2tei.graph.step import Step

DOIT_STATE = "doit.json"


def clean_step(step: Step, job: Job, dryrun: bool) -> None:
    """Downloads stay: they are a source, and may not be had again."""
    receipt = job.receipt(step.name)
    earlier = [job.project.out / path for path in receipt.earlier] if receipt else []
    cached = [job.project.out / path for path in receipt.files if path.endswith("numbers.json")] if receipt else []
    own = [job.cache / step.name, *sorted(job.cache.glob(f"{step.name}.*"))]
    remove(job.project, [*step.published(job), *earlier, *cached, *own], dryrun)


def clean_files(project: Project, paths: Iterable[Path], dryrun: bool) -> None:
    """Where we never built, a file with one of our names is someone else's."""
    if any(job.cache.exists() for job in project.jobs):
        remove(project, paths, dryrun)


def clean_state(project: Project, tasks: list[str], dryrun: bool) -> None:
    """doit writes its file again at exit if the repository's own tasks are in it."""
    if not dryrun and project.state.exists():
        for name in tasks:
            Globals.dep_manager.remove(name)
        lock.acquire(project.state)
        files = [project.state / name for name in (DOIT_STATE, settings.FILE, "lock")]
        remove(project, [*project.state.glob("doit-*.db*"), *files], dryrun)


def remove(project: Project, paths: Iterable[Path], dryrun: bool) -> None:
    """Remove files, and the folders within the output folder that this leaves empty."""
    for path in paths:
        if not (path.exists() or path.is_symlink()):
            continue
        if project.state not in path.parents or path.is_dir():
            print(f"{'would remove' if dryrun else 'removing'} {path}")
        if dryrun:
            continue
        lock.acquire(project.state)
        if path.is_dir() and project.state in path.parents:
            shutil.rmtree(path)
        else:
            path.unlink()
        with contextlib.suppress(OSError):
            for folder in path.relative_to(project.out).parents[:-1]:
                (project.out / folder).rmdir()
