"""Put users' text into messages, Markdown and YAML, so that it stays text."""

import re
from os.path import commonprefix

_MARKDOWN = re.compile(r"[\\`*_\[\]<>|~&$#!]|(?<=\w):(?=//)|(?<=www)\.")


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def printable(text: str) -> str:
    """Control characters are spelt out, so that they neither hide nor act."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def shorten(text: str, size: int) -> str:
    return text if len(text) <= size else f"{text[: size - 1]}…"


def around(text: str, start: int, end: int, margin: int = 40) -> str:
    """A span with what stands on either side of it."""
    start, end = max(0, start - margin), end + margin
    return printable("…" * (start > 0) + text[start:end] + "…" * (end < len(text)))


def differing(old: str, new: str) -> tuple[int, int]:
    """The lengths of the start and of the end that two texts share."""
    head = len(commonprefix([old, new]))  # noqa: RUF071
    return head, len(commonprefix([old[head:][::-1], new[head:][::-1]]))  # noqa: RUF071


def contrast(old: str, new: str) -> tuple[str, str]:
    """Two versions of a line, cut down to where they differ."""
    head, tail = differing(old, new)
    return around(old, head, len(old) - tail), around(new, head, len(new) - tail)


def markdown(text: str) -> str:
    """Safe in a table cell. The joiner after `@` keeps GitHub from notifying a user of that name."""
    return _MARKDOWN.sub(r"\\\g<0>", printable(text)).replace("@", "@\u2060")


def quoted(text: str) -> str:
    """A YAML string in double quotes, whose escapes are Python's."""
    return '"' + printable(text.replace("\\", "\\\\").replace('"', '\\"')) + '"'
