"""The tasks of the morphology and the lexical database."""

from ding2tei.graph.step import Step
from ding2tei.graph.steps.inflect import Inflect

STEPS: tuple[Step, ...] = (Inflect(),)
