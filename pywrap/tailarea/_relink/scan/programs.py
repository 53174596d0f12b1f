"""Which files make up each program, and what is left for libraries to supply."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from tailarea._relink import installed
from tailarea._relink.scan import files, gfortran, lacking
from tailarea._relink.scan.findings import Finding, Kind, Place, shown
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.library import Library
from tailarea._relink.scan.units import Unit
from tailarea._relink.signatures import WANG

_IN_OUR_MODULES = re.compile(r"(?:__tailarea_(?:stats|classic)_MOD_|(?=tailarea_))(\w+?)(_\d+)?")
# NAG's library holds these, so a program may call them without ever having named them.
_LAPACK = ["-llapack", "-lblas"]


@dataclass(eq=False)
class Program:
    """Files that link together. The rest is filled in by `judge`."""

    units: list[Unit]
    main: Unit | None
    findings: list[Finding] = field(default_factory=list)
    calls: set[str] = field(default_factory=set)
    libraries: list[str] = field(default_factory=list)

    @property
    def defines(self) -> set[str]:
        """Return the symbols of all its files."""
        return set().union(*(unit.defines for unit in self.units))

    @property
    def calls_wang(self) -> bool:
        """Return whether it needs Wang's library too."""
        return any(routine.name in self.calls for routine in WANG)


def gather(units: list[Unit]) -> list[Program]:
    """Return a program for each main program, and last one of any files that none of them takes.

    A lone program takes every Fortran file that it can. One of several takes those that it needs.
    """
    fortran = [unit for unit in units if not unit.source.is_c]
    mains = [unit for unit in fortran if "main" in unit.defines]
    mains = mains or [
        u for u in units if "main" in u.defines and not any(f.failure for f in fortran)
    ]
    parts = [unit for unit in units if "main" not in unit.defines]
    programs = []
    leaders: list[Unit | None] = [*mains] or [None]
    for main in leaders:
        program = Program([], main)
        if main:
            _take(program, main, parts)
        for unit in parts:
            commons = set().union(*(taken.commons for taken in program.units))
            is_its_block_data = unit.defines & commons and not unit.needs
            wanted = not unit.source.is_c and (len(mains) < 2 or is_its_block_data)
            if wanted and not unit.defines & program.defines:
                _take(program, unit, parts)
        program.units.sort(key=units.index)
        programs.append(program)
    left = [unit for unit in fortran if not any(unit in program.units for program in programs)]
    if left:
        programs.append(Program([], None))
        for unit in left:
            _take(programs[-1], unit, parts)
    return programs


def _take(program: Program, first: Unit, parts: list[Unit]) -> None:
    """Add a file, and those that supply its modules and routines."""
    defined, waiting = program.defines, []

    def add(unit: Unit) -> None:
        if unit not in program.units:
            program.units.append(unit)
            defined.update(unit.defines)
            waiting.append(unit)
            for other in unit.after:
                add(other)

    add(first)
    while waiting:
        unit = waiting.pop(0)
        for symbol in (symbol for symbol in unit.needs if symbol not in defined):
            holders = [part for part in parts if symbol in part.defines]
            holders = [part for part in holders if not part.defines & defined] or holders
            if holders:
                add(files.nearest({part.source.path: part for part in holders}, unit.source.path))


def judge(
    program: Program, library: Library, flags: Flags, binaries: list[Path], scratch: Path
) -> None:
    """Fill in a program's findings, the routines of ours that it calls, and what else it needs."""
    defined = program.defines
    for binary in (binary for binary in binaries if binary.suffix == ".o"):
        defined |= {s for s, letter in gfortran.symbols(binary).items() if letter != "U"}
    wanted = [(unit, s) for unit in program.units for s in unit.needs if s not in defined]
    outside = {symbol for _, symbol in wanted if not library.routine(symbol)}

    objects = [unit.compiled for unit in program.units if not unit.failure]
    ours = [installed.lib_dir() / f"lib{name}.a" for name in ("tailarea_wang", "tailarea")]
    words: list[str | Path] = [*flags.compiling, *objects, *binaries, *ours, *flags.linking]
    trial = gfortran.link(scratch, *words)
    if trial.absent_library:
        raise ValueError(f"the linker cannot find {trial.absent_library}")
    if trial.undefined & outside:
        second = gfortran.link(scratch, *words, *_LAPACK)
        if not second.absent_library and second.undefined & outside < trial.undefined & outside:
            program.libraries, trial = _LAPACK, second

    for unit in program.units:
        program.findings += unit.failure
    for unit, symbol in wanted:
        if routine := library.routine(symbol):
            program.calls.add(routine.name)
            program.findings += _ours(unit, symbol, [routine.name, routine.long_name])
            program.findings += _shared_file(unit, symbol, defined)
        elif symbol in trial.undefined or unit.failure:
            program.findings += _missing(unit, symbol)
        elif found := _IN_OUR_MODULES.fullmatch(symbol):
            program.findings += _at_each_call(Kind.PROVIDED, unit, symbol, found[1], found[1])
    program.findings += _clashes(program)
    explained = any(finding.kind.is_problem for finding in program.findings)
    if trial.complaint and program.main and library.is_prebuilt and not explained:
        text = f"the linker says: {trial.complaint}"
        program.findings.append(Finding(Kind.UNLINKED, Place(program.main.source.path), text))


def _clashes(program: Program) -> Iterator[Finding]:
    """Yield the names that two of its files define."""
    holders: dict[str, Unit] = {}
    for unit in program.units:
        for symbol in sorted(unit.defines):
            if holders.setdefault(symbol, unit) is not unit:
                text = f"{_name(symbol).upper()}: {shown(holders[symbol].source.path)} has it too"
                yield Finding(Kind.UNLINKED, Place(unit.source.path), text)


def _name(symbol: str) -> str:
    return symbol.rpartition("_MOD_")[2].rstrip("_")


def _at_each_call(kind: Kind, unit: Unit, symbol: str, text: str, *names: str) -> Iterator[Finding]:
    """A routine that is only passed as an argument has no call, so the text is searched for it."""
    spellings = [name for name in names if name]
    places = [files.statement_line(place, spellings) for place in unit.needs[symbol]]
    for place in places or [files.last_mention(unit.source.path, spellings)]:
        yield Finding(kind, place, text)


def _ours(unit: Unit, symbol: str, names: list[str]) -> Iterator[Finding]:
    name = names[0].upper()
    yield from _at_each_call(Kind.PROVIDED, unit, symbol, name, *names)
    yield from unit.checks.get(symbol, [])
    if unit.source.is_c:
        text = f"{name}: a call from C is not checked. Include tailarea.h"
        yield from _at_each_call(Kind.NOTE, unit, symbol, text, *names)
    elif not unit.needs[symbol]:
        text = f"{name}: it is passed as an argument, and calls through that are not checked"
        yield from _at_each_call(Kind.NOTE, unit, symbol, text, *names)


def _shared_file(unit: Unit, symbol: str, defined: set[str]) -> Iterator[Finding]:
    """Each of Wang's routines shares an object with its double-precision twin."""
    twin = symbol[1:] if symbol.startswith("dprob") else f"d{symbol}"
    if symbol.startswith(("prob", "dprob")) and twin in defined:
        name, own = _name(symbol), _name(twin).upper()
        text = f"{name.upper()}: it comes with a {own}, so rename the program's own"
        yield from _at_each_call(Kind.UNLINKED, unit, symbol, text, name)


def _missing(unit: Unit, symbol: str) -> Iterator[Finding]:
    name = _name(symbol)
    if lacking.is_lacking(name):
        return _at_each_call(Kind.LACKING, unit, symbol, lacking.describe(name), name)
    text = f"{name.upper()}: no file defines it. Scan with the file or the -l flag that does"
    return _at_each_call(Kind.UNLINKED, unit, symbol, text, name)
