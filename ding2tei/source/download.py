"""Download a source. Only a whole, readable file ever replaces the last good one."""

import hashlib
import http.client
import os
import time
import urllib.error
import urllib.request
from pathlib import Path
from typing import IO

import msgspec
from tqdm import tqdm

from ding2tei import limits
from ding2tei.errors import Ding2TeiError, LimitError
from ding2tei.files import published, write_file
from ding2tei.resources import VERSION
from ding2tei.settings.model import Settings
from ding2tei.source.header import read_header
from ding2tei.source.locate import LAST, Downloaded, Wanted, stored_download
from ding2tei.source.text import SourceText

_TRY_AGAIN = (408, 425, 429, 500, 502, 503, 504)
# A server that drips bytes never trips the time-out, so the whole transfer has a bound too.
_TIMEOUTS_PER_TRANSFER = 40


class _TransferError(Exception):
    """A failure that another attempt may not meet."""


def download(wanted: Wanted, folder: Path, settings: Settings) -> Path:
    """The file for a URL, fetched only if it changed."""
    slot = folder / hashlib.sha256(wanted.url.encode()).hexdigest()[:16]
    have = stored_download(slot.with_suffix(".json"))
    if have and wanted.sha256 and have.sha256 != wanted.sha256:
        have = None
    if not (have and wanted.sha256):
        have = _with_retries(wanted, slot, have, settings)
    for record in (slot.with_suffix(".json"), folder / LAST):
        write_file(record, msgspec.json.encode(have))
    return slot


def _with_retries(wanted: Wanted, slot: Path, have: Downloaded | None, settings: Settings) -> Downloaded:
    cause = ""
    for attempt in range(settings.download.attempts):
        if attempt:
            time.sleep(settings.download.pause * 2 ** (attempt - 1))
        try:
            return _request(wanted, slot, have, settings)
        except _TransferError as error:
            cause = str(error)
    kept = "; the last good download is kept, and is used if you name no source" * (have is not None)
    raise Ding2TeiError(f"{wanted.url}: {cause}, after {settings.download.attempts} attempts{kept}")


def _request(wanted: Wanted, slot: Path, have: Downloaded | None, settings: Settings) -> Downloaded:
    headers = {"User-Agent": f"ding2tei/{VERSION}"}
    if have:
        headers |= {"If-None-Match": have.etag, "If-Modified-Since": have.modified}
    try:
        request = urllib.request.Request(wanted.url, headers={k: v for k, v in headers.items() if v})
        response = urllib.request.urlopen(request, timeout=settings.download.timeout)
    except urllib.error.HTTPError as error:
        error.close()
        if error.code == 304 and have:
            return have
        cause = f"the server answered {error.code} {error.reason}"
        raise (_TransferError(cause) if error.code in _TRY_AGAIN else Ding2TeiError(f"{wanted.url}: {cause}")) from None
    except (ValueError, http.client.InvalidURL) as error:
        raise Ding2TeiError(f"{wanted.url}: not a usable address ({error})") from None
    except (OSError, http.client.HTTPException) as error:
        raise _TransferError(str(getattr(error, "reason", error))) from None
    with response, published(slot) as output:
        sha256 = _copy(response, output.stream, settings.download.timeout * _TIMEOUTS_PER_TRANSFER)
        if wanted.sha256 and sha256 != wanted.sha256:
            raise Ding2TeiError(f"{wanted.url}: its SHA-256 is {sha256}, but {wanted.sha256} is pinned")
        output.stream.flush()
        # Opening reads to the end, which checks an archive's own checksum.
        source = SourceText.open(output.temporary, wanted.url)
        read_header(source, settings, wanted.dialect)
        for _ in source.raw_blocks():
            pass
    get = response.headers.get
    return Downloaded(1, wanted.url, slot.name, sha256, get("ETag", ""), get("Last-Modified", ""))


def _copy(response: http.client.HTTPResponse, output: IO[bytes], seconds: float) -> str:
    length = response.headers.get("Content-Length", "")
    expected = int(length) if length.isdecimal() else None
    digest, size, deadline = hashlib.sha256(), 0, time.monotonic() + seconds
    quiet = not os.isatty(2)
    with tqdm(total=expected, unit="B", unit_scale=True, desc="   fetch", leave=False, disable=quiet) as bar:
        while chunk := _read(response):
            size += len(chunk)
            if size > limits.SOURCE_BYTES:
                raise LimitError(f"{response.url}: larger than the limit of {limits.SOURCE_BYTES:,} bytes")
            if time.monotonic() > deadline:
                raise _TransferError("the transfer is too slow")
            digest.update(chunk)
            output.write(chunk)
            bar.update(len(chunk))
    if expected is not None and size != expected:
        raise _TransferError(f"the transfer ended after {size:,} of {expected:,} bytes")
    return digest.hexdigest()


def _read(response: http.client.HTTPResponse) -> bytes:
    try:
        return response.read1(1 << 16)
    except (OSError, http.client.HTTPException) as error:
        raise _TransferError(f"the transfer broke off ({error!r})") from None
