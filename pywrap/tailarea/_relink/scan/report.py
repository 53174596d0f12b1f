"""The scan's findings as text, ending with the link line."""

import re
import shlex
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from tailarea._relink import installed
from tailarea._relink.scan.findings import Finding, Kind, shown
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.library import Library
from tailarea._relink.scan.programs import Program

_SOURCE_FOLDER = "tailarea-source"
_SHARED_CAUSE = re.compile(r"^it compiles with|Can(no|')t open|No such file")


def sections(findings: list[Finding]) -> Iterator[str]:
    """Yield the findings under their titles. Files that only wait for a cause share one line."""
    causes = _causes(findings)
    for kind in Kind:
        chosen = sorted({(f.place, f.text) for f in causes if f.kind is kind})
        if kind is Kind.WAITING and chosen:
            files = "1 more file needs" if len(chosen) == 1 else f"{len(chosen)} more files need"
            yield from (f"{files} a module that did not compile, and went unchecked.", "")
        elif chosen:
            yield f"{kind.value}:"
            yield from (_printable(f"  {place}: {text}") for place, text in chosen)
            yield ""


def _causes(findings: list[Finding]) -> list[Finding]:
    """Return them with one line for all the files that want the same flag, module or include."""
    alike: dict[Finding | str, set[Finding]] = {}
    for finding in findings:
        is_shared = finding.kind is Kind.BROKEN and _SHARED_CAUSE.search(finding.text)
        alike.setdefault(finding.text if is_shared else finding, set()).add(finding)
    causes = []
    for group in alike.values():
        first = min(group, key=lambda finding: finding.place)
        more = len({finding.place.path for finding in group}) - 1
        also = f" (and {more} more file{'s' * (more > 1)})" * bool(more)
        causes.append(replace(first, text=first.text + also))
    return causes


def problems(findings: list[Finding]) -> int:
    """Return how many things need mending: each broken file, absent name and misfit."""
    counted = [f for f in _causes(findings) if f.kind.is_problem and not f.is_idle]
    broken = {f.place.path for f in counted if f.kind is Kind.BROKEN}
    misfits = {f for f in counted if f.kind is Kind.MISFIT}
    names = {
        f.text.partition(":")[0].removeprefix("the module ").removesuffix("_INT")
        for f in counted
        if f.kind not in (Kind.BROKEN, Kind.MISFIT)
    }
    return len(broken) + len(misfits) + len(names)


def verdict(findings: list[Finding], programs: list[Program], library: Library) -> Iterator[str]:
    """Yield the lines between the findings and the link lines."""
    count = problems(findings)
    kinds = {finding.kind for finding in findings}
    subject = "The program" if len(programs) == 1 else f"The {len(programs)} programs"
    if kinds.isdisjoint([Kind.PROVIDED, Kind.UNCHECKED, Kind.HIDDEN, Kind.SHADOWED]):
        yield "No call to a routine of tailarea was found."
    if any(finding.is_idle and finding.kind.is_problem for finding in findings):
        yield "A fault in a file that is left off the link line is not counted."
    if not library.is_prebuilt:
        yield "These flags need the library compiled from `tailarea source`."
    elif any(program.calls_wang for program in programs):
        yield "Wang's routines need the flags of `tailarea flags --wang`."
    if library.is_prebuilt and any(program.calls_imsl for program in programs):
        yield "IMSL's names need the flags of `tailarea flags --imsl`."
    own = sorted({f.text.partition(":")[0] for f in findings if f.kind is Kind.SHADOWED})
    if count:
        every = "all " * (len(programs) > 1)
        plural = "s" * (count > 1)
        yield f"{subject} will not {every}link rightly: {count} problem{plural}. Once mended:"
    elif not programs[0].main:
        yield "There is no main program. These files will link rightly when one is added:"
    elif own:
        yield f"{subject} will link, but will not use tailarea's {', '.join(own)}:"
    else:
        yield f"{subject} will link rightly:"


def link_line(program: Program, library: Library, flags: Flags, binaries: list[Path]) -> str:
    """Return the shell command that builds a program."""
    leniencies = dict.fromkeys(flag for unit in program.units for flag in unit.leniencies)
    words = ["gfortran", *flags.before, *leniencies]
    for unit in program.units:
        words += unit.source.words(shown(unit.source.path))
    words += map(shown, binaries)
    others = [*flags.after, *program.libraries]
    if library.is_prebuilt:
        ours = installed.link_flags(program.calls_wang, program.calls_imsl)
        libraries = [*others, *ours] if program.has_own_imsl else [*ours, *others]
        return _printable(shlex.join([*words, *libraries]))

    imsl = program.calls_imsl
    own = sorted(
        routine.name for s in program.defines | program.supplied if (routine := library.routine(s))
    )
    options = ["--imsl"] * imsl + ["--without", ",".join(own)] * bool(own)
    names = ["tailarea.f90", *["wang.f"] * program.calls_wang, *["imsl.f90"] * imsl]
    commands = [
        ["tailarea", "source", _SOURCE_FOLDER, *options],
        ["gfortran", "-O2", *flags.conventions, "-c", *(f"{_SOURCE_FOLDER}/{n}" for n in names)],
        [*words, *(f"{Path(name).stem}.o" for name in names), *others],
    ]
    return _printable(" && ".join(map(shlex.join, commands)))


def _printable(text: str) -> str:
    """Keep a file's name, or text quoted from it, from acting on the terminal."""
    return "".join(c if c.isprintable() else "?" for c in text)
