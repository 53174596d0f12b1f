"""The words of `tailarea flags`, `tailarea source` and `tailarea scan`."""

import argparse
import shlex
import sys
from pathlib import Path

from tailarea._relink import installed, source
from tailarea._relink.scan import flags, scan

_FLAGS_HELP = """\
usage: tailarea flags [--wang] [--imsl] [--cmake-dir | --lib-dir]

Prints the flags that link a Fortran or C program with the prebuilt libraries.

  --wang       adds PROBC, PROBT and PROBF
  --imsl       adds IMSL's names and modules
  --cmake-dir  prints instead the folder for CMake's -Dtailarea_DIR=
  --lib-dir    prints instead the folder that holds libtailarea.a"""

_SCAN_HELP = """\
usage: tailarea scan PATH... [FLAG...]

Says whether a Fortran program will link rightly with tailarea: which routines it calls, which of
NAG's or IMSL's are lacking, and which calls do not fit. The last line builds the program.

  PATH  a source file, a folder of them, or an object or library that the program links
  FLAG  one of the program's gfortran flags, such as -fdefault-real-8, -Iinclude or -llapack

It compiles in a temporary folder, and runs none of the program. The exit status is 0 if the program
will link rightly, 1 if it will not, and 2 if it cannot be read."""


def main(name: str, words: list[str]) -> int:
    """Run one of the commands, and return its exit status."""
    try:
        return {"flags": _flags, "scan": _scan, "source": _source}[name](words)
    except SystemExit as stop:  # from argparse, which has said why
        return int(stop.code or 0)
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    except ValueError as error:
        cause = str(error)
    print(f"tailarea: {cause}", file=sys.stderr)
    return 2


def _flags(words: list[str]) -> int:
    others = [word for word in words if word not in ("--wang", "--imsl")]
    if "--help" in words or "-h" in words:
        print(_FLAGS_HELP)
    elif others == ["--cmake-dir"]:
        print(installed.cmake_dir())
    elif others == ["--lib-dir"]:
        print(installed.lib_dir())
    elif not others:
        print(shlex.join(installed.link_flags("--wang" in words, "--imsl" in words)))
    else:
        raise ValueError("flags takes only --wang, --imsl, --cmake-dir or --lib-dir")
    return 0


def _scan(words: list[str]) -> int:
    if "--help" in words or "-h" in words:
        print(_SCAN_HELP)
        return 0
    paths, given = flags.split(words)
    if not paths:
        raise ValueError(f"name the program's files or folder\n{_SCAN_HELP.splitlines()[0]}")
    lines, status = scan(paths, given)
    print(*lines, sep="\n")
    return status


def _source(words: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="tailarea source",
        description="Writes the whole library as tailarea.f90 and wang.f. Compile them, in that "
        "order and before the program, with the program's own compiler and flags.",
    )
    parser.add_argument("folder", metavar="DIR", type=Path, help="made if it is not there")
    parser.add_argument(
        "--imsl", action="store_true", help="also write imsl.f90, with IMSL's names and modules"
    )
    parser.add_argument(
        "--without",
        metavar="NAME,...",
        type=lambda names: names.lower().split(","),
        action="extend",
        default=[],
        help="leave out routines that the program defines itself",
    )
    options = parser.parse_args(words)
    print(*source.write(options.folder, options.without, options.imsl), sep="\n")
    return 0
