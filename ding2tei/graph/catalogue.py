"""Every task that runs once per source, in the order of the data flow."""

from ding2tei.graph.project import Job
from ding2tei.graph.step import Step
from ding2tei.graph.steps.enrich import Enrich
from ding2tei.graph.steps.export import DictdStep, SlobStep, StarDictStep
from ding2tei.graph.steps.fetch import Fetch
from ding2tei.graph.steps.folders import Folders
from ding2tei.graph.steps.lexicon import Lexicon
from ding2tei.graph.steps.parse import Parse
from ding2tei.graph.steps.preprocess import Preprocess
from ding2tei.graph.steps.pronounce import Pronounce
from ding2tei.graph.steps.sqlite import Sqlite
from ding2tei.graph.steps.tei import Tei
from ding2tei.graph.steps.validate import Validate
from ding2tei.graph.steps.views import Kobo, Lex0, Tolino
from ding2tei.graph.steps.words import Inflect, Words

_ALL: tuple[Step, ...] = (
    Fetch(),
    Preprocess(),
    Parse(),
    Enrich(),
    Pronounce(),
    Tei(),
    Validate(),
    Folders(),
    Words(),
    Inflect(),
    DictdStep(),
    SlobStep(),
    StarDictStep(),
    Sqlite(),
    Lexicon(),
    Lex0(),
    Kobo(),
    Tolino(),
)
STEPS = {step.name: step for step in _ALL}


def goals(job: Job) -> list[str]:
    """What a plain build is for. A format's task has the format's name."""
    return list(dict.fromkeys(["validate", "folders", *job.settings.formats]))


def needed(job: Job) -> list[Step]:
    """The goals and all that they depend on."""
    names = goals(job)
    for name in names:
        names += [other for other in STEPS[name].after(job) if other not in names]
    return [step for name, step in STEPS.items() if name in names]
