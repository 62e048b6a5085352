"""Gates: hold a build against thresholds and a baseline, and report the result."""

JUNIT, MARKDOWN, PAGE = RESULTS = "gates.xml", "gates.md", "report.html"
