"""CoNLL-U, as universaldependencies.org/format.html describes it: sentences of rows, read and written."""

import re
from collections.abc import Iterable, Iterator

from msgspec import Struct

from ding2tei.errors import Ding2TeiError

NONE = "_"
_ID = re.compile(r"[0-9]+(?:[-.][0-9]+)?")
_COLUMNS = 10


class Row(Struct, gc=False):
    id: str
    form: str
    lemma: str = NONE
    upos: str = NONE
    xpos: str = NONE
    feats: str = NONE
    head: str = NONE
    deprel: str = NONE
    deps: str = NONE
    misc: str = NONE


class Sentence(Struct):
    comments: list[str]
    rows: list[Row]

    @property
    def words(self) -> list[Row]:
        """Without the rows of contractions (`1-2`) and of empty nodes (`1.1`)."""
        return [row for row in self.rows if row.id.isdigit()]

    def __str__(self) -> str:
        rows = [
            f"{it.id}\t{it.form}\t{it.lemma}\t{it.upos}\t{it.xpos}\t{it.feats}\t{it.head}\t{it.deprel}\t{it.deps}\t{it.misc}"
            for it in self.rows
        ]
        return "\n".join([*self.comments, *rows, "\n"])


def attribute(name: str, value: str) -> str:
    """For the last column, in which a bar ends an attribute, and some readers end its value at a second `=`."""
    value = " ".join(value.split()).replace("\\", "\\\\").replace("|", "\\p")
    return f"{name}={value.replace('=', '＝')}"


def read_conllu(lines: Iterable[str], name: str) -> Iterator[Sentence]:
    sentence = Sentence([], [])
    for number, text in enumerate(lines, 1):
        line = text.rstrip("\r\n ")
        if line.startswith("#"):
            sentence.comments.append(line)
        elif line.strip():
            columns = line.split("\t")
            if len(columns) != _COLUMNS or not (_ID.fullmatch(columns[0]) and columns[1]):
                raise Ding2TeiError(
                    f"{name}:{number}: expected an id, a form and eight more columns, with tabs between"
                )
            sentence.rows.append(Row(*columns))
        elif sentence.rows:
            yield sentence
            sentence = Sentence([], [])
    if sentence.rows:
        yield sentence
