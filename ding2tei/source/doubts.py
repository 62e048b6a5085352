"""Warnings that a source is not what it is taken for: in other languages, of no known edition, or cut short."""

import re
from collections.abc import Iterator
from itertools import islice

from ding2tei.settings.dialect import Dialect
from ding2tei.settings.language import Language
from ding2tei.settings.model import Settings
from ding2tei.source.header import NO_EDITION, Header, language_code
from ding2tei.source.text import SourceText

_LINES_JUDGED = 2_000
_WORD = re.compile(r"[^\W\d_]+")
_ANNOTATION = re.compile(r"\{[^{}]*\}|\[[^\[\]]*\]")
# Counts in a header are seldom exact: one real list has 93% of what it says.
_ENOUGH = 0.8


def doubts(source: SourceText, header: Header, settings: Settings, dialect: str) -> list[str]:
    chosen = settings.dialects[dialect]
    pair = "-".join(settings.languages[code].name or code for code in chosen.languages)
    found = list(_edition(header, pair))
    if cause := _other_languages(source, header, settings, chosen):
        found.append(f"the source is read as {pair}, but {cause}; name its dialect with --dialect, or configure one")
    return found + list(_too_short(source, header, chosen))


def depends_on(settings: Settings) -> object:
    """All of the configuration that the header and the doubts are read with."""
    dialects = [
        (name, it.detect, it.languages, it.languages_in_header, it.markers, _gender_tags(it, 0), _gender_tags(it, 1))
        for name, it in settings.dialects.items()
    ]
    languages = [
        (code, it.name, it.iso3, it.months, it.letters, it.nouns.capitalised, sorted(_function_words(it)))
        for code, it in settings.languages.items()
    ]
    return settings.default_dialect, dialects, languages


def _edition(header: Header, pair: str) -> Iterator[str]:
    undated = "its date is that of SOURCE_DATE_EPOCH, or else 1970-01-01"
    model = "write one like '# Version :: 1.0 2026-12-01'"
    if not header.version:
        yield (
            f"the source has no header with a version, so its edition is {NO_EDITION}, no fixes apply, and {undated}. "
            f"It is read as {pair}"
        )
    elif header.dotted == NO_EDITION and not header.date:
        yield (
            f"no number or date can be read in the version '{header.version_line}', "
            f"so the edition is {NO_EDITION}, and {undated}; {model}"
        )
    elif not header.date:
        yield f"no date can be read in the version '{header.version_line}', so {undated}; {model}"


def _other_languages(source: SourceText, header: Header, settings: Settings, dialect: Dialect) -> str:
    """The plainest sign that the languages are not the dialect's."""
    languages = [settings.languages[code] for code in dialect.languages]
    if header.languages:
        named = tuple(language_code(name, settings) for name in header.languages)
        if all(named):
            same = [settings.languages[code].iso3 for code in named] == [it.iso3 for it in languages]
            return "" if same else f"its header says {'-'.join(header.languages)}"
    rows = [text.partition(dialect.markers.sides)[::2] for _, text in islice(source.lines(), _LINES_JUDGED)]
    for side, (place, language) in enumerate(zip(("left", "right"), languages, strict=True)):
        texts = [row[side] for row in rows]
        words = [_WORD.findall(_ANNOTATION.sub("", text).lower()) for text in texts]
        cause = (
            _foreign_letters(words, language)
            or _small_nouns(texts, language, dialect, side)
            or _foreign_words(words, language, settings)
            or _misplaced_capitals(texts, [row[1 - side] for row in rows], language, languages[1 - side])
        )
        if cause:
            return f"on the {place} {cause}"
    return ""


def _foreign_letters(lines: list[list[str]], language: Language) -> str:
    if not language.letters:
        return ""
    foreign = re.compile(f"[^{re.escape(language.letters)}]").search
    words = [word for line in lines if (word := next(filter(foreign, line), ""))]
    # Loans and names have such letters too, so a short list needs them in nearly every line.
    if len(words) < 2 or len(words) < len(lines) * (0.1 if len(words) >= 20 else 0.75):
        return ""
    return f"{len(words)} of {len(lines)} lines have letters that {language.name} lacks, as in '{words[0]}'"


def _small_nouns(texts: list[str], language: Language, dialect: Dialect, side: int) -> str:
    if not (language.nouns.capitalised and (tags := _gender_tags(dialect, side))):
        return ""
    opener, closer = map(re.escape, dialect.markers.grammar)
    noun = re.compile(f" ?([^\\W\\d_]+) {opener}(?:{'|'.join(map(re.escape, tags))}){closer}").match
    nouns = [match[1] for match in map(noun, texts) if match]
    small = [it for it in nouns if it.islower()]
    if len(small) < max(3, 0.75 * len(nouns)):
        return ""
    return f"its nouns, such as '{small[0]}', lack the capital that they have in {language.name}"


def _misplaced_capitals(texts: list[str], facing: list[str], language: Language, other: Language) -> str:
    """The sides are the wrong way round."""
    if not language.nouns.capitalised or other.nouns.capitalised:
        return ""
    pairs = zip(texts, facing, strict=True)
    wrong = sum(own.lstrip()[:1].islower() and across.lstrip()[:1].isupper() for own, across in pairs)
    if wrong < max(5, len(texts) / 2):
        return ""
    return f"the words lack the capitals of {language.name} nouns, which those on the other side have"


def _foreign_words(lines: list[list[str]], language: Language, settings: Settings) -> str:
    if not (own := _function_words(language)):
        return ""
    words = [word for line in lines if len(line) > 1 for word in line]
    at_home = sum(word in own for word in words)
    for other in settings.languages.values():
        foreign = _function_words(other) - own
        found = [word for word in words if word in foreign]
        if len(found) >= max(10, 3 * at_home) and len(set(found)) >= 3:
            examples = "', '".join(islice(dict.fromkeys(found), 3))
            return f"it has more words like '{examples}' than words of {language.name}"
    return ""


def _function_words(language: Language) -> set[str]:
    """Without single letters, which stand for anything in any language."""
    lists = language.prepositions, language.determiners, language.pronouns, language.conjunctions, language.coordinators
    return {word.lower() for words in lists for word in words if len(word) > 1}


def _gender_tags(dialect: Dialect, side: int) -> list[str]:
    return [name for name, tag in dialect.tags_of(side).items() if tag.gen]


def _too_short(source: SourceText, header: Header, dialect: Dialect) -> Iterator[str]:
    """An entry is a line; where the header may mean something smaller, it is a pair of groups."""
    if not header.entries:
        return
    sides, groups = dialect.markers.sides, "" if header.counts_lines else dialect.markers.groups
    count = 0
    for block in source.raw_blocks():
        rows = [row for row in block.split("\n") if sides in row and not row.startswith("#")]
        count += len(rows) + (block.count(groups) // 2 if groups else 0)
        if count >= _ENOUGH * header.entries:
            return
    yield f"the header counts {header.entries:,} entries, but the source has only {count:,}; it may be cut short"
