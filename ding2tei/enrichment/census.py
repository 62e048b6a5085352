"""Count what enrichment found, for reports."""

from msgspec import Struct

from ding2tei.enrichment.model import RichLine


class Census(Struct):
    """`barren` counts lines that gave no entry. `coverage` counts the entries that have each feature."""

    entries: int = 0
    barren: int = 0
    labels: dict[str, int] = {}
    coverage: dict[str, int] = {}

    def add(self, other: "Census") -> None:
        self.entries += other.entries
        self.barren += other.barren
        for ours, theirs in ((self.labels, other.labels), (self.coverage, other.coverage)):
            for name, count in theirs.items():
                ours[name] = ours.get(name, 0) + count


def count_line(census: Census, line: RichLine) -> None:
    labels, coverage = census.labels, census.coverage
    entries = with_pos = 0
    for group in line.sides[0] + line.sides[1]:
        entries += len(group)
        for term in group:
            if term.grammar.pos:
                with_pos += 1
            for label in term.labels:
                if label.scope != "group":
                    labels[label.text] = labels.get(label.text, 0) + 1
            if term.forms:
                for kind in {form.kind for form in term.forms}:
                    coverage[kind] = coverage.get(kind, 0) + 1
            if term.examples:
                coverage["example"] = coverage.get("example", 0) + 1
    coverage["pos"] = coverage.get("pos", 0) + with_pos
    census.entries += entries
    census.barren += not entries
