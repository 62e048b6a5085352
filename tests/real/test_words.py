"""The articles of the whole real file, as their readers find them."""

import gzip
import random
import re
from functools import cache, reduce
from html import unescape

import pytest
from freedict.kit import askable, real_lines, sdcv, stardict_keys
from goldendict import goldendict
from readers import dict_server
from support import build, report
from wordkit import tei_facts

from ding2tei.exports.dictd import DIGITS, MAX_KEY_BYTES, normalise

NAMES = ["deu-eng", "eng-deu"]


def folder(out, name, kind):
    return out / name / "build" / kind


@pytest.mark.parametrize("name", NAMES)
def test_each_translation_label_gloss_and_example_is_in_its_headwords_article(real_out, name):
    text, places = gzip.decompress((folder(real_out, name, "dictd") / f"{name}.dict.dz").read_bytes()), {}
    folded = set()
    with (folder(real_out, name, "dictd") / f"{name}.index").open("rb") as index:
        for line in index:
            key, start, size, *spelt = line[:-1].split(b"\t")
            folded.add(key.decode())
            places.setdefault((*spelt, key)[0].decode(), (start, size))
    assert max(map(len, text.split(b"\n"))) < 1000

    @cache
    def article(place):
        start, size = (reduce(lambda value, digit: value * 64 + DIGITS.index(digit), it, 0) for it in place)
        return "".join(text[start : start + size].decode().split())

    missing, checked, braces = [], 0, str.maketrans("{}", "<>", " ")
    for keys, facts in tei_facts(real_out / name / f"{name}.tei"):
        held = [key for key in keys if normalise(key).strip() and len(key.encode()) <= MAX_KEY_BYTES]
        missing += [(key, "no key") for key in held if normalise(key) not in folded]
        if keys[0] in places:
            said, checked = article(places[keys[0]]), checked + 1
            missing += [(keys[0], fact) for fact in facts if fact.translate(braces) not in said]
    assert missing == []
    assert checked > 0.9999 * report(real_out)["sources"]["main"]["dictionaries"][name]["headwords"]
    assert {it for it in re.findall(r"\{(.*?)\}", text.decode()) if normalise(it) not in folded} == set()


@pytest.mark.parametrize("name", NAMES)
def test_sdcv_finds_each_key_and_every_link_is_one(real_out, name):
    files = folder(real_out, name, "stardict")
    words, synonyms = stardict_keys(files)
    rng = random.Random(name)
    wanted = {word: word for word in [words[0], words[-1], *rng.sample(words, 3000)]}
    wanted |= {word: words[record] for word, record in [synonyms[0], synonyms[-1], *rng.sample(synonyms, 1500)]}
    for key, found in sdcv(files, list(filter(askable, wanted))).items():
        assert [word for word, _ in found] == [wanted[key]], key
    links = set(re.findall(rb'href="bword://(.*?)"', gzip.decompress((files / f"{name}.dict.dz").read_bytes())))
    assert len(links) > 200_000
    assert {unescape(link.decode()) for link in links}.difference(words, dict(synonyms)) == set()


def test_sdcv_and_dict_answer_as_readers_expect(real_out):
    german = sdcv(folder(real_out, "deu-eng", "stardict"), ["Häusern", "aßen", "Essen"])
    first = {key: re.search('class="t">(.*?)<', found[0][1])[1] for key, found in german.items()}
    assert (first["Häusern"], first["aßen"]) == ("house", "to eat") and first["Essen"] in ("meal", "food")
    question = "Is it all right to bring my dog"
    assert "Hund" in sdcv(folder(real_out, "eng-deu", "stardict"), [question])[question][0][1]
    with dict_server({"deu-eng": folder(real_out, "deu-eng", "dictd")}) as server:
        assert "Apfel" in server.ask("-m", "-s", "lev", "Apgel")
        (whole,) = server.define("deu-eng", ["statistischer Test"])["statistischer Test"]
        assert len(whole) > 4000 and "".join(whole.split()) in "".join(server.ask("statistischer Test").split())


def test_goldendict_shows_the_everyday_translation(real_ding, tmp_path):
    build(real_lines(real_ding, tmp_path / "in.txt"), tmp_path / "out", "--formats", "stardict,dictd")
    folders = [folder(tmp_path / "out", "deu-eng", kind) for kind in ("stardict", "dictd")]
    with goldendict(tmp_path / "home", folders) as reader:
        page = reader.look_up("Häuser", "houses")
    assert len(re.findall(r"Häuser plural of Haus\s+house\b", page)) == len(folders), page
