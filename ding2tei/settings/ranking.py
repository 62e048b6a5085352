"""How a word's translations are ranked."""

from ding2tei.settings.language import Section


class Ranking(Section, frozen=True):
    """A translation's score is the sum of its evidence, each kind times its weight."""

    weights: dict[str, float] = {}
