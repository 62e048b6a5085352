import re

import pytest

OLD = [
    "Hilfsstoff {m} | Hilfstoffe {pl} :: additive | additives",
    "Suppe {f} [cook] :: soup",
    "Soße {f} [cook] :: sauce",
    "Tür {f} :: door",
]
PLURAL = 'id: plural, find: "Hilfstoffe {pl}", replace: "Hilfsstoffe {pl}"'
COOK = 'id: cook, find: "[cook]", replace: "[cook.]", expect: 2'


def statuses(done):
    return dict(re.findall(r"^([\w-]+): ([a-z ]+[a-z])", done.out, re.M))


def edited(old, new):
    return [line.replace(old, new) for line in OLD]


def test_a_sound_set_passes_and_shows_each_effect(cli, ding, fix_set):
    fix_set([PLURAL, COOK])
    done = cli("fixes", "check", "--source", ding("old", OLD))
    assert (done.status, statuses(done)) == (0, {"plural": "applies", "cook": "applies"})
    assert "  @@ line 8\n  -Soße {f} [cook] :: sauce\n  +Soße {f} [cook.] :: sauce\n" in done.out


@pytest.mark.parametrize("old", [[], ["--from", "old"]], ids=["inferred", "compared"])
@pytest.mark.parametrize(
    ("lines", "name", "status"),
    [
        (OLD[::-1], "plural", "applies"),
        (edited("additive |", "agent; additive |"), "plural", "applies"),
        (edited("Hilfstoffe", "Hilfsstoffe"), "plural", "fixed upstream"),
        (edited("Hilfstoffe {pl} ::", "Hilfsstoffe {pl} [chem.] :: agent;"), "plural", "fixed upstream"),
        (edited("Hilfstoffe {pl}", "Hilfstoffe (Chemie) {pl}"), "plural", "no longer matches"),
        ([*edited("Hilfstoffe {pl}", "Hilfstoffe"), "Hilfsstoffe {pl} :: aids"], "plural", "no longer matches"),
        (OLD[1:], "plural", "no longer matches"),
        (edited("Soße {f} [cook]", "Soße {f} [cook.]"), "cook", "partly fixed upstream"),
        ([*OLD, "Brühe {f} [cook] :: broth"], "cook", "matches more"),
    ],
)
def test_status(cli, ding, fix_set, lines, name, status, old):
    fix_set([PLURAL, COOK])
    ding("old", OLD)
    done = cli("fixes", "check", "--source", ding("new", lines, day=2), *old)
    assert statuses(done)[name] == status
    assert done.status == (status != "applies")


def test_the_old_release_shows_a_fault_that_only_changed_its_shape(cli, ding, fix_set):
    fix_set([COOK])
    lines = [OLD[0], "Suppe {f} [cook.] :: soup", "Soße {f} [cook, Süddt.] :: sauce"]
    done = cli("fixes", "check", "--source", ding("new", lines, day=2), "--from", ding("old", OLD))
    assert statuses(done) == {"cook": "no longer matches"}
    assert "now: Soße {f} [cook, Süddt.] :: sauce\n       (line 8, the likeliest successor" in done.out


def test_a_configured_input_serves_as_the_old_release(cli, ding, fix_set, tmp_path):
    fix_set([PLURAL])
    ding("old", OLD)
    (tmp_path / "ding2tei.yaml").write_text("fixes: [fixes]\ninputs: {main: {source: old}}\n")
    assert "compared with old" in cli("fixes", "check", "--source", ding("new", OLD, day=2)).err


@pytest.mark.parametrize(
    "other",
    [
        'id: other, find: "Hilfstoffe", replace: "Hilfsmittel"',
        'id: other, find: "Hilfstoffe {pl}", replace: "Hilfsstoffe {pl}"',
        'id: other, find: "Hilfsstoffe", replace: "Stoffe"',
        "id: other, pattern: 'Hilfst\\w+', replace: Stoffe",
    ],
)
def test_fixes_of_the_same_words_collide(cli, ding, fix_set, other):
    fix_set([PLURAL, other])
    done = cli("fixes", "check", "--source", ding("old", OLD))
    assert statuses(done) == {"plural": "collides with other on line", "other": "collides with plural on line"}
    assert done.status == 1


def test_fixes_of_different_words_in_a_line_do_not(cli, ding, fix_set):
    fix_set([PLURAL, "id: other, find: additives, replace: agents"])
    assert cli("fixes", "check", "--source", ding("old", OLD)).status == 0


def test_a_fix_that_matches_its_own_result_is_fixed_upstream(cli, ding, fix_set):
    fix_set(['id: slash, find: "tax /VAT", replace: "tax /VAT/"'])
    done = cli("fixes", "check", "--source", ding("new", ["Steuer :: tax /VAT/"], day=2))
    assert "slash: fixed upstream, but it still matches" in done.out


def test_a_pattern_is_retired_only_on_evidence(cli, ding, fix_set):
    fix_set(["id: gender, pattern: '\\(([mfn])\\)', replace: '{\\1}'"])
    args = "fixes", "check", "--source", ding("new", ["Pfütze {f} :: puddle"], day=2)
    assert statuses(cli(*args)) == {"gender": "no longer matches"}
    assert statuses(cli(*args, "--from", ding("old", ["Pfütze (f) :: puddle"]))) == {"gender": "fixed upstream"}


def test_an_unknown_set_is_refused_with_the_known_ones(cli):
    done = cli("fixes", "check", "--source", "sample", "--set", "1.0")
    assert done.status == 2
    assert "there is no fix set for '1.0'; there are: devel 2023-01-30" in done.err
