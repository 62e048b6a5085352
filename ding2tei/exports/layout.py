"""What stands where in an article. A subclass gives the markup, so that every format says the same."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import groupby
from operator import attrgetter

from msgspec.structs import replace

from ding2tei.enrichment.model import Form, Grammar, Label, Term
from ding2tei.exports.wording import around, form_name, full_grammar, own_name, principal_parts, short_grammar
from ding2tei.morphology.paradigms import feature_text
from ding2tei.words.model import Article, Example, Homograph, Pointer, Sense
from ding2tei.words.spelling import one_apostrophe

# What opens and what closes a piece of text.
Pair = tuple[str, str]
# A sense shows so many examples, and the rest come last: the next sense matters more.
_EXAMPLES = 2
# More items than this are folded away, where the format can.
FOLDED = 8
_FORM_ROWS = {"variant": "also", "phrase": "also", "abbrev": "short"}
_FACING = attrgetter("translations")


class Layout(ABC):
    """For one direction. `markers` stand before the verbs of the headwords and of the translations."""

    WORD: Pair
    GRAMMAR: Pair
    GLOSS: Pair
    TITLE: Pair
    GIST: Pair
    TRANSLATION: Pair
    # Between a sense's own wording and its translations.
    ARROW = " → "

    def __init__(self, markers: tuple[str, str]) -> None:
        self._marker, self._facing_marker = markers
        self._labels = cache(lambda labels: "".join([self.label(it) for it in labels if it.scope != "reading"]))
        self._full = cache(lambda grammar: self._aside(full_grammar(grammar)))
        self._short = cache(lambda grammar: self._aside(short_grammar(grammar)))
        # Of the article at hand: the keys that a link must not lead to, and what is put off to its end.
        self.linked: set[str] = set()
        self._related: list[str] = []
        self._examples: list[str] = []
        self._forms: list[Form] = []

    @abstractmethod
    def text(self, text: str) -> str:
        """The source's text, so that it stays text."""

    @abstractmethod
    def label(self, label: Label) -> str:
        """With a blank before it."""

    @abstractmethod
    def link(self, key: str) -> str:
        """Plain text if the format's readers cannot follow it. The key is not yet `linked`."""

    @abstractmethod
    def heading(self, text: str, *, first: bool) -> str: ...

    @abstractmethod
    def line(self, text: str) -> str: ...

    @abstractmethod
    def detail(self, text: str) -> str:
        """A line within a sense."""

    @abstractmethod
    def example(self, phrase: str, translation: str) -> str: ...

    @abstractmethod
    def senses(self, senses: list[Pair], *, numbered: bool) -> str:
        """Each is its first line, and its details."""

    @abstractmethod
    def ending(self, title: str, body: str, count: int, *, lines: bool = False) -> str:
        """A list after the senses. Its body is one line of text, or finished `lines`."""

    def start(self, it: Article) -> None:
        self.linked = {it.spelling, *it.aliases}

    def article(self, it: Article) -> str:
        """The first two lines are all that a pop-up shows, so they say what the word is and what it means."""
        self.start(it)
        homographs, pointers = it.homographs, it.form_of
        word = f"{self.WORD[0]}{self.text(it.title)}{self.WORD[1]}"
        if not pointers and len(homographs) == 1 and len(homographs[0].senses) == 1:
            sense = homographs[0].senses[0]
            text = self.heading(word + self._about(homographs[0]), first=True)
            text += self.senses([self._sense(it, sense, alone=True, headed=True)], numbered=False)
        else:
            text = self._opening(it, word) + self._body(it, word)
        if it.phrases:
            lines = [self.example(self.text(phrase.text), self.text(phrase.translations)) for phrase in it.phrases]
            text += self.ending("In phrases", "".join(lines), 0, lines=True)
        return text + self._end(it) if it.see or self._related or self._examples or self._forms else text

    def _opening(self, it: Article, word: str) -> str:
        parts = [pointer for pointer in it.form_of if pointer.kind == "part"] if it.form_of else []
        others = [x for x in it.form_of if x.kind != "part" and x.lemma != it.spelling and (x.gist or not x.senses)]
        spoken = next((x.term.pron for x in it.form_of[0].senses if x.term.pron), "") if it.form_first else ""
        if not it.form_first:
            word += self._about(it.homographs[0]) if it.homographs else ""
        elif parts:
            word += f" {self._contraction(parts[0])}"
        else:
            word += f"{self._spoken(spoken)} {self._relation(it.form_of[0])}"
            word += "" if spoken else self._spoken(it.form_of[0].pron)
            others = [x for x in others if x is not it.form_of[0]]
        text = self.heading(word, first=True)
        if it.gist and (it.homographs or not parts):
            text += self.line(self._list(it.gist, self.GIST))
        if parts and not it.form_first:
            text += self.line(self._contraction(parts[0]))
        for pointer in (*parts, *others):
            lead = self._lemma(pointer.lemma) if pointer.kind == "part" else self._relation(pointer)
            gist = self._list([pick.text for pick in pointer.gist[:3]], self.TRANSLATION)
            text += self.line(f"{lead}: {gist}" if gist else lead)
        return text

    def _body(self, it: Article, word: str) -> str:
        blocks: list[Homograph | Pointer] = [*it.homographs, *[x for x in it.form_of if x.senses]]
        if it.form_first and it.form_of[0].senses:
            blocks.insert(0, blocks.pop(len(it.homographs)))
        text, opened = "", it.form_of[0] if it.form_first else it.homographs[0] if it.homographs else None
        for block in blocks:
            if block is not opened:
                about = self._about(block) if isinstance(block, Homograph) else f" {self._relation(block)}"
                text += self.heading(word + (about or self._aside("other uses")), first=False)
            headed = len(block.senses) == 1 and isinstance(block, Homograph)
            senses = [self._sense(it, sense, alone=False, headed=headed) for sense in block.senses]
            text += self.senses(senses, numbered=len(senses) > 1)
        return text

    def _about(self, it: Homograph) -> str:
        """What is true of all senses."""
        alone = len(it.senses) == 1 and it.pos == it.senses[0].term.grammar.pos
        text = self._full(it.senses[0].term.grammar if alone else Grammar(it.pos, "", it.genders))
        if it.pron:
            text = self._spoken(it.pron) + text
        if it.forms:
            parts, others = principal_parts(it.forms)
            self._forms += others
            named = ",".join([f"{self._title(name)} {self._form(form)}" for name, form in parts])
            text += f";{named}" if text and named else named
        return text

    def _relation(self, it: Pointer) -> str:
        name = f"{form_name(it.features)} of" if it.features or it.kind == "form" else ""
        if it.kind == "capital":
            name = f"in small letters, {name}" if name else "in small letters"
        return f"{self.TITLE[0]}{name}{self.TITLE[1]} {self._lemma(it.lemma)}"

    def _contraction(self, it: Pointer) -> str:
        return f"{self.TITLE[0]}short for{self.TITLE[1]} {self.text(' '.join(it.features))}"

    def _sense(self, it: Article, sense: Sense, *, alone: bool, headed: bool) -> Pair:
        """If it is `headed`, its grammar stands above it. If it is `alone` in its article, nothing is put off."""
        term, lead, details = sense.term, "", ""
        if (term.text != it.title and one_apostrophe(term.text) != one_apostrophe(it.title)) or (
            term.collocs and any(around(term))
        ):
            lead = self._wording(term, self._marker, ("", ""))
            if sense.via and term.text == term.orth:
                lead += self._spoken(term.pron)
        if sense.via:
            self._related.append(term.orth)
        grammar = term.grammar
        if not headed and (grammar.subc or grammar.case or (grammar.number == "pl" and not term.inflected)):
            lead += self._full(Grammar("", grammar.number, (), grammar.subc, grammar.case))
        if term.labels or term.notes:
            lead += self._remarks(term)
        text = "; ".join([self._translation(other, term.labels) for other in sense.translations])
        if lead:
            arrow = self.ARROW if text and lead[0] != " " else " "
            text = f"{lead.lstrip()}{arrow}{text}".rstrip()
        if term.refs:
            words = [self._lemma(word) if word in it.references else self.text(word) for word in term.refs]
            see = f"{self._title('see')[1:]} {', '.join(words)}"
            text, details = (text, details + self.detail(see)) if sense.translations else (f"{text} {see}".strip(), "")
        if term.forms:
            details += self._form_rows(term, it.spelling)
        if sense.examples:
            details += self._some_examples(sense, alone)
        if sense.synonyms and (words := self._links(sense.synonyms, repeat=True)):
            details += self.detail(f"{self._title('syn.')[1:]} {', '.join(words)}")
        self._related += sense.related
        return text, details

    def _translation(self, term: Term, said: tuple[Label, ...]) -> str:
        """`said` are the labels of the sense, which need not stand again."""
        if said and term.labels:
            texts = [label.text for label in said if label.scope != "reading"]
            term = replace(term, labels=tuple([label for label in term.labels if label.text not in texts]))
        text, grammar = self._wording(term, self._facing_marker, self.TRANSLATION), term.grammar
        if grammar.genders or grammar.number or grammar.subc:
            text += self._short(grammar)
        if term.forms:
            text += "".join([f" /{self._form(it)}/" for it in term.forms if it.kind in ("abbrev", "translit")])
        if term.labels or term.notes:
            text += self._remarks(term)
        if term.forms and (readings := [self._form(it) for it in term.forms if it.kind not in ("abbrev", "translit")]):
            text += f" ({', '.join(readings)})"
        return f"{text} (~ {self.text(', '.join(term.refs))})" if term.refs else text

    def _wording(self, term: Term, marker: str, pair: Pair) -> str:
        if term.grammar.pos != "v" or term.inflected:
            marker = ""
        if not term.collocs:
            return f"{pair[0]}{marker}{self.text(term.text)}{pair[1]}"
        before, after = around(term)
        if before:
            before, marker = marker + self.text(before), ""
        return f"{before}{pair[0]}{marker}{self.text(term.text)}{pair[1]}{after and self.text(after)}"

    def _remarks(self, term: Term) -> str:
        text = self._labels(term.labels) if term.labels else ""
        for note in term.notes:
            text += f" {self.GLOSS[0]}({self.text(note)}){self.GLOSS[1]}"
        return text

    def _form(self, form: Form) -> str:
        return self.text(form.text) + "".join(map(self.label, form.labels)) if form.labels else self.text(form.text)

    def _form_rows(self, term: Term, spelling: str) -> str:
        rows: dict[str, list[str]] = {}
        for form in term.forms:
            if form.labels or form.text not in (term.text, spelling):
                name = own_name(form.features) if form.kind == "infl" else _FORM_ROWS.get(form.kind, "read")
                rows.setdefault(name, []).append(self._form(form))
        text = ";".join([f"{self._title(name)} {', '.join(forms)}" for name, forms in rows.items()])
        return text and self.detail(text[1:])

    def _some_examples(self, sense: Sense, alone: bool) -> str:
        lines = [self._example(same, facing) for facing, same in groupby(sense.examples, _FACING)]
        shown = FOLDED if alone else _EXAMPLES
        if len(lines) > shown + 1:
            self._examples += lines[shown:]
            del lines[shown:]
        return "".join(lines)

    def _example(self, same: Iterable[Example], facing: Sequence[Term]) -> str:
        return self.example(
            self._phrases([it.term for it in same], self._marker), self._phrases(facing, self._facing_marker)
        )

    def _phrases(self, terms: Sequence[Term], marker: str) -> str:
        return "; ".join(
            [self._wording(it, marker, ("", "")) + (self._remarks(it) if it.labels or it.notes else "") for it in terms]
        )

    def _end(self, it: Article) -> str:
        text = ""
        if self._forms:
            names: dict[str, list[str]] = {}
            for form in self._forms:
                names.setdefault(self._form(form), []).append(feature_text(form.features))
            forms = [f"{form}{self._aside(form_name(tuple(features)))}" for form, features in names.items()]
            text += self.ending("Forms", ", ".join(forms), len(forms))
        if it.see and (words := self._links(it.see)):
            text += self.ending("See also", ", ".join(words), 0)
        if self._examples:
            text += self.ending("More examples", "".join(self._examples), len(self._examples), lines=True)
        if self._related and (words := self._links(self._related)):
            text += self.ending("Related", ", ".join(words), len(words))
        self._forms, self._examples, self._related = [], [], []
        return text

    def _links(self, keys: Iterable[str], *, repeat: bool = False) -> list[str]:
        """A link stands once. With `repeat`, its word may stand again."""
        linked, found = self.linked, []
        for key in keys:
            if key not in linked:
                found.append(self.link(key))
                linked.add(key)
            elif repeat:
                found.append(self.text(key))
        return found

    def _lemma(self, key: str) -> str:
        return self._links((key,), repeat=True)[0]

    def _list(self, texts: list[str], pair: Pair) -> str:
        return " · ".join([f"{pair[0]}{self.text(text)}{pair[1]}" for text in texts])

    def _spoken(self, pron: str) -> str:
        return pron and f" /{self.text(pron)}/"

    def _aside(self, grammar: str) -> str:
        return grammar and f" {self.GRAMMAR[0]}{grammar}{self.GRAMMAR[1]}"

    def _title(self, name: str) -> str:
        return name and f" {self.TITLE[0]}{name}{self.TITLE[1]}"
