"""A headword's tree as text. Each node shows what it states, so a feature appears once."""

from collections.abc import Iterable, Iterator

from ding2tei.database.reader import Node
from ding2tei.database.text import in_words

# A kind, a text and features.
_Form = tuple[str, ...]
_FORM_NAMES = {"variant": "also", "abbrev": "short"}


def tree_lines(tree: Node) -> Iterator[str]:
    several = len(tree["homographs"]) > 1
    yield _joined(tree["word"], _stated(tree))
    yield from _form_line(_forms(tree), "  ")
    for number, homograph in enumerate(tree["homographs"], 1):
        indent, agreed = "    " if several else "  ", _agreed(homograph["senses"])
        if several:
            yield f"  {_joined(f'({number})', _stated(homograph))}"
        yield from _form_line([*_forms(homograph), *agreed], indent)
        for at, sense in enumerate(homograph["senses"], 1):
            head = _joined(sense.get("text", ""), _stated(sense, takes=False))
            yield f"{indent}{at}. {f'{head} – ' if head else ''}{_translations(sense)}  (line {sense['line']})"
            yield from _form_line([form for form in _forms(sense) if form not in agreed], f"{indent}     ")
            for example in sense.get("examples", ()):
                yield f"{indent}     {_joined(example['text'], _remarks(example))} – {_translations(example)}"


def _forms(node: Node) -> list[_Form]:
    return [tuple(form) for form in node.get("forms", ()) if form[0] != "search"]


def _agreed(senses: list[Node]) -> list[_Form]:
    """The inflected forms that no sense contradicts. `Bänke` and `Banken` stay with their senses."""
    forms: dict[str, set[_Form]] = {}
    for form in (form for sense in senses for form in _forms(sense) if form[0] == "infl"):
        forms.setdefault(form[2], set()).add(form)
    return [form for same in forms.values() if len(same) == 1 for form in same]


def _form_line(forms: Iterable[_Form], indent: str) -> list[str]:
    shown = [_joined(_FORM_NAMES.get(kind, in_words(features)), text) for kind, text, features in forms]
    return [f"{indent}{{{'; '.join(shown)}}}"] if shown else []


def _joined(*pieces: str) -> str:
    return " ".join(filter(None, pieces))


def _stated(node: Node, *, takes: bool = True) -> str:
    grammar = [
        in_words(node.get("pos", "")),
        " or ".join(map(in_words, node.get("gender", "").split())),
        "plural" * (node.get("number") == "pl"),
        *map(in_words, [node.get("case", ""), *node.get("subcat", ())]),
        "inflected form" * ("inflected" in node),
        f"takes {' + '.join(node['takes'])}" if takes and "takes" in node else "",
    ]
    return _joined(
        f"/{node['pron']}/" if "pron" in node else "",
        f"<{', '.join(filter(None, grammar))}>" if any(grammar) else "",
        _remarks(node),
    )


def _remarks(node: Node) -> str:
    return _joined(*(f"[{it}]" for it in node.get("labels", ())), *(f"({it})" for it in node.get("notes", ())))


def _translations(node: Node) -> str:
    return "; ".join(
        _joined(it["text"], f"<{it['grammar']}>" if "grammar" in it else "", _remarks(it))
        for it in node.get("translations", ())
    )
