"""dictzip: a gzip file whose chunks can be unpacked one by one.

Every chunk but the last must be full. Each piece of text is padded to whole chunks, so its
compressed chunks stay valid wherever it comes to stand, and an edit recompresses one piece.
"""

import struct
from collections.abc import Sequence
from itertools import accumulate

from zlib_ng import zlib_ng

from ding2tei.errors import LimitError
from ding2tei.exports.format import Packed, Part

# The largest multiple of 64 ** 2 within the readers' buffer of 58,315 bytes.
CHUNK = 14 * 4096
MAX_CHUNKS = 32_762
LEVEL = 5


def pack(texts: list[bytes]) -> Packed:
    """The checksum is the CRC-32 of the padded text, and a place is an offset and a size."""
    sizes, text = list(map(len, texts)), b"".join(texts)
    text += b"\n" * (-len(text) % CHUNK)
    chunks = []
    for start in range(0, len(text), CHUNK):
        # A fresh compressor and a full flush: dictd aborts on a chunk that ends the stream.
        compressor = zlib_ng.compressobj(LEVEL, zlib_ng.DEFLATED, -15)
        chunks.append(compressor.compress(text[start : start + CHUNK]) + compressor.flush(zlib_ng.Z_FULL_FLUSH))
    places = list(zip(accumulate(sizes, initial=0), sizes, strict=False))
    return Packed(b"".join(chunks), list(map(len, chunks)), zlib_ng.crc32(text), places)


def unpack(packed: Packed) -> list[bytes]:
    text = zlib_ng.decompressobj(-15).decompress(packed.data)
    return [text[offset : offset + size] for offset, size in packed.places]


def starts(parts: Sequence[Part]) -> list[int]:
    """Where the text of each part starts."""
    return list(accumulate([len(part.sizes) * CHUNK for part in parts[:-1]], initial=0))


def header(parts: Sequence[Part]) -> bytes:
    sizes = [size for part in parts for size in part.sizes]
    if len(sizes) > MAX_CHUNKS:
        raise LimitError(f"the articles exceed dictzip's limit of {MAX_CHUNKS * CHUNK:,} bytes")
    table = struct.pack(f"<3H{len(sizes)}H", 1, CHUNK, len(sizes), *sizes)
    extra = b"RA" + struct.pack("<H", len(table)) + table
    return b"\x1f\x8b\x08\x04\0\0\0\0\0\x03" + struct.pack("<H", len(extra)) + extra


def trailer(parts: Sequence[Part]) -> bytes:
    crc = 0
    for part in parts:
        crc = zlib_ng.crc32_combine(crc, part.checksum, len(part.sizes) * CHUNK)
    return b"\x03\0" + struct.pack("<2I", crc, sum(len(part.sizes) for part in parts) * CHUNK)
