"""Turn each unit's nodes into a term, stating only what is written."""

import re
from collections.abc import Sequence
from typing import assert_never

from msgspec.structs import replace

from ding2tei.enrichment.annotations import Annotations, Braces
from ding2tei.enrichment.lexicon import NEVER, Lexicon, any_of
from ding2tei.enrichment.model import NO_GRAMMAR, Form, Label, RichLine, Side, Term
from ding2tei.syntax.ast import Group, Line, Node, Unit
from ding2tei.syntax.diagnostics import Diagnostic
from ding2tei.syntax.lexer import NOT_LATIN

_NO_BRACES = Braces()
_NO_WORDS = ("grammar", "label")
_MARKUP = re.compile(r"[\[{]")
_SEARCH_PARTS = re.compile(r"[<>‹›;]| /(?=\S)|/$")


class TermReader:
    def __init__(self, lexicon: Lexicon) -> None:
        self._left, self._right = _SideReader(lexicon, 0), _SideReader(lexicon, 1)

    def read(self, line: Line) -> RichLine:
        found = list(line.diagnostics)
        left = self._left.read(line.left, line.text, found)
        right = self._right.read(line.right, line.text, found)
        if found and not (any(left) or any(right)):  # no line vanishes, even if it has nothing but tags
            left[0] = [Term(written := _printable(line.text), written)]
        return RichLine(line.text, (left, right), tuple(found))


class _SideReader:
    def __init__(self, lexicon: Lexicon, side: int) -> None:
        dialect = lexicon.dialect
        self._annotations = Annotations(dialect, side, has_verb_marker=bool(lexicon.words[side].marker))
        tags = ((name, self._annotations.braces((name,))) for name in dialect.tags_of(side))
        self._plain = {name: braces.grammar for name, braces in tags if braces == Braces(braces.grammar)}
        self._known_labels = None if dialect.open_labels else dialect.labels
        marker = lexicon.words[side].marker
        self._capital_marker = marker.capitalize() if dialect.capitalised_marker and side else ""
        self._round_labels = frozenset(map(_straight, dialect.round_labels))
        self._swap_signs = re.compile("|".join(f"{re.escape(s)} ?" for s in dialect.markers.swap) or NEVER)
        self._plain_labels = {name: Label(name, it.type) for name, it in dialect.labels.items() if "/" not in name}
        # What may be a label, has a swap sign, or has a slash that a label's place depends on.
        self._more_than_gloss = re.compile(
            f"/|{self._swap_signs.pattern}|’|^{any_of(self._round_labels)}(?:,|$)"
        ).search

    def read(self, groups: list[Group], source: str, found: list[Diagnostic]) -> Side:
        side: Side = []
        for group in groups:
            terms: list[Term] = []
            for unit in group:
                first = unit[0]
                if first.kind != "text":
                    terms = [self._term(it, source, found) for it in _worded(group, source, found)]
                    found[:] = dict.fromkeys(found)
                    break
                # Four units in five are a word alone, or with one tag.
                if len(unit) == 1:
                    terms.append(Term(first.text, first.text))
                elif len(unit) == 2 and unit[1].kind == "grammar" and (grammar := self._plain.get(unit[1].text)):
                    terms.append(Term(first.text, first.text, grammar))
                else:
                    terms.append(self._annotated(unit) or self._term(unit, source, found))
            side.append([self._small_marker(term) for term in terms] if self._capital_marker else terms)
        return side

    def _annotated(self, unit: Unit) -> Term | None:
        """`Kamm {m} (Hahn) [zool.]`: the short way for words with only a plain tag, known labels and glosses."""
        text, end = unit[0].text, unit[0].end
        if "/" in text or text[-1] == "," or text[0] == ",":
            return None
        grammar = NO_GRAMMAR
        labels: tuple[Label, ...] = ()
        notes: tuple[str, ...] = ()
        for node in unit[1:]:
            kind, inner = node.kind, node.text
            if kind == "label" and (label := self._plain_labels.get(inner)) and label not in labels:
                labels += (label,)
            elif kind == "grammar" and grammar is NO_GRAMMAR and inner in self._plain:
                grammar = self._plain[inner]
            elif kind == "paren" and node.start > end and inner and not self._more_than_gloss(inner):
                notes += (inner,)
            else:
                return None
        return Term(text, text, grammar, labels, notes=notes)

    def _small_marker(self, term: Term) -> Term:
        """`To hover` has its capital only because it opens a definition."""
        if not term.text.startswith(self._capital_marker) or term.text[-1] in "!?":
            return term
        text = term.text[0].lower() + term.text[1:]
        return replace(term, text=text, orth=text)

    def _term(self, unit: Unit, source: str, found: list[Diagnostic]) -> Term:
        """`to spell {spelt; spelt} sth. (out) [Br.] /sp./ <spel> ~read`"""
        slashed = any("/" in node.text for node in unit) if "/" in source else False
        text = pron = ""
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
                    elif self._round_labels.issuperset(_straight(inner).split(", ")):
                        labels += self._labels(node, len(text) if slashed else -1, found)
                    else:
                        notes.append(inner)
                case "grammar":
                    tags.append(node)
                case "label":
                    labels += self._labels(node, len(text) if slashed else -1, found)
                case "abbrev":
                    forms += [Form("abbrev", part) for part in _abbreviations(node.text)]
                case "translit" | "pron":
                    if not text:  # /figuratively/ provocirati
                        notes.append(node.text)
                    elif node.kind == "pron" and not NOT_LATIN.search(text):
                        pron = ", ".join(filter(None, (pron, node.text)))
                    else:
                        forms += [Form("translit", part, written=True) for part in _transliterations(node.text, text)]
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
        braces = self._annotations.braces(tuple([tag.text for tag in tags])) if tags else _NO_BRACES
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
            pron=pron,
            pron_written=bool(pron),
        )

    def _labels(self, node: Node, at: int, found: list[Diagnostic]) -> Sequence[Label]:
        labels = self._annotations.labels(node.text)
        if labels and self._known_labels is not None and labels[0].text not in self._known_labels:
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


def _transliterations(text: str, word: str) -> list[str]:
    """`みつど, mitsudo` are two, unless the comma is that of the words themselves."""
    parts = [text] if any(comma in word for comma in ",，、،") else text.split(", ")
    return [part for part in map(str.strip, parts) if part]


def _worded(group: Group, source: str, found: list[Diagnostic]) -> Group:
    """The group with words in each unit. Annotations alone join a neighbour: `Hainbuchen; (Carpinus)`."""
    units: Group = []
    waiting: Unit = []
    for unit in group:
        if any(node.kind == "text" for node in unit):
            units.append(waiting + unit)
        elif units and unit[0].kind != "abbrev":
            units[-1] = units[-1] + unit
        elif wording := next((node for node in unit if node.text and node.kind not in _NO_WORDS), None):
            units.append(waiting + [replace(node, kind="text") if node is wording else node for node in unit])
        else:
            waiting += unit
            start, end = unit[0].start, unit[-1].end
            found.append(Diagnostic("wordless-unit", f"'{_printable(source[start:end])}' has no word", start, end))
            continue
        waiting = []
    return units


def _straight(text: str) -> str:
    return text.replace("’", "'")


def _printable(text: str) -> str:
    return "".join(c for c in text if c.isprintable()).strip() or "\ufffd"
