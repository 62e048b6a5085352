import subprocess

import pytest
from lxml import etree
from support import build, outside, program, write_source

TEI = "{http://www.tei-c.org/ns/1.0}"
ID = "{http://www.w3.org/XML/1998/namespace}id"


def path_of(out, name):
    return out / name / "build" / "lex0" / f"{name}.tei"


def entries(path):
    for _, entry in etree.iterparse(str(path), tag=f"{TEI}entry"):
        yield entry
        entry.getparent().remove(entry)


def texts(element, path):
    return [it.text for it in element.iterfind(path, {"": TEI[1:-1]})]


def check_with_jing(*paths):
    command = [program("jing"), outside("DING2TEI_TEST_LEX0"), *paths]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=900)
    assert (done.returncode, done.stdout[:2000]) == (0, "")


@pytest.fixture(scope="module")
def lemma(small_views):
    root = etree.parse(str(path_of(small_views, "deu-eng")))
    return lambda word: [it for it in root.iter(f"{TEI}entry") if texts(it, "form/orth")[0] == word]


def test_jing_accepts_both(views):
    check_with_jing(path_of(views, "deu-eng"), path_of(views, "eng-deu"))


def test_every_reference_leads_to_its_word(views, name):
    words, links = {}, []
    for entry in entries(path_of(views, name)):
        own = texts(entry, "form/orth")
        for it in (entry, *entry.iterfind(f"{TEI}sense")):
            assert f"#{it.get(ID)}" not in words
            words[f"#{it.get(ID)}"] = it.tag.removeprefix(TEI), {*own, *texts(it, "form/orth")}
        links += [(it.get("type"), it.get("target"), it.text) for it in entry.iter(f"{TEI}ref")]
    assert len(links) > 300
    for kind, target, text in links:
        if target or kind == "sense":  # A `~` may name a word that the source lacks.
            assert words[target][0] == kind and words[target][1] & {text, text.removeprefix("to ")}, text


def test_the_senses_name_all_entries_of_the_main_tei_and_have_their_translations(views, name):
    path = path_of(views, name)
    main = {
        it.get(ID): (texts(it, "form/orth")[0], set(texts(it, "sense/cit[@type='trans']/quote")))
        for it in entries(views / name / f"{name}.tei")
    }
    named = set()
    for entry in entries(path):
        for sense in entry.iterfind(f"{TEI}sense"):
            files, ids = zip(*[it.split("#") for it in sense.get("corresp").split()], strict=True)
            assert set(files) == {f"../../{name}.tei"} and all(it in main for it in ids)
            if not texts(sense, "xr[@subtype='headword']/ref"):
                assert {main[it][0] for it in ids} == {texts(entry, "form/orth")[0]}
                assert set(texts(sense, "cit/form/orth")) >= set().union(*[main[it][1] for it in ids])
                named.update(ids)
    assert named == main.keys()


def test_a_homograph_is_an_entry_and_states_once_what_its_senses_share(lemma):
    found = {
        texts(it, "gramGrp/gram[@type='gender']")[0]: it for it in lemma("Kiefer") if it.get("type") == "mainEntry"
    }
    jaw, pine = found.pop("masc"), found.pop("fem")
    assert not found
    assert texts(jaw, "sense/cit/form/orth") == ["jaw", "mandible"]
    assert (texts(jaw, "usg[@type='domain']"), texts(jaw, "sense/usg")) == (["anat."], [])
    assert (texts(jaw, "gramGrp/gram[@type='pos']"), texts(jaw, "sense/gramGrp/gram")) == (["n"], [])
    assert texts(jaw, "sense[@n='2']/gloss") == ["bei Insekten"]
    assert texts(pine, "form[@type='inflected']/orth") == ["Kiefern"]
    assert texts(pine, "sense/xr[@type='synonymy']/ref") == ["Föhre"]


def test_a_link_leads_to_the_sense_of_its_own_line(lemma):
    (pine,) = [sense for it in lemma("Kiefer") for sense in it if texts(sense, "cit/form/orth") == ["pine"]]
    for word, kind in ("Föhre", "@type='synonymy'"), ("Kiefern", "@subtype='lemma'"):
        assert lemma(word)[0].find(f".//{TEI}xr[{kind}]/{TEI}ref").get("target") == f"#{pine.get(ID)}"


def test_an_abbreviation_points_to_its_word_and_a_misspelling_is_no_lemma(lemma):
    assert texts(lemma("Kraftfahrzeug")[0], "form[@subtype='abbreviation']/orth") == ["Kfz"]
    assert texts(lemma("Kfz")[0], "sense/xr[@subtype='headword']/ref") == ["Kraftfahrzeug"]
    assert not lemma("Kraftfarzeug")


def test_text_stays_text(lemma):
    assert texts(lemma("Kleiner-Zeichen")[0], "sense/gloss") == ["a < b & c"]


def test_pronunciations_are_marked_and_a_source_may_name_no_licence(tmp_path):
    (tmp_path / "ding2tei.yaml").write_text("pronunciation: true\n")
    build(write_source(tmp_path / "one.txt", ["Haus {n} :: house"], ""), tmp_path / "out", "--formats", "lex0")
    path = path_of(tmp_path / "out", "deu-eng")
    root = etree.parse(str(path))
    assert root.find(f".//{TEI}form/{TEI}pron").get("ana") == "#generated"
    assert "generated" in [it.get(ID) for it in root.iter(f"{TEI}note")]
    check_with_jing(path)
