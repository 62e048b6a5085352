"""dictzip: a gzip file whose chunks can be unpacked one by one.

Every chunk but the last must be full. Each piece of text is padded to whole chunks, so its
compressed chunks stay valid wherever it comes to stand, and an edit recompresses one piece.
"""

import struct
from collections.abc import Iterable, Sequence
from typing import IO

from msgspec import Struct
from zlib_ng import zlib_ng

from ding2tei.errors import LimitError

# The largest multiple of 64 ** 2 within the readers' buffer of 58,315 bytes.
CHUNK = 14 * 4096
MAX_CHUNKS = 32_762
LEVEL = 5


class Layout(Struct, frozen=True, array_like=True):
    """The compressed size of each chunk of a piece, and the CRC-32 of its padded text."""

    sizes: list[int]
    crc: int

    @property
    def length(self) -> int:
        return len(self.sizes) * CHUNK


def compress(text: bytes) -> tuple[Layout, bytes]:
    text += b"\n" * (-len(text) % CHUNK)
    chunks = []
    for start in range(0, len(text), CHUNK):
        # A fresh compressor and a full flush: dictd aborts on a chunk that ends the stream.
        compressor = zlib_ng.compressobj(LEVEL, zlib_ng.DEFLATED, -15)
        chunks.append(compressor.compress(text[start : start + CHUNK]) + compressor.flush(zlib_ng.Z_FULL_FLUSH))
    return Layout(list(map(len, chunks)), zlib_ng.crc32(text)), b"".join(chunks)


def write(output: IO[bytes], layouts: Sequence[Layout], pieces: Iterable[bytes | memoryview]) -> None:
    sizes = [size for layout in layouts for size in layout.sizes]
    if len(sizes) > MAX_CHUNKS:
        raise LimitError(f"the articles exceed dictzip's limit of {MAX_CHUNKS * CHUNK:,} bytes")
    table = struct.pack(f"<3H{len(sizes)}H", 1, CHUNK, len(sizes), *sizes)
    extra = b"RA" + struct.pack("<H", len(table)) + table
    output.write(b"\x1f\x8b\x08\x04\0\0\0\0\0\x03" + struct.pack("<H", len(extra)) + extra)
    for piece in pieces:
        output.write(piece)
    crc = 0
    for layout in layouts:
        crc = zlib_ng.crc32_combine(crc, layout.crc, layout.length)
    output.write(b"\x03\0" + struct.pack("<2I", crc, len(sizes) * CHUNK))
