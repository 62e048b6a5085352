"""Go back from a tidy line to the line as it is written in the file."""

from bisect import bisect_right
from collections.abc import Container

from rapidfuzz.distance import Levenshtein

from ding2tei.source.text import EDGES, SourceText, tidy


def tidy_line(written: str) -> str:
    return tidy(written).strip(EDGES)


def written_lines(source: SourceText, wanted: Container[int]) -> dict[int, str]:
    lines = (line for block in source.raw_blocks() for line in block.removesuffix("\n").split("\n"))
    return {number: line for number, line in enumerate(lines, 1) if number in wanted}


def written_offset(written: str, offset: int) -> int:
    """Where the tidy line's character at `offset` stands."""
    if written == tidy_line(written):
        return offset
    ends = range(len(written) + 1)
    return bisect_right(ends, offset, key=lambda end: len(tidy(written[:end]).lstrip(EDGES))) - 1


def rewrite(written: str, fixed: str) -> str:
    """The fixed line, spelt as the written one wherever the fixes left it alone."""
    result = written
    for edit in reversed(Levenshtein.opcodes(tidy_line(written), fixed).as_list()):
        tag, start, end, new_start, new_end = edit
        if tag != "equal":
            start, end = written_offset(written, start), written_offset(written, end)
            result = result[:start] + fixed[new_start:new_end] + result[end:]
    return result if tidy_line(result) == fixed else fixed
