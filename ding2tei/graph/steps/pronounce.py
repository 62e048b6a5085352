"""pronounce: IPA for headwords. Packs are cached like any stage's, and each word besides."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import PACK
from ding2tei.cache.store import Store, digest_in
from ding2tei.enrichment.model import decode_rich
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome
from ding2tei.graph.steps.enrich import Enrich, EnrichStage
from ding2tei.graph.steps.preprocess import Plan, plan_of
from ding2tei.graph.steps.sharded import Packed, ShardedStep, assemblers

if TYPE_CHECKING:
    from ding2tei.pronunciation.headwords import Speaker


def entries_step(job: Job) -> ShardedStep:
    """The task whose rows the TEI is written from."""
    return Pronounce() if job.settings.pronunciation else Enrich()


def words_folder(job: Job) -> Path:
    return job.cache / f"{Pronounce.name}.words"


class Pronounce(ShardedStep):
    name = "pronounce"
    doc = "Give words and short phrases IPA from eSpeak NG; on in a release"
    stage = EnrichStage  # for the format of its rows

    def upstream(self, job: Job) -> ShardedStep:
        return Enrich()

    def spec(self, job: Job, plan: Plan) -> Any:
        from ding2tei.pronunciation import espeak
        from ding2tei.pronunciation.headwords import speakers

        return speakers(job.settings, plan.dialect, espeak.has_voice), espeak.engine()

    def code(self) -> str:
        return code("pronunciation", "graph/steps/pronounce.py", libraries=("regex",))

    def run(self, job: Job) -> Outcome:
        """Shard by shard, not line by line, as each change of voice is slow. The counts are of words."""
        from ding2tei.pronunciation import espeak
        from ding2tei.pronunciation.headwords import speakers
        from ding2tei.pronunciation.memory import prepare

        plan, enriched = plan_of(job), Enrich().packs(job)
        store = self.store(job, plan)
        have = store.sound()
        todo = [
            (shard, name) for (shard, _), name in zip(plan.shards, enriched.names, strict=True) if shard not in have
        ]
        work = partial(
            _shard,
            speakers(job.settings, plan.dialect, espeak.has_voice),
            prepare(words_folder(job)),
            enriched.store,
            store,
        )
        done = spread(work, todo, assemblers(job, plan), self.name)
        have |= {shard: name for (shard, _), (name, _, _) in zip(todo, done, strict=True)}
        names = [have[shard] for shard, _ in plan.shards]
        store.keep_only(names)
        files = {f"{store.folder}/{name}": digest_in(name) for name in names}
        result = Packed(store.fingerprint, names, msgspec.Raw(b"null"))
        return Outcome(result, files, sum(it[1] for it in done), sum(it[2] for it in done))


def _shard(
    both: list["Speaker"], words: Path, source: Store, target: Store, todo: tuple[str, str]
) -> tuple[str, int, int]:
    from ding2tei.pronunciation.headwords import pronounce
    from ding2tei.pronunciation.memory import remembering

    data = source.read(todo[1])
    with remembering(words) as memory:
        lines = pronounce(list(map(decode_rich, PACK.columns(data)[0])), both, memory.ipa)
    pack = PACK.encode(PACK.keys(data), [list(map(msgspec.msgpack.encode, lines))])
    return target.write(todo[0], pack), memory.spoken, memory.recalled
