"""`ding2tei fixes`"""

import argparse
import contextlib
import dataclasses
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from ding2tei.cli.lint import workers
from ding2tei.cli.options import add_settings, open_project, open_source
from ding2tei.errors import Ding2TeiError, GateError
from ding2tei.files import write_file
from ding2tei.fixes.catalogue import Catalogue
from ding2tei.fixes.paths import set_paths
from ding2tei.fixes.sets import Choice
from ding2tei.graph.steps.fetch import local_sources
from ding2tei.pipeline import Source
from ding2tei.quoting import count
from ding2tei.source.protect import refuse_word_list
from ding2tei.upkeep import carry, copies, patch, places, review, suggest

_SOURCE = "a file, a URL, or a name such as devel"
_OLD = "the release that the set was written for; default: a copy on this machine, if there is one"


def configure(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(metavar="COMMAND", required=True)

    def command(name: str, text: str, action: Callable[[argparse.Namespace], int]) -> None:
        sub = commands.add_parser(name, help=text, description=text)
        sub.set_defaults(action=action)
        if action is _rebase:
            sub.add_argument("--to", dest="source", metavar="SOURCE", required=True, help=_SOURCE)
        else:
            sub.add_argument("--source", metavar="SOURCE", help=f"{_SOURCE}; default: what a build would use")
        if action in (_check, _rebase):
            sub.add_argument("--from", dest="old", metavar="SOURCE", help=_OLD)
            sub.add_argument("--set", metavar="RELEASE", help="the set to use; default: by the sources' headers")
        if action is not _check:
            default = "fixes/DIALECT/RELEASE.yaml" if action is _rebase else "standard output"
            sub.add_argument("-o", "--output", metavar="FILE", type=Path, help=f"default: {default}")
            sub.add_argument("--force", action="store_true", help="overwrite what is there")
        sub.add_argument("--out", metavar="DIR", help="the build's folder, for its last download; default: build")
        add_settings(sub)

    command("check", "show each fix's status and effect; exit 1 unless all apply", _check)
    command("suggest", "write fixes, for review, for the problems whose repair is sure", _suggest)
    command("rebase", "write the fix set of a new release", _rebase)
    command("export", "write the fixes as a unified diff for upstream", _export)


def run(args: argparse.Namespace) -> int:
    status: int = args.action(args)
    return status


def _check(args: argparse.Namespace) -> int:
    with open_source(args, args.source, fix=False) as source, _old_source(args) as old:
        catalogue = _catalogue(source)
        chosen = catalogue.named(args.set) if args.set else catalogue.nearest((old or source).header)
        for note in catalogue.passed_over(chosen, source.header):
            _say(note)
        old = _earlier_source(args, source, chosen, old)
        reviews = review.review(chosen.fixes, source.text, old.text if old else None)
    for line in review.as_text(reviews):
        print(line)
    print(f"{_fixes(len(reviews))} of {chosen.release or 'no set'} on {source.text.name}: {review.totals(reviews)}")
    return 0 if all(it.status == "applies" for it in reviews) else GateError.status


def _suggest(args: argparse.Namespace) -> int:
    _refuse_to_overwrite(args, args.output)
    with _with_own_set(args) as source, workers(args) as spread:
        _need_release(source)
        found = suggest.suggest(source, spread)
    _write(args.output, "".join(f"{line}\n" for line in suggest.as_yaml(source, found)).encode())
    _say(f"{_fixes(len(found.fixes))} suggested; {count(len(found.left), 'problem')} left for a person")
    if args.output:
        _say_if_unread(source, args.output)
    return 0


def _export(args: argparse.Namespace) -> int:
    _refuse_to_overwrite(args, args.output)
    with _with_own_set(args) as source:
        result = patch.export(source, source.fixes.fixes)
    _write(args.output, result.data)
    for name, cause in result.left_out.items():
        _say(f"left out {name}: {cause}")
    _say(f"{_fixes(len(result.fixes))} exported, {len(result.left_out)} left out")
    return 0


def _rebase(args: argparse.Namespace) -> int:
    with open_source(args, args.source, fix=False) as source, _old_source(args) as old:
        release, catalogue = _need_release(source), _catalogue(source)
        _refuse_to_overwrite(args, args.output)
        own = catalogue.own(source.header)
        if args.set:
            chosen = catalogue.named(args.set)
        elif old:
            chosen = carry.starting_set(catalogue, old.header, source)
        else:
            chosen = own if own.release and (args.force or args.output) else catalogue.newest_other(source.header)
            chosen = chosen if chosen.release else own
        if not chosen.release:
            advice = "try 'ding2tei fixes suggest'"
            raise Ding2TeiError(f"the dialect {source.dialect} has no fix set to carry over; {advice}")
        earlier = carry.carrier(chosen, own)
        if earlier and not (args.force or args.output):
            advice = "--force does it again, and keeps the fixes that you added"
            raise Ding2TeiError(f"{earlier.document.path}: {chosen.release} was rebased into this file; {advice}")
        folder = places.folder_of(source.settings) or places.DEFAULT
        path = args.output or (earlier.document.path if earlier else places.new_set(folder, source.dialect, release))
        old = _earlier_source(args, source, chosen, old)
        plan = carry.plan(chosen, own, source, old, path)
        backup = carry.write(plan, source, path)
    undecided = [it.fix.id for it in plan.carried if it.needs_decision]
    for name in sorted((fix.id for fix in plan.old.fixes), key=undecided.__contains__):
        for note in plan.notes(name):
            print(note)
    print(f"{_fixes(len(plan.old.fixes))} of {plan.old.release}: {plan.totals}")
    print(f"wrote {path}" + f", with {len(undecided)} to decide: search it for DECIDE" * bool(undecided))
    if backup:
        _say(f"what was there is now in {backup}")
    _say_if_unread(source, path)
    return 0


def _old_source(args: argparse.Namespace) -> contextlib.AbstractContextManager[Source | None]:
    return open_source(args, args.old, fix=False) if args.old else contextlib.nullcontext()


def _earlier_source(args: argparse.Namespace, source: Source, chosen: Choice, old: Source | None) -> Source | None:
    """The release that a set was written for, if that is not the source's."""
    if chosen.release not in ("", source.header.release):
        old = old or _copy_of(args, source, chosen.release)
        how = f"compared with {old.text.name}" if old else "--from SOURCE would show exactly what became of a line"
        _say(f"using the set of {chosen.release} on {source.header.release or source.text.name}; {how}")
    return old


def _copy_of(args: argparse.Namespace, source: Source, release: str) -> Source | None:
    """Nothing is fetched."""
    project = open_project(argparse.Namespace(config=args.config, out=args.out))
    paths = [path for job in project.jobs for path in local_sources(job, source.dialect)]
    if baseline := source.settings.gates.baseline:
        paths.insert(0, copies.beside(Path(baseline), source.dialect))
    return copies.find(paths, source.settings, source.dialect, release)


@contextlib.contextmanager
def _with_own_set(args: argparse.Namespace) -> Iterator[Source]:
    """The source with the fixes that a build would use, but for those in the file being written."""
    with open_source(args, args.source, fix=False) as source:
        chosen = _catalogue(source, args.output).choose(source.header)
        if chosen.note:
            _say(chosen.note)
        yield dataclasses.replace(source, fixes=chosen)


def _catalogue(source: Source, output: Path | None = None) -> Catalogue:
    """`> fixes/new.yaml` makes an empty file before the command starts. That is no set yet."""
    try:
        written = output.stat() if output else os.fstat(1)
    except OSError:
        written = None
    paths = [path for path in set_paths(source.settings) if not (written and os.path.samestat(path.stat(), written))]
    return Catalogue(paths, source.dialect, source.settings.dialects)


def _need_release(source: Source) -> str:
    if not source.header.release:
        raise Ding2TeiError(f"{source.text.name}:1: the header has no version, so no fix set can be for this file")
    return source.header.release


def _refuse_to_overwrite(args: argparse.Namespace, path: Path | None) -> None:
    if path and path.exists() and not path.is_file():
        raise Ding2TeiError(f"{path}: not a regular file")
    if path:
        refuse_word_list(path, filter(None, [args.source, getattr(args, "old", None)]))
    if path and path.exists() and not args.force:
        raise Ding2TeiError(f"{path}: the file exists; --force overwrites it")


def _say_if_unread(source: Source, path: Path) -> None:
    if path.resolve() not in {known.resolve() for known in set_paths(source.settings)}:
        _say(f"builds will read {path} once ding2tei.yaml has it, or a folder above it, under 'fixes'")


def _write(path: Path | None, data: bytes) -> None:
    if path:
        write_file(path, data)
    else:
        sys.stdout.buffer.write(data)
        sys.stdout.flush()


def _fixes(number: int) -> str:
    return count(number, "fix", "fixes")


def _say(message: str) -> None:
    print(f"ding2tei: {message}", file=sys.stderr)
