"""The errors that users see: one message, and an exit status."""

from collections.abc import Iterable


class Ding2TeiError(Exception):
    """Bad usage, configuration or input."""

    status = 2


class GateError(Ding2TeiError):
    """The input was read, but the result is not good enough."""

    status = 1


class LimitError(Ding2TeiError):
    """The input is past one of the limits in `limits.py`."""


def describe(error: OSError) -> str:
    """Say which file failed and why, without Python's error number."""
    cause = error.strerror or str(error)
    return f"{error.filename}: {cause}" if error.filename else cause


def suggest(word: str, known: Iterable[str]) -> str:
    import difflib

    near = difflib.get_close_matches(word, list(known), 1)
    return f"; did you mean '{near[0]}'?" if near else ""
