import pytest
from database.small import EVERYTHING, LINES
from support import SAMPLE, build, data_lines, write_source

from ding2tei.cli import main


@pytest.fixture(scope="session")
def lexical_out(tmp_path_factory):
    """The small source and then the sample, in every format, with generated forms. Tests only read it."""
    folder = tmp_path_factory.mktemp("lexical")
    (folder / "ding2tei.yaml").write_text("inflections: true\n")
    source = write_source(folder / "words.txt", [*LINES, *data_lines(SAMPLE)])
    build(source, folder / "out", "--formats", EVERYTHING, "-j", "1", cwd=folder)
    return folder / "out"


@pytest.fixture
def ask(lexical_out, capsys):
    """A command on those databases, which must end with `status`. What it printed; after a failure, errors too."""

    def ask(*args, status=0, out=lexical_out):
        found = main([*args, "--out", str(out)])
        printed = capsys.readouterr()
        assert found == status, printed
        return printed.out + printed.err * bool(status)

    return ask
