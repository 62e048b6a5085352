"""Articles as plain text. DICT clients turn `{word}` into a link."""

from ding2tei.enrichment.model import Form, Label, Term
from ding2tei.exports.articles import Style
from ding2tei.exports.wording import full_grammar, in_use, short_grammar


class PlainStyle(Style):
    def head(self, term: Term) -> str:
        text = term.orth
        if term.pron:
            text += f" /{term.pron}/"
        if grammar := full_grammar(term.grammar):
            text += f" <{grammar}>"
        if term.labels:
            text += "".join([f" [{it.text}]" for it in term.labels if it.scope != "reading"])
        if term.notes:
            text += _notes(term)
        return f"{text}\n  {in_use(term, self.markers[0])}\n" if term.collocs else f"{text}\n"

    def translations(self, terms: list[Term]) -> str:
        lines = ""
        for term in terms:
            text = in_use(term, self.markers[1])
            if grammar := short_grammar(term.grammar):
                text += f" <{grammar}>"
            for form in term.forms:
                if form.kind == "abbrev":
                    text += f" /{form.text}/"
            if term.labels:
                text += "".join([f" [{it.text}]" for it in term.labels if it.scope == "unit"])
            if term.notes:
                text += _notes(term)
            lines += f"  • {text}\n"
            if term.labels and (readings := [it for it in term.forms if it.kind == "variant" and it.labels]):
                lines += f"      {'; '.join([it.text + _labels(it.labels) for it in readings])}\n"
        return lines

    def forms(self, title: str, forms: list[tuple[Form, str]]) -> str:
        shown = [form.text + (name and f" ({name})") + _labels(form.labels) for form, name in forms]
        return f"  {title}: {'; '.join(shown)}\n"

    def examples(self, pairs: list[tuple[Term, list[Term]]]) -> str:
        own, other = self.markers
        lines = [
            f"    {in_use(term, own)}\n      – {'; '.join([in_use(it, other) for it in facing])}\n"
            for term, facing in pairs
        ]
        return "  Examples:\n" + "".join(lines)

    def links(self, title: str, words: list[str]) -> str:
        return f"  {title}: {{{'}, {'.join(words)}}}\n"


def _labels(labels: tuple[Label, ...]) -> str:
    return "".join([f" [{label.text}]" for label in labels]) if labels else ""


def _notes(term: Term) -> str:
    return "".join([f" ({note})" for note in term.notes])
