"""The thresholds of `check`."""

from ding2tei.settings.language import Section


class Gates(Section, frozen=True):
    """When `check` fails."""
