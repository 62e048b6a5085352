"""The JSON Schemas in `schemas/` follow from the types. `python -m ding2tei.schemas` rewrites them."""

import json
from typing import Any, Literal

import msgspec

from ding2tei.diff.headwords import Diff
from ding2tei.fixes.model import FixSet
from ding2tei.gates.baseline import Baseline
from ding2tei.lint.problems import Lint
from ding2tei.report import Report
from ding2tei.resources import SCHEMAS
from ding2tei.settings.model import Settings
from ding2tei.syntax.ast import Line


class Shard(msgspec.Struct, forbid_unknown_fields=True):
    """The trees of one shard's lines, each with the key of its text."""

    version: Literal[1]
    keys: list[str]
    lines: list[Line]


TYPES: dict[str, Any] = {
    "ast": Shard,
    "baseline": Baseline,
    "config": Settings,
    "diff": Diff,
    "fixes": FixSet,
    "lint": Lint,
    "report": Report,
}


def schema_text(name: str) -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"} | msgspec.json.schema(TYPES[name])
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    for schema_name in TYPES:
        (SCHEMAS / f"{schema_name}.schema.json").write_text(schema_text(schema_name), "utf-8")
