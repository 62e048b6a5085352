"""`released_keys.json` has the StarDict keys that commit 56bc24d gave the bundled sample, with generated forms."""

import json
from pathlib import Path

from freedict.kit import stardict_keys
from support import build


def test_every_key_of_the_first_release_still_finds_an_article(tmp_path):
    (tmp_path / "ding2tei.yaml").write_text("inflections: true\n")
    build("sample", tmp_path, "--formats", "stardict")
    for name, keys in json.loads(Path(__file__).with_name("released_keys.json").read_bytes()).items():
        words, synonyms = stardict_keys(tmp_path / name / "build" / "stardict")
        assert len(keys) > 800 and set(keys).difference(words, dict(synonyms)) == set()
