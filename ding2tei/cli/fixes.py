"""`ding2tei fixes`"""

import argparse
import contextlib
import dataclasses
import os
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from ding2tei.cli.lint import workers
from ding2tei.cli.options import add_settings, open_project, open_source
from ding2tei.errors import Ding2TeiError, GateError
from ding2tei.files import write_file
from ding2tei.fixes.sets import Catalogue, Choice, set_paths
from ding2tei.pipeline import Source
from ding2tei.quoting import count
from ding2tei.resources import FIXES
from ding2tei.settings.model import Input
from ding2tei.source.locate import locate
from ding2tei.upkeep import patch, rebase, review, suggest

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
    with open_source(args, args.source, fix=False) as source:
        chosen, reviews = _review(args, source, _catalogue(source))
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
    with open_source(args, args.source, fix=False) as source:
        release, catalogue = _need_release(source), _catalogue(source)
        existing = catalogue.sets.get(release, [])
        target = args.output or _place(source, [file.document.path for file in existing])
        _refuse_to_overwrite(args, target)
        if existing and not (args.force or args.output):
            raise Ding2TeiError(f"{existing[0].document.path}: {release} has a set already; --force rebases it")
        chosen, reviews = _review(args, source, catalogue)
    if not chosen.release:
        raise Ding2TeiError(f"the dialect {source.dialect} has no fix set to carry over; try 'ding2tei fixes suggest'")
    carried = {it.fix.id: it for it in reviews}
    beside = [file for file in existing if file.document.path.resolve() != target.resolve()]
    inherited = {fix.id for file in beside for fix in file.content.fixes}
    inherited -= {name for file in beside for name in file.content.retire}
    retire = [name for name, it in carried.items() if it.status == "fixed upstream" and name in inherited]
    write_file(target, rebase.rebased(chosen, reviews, source.dialect, release, target.parent, retire).encode())
    for it in sorted(reviews, key=lambda it: it.needs_decision):
        for note in rebase.notes(it):
            print(note)
    for fix in (fix for file in existing if file not in beside for fix in file.content.fixes):
        if fix.id not in carried:
            print(f"dropped {fix.id}: it was only in the file that --force overwrote")
    print(f"{_fixes(len(reviews))} of {chosen.release}: {review.totals(reviews)}")
    undecided = sum(it.needs_decision for it in reviews)
    print(f"wrote {target}" + f", with {undecided} to decide: search it for DECIDE" * bool(undecided))
    _say_if_unread(source, target)
    return 0


def _review(args: argparse.Namespace, source: Source, catalogue: Catalogue) -> tuple[Choice, list[review.Review]]:
    with open_source(args, args.old, fix=False) if args.old else contextlib.nullcontext() as old:
        chosen = catalogue.named(args.set) if args.set else catalogue.nearest((old or source).header)
        if chosen.release not in ("", source.header.release):
            old = old or _copy_of(args, source, chosen.release)
            how = f"compared with {old.text.name}" if old else "--from SOURCE would show exactly what became of a line"
            _say(f"using the set of {chosen.release} on {source.header.release or source.text.name}; {how}")
        return chosen, review.review(chosen.fixes, source.text, old.text if old else None)


def _copy_of(args: argparse.Namespace, source: Source, release: str) -> Source | None:
    """A configured input, the last download or the installed copy, if it is that release. Nothing is fetched."""
    settings, project = source.settings, open_project(argparse.Namespace(config=args.config, out=args.out))
    places = [(given, job.cache / "downloads") for job in project.jobs for given in (job.given, Input())]
    places += [(Input(path), Path()) for path in settings.dialects[source.dialect].installed]
    for given, downloads in places:
        with contextlib.suppress(Ding2TeiError):
            if path := locate(given, settings, downloads).path:
                copy = Source.open(Path(path), settings, dialect=given.dialect, fix=False)
                if (copy.dialect, copy.header.release) == (source.dialect, release):
                    return copy
    return None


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


def _place(source: Source, existing: list[Path]) -> Path:
    """In the user's folder of sets, and never inside the installed package."""
    folder = next((Path(path) for path in source.settings.fixes if Path(path).is_dir()), Path("fixes"))
    ours = [path for path in existing if FIXES not in path.resolve().parents or folder.resolve() == FIXES]
    name = re.sub(r"[^\w.]+", "-", source.header.release).strip(".-")[:100] or "release"
    return ours[0] if ours else folder / source.dialect / f"{name}.yaml"


def _need_release(source: Source) -> str:
    if not source.header.release:
        raise Ding2TeiError(f"{source.text.name}:1: the header has no version, so no fix set can be for this file")
    return source.header.release


def _refuse_to_overwrite(args: argparse.Namespace, path: Path | None) -> None:
    if path and path.exists() and not path.is_file():
        raise Ding2TeiError(f"{path}: not a regular file")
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
