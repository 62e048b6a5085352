import subprocess
from pathlib import Path

import pytest
from support import command

from ding2tei.fixes.apply import Fixer
from ding2tei.fixes.sets import read_set

SURE = {
    "Suppe {f} [cook] :: soup": "Suppe {f} [cook.] :: soup",
    "Lift {m} :: elevator [am.]": "Lift {m} :: elevator [Am.]",
    "Oheim {m} [veraltentd] :: uncle": "Oheim {m} [veraltend] :: uncle",
    "Ach [interj] :: oh": "Ach {interj} :: oh",
    "Kohle {ugs.} :: dough": "Kohle [ugs.] :: dough",
    "rot {adj.} :: red": "rot {adj} :: red",
    "Kunst :: objet d\x92art": "Kunst :: objet d’art",
    "Tor\x07 {n} :: gate": "Tor {n} :: gate",
    "Steuer /MwSt. :: tax": "Steuer /MwSt./ :: tax",
    "Haus {n :: house": "Haus {n} :: house",
    "Maus {f) :: mouse": "Maus {f} :: mouse",
    "Laus f} :: louse": "Laus {f} :: louse",
    "Rose {f} [bot. :: rose": "Rose {f} [bot.] :: rose",
    "Heim;; Bleibe :: home": "Heim; Bleibe :: home",
    "Hof :: :: yard": "Hof :: yard",
    'Brei [cook] [ugs] :: "mush" \\ # pap': 'Brei [cook.] [ugs.] :: "mush" \\ # pap',
}
UNSURE = [
    "Rose [bott.] :: rose",
    "Kobel [unter Freunden] :: drey",
    "Lade (Möbel :: drawer",
    "Tor {n oder so :: gate",
    "Ha\x07us :: house",
    "TÃ\x9cR :: door",
    "Tracht {f} | Trachnten {pl} :: costume | costumes",
    "Haus | Häuser :: house",
]


@pytest.fixture
def suggested(cli, ding, fix_set):
    fix_set("  []\n")

    def call(lines):
        assert cli("fixes", "suggest", "--source", ding("de-en", lines), "-o", "more.yaml", "--force").status == 0
        return read_set(Path("more.yaml")).content.fixes

    return call


def test_sure_repairs_mend_their_lines_and_no_other(suggested):
    right = ["Kind {n} :: child", "Kuh {f} :: cow", "Umsatzsteuer /MwSt./ :: VAT", *UNSURE]
    fixer = Fixer(suggested([*SURE, *right, "Haus {n :: house", "Suppe {f} [cook] :: soup"]))
    lines = [*SURE, *right, "Haus {n :: house", "Suppe {f} [cook] :: soup"]
    assert list(map(fixer.fix, lines)) == [SURE.get(line, line) for line in lines]
    assert [tally for tally in fixer.tallies() if tally.stale] == []


def test_a_common_label_is_proposed_for_the_configuration(suggested):
    assert suggested([f"Wort{n} [veraltene] :: word" for n in range(4)]) == []
    assert "#   [veraltene], 4 times" in Path("more.yaml").read_text("utf-8")


def test_nothing_is_applied_or_overwritten_unasked(cli, ding, fix_set, tmp_path):
    fix_set("  []\n")
    source = ding("de-en", SURE)
    before, files = source.read_bytes(), set(tmp_path.rglob("*"))
    assert 'find: "[cook]"' in cli("fixes", "suggest", "--source", source).out
    assert set(tmp_path.rglob("*")) == files
    assert cli("fixes", "suggest", "--source", source, "-o", source).status == 2
    assert source.read_bytes() == before


@pytest.mark.parametrize("day", [1, 2], ids=["own set", "borrowed set"])
def test_redirected_into_the_folder_they_add_to_the_set(cli, ding, fix_set, day):
    fix_set(['id: label-cook, find: "Supe [kook]", replace: "Suppe [cook]"'])
    source = ding("de-en", ["Supe [kook] :: soup", "Oheim [veraltentd] :: uncle"], day)
    with Path("fixes/added.yaml").open("wb") as output:
        subprocess.run(command("fixes", "suggest", "--source", source), stdout=output, check=True)
    assert [fix.id for fix in read_set(Path("fixes/added.yaml")).content.fixes] == ["label-cook-2", "label-veraltentd"]
    assert "unknown" not in cli("convert", "--parse-only", source).err


def test_a_source_with_no_version_is_refused(cli):
    Path("bare").write_text("Suppe [cook] :: soup\n")
    done = cli("fixes", "suggest", "--source", "bare")
    assert (done.status, done.out) == (2, "")
    assert "the header has no version" in done.err
