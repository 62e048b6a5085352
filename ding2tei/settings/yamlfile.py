"""Read a YAML file into a typed value, naming the file, line and cause of any mistake."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import msgspec
import yaml

from ding2tei import limits
from ding2tei.errors import Ding2TeiError, LimitError, describe
from ding2tei.errors import suggest as suggest
from ding2tei.resources import SCHEMAS
from ding2tei.settings.encoding import decode_marked

if TYPE_CHECKING:
    from jsonschema import ValidationError

T = TypeVar("T")
Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STRING, _MERGE = "tag:yaml.org,2002:str", "tag:yaml.org,2002:merge"


@dataclass(frozen=True)
class Document:
    """A YAML file's data, with the nodes that know its line numbers."""

    path: Path
    text: str
    root: yaml.Node
    data: Any

    def node(self, where: Iterable[str | int], *, key: bool = False) -> yaml.Node:
        """The node at a path of keys and indexes, or the nearest one above it."""
        found, label = self.root, self.root
        for step in where:
            if isinstance(found, yaml.MappingNode):
                label, found = next(((k, v) for k, v in found.value if k.value == step), (label, found))
            elif isinstance(found, yaml.SequenceNode) and isinstance(step, int) and step < len(found.value):
                label = found = found.value[step]
        return label if key else found

    def line(self, where: Iterable[str | int]) -> int:
        return self.node(where, key=True).start_mark.line + 1

    def error(self, where: Iterable[str | int], cause: str) -> Ding2TeiError:
        return Ding2TeiError(f"{self.path}:{self.line(where)}: {cause}")

    def check(self, schema: str) -> None:
        """Hold the data against one of the bundled JSON Schemas."""
        import jsonschema  # Slow to import and to run, so only for the message about a file that `convert` refuses.

        rules = json.loads((SCHEMAS / f"{schema}.schema.json").read_bytes())
        faults = list(map(_meant, jsonschema.Draft202012Validator(rules).iter_errors(self.data)))
        if faults:
            # A misspelt key is also a missing one, and the first says more.
            raise self._explain(min(faults, key=lambda it: (it.validator == "required", self.line(it.absolute_path))))

    def convert(self, kind: type[T], schema: str) -> T:
        try:
            return msgspec.convert(self.data, kind)
        except msgspec.ValidationError as error:
            self.check(schema)
            # The schema takes 1.0 for a whole number; the types do not.
            cause, _, place = str(error).partition(" - at `$")
            where = [int(step) if step.isdecimal() else step for step in re.findall(r"[^.\[\]`]+", place)]
            raise self.error(where, f"{_dotted(where)}: {cause}") from None

    def _explain(self, fault: "ValidationError") -> Ding2TeiError:
        where = list(fault.absolute_path)
        rules: Any = fault.schema
        value: Any = fault.instance
        if fault.validator == "additionalProperties":
            known = list(rules["properties"])
            unknown = next(name for name in value if name not in known)
            return self.error([*where, unknown], f"unknown key '{unknown}'{suggest(unknown, known)}")
        if "propertyNames" in fault.absolute_schema_path:
            where.append(value)
        node = self.node(where, key="propertyNames" in fault.absolute_schema_path)
        wants_text = rules.get("type") == "string" or any(isinstance(v, str) for v in rules.get("enum", ()))
        if wants_text and isinstance(node, yaml.ScalarNode) and node.value and node.tag != _STRING:
            return self.error(where, _misread(node))
        cause = fault.message[:300]
        if fault.validator == "required":
            cause = f"the key '{next(key for key in rules['required'] if key not in value)}' is missing"
        elif wants_text and value is None:
            cause = 'the value is missing; write "" for empty text, and put text that starts with # in quotes'
        elif value is None:
            cause = "the value is missing"
        elif isinstance(value, str) and value.isdecimal() and not wants_text:
            cause = f"write {value} without quotes"
        elif where == ["version"] and isinstance(value, int) and value > 1:
            cause = f"format {value} is for a later ding2tei; this one reads format 1"
        elif wants_text and isinstance(node, yaml.CollectionNode) and node.flow_style:
            cause = f"YAML reads this as a {'list' if isinstance(value, list) else 'mapping'}; put the text in quotes"
        elif fault.validator == "pattern" and isinstance(value, str) and "\n" in value:
            cause = "the text must be one line"
        elif fault.validator == "enum" and isinstance(value, str):
            cause += suggest(value, map(str, rules["enum"]))
        return self.error(where, f"{_dotted(where)}: {cause}")


def _meant(fault: "ValidationError") -> "ValidationError":
    """Where a value may be of several types, the complaint of the type that it has, or else of the first."""
    if not fault.context:
        return fault
    return _meant(next((it for it in fault.context if it.validator != "type" or it.path), fault.context[0]))


def _dotted(where: Iterable[str | int]) -> str:
    return ".".join(map(str, where)) or "the file"


def read(path: Path) -> Document:
    try:
        text = decode_marked(path.read_bytes(), str(path))
    except OSError as error:
        raise Ding2TeiError(describe(error)) from None
    return parse(text, path)


def parse(text: str, path: Path) -> Document:
    try:
        _check_size(text, path)
        loader = Loader(text)
        root = loader.get_single_node()
        if root is None:
            raise Ding2TeiError(f"{path}:1: the file is empty; it needs at least 'version: 1'")
        _check_keys(root, path)
        return Document(path, text, root, loader.construct_document(root))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cause = error.problem or ""
        if "escape" in cause or "hexdecimal" in cause:
            cause += "; in double quotes a backslash starts an escape, so put a pattern in single quotes"
        elif blank := _odd_blank(text, line):
            cause = blank
        elif error.context and error.context_mark and error.context_mark.line + 1 != line:
            cause += f", {error.context} that starts on line {error.context_mark.line + 1}"
        raise Ding2TeiError(f"{path}:{line}: not valid YAML: {cause}") from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise Ding2TeiError(f'{path}:{line}: a control character; write it as an escape like "\\x96"') from None
    except (ValueError, KeyError, AttributeError) as error:  # a date with month 13, or `!!bool maybe`
        line = next(reversed(loader.recursive_objects)).start_mark.line + 1
        raise Ding2TeiError(f"{path}:{line}: YAML cannot read this value ({error}); put it in quotes") from None


def _odd_blank(text: str, line: int) -> str:
    """YAML notices these only later, and then names something else."""
    for number, row in list(enumerate(text.split("\n"), 1))[max(0, line - 2) : line]:
        if re.match(" *\t", row):
            return f"line {number} is indented with a tab; use spaces"
        if re.match("[ -]*(?:[\\w.-]+:)?\u00a0", row):
            return f"line {number} has a no-break space where a plain one is needed"
    return ""


def _misread(node: yaml.ScalarNode) -> str:
    kinds = {"bool": "true or false", "null": "nothing", "timestamp": "a date"}
    kind = kinds.get(node.tag.rpartition(":")[2], "a number")
    return f'YAML reads {node.value} as {kind}; write "{node.value}" in quotes'


def _check_size(text: str, path: Path) -> None:
    """Count nodes as they would be with aliases expanded, before anything is built."""
    total = 0
    sizes: dict[str | None, int] = {}
    opened: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, Loader):
        if isinstance(event, yaml.AliasEvent):
            inside_itself = any(event.anchor == anchor for anchor, _ in opened)
            total += limits.YAML_NODES if inside_itself else sizes.get(event.anchor, 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, total))
            total += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = total - before
        else:
            total += 1
        if total > limits.YAML_NODES or len(opened) > limits.YAML_DEPTH:
            line = event.start_mark.line + 1 if event.start_mark else 1
            raise LimitError(
                f"{path}:{line}: past the limit of {limits.YAML_NODES:,} values "
                f"(aliases expanded) or {limits.YAML_DEPTH} levels"
            )


def _check_keys(node: yaml.Node, path: Path) -> None:
    if isinstance(node, yaml.SequenceNode):
        for child in node.value:
            _check_keys(child, path)
    elif isinstance(node, yaml.MappingNode):
        seen: dict[str, int] = {}
        for key, child in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise Ding2TeiError(f"{path}:{line}: a key must be text; put it in quotes")
            if key.tag not in (_STRING, _MERGE):
                raise Ding2TeiError(f"{path}:{line}: {_misread(key)}")
            if key.value in seen:
                raise Ding2TeiError(f"{path}:{line}: key '{key.value}' repeats line {seen[key.value]}")
            seen[key.value] = line
            _check_keys(child, path)
