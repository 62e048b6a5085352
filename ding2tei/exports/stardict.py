"""StarDict, for KOReader, GoldenDict and sdcv: a record for each article, and its other keys in `.syn`."""

import re
import struct
from array import array
from contextlib import ExitStack
from pathlib import Path

from ding2tei.exports import dictzip
from ding2tei.exports.format import Export, Laid, Opener, Shard
from ding2tei.exports.html import HtmlLayout, stylesheet
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.tei.xml import attribute, escape
from ding2tei.words.model import Article
from ding2tei.words.spelling import unsigned

MAX_KEY_BYTES = 255
# A key starts with its kind: an article's own record, a further record of it, or a synonym.
_RECORD, _FURTHER, _SYNONYM = b"r", b"R", b"s"
_PLACE, _U32 = struct.Struct(">x2I").pack, struct.Struct(">xI").pack
# GoldenDict cannot follow a link with one of these, however it is escaped in well-formed markup.
_UNREACHABLE = re.compile(r"[?:\\]|%[0-9A-Fa-f]{2}")


def address(key: str) -> tuple[str, str] | None:
    """`Is it cold?` is reached as `Is it cold`, which is always a key too. `Why?` would be another word."""
    if key.isalpha() and len(key) < MAX_KEY_BYTES // 4:
        return key, f"bword://{key}"
    if ("?" in key or ":" in key) and " " in unsigned(key):
        key = unsigned(key)
    if not key or _UNREACHABLE.search(key) or len(key.encode()) > MAX_KEY_BYTES:
        return None
    return key, "bword://" + attribute(key).replace("'", "&apos;")


class StarDict(Export):
    pack, unpack = staticmethod(dictzip.pack), staticmethod(dictzip.unpack)
    skip = len(_RECORD)

    def __init__(self, profile: Profile, direction: int) -> None:
        super().__init__(profile, direction)
        self._layout = HtmlLayout(self.markers, profile.dialect.labels, address)
        self.crowded = _SYNONYM + self.markers[0].encode()

    @staticmethod
    def text_name(about: About) -> str:
        return f"{about.name}.dict.dz"

    def lay_out(self, family: list[Article], too_long: list[str]) -> list[Laid]:
        folded, laid = [key.casefold() for it in family for key in (it.spelling, *it.aliases)], []
        for it in family:
            keys: list[bytes] = []
            for key in (it.spelling, *it.aliases):
                if len(data := key.encode()) > MAX_KEY_BYTES:
                    too_long += [key] * (key == it.spelling)
                else:
                    keys.append((_RECORD if not keys else _SYNONYM if _is_safe(key, data, folded) else _FURTHER) + data)
            laid.append((self._layout.article(it).encode(), keys))
        return laid

    def order(self, key: bytes) -> bytes:
        """All records come before the first synonym. Readers fold only A to Z, and break ties by the raw bytes."""
        return b"%b\0%b" % (key.lower(), key[1:])

    def write(self, shards: list[Shard], about: About, folder: Path, opener: Opener) -> None:
        """A synonym names its record by number, so one new word changes them all, and no block is kept."""
        every = [it.part for it in shards]
        starts = dictzip.starts(every)
        index, stem = self.index(shards, starts), folder / about.name
        record_of = [array("I", [0]) * part.articles for part in every]
        records = synonyms = 0
        # All are complete before any is put in place.
        with ExitStack() as stack:
            info, idx, text = (stack.enter_context(opener(Path(f"{stem}.{it}"))) for it in ("ifo", "idx", "dict.dz"))
            syn = None
            text.add("header", dictzip.header(every))
            for it in shards:
                text.reuse(it.name)
            text.add("trailer", dictzip.trailer(every))
            for prefix in index.prefixes():
                entries = index.entries(prefix)
                if prefix.startswith(_SYNONYM):
                    syn = syn or stack.enter_context(opener(Path(f"{stem}.syn")))  # Readers cannot map an empty file.
                    syn.add("", b"".join([key[1:] + _U32(record_of[at][number]) for _, at, number, key, _ in entries]))
                    synonyms += len(entries)
                    continue
                for record, (_, at, number, key, _) in enumerate(entries, records):
                    if key.startswith(_RECORD):
                        record_of[at][number] = record
                rows = [key[1:] + _PLACE(starts[at] + offset, size) for _, at, _, key, (offset, size) in entries]
                idx.add("", b"".join(rows))
                records += len(rows)
            info.add("", _info(about, records, idx.size, synonyms))
            stack.enter_context(opener(Path(f"{stem}.css"))).add("", stylesheet("stardict").encode())


def _is_safe(key: str, data: bytes, folded: list[str]) -> bool:
    """sdcv 0.5.2 folds the case of the query and of every synonym, and asks the synonyms first.

    So `SNAFU` would hide `snafu`. It also loses its place after a synonym whose length changes by folding, and
    searches no synonym for a query with a wildcard. Such a key is a further record of the same article.
    """
    text = key.casefold()
    return (
        folded.count(text) == 1
        and "?" not in key
        and "*" not in key
        and (key.isascii() or len(text.encode()) == len(data))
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
