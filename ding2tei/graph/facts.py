"""Gather, from a job's receipts and packs, what the gates and the report page need."""

from collections.abc import Sequence

from ding2tei.cache.pack import PACK
from ding2tei.enrichment.model import decode_rich
from ding2tei.exports.readers import READERS
from ding2tei.gates.facts import Dictionary, Facts, Stage
from ding2tei.gates.lookups import spot
from ding2tei.graph.catalogue import needed
from ding2tei.graph.project import Job
from ding2tei.graph.step import Step
from ding2tei.graph.steps.enrich import Enrich, problems_of, survey_of
from ding2tei.graph.steps.fetch import Origin
from ding2tei.graph.steps.preprocess import plan_of, source_of
from ding2tei.graph.steps.sharded import ShardedStep
from ding2tei.graph.steps.tei import counts_of
from ding2tei.upkeep.review import review


def facts_of(job: Job, invalid: Sequence[str] = (), *, exported: bool = True) -> Facts:
    """Unless `exported`, the run stopped after the TEI, and any exported file is an earlier build's."""
    origin, plan, counts, steps = job.result("fetch", Origin), plan_of(job), counts_of(job), needed(job)
    source = source_of(job)
    profile, spots = job.settings.profile(plan.dialect), _spots(job)
    readable = [step for step in steps if exported and step.name in READERS]
    dictionaries = [
        Dictionary(
            name,
            counts[name]["entry"],
            profile.languages[1 - own].verbs.marker,
            {
                it.name: [path for path in it.published(job) if job.project.out / name in path.parents]
                for it in readable
            },
            spots[own],
        )
        for own, name in enumerate(profile.dictionaries)
    ]
    return Facts(
        file=origin.name,
        dialect=plan.dialect,
        release=plan.header.release,
        notes=plan.notes,
        lines=plan.total,
        emptied=plan.emptied,
        census=survey_of(job).census,
        problems=problems_of(job),
        fix_set=plan.fix_set,
        reviews=review(source.fixes.fixes, source.text) if plan.tallies else [],
        invalid=list(invalid),
        dictionaries=dictionaries,
        stages=[_stage(job, step, plan.distinct) for step in steps if exported or step.effort(job)],
    )


def _stage(job: Job, step: Step, lines: int) -> Stage:
    effort = step.effort(job)
    counts = (effort.made, effort.reused) if effort else (0, lines)
    return Stage(step.name, effort.seconds if effort else 0, *(counts if isinstance(step, ShardedStep) else (0, 0)))


def _spots(job: Job) -> list[list[tuple[str, str]]]:
    """For each direction, words from evenly spaced places in the source."""
    packs, wanted = Enrich().packs(job), job.settings.gates.spot_checks
    found: list[dict[tuple[str, str], None]] = [{}, {}]
    for place in range(wanted):
        shard, within = divmod(place * len(packs.names), wanted)
        rows = PACK.columns(packs.store.read(packs.names[shard]))[0]
        for own, pairs in enumerate(found):
            if pair := spot(map(decode_rich, rows[within * len(rows) // wanted :]), own):
                pairs[pair] = None
    return list(map(list, found))
