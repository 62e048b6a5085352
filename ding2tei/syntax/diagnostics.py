"""Problems in a line: every code, how grave it is, and what to do about it."""

from typing import Literal

from msgspec import Struct

Severity = Literal["error", "warning"]

# A line with an error counts as salvaged.
CODES: dict[str, tuple[Severity, str]] = {
    "missing-separator": ("error", "put the separator between the two languages"),
    "extra-separator": ("error", "keep one separator between the two languages"),
    "empty-side": ("error", "add the translation, or remove the line"),
    "unequal-groups": ("error", "give both sides the same number of groups"),
    "unclosed-bracket": ("error", "close the bracket, or remove it"),
    "unopened-bracket": ("error", "open the bracket, or remove it"),
    "control-character": ("error", "remove it, or write the character that was meant"),
    "empty-group": ("warning", "add the translation; until then the words are in one dictionary only"),
    "empty-unit": ("warning", "remove the separator, or add the missing word"),
    "unclosed-abbreviation": ("warning", "end the abbreviation with a slash"),
    "glued-abbreviation": ("warning", "move the ending to its word, or close the abbreviation after it"),
    "stray-sign": ("warning", "remove the sign, or put a search word directly inside the brackets"),
    "wordless-unit": ("warning", "add the missing word; until then the annotation is left out"),
    "unknown-label": ("warning", "correct it, or add it to the dialect's labels"),
    "unknown-grammar": ("warning", "correct it, or add it to the dialect's tags"),
    "contradictory-grammar": ("warning", "keep the tag that is right"),
    "orphan-plural": ("warning", "check the spelling of the plural and of its singular"),
    "repeated-line": ("warning", "remove one of the two"),
}


class Diagnostic(Struct, frozen=True, array_like=True, gc=False):
    """A problem and its span in the line's text."""

    code: str
    message: str
    start: int
    end: int


class Problem(Struct, frozen=True):
    """A diagnostic placed in a file. `column` counts from 1 in `text`, the tidied and fixed line."""

    code: str
    severity: Severity
    line: int
    column: int
    length: int
    message: str
    text: str

    def excerpt(self, margin: int = 40) -> tuple[str, int]:
        """The text around the fault, safe to print, and where in it the fault starts."""
        start = max(0, self.column - 1 - margin)
        end = self.column - 1 + min(self.length, margin) + margin
        before, after = "…" * (start > 0), "…" * (end < len(self.text))
        shown = "".join(c if c.isprintable() else "\ufffd" for c in self.text[start:end])
        return before + shown + after, self.column - 1 - start + len(before)

    def render(self, file: str) -> str:
        shown, at = self.excerpt()
        caret = " " * at + "^" * max(1, min(self.length, len(shown) - at))
        place = f"{file}:{self.line}:{self.column}"
        return f"{place}: {self.severity}: {self.message} [{self.code}]\n    {shown}\n    {caret}"


def place(diagnostic: Diagnostic, line: int, text: str) -> Problem:
    severity, length = CODES[diagnostic.code][0], diagnostic.end - diagnostic.start
    return Problem(diagnostic.code, severity, line, diagnostic.start + 1, length, diagnostic.message, text)


def repeated(line: int, first: int, text: str) -> Problem:
    return place(Diagnostic("repeated-line", f"this repeats line {first}", 0, len(text)), line, text)
