import bz2
import gzip
import io
import lzma
import unicodedata
import zipfile

import pytest
from support import HEADER, settings

from ding2tei import limits
from ding2tei.errors import Ding2TeiError, LimitError
from ding2tei.source.header import parse_header, read_header
from ding2tei.source.text import SourceText

LINES = ["Ärger {m}; Straße {f} :: trouble", "„Gruß“ – 5 € :: sb.’s greeting", "Tür {f} :: door"]
TEXT = HEADER + "\n".join(LINES) + "\n"


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def read(tmp_path, data):
    (tmp_path / "in").write_bytes(data)
    source = SourceText.open(tmp_path / "in")
    return read_header(source, settings())[0], [line for _, line in source.lines()]


SAVED_AS = {
    "bom": TEXT.encode("utf-8-sig"),
    "crlf": TEXT.replace("\n", "\r\n").encode(),
    "cr": TEXT.replace("\n", "\r").encode(),
    "cp1252": TEXT.encode("cp1252"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16-be without a mark": TEXT.encode("utf-16-be"),
    "utf-32": TEXT.encode("utf-32"),
    "decomposed": unicodedata.normalize("NFD", TEXT).encode(),
    "blank lines": ("\n" + TEXT.replace("\n", "\n \n")).encode(),
    "tabs and doubled spaces": TEXT.replace(" ::", "\t::").replace(" ", "  ").encode(),
    "no last newline": TEXT.rstrip().encode(),
    "coloured": TEXT.replace("#", "\x1b[1m#").replace("Tür", "\x1b[01;31m\x1b[KTür\x1b[m\x1b[K").encode(),
    "gzip": gzip.compress(TEXT.encode()),
    "xz": lzma.compress(TEXT.encode("cp1252")),
    "bzip2": bz2.compress(TEXT.encode()),
    "zip": zipped(**{"README": "about", "../../de-en.txt": TEXT}),
}


@pytest.mark.parametrize("name", SAVED_AS)
def test_however_it_was_saved_it_reads_the_same(tmp_path, name):
    assert read(tmp_path, SAVED_AS[name]) == (read(tmp_path, TEXT.encode())[0], LINES)
    assert [path.name for path in tmp_path.iterdir()] == ["in"]


def test_latin_1(tmp_path):
    assert read(tmp_path, "Tür\x81 :: door".encode("latin-1"))[1] == ["Tür\x81 :: door"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (HEADER.encode(), "empty"),
        (bytes(range(256)) * 9, "binary"),
        (b"\n<!DOCTYPE html><style>a::after{}</style>", "HTML"),
        (b"Not Found", "not a Ding word list"),
        (gzip.compress(TEXT.encode())[:-9], "cut short"),
        (lzma.compress(TEXT.encode())[:-20], "cut short"),
        (zipped(a=TEXT)[:-30], "not a readable zip"),
        (zipped(a=TEXT, b=TEXT), "2 word lists"),
        (TEXT.encode() + "Tür :: door\n".encode("latin-1"), "in:9: not UTF-8"),
        (TEXT.encode() + b"a" * (limits.LINE_CHARACTERS + 1), "in:9: longer than"),
        (TEXT.encode() + b"a" * 3_000_000, "in:9: longer than"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(tmp_path, data, message):
    with pytest.raises(Ding2TeiError, match=message):
        read(tmp_path, data)


def test_a_compression_bomb_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SOURCE_BYTES", 1_000_000)
    with pytest.raises(LimitError, match="unpacks to more"):
        read(tmp_path, gzip.compress(b"a :: b\n" * 200_000))


def test_both_header_styles(tmp_path):
    old = "# Version :: 1.9 2020-12-22\n# Copyright (c) :: Name <a@b>,\n# 1995 - 2026\n"
    old += "# License :: GPL\n# URL :: http://x/\n"
    new = "# Version: devel 2026-10-28\n# Copyright (c) Name <a@b>, 1995 - 2026\n"
    new += "# License: GPL\n# URL: http://x/\n# Stats: 1\n"
    a, b = (read(tmp_path, f"{text}a :: b".encode())[0] for text in (old, new))
    assert (a.release, a.dotted, b.release, b.dotted) == ("1.9", "1.9", "devel 2026-10-28", "2026.10.28")
    for header in a, b:
        assert (header.copyright, header.licences, header.url) == ("Name <a@b>, 1995 - 2026", ("GPL",), "http://x/")


@pytest.mark.parametrize(
    ("version", "dotted"),
    [
        ("0.0i Mi 31. Aug 21:42:15 CEST 2022", "2022.08.31"),
        ("0.0i Mon Mar 5 18:36:47 2012", "2012.03.05"),
        ("devel 2023-13-45", "0.0.0"),
        ("../../etc 1/2", "0.0.0"),
    ],
)
def test_any_version_gives_digits_and_dots(version, dotted):
    months = [language.months for language in settings().languages.values()]
    assert parse_header([f"Version :: {version}"], months).dotted == dotted
