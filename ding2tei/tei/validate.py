"""Check written TEI against RelaxNG schemas, and its ids and references.

A million entries have few shapes. Masking the free text of each physical line leaves its shape,
and an entry goes to the validator only if it sets two shapes side by side that no valid entry did
before. Our schema's content models depend on nothing further apart than that. Text that the mask
does not accept (empty, unescaped, a bad id) stays in the shape, and so is always checked.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from lxml import etree
from msgspec import Struct

from ding2tei.errors import Ding2TeiError
from ding2tei.resources import SCHEMAS
from ding2tei.settings.model import Publication
from ding2tei.tei.about import About
from ding2tei.tei.header import FOOTER, render_header

OWN_SCHEMA = SCHEMAS / "ding2tei.rng"
_END = b"</entry>"
_TEXT = rb"(?=[^ <])(?:[^<>&\x00-\x1f\xef]++|&(?:amp|lt|gt);|\xef(?!\xbf[\xbe\xbf]))++(?=<)"
_ID = rb"[A-Za-z][A-Za-z0-9._-]*+"
_ENTRY = re.compile(rb'<entry xml:id="(%b)">' % _ID).fullmatch
_REF = re.compile(rb'   <ref target="#(%b)">%b</ref>' % (_ID, _TEXT)).fullmatch
_FREE_TEXT = re.compile(rb'>(?:(?<=<orth>)|(?<=<quote>)|(?<=<note>)|(?<=<colloc>)|(?<=<ref>)|(?<=">))' + _TEXT)
_CLOSED_TEXT = b"<gram "
_TARGET = re.compile(rb' target="#([^"]*)"')
_ANY_ID = re.compile(rb' xml:id="([^"]*)"')
_BLANK = About("", "x", ("de", "en"), "0.0-x", "2000-01-01", "x", "x", "", (), Publication("x", "x", "x", "x"))
_SAMPLE_ENTRY = b'<entry xml:id="e"><form><orth>x</orth></form><sense/></entry>'


class Fault(Struct, frozen=True, array_like=True):
    """`row` counts the Ding lines that were checked together, from 0."""

    row: int
    message: str


class Verdict(Struct, frozen=True):
    """`stems` are the ids up to their last dot: if no two batches share one, ids are unique."""

    faults: list[Fault]
    stems: list[bytes]


class Validator:
    def __init__(self, schemas: Sequence[Path], *, full: bool = False) -> None:
        self._schemas = [(path.name, _load(path)) for path in schemas]
        self._full = full
        self._parser = etree.XMLParser(resolve_entities=False, no_network=True, collect_ids=False)
        self._head = render_header(_BLANK, {"entry": 1}).encode()
        # A shape is named by one character, so that an entry's shape is a short string.
        self._codes: dict[bytes, str] = {_END: "\n", b"entry": "\x0b", b"ref": "\x0c", b"": ""}
        self._valid_entries: set[str] = set()
        self._valid_pairs: set[tuple[str, str]] = set()

    def check_header(self, header: str) -> str | None:
        return self._fault(header.encode() + _SAMPLE_ENTRY + FOOTER.encode())

    def check(self, rows: Sequence[bytes]) -> Verdict:
        """Each row holds the entries of one Ding line."""
        text = b"".join(rows)
        lines = text.split(b"\n")
        codes, ids, targets = self._shapes(lines)
        shapes = "".join(map(codes.__getitem__, lines)).split("\n")
        entries = len(shapes) - 1
        if self._full or shapes[-1] or text.count(_END) != entries:
            sound = not text or self._entries_fault(text) is None
        else:
            sound = self._new_shapes_are_valid(text, shapes[:-1])
        sound = sound and len(ids) == entries and targets <= ids
        faults = [] if sound else list(self._locate(rows))
        return Verdict(faults, sorted({name.rpartition(b".")[0] or name for name in ids}))

    def _shapes(self, lines: list[bytes]) -> tuple[dict[bytes, str], set[bytes], set[bytes]]:
        """A code for each distinct line, the ids, and the targets of references."""
        known = self._codes
        codes: dict[bytes, str] = {}
        ids: set[bytes] = set()
        targets: set[bytes] = set()
        others = []
        for line in set(lines):
            if match := _REF(line):
                targets.add(match[1])
                codes[line] = known[b"ref"]
            elif match := _ENTRY(line):
                ids.add(match[1])
                codes[line] = known[b"entry"]
            else:
                others.append(line)
        joined = b"\n".join(others)
        targets.update(_TARGET.findall(joined))
        ids.update(_ANY_ID.findall(joined))
        for line, shape in zip(others, _FREE_TEXT.sub(b">x", joined).split(b"\n"), strict=True):
            if _CLOSED_TEXT in line:
                shape += line.partition(_CLOSED_TEXT)[2].partition(b"<")[0]
            code = known.get(shape)
            if code is None:
                code = known[shape] = chr(32 + len(known))
            codes[line] = code
        return codes, ids, targets

    def _new_shapes_are_valid(self, text: bytes, shapes: list[str]) -> bool:
        fresh = set(shapes) - self._valid_entries
        pairs: set[tuple[str, str]] = set()
        chosen = []
        for shape in fresh:
            own = set(pairwise(f"\n{shape}\n")) - self._valid_pairs
            if not own <= pairs:
                pairs |= own
                chosen.append(shape)
        if chosen:
            entries = dict(zip(shapes, text.split(_END), strict=False))
            if self._entries_fault(b"".join(entries[shape] + _END for shape in chosen)):
                return False
        if len(self._valid_entries) > 100_000:
            self._valid_entries.clear()
        self._valid_entries |= fresh
        self._valid_pairs |= pairs
        return True

    def _locate(self, rows: Sequence[bytes]) -> Iterator[Fault]:
        ids = Counter(name for row in rows for name in _ANY_ID.findall(row))
        for number, row in enumerate(rows):
            problems = [f"the id {name!r} is not unique" for name in _names(_ANY_ID, row) if ids[name.encode()] > 1]
            problems += [f"no entry has the id {name!r}" for name in _names(_TARGET, row) if not ids[name.encode()]]
            if message := next(iter(problems), None) or (self._entries_fault(row) if row else None):
                yield Fault(number, message)

    def _entries_fault(self, entries: bytes) -> str | None:
        return self._fault(self._head + entries + FOOTER.encode())

    def _fault(self, document: bytes) -> str | None:
        try:
            tree = etree.fromstring(document, self._parser)
        except etree.XMLSyntaxError as error:
            return f"not well-formed XML: {error.msg.partition(', line')[0]}"
        for name, schema in self._schemas:
            if not schema.validate(tree):
                return f"{name}: {'; '.join(dict.fromkeys(e.message for e in list(schema.error_log)[:3]))}"
        return None


def _names(pattern: re.Pattern[bytes], row: bytes) -> list[str]:
    return [name.decode(errors="replace") for name in pattern.findall(row)]


def _load(path: Path) -> etree.RelaxNG:
    try:
        return etree.RelaxNG(etree.fromstring(path.read_bytes(), base_url=str(path)))
    except (OSError, etree.LxmlError) as error:
        raise Ding2TeiError(f"{path}: not a usable RelaxNG schema: {error}") from None
