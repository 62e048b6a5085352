"""The thresholds of `check`."""

from typing import Annotated

from msgspec import Meta

from ding2tei.settings.language import Section

BASELINE = "ding2tei-baseline.json"
Most = Annotated[int, Meta(ge=0)] | None
Word = Annotated[str, Meta(min_length=1)]


class Gates(Section, frozen=True):
    """When `check` fails. A number is the most that passes; null switches that gate off."""

    baseline: Annotated[str, Meta(description=f"Default: {BASELINE} beside the configuration, if it is there")] = ""
    lost_lines: Most = 0
    stale_fixes: Most = 0
    new_errors: Most = 0
    new_warnings: Most = 0
    headword_fall_percent: Annotated[float, Meta(ge=0, le=100)] | None = 0
    spot_checks: Annotated[int, Meta(ge=0, description="How many of the source's own words are looked up")] = 0
    lookups: Annotated[
        dict[str, dict[Word, Word | Annotated[list[Word], Meta(min_length=1)]]],
        Meta(description="For each dictionary, words and the translations that they must give"),
    ] = {}
