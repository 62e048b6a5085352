"""The enrichment passes that the configuration can switch off."""

from typing import Literal

PassName = Literal[
    "verbs",
    "part-of-speech",
    "label-scope",
    "complements",
    "leading-words",
    "placeholders",
    "word-swap",
    "alternatives",
    "optional-parts",
    "elisions",
    "bare-words",
    "plurals",
    "principal-parts",
    "comparison",
    "examples",
]
