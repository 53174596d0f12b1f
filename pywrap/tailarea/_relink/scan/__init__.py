"""`tailarea scan`: which library routines a program calls, and whether it calls them rightly.

The steps are: flags, files, units (with misfits and failures), programs, linking, hidden, report.
gfortran reads the Fortran.
"""

import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from tailarea._relink.scan import files, hidden, library, linking, programs, report
from tailarea._relink.scan.findings import Finding, Kind, Place
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.programs import Program
from tailarea._relink.scan.units import Builder, Unit

_CALLS = (Kind.PROVIDED, Kind.UNCHECKED, Kind.LACKING, Kind.LACKING_IMSL)


@dataclass
class _Trial:
    """The findings with one form of the library, and the programs to give a link line."""

    form: library.Library
    programs: list[Program]
    findings: list[Finding] = field(default_factory=list)
    # The flags that would bring in each hidden call.
    macros: list[tuple[str, ...]] = field(default_factory=list)

    @property
    def faults(self) -> int:
        """Return how many findings another form might spare."""
        kinds = (Kind.MISFIT, Kind.BROKEN)
        return len({f for f in self.findings if f.kind in kinds and not f.is_idle})


def scan(names: list[str], flags: Flags) -> tuple[list[str], int]:
    """Return the lines of the report, and the exit status."""
    sources, binaries = files.find(names, flags)
    trial = _best(sources, binaries, flags)
    lines = []
    # A name that starts with _ is the compiler's to define.
    macros = [words for words in trial.macros if not any(word[2] == "_" for word in words)]
    if macros and not any(finding.kind in _CALLS for finding in trial.findings):
        chosen = max(macros, key=macros.count)
        lines += [f"No call is compiled without {' '.join(chosen)}, so this scan adds that.", ""]
        for word in chosen:
            flags.add(word)
        trial = _best(sources, binaries, flags)

    lines += report.sections(trial.findings)
    lines += report.verdict(trial.findings, trial.programs, trial.form)
    lines += [report.link_line(program, trial.form, flags, binaries) for program in trial.programs]
    units = [unit for program in trial.programs for unit in program.units]
    unread = (Kind.BROKEN, Kind.WAITING)
    if all(any(f.kind in unread for f in unit.failure) for unit in units) and any(
        finding.kind is Kind.BROKEN for finding in trial.findings
    ):
        return lines, 2
    return lines, int(bool(report.problems(trial.findings)))


def _best(sources: list[files.Source], binaries: list[Path], flags: Flags) -> _Trial:
    """Return the trial with the form of the library that suits the program best."""
    trials = []
    with tempfile.TemporaryDirectory(prefix="tailarea-scan-") as folder:
        for form in library.candidates(flags, Path(folder)):
            scratch = Path(tempfile.mkdtemp(dir=folder))
            trials.append(_against(form, sources, binaries, flags, scratch))
            if not trials[-1].faults:
                break
    return min(trials, key=lambda trial: trial.faults)


def _against(
    form: library.Library,
    sources: list[files.Source],
    binaries: list[Path],
    flags: Flags,
    scratch: Path,
) -> _Trial:
    units = Builder(sources, flags, form, scratch).build()
    groups = programs.gather(units)
    trial = _Trial(form, [group for group in groups if group.main] or groups[:1])
    taken = {unit for program in trial.programs for unit in program.units}
    for group in groups:
        linking.judge(group, form, flags, binaries, scratch)
        if group not in trial.programs:
            trial.findings += _left_off(group, taken)
            continue
        # A file that did not compile may define any name.
        complete = all(unit.is_compiled for unit in group.units)
        trial.findings += [f for f in group.findings if complete or f.kind is not Kind.UNLINKED]
    defined = {symbol.rstrip("_") for unit in taken for symbol in unit.defines}
    for unit in (unit for unit in units if unit in taken):
        trial.findings += hidden.ignored_directives(unit)
        for finding, words in hidden.calls(unit, defined, flags, scratch):
            trial.findings.append(finding)
            trial.macros.append(words)
    return trial


def _left_off(group: Program, taken: set[Unit]) -> Iterator[Finding]:
    """Yield what is worth knowing of the files that no program takes. None of it is a problem."""
    units = [unit for unit in group.units if unit not in taken]
    for unit in units:
        if unit.failure:
            cause = unit.failure[0]
            yield Finding(Kind.UNUSED, cause.place, cause.text or "it uses a module that does not")
        else:
            said = (
                "it is left off the link line: no program needs it, or another file has its names"
            )
            yield Finding(Kind.NOTE, Place(unit.source.path), said)
    paths = {path for unit in units for path in unit.source.paths}
    needless = (Kind.BROKEN, Kind.WAITING, Kind.SHADOWED, Kind.UNLINKED)
    for finding in group.findings:
        if finding.place.path in paths and finding.kind not in needless:
            yield replace(finding, is_idle=True)
