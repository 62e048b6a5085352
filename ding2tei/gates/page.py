"""The report as one HTML page that loads nothing. It is built as a tree, so that all text is escaped."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import lxml.html
from lxml.html import HtmlElement
from lxml.html.builder import E

from ding2tei.gates.facts import Facts
from ding2tei.gates.judge import Gate, Verdict, failed
from ding2tei.gates.results import headline, some_details
from ding2tei.lint.problems import advice
from ding2tei.quoting import contrast, count, differing, printable
from ding2tei.resources import VERSION
from ding2tei.settings.dialect import Dialect
from ding2tei.settings.model import Settings
from ding2tei.syntax.diagnostics import Problem
from ding2tei.upkeep.review import Review

# More rows than this make a browser slow, and report.json has them all.
_PROBLEMS = 5_000
_BARS, _DETAILS, _HITS = 12, 25, 10
_FEATURES = {
    "pos": "part of speech", "infl": "inflected forms", "example": "examples", "phrase": "phrase forms",
    "variant": "variants", "search": "search words", "abbrev": "abbreviations",
}  # fmt: skip
_TONES = {"passed": "good", "applies": "good", "failed": "bad", "error": "bad", "skipped": "off"}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"
# A label, the share of the track that the bar fills, and the figure beside it.
Bar = tuple[str, float, str]


def render_page(verdicts: Sequence[Verdict], settings: Settings) -> bytes:
    title, here = headline(verdicts), Path(__file__)
    head = E.head(
        E.meta(charset="utf-8"),
        E.meta({"http-equiv": "Content-Security-Policy", "content": _POLICY}),
        E.meta(name="viewport", content="width=device-width, initial-scale=1"),
        E.title(f"ding2tei: {title}"),
        E.link(rel="icon", href="data:,"),
        E.style(here.with_suffix(".css").read_text("utf-8")),
    )
    body = E.body(
        E.header(E.p(f"ding2tei {VERSION} build report"), E.h1(_class("bad" if failed(verdicts) else "good"), title)),
        *(_source(verdict, settings.dialects[verdict.facts.dialect]) for verdict in verdicts),
        E.script(here.with_suffix(".js").read_text("utf-8")),
    )
    return lxml.html.tostring(E.html(head, body, lang="en"), doctype="<!DOCTYPE html>", encoding="utf-8") + b"\n"


def _class(name: str) -> dict[str, str]:
    return {"class": name}


def _badge(text: str, tone: str = "") -> HtmlElement:
    return E.span(_class(f"badge {tone or _TONES.get(text, 'warn')}"), text)


def _table(kind: str, titles: Sequence[str], rows: Sequence[HtmlElement]) -> HtmlElement:
    return E.table(_class(kind), E.thead(E.tr(*(E.th(title, scope="col") for title in titles))), E.tbody(*rows))


def _source(verdict: Verdict, dialect: Dialect) -> HtmlElement:
    facts = verdict.facts
    errors = sum(it.severity == "error" for it in facts.problems)
    figures = [(facts.lines, "lines"), *((it.headwords, f"{it.name} headwords") for it in facts.dictionaries)]
    figures += [(len(facts.reviews), "fixes"), (errors, "errors"), (len(facts.problems) - errors, "warnings")]
    return E.article(
        E.h2(printable(facts.title)),
        *(E.p(_class("note"), printable(note)) for note in facts.notes),
        E.dl(_class("figures"), *(E.div(E.dt(name), E.dd(f"{number:,}")) for number, name in figures)),
        E.section(E.h3("Gates"), _table("gates", ["Gate", "Result", "Found"], list(map(_gate, verdict.gates)))),
        E.section(_class("charts"), *_charts(facts, dialect)),
        _fixes(facts),
        _problems(verdict, dialect),
    )


def _gate(gate: Gate) -> HtmlElement:
    details = [E.ul(*map(E.li, some_details(gate, _DETAILS)))] if gate.details else []
    return E.tr(E.th(gate.name, scope="row"), E.td(_badge(gate.outcome)), E.td(printable(gate.summary), *details))


def _charts(facts: Facts, dialect: Dialect) -> list[HtmlElement]:
    census, codes = facts.census, Counter(it.code for it in facts.problems)
    shares = [(name, number / census.entries) for name, number in Counter(census.coverage).most_common()]
    coverage = [(_FEATURES.get(name, name), share, f"{share:.1%}") for name, share in shares]
    labels = Counter(census.labels)
    unknown = sum(label not in dialect.labels for label in labels)
    total = sum(it.seconds for it in facts.stages)
    longest = max((it.seconds for it in facts.stages), default=0) or 1
    times = [(it.name, it.seconds / longest, f"{it.seconds:.1f} s") for it in facts.stages]
    reused = [(it.name, it.reused / (it.made + it.reused)) for it in facts.stages if it.made + it.reused]
    return [
        _chart("Coverage", f"Share of {census.entries:,} entries with each feature", coverage),
        _chart("Labels", f"The commonest of {len(labels):,}; {unknown:,} are unknown", _counted(labels)),
        _chart("Diagnostics", f"{count(len(facts.problems), 'problem')} after the fixes", _counted(codes)),
        _chart("Time per stage", f"{total:.1f} s of work in this run", times),
        _chart("Reuse", "Share of lines taken from the cache", [(name, it, f"{it:.1%}") for name, it in reused]),
    ]


def _counted(counts: Counter[str]) -> list[Bar]:
    top = counts.most_common(_BARS)
    return [(name, number / top[0][1], f"{number:,}") for name, number in top]


def _chart(title: str, caption: str, bars: Sequence[Bar]) -> HtmlElement:
    """A table, so that it reads aloud and copies as well as it shows."""
    rows = [
        E.tr(
            E.th(printable(name), scope="row"),
            E.td(_class("track"), E.div(*[E.div(style=f"width:{share:.1%}")] * (share > 0))),
            E.td(figure),
        )
        for name, share, figure in bars
    ]
    return E.figure(E.figcaption(E.h3(title), E.p(caption)), E.table(E.tbody(*rows)))


def _filtered(title: str, lead: str, menus: dict[str, list[str]], table: HtmlElement) -> HtmlElement:
    """Each menu chooses by the rows' `data-` attribute of its name."""
    controls = [E.label("Search", E.input(type="search"))]
    for name, values in menus.items():
        options = (E.option(f"{value} ({number:,})", value=value) for value, number in Counter(values).most_common())
        controls.append(E.label(name.capitalize(), E.select(E.option("all", value=""), *options, name=name)))
    form, rows = E.form(*controls, E.output()), E.div(_class("rows"), table, tabindex="0")
    return E.section(_class("filtered"), E.h3(title), E.p(_class("lead"), lead), form, rows)


def _fixes(facts: Facts) -> HtmlElement:
    if not facts.reviews:
        return E.section(E.h3("Fixes"), E.p(_class("lead"), "No fix set applies to this source."))
    reviews = sorted(facts.reviews, key=lambda it: (not it.needs_decision, it.status == "applies"))
    table = _table("fixes", ["Fix", "Status", "Found", "Reason and effect"], list(map(_fix, reviews)))
    lead = f"The set of {printable(facts.fix_set)}. Those that need attention come first."
    return _filtered("Fixes", lead, {"status": [it.status for it in reviews]}, table)


def _fix(review: Review) -> HtmlElement:
    rows = []
    for hit in review.hits[:_HITS]:
        old, new = contrast(hit.before, hit.after)
        head, tail = differing(old, new)
        change = E("del", old[head : len(old) - tail]), E.ins(new[head : len(new) - tail])
        rows.append(E.code(E.small(f"{hit.line} "), old[:head], *change, old[len(old) - tail :]))
    if len(review.hits) > _HITS:
        rows.append(E.small(f"and {count(len(review.hits) - _HITS, 'more line')}"))
    rows += map(E.code, [*review.evidence(), *[review.verdict] * bool(review.collisions)])
    return E.tr(
        {"data-status": review.status},
        E.th(review.fix.id, scope="row"),
        E.td(_badge(review.status, "bad" * review.needs_decision)),
        E.td(f"{review.found:,} of {review.fix.expect:,}"),
        E.td(printable(review.fix.why.strip()), *rows),
    )


def _problems(verdict: Verdict, dialect: Dialect) -> HtmlElement:
    problems, new = verdict.facts.problems, set(verdict.new or ())
    if not problems:
        return E.section(E.h3("Problems"), E.p(_class("lead"), "No line has a problem."))
    shown = sorted(problems, key=lambda it: (it not in new, it.severity != "error"))[:_PROBLEMS]
    lead = "Lines are shown with the fixes applied. New problems and errors come first."
    if len(shown) < len(problems):
        lead += f" These are the first {len(shown):,} of {len(problems):,}; report.json has all."
    menus = {"severity": [str(it.severity) for it in shown], "code": [it.code for it in shown]}
    if verdict.new is not None:
        menus["baseline"] = ["new" if it in new else "known" for it in shown]
    rows = [_problem(it, it in new, dialect) for it in shown]
    return _filtered("Problems", lead, menus, _table("problems", ["Line", "Severity", "Code", "Problem"], rows))


def _problem(it: Problem, new: bool, dialect: Dialect) -> HtmlElement:
    start, end = it.column - 1, it.column - 1 + it.length
    before, fault, after = map(printable, (it.text[:start], it.text[start:end], it.text[end:]))
    return E.tr(
        {"data-severity": it.severity, "data-code": it.code, "data-baseline": "new" if new else "known"},
        E.th(str(it.line), scope="row"),
        E.td(_badge(it.severity), " ", *[_badge("new", "bad")] * new),
        E.td(it.code),
        E.td(
            f"{printable(it.message)} ",
            E.small(f"— {printable(advice(it, dialect))}"),
            E.code(before, E.mark(fault or " "), after),
        ),
    )
