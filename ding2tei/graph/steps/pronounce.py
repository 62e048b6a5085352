"""pronounce: IPA for headwords."""

from ding2tei.graph.project import Job
from ding2tei.graph.steps.enrich import Enrich
from ding2tei.graph.steps.sharded import ShardedStep


def entries_step(job: Job) -> ShardedStep:
    """The task whose rows the TEI is written from."""
    return Enrich()
