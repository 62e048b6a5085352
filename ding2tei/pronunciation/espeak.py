"""eSpeak NG as a library. One call speaks one text, so no result can land on another text."""

import ctypes
import tempfile
import threading
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path

from ding2tei.errors import Ding2TeiError

_NO_AUDIO, _DO_NOT_EXIT, _UTF8, _IPA = 2, 0x8000, 1, 2
# The library has one voice for the whole process.
_guard = threading.RLock()


def engine() -> str:
    """The versions of the library and of the wheel that brings its data: results differ between them."""
    with _guard:
        return f"{_library().espeak_Info(None).decode()}+{version('espeakng-loader')}"


def has_voice(voice: str) -> bool:
    with _guard:
        return not _library().espeak_SetVoiceByName(voice.encode())


def speak(voice: str, texts: Iterable[str]) -> dict[str, str]:
    """Each text's IPA as the library gives it, with marks such as `(en)` where it changes language."""
    with _guard:
        library = _library()
        if library.espeak_SetVoiceByName(voice.encode()):
            raise Ding2TeiError(f"eSpeak NG has no voice '{voice}'; see 'voices' in the configuration")
        return {text: _phonemes(library, text) for text in texts}


def _phonemes(library: ctypes.CDLL, text: str) -> str:
    data = text.encode()
    rest, clauses = ctypes.c_char_p(data), []
    while rest.value is not None:  # Each call takes one clause.
        clauses.append(library.espeak_TextToPhonemes(ctypes.byref(rest), _UTF8, _IPA) or b"")
    return " ".join(b" ".join(clauses).decode(errors="replace").split())


@cache
def _library() -> ctypes.CDLL:
    try:
        import espeakng_loader

        library = ctypes.CDLL(espeakng_loader.get_library_path())
        data = espeakng_loader.get_data_path()
    except (ImportError, OSError, RuntimeError) as error:
        raise Ding2TeiError(
            f"pronunciations need eSpeak NG ({error}); run: pip install 'ding2tei[pronunciation]', "
            "or turn 'pronunciation' and 'release.pronunciation' off in the configuration"
        ) from None
    library.espeak_Info.restype = library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    if library.espeak_Initialize(_NO_AUDIO, 0, _short(data).encode(), _DO_NOT_EXIT) <= 0:
        raise Ding2TeiError(f"{data}: eSpeak NG cannot read its data")
    return library


def _short(data: str) -> str:
    """The library cuts its data's path at 160 bytes, which a deep virtual environment exceeds."""
    if len(data.encode()) < 120:
        return data
    link = Path(_scratch().name, "espeak-ng-data")
    link.symlink_to(data)
    return str(link)


@cache
def _scratch() -> "tempfile.TemporaryDirectory[str]":
    return tempfile.TemporaryDirectory(prefix="ding2tei-")
