"""How a word's translations are ranked, and how else a word may be typed."""

from ding2tei.settings.language import Section


class Ranking(Section, frozen=True):
    """A translation's score is the sum of its evidence, each kind times its weight."""

    weights: dict[str, float] = {}


class Spelling(Section, frozen=True):
    """One language as people type it.

    `keyboards` has, for each, the letters that it lacks and what is typed for them. `former` has a pattern and its
    replacement for each spelling of the past. `commonest` words occur in so many phrases that a sample will do.
    """

    keyboards: list[dict[str, str]] = []
    former: list[tuple[str, str]] = []
    commonest: list[str] = []
