"""A fix set as text: write a fix, or cut a file into its fixes with their comments."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import msgspec
import yaml

from ding2tei.errors import Ding2TeiError
from ding2tei.fixes.model import Fix
from ding2tei.fixes.sets import SetFile
from ding2tei.quoting import quoted
from ding2tei.settings import yamlfile

_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_COMMENT = re.compile(r"(?<!\S)#.*")
_INDENT = "  "


@dataclass(frozen=True)
class Block:
    """A fix's lines, and the comments and blank lines above it."""

    fix: Fix
    above: list[str]
    body: list[str]


@dataclass(frozen=True)
class Layout:
    head: list[str]
    blocks: list[Block]
    tail: list[str]


def head_lines(dialect: str, release: str) -> list[str]:
    return ["version: 1", f"dialect: {_scalar(dialect)}", f"release: {quoted(release)}"]


def fix_lines(fix: Fix) -> list[str]:
    texts = {"in_line": fix.in_line, "find": fix.find, "pattern": fix.pattern}
    fields = [f"why: {_scalar(fix.why)}", *(f"{key}: {quoted(text)}" for key, text in texts.items() if text)]
    fields += [f"replace: {quoted(fix.replace)}", f"expect: {fix.expect}", *["upstream: false"] * (not fix.upstream)]
    return [f"{_INDENT}- id: {_scalar(fix.id)}", *(f"{_INDENT}  {field}" for field in fields)]


def _scalar(text: str) -> str:
    """Without quotes where YAML reads it back as it is."""
    plain = re.fullmatch(r"[^\W\d][^#:]*(?<! )", text) and text.isprintable() and yaml.safe_load(text) == text
    return text if plain else quoted(text)


def cut(file: SetFile) -> Layout:
    """Every comment of the file is in the result. A fix that cannot stand alone is written afresh."""
    document = file.document
    lines = _BREAK.split(document.text)
    done = document.line(["fixes"]) - 1 if file.content.fixes else len(lines)
    head = [comment.lstrip() for comment in _comments(lines[:done]) if comment]
    blocks = []
    for index, fix in enumerate(file.content.fixes):
        node = document.node(["fixes", index])
        start = max(done, node.start_mark.line)
        if start > done and lines[start - 1].strip() == "-":
            start -= 1
        end = max(start, _last_line(node) + 1)
        above, body = _comments(lines[done:start]), _indented(lines[start:end])
        if _read(body) != fix:  # in a flow sequence, or with an alias
            above, body = above + list(filter(None, _comments(lines[start:end]))), fix_lines(fix)
        blocks.append(Block(fix, above, body))
        done = end
    tail = _comments(lines[done:])
    while tail and not tail[-1]:
        tail.pop()
    return Layout(head, blocks, tail)


def with_expect(block: Block, expect: int) -> list[str]:
    fix = msgspec.structs.replace(block.fix, expect=expect)
    node = yamlfile.parse("\n".join(block.body), Path()).node([0, "expect"])
    body, at = block.body.copy(), node.start_mark.line
    body[at] = body[at][: node.start_mark.column] + str(expect) + body[at][node.end_mark.column :]
    return body if _read(body) == fix else fix_lines(fix)


def _nodes(node: yaml.Node) -> Iterator[yaml.Node]:
    yield node
    if isinstance(node, yaml.MappingNode):
        for _, value in node.value:
            yield from _nodes(value)


def _last_line(node: yaml.Node) -> int:
    """A block mapping's own end mark lies behind the comments that follow it."""
    ends = (it.end_mark for it in _nodes(node) if isinstance(it, yaml.ScalarNode) or getattr(it, "flow_style", False))
    return max(end.line - (end.column == 0) for end in ends)


def _comments(lines: list[str]) -> list[str]:
    """Comments, and blank lines as empty strings."""
    found = ((line, _COMMENT.search(line)) for line in lines)
    return [_INDENT + comment[0] if comment else "" for line, comment in found if comment or not line.strip()]


def _indented(lines: list[str]) -> list[str]:
    depth = len(lines[0]) - len(lines[0].lstrip(" ")) if lines else 0
    return [_INDENT + re.sub(f"^ {{0,{depth}}}", "", line) if line.strip() else "" for line in lines]


def _read(body: list[str]) -> Fix | None:
    try:
        (fix,) = msgspec.convert(yamlfile.parse("\n".join(body) + "\n", Path()).data, tuple[Fix])
    except (Ding2TeiError, msgspec.ValidationError):
        return None
    return fix
