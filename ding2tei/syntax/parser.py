"""Parse one line. An error never stops the parser: it keeps the text and adds a diagnostic."""

import re
from typing import get_args

from msgspec.structs import replace

from ding2tei import limits
from ding2tei.errors import LimitError
from ding2tei.settings.dialect import Markers
from ding2tei.syntax import prose
from ding2tei.syntax.ast import Group, Kind, Line, Node, Unit
from ding2tei.syntax.diagnostics import Diagnostic
from ding2tei.syntax.lexer import END, Lexer

# What XML forbids, and what only a wrong encoding or a slip of the hand puts into a word.
CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_NODES = frozenset(get_args(Kind))
_ENDS = frozenset(("unit-end", "group-end"))
_BRACKETS = re.compile(r"[()\[\]{}]")


class Parser:
    def __init__(self, markers: Markers) -> None:
        self._markers = markers
        self._separator = f" {markers.sides} "
        self._lexers = Lexer(markers, 0), Lexer(markers, 1)
        self._ignored = markers.ignored and re.compile(markers.ignored)
        self._pointer = markers.pointer and re.compile(markers.pointer)
        self._commas = [side for side in (0, 1) if "," in markers.unit_signs(side)]

    def parse(self, text: str) -> Line:
        """`Kanne {f}; Krug {m} | Henkel {m} :: jug | handle`"""
        if text.count("(") + text.count("[") + text.count("{") > limits.BRACKET_DEPTH:
            _check_depth(text)
        found: list[Diagnostic] = []
        clean = text if text.isprintable() else _blank_controls(text, found)
        if self._ignored:
            clean = self._ignored.sub(lambda match: " " * len(match[0]), clean)
        before, separator, after = clean.partition(self._separator)
        if not separator or self._markers.sides in after:
            before, separator, after = self._sides(clean, found)
        left = self._side(0, before, 0, found)
        offset = len(before) + len(separator)
        if self._pointer and left[-1] and (pointer := self._pointer.fullmatch(after)):
            left[-1][-1] += prose.pointer_nodes(pointer, offset)
            after = ""
        right = self._side(1, after, offset, found)
        if self._commas:
            left, right = prose.regroup(clean, (left, right), self._commas, self._markers.sentence_tags)
        if clean is not text:
            left, right = _single_blanks(left), _single_blanks(right)
        if len(left) != len(right) or not (all(left) and all(right)):
            left, right = self._align(clean, left, right, found)
        return Line(text, left, right, tuple(found))

    def _sides(self, text: str, found: list[Diagnostic]) -> tuple[str, str, str]:
        sign = self._markers.sides
        before, separator, after = text.partition(self._separator)
        if not separator:
            before, separator, after = text.partition(sign)
        if not separator:
            found.append(Diagnostic("missing-separator", f"the line has no '{sign}'", len(text), len(text)))
        elif sign in after and (extra := re.search(f"(?<![^ ]){re.escape(sign)}(?![^ ])", after)):
            at = len(before) + len(separator) + extra.start()
            found.append(Diagnostic("extra-separator", f"a second '{sign}'", at, at + len(sign)))
            if not after[: extra.start()].strip():
                after = after.replace(sign, " " * len(sign), 1)
        return before, separator, after

    def _side(self, own: int, side: str, offset: int, found: list[Diagnostic]) -> list[Group]:
        """`Kanne {f}; Krug {m} | Henkel {m}`"""
        lexer = self._lexers[own]
        marks, pieces = lexer.marks, lexer.split(side)
        if len(pieces) == 1 and side and side.strip() == side:
            return [[[Node("text", side, offset, offset + len(side))]]]
        pieces.append(END)
        if len(pieces) > 2 * limits.UNITS_PER_SIDE:
            self._check_units(own, pieces)
        groups: list[Group] = []
        group: Group = []
        unit: Unit = []
        end = offset
        stream = iter(pieces)
        # This runs for every mark of every line, so the commonest cases come first.
        for run, mark in zip(stream, stream):  # noqa: B905
            start = end + len(run)
            if run and run != " " and (words := run.strip()):
                at = end + run.index(words[0])
                unit.append(Node("text", words, at, at + len(words)))
            end = start + len(mark)
            kind, inner = marks[mark]
            if kind in _NODES:
                unit.append(Node(kind, inner, start, end))  # type: ignore[arg-type]
                continue
            if kind == "opener":
                found.append(Diagnostic("unclosed-bracket", f"'{mark}' is never closed", start, end))
                opened = start
                for run, mark in zip(stream, stream, strict=True):  # the rest of the unit is kept as text
                    start, kind = end + len(run), marks[mark][0]
                    end = start + len(mark)
                    if kind in _ENDS:
                        break
                rest = side[opened - offset : start - offset].rstrip()
                unit.append(Node("unparsed", rest, opened, opened + len(rest)))
            if kind in _ENDS:
                if unit:
                    group.append(unit)
                    unit = []
                elif group or kind == "unit-end":
                    found.append(Diagnostic("empty-unit", "nothing stands before this", start, start + 1))
                if kind == "group-end":
                    groups.append(group)
                    group = []
            elif kind == "closer":
                unit.append(Node("unparsed", mark, start, end))
                found.append(Diagnostic("unopened-bracket", f"'{mark}' closes nothing", start, end))
            elif kind == "stray":
                _stray(inner, start, unit, found, last=not side[end - offset :].lstrip()[:1].isalnum())
            elif kind == "abbrev-before":
                unit = [Node("abbrev", n.text, n.start, n.end) if n.kind == "text" else n for n in unit]
            elif kind == "see":
                unit += [Node("ref", word, start, end) for word in map(str.strip, inner.split(", ")) if word]
            else:
                unit.append(self._open_slash(inner, start, end, found))
        return groups

    def _open_slash(self, text: str, start: int, end: int, found: list[Diagnostic]) -> Node:
        """`Mehrwertsteuer /MwSt.` or `Fahndung /Verbrechen`, as the dialect has it."""
        if "/" in text:
            found.append(Diagnostic("glued-abbreviation", f"'/{text}' goes on after its closing slash", start, end))
            return Node("abbrev", text, start, end)
        if self._markers.open_slash == "label":
            return Node("label", text, start, end)
        found.append(Diagnostic("unclosed-abbreviation", f"'/{text}' has no closing slash", start, end))
        return Node("abbrev", text, start, end)

    def _align(
        self, text: str, left: list[Group], right: list[Group], found: list[Diagnostic]
    ) -> tuple[list[Group], list[Group]]:
        """Give both sides the same number of groups, pairing only what surely belongs together."""
        if not (any(left) and any(right)):
            if not (any(problem.code == "missing-separator" for problem in found) or self._explains(left)):
                found.append(Diagnostic("empty-side", "one side is empty", 0, len(text)))
            if not (any(left) or any(right)):
                left = [[[Node("unparsed", text.strip() or "\ufffd", 0, len(text))]]]
            size = max(len(left), len(right))
            return left + [[]] * (size - len(left)), right + [[]] * (size - len(right))
        if len(left) == len(right):
            for lone in (a or b for a, b in zip(left, right, strict=True) if bool(a) != bool(b)):
                span = lone[0][0].start, lone[-1][-1].end
                found.append(Diagnostic("empty-group", "the other side has nothing for this", *span))
            return left, right
        if self._markers.unequal_groups == "merge" and 1 in (len(left), len(right)):
            return [[unit for group in left for unit in group]], [[unit for group in right for unit in group]]
        at = text.find(self._markers.sides)
        message = f"{len(left)} groups on the left, {len(right)} on the right"
        found.append(Diagnostic("unequal-groups", message, at, at + len(self._markers.sides)))
        return (
            [_with_rest(text, left), *left[1:]] + [[]] * (len(right) - 1),
            [_with_rest(text, right)] + [[]] * (len(left) - 1) + right[1:],
        )

    def _explains(self, left: list[Group]) -> bool:
        """Where a line may be a mere reference, a reference or a remark takes the place of the translation."""
        kinds = {node.kind for group in left for unit in group for node in unit}
        return bool(self._markers.see) and "text" in kinds and not kinds.isdisjoint(("ref", "label", "paren"))

    def _check_units(self, own: int, pieces: list[str]) -> None:
        units = sum(map(pieces[1::2].count, (*self._markers.unit_signs(own), self._markers.groups, END)))
        if units > limits.UNITS_PER_SIDE:
            raise LimitError(f"{units:,} units on one side; the limit is {limits.UNITS_PER_SIDE}")


def _stray(sign: str, at: int, unit: Unit, found: list[Diagnostic], *, last: bool) -> None:
    """A search word's bracket with no word in it, or no partner. It stays out of the wording."""
    found.append(Diagnostic("stray-sign", f"'{sign}' encloses no search word", at, at + 1))
    # In `Bucharest (capital) Bucuresti>`, the last words were meant to be hidden.
    if last and any(node.kind == "text" for node in unit[:-1]) and unit[-1].kind == "text" and unit[-1].end == at:
        unit[-1] = replace(unit[-1], kind="search")


def _with_rest(text: str, groups: list[Group]) -> Group:
    """The first group, carrying the later ones as text so that both dictionaries show them."""
    first, rest = groups[0], [node for group in groups[1:] for unit in group for node in unit]
    if not (first and rest):
        return first
    start, end = rest[0].start, rest[-1].end
    return [*first[:-1], [*first[-1], Node("unparsed", text[start:end], start, end)]]


def _blank_controls(text: str, found: list[Diagnostic]) -> str:
    for match in CONTROL.finditer(text):
        found.append(Diagnostic("control-character", f"stray character U+{ord(match[0]):04X}", *match.span()))
    return CONTROL.sub(" ", text)


def _single_blanks(groups: list[Group]) -> list[Group]:
    """A blanked character may have stood beside a real blank."""
    return [[[replace(n, text=" ".join(n.text.split())) for n in unit] for unit in group] for group in groups]


def _check_depth(text: str) -> None:
    depth = 0
    for bracket in _BRACKETS.findall(text):
        depth = depth + 1 if bracket in "([{" else max(0, depth - 1)
        if depth > limits.BRACKET_DEPTH:
            raise LimitError(f"brackets nest deeper than the limit of {limits.BRACKET_DEPTH}")
