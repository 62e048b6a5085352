"""The gates' results for a terminal, for a CI server and for a pull request. None holds a time."""

from collections import Counter
from collections.abc import Iterator, Sequence

from lxml import etree

from ding2tei.gates.judge import Gate, Verdict, failed
from ding2tei.quoting import count, markdown, printable, shorten

_IN_TERMINAL, _IN_MARKDOWN, _IN_JUNIT = 10, 25, 1_000


def headline(verdicts: Sequence[Verdict]) -> str:
    counts = Counter(gate.outcome for verdict in verdicts for gate in verdict.gates)
    rest = f", {counts['skipped']} skipped" * bool(counts["skipped"])
    if counts["failed"]:
        return f"{count(counts['failed'], 'gate')} failed, {counts['passed']} passed{rest}"
    return f"{count(counts['passed'], 'gate')} passed{rest}"


def some_details(gate: Gate, limit: int) -> list[str]:
    more = len(gate.details) - limit
    return [printable(shorten(it, 400)) for it in gate.details[:limit]] + [f"and {more:,} more"] * (more > 0)


def as_text(verdicts: Sequence[Verdict]) -> Iterator[str]:
    for verdict in verdicts:
        yield f"gates    {printable(verdict.facts.title)}"
        width = max(len(gate.name) for gate in verdict.gates)
        for gate in verdict.gates:
            bad = gate.outcome == "failed"
            yield f"{'FAILED' if bad else gate.outcome:9}{gate.name:{width}}  {printable(gate.summary)}"
            yield from (f"           {line}" for line in some_details(gate, _IN_TERMINAL) if bad)


def as_markdown(verdicts: Sequence[Verdict]) -> Iterator[str]:
    yield f"## ding2tei check: {headline(verdicts)}"
    for verdict in verdicts:
        yield f"\n### {markdown(verdict.facts.title)}\n"
        yield from (f"> {markdown(note)}\n" for note in verdict.facts.notes)
        yield "| Gate | Result | Found |\n|---|---|---|"
        for gate in verdict.gates:
            outcome = "**failed**" if gate.outcome == "failed" else gate.outcome
            yield f"| {gate.name} | {outcome} | {markdown(gate.summary)} |"
        for gate in (gate for gate in failed([verdict]) if gate.details):
            yield f"\n#### {gate.name}\n"
            yield from (f"- {markdown(line)}" for line in some_details(gate, _IN_MARKDOWN))


def as_junit(verdicts: Sequence[Verdict]) -> bytes:
    root = etree.Element("testsuites", _counts("ding2tei check", [gate for it in verdicts for gate in it.gates]))
    for verdict in verdicts:
        suite = etree.SubElement(root, "testsuite", _counts(printable(verdict.facts.title), verdict.gates))
        for gate in verdict.gates:
            case = etree.SubElement(suite, "testcase", classname=f"ding2tei.{verdict.facts.dialect}", name=gate.name)
            summary = printable(gate.summary)
            text = "\n".join([summary, *some_details(gate, _IN_JUNIT)])
            if gate.outcome == "passed":
                etree.SubElement(case, "system-out").text = text
            else:
                etree.SubElement(
                    case, "failure" if gate.outcome == "failed" else "skipped", message=summary
                ).text = text
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _counts(name: str, gates: Sequence[Gate]) -> dict[str, str]:
    counts = Counter(gate.outcome for gate in gates)
    numbers = {"tests": len(gates), "failures": counts["failed"], "errors": 0, "skipped": counts["skipped"]}
    return {"name": name} | {key: str(number) for key, number in numbers.items()}
