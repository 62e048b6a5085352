"""lexicon: the full forms of each database, so that they are the ones that `analyse` knows."""

from pathlib import Path
from typing import Any

from ding2tei.cache.fingerprint import code
from ding2tei.database.layout import database_path
from ding2tei.files import write_pieces
from ding2tei.graph.pool import spread
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.sharded import abouts_of, assemblers
from ding2tei.graph.steps.sqlite import Sqlite


class Lexicon(Step):
    name = "lexicon"
    doc = "Write each dictionary's full-form lexicon, as TSV, LexC, XFST and Grammatical Framework"

    def after(self, job: Job) -> tuple[str, ...]:
        return (Sqlite.name,)

    def inputs(self, job: Job) -> Any:
        receipt = job.receipt(Sqlite.name)
        return receipt and (receipt.files, code("database", "morphology/features.py"))

    def run(self, job: Job) -> Outcome:
        plan = plan_of(job)
        first, second = spread(
            _write, [(job.project.out, it.name) for it in abouts_of(job, plan)], assemblers(job, plan)
        )
        return Outcome(None, first | second)


def _write(work: tuple[Path, str]) -> dict[str, str]:
    from ding2tei.database import gf
    from ding2tei.database.lexicon import lexc, tsv, xfst
    from ding2tei.database.reader import Database

    out, name = work
    database, files = Database(database_path(out, name)), {}
    writers = {f"{name}.tsv": tsv, f"{name}.lexc": lexc, f"{name}.xfst": xfst, f"{name}.gf": gf.concrete}
    for file, pieces in (writers | {f"{gf.abstract_name(name)}.gf": gf.abstract}).items():
        path = out / name / "build" / Lexicon.name / file
        files[str(path)] = write_pieces(path, map(str.encode, pieces(database)))
    database.connection.close()
    return files
