"""How a word may be typed, and the family of spellings that a reader might mix up."""

import re
import unicodedata

from ding2tei.errors import Ding2TeiError
from ding2tei.settings.words import Spelling

# What is printed with a word, and left out when it is typed.
_SIGNS = re.compile(r"[®™©\N{SOFT HYPHEN}]|…|\.\.\.|[?!]+$|:(?= |$)")
_NO_LETTER = re.compile(r"[\W_]+")
_ACCENT = re.compile("(?<=[A-Za-z])[\u0300-\u036f]+")
_ASCII_SIGNS = bytes(code for code in range(128) if not chr(code).isalnum())
_SIGNED = re.compile(r"[®™©\N{SOFT HYPHEN}…?!:'’]|\.\.\.").search
_BARE = re.compile(r"[A-Za-z0-9 ,()/-]*").fullmatch


def unsigned(key: str) -> str:
    """`Is it cold?` is `Is it cold`."""
    return " ".join(_SIGNS.sub("", key).split())


def one_apostrophe(key: str) -> str:
    """`don’t` and `don't` are one word. A key that has both kinds stays itself, since it is typed neither way."""
    return key.replace("’", "'") if "’" in key and "'" not in key else key


class Speller:
    """`marker` stands before a verb, as "to " does."""

    def __init__(self, code: str, spelling: Spelling, marker: str) -> None:
        self.marker = marker
        self._keyboards = [
            {ord(it): typed for it, typed in keys.items() if len(it) == 1} for keys in spelling.keyboards
        ]
        self._every_keyboard = {
            chr(it): typed for keys in self._keyboards for it, typed in keys.items() if chr(it).islower()
        }
        try:
            self._former = [(re.compile(pattern), result) for pattern, result in spelling.former]
            for pattern, result in self._former:
                pattern.sub(result, "")
        except (re.error, IndexError) as error:
            raise Ding2TeiError(f"spelling.{code}.former: bad pattern or replacement: {error}") from None

    def family(self, key: str) -> bytes:
        """The same for keys that differ only in capitals, accents, signs, blanks, the keyboard or the verb marker."""
        if key.isascii():
            return key.lower().removeprefix(self.marker).encode().translate(None, _ASCII_SIGNS)
        plain = key.lower()
        for letter, typed in self._every_keyboard.items():  # Quicker than `translate`.
            plain = plain.replace(letter, typed)
        if plain.isascii():
            return plain.removeprefix(self.marker).encode().translate(None, _ASCII_SIGNS)
        plain = unicodedata.normalize("NFD", plain.casefold())
        return _NO_LETTER.sub("", plain.removeprefix(self.marker)).encode()

    def typed(self, key: str, family: bytes) -> list[str]:
        """The other ways to type a key of this family. All are of it too."""
        found = [pattern.sub(result, key) for pattern, result in self._former if pattern.search(key)]
        if not _BARE(key):
            plain = key
            if _SIGNED(key):
                for text in dict.fromkeys((key, unsigned(key))):
                    plain = text.replace("’", "'")
                    found += text, text.replace("'", "’"), plain
            if not plain.isascii():
                found += [plain.translate(keyboard) for keyboard in self._keyboards] or [plain]
                if not found[-1].isascii():
                    bare = _ACCENT.sub("", unicodedata.normalize("NFD", found[-1]))
                    found.append(unicodedata.normalize("NFC", bare))
        return found and [text for text in dict.fromkeys(found) if text and text != key and self.family(text) == family]
