"""Split running text into sentences, tokens and words."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ding2tei.morphology.rules import compiled
from ding2tei.settings.tagging import Tagging
from ding2tei.tagger.conllu import NONE, Row, Sentence

# Text with no full stop must not fill the memory.
_LONGEST_SENTENCE = 500
_LETTERS = r"\w[\w\u0300-\u036f\u00ad]*"
_TOKEN = rf"""
    (?:https?://|www\.)[^\s<>"]*[\w/] | \w[\w.+-]{{0,63}}@[\w-]+(?:\.[\w-]+)+
  | (?:%s)\.(?!\.)
  | \d+(?:[.,:/]\d+)+
  | {_LETTERS}(?:[-'’]{_LETTERS})* (?:-(?=[ ,/]))?
  | \.{{2,}} | [!?]+ | -{{2,}} | \S
"""
_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u200b\ufeff]+")
_COLOURS = re.compile(r"\x1b\[[0-9;]*m")
_ENDS = re.compile(r"[.!?…]+").fullmatch
_CLOSING = frozenset("\"'”“’‘»«›‹)]")


class Splitter:
    def __init__(self, rules: Tagging, contractions: Mapping[str, Sequence[str]], where: str) -> None:
        abbreviations = compiled(rules.abbreviations or "(?!)", f"{where}.abbreviations").pattern
        self._tokens = re.compile(_TOKEN % f"(?-x:{abbreviations})", re.VERBOSE).finditer
        self._clitic = compiled(f"(?<=\\w)(?:{rules.clitics or '(?!)'})$", f"{where}.clitics").search
        self._contractions = {form.lower(): words for form, words in contractions.items()}

    def sentences(self, lines: Iterable[str]) -> Iterator[Sentence]:
        """A line break is a blank, but a sentence ends at an empty line, and at a line that ends like a sentence."""
        for number, tokens in enumerate(self._tokenised(lines), 1):
            text = "".join([form + " " * spaced for form, spaced in tokens]).rstrip()
            yield Sentence([f"# sent_id = {number}", f"# text = {text}"], self._rows(tokens))

    def _tokenised(self, lines: Iterable[str]) -> Iterator[list[tuple[str, bool]]]:
        """Each token, and whether a blank follows it."""
        tokens: list[tuple[str, bool]] = []
        for raw in lines:
            line, ended = _BLANKS.sub(" ", _COLOURS.sub("", raw)) + " ", False
            for match in self._tokens(line):
                form = match[0]
                opens = ended and tokens[-1][1] and not (form[0].islower() or form[0] in ",;" or _ENDS(form))
                if opens or len(tokens) >= _LONGEST_SENTENCE:
                    yield tokens
                    tokens = []
                ended = (ended and not opens) if form in _CLOSING else form[0] in ".!?…"
                tokens.append((form, line[match.end()] == " "))
            if tokens and (ended or line.isspace()):
                yield tokens
                tokens = []
        if tokens:
            yield tokens

    def _rows(self, tokens: list[tuple[str, bool]]) -> list[Row]:
        rows, count = [], 0
        for form, spaced in tokens:
            misc = NONE if spaced else "SpaceAfter=No"
            if words := self._words(form):
                rows.append(Row(f"{count + 1}-{count + len(words)}", form, misc=misc))
                rows += [Row(str(count + at), word) for at, word in enumerate(words, 1)]
                count += len(words)
            else:
                count += 1
                rows.append(Row(str(count), form, misc=misc))
        return rows

    def _words(self, form: str) -> Sequence[str]:
        """Those that a contraction stands for. In capitals, `AM` and `IM` are rather abbreviations."""
        plain = form.replace("’", "'")
        if (words := self._contractions.get(plain.lower())) and ("'" in plain or not form.isupper()):
            return [words[0][0].upper() + words[0][1:], *words[1:]] if form[0].isupper() else words
        if "'" in plain and (match := self._clitic(plain)):
            return form[: match.start()], form[match.start() :]
        return ()
