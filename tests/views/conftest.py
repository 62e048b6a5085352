import pytest
from support import SAMPLE, build, data_lines, write_source

LINES = [
    "Haus {n} | Häuser {pl} :: house | houses",
    "Tag {m} | Tage {pl} :: day | days",
    "tagen {vi} | tagend | getagt :: to sit | sitting | sat",
    "schon {adv} :: already",
    "schön {adj} :: beautiful",
    "Masse {f} :: bulk",
    "Maße {pl} :: dimensions",
    "Öl {n} | Öle {pl} :: oil | oils",
    "Kiefer {m} [anat.] | Kiefer {pl} :: jaw | jaws",
    "Kiefer {m} [anat.] (bei Insekten) :: mandible",
    "Kiefer {f}; Föhre {f} | Kiefern {pl}; Föhren {pl} :: pine | pines",
    "Kraftfahrzeug {n} /Kfz/ <Kraftfarzeug> :: motor vehicle ~car",
    "Wagen {m} :: car",
    "Der frühe Vogel fängt den Wurm. :: The early bird catches the worm.",
    'Kleiner-Zeichen {n} (a < b & c) :: less-than "sign" & co',
    # Signs that mean something in XFST or GF.
    "R&D-0?%+!#\"\\'@_*-Ei {n} | R&D-0?%+!#\"\\'@_*-Eier {pl} :: E=mc², ½$^ 𝔸-egg | E=mc², ½$^ 𝔸-eggs",
    "Ёж {m} :: hedgehog",
    "E {n} :: E",
]
VIEWS = "lex0,kobo,tolino,lexicon"


def _built(name, lines, tmp_path_factory, worker_id):
    """The folder's lock makes a second test process wait for the first, and then find nothing to do."""
    base = tmp_path_factory.getbasetemp()
    own = tmp_path_factory.mktemp(name)
    (own / "ding2tei.yaml").write_text("inflections: true\n")
    write_source(own / "words.txt", [*LINES, *lines])
    out = (base if worker_id == "master" else base.parent) / f"views-{name}"
    build("words.txt", out, "--formats", VIEWS, cwd=own)
    return out


@pytest.fixture(scope="session")
def small_views(tmp_path_factory, worker_id):
    return _built("sample", data_lines(SAMPLE), tmp_path_factory, worker_id)


@pytest.fixture(scope="session")
def real_views(real_ding, tmp_path_factory, worker_id):
    return _built("real", data_lines(real_ding)[::100], tmp_path_factory, worker_id)


@pytest.fixture(params=["small_views", "real_views"])
def views(request):
    """Every view, of the bundled sample and of 2,000 real lines. Tests only read them."""
    return request.getfixturevalue(request.param)


@pytest.fixture(params=["deu-eng", "eng-deu"])
def name(request):
    return request.param
