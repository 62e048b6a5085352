"""Each fix sees the line as the earlier ones left it."""

from ding2tei.fixes.apply import Fixer
from ding2tei.fixes.model import Fix


def test_fixes_that_look_for_the_same_or_overlapping_texts_run_in_their_order():
    edits = [("ab", "ab."), ("bc", "never"), ("ab", "x"), ("x.c", "bc"), ("b", "B"), ("ab", "never")]
    fixer = Fixer([Fix(str(n), "x", new, find=old) for n, (old, new) in enumerate(edits)])
    assert [after for _, _, after in fixer.steps("abc")] == ["ab.c", "x.c", "bc", "Bc"]
