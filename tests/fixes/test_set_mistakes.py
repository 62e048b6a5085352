from pathlib import Path

import pytest

from ding2tei.errors import Ding2TeiError
from ding2tei.fixes.catalogue import Catalogue
from ding2tei.source.header import Header

HEAD = 'version: 1\nrelease: "1.9"\n'
FIX = HEAD + "fixes:\n  - id: a\n    why: A slip.\n"
MISTAKES = [
    (FIX + "    find: x\n    replce: y", "7: unknown key 'replce'; did you mean 'replace'?"),
    (FIX + "    find: x", "4: fixes.0: the key 'replace' is missing"),
    (FIX + "    find: x\n    replace: y\n    find: z", "8: key 'find' repeats line 6"),
    (FIX + "    find: x\n    replace: y\n  - {id: a, why: b, find: c, replace: d}", "8: the id 'a' repeats line 4"),
    (FIX + "    pattern: '(x'\n    replace: y", "6: a: bad pattern: missing )"),
    (FIX + "    pattern: '(x)'\n    replace: '\\2'", "7: a: '\\2' is no group of the pattern"),
    (FIX + "    pattern: x\n    find: x\n    replace: y", "4: a: give either 'find' or 'pattern'"),
    (FIX + "    find: x\n    replace: x", "7: a: 'replace' is the same as 'find'"),
    (FIX + "    find: no\n    replace: y", '6: YAML reads no as true or false; write "no" in quotes'),
    (FIX + "    find: [cook]\n    replace: y", "6: fixes.0.find: YAML reads this as a list; put the text in quotes"),
    (FIX + "    find: x\n    replace: {f}", "7: fixes.0.replace: YAML reads this as a mapping"),
    (FIX + "    find: x\n    replace:", '7: fixes.0.replace: the value is missing; write "" for empty text'),
    (FIX + '    find: "x\\ny"\n    replace: y', "6: fixes.0.find: the text must be one line"),
    (FIX + "    find: x\n    replace: y\n    expect: 0", "8: fixes.0.expect: 0 is less than the minimum of 1"),
    (FIX + "    find: x\n    replace: y\n    expect: 1.0", "8: fixes.0.expect: Expected `int`, got `float`"),
    (FIX + "    find: a :: b\n    replace: y", "6: not valid YAML: mapping values are not allowed"),
    ("version: 1\nrelease: 1.10", '2: YAML reads 1.10 as a number; write "1.10" in quotes'),
    ("version: 1\nrelease: 2030-01-02", "2: YAML reads 2030-01-02 as a date"),
    ("version: 2\nrelease: x", "1: version: format 2 is for a later ding2tei"),
    (HEAD + "dialect: de-eng", "3: there is no dialect 'de-eng'; did you mean 'de-en'?"),
    (HEAD + 'extends: "1.8"', "3: there is no set for the release '1.8'"),
    (HEAD + 'extends: "1.9"', "3: the sets extend each other in a cycle: 1.9 -> 1.9"),
    (HEAD + "retire:\n  - gone", "4: no inherited fix has the id 'gone'"),
    ("# nothing yet", "1: the file is empty"),
]


def catalogue(*texts):
    paths = [Path(f"{number}.yaml") for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(f"{text}\n", "utf-8")
    return Catalogue(paths, "de-en", ["de-en"])


@pytest.mark.parametrize(("text", "message"), MISTAKES)
def test_a_mistake_names_the_file_the_line_and_the_cause(text, message):
    with pytest.raises(Ding2TeiError) as error:
        catalogue(text)
    assert str(error.value).startswith(f"0.yaml:{message}")


def test_a_cycle_of_sets_is_spelt_out():
    with pytest.raises(Ding2TeiError, match=r"^2.yaml:3: .* cycle: a -> b -> c -> a$"):
        catalogue(*(f"version: 1\nrelease: {own}\nextends: {parent}" for own, parent in ("ab", "bc", "ca")))


def test_a_file_that_adds_to_its_release_comes_last_whatever_its_name():
    more = HEAD + 'extends: "1.9"\nfixes: [{id: b, why: b, find: c, replace: d}]'
    sets = catalogue(more, FIX + "    find: x\n    replace: y")
    assert [fix.id for fix in sets.resolve("1.9").fixes] == ["a", "b"]


def test_the_set_to_carry_over_is_the_newest_unless_that_is_unclear():
    texts = [f'version: 1\nrelease: "{name}"' for name in ("1.9", "1.10", "sample 2030-01-01", "devel 2030-01-01")]
    assert catalogue(*texts[:3]).nearest(Header("2.0")).release == "1.10"
    assert catalogue(*texts).nearest(Header("devel", "2031-01-01")).release == "devel 2030-01-01"
    with pytest.raises(Ding2TeiError, match="name one by --set"):
        catalogue(*texts).nearest(Header("2.0"))
