import conllu
import pytest
from support import SAMPLE, build, data_lines, write_source

from ding2tei.cli import main

LINES = [
    "hören {vt} | hörend | gehört :: to hear | hearing | heard",
    "aufhören {vi} | aufhörend | aufgehört :: to stop | stopping | stopped",
    "aufgeben {vt} | aufgebend | aufgegeben :: to give up | giving up | given up",
    "geben {vt} | gebend | gegeben :: to give {gave; given} | giving | given",
    "Regen {m} :: rain",
    "Kind {n} | Kinder {pl} :: child | children",
    "Gast {m} | Gäste {pl} :: guest | guests",
    "Gäste {pl} :: company",
    "Kaffee {m} :: coffee",
    "Tasse {f} | Tassen {pl} :: cup | cups",
    "Fliege {f} | Fliegen {pl} :: fly | flies",
    "fliegen {vi} | fliegend | geflogen :: to fly {flew; flown} | flying | flown",
    "Buch {n} | Bücher {pl} :: book | books",
    "buchen {vt} | buchend | gebucht :: to book | booking | booked",
    "meinen {vt} | meinend | gemeint :: to mean | meaning | meant",
    "planen {vt} | planend | geplant :: to plan | planning | planned",
    "Formel {f} :: a=b  c\\d",
]


@pytest.fixture(scope="session")
def tagger_out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tagger")
    source = write_source(folder / "words.txt", [*LINES, *data_lines(SAMPLE)])
    build(source, folder / "out", "--formats", "sqlite", "-j", "1", cwd=folder)
    return folder / "out"


@pytest.fixture
def run(tagger_out, tmp_path, capsys):
    """What `tag` printed for a file, which must end with `status`; after a failure, its errors."""

    def run(text, *args, status=0):
        (tmp_path / "in.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
        found = main(["tag", str(tmp_path / "in.txt"), "--out", str(tagger_out), *args])
        printed = capsys.readouterr()
        assert found == status, printed
        return printed.err if status else printed.out

    return run


@pytest.fixture
def tag(run):
    """The sentences, as the conllu package reads them."""
    return lambda text, name="deu-eng": conllu.parse(run(text, "-d", name))
