"""`tailarea scan`: which library routines a program calls, and whether it calls them rightly.

The steps are: flags, files, units (with misfits), programs, report. gfortran reads the Fortran.
"""

import tempfile
from pathlib import Path

from tailarea._relink.scan import files, library, programs, report
from tailarea._relink.scan.files import Source
from tailarea._relink.scan.findings import Finding, Kind, Place
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.programs import Program
from tailarea._relink.scan.units import Builder


def scan(names: list[str], flags: Flags) -> tuple[list[str], int]:
    """Return the lines of the report, and the exit status."""
    sources, binaries = files.find(names, flags)
    trials = []
    with tempfile.TemporaryDirectory(prefix="tailarea-scan-") as folder:
        for form in library.candidates(flags, Path(folder)):
            scratch = Path(tempfile.mkdtemp(dir=folder))
            findings, found = _against(form, sources, binaries, flags, scratch)
            faults = len({f for f in findings if f.kind in (Kind.MISFIT, Kind.BROKEN)})
            trials.append((faults, form, findings, found))
            if not faults:
                break
    _, form, findings, found = min(trials, key=lambda trial: trial[0])

    lines = [*report.sections(findings), *report.verdict(findings, found, form)]
    lines += [report.link_line(program, form, flags, binaries) for program in found]
    problems = {finding.kind for finding in findings if finding.kind.is_problem}
    units = [unit for program in found for unit in program.units]
    if all(any(f.kind is Kind.BROKEN for f in unit.failure) for unit in units):
        return lines, 2
    return lines, int(bool(problems))


def _against(
    form: library.Library, sources: list[Source], binaries: list[Path], flags: Flags, scratch: Path
) -> tuple[list[Finding], list[Program]]:
    """Return the findings with one form of the library, and the programs to give a link line."""
    units = Builder(sources, flags, form, scratch).build()
    groups = programs.gather(units)
    found = [group for group in groups if group.main] or groups[:1]
    # A file that did not compile may define any name, and one that is left out needs none.
    complete = not any(unit.failure for unit in units if not unit.source.is_c)
    findings: list[Finding] = []
    for group in groups:
        if group not in found:
            text = (
                "it is left off the link line: no program needs it, or another file has its names"
            )
            findings += [
                Finding(Kind.NOTE, Place(unit.source.path), text)
                for unit in group.units
                if not unit.failure and not any(unit in program.units for program in found)
            ]
        programs.judge(group, form, flags, binaries, scratch)
        linked = complete and group in found
        findings += [f for f in group.findings if linked or f.kind is not Kind.UNLINKED]
    return findings, found
