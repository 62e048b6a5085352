"""The one place that escapes text, and the one that spells identifiers."""

import xxhash

NAMESPACE = "http://www.tei-c.org/ns/1.0"


def escape(text: str) -> str:
    if "&" in text or "<" in text or ">" in text:
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text


def attribute(text: str) -> str:
    return escape(text).replace('"', "&quot;")


def id_stem(line: str) -> str:
    """An entry's id is this and its number in the line, so no other line can rename it."""
    return f"e{xxhash.xxh3_64_hexdigest(line.encode())}."
