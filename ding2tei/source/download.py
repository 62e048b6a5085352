"""Download a source. Only a whole, readable file ever replaces the last good one."""

import email.utils
import hashlib
import http.client
import os
import re
import sys
import time
import urllib.error
import urllib.request
from email.message import Message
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
from ding2tei.source.unpack import is_packed

_TRY_AGAIN = (408, 425, 429, 500, 502, 503, 504)
# A server that drips bytes never trips the time-out, so the whole transfer has a bound too.
_TIMEOUTS_PER_TRANSFER = 40


class _TransferError(Exception):
    """A failure that another attempt may not meet. `wait` is the seconds that the server asked us to stay away."""

    def __init__(self, cause: str, wait: float = 0) -> None:
        super().__init__(cause)
        self.wait = wait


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
    rules, attempt = settings.download, 0
    kept = "; the last good download is kept, and is used if you name no source" * (have is not None)
    while True:
        attempt += 1
        try:
            return _request(wanted, slot, have, settings)
        except _TransferError as error:
            if error.wait > rules.longest_wait:
                asked = f"asks for a wait of {error.wait:,.0f} s, but download.longest_wait is {rules.longest_wait:g}"
                raise Ding2TeiError(f"{wanted.url}: {error} and {asked}{kept}") from None
            if attempt == rules.attempts:
                raise Ding2TeiError(f"{wanted.url}: {error}, after {attempt} attempts{kept}") from None
            time.sleep(max(error.wait, rules.pause * 2 ** (attempt - 1)))


def _request(wanted: Wanted, slot: Path, have: Downloaded | None, settings: Settings) -> Downloaded:
    conditions = {"If-None-Match": have.etag, "If-Modified-Since": have.modified} if have and have.whole else {}
    headers = {"User-Agent": f"ding2tei/{VERSION}"} | conditions
    try:
        request = urllib.request.Request(wanted.url, headers={k: v for k, v in headers.items() if v})
        response = urllib.request.urlopen(request, timeout=settings.download.timeout)
    except urllib.error.HTTPError as error:
        error.close()
        if error.code == 304 and have and any(conditions.values()):
            return have
        cause = f"the server answered {error.code} {error.reason}"
        if error.code in _TRY_AGAIN:
            raise _TransferError(cause, _retry_after(error.headers)) from None
        raise Ding2TeiError(f"{wanted.url}: {cause}") from None
    except (ValueError, http.client.InvalidURL) as error:
        raise Ding2TeiError(f"{wanted.url}: not a usable address ({error})") from None
    except (OSError, http.client.HTTPException) as error:
        raise _TransferError(str(getattr(error, "reason", error))) from None
    with response, published(slot) as output:
        expected = _stated_size(response)
        sha256 = _copy(response, output.stream, expected, settings.download.timeout * _TIMEOUTS_PER_TRANSFER)
        if wanted.sha256 and sha256 != wanted.sha256:
            raise Ding2TeiError(f"{wanted.url}: its SHA-256 is {sha256}, but {wanted.sha256} is pinned")
        output.stream.flush()
        # Otherwise only the closing of the connection ended the body, and a broken one closes too.
        whole = expected is not None or response.chunked or bool(wanted.sha256)
        whole = whole or is_packed(output.temporary, wanted.url)
        if not whole and have and _stops_within_a_line_of(slot, output.temporary):
            raise _TransferError("the transfer ended within a line that the last download has whole")
        # Opening reads to the end, which checks an archive's own checksum.
        source = SourceText.open(output.temporary, wanted.url)
        read_header(source, settings, wanted.dialect)
        for _ in source.raw_blocks():
            pass
    if not whole:
        print(f"{wanted.url}: warning: the server states no length, so the file may be cut short", file=sys.stderr)
        return Downloaded(1, wanted.url, slot.name, sha256, "", "")
    get = response.headers.get
    return Downloaded(1, wanted.url, slot.name, sha256, get("ETag", ""), get("Last-Modified", ""), whole=True)


def _retry_after(headers: Message) -> float:
    """Seconds, or a date, which is read by the server's own clock if it tells that."""
    asked = headers.get("Retry-After", "").strip()
    if asked.isdecimal():
        return float(asked)
    then, now = _moment(asked), _moment(headers.get("Date", ""))
    return max(0, then - (now or time.time())) if then else 0


def _moment(date: str) -> float | None:
    try:
        return email.utils.mktime_tz(parts) if (parts := email.utils.parsedate_tz(date)) else None
    except (ValueError, OverflowError):
        return None


def _stated_size(response: http.client.HTTPResponse) -> int | None:
    """We ask for no range, so one is accepted only if it is the whole file."""
    part = response.headers.get("Content-Range", "").strip()
    if response.status != 206 and not part:
        return response.length
    match = re.fullmatch(r"bytes 0-([0-9]{1,18})/([0-9]{1,18})", part, re.I)
    if not match or int(match[1]) + 1 != int(match[2]):
        raise _TransferError(f"the server sent only a part of the file ({response.status}, range {part!r})")
    return int(match[2])


def _stops_within_a_line_of(earlier: Path, new: Path) -> bool:
    with earlier.open("rb") as old, new.open("rb") as stream:
        last = b"\n"
        while chunk := stream.read(1 << 20):
            if chunk != old.read(len(chunk)):
                return False
            last = chunk[-1:]
        return last not in b"\r\n" and old.read(1) not in b"\r\n"


def _copy(response: http.client.HTTPResponse, output: IO[bytes], expected: int | None, seconds: float) -> str:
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
