"""Lists that are written like prose: commas between the translations, and "plural of …" in place of one."""

import re
from collections.abc import Sequence

from ding2tei.syntax.ast import Group, Node, Unit

Sides = tuple[list[Group], list[Group]]
_CLOSING = ("grammar", "translit")


def pointer_nodes(match: re.Match[str], offset: int) -> Unit:
    """`feminine form of feitiço` is a gloss and a reference."""
    start, end = offset + match.start(), offset + match.end()
    nodes = Node("paren", match[0].strip(), start, end), Node("ref", (match["word"] or "").strip(), start, end)
    return [node for node in nodes if node.text]


def regroup(text: str, sides: Sides, with_commas: Sequence[int], sentence_tags: Sequence[str]) -> Sides:
    """Mend the units of each side that commas cut: a comma may be a sentence's own, or be missing."""
    result = list(sides)
    for own in with_commas:
        is_sentence = any(
            ", " in node.text if node.kind == "text" else node.kind == "grammar" and node.text in sentence_tags
            for group in sides[1 - own]
            for unit in group
            for node in unit
        )
        groups = [_join_clauses(text, group) for group in sides[own]] if is_sentence else sides[own]
        result[own] = [[part for unit in group for part in _split_at_tags(unit)] for group in groups]
    return result[0], result[1]


def _join_clauses(text: str, group: Group) -> Group:
    """`hvo intet vover, intet vinder` is one proverb. An annotation or a stop ends one, and a capital starts one."""
    units = group[:1]
    for unit in group[1:]:
        last, first = units[-1][-1], unit[0]
        if (
            last.kind == first.kind == "text"
            and text[last.end : first.start].strip() == ","
            and last.text[-1] not in ".!?。！？"
            and not (first.text[0].isupper() and last.text[0].isupper())
        ):
            units[-1] = [*units[-1][:-1], Node("text", text[last.start : first.end], last.start, first.end), *unit[1:]]
        else:
            units.append(unit)
    return units


def _split_at_tags(unit: Unit) -> Group:
    """`frase hecha {f} colocación {f}` and `Geber {m} / Geberin {f}` are two units each."""
    for at in range(2, len(unit)):
        node, before = unit[at], unit[at - 1].kind
        if node.kind != "text" or before not in _CLOSING or not any(it.kind == "text" for it in unit[:at]):
            continue
        words = node.text.removeprefix("/").lstrip()
        if words and (words != node.text or (at + 1 < len(unit) and unit[at + 1].kind == before)):
            rest = [Node("text", words, node.end - len(words), node.end), *unit[at + 1 :]]
            return [unit[:at], *_split_at_tags(rest)]
    return [unit]
