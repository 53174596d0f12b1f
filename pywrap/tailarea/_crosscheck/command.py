"""The command `tailarea check`."""

import argparse
import os
import re
import sys
from collections.abc import Iterable

from .judging.verdicts import USUAL_ALPHA
from .messages import CheckError, quote, visible
from .options import make_options
from .progress import ProgressLine, silent
from .readings.headings import ROLES
from .reports import files, plotting
from .reports.marking import marked
from .reports.page import page
from .reports.report import Report, json_pieces
from .running import require_results, run
from .vocabulary import TAILS

_INTERRUPTED = 130


def main(argv: list[str]) -> int:
    """Run the command on the words after `tailarea check`, and return its exit status."""
    try:
        given = _parser().parse_intermixed_args(argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    progress = ProgressLine(sys.stderr)
    try:
        return _check(given, progress)
    except CheckError as error:
        progress.clear()
        print(f"tailarea check: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return _INTERRUPTED
    finally:
        progress.clear()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tailarea check",
        description="Set printed probabilities beside the recomputed and the true ones.",
        epilog="The exit status is 0 if no row differs, 1 if a row differs or is damaged or a "
        "number contradicts its row, and 2 if a file cannot be read or nothing can be checked.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add(
        "paths",
        nargs="*",
        metavar="PATH",
        help="a printout, paper or folder; - for standard input; none for the published tables",
    )
    add("--routine", metavar="NAME", help="what made the table: probt, g01ebf, hill, ...")
    add("--tail", help=f"{', '.join(TAILS.values())}; or L, U, S or C")
    add(
        "--columns",
        metavar="ROLE=COLUMN,...",
        action="append",
        help=f"a heading or a number from 1 for any of the roles {', '.join(ROLES)}",
    )
    add("--df", metavar="N[,M]", help="the df of results for which the file gives none")
    add("--inputs", metavar="KIND", help="exact or rounded: how the statistics are printed")
    add("--decimal", metavar="MARK", help="point or comma")
    add("--alpha", type=float, help="mark rows printed on the wrong side of this level")
    add("--strict", action="store_true", help="exit with 1 if anything is left unchecked")
    add("--html", metavar="OUT.html", help="write a page with each result marked in the text")
    add("--json", action="store_true", help="print every row as JSON")
    add("--plot", metavar="OUT.png", help="draw the errors to a .png, .pdf or .svg file")
    return parser


def _check(given: argparse.Namespace, progress: ProgressLine) -> int:
    columns = _columns(given.columns or [])
    df = None if given.df is None else _df(given.df)
    options = make_options(
        given.routine, given.alpha, given.tail, columns, given.decimal, df, given.inputs
    )
    named = list(map(files.identify, given.paths))
    if given.plot is not None:
        plotting.validate(given.plot, named)
    if given.html is not None:
        files.refuse_input(given.html, named, "page")
        if not given.paths:
            raise CheckError("--html needs a file")
    report = run(given.paths, options, progress, keep_text=given.html is not None)
    progress.clear()
    if given.json and not all(outcome.refusal for outcome in report._outcomes):
        _print(json_pieces(report, silent if sys.stdout.isatty() else progress))
    if given.html is not None and report.unchecked and not (report.rows or report.inconsistent):
        _write_page(report, given.html, options.alpha)
    require_results(report, given.paths)
    if not given.json:
        _print([f"{report}\n"])
    if given.plot is not None:
        report.plot(given.plot)
    if given.html is not None:
        _write_page(report, given.html, options.alpha)
    unread = [path for path in given.paths if path in report.refused]
    for path in unread:
        print(f"tailarea check: {visible(path)}: {report.refused[path]}", file=sys.stderr)
    if not report.ok:
        return 1
    return 2 if unread else int(given.strict and not report.complete)


def _write_page(report: Report, path: str, alpha: float | None) -> None:
    files.refuse_input(path, (outcome.identity for outcome in report._outcomes), "page")
    text = page(list(map(marked, report._outcomes)), alpha or USUAL_ALPHA)
    files.write(path, text.encode("utf-8", "replace"))


def _df(flag: str) -> list[float]:
    try:
        return [float(word) for word in flag.split(",")]
    except ValueError:
        raise CheckError(f"--df takes N, or N,M for F, not {quote(flag)}") from None


def _columns(flags: list[str]) -> dict[str, str | int]:
    columns: dict[str, str | int] = {}
    # A comma starts a new pair only before ROLE=, so that a heading can hold one.
    for pair in (pair for flag in flags for pair in re.split(r",(?=\s*[\w-]+\s*=)", flag)):
        role, equals, column = map(str.strip, pair.partition("="))
        if not equals or role in columns:
            raise CheckError(f"--columns takes ROLE=COLUMN once for a role, not {quote(pair)}")
        columns[role] = int(column) if re.fullmatch(r"[0-9]{1,9}", column) else column
    return columns


def _print(pieces: Iterable[str]) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    try:
        for piece in pieces:
            sys.stdout.write(piece.encode(encoding, "backslashreplace").decode(encoding))
        sys.stdout.flush()
    except OSError as error:
        # Python would fail again when it flushes the stream on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):  # a reader such as `head` has seen enough
            raise CheckError(f"standard output: {error.strerror}") from None
