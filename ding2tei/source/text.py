"""Read a Ding file, however it was saved, as numbered lines in one tidy spelling."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ding2tei import limits
from ding2tei.errors import Ding2TeiError, LimitError
from ding2tei.settings.encoding import marked_encoding
from ding2tei.source.unpack import unpacked

_BLOCK = 1 << 18
_BLANKS = "\t\u00a0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
# Stripped from a line's ends. U+FEFF is left where files were joined, and U+001A is how DOS ended one.
EDGES = " \ufeff\x1a"
_COLOUR = re.compile(r"\x1b\[[0-9;]*[mK]")
_PAGE = re.compile(r"\s*(?:<!--.*?-->\s*)?<(?:!doctype|\?xml|html|head|body|title|h1|meta)\b", re.I | re.S)


def _as_latin_1(error: UnicodeError) -> tuple[str, int]:
    """Windows-1252 leaves five bytes undefined; in Latin-1 they are control characters."""
    assert isinstance(error, UnicodeDecodeError)
    return chr(error.object[error.start]), error.start + 1


codecs.register_error("ding2tei-latin-1", _as_latin_1)


def tidy(text: str) -> str:
    """Composed letters, single blanks, and none of the colours that `grep` gives its output."""
    if "\x1b" in text:
        text = _COLOUR.sub("", text)
    if not unicodedata.is_normalized("NFC", text):
        text = unicodedata.normalize("NFC", text)
    for blank in _BLANKS:
        if blank in text:
            text = text.replace(blank, " ")
    while "  " in text:
        text = text.replace("  ", " ")
    return text


def is_data(line: str) -> bool:
    return bool(line) and line[0] != "#"


@dataclass(frozen=True)
class SourceText:
    """A `plain` file is UTF-8 with no mark, no carriage return, and no line longer than a block."""

    path: Path
    name: str
    encoding: str
    plain: bool = False

    @classmethod
    def open(cls, path: Path, name: str = "") -> "SourceText":
        """Refuse what is plainly no word list, and find the encoding."""
        name = name or str(path)
        with unpacked(path, name) as stream:
            start = stream.peek(4096)[:4096]
            encoding = marked_encoding(start)
            shown = start.decode(encoding or "latin-1", "replace")
            if sum(c < " " and not c.isspace() for c in shown) > 4 + len(shown) / 20:
                raise Ding2TeiError(f"{name}: this is a binary file, not a Ding word list")
            if _PAGE.match(shown):
                raise Ding2TeiError(f"{name}: this is an HTML or XML page, not a Ding word list")
            if encoding in (None, "utf-8-sig"):
                return cls(path, name, *_eight_bit_encoding(stream, name, marked=bool(encoding)))
        return cls(path, name, encoding)

    def raw_blocks(self) -> Iterator[str]:
        """Whole lines as written, but for their ends, a few thousand at a time."""
        errors = "ding2tei-latin-1" if self.encoding == "cp1252" else "strict"
        with unpacked(self.path, self.name) as stream:
            reader = io.TextIOWrapper(stream, self.encoding, errors)
            try:
                while block := reader.read(_BLOCK):
                    yield block if block[-1] == "\n" else block + reader.readline(_BLOCK)
            except UnicodeError as error:
                raise Ding2TeiError(f"{self.name}: not valid {self.encoding}: {error}") from None

    def utf8_blocks(self) -> Iterator[bytes]:
        """The text of `raw_blocks` in UTF-8. To decode and encode a plain file would take a tenth of a small update."""
        if not self.plain:
            yield from map(str.encode, self.raw_blocks())
            return
        with unpacked(self.path, self.name) as stream:
            yield from _byte_blocks(stream)

    def blocks(self) -> Iterator[tuple[int, list[str]]]:
        """The number of a block's first line, and its tidy lines: blank ones and comments too."""
        number = 1
        for block in self.raw_blocks():
            yield number, (lines := self.tidied(number, block))
            number += len(lines)

    def tidied(self, first: int, block: str) -> list[str]:
        """The lines of a raw block that starts at line `first`."""
        lines = tidy(block).removesuffix("\n").split("\n")
        cut_short = len(block) >= 2 * _BLOCK and block[-1] != "\n"
        if cut_short or max(map(len, lines)) > limits.LINE_CHARACTERS:
            too_long = (at for at, line in enumerate(lines) if len(line) > limits.LINE_CHARACTERS)
            place = f"{self.name}:{first + next(too_long, len(lines) - 1)}"
            raise LimitError(f"{place}: longer than the limit of {limits.LINE_CHARACTERS:,} characters")
        return [line.strip(EDGES) for line in lines]

    def lines(self) -> Iterator[tuple[int, str]]:
        """The data lines, with their numbers."""
        for first, block in self.blocks():
            yield from ((number, line) for number, line in enumerate(block, first) if is_data(line))


def _byte_blocks(stream: io.BufferedReader) -> Iterator[bytes]:
    while block := stream.read(_BLOCK) + stream.readline(_BLOCK):
        yield block


def _eight_bit_encoding(stream: io.BufferedReader, name: str, *, marked: bool) -> tuple[str, bool]:
    """UTF-8, or Windows-1252 if that is what nearly every line is, and whether it is plain. A mixture is refused."""
    good = bad = first_bad = number = 0
    plain = not marked
    for block in _byte_blocks(stream):
        plain = plain and len(block) < 2 * _BLOCK and b"\r" not in block
        lines = block.count(b"\n")
        if _is_utf8(block):
            good += 0 if block.isascii() else lines // 4 + 1
        else:
            for at, line in enumerate(block.split(b"\n"), number + 1):
                if not _is_utf8(line):
                    bad, first_bad = bad + 1, first_bad or at
                elif not line.isascii():
                    good += 1
        number += lines
    if not bad:
        return "utf-8-sig", plain
    # A few Windows-1252 lines are valid UTF-8 by chance: "ß“" is.
    if not marked and good * 50 <= bad:
        return "cp1252", False
    raise Ding2TeiError(f"{name}:{first_bad}: not UTF-8, though the rest of the file is; save it in one encoding")


def _is_utf8(data: bytes) -> bool:
    try:
        # Only a line too long for a block is cut inside a character, and that is refused later.
        codecs.utf_8_decode(data, "strict", len(data) < 2 * _BLOCK)
    except UnicodeDecodeError:
        return False
    return True
