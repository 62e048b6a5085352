"""Verbs, with the right forms spelt out."""

import pytest
from morphology.tables import columns, tables


def verb(infinitive, participle, *more):
    return tables(" | ".join([f"{infinitive} {{vt}}", f"{infinitive}d", participle, *more]))


def test_a_regular_verb():
    assert columns(*verb("fragen", "gefragt")) == {
        "inf": "fragen",
        "prsp": "fragend",
        "pstp": "gefragt",
        "prsp attr": "fragende/fragendem/fragenden/fragender/fragendes",
        "pstp attr": "gefragte/gefragtem/gefragten/gefragter/gefragtes",
        "pres ind": "frage, fragst, fragt, fragen, fragt, fragen",
        "past ind": "fragte, fragtest, fragte, fragten, fragtet, fragten",
        "pres subj": "frage, fragest, frage, fragen, fraget, fragen",
        "past subj": "fragte, fragtest, fragte, fragten, fragtet, fragten",
        "imp": "frage/frag, fragt",
    }


GERMAN = [
    ("essen gegessen", "pres ind", "esse, isst, isst, essen, esst, essen"),
    ("essen gegessen", "past ind", "aß, aßest, aß, aßen, aßt, aßen"),
    ("essen gegessen", "past subj", "äße, äßest, äße, äßen, äßet, äßen"),
    ("essen gegessen", "imp", "iss, esst"),
    ("halten gehalten", "pres ind", "halte, hältst, hält, halten, haltet, halten"),
    ("fahren gefahren", "imp", "fahre/fahr, fahrt"),
    ("treten getreten", "pres ind", "trete, trittst, tritt, treten, tretet, treten"),
    ("laden geladen", "pres ind", "lade, lädst, lädt, laden, ladet, laden"),
    ("denken gedacht", "past subj", "dächte, dächtest, dächte, dächten, dächtet, dächten"),
    ("reden geredet", "pres ind", "rede, redest, redet, reden, redet, reden"),
    ("atmen geatmet", "past ind", "atmete, atmetest, atmete, atmeten, atmetet, atmeten"),
    ("tanzen getanzt", "pres ind", "tanze, tanzt, tanzt, tanzen, tanzt, tanzen"),
    ("lächeln gelächelt", "pres ind", "lächle, lächelst, lächelt, lächeln, lächelt, lächeln"),
    ("knien gekniet", "pres ind", "knie, kniest, kniet, knien, kniet, knien"),
    ("sein gewesen", "pres ind", "bin, bist, ist, sind, seid, sind"),
    ("haben gehabt", "pres ind", "habe, hast, hat, haben, habt, haben"),
    ("werden geworden", "pres ind", "werde, wirst, wird, werden, werdet, werden"),
    ("werden geworden", "imp", "werde, werdet"),
    ("können gekonnt", "pres ind", "kann, kannst, kann, können, könnt, können"),
    ("können gekonnt", "imp", None),
    ("wissen gewusst", "pres ind", "weiß, weißt, weiß, wissen, wisst, wissen"),
    ("tun getan", "pres ind", "tue, tust, tut, tun, tut, tun"),
    ("finden gefunden", "past ind", "fand, fandest/fandst, fand, fanden, fandet, fanden"),
    ("vergeben vergeben", "pres ind", "vergebe, vergibst, vergibt, vergeben, vergebt, vergeben"),
    ("handhaben gehandhabt", "pres ind", "handhabe, handhabst, handhabt, handhaben, handhabt, handhaben"),
    ("aufessen aufgegessen", "inf zu", "aufzuessen"),
    ("aufessen aufgegessen", "imp", "iss auf, esst auf"),
    ("anerkennen anerkannt", "inf zu", "anzuerkennen"),
    ("analysieren analysiert", "inf zu", None),
    ("übersetzen übergesetzt", "imp", "setze über/setz über, setzt über"),
    ("übersetzen übersetzt", "imp", "übersetze/übersetz, übersetzt"),
    ("begleiten begleitet", "past subj", "begleitete, begleitetest, begleitete, begleiteten, begleitetet, begleiteten"),
    ("vorbereiten vorbereitet", "inf zu", "vorzubereiten"),
    ("winken gewinkt", "imp", "winke/wink, winkt"),
    ("vervollkommnen vervollkommnet", "imp", "vervollkommne, vervollkommnet"),
    ("busserln gebusserlt", "pres ind", "busserle, busserlst, busserlt, busserln, busserlt, busserln"),
    ("abtun abgetan", "inf zu", "abzutun"),
    ("ausüben ausgeübt", "inf zu", "auszuüben"),
    ("wiegen gewogen", "past ind", "wog, wogst, wog, wogen, wogt, wogen"),
    ("wiegen gewiegt", "past ind", "wiegte, wiegtest, wiegte, wiegten, wiegtet, wiegten"),
]  # fmt: skip


@pytest.mark.parametrize(("parts", "column", "expected"), GERMAN, ids=[f"{it[0]}: {it[1]}" for it in GERMAN])
def test_a_german_verb(parts, column, expected):
    assert columns(*verb(*parts.split())).get(column) == expected


def test_a_particle_stands_apart_and_joined():
    past = columns(*verb("aufessen", "aufgegessen"))["past ind"]
    assert past.startswith("aß auf/aufaß, aßest auf/aufaßest, aß auf/aufaß, aßen auf/aufaßen, ")


def test_an_attested_form_wins():
    assert columns(*verb("backen", "gebacken"))["pres ind"] == "backe, bäckst, bäckt, backen, backt, backen"
    attested = columns(*verb("backen", "gebacken", "er/sie backt", "ich/er/sie backte"))
    assert attested["pres ind"] == "backe, backst, backt, backen, backt, backen"
    assert attested["past ind"] == "backte, backtest, backte, backten, backtet, backten"
    assert "büke" not in attested["past subj"]
    assert columns(*verb("essen", "gegessen", "ich/er/sie aß", "du aßst"))["past ind"].startswith("aß, aßst, aß, ")


def test_a_past_decides_all_but_the_participle():
    modal = columns(*tables("können {vt} | ich/er/sie konnte"))
    assert (modal["pres ind"], modal.get("pstp")) == ("kann, kannst, kann, können, könnt, können", None)
    assert modal["past subj"].startswith("könnte, könntest, ")
    assert columns(*tables("miauen {vi} | miauend | miaut | miaute"))["past ind"].startswith("miaute, miautest, ")


@pytest.mark.parametrize(
    "parts",
    [
        "singen gesingt",
        "besitzen besitzt",
        "aufschlagen aufschlagt",
        "atmen geatmt",
        "ahnen geahnet",
        "verkünden vergekündet",
        "vorbeischauen vorgebeischaut",
        "zupfen zugepft",
    ],
)
def test_a_slip_of_the_source_does_not_become_a_table(parts):
    assert verb(*parts.split()) == []


ENGLISH = [
    ("to walk | walking | walked", "walks", "walked", "walking"),
    ("to try | tried", "tries", "tried", "trying"),
    ("to bake | baked", "bakes", "baked", "baking"),
    ("to stop | stopped", "stops", "stopped", "stopping"),
    ("to visit | visited", "visits", "visited", "visiting"),
    ("to die | died", "dies", "died", "dying"),
    ("to watch | watched", "watches", "watched", "watching"),
    ("to eat {ate; eaten}", "eats", "ate", "eating"),
    ("to quit {quit; quit}", "quits", "quit", "quitting"),
    ("to go {went; gone}", "goes", "went", "going"),
    ("to be {was; been}", "is", "was", "being"),
    ("to have {had; had}", "has", "had", "having"),
    ("to eat up | eating up | eaten up", "eats up", "ate up", "eating up"),
    ("to begin {began; begun}", "begins", "began", "beginning"),
]


@pytest.mark.parametrize(("text", "third", "past", "participle"), ENGLISH, ids=[it[0] for it in ENGLISH])
def test_an_english_verb(text, third, past, participle):
    found = columns(*tables(text, "en"))
    assert (found["pres"].split(", ")[2], found["past"].split(", ")[2], found.get("prsp")) == (third, past, participle)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("fragen {vt}", "de"),  # strong or regular
        ("fragen {vt} | fragend", "de"),
        ("Rad fahren {vi} | Rad fahrend | Rad gefahren", "de"),
        ("to walk", "en"),
    ],
)
def test_nothing_is_generated_where_the_evidence_does_not_decide(text, code):
    assert tables(text, code) == []
