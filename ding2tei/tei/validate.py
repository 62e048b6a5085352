"""Check written TEI against RelaxNG schemas, and its ids and references.

A million entries have few shapes. Masking an entry's free text and ids leaves its shape, and a
shape goes to the validator only if it sets two physical lines side by side that no valid one did
before. Our schema's content models depend on nothing further apart than that. Text that the mask
does not accept (empty, a bad id) stays in the shape, and so is always checked. Entries with a sign
that XML may forbid are checked in full.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise, repeat
from pathlib import Path

from lxml import etree
from msgspec import Struct

from ding2tei.errors import Ding2TeiError
from ding2tei.settings.publication import Publication
from ding2tei.tei.about import About
from ding2tei.tei.header import FOOTER, render_header

_SHAPES_KEPT = 200_000
_END = b"</entry>"
_TEXT = rb"[^ \n<][^<]*+"
_ID = rb"[A-Za-z][A-Za-z0-9._-]*+"
_LINK = rb'#%b">%b</ref>\n' % (_ID, _TEXT)
# Each mask is a pattern and what stands in for it. A run of links counts as one. A search is the quicker
# the rarer its first byte is, so the patterns start within a tag.
_MASKS = (
    (re.compile(rb'%b(?:   <ref target="%b)*+' % (_LINK, _LINK)), b'#x">x</ref>\n'),
    (re.compile(rb':id="%b"' % _ID), b':id="x"'),
    (re.compile(rb">%b(?=</(?:quote|orth|usg|note|colloc|pron)>)" % _TEXT), b">x"),
)
# What XML forbids in text, or allows but we never write. The masks would hide it.
_CONTROLS = bytes(set(range(32)) - {10})
_ODD_START, _ODD = b"&\xef]", re.compile(rb"&(?!amp;|lt;|gt;)|\xef\xbf[\xbe\xbf]|\]\]>")
_TARGET = re.compile(rb'#(?<= target="#)([^"]*+)"')
_ANY_ID = re.compile(rb':id="(?<= xml:id=")([^"]*+)"')
_BLANK = About("", "x", ("de", "en"), "0.0-x", "2000-01-01", "x", "x", "", (), Publication("x", "x", "x", "x"))
_SAMPLE_ENTRY = b'<entry xml:id="e"><form><orth>x</orth></form><sense/></entry>'


class Fault(Struct, frozen=True):
    """`row` counts the Ding lines that were checked together, from 0."""

    row: int
    message: str


class Verdict(Struct, frozen=True):
    faults: list[Fault]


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

    def check(self, rows: Sequence[bytes], keys: Sequence[bytes] = ()) -> Verdict:
        """Each row holds the entries of one Ding line, whose references stay within it.

        With `keys`, every id must hold its line's key. As no two lines share one, ids are then unique in the file.
        """
        faults = dict(enumerate(map(_id_fault, rows, keys or repeat(b""))))
        if (text := b"".join(rows)) and not self._is_valid(text):
            faults = {
                row: fault or (rows[row] and self._entries_fault(rows[row])) or "" for row, fault in faults.items()
            }
        return Verdict([Fault(row, message) for row, message in faults.items() if message])

    def _is_valid(self, text: bytes) -> bool:
        return self._entries_fault(text) is None if self._full or _is_odd(text) else self._shapes_are_valid(text)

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
        if len(self._valid_shapes) > _SHAPES_KEPT:
            self._valid_shapes.clear()
        self._valid_shapes.update(fresh)
        self._valid_pairs |= pairs
        return True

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


def _is_odd(text: bytes) -> bool:
    """To find a single rare byte is thirty times as quick as to search for a pattern."""
    for byte in _ODD_START:
        at = -1
        while (at := text.find(byte, at + 1)) >= 0:
            if _ODD.match(text, at):
                return True
    return any(byte in text for byte in _CONTROLS)


def _id_fault(row: bytes, key: bytes) -> str:
    ids = _ANY_ID.findall(row)
    unique = set(ids)
    if len(unique) < len(ids):
        return f"the id {_shown(Counter(ids).most_common(1)[0][0])} is not unique"
    if not unique.issuperset(targets := _TARGET.findall(row)):
        return f"no entry of the line has the id {_shown(next(it for it in targets if it not in unique))}"
    for name in ids if key else ():
        if not name.startswith(key, 1):
            return f"the id {_shown(name)} lacks the key of its line, so it may not be unique"
    return ""


def _shown(name: bytes) -> str:
    return repr(name.decode(errors="replace"))


def _load(path: Path) -> etree.RelaxNG:
    try:
        return etree.RelaxNG(etree.fromstring(path.read_bytes(), base_url=str(path)))
    except (OSError, etree.LxmlError) as error:
        raise Ding2TeiError(f"{path}: not a usable RelaxNG schema: {error}") from None
