"""Cut a file's lines into shards by their content, so that an edit moves no other boundary."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ding2tei.cache.pack import line_key
from ding2tei.files import digest

# A line ends its shard if its key ends like this: one line in 512.
_BOUNDARIES = tuple(f"{high}00" for high in "02468ace")
# A shard's output grows with this weight, so a cap on it bounds a worker's memory.
_MAX_WEIGHT = 1_000_000
_LONG_LINE = 250


@dataclass
class Shard:
    keys: list[str] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    numbers: list[int] = field(default_factory=list)

    @property
    def id(self) -> str:
        return digest("".join(self.keys).encode())


class Cutter:
    """Counts the lines it cuts, and notes those it leaves out: repeats, and lines with no text."""

    def __init__(self) -> None:
        self.total = 0
        self.repeats: list[tuple[int, int, str]] = []
        self.emptied: list[int] = []

    def shards(self, lines: Iterable[tuple[int, str]]) -> Iterator[Shard]:
        first_seen: dict[str, int] = {}
        shard, weight = Shard(), 0
        for number, text in lines:
            self.total += 1
            key = line_key(text)
            first = first_seen.setdefault(key, number)
            if not text:
                self.emptied.append(number)
            elif first != number:
                self.repeats.append((number, first, text))
            else:
                shard.keys.append(key)
                shard.texts.append(text)
                shard.numbers.append(number)
                size = len(text)
                weight += size + size * size // _LONG_LINE
                if key.endswith(_BOUNDARIES) or weight > _MAX_WEIGHT:
                    yield shard
                    shard, weight = Shard(), 0
        if shard.keys:
            yield shard
