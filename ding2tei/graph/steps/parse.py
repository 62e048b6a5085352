"""parse: each line's tree, cached as JSON."""

from typing import Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.pack import JSON
from ding2tei.graph.project import Job
from ding2tei.graph.shardwork import LineStage
from ding2tei.graph.steps.preprocess import Plan
from ding2tei.graph.steps.sharded import ShardedStep
from ding2tei.settings.dialect import Markers


class ParseStage(LineStage):
    format = JSON
    worth_reusing = 1

    def __init__(self, spec: bytes) -> None:
        from ding2tei.syntax.parser import Parser

        self._parser = Parser(msgspec.msgpack.decode(spec, type=Markers))

    def row(self, upstream: bytes) -> tuple[bytes, ...]:
        return (msgspec.json.encode(self._parser.parse(upstream.decode())),)


class Parse(ShardedStep):
    name = "parse"
    doc = "Parse new and changed lines to trees, cached as JSON"
    stage = ParseStage

    def upstream(self, job: Job) -> None:
        return None

    def spec(self, job: Job, plan: Plan) -> Any:
        return job.settings.dialects[plan.dialect].markers

    def code(self) -> str:
        return code("syntax", "graph/steps/parse.py")
