"""The scan's findings as text, ending with the link line."""

import shlex
from collections.abc import Iterator
from pathlib import Path

from tailarea._relink import installed
from tailarea._relink.scan.findings import Finding, Kind, shown
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.library import Library
from tailarea._relink.scan.programs import Program

_SOURCE_FOLDER = "tailarea-source"


def sections(findings: list[Finding]) -> Iterator[str]:
    """Yield the findings under their titles."""
    for kind in Kind:
        chosen = sorted({(f.place, f.text) for f in findings if f.kind is kind})
        if chosen:
            yield f"{kind.value}:"
            yield from (_printable(f"  {place}: {text}") for place, text in chosen)
            yield ""


def verdict(findings: list[Finding], programs: list[Program], library: Library) -> Iterator[str]:
    """Yield the lines between the findings and the link lines."""
    problems = len({finding for finding in findings if finding.kind.is_problem})
    subject = "The program" if len(programs) == 1 else f"The {len(programs)} programs"
    if not any(finding.kind is Kind.PROVIDED for finding in findings):
        yield "No call to a routine of tailarea was found."
    if not library.is_prebuilt:
        yield "These flags need the library compiled from `tailarea source`."
    elif any(program.calls_wang for program in programs):
        yield "Wang's routines need the flags of `tailarea flags --wang`."
    if problems:
        count = "1 problem" if problems == 1 else f"{problems} problems"
        every = "all " * (len(programs) > 1)
        yield f"{subject} will not {every}link rightly: {count}. Once mended:"
    elif programs[0].main:
        yield f"{subject} will link rightly:"
    else:
        yield "There is no main program. These files will link rightly when one is added:"


def link_line(program: Program, library: Library, flags: Flags, binaries: list[Path]) -> str:
    """Return the shell command that builds a program."""
    leniencies = dict.fromkeys(flag for unit in program.units for flag in unit.leniencies)
    words = ["gfortran", *flags.before, *leniencies]
    for unit in program.units:
        words += unit.source.words(shown(unit.source.path))
    words += map(shown, binaries)
    others = [*flags.after, *program.libraries]
    if library.is_prebuilt:
        return _printable(shlex.join([*words, *installed.link_flags(program.calls_wang), *others]))

    own = sorted(routine.name for s in program.defines if (routine := library.routine(s)))
    names = ["tailarea.f90", "wang.f"][: 1 + program.calls_wang]
    commands = [
        ["tailarea", "source", _SOURCE_FOLDER, *["--without", ",".join(own)] * bool(own)],
        ["gfortran", "-O2", *flags.conventions, "-c", *(f"{_SOURCE_FOLDER}/{n}" for n in names)],
        [*words, *(f"{Path(name).stem}.o" for name in names), *others],
    ]
    return _printable(" && ".join(map(shlex.join, commands)))


def _printable(text: str) -> str:
    """Keep a file's name, or text quoted from it, from acting on the terminal."""
    return "".join(c if c.isprintable() else "?" for c in text)
