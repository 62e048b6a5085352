"""One language's paradigms."""

from ding2tei.settings.language import Section


class Morphology(Section, frozen=True):
    """Endings and classes, under the language's code."""
