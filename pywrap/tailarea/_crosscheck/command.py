"""The command `tailarea check`."""

import argparse
import os
import re
import sys
from collections.abc import Iterable

from . import plotting
from .messages import CheckError, quote
from .options import make_options
from .progress import ProgressLine, silent
from .report import json_pieces
from .running import run
from .vocabulary import ROLES, TAILS

_INTERRUPTED = 130


def main(argv: list[str]) -> int:
    """Run the command on the words after `tailarea check`, and return its exit status."""
    try:
        given = _parser().parse_args(argv)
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
        epilog="The exit status is 0 if every row is reproduced, 1 if a row differs or is "
        "damaged, and 2 if the file cannot be read.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add(
        "file",
        nargs="?",
        metavar="FILE",
        help="a listing, CSV or TSV; - for standard input; none for the published tables",
    )
    add("--routine", metavar="NAME", help="what made the table: probt, g01ebf, hill, ...")
    add("--tail", help=f"{', '.join(TAILS.values())}; or L, U, S or C")
    add(
        "--columns",
        metavar="ROLE=COLUMN,...",
        action="append",
        help=f"a heading or a number from 1 for any of the roles {', '.join(ROLES)}",
    )
    add("--decimal", metavar="MARK", help="point or comma")
    add("--alpha", type=float, help="mark rows printed on the wrong side of this level")
    add("--json", action="store_true", help="print every row as JSON")
    add("--plot", metavar="OUT.png", help="draw the errors to a .png, .pdf or .svg file")
    return parser


def _check(given: argparse.Namespace, progress: ProgressLine) -> int:
    columns = _columns(given.columns or [])
    options = make_options(given.routine, given.alpha, given.tail, columns, given.decimal)
    if given.plot is not None:
        plotting.validate(given.plot, plotting.identify(given.file))
    report = run(given.file, options, progress)
    progress.clear()
    if given.json:
        _print(json_pieces(report, silent if sys.stdout.isatty() else progress))
    else:
        _print([f"{report}\n"])
    if given.plot is not None:
        report.plot(given.plot)
    return 0 if report.ok else 1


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
