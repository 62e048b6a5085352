"""The whole of Ding as StarDict, read by sdcv."""

import random
import re
import shutil
from html import unescape

import pytest
from freedict.kit import askable, sdcv, stardict_keys
from support import build, program


@pytest.fixture(scope="module")
def built(real_ding, tmp_path_factory):
    program("sdcv")
    out = tmp_path_factory.mktemp("stardict")
    yield out, build(real_ding, out, "--formats", "stardict", cwd=out)["sources"]["main"]["dictionaries"]
    shutil.rmtree(out)


def test_sdcv_reads_the_whole_dictionary(built):
    """One test, so that one process builds."""
    out, dictionaries = built
    for name, facts in dictionaries.items():
        folder = out / name / "build" / "stardict"
        words, synonyms = stardict_keys(folder)
        with (out / name / f"{name}.tei").open(encoding="utf-8") as tei:
            orths = {unescape(it[1]) for line in tei if (it := re.match(" <form><orth>([^<]*)", line))}
        too_long = facts["keys_too_long"].get("stardict", [])
        assert orths - set(words) == orths.intersection(too_long)
        assert all(len(key.encode()) > 255 for key in too_long)

        rng = random.Random(name)
        wanted = {word: word for word in [words[0], words[-1], *rng.sample(words, 3000)]}
        wanted |= {word: words[record] for word, record in [synonyms[0], synonyms[-1], *rng.sample(synonyms, 1500)]}
        for key, found in sdcv(folder, list(filter(askable, wanted))).items():
            assert [word for word, _ in found] == [wanted[key]], key
            if wanted[key] in orths:
                assert wanted[key].split()[0] in unescape(re.sub("<[^>]*>", "", found[0][1])), key

    german = sdcv(out / "deu-eng" / "build" / "stardict", ["Essen", "essen", "Arm"])
    assert "<li>meal" in german["Essen"][0][1] and "<li>to eat" in german["essen"][0][1]
    senses = (out / "deu-eng" / "deu-eng.tei").read_bytes().split(b"<form><orth>Arm</orth>")[1:]
    assert len(senses) > 1
    for sense in senses:
        assert re.search(b"<quote>([^<]*)", sense)[1].decode() in german["Arm"][0][1]
    ((_, swung),) = sdcv(out / "eng-deu" / "build" / "stardict", ["swung"])["swung"]
    assert "<b>swing</b>" in swung and "schwingen" in swung
