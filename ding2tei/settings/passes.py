"""The enrichment passes that the configuration can switch off."""

from typing import Literal

PassName = Literal[
    "verbs",
    "part-of-speech",
    "label-scope",
    "complements",
    "leading-words",
    "placeholders",
    "articles",
    "word-swap",
    "alternatives",
    "optional-parts",
    "elisions",
    "bare-words",
    "predicates",
    "plurals",
    "principal-parts",
    "comparison",
    "examples",
]
