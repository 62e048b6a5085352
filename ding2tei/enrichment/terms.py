"""Turn each unit's nodes into a term, stating only what is written."""

import re
from collections.abc import Sequence
from typing import assert_never

from msgspec.structs import replace

from ding2tei.enrichment.annotations import Annotations, Braces
from ding2tei.enrichment.lexicon import Lexicon
from ding2tei.enrichment.model import Form, Label, RichLine, Term
from ding2tei.syntax.ast import Group, Line, Node, Unit
from ding2tei.syntax.diagnostics import Diagnostic

_NO_BRACES = Braces()
_MARKUP = re.compile(r"[\[{]")
_SEARCH_PARTS = re.compile(r"[<>‹›;]| /(?=\S)|/$")


class TermReader:
    def __init__(self, lexicon: Lexicon) -> None:
        self._annotations = Annotations(lexicon.dialect)
        tags = ((name, self._annotations.braces((name,), False)) for name in lexicon.dialect.tags)
        self._plain = {name: braces.grammar for name, braces in tags if braces == Braces(braces.grammar)}
        self._known_labels = lexicon.dialect.labels
        self._swap_signs = re.compile("|".join(f"{re.escape(s)} ?" for s in lexicon.dialect.markers.swap))
        self._markers = bool(lexicon.words[0].marker), bool(lexicon.words[1].marker)

    def read(self, line: Line) -> RichLine:
        found = list(line.diagnostics)
        left = [self._group(group, line.text, self._markers[0], found) for group in line.left]
        right = [self._group(group, line.text, self._markers[1], found) for group in line.right]
        return RichLine(line.text, (left, right), tuple(found))

    def _group(self, group: Group, source: str, marker: bool, found: list[Diagnostic]) -> list[Term]:
        terms: list[Term] = []
        previous: Unit = []
        for unit in group:
            first = unit[0]
            if first.kind == "text":
                # Four units in five are a word alone, or with one tag.
                if len(unit) == 1:
                    terms.append(Term(first.text, first.text))
                elif len(unit) == 2 and unit[1].kind == "grammar" and (grammar := self._plain.get(unit[1].text)):
                    terms.append(Term(first.text, first.text, grammar))
                else:
                    terms.append(self._term(unit, source, marker, found))
            elif any(node.kind == "text" for node in unit):
                terms.append(self._term(unit, source, marker, found))
            elif terms and first.kind != "abbrev":  # "Hainbuchen; (Carpinus)": it belongs to the unit before
                unit = previous + unit
                terms[-1] = self._term(unit, source, marker, found)
                found[:] = dict.fromkeys(found)
            else:
                unit = [_as_text(first, source), *unit[1:]]
                terms.append(self._term(unit, source, marker, found))
            previous = unit
        return terms

    def _term(self, unit: Unit, source: str, marker: bool, found: list[Diagnostic]) -> Term:
        """`to spell {spelt; spelt} sth. (out) [Br.] /sp./ <spel> ~read`"""
        slashed = any("/" in node.text for node in unit) if "/" in source else False
        text = ""
        swap = end = 0
        tags: list[Node] = []
        labels: list[Label] = []
        forms: list[Form] = []
        notes: list[str] = []
        refs: list[str] = []
        for index, node in enumerate(unit):
            gap = " " if text and node.start > end else ""
            match node.kind:
                case "text":
                    text += gap + node.text
                case "paren":
                    inner = self._swap_signs.sub("", node.text).strip()
                    if index <= _last_word(unit) and _is_wording(unit, index):
                        text += f"{gap}({inner})"
                    else:
                        notes.append(inner)
                case "grammar":
                    tags.append(node)
                case "label":
                    labels += self._labels(node, len(text) if slashed else -1, found)
                case "abbrev":
                    forms += [Form("abbrev", part) for part in _abbreviations(node.text)]
                case "search":
                    parts = map(str.strip, _SEARCH_PARTS.split(node.text))
                    forms += [Form("search", part) for part in parts if part]
                case "ref":
                    refs.append(node.text)
                case "swap":
                    swap = len(text)
                case "unparsed":
                    notes.append(node.text)
                case _:
                    assert_never(node.kind)
            # Words close up around a dropped annotation only as they did after it: "Weg {m}, der".
            end = node.end
        if text[-1] == "," or text[0] == ",":  # left over from "Haftung, /GmbH/"
            text = text.strip(", ") or text
        braces = self._annotations.braces(tuple([tag.text for tag in tags]), marker) if tags else _NO_BRACES
        for code, message in braces.complaints:
            found.append(Diagnostic(code, message, tags[0].start, tags[-1].end))
        return Term(
            text,
            text,
            braces.grammar,
            tuple(dict.fromkeys(labels) if len(labels) > 1 else labels),
            (*forms, *braces.forms),
            notes=(*filter(None, notes), *braces.notes),
            collocs=braces.collocs,
            refs=tuple(refs),
            swap=swap,
        )

    def _labels(self, node: Node, at: int, found: list[Diagnostic]) -> Sequence[Label]:
        labels = self._annotations.labels(node.text)
        if labels and labels[0].text not in self._known_labels:
            found.append(Diagnostic("unknown-label", f"unknown label '{node.text}'", node.start, node.end))
        return labels if at < 0 else [replace(label, at=at) for label in labels]


def _last_word(unit: Unit) -> int:
    """The last node of the wording: a text, or brackets that touch it, as in `court(s)`."""
    last = len(unit) - 1
    while unit[last].kind != "text":
        last -= 1
    while last + 1 < len(unit) and unit[last + 1].kind == "paren" and _touches(unit, last + 1):
        last += 1
    return last


def _touches(unit: Unit, index: int) -> bool:
    return unit[index].start == unit[index - 1].end or unit[index - 1].text.endswith("/")


def _is_wording(unit: Unit, index: int) -> bool:
    """Brackets with markup inside, or that close an alternative, hold a gloss wherever they stand."""
    if not unit[index].text or _MARKUP.search(unit[index].text):
        return False
    after = unit[index + 1] if index + 1 < len(unit) else None
    return not (index and after and after.text.startswith("/ ") and not _touches(unit, index))


def _abbreviations(text: str) -> list[str]:
    """`pp.; ppa.` are two, `;-)` is one."""
    return [part for part in map(str.strip, text.split("; ")) if part]


def _as_text(node: Node, source: str) -> Node:
    """A unit with no words takes its first annotation as its wording, so that nothing is lost."""
    bare = node.kind in ("paren", "abbrev", "search", "ref", "unparsed") and node.text
    written = "".join(c for c in source[node.start : node.end] if c.isprintable())
    return Node("text", bare or written or "\ufffd", node.start, node.end)
