"""TEI Lex-0: an entry for each homograph, with its ranked senses.

The words are read twice. The first reading notes each sense's id in a table on disk, so that the second can point
to senses that it has not reached, with little in memory.
"""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import cache
from pathlib import Path

import xxhash
from msgspec import Struct

from ding2tei.enrichment.model import Features, Form, Grammar, Label, Term
from ding2tei.errors import Ding2TeiError
from ding2tei.morphology.features import kind_of
from ding2tei.morphology.paradigms import feature_text
from ding2tei.settings.dialect import UsageType
from ding2tei.settings.model import Profile
from ding2tei.tei.about import About
from ding2tei.tei.header import FOOTER
from ding2tei.tei.xml import NAMESPACE, attribute, escape
from ding2tei.words.mentions import shown
from ding2tei.words.model import Citation, Homograph, Pointer, Sense, Word

# Each family's words, and the citations that their senses refer to.
Families = Iterable[tuple[list[Word], list[Citation]]]

_USAGES: dict[UsageType, str] = {
    "geo": "geographic", "time": "temporal", "dom": "domain", "reg": "socioCultural", "style": "meaningType",
    "plev": "frequency", "acc": "normativity", "lang": "hint", "hint": "hint",
}  # fmt: skip
_FORMS = {
    "infl": 'type="inflected"',
    "variant": 'type="variant"',
    "phrase": 'type="phrase"',
    "abbrev": 'type="variant" subtype="abbreviation"',
    "translit": 'type="variant" subtype="transliteration"',
}
_TABLES = """
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE unit (line, entry, orth, shown, sense, PRIMARY KEY (line, entry)) WITHOUT ROWID;
CREATE TABLE word (spelling PRIMARY KEY, entry) WITHOUT ROWID;
"""


class _Entry(Struct, gc=False):
    """A homograph, or a form that the source lists and translates."""

    id: str
    spelling: str
    of: Homograph | Pointer
    senses: list[Sense]


def lex0(
    families: Callable[[], Families], about: About, profile: Profile, direction: int, scratch: Path
) -> Iterator[str]:
    """The file, in pieces."""
    path = scratch / f"{about.name}.ids"
    try:
        with closing(sqlite3.connect(path)) as ids:
            count = _note_ids(ids, families(), profile.languages[direction].verbs.lead)
            yield _header(about, [profile.languages[side].name for side in (direction, 1 - direction)], count)
            writer = _Writer(ids, about, profile)
            for words, citations in families():
                yield "".join([writer.entry(it, citations) for word in words for it in _entries(word)])
    except sqlite3.OperationalError as error:
        raise Ding2TeiError(f"{path}: {error}") from None
    yield FOOTER


def _entries(word: Word) -> list[_Entry]:
    """An id depends on its own word alone. A hidden search word, often a misspelling, is no lemma."""
    stem, spelling, found = f"w{xxhash.xxh3_64_hexdigest(word.spelling.encode())}", word.spelling, list[_Entry]()
    blocks: tuple[Homograph | Pointer, ...] = (*word.homographs, *word.form_of)
    for block in blocks:
        if senses := [it for it in block.senses if it.via != "search" or f" {spelling} " in f" {it.term.text} "]:
            found.append(_Entry(f"{stem}.{len(found) + 1}", spelling, block, senses))
    return found


def _note_ids(ids: sqlite3.Connection, families: Families, marker: str) -> int:
    """Return the number of entries."""
    ids.executescript(_TABLES)
    count = 0
    for words, citations in families:
        for entries in filter(None, map(_entries, words)):
            count += len(entries)
            ids.execute("INSERT INTO word VALUES (?, ?)", (entries[0].spelling, entries[0].id))
            units = [
                (cited.line, cited.entry, it.term.orth, shown(it.term, marker), f"{entry.id}.{number}")
                for entry in entries
                for number, it in enumerate(entry.senses, 1)
                if not it.via
                for cited in map(citations.__getitem__, it.units)
            ]
            ids.executemany("INSERT OR IGNORE INTO unit VALUES (?, ?, ?, ?, ?)", units)
    return count


class _Writer:
    def __init__(self, ids: sqlite3.Connection, about: About, profile: Profile) -> None:
        self._ids, self._usages = ids, profile.dialect.labels
        self._own, self._facing = (f'xml:lang="{attribute(code)}"' for code in about.codes)
        self._main = f"../../{about.name}.tei"
        self._generated = ' ana="#generated"' * about.pronounced

    def entry(self, it: _Entry, citations: list[Citation]) -> str:
        """Each child of an entry or a sense has a line of its own."""
        block, terms = it.of, [sense.term for sense in it.senses]
        grams, lines = _gram("pos", block.pos), list[str]()
        if isinstance(block, Homograph):
            kind, pron = "mainEntry", block.pron and self._pron(block.pron, terms)
            grams += [gram for gender in block.genders for gram in _gram("gender", gender)]
            lines += map(self._form, block.forms)
        else:
            kind, pron = "inflectedForm", terms[0].pron and self._pron(terms[0].pron, terms)
            cells = list(map(_cell, block.features))
            grams += cells[0] if len(cells) == 1 else map(_group, cells)
        # What is said of a word that is only a key belongs to the sense that it points to.
        own_grams = [[] if sense.via else _term_grams(sense.term) for sense in it.senses]
        own_facts = [[] if sense.via else self._facts(sense.term, it.spelling) for sense in it.senses]
        grams += [gram for gram in _common(own_grams) if gram not in grams]
        lines += [fact for fact in _common(own_facts) if len(terms) > 1 or fact.startswith("<form")]
        head = [f'<form type="lemma"><orth>{escape(it.spelling)}</orth>{pron}</form>', _group(grams), *lines]
        text = f'<entry xml:id="{it.id}" {self._own} type="{kind}">\n{_lines(" ", head)}'
        for number, (sense, more, facts) in enumerate(zip(it.senses, own_grams, own_facts, strict=True), 1):
            cited = [citations[unit] for unit in sense.units]
            body = [_group([gram for gram in more if gram not in grams]), *[x for x in facts if x not in lines]]
            body += self._pointer(sense, cited) if sense.via else self._meaning(sense, block, cited)
            sources = " ".join(dict.fromkeys([f"{self._main}#{unit.id}" for unit in cited]))
            text += f' <sense xml:id="{it.id}.{number}" n="{number}" corresp="{sources}">\n'
            text += f"{_lines('  ', body)} </sense>\n"
        return f"{text}</entry>\n"

    def _pron(self, pron: str, terms: list[Term]) -> str:
        written = any(term.pron_written for term in terms)
        return f'<pron notation="ipa"{"" if written else self._generated}>{escape(pron)}</pron>'

    def _facts(self, term: Term, spelling: str) -> list[str]:
        """Its other forms, and its labels."""
        forms = [self._form(it) for it in term.forms if it.kind in _FORMS and (it.labels or it.text != spelling)]
        if term.text != spelling and all(it.text != term.text for it in term.forms):
            forms.insert(0, self._form(Form("phrase", term.text)))
        return forms + [self._usage(it) for it in term.labels if it.scope != "reading"]

    def _meaning(self, sense: Sense, block: Homograph | Pointer, cited: list[Citation]) -> list[str]:
        lines = [*_glosses(sense.term), *map(self._equivalent, sense.translations)]
        for it in sense.examples:
            facing = [f'<cit type="translation" {self._facing}>{self._quote(term)}</cit>' for term in it.translations]
            lines.append(f'<cit type="example">{self._quote(it.term)}{"".join(facing)}</cit>')
        lemmas = (block.lemma,) if isinstance(block, Pointer) else ()
        if lemmas or sense.synonyms or sense.related:
            beside = self._beside(cited)
            kinds = ('"related" subtype="lemma"', lemmas), ('"synonymy"', sense.synonyms), ('"related"', sense.related)
            for kind, keys in kinds:
                lines += [f"<xr type={kind}>{_ref('sense', beside.get(key), key)}</xr>" for key in keys]
        for word in sense.term.refs:
            (entry,) = self._ids.execute("SELECT max(entry) FROM word WHERE spelling = ?", (word,)).fetchone()
            lines.append(f'<xr type="related" subtype="see">{_ref("entry", entry, word)}</xr>')
        return lines

    def _pointer(self, sense: Sense, cited: list[Citation]) -> list[str]:
        """From an abbreviation, a variant or a phrase to the sense that has the translations."""
        query = "SELECT sense FROM unit WHERE line = ? AND entry = ?"
        targets = dict.fromkeys([row[0] for it in cited for row in self._ids.execute(query, (it.line, it.entry))])
        return [f'<xr type="related" subtype="headword">{_ref("sense", it, sense.term.orth)}</xr>' for it in targets]

    def _beside(self, cited: list[Citation]) -> dict[str, str]:
        """The other senses of the same lines, by the words that name them."""
        query = "SELECT orth, shown, sense FROM unit WHERE line = ? AND entry != ? ORDER BY entry"
        rows = [row for it in cited for row in self._ids.execute(query, (it.line, it.entry))][::-1]
        return {orth: sense for orth, _, sense in rows} | {key: sense for _, key, sense in rows}

    def _equivalent(self, term: Term) -> str:
        text = f"<form><orth>{escape(term.text)}</orth></form>"
        text += _group(_term_grams(term)) if term.collocs else _plain_group(term.grammar)
        if term.forms or term.labels or term.notes or term.refs:
            text += "".join([*self._facts(term, term.text), *_glosses(term)])
            text += "".join([f'<xr type="related" subtype="see">{_ref("entry", None, it)}</xr>' for it in term.refs])
        return f'<cit type="translationEquivalent" {self._facing}>{text}</cit>'

    def _quote(self, term: Term) -> str:
        labels = [self._usage(it) for it in term.labels if it.scope != "reading"]
        return "".join([f"<quote>{escape(term.text)}</quote>", *labels, *_glosses(term)])

    def _form(self, form: Form) -> str:
        usage = "".join(map(self._usage, form.labels))
        return f"<form {_FORMS[form.kind]}><orth>{escape(form.text)}</orth>{_features(form.features)}{usage}</form>"

    def _usage(self, label: Label) -> str:
        known = self._usages.get(label.text)
        meaning = f' expand="{attribute(known.meaning)}"' if known and known.meaning else ""
        return f'<usg type="{_USAGES[label.type]}"{meaning}>{escape(label.text)}</usg>'


def _common(lists: list[list[str]]) -> list[str]:
    return [it for it in lists[0] if all(it in other for other in lists[1:])]


def _lines(indent: str, lines: list[str]) -> str:
    return "".join([f"{indent}{line}\n" for line in dict.fromkeys(lines) if line])


def _ref(kind: str, target: str | None, text: str) -> str:
    where = f' target="#{target}"' if target else ""
    return f'<ref type="{kind}"{where}>{escape(text)}</ref>'


def _glosses(term: Term) -> list[str]:
    return [f"<gloss>{escape(note)}</gloss>" for note in term.notes]


def _gram(kind: str, value: str) -> list[str]:
    return [f'<gram type="{kind}">{escape(value)}</gram>'] if value else []


def _group(grams: list[str]) -> str:
    return f"<gramGrp>{''.join(grams)}</gramGrp>" if grams else ""


@cache
def _grams(it: Grammar) -> list[str]:
    pairs = [("pos", it.pos), *[("gender", x) for x in it.genders], ("number", it.number), ("case", it.case)]
    return [gram for pair in (*pairs, *[("subcategory", x) for x in it.subc]) for gram in _gram(*pair)]


@cache
def _plain_group(grammar: Grammar) -> str:
    return _group(_grams(grammar))


def _term_grams(term: Term) -> list[str]:
    pairs = [("government" if it.kind == "government" else "collocate", it.text) for it in term.collocs]
    return _grams(term.grammar) + [gram for pair in pairs for gram in _gram(*pair)]


def _cell(features: str) -> list[str]:
    return [gram for tag in features.split() for gram in _gram(kind_of(tag) or "form", tag)]


@cache
def _features(it: Features) -> str:
    return _group(_cell(feature_text(it)))


def _header(about: About, languages: list[str], count: int) -> str:
    licences = "".join(
        f'        <licence target="{attribute(url)}">{escape(name)}</licence>\n'
        if url
        else f"        <licence>{escape(name)}</licence>\n"
        for name, url in about.licences
    )
    generated = '\n      <note xml:id="generated">Pronunciations are generated by eSpeak NG, unchecked.</note>'
    return f"""\
<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="{NAMESPACE}" type="lex-0">
<teiHeader xml:lang="en">
  <fileDesc>
    <titleStmt>
      <title>{escape(about.title)}</title>
      <respStmt><resp>Maintainer</resp><name>{escape(about.publication.maintainer)}</name></respStmt>
    </titleStmt>
    <editionStmt><edition>{escape(about.edition)}</edition></editionStmt>
    <extent>{count} entries</extent>
    <publicationStmt>
      <publisher>{escape(about.publication.publisher)}</publisher>
      <date when="{about.date}">{about.date}</date>
      <availability status="{about.availability}">
        <p>{escape(about.copyright or "The source names no copyright holder.")}</p>
{licences}\
      </availability>
    </publicationStmt>
    <notesStmt>
      <note>Senses are ranked by a program, the likeliest first. Each names its entries in {about.name}.tei.</note>\
{generated * about.pronounced}
    </notesStmt>
    <sourceDesc>
      <listBibl type="dictionaries">
        <bibl><title>{escape(about.source)}</title> <ref type="url" target="{attribute(about.url)}"/></bibl>
      </listBibl>
    </sourceDesc>
  </fileDesc>
  <profileDesc>
    <langUsage>
      <language ident="{attribute(about.codes[0])}" role="sourceLanguage">{escape(languages[0])}</language>
      <language ident="{attribute(about.codes[1])}" role="targetLanguage">{escape(languages[1])}</language>
    </langUsage>
  </profileDesc>
</teiHeader>
<text>
<body>
"""
