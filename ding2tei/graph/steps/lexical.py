"""The tasks of the morphology and the lexical database."""

from ding2tei.graph.step import Step
from ding2tei.graph.steps.inflect import Inflect
from ding2tei.graph.steps.lexicon import Lexicon
from ding2tei.graph.steps.sqlite import Sqlite

STEPS: tuple[Step, ...] = (Inflect(), Sqlite(), Lexicon())
