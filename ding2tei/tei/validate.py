"""Check written TEI against RelaxNG schemas, and its ids and references.

A million entries have few shapes. Masking an entry's free text and ids leaves its shape, and a
shape goes to the validator only if it sets two physical lines side by side that no valid one did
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
from ding2tei.settings.publication import Publication
from ding2tei.tei.about import About
from ding2tei.tei.header import FOOTER, render_header

OWN_SCHEMA = SCHEMAS / "ding2tei.rng"
_END = b"</entry>"
_PLAIN = rb"[^<>&\x00-\x1f\xef]*+"
_TEXT = rb"[^ <>&\x00-\x1f\xef]%b(?:(?:&(?:amp|lt|gt);|\xef(?!\xbf[\xbe\xbf]))%b)*+" % (_PLAIN, _PLAIN)
_ID = rb"[A-Za-z][A-Za-z0-9._-]*+"
_LINK = rb'<ref target="#%b">%b</ref>\n' % (_ID, _TEXT)
# Each mask is a pattern and what stands in for it. A row of links counts as one.
_MASKS = (
    (re.compile(rb"%b(?:   %b)*+" % (_LINK, _LINK)), b'<ref target="#x">x</ref>\n'),
    (re.compile(rb'<entry xml:id="%b">' % _ID), b'<entry xml:id="x">'),
    (re.compile(rb">%b(?=</(?:quote|orth|usg|note|colloc|pron)>)" % _TEXT), b">x"),
)
_TARGET = re.compile(rb' target="#([^"]*)"')
_ANY_ID = re.compile(rb' xml:id="([^"]*)"')
_BLANK = About("", "x", ("de", "en"), "0.0-x", "2000-01-01", "x", "x", "", (), Publication("x", "x", "x", "x"))
_SAMPLE_ENTRY = b'<entry xml:id="e"><form><orth>x</orth></form><sense/></entry>'


class Fault(Struct, frozen=True):
    """`row` counts the Ding lines that were checked together, from 0."""

    row: int
    message: str


class Verdict(Struct, frozen=True):
    """`stems` has each row's ids up to their last dot: if no two rows share one, ids are unique."""

    faults: list[Fault]
    stems: list[list[bytes]]


class Validator:
    def __init__(self, schemas: Sequence[Path], *, full: bool = False) -> None:
        self._schemas = [(path.name, _load(path)) for path in schemas]
        self._full = full
        self._parser = etree.XMLParser(resolve_entities=False, no_network=True, collect_ids=False)
        self._head = render_header(_BLANK, {"entry": 1}).encode()
        self._valid_shapes: set[int] = set()
        self._valid_pairs: set[tuple[bytes, bytes]] = set()

    def check_header(self, header: str) -> str | None:
        return self._fault(header.encode() + _SAMPLE_ENTRY + FOOTER.encode())

    def check(self, rows: Sequence[bytes]) -> Verdict:
        """Each row holds the entries of one Ding line, whose references stay within it."""
        sound, stems = True, []
        for row in rows:
            ids = _ANY_ID.findall(row)
            unique = set(ids)
            if len(unique) < len(ids) or not unique.issuperset(_TARGET.findall(row)):
                sound = False
            stems.append(sorted({name.rpartition(b".")[0] or name for name in ids}))
        if sound and (text := b"".join(rows)):
            sound = self._entries_fault(text) is None if self._full else self._shapes_are_valid(text)
        return Verdict([] if sound else list(self._locate(rows)), stems)

    def _shapes_are_valid(self, text: bytes) -> bool:
        for pattern, stand_in in _MASKS:
            text = pattern.sub(stand_in, text)
        *shapes, rest = text.split(_END)
        fresh = {key: shape for shape in set(shapes) if (key := hash(shape)) not in self._valid_shapes}
        pairs: set[tuple[bytes, bytes]] = set()
        chosen = []
        for shape in fresh.values():
            own = set(pairwise(filter(bytes.strip, (_END + shape + _END).split(b"\n")))) - self._valid_pairs
            if not own <= pairs:
                pairs |= own
                chosen.append(shape)
        numbered = (shape.replace(b' xml:id="x"', b' xml:id="x%d"' % n) + _END for n, shape in enumerate(chosen))
        if rest.strip() or (chosen and self._entries_fault(b"".join(numbered))):
            return False
        self._valid_shapes.update(fresh)
        self._valid_pairs |= pairs
        return True

    def _locate(self, rows: Sequence[bytes]) -> Iterator[Fault]:
        for number, row in enumerate(rows):
            ids = Counter(_names(_ANY_ID, row))
            problems = [f"the id {name!r} is not unique" for name, count in ids.items() if count > 1]
            problems += [f"no entry of the line has the id {name!r}" for name in _names(_TARGET, row) if not ids[name]]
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
