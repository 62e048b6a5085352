"""What a release says about its source, and the one source that is never released."""

import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ding2tei.errors import Ding2TeiError
from ding2tei.fixes.apply import Fixer
from ding2tei.pipeline import Source
from ding2tei.resources import CONFIG, VERSION


def refuse_sample(source: Source) -> None:
    """A copy is known by its header, or else by its lines, whatever its name, packing or encoding."""
    for name, dialect in source.settings.dialects.items():
        if dialect.sample and (path := CONFIG / dialect.sample).is_file():
            sample = Source.open(path, source.settings, dialect=name, fix=False)
            lines = set(_lines(sample))
            same_header = sample.header.version and source.header.version == sample.header.version
            if same_header or set(islice(_lines(source), 2 * len(lines))) == lines:
                raise Ding2TeiError(
                    f"{source.text.name}: this is the bundled sample, which is never released; "
                    "name a real source, as in: doit release source=devel"
                )


def _lines(source: Source) -> Iterator[str]:
    return (text for _, text in Fixer(()).lines(source.text))


def record(source: Source, sha256: str, engine: str) -> dict[str, Path | bytes]:
    """`SOURCE.json` and the fix sets, numbered in the order they apply. No local path is in them."""
    paths = [file.document.path for file in source.fixes.files]
    fixes = {f"fixes/{number:02}-{path.name}": path for number, path in enumerate(paths, 1)}
    facts = {
        "version": 1,
        "release": source.header.release,
        "url": source.header.url,
        "sha256": sha256,
        "dialect": source.dialect,
        "fix_set": source.fixes.release,
        "fixes": list(fixes),
        "ding2tei": VERSION,
        "espeak_ng": engine,
    }
    return {"SOURCE.json": f"{json.dumps(facts, indent=2, ensure_ascii=False)}\n".encode(), **fixes}
