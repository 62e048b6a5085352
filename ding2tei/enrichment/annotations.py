"""Read the inside of a label or a pair of braces, by the dialect's vocabulary."""

import re
from functools import lru_cache

from msgspec import Struct

from ding2tei.enrichment.model import NO_GRAMMAR, Colloc, Features, Form, Grammar, Label
from ding2tei.settings.dialect import Dialect, Number, Pos, Tag

Complaint = tuple[str, str]
_LABEL_LIST = re.compile(r" ?[,/] ?")
_WORD = re.compile(r"[^\W\d]+(?:[-’'][^\W\d]+)*")


class Braces(Struct, frozen=True):
    """What the braces of one unit say."""

    grammar: Grammar = NO_GRAMMAR
    collocs: tuple[Colloc, ...] = ()
    forms: tuple[Form, ...] = ()
    notes: tuple[str, ...] = ()
    complaints: tuple[Complaint, ...] = ()


class Annotations:
    """One side of a line."""

    def __init__(self, dialect: Dialect, side: int, *, has_verb_marker: bool) -> None:
        self._dialect = dialect
        self._tags = dialect.tags_of(side)
        self._has_verb_marker = has_verb_marker
        opener, closer = map(re.escape, dialect.markers.label)
        self.inner_label = re.compile(f"{opener}([^{opener}{closer}]*){closer}")
        self.labels = lru_cache(maxsize=2048)(self._labels)
        self.braces = lru_cache(maxsize=2048)(self._braces)

    def _labels(self, text: str) -> tuple[Label, ...]:
        """`med.`, or a list of known labels such as `formal, rare`."""
        known, text = self._dialect.labels, text.strip()
        parts = [text] if text in known else _LABEL_LIST.split(text)
        if all(part in known for part in parts):
            return tuple(Label(part, known[part].type) for part in parts)
        if self._dialect.open_labels and any(part in known for part in text.split(", ")):
            parts = [part for part in map(str.strip, text.split(", ")) if part]
            return tuple(Label(part, known[part].type if part in known else "hint") for part in parts)
        return (Label(text, "hint"),) if text else ()

    def _braces(self, texts: tuple[str, ...]) -> Braces:
        """`m,n`, `prp; +Dat.` or `went; gone`, for each pair of braces in a unit."""
        tags: list[Tag] = []
        collocs: list[Colloc] = []
        forms: list[Form] = []
        notes: list[str] = []
        complaints: list[Complaint] = []
        for text in texts:
            items = [item.strip() for part in text.split(";") for item in self._items(part)]
            known = any(item in self._tags for item in items)
            if self._has_verb_marker and not known and (past := self._past_forms(text)):
                forms += past
                tags.append(Tag(pos="v"))
                continue
            for item in filter(None, items):
                tag = self._tags.get(item)
                if tag is not None:
                    tags.append(tag)
                    if tag.governs:
                        collocs.append(Colloc("government", f"[+ {tag.governs}]"))
                elif "+" in item:
                    collocs.append(Colloc("government", f"[{self._government(item)}]"))
                else:
                    notes.append(item)
                    if not known:
                        complaints.append(("unknown-grammar", f"unknown grammar tag '{item}'"))
        complaints += _contradictions(tags)
        grammar = _grammar(tags, self._dialect.gender_means_noun)
        return Braces(grammar, tuple(collocs), tuple(forms), tuple(notes), tuple(complaints))

    def _items(self, part: str) -> list[str]:
        """`m,n`, or known tags with hyphens between them: `m-p`."""
        if part not in self._tags and all(piece in self._tags for piece in part.split("-")):
            return part.split("-")
        return [part] if "?" in part else part.split(",")

    def _government(self, item: str) -> str:
        """`wo? +Dat.` becomes `wo? + dat`."""
        for name, tag in self._tags.items():
            if tag.governs:
                item = item.replace(name, f"+{tag.governs}")
        return re.sub(r"\+ ?", "+ ", item)

    def _past_forms(self, text: str) -> list[Form]:
        """`spelled / spelt [Br.]; spelled, spelt [Br.]`, or pair by pair: `thrived; thrived / throve; thriven`."""
        halves = text.split(";")
        if len(halves) > 2 and all(len(pair) == 2 for pair in [it.split(";") for it in text.split("/")]):
            halves = ["/".join(it.split(";")[half] for it in text.split("/")) for half in (0, 1)]
        if len(halves) != 2:
            return []
        forms = []
        for tense, half in zip(("past", "pstp"), halves, strict=True):
            for choice in filter(str.strip, re.split(r"[,/()](?![^\[]*\])", half)):
                word = self.inner_label.sub("", choice).strip()
                if not _WORD.fullmatch(word):
                    return []
                labels = tuple(one for name in self.inner_label.findall(choice) for one in self.labels(name))
                forms.append(Form("infl", word, Features(tns=tense), labels, written=True))
        return forms


def _grammar(tags: list[Tag], means_noun: bool) -> Grammar:
    """A gender or a number means a noun, and a gender a singular unless a tag says otherwise."""
    genders = tuple(dict.fromkeys(gender for tag in tags for gender in tag.gen))
    subc = tuple(dict.fromkeys(value for tag in tags for value in tag.subc))
    number: Number = next((tag.number for tag in tags if tag.number), "sg" if genders else "")
    nominal = number or genders or "sg only" in subc or "pl only" in subc
    pos: Pos = next((tag.pos for tag in tags if tag.pos), "n" if nominal and means_noun else "")
    return Grammar(pos, number, genders, subc, next((tag.case for tag in tags if tag.case), ""))


def _contradictions(tags: list[Tag]) -> list[Complaint]:
    numbers = {tag.number for tag in tags} | {v[:2] for tag in tags for v in tag.subc if v.endswith("only")}
    if {"sg", "pl"} <= numbers:
        return [("contradictory-grammar", "marked as both singular and plural")]
    kinds = {tag.pos or "n" for tag in tags if tag.pos or tag.gen}
    if "n" in kinds and kinds & {"v", "adv", "prep", "conj"}:
        return [("contradictory-grammar", f"marked as {' and '.join(sorted(kinds))} at once")]
    return []
