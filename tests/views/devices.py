"""Look words up as the e-readers do. Written from the formats' descriptions, with nothing of PyGlossary."""

import gzip
import html
import mmap
import re
import struct
import zipfile
from bisect import bisect_left
from functools import lru_cache

import icu
import marisa_trie
import regex


def text_of(article):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", article)).split())


class Kobo:
    """pgaskin/dictutil, docs/dicthtml: format.md and prefixes.md."""

    def __init__(self, path):
        self.archive = zipfile.ZipFile(path)
        self.words = marisa_trie.Trie().frombytes(self.archive.read("words"))
        self.page = lru_cache(maxsize=4)(self._page)

    @staticmethod
    def prefix(word):
        start = word[:2].lower().strip()
        if regex.match(r"\p{Cyrillic}", start):
            return start
        return start.ljust(2, "a") if start.isalpha() else "11"

    def _page(self, prefix):
        """The entries by their headwords, and by their variants."""
        headwords, variants = {}, {}
        for entry in re.findall("<w>(.*?)</w>", gzip.decompress(self.archive.read(f"{prefix}.html")).decode(), re.S):
            headwords.setdefault(re.search('<a name="(.*?)" />', entry)[1], []).append(entry)
            for name in set(re.findall('<variant name="(.*?)"', entry)):
                variants.setdefault(name, []).append(entry)
        return headwords, variants

    def keys(self):
        return self.words.keys()

    def look_up(self, word):
        """Only the page of the word's own prefix is read. A headword may hide the variants, so here it does."""
        if word not in self.words:
            return []
        headwords, variants = self.page(self.prefix(word))
        return headwords.get(word) or headwords.get(word.lower()) or variants.get(word.lower(), [])


class Tolino:
    """rdoeffinger/Dictionary: dictionary-format-v6.txt, and the search of Index.java."""

    def __init__(self, path):
        with path.open("rb") as stream:
            self.data = mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ)
        self.at = 0
        self.version, self.created, self.info = self._number("i"), self._number("q"), self._string()
        _, _, _, self.articles, (index,) = (self._list() for _ in range(5))
        assert (self._string(), self.at) == ("END OF DICTIONARY", len(self.data))
        self.at = index
        _, _, self.language, rules = (self._string() for _ in range(4))
        self.at += 5
        self.entries = self._list()
        self.at = self._number("i") + self.at  # the stop words
        count, size = self._number("i"), self._number("i")
        assert size == 5
        self.rows = list(struct.iter_unpack(">bi", self.data[self.at : self.at + count * size]))
        self.normalise = icu.Transliterator.createFromRules("", rules, icu.UTransDirection.FORWARD).transliterate
        collator = icu.Collator.createInstance(icu.Locale(self.language))
        collator.setStrength(icu.Collator.IDENTICAL)
        self.order = collator.getSortKey

    def _number(self, kind):
        (value,) = struct.unpack_from(f">{kind}", self.data, self.at)
        self.at += struct.calcsize(f">{kind}")
        return value

    def _string(self):
        """Java's UTF-8 has the two halves of a surrogate pair apart."""
        self.at = (size := self._number("H")) + self.at
        text = self.data[self.at - size : self.at].decode(errors="surrogatepass")
        return text.encode("utf-16", "surrogatepass").decode("utf-16")

    def _list(self):
        """Where each of its items starts."""
        *starts, self.at = struct.unpack_from(f">{self._number('i') + 1}q", self.data, self.at)
        return starts

    def entry(self, start):
        """Its token, normalised token and first row, and the numbers of its articles."""
        self.at = start
        token, row, _ = self._string(), self._number("i"), self._number("i")
        normalised = self._string() if self._number("b") else token
        return token, normalised, row, [struct.unpack_from(">i", self.data, it)[0] for it in self._list()]

    def article(self, number):
        self.at = self.articles[number] + 2
        _, size, packed = self._string(), self._number("i"), self._number("i")
        text = gzip.decompress(self.data[self.at : self.at + packed])
        assert len(text) == size
        return text.decode()

    def keys(self):
        return [self.entry(it)[0] for it in self.entries]

    def look_up(self, word):
        """The first entry that is normalised alike, by a binary search."""
        wanted = self.normalise(word)
        place = bisect_left(self.entries, self.order(wanted), key=lambda it: self.order(self.entry(it)[1]))
        _, normalised, _, numbers = self.entry(self.entries[min(place, len(self.entries) - 1)])
        return list(map(self.article, numbers)) if normalised == wanted else []
