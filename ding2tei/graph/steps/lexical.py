"""The tasks of the lexical database and the morphology."""

from ding2tei.graph.step import Step

STEPS: tuple[Step, ...] = ()
