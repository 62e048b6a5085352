"""StarDict, for KOReader, GoldenDict and sdcv: a record for each article, and its other keys in `.syn`."""

import re
import struct
from array import array
from collections import Counter
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from ding2tei.exports import dictzip
from ding2tei.exports.format import Export, Opener, Part
from ding2tei.exports.html import HtmlLayout, stylesheet
from ding2tei.exports.index import Entry, Index, Keys
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.tei.xml import attribute, escape
from ding2tei.words.model import Article
from ding2tei.words.spelling import unsigned

MAX_KEY_BYTES = 255
# An entry's order starts with its file, so all records come before the first synonym.
_RECORD, _SYNONYM = b"r", b"s"
_PLACE, _U32 = struct.Struct(">x2I").pack, struct.Struct(">xI").pack
# GoldenDict cannot follow a link with one of these, and sdcv takes two of them as wildcards.
_UNREACHABLE = re.compile(r"[?*#%\\]")


def address(key: str) -> tuple[str, str] | None:
    """`Is it cold?` is reached as `Is it cold`, which is always a key too."""
    if key.isalpha() and len(key) < MAX_KEY_BYTES // 4:
        return key, f"bword://{key}"
    if "?" in key:
        key = unsigned(key)
    if not key or _UNREACHABLE.search(key) or len(key.encode()) > MAX_KEY_BYTES:
        return None
    return key, "bword://" + attribute(key).replace("'", "&apos;").replace(":", "&#58;")


class StarDict(Export):
    def __init__(self, profile: Profile, direction: int) -> None:
        super().__init__(profile, direction)
        self._layout = HtmlLayout(self.markers, profile.dialect.labels, address)

    @staticmethod
    def text_name(about: About) -> str:
        return f"{about.name}.dict.dz"

    def part(self, families: Iterable[list[Article]]) -> tuple[bytes, Part]:
        """A record's entry has its article's number and place, and a synonym's the number alone."""
        texts: list[bytes] = []
        entries: list[Entry] = []
        too_long, offset = [], 0
        for family in families:
            folded = Counter([key.casefold() for it in family for key in (it.spelling, *it.aliases)])
            for it in family:
                text, recorded = self._layout.article(it).encode(), False
                for key in (it.spelling, *it.aliases):
                    if len(data := key.encode()) > MAX_KEY_BYTES:
                        too_long += [key] * (key == it.spelling)
                    elif recorded and _is_safe_synonym(key, data, folded):
                        entries.append((b"%b%b\0%b" % (_SYNONYM, data.lower(), data), len(texts)))
                    else:
                        # Readers fold only A to Z, and break ties by the raw bytes.
                        order = b"%b%b\0%b" % (_RECORD, data.lower(), data)
                        entries.append((order, -1 if recorded else len(texts), offset, len(text)))
                        recorded = True
                texts.append(text)
                offset += len(text)
        chunks, sizes, crc = dictzip.compress(b"".join(texts))
        keys = Keys.of(entries, _SYNONYM + self.markers[0].encode(), skip=1)
        return chunks, Part(sizes, crc, len(texts), keys, too_long)

    def write(self, parts: list[tuple[str, Part]], about: About, folder: Path, opener: Opener) -> None:
        """A synonym names its record by number, so one new word changes them all, and no block is kept."""
        every = [part for _, part in parts]
        starts = dictzip.starts(every)
        index, stem = Index([part.keys for part in every], starts), folder / about.name
        record_of = [array("I", [0]) * part.articles for part in every]
        records = synonyms = 0
        # All are complete before any is put in place.
        with ExitStack() as stack:
            info, idx, text = (stack.enter_context(opener(Path(f"{stem}.{it}"))) for it in ("ifo", "idx", "dict.dz"))
            syn = None
            text.add("header", dictzip.header(every))
            for name, _ in parts:
                text.reuse(name)
            text.add("trailer", dictzip.trailer(every))
            for prefix, _ in index.blocks():
                rows: list[bytes] = []
                if prefix.startswith(_RECORD):
                    for (order, article, offset, size), at in index.entries(prefix):
                        if article >= 0:
                            record_of[at][article] = records + len(rows)
                        rows.append(_key(order) + _PLACE(starts[at] + offset, size))
                    idx.add("", b"".join(rows))
                    records += len(rows)
                else:
                    rows = [
                        _key(order) + _U32(record_of[at][article]) for (order, article), at in index.entries(prefix)
                    ]
                    syn = syn or stack.enter_context(opener(Path(f"{stem}.syn")))  # Readers cannot map an empty file.
                    syn.add("", b"".join(rows))
                    synonyms += len(rows)
            info.add("", _info(about, records, idx.size, synonyms))
            stack.enter_context(opener(Path(f"{stem}.css"))).add("", stylesheet("stardict").encode())


def _key(order: bytes) -> bytes:
    return order[order.index(0) + 1 :]


def _is_safe_synonym(key: str, data: bytes, folded: Counter[str]) -> bool:
    """sdcv 0.5.2 folds the case of the query and of every synonym, and asks the synonyms first.

    So `SNAFU` would hide `snafu`. It also loses its place after a synonym whose length changes by folding, and
    searches no synonym for a query with a wildcard. Such a key is a further record of the same article.
    """
    text = key.casefold()
    return (
        folded[text] == 1 and "?" not in key and "*" not in key and (key.isascii() or len(text.encode()) == len(data))
    )


def _info(about: About, records: int, index_size: int, synonyms: int) -> bytes:
    description = [
        f"Edition {about.edition}, from {about.source}, published by {about.publication.publisher}",
        about.copyright,
        *(f"Licence: {name}" + f", {url}" * bool(url) for name, url in about.licences),
        "Pronunciations are generated by eSpeak NG." * about.pronounced,
    ]
    fields = {
        "version": "3.0.0",
        "bookname": about.title,
        "wordcount": records,
        "synwordcount": synonyms or "",
        "idxfilesize": index_size,
        "sametypesequence": "h",
        "website": about.url,
        "lang": "-".join(about.codes),
        "date": about.date.replace("-", "."),
        "description": "<br>".join(map(escape, filter(None, description))),
    }
    # sdcv takes the line after an empty field as its value.
    lines = [f"{name}={text}\n" for name, value in fields.items() if (text := " ".join(str(value).split()))]
    return "".join(["StarDict's dict ifo file\n", *lines]).encode()
