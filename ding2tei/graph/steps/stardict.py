"""stardict: senses per line, merged by headword at the end."""

from ding2tei.exports.stardict import StarDict
from ding2tei.graph.steps.export import ExportStage, ExportStep


class StarDictStage(ExportStage):
    export = StarDict


class StarDictStep(ExportStep):
    name = "stardict"
    doc = "Write each dictionary as StarDict, for KOReader and GoldenDict"
    stage = StarDictStage
