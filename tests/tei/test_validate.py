import random

import pytest
from support import SAMPLE, data_lines, tei

from ding2tei.resources import OWN_SCHEMA
from ding2tei.tei.validate import Validator

ROWS = [entries.encode() for line in dict.fromkeys(data_lines(SAMPLE)) for entries in tei(line)[:1]]
FAULTS = [
    (b"<pos>n<", b"<pos>noun<"),
    (b'type="dom"', b'type="topic"'),
    (b"<orth>", b"<orth> "),
    (b"<quote>", b"<quote>a & b"),
    (b"<quote>", b"<quote>\x0b"),
    (b"<quote>", "<quote>\uffff".encode()),
    (b"<quote>", b"<quote>a]]>"),
    (b"<quote>", b"<quote>&amp; &x;"),
    (b"<quote>", b"<quote><b>x</b>"),
    (b"</quote>", b"</quote>loose"),
    (b" </sense>\n", b""),
    (b" <sense>\n", b" <sense>\n  <note></note>\n"),
    (b'xml:id="e', b'xml:id="1'),
    (b'target="#e', b'target="#x'),
    (b'target="#e', b'target="#%e'),
    (b'"degree">comp', b'"degree">more'),
    (b'xml:lang="en"', b'xml:lang="e n"'),
    (b'.2">\n <form>', b'.1">\n <form>'),
    (b"</entry>\n", b"</entry>\nloose"),
    (b"</entry>\n", b""),
]


@pytest.fixture(scope="module")
def validators():
    """The one by shape has seen every valid shape already, which is when it could overlook a fault."""
    by_shape, full = Validator([OWN_SCHEMA]), Validator([OWN_SCHEMA], full=True)
    assert not by_shape.check(ROWS).faults
    assert not full.check(ROWS).faults
    return by_shape, full


@pytest.mark.parametrize(("good", "bad"), FAULTS)
def test_both_checks_find_the_fault_and_its_line(validators, good, bad):
    row = max(number for number, text in enumerate(ROWS) if good in text)
    rows = [*ROWS[:row], ROWS[row].replace(good, bad, 1), *ROWS[row + 1 :]]
    for validator in validators:
        assert [fault.row for fault in validator.check(rows).faults] == [row]


def test_both_checks_agree_on_random_damage(validators):
    chance, verdicts = random.Random(1), set()
    for _ in range(1500):
        lines = chance.choice(ROWS[:90]).split(b"\n")
        a, b = chance.randrange(len(lines)), chance.randrange(len(lines))
        at = chance.randint(0, len(lines[a]))
        lines[a : a + 1] = chance.choice([[], [lines[a], lines[b]], [lines[b]], [lines[a][:at] + b"x" + lines[a][at:]]])
        row = b"\n".join(lines)
        if row.decode(errors="ignore").encode() == row:
            by_shape, full = (bool(validator.check([row]).faults) for validator in validators)
            assert by_shape == full, row.decode()
            verdicts.add(full)
    assert verdicts == {True, False}
