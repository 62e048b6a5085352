"""Bring the file of words up to date with the packs of lines: mentions, then words, then notices."""

from collections import Counter
from functools import partial
from pathlib import Path

import msgspec

from ding2tei.cache.pack import PACK
from ding2tei.cache.pieces import Held, PiecedOutput
from ding2tei.cache.ranges import Changes, batches_of
from ding2tei.cache.store import Store
from ding2tei.graph.pool import spread
from ding2tei.graph.wordwork import NOTICES, WORDS, Direction, WordFile, deliver, gather, mention

_PACKS_PER_JOB = 8


class _State(msgspec.Struct, frozen=True):
    """The first piece. `packs` has those that were read, each with the key of its last line.

    `starts` has, for each direction, the keys that start a shard and how many records each has.
    """

    fingerprint: str
    packs: dict[str, str] = {}
    starts: tuple[dict[bytes, int], dict[bytes, int]] = ({}, {})


def regroup(
    store: Store, names: list[str], both: list[WordFile], mark: str, scratch: Path, workers: int
) -> tuple[dict[str, str], int]:
    """Returns the digests of the files, and the number of new lines. `mark` is the fingerprint."""
    output = both[0].output
    state, held = _last(output, mark, store, names)
    ends = {name: state.packs.get(name) or PACK.keys(store.read(name))[-1] for name in names}
    if 2 * len(set(ends.values()).intersection(state.packs.values())) < len(state.packs) - _PACKS_PER_JOB:
        state, held = _State(mark), {}  # So much has gone that it is quicker to start again.
    words, notices = ([it.pieces(held, kind) for it in both] for kind in (WORDS, NOTICES))
    directions = [Direction(it.spec, list(words[it.direction]), scratch) for it in both]

    mentions, told, made = [Changes(), Changes()], [Changes(), Changes()], 0
    for changes, lines in spread(partial(mention, directions, store), _paired(state.packs, ends), workers, "lines"):
        made += lines
        for own in (0, 1):
            mentions[own].add(changes[own])
    first, second = (dict(sorted((Counter(state.starts[own]) + mentions[own].starts).items())) for own in (0, 1))
    starts = [sorted({b"", *it}) for it in (first, second)]

    todo = [(own, it) for own in (0, 1) for it in batches_of(words[own], starts[own], mentions[own])]
    gathered = spread(gather, [(directions[own], it) for own, it in todo], workers, "words")
    for (own, _), (pieces, change) in zip(todo, gathered, strict=True):
        words[own] |= pieces
        told[own].add(change)

    todo = [(own, it) for own in (0, 1) for it in batches_of(notices[own], starts[own], told[own])]
    delivered = spread(deliver, [(directions[own], it) for own, it in todo], workers, "forms")
    for (own, _), pieces in zip(todo, delivered, strict=True):
        notices[own] |= pieces

    with output.writing() as writer:
        writer.add("state", msgspec.msgpack.encode(_State(mark, ends, (first, second))))
        for kind, shards in ((WORDS, words), (NOTICES, notices)):
            for own, it in enumerate(both):
                for start in starts[own]:
                    writer.copy(_named(shards[own][start], it.piece_name(kind, start)))
    return writer.files, made


def _last(output: PiecedOutput, mark: str, store: Store, names: list[str]) -> tuple[_State, dict[str, Held]]:
    """What the last run left, if all of it is sound and the packs that it read are still there."""
    held = output.last()
    if "state" in held:
        try:
            state = msgspec.msgpack.decode(held["state"].read(), type=_State)
        except msgspec.DecodeError:  # Another version wrote it.
            return _State(mark), {}
        whole = len(held) == 1 + sum(2 * len({b"", *it}) for it in state.starts)
        if whole and state.fingerprint == mark and all(map(store.has, state.packs.keys() - names)):
            return state, held
    return _State(mark), {}


def _named(held: Held, name: str) -> Held:
    replace = msgspec.structs.replace
    return held if held.piece.name == name else replace(held, piece=replace(held.piece, name=name))


def _paired(old: dict[str, str], new: dict[str, str]) -> list[tuple[list[str], list[str]]]:
    """Jobs of packs that went and packs that came. Those that end in the same line share one: most lines cancel."""
    added = [name for name in new if name not in old]
    job_of = {new[name]: place // _PACKS_PER_JOB for place, name in enumerate(added)}
    jobs: list[tuple[list[str], list[str]]]
    jobs = [([], added[at : at + _PACKS_PER_JOB]) for at in range(0, len(added), _PACKS_PER_JOB)] or [([], [])]
    at = len(jobs) - 1
    for name in reversed([name for name in old if name not in new]):
        at = job_of.get(old[name], at)
        if len(jobs[at][0]) == 2 * _PACKS_PER_JOB:
            at = len(jobs)
            jobs.append(([], []))
        jobs[at][0].append(name)
    return jobs
