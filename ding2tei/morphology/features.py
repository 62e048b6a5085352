"""Which grammatical category a tag is a value of."""

KINDS = {
    "number": ("sg", "pl", "dual"),
    "case": ("nom", "gen", "dat", "acc"),
    "gender": ("masc", "fem", "neut", "common"),
    "person": ("1", "2", "3"),
    "tense": ("pres", "past"),
    "mood": ("ind", "subj", "imp"),
    "degree": ("pos", "comp", "sup"),
    "declension": ("strong", "weak", "mixed"),
}
_KIND_OF = {tag: kind for kind, tags in KINDS.items() for tag in tags}


def kind_of(tag: str) -> str:
    """Empty for a tag that names a form by itself, such as `pstp`."""
    return _KIND_OF.get(tag, "")
