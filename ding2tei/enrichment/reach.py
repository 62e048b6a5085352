"""Lay out a unit with slashes as a row of choices."""

import itertools

from ding2tei.enrichment.lexicon import Words
from ding2tei.enrichment.likeness import alike_in_spelling
from ding2tei.enrichment.slash import Run, Slash

# Each choice in a unit is a guess, and one wrong guess spoils every reading.
_MAX_CHOICES = 2


def choices(tokens: Run, words: Words, *, verb: bool) -> list[list[Run]]:
    """The unit as a row of slots, each with the runs that may fill it; empty if unsure."""
    segments: list[Run] = [[]]
    for token in tokens:
        if token.text == "/":
            segments.append([])
        else:
            segments[-1].append(token)
    if len(segments) == 1 or not all(segments) or any(t.text.endswith("-") or t.text[0] == "-" for t in tokens):
        return []
    if verb and words.marker:  # "to beg / to plead": the first "to" is gone already
        segments = [s[1:] if len(s) > 1 and _repeats_marker(s, segments[0], words) else s for s in segments]
    tight = not any(token.spaced for token in tokens if token.text == "/")
    slots: list[list[Run]] = []
    left, rest = segments[0], segments[1:]
    while rest:
        # One-word segments between slashes are further alternatives of the same slot.
        count = next((i for i, segment in enumerate(rest) if len(segment) > 1), len(rest) - 1)
        middle, right, rest = rest[:count], rest[count], rest[count + 1 :]
        slash = Slash(left, middle, right, words, tight=tight, verb=verb, first=not slots)
        reach = slash.reach()
        if reach is None:
            return []
        before, after = reach
        if rest and after == len(right):
            # "für den Film/das Radio/die Bühne": a row of whole phrases, if the next slash agrees.
            if middle or not (row := _row(right, rest, words, tight=tight)):
                return []
            *middle, right = right, *rest[: len(row)]
            after, rest = row[-1], rest[len(row) :]
        # "a bank/betting office/jeweller": the two words between the slashes may be one alternative.
        if rest and len(right) == 2 and words.head_first and not slash.is_spelling_or_closed():
            following = right[1].text, rest[0][0].text
            if following[0] not in words.classes and not alike_in_spelling(*following):
                return []
        slots += [[left[:-before]], [left[-before:], *middle, right[:after]]]
        left = right[after:]
    rows = [tuple(run[0].text.lower() for run in slot) for slot in slots if len(slot) > 1]
    # "er/sie liebt mich, er/sie liebt mich nicht": the two choices are one.
    return [*slots, [left]] if len(set(rows)) == len(rows) <= _MAX_CHOICES else []


def _row(first: Run, rest: list[Run], words: Words, *, tight: bool) -> list[int]:
    """How many words of each later segment are an alternative to all of `first`; empty if one is none."""
    lengths = []
    for left, right in itertools.pairwise([first, *rest]):
        reach = Slash(left, [], right, words, tight=tight, verb=False, first=True).reach()
        if reach is None or reach[0] != len(left) or reach[1] < 2:
            return []
        lengths.append(reach[1])
        if reach[1] < len(right):
            break
    return lengths


def _repeats_marker(segment: Run, first: Run, words: Words) -> bool:
    marker = words.marker.strip()
    if segment[0].text != marker or any(words.classes.get(t.text) == "preposition" for t in first):
        return False
    return segment[1].text not in words.classes
