"""Which files make up each program."""

from dataclasses import dataclass, field

from tailarea._relink.scan import files
from tailarea._relink.scan.findings import Finding
from tailarea._relink.scan.units import Unit
from tailarea._relink.signatures import IMSL, IMSL_MODULES, WANG


@dataclass(eq=False)
class Program:
    """Files that link together. The rest is filled in by `linking.judge`."""

    units: list[Unit]
    main: Unit | None
    findings: list[Finding] = field(default_factory=list)
    calls: set[str] = field(default_factory=set)
    libraries: list[str] = field(default_factory=list)
    # What its objects define, and the names of ours that its libraries have.
    supplied: set[str] = field(default_factory=set)
    # Whether one of its -l libraries has a name of IMSL's, and so must come before ours.
    has_own_imsl: bool = False

    @property
    def defines(self) -> set[str]:
        """Return the symbols of all its files."""
        return set().union(*(unit.defines for unit in self.units))

    @property
    def calls_wang(self) -> bool:
        """Return whether it needs Wang's library too."""
        return any(routine.name in self.calls for routine in WANG)

    @property
    def calls_imsl(self) -> bool:
        """Return whether it needs the library with IMSL's names, or its modules."""
        modules = set().union(*(unit.outside_modules for unit in self.units))
        return not (self.calls.isdisjoint(IMSL) and modules.isdisjoint(IMSL_MODULES))


def gather(units: list[Unit]) -> list[Program]:
    """Return a program for each main program, and last one of any files that none of them takes.

    A lone program takes every Fortran file that compiles, if it can. Any other file is taken only
    by a program that needs it.
    """
    fortran = [unit for unit in units if not unit.source.is_c]
    # Several main programs in one file are a collection, which no small mending would build.
    mains = [u for u in fortran if "main" in u.defines and not _is_collection(u)]
    mains = mains or [unit for unit in units if "main" in unit.defines]
    parts = [unit for unit in units if "main" not in unit.defines]
    programs = []
    leaders: list[Unit | None] = [*mains] or [None]
    for main in leaders:
        program = Program([], main)
        if main:
            _take(program, main, parts)
        for unit in sorted(parts, key=lambda part: bool(part.failure)):
            wanted = not main or (len(mains) == 1 and not unit.failure)
            wanted = not unit.source.is_c and (wanted or _is_block_data(unit, program))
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


def _is_collection(unit: Unit) -> bool:
    return not unit.is_compiled and unit.source.outline.mains > 1


def _is_block_data(unit: Unit, program: Program) -> bool:
    """Return whether it may fill the program's COMMON blocks, which no call would show."""
    if not unit.is_compiled:
        return unit.source.outline.has_block_data
    commons = set().union(*(taken.commons for taken in program.units))
    return bool(unit.defines & commons) and not unit.needs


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
            near = files.nearest({part.source.path: part for part in holders}, unit.source.path)
            if near:
                add(min(near, key=lambda part: not part.is_compiled))
