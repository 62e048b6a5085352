"""A database's inflection tables as a full-form lexicon: TSV, LexC and XFST."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, zip_longest
from operator import itemgetter
from typing import NamedTuple

from ding2tei.database.reader import Database, features

_SPECIAL = re.compile(r"[\W0_]")
_KEYWORD = re.compile("^(?=LEXICON|Lexicon|END|Definitions|Multichar_Symbols)")
# The compilers copy a union for each member that joins it, so none has more than this.
_UNION = 8
_CLASSES_PER_NAME = 64
LEXEMES = "SELECT word, pos, gender, stem, paradigm FROM lexeme ORDER BY word, position"


class _Class(NamedTuple):
    """Lexemes that differ only in their stem. `rest` is what the lemma has after that."""

    rest: str
    pos: str
    gender: str
    paradigm: int


def cells(database: Database, paradigm: int) -> list[list[str]]:
    """Each has the features of its column and of its row, and an ending."""
    found: list[list[str]] = json.loads(next(database.rows("SELECT cells FROM paradigm WHERE id = ?", [paradigm]))[0])
    return found


def notice(database: Database, comment: str) -> str:
    meta = database.meta
    lines = [f"{meta['title']} {meta['edition']}: full forms", meta["copyright"], *meta["licences"]]
    return "".join(f"{comment} {' '.join(text.split())}\n" for text in lines if text)


def tsv(database: Database) -> Iterator[str]:
    """A row for each form, lemma and set of features, in the order of the lemmas."""

    @lru_cache(maxsize=1024)
    def endings(pos: str, gender: str, paradigm: int) -> list[tuple[str, str]]:
        return [(end, features(pos, gender, column, row)) for column, row, end in cells(database, paradigm)]

    yield "form\tlemma\tfeatures\n"
    for word, lexemes in groupby(database.rows(LEXEMES), itemgetter(0)):
        rows = [
            f"{stem}{end}\t{word}\t{tags}\n"
            for _, pos, gender, stem, paradigm in lexemes
            for end, tags in endings(pos, gender, paradigm)
        ]
        yield "".join(dict.fromkeys(rows))


def lexc_tags(text: str) -> list[str]:
    """`n neut pl dat` is `+N+Neut+Pl+Dat`."""
    return [f"+{tag.capitalize()}" for tag in text.split()]


def _stems(database: Database) -> Iterator[tuple[str, _Class]]:
    for word, pos, gender, stem, paradigm in database.rows(LEXEMES):
        yield stem, _Class(word[len(stem) :], pos, gender, paradigm)


def lexc(database: Database) -> Iterator[str]:
    """Each stem goes on to a class, which has the rest of the lemma and the tags above, and the endings below."""
    classes: dict[_Class, int] = {}
    for _, it in _stems(database):
        classes.setdefault(it, len(classes) + 1)
    tags = {tag for it in classes for tag in (it.pos, it.gender)}
    for paradigm in {it.paradigm for it in classes}:
        tags.update(text for cell in cells(database, paradigm) for text in cell[:2])
    yield notice(database, "!")
    if symbols := sorted(set(lexc_tags(" ".join(tags)))):
        yield f"\nMultichar_Symbols\n{' '.join(symbols)}\n"
    yield "\nLEXICON Root\n"
    for stem, it in _stems(database):
        yield f"{_escaped(stem)} Class{classes[it]} ;\n"
    for (rest, pos, gender, paradigm), number in classes.items():
        yield f"\nLEXICON Class{number}\n"
        for column, row, end in cells(database, paradigm):
            above = _escaped(rest) * bool(rest) + "".join(lexc_tags(features(pos, gender, column, row)))
            yield f"{above or 0}:{_escaped(end)} # ;\n"


def _escaped(text: str) -> str:
    return _KEYWORD.sub("%", _SPECIAL.sub(r"%\g<0>", text)) or "0"


def xfst(database: Database) -> Iterator[str]:
    """A script that needs no other file, and leaves a transducer with the pairs of the LexC on the stack."""
    classes: dict[_Class, list[str]] = {}
    for stem, it in _stems(database):
        classes.setdefault(it, []).append(stem)
    named: dict[str, str] = {}
    members = [_inflected(database, it, stems, named) for it, stems in classes.items()]
    yield notice(database, "#")
    yield "\n# Each set of cells that share an ending in some paradigm.\n"
    yield from (f"define {name} [{tags}]:0;\n" for tags, name in named.items())
    yield "\n# Each class has its stems, then the rest of the lemma above each ending, with its cells.\n"
    starts = enumerate(range(0, len(members), _CLASSES_PER_NAME), 1)
    parts = {f"Classes{number}": members[at : at + _CLASSES_PER_NAME] for number, at in starts}
    yield from (f"define {name} {_union(own)};\n\n" for name, own in parts.items())
    yield f"regex {_union(list(parts)) if parts else '~[?*]'};\n"


def _inflected(database: Database, it: _Class, stems: list[str], named: dict[str, str]) -> str:
    """`[{H} | {M}] [{aus} Cells1 | {aus}:{äuser} Cells2 | …]`. New sets of cells are added to `named`."""
    endings: dict[str, list[str]] = {}
    for column, row, end in cells(database, it.paradigm):
        tags = lexc_tags(features(it.pos, it.gender, column, row))
        endings.setdefault(end, []).append(" ".join([f'"{tag}"' for tag in tags]) or "0")
    forms = []
    for end, own in endings.items():
        name = named.setdefault(" | ".join(own), f"Cells{len(named) + 1}")
        forms.append(f"{_paired(it.rest, end)} {name}".lstrip())
    return f"\n{_union([_paired(stem, stem) or '0' for stem in stems])}\n  {_union(forms)}"


def _union(members: list[str]) -> str:
    while len(members) > _UNION:
        members = [f"\n{_union(members[at : at + _UNION])}" for at in range(0, len(members), _UNION)]
    return f"[{' | '.join(members)}]"


def _paired(above: str, below: str) -> str:
    """Letter against letter: hfst takes ten times as long over a cross product.

    Only letters stand in braces, where the compilers differ on how to escape a sign.
    """
    if above.isalpha() and below.isalpha():
        return _pair(f"{{{above}}}", f"{{{below}}}")
    parts = []
    for letters, run in groupby(zip_longest(above, below, fillvalue=""), lambda it: all(map(str.isalpha, it))):
        if letters:
            parts.append(_paired(*map("".join, zip(*run, strict=True))))
        else:
            parts += [_pair(*map(_symbol, it)) for it in run]
    return " ".join(parts)


def _pair(above: str, below: str) -> str:
    return above if above == below else f"{above}:{below}"


def _symbol(sign: str) -> str:
    return sign if sign.isalpha() else f"%{sign}" if sign else "0"
