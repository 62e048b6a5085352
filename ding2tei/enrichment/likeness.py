"""How alike two words are in spelling."""


def common_start(a: str, b: str) -> int:
    size = 0
    for x, y in zip(a, b, strict=False):
        if x != y:
            break
        size += 1
    return size


def alike_in_spelling(a: str, b: str) -> bool:
    """`colour` and `color`; also `Zeitung` and `Zeitschrift`, or `Hauptsatz` and `Nebensatz`."""
    start, end = common_start(a, b), common_start(a[::-1], b[::-1])
    return a != b and start + end >= max(3, min(len(a), len(b)) * 0.6)


def same_word(a: str, b: str) -> bool:
    """Two spellings, such as `centre` and `center`."""
    start, end = common_start(a, b), common_start(a[::-1], b[::-1])
    return start > 1 and abs(len(a) - len(b)) < 3 and start + end >= max(len(a), len(b)) - 2
