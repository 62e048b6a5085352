"""lex0, kobo and tolino: one file for each dictionary, written whole whenever a word has changed."""

import shlex
import sys
from abc import abstractmethod
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from ding2tei.cache.fingerprint import code
from ding2tei.cache.scratch import scratch_folder
from ding2tei.errors import Ding2TeiError
from ding2tei.exports import collation
from ding2tei.files import published, write_pieces
from ding2tei.graph.pool import apart
from ding2tei.graph.project import Job
from ding2tei.graph.step import Outcome, Step
from ding2tei.graph.steps.preprocess import plan_of
from ding2tei.graph.steps.sharded import abouts_of
from ding2tei.graph.steps.words import Words
from ding2tei.resources import ROOT
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About

if TYPE_CHECKING:
    from ding2tei.exports.ereaders import Card
    from ding2tei.graph.wordwork import WordShard

_EXTRA = "ereaders"


@dataclass(frozen=True)
class _Work:
    """One dictionary, for a worker. `spec` is the profile as MessagePack."""

    shards: "list[WordShard]"
    about: About
    spec: bytes
    direction: int
    folder: Path
    scratch: Path

    @property
    def profile(self) -> Profile:
        return msgspec.msgpack.decode(self.spec, type=Profile)

    def cards(self) -> "list[Card]":
        from ding2tei.exports.ereaders import cards

        return cards(chain.from_iterable(it.articles() for it in self.shards), self.profile, self.direction)


class _View(Step):
    libraries: tuple[str, ...] = ()

    @staticmethod
    @abstractmethod
    def write(work: _Work) -> dict[str, str]:
        """The file's path, and its digest."""

    def after(self, job: Job) -> tuple[str, ...]:
        return Words.name, "validate"

    def inputs(self, job: Job) -> Any:
        plan, own = plan_of(job), code("exports", "tei", libraries=self.libraries)
        return Words().digest(job), own, abouts_of(job, plan), job.settings.profile(plan.dialect)

    def run(self, job: Job) -> Outcome:
        plan, out = plan_of(job), job.project.out
        spec = msgspec.msgpack.encode(job.settings.profile(plan.dialect))
        with scratch_folder(job.cache / f"{self.name}.scratch") as scratch:
            both = [
                _Work(shards, about, spec, own, out / about.name / "build" / self.name, scratch)
                for own, (about, shards) in enumerate(zip(abouts_of(job, plan), Words().shards(job), strict=True))
            ]
            first, second = apart(self.write, both, job.project.workers)
        return Outcome(None, first | second)


class Lex0(_View):
    name = "lex0"
    doc = "Write each dictionary as TEI Lex-0, with an entry for each homograph"

    @staticmethod
    def write(work: _Work) -> dict[str, str]:
        from ding2tei.exports.lex0 import Families, lex0

        def families() -> Families:
            return chain.from_iterable(it.cited_words() for it in work.shards)

        path = work.folder / f"{work.about.name}.tei"
        pieces = lex0(families, work.about, work.profile, work.direction, work.scratch)
        return {str(path): write_pieces(path, map(str.encode, pieces))}


class _EReader(_View):
    modules: tuple[str, ...]

    def run(self, job: Job) -> Outcome:
        if not all(map(find_spec, self.modules)):
            raise Ding2TeiError(f"{self.name} needs the extra '{_EXTRA}'; run: {_install_command()}")
        if not job.settings.inflections:
            warning = f"{self.name} has only the forms that the source lists; for all, configure 'inflections: true'"
            print(f"ding2tei: warning: {warning}", file=sys.stderr, flush=True)
        return super().run(job)


class Kobo(_EReader):
    name = "kobo"
    doc = "Write each dictionary for Kobo e-readers"
    libraries = ("pyglossary", "marisa-trie")
    modules = ("pyglossary", "marisa_trie")

    @staticmethod
    def write(work: _Work) -> dict[str, str]:
        from ding2tei.exports import kobo

        path = work.folder / f"dicthtml-{'-'.join(work.about.codes)}.zip"
        with published(path) as output:
            kobo.write(work.cards(), work.about, output.stream, work.scratch)
        return {str(path): output.digest}


class Tolino(_EReader):
    name = "tolino"
    doc = "Write each dictionary as QuickDic, for Tolino e-readers"
    libraries = ("pyglossary", *collation.LIBRARIES)
    modules = ("pyglossary",)

    def run(self, job: Job) -> Outcome:
        if not find_spec("icu"):
            raise Ding2TeiError(collation.NO_ICU.replace("Slob", self.name))
        return super().run(job)

    @staticmethod
    def write(work: _Work) -> dict[str, str]:
        from ding2tei.exports import tolino

        path = work.folder / f"{work.about.name}.quickdic"
        with published(path) as output:
            tolino.write(work.cards(), work.about, output.temporary)
        return {str(path): output.digest}


def _install_command() -> str:
    """ding2tei is not on PyPI, so a checkout is named by its path. Without one, the extra's own packages are named."""
    from importlib.metadata import requires

    if (ROOT / "pyproject.toml").is_file():
        wanted = ["-e", f"{ROOT}[{_EXTRA}]"]
    else:
        wanted = [it.partition(";")[0] for it in requires("ding2tei") or () if _EXTRA in it.partition(";")[2]]
    return shlex.join([sys.executable, "-m", "pip", "install", *wanted])
