"""inflect: generated forms as extra keys."""

from ding2tei.graph.project import Job
from ding2tei.graph.steps.pronounce import entries_step
from ding2tei.graph.steps.sharded import ShardedStep


def keyed_step(job: Job) -> ShardedStep:
    """The task whose rows the exports are written from."""
    return entries_step(job)
