"""The enrichment passes that the configuration can switch off."""

from typing import Literal

PassName = Literal[
    "verbs",
    "transitivity",
    "part-of-speech",
    "gender",
    "inner-nouns",
    "label-scope",
    "complements",
    "abbreviations",
    "closing-brackets",
    "taxa",
    "leading-words",
    "placeholders",
    "shared-objects",
    "articles",
    "word-swap",
    "alternatives",
    "comma-lists",
    "wordings",
    "optional-parts",
    "particles",
    "elisions",
    "bare-words",
    "predicates",
    "plurals",
    "principal-parts",
    "comparison",
    "examples",
]
