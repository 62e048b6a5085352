"""`ding2tei check`"""

import argparse
import dataclasses
from pathlib import Path

from msgspec.structs import replace

from ding2tei.cache import lock
from ding2tei.cli import build
from ding2tei.gates import verdicts
from ding2tei.gates.baseline import accept, read_baseline
from ding2tei.graph import loader
from ding2tei.graph.facts import facts_of
from ding2tei.graph.project import Project
from ding2tei.settings.files import default_baseline
from ding2tei.source.locate import Origin
from ding2tei.upkeep import copies


def configure(parser: argparse.ArgumentParser) -> None:
    build.configure(parser)
    parser.add_argument(
        "--update-baseline", action="store_true", help="accept this build's source, diagnostics and headword counts"
    )


def run(args: argparse.Namespace) -> int:
    project = build.project_of(args)
    path = Path(project.settings.gates.baseline or default_baseline(Path(args.config) if args.config else None))
    if path.exists() or (project.settings.gates.baseline and not args.update_baseline):
        read_baseline(path)  # A mistake in it should not wait for the build.
    if args.update_baseline:
        return loader.run(dataclasses.replace(project, thorough=True)) or _accept(project, path)
    return loader.run(project, ["check"])


def _accept(project: Project, path: Path) -> int:
    """Write the baseline, then see what the other gates say."""
    settings = replace(project.settings, gates=replace(project.settings.gates, baseline=str(path)))
    lock.acquire(project.state)
    try:
        facts = list(map(facts_of, project.jobs))
        for job, it in zip(project.jobs, facts, strict=True):
            if (origin := job.result("fetch", Origin)).kind != "sample":
                copies.keep(Path(origin.path), copy := copies.beside(path, it.dialect))
                print(f"source   {copy} keeps it for the next update")
        accept(facts, path)
        print(f"baseline {path} accepts this build", flush=True)
        verdicts.enforce(verdicts.record(facts, settings))
    finally:
        lock.release(project.state)
    return 0
