"""What is left for libraries to supply to a program, and whether they do."""

import re
from collections.abc import Iterator
from pathlib import Path

from tailarea._relink import installed
from tailarea._relink.scan import foreign, gfortran, lacking, text
from tailarea._relink.scan.findings import Finding, Kind, Place, shown
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.library import Library
from tailarea._relink.scan.programs import Program
from tailarea._relink.scan.units import Unit
from tailarea._relink.signatures import EVERY_ROUTINE, IMSL

_IN_OUR_MODULES = re.compile(r"(?:__tailarea_(?:stats|classic)_MOD_|(?=tailarea_))(\w+?)(_\d+)?")
_IMSL_GENERIC = re.compile(r"__ta_imsl_generics_MOD_._(\w+)")
# NAG's library holds these, so a program may call them without ever having named them.
_LAPACK = ["-llapack", "-lblas"]
# A program's own routine of such a name is seldom a stand-in for IMSL's.
_COMMON_NAMES = {"alngam", "betai", "dbetai", "dfdf", "dfin", "dlngam", "dtin", "fdf", "fin", "tin"}
_WHOLE_IMSL = {"imsl_libraries", "msimsl", "numerical_libraries"}


def judge(
    program: Program, library: Library, flags: Flags, binaries: list[Path], scratch: Path
) -> None:
    """Fill in a program's findings, the routines of ours that it calls, and what else it needs."""
    objects = [unit.compiled for unit in program.units if unit.is_compiled]
    own: list[str | Path] = [*flags.compiling, *objects, *binaries]
    program.supplied = _supplied(program, library, own, binaries, flags, scratch)
    defined = program.defines | program.supplied
    wanted = [(unit, s) for unit in program.units for s in unit.needs if s not in defined]
    outside = {symbol for _, symbol in wanted if not library.routine(symbol)}

    ours = [installed.lib_dir() / f"libtailarea{name}.a" for name in ("_imsl", "_wang", "")]
    words = [*own, *ours, *flags.linking]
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
        elif found := _IMSL_GENERIC.fullmatch(symbol):
            program.calls.add(found[1])
            program.findings += _at_each_call(
                Kind.PROVIDED, unit, symbol, found[1].upper(), found[1]
            )
        elif symbol in trial.undefined or not unit.is_compiled:
            program.findings += _missing(unit, symbol)
        elif found := _IN_OUR_MODULES.fullmatch(symbol):
            program.findings += _at_each_call(Kind.PROVIDED, unit, symbol, found[1], found[1])
    program.findings += [*_clashes(program), *_shadows(program)]
    explained = any(finding.kind.is_problem for finding in program.findings)
    if trial.complaint and program.main and library.is_prebuilt and not explained:
        said = f"the linker says: {trial.complaint}"
        program.findings.append(Finding(Kind.UNLINKED, Place(program.main.source.path), said))


def _supplied(
    program: Program,
    library: Library,
    own: list[str | Path],
    binaries: list[Path],
    flags: Flags,
    scratch: Path,
) -> set[str]:
    """Return the names of ours that its objects and libraries have, and note those they call.

    A -l library comes after ours, unless it has a name of IMSL's, as Numerical Recipes has BETAI.
    """
    needed = {s for unit in program.units if unit.is_compiled for s in unit.needs}
    ours = {s: routine for s in needed - program.defines if (routine := library.routine(s))}
    supplied: set[str] = set()
    if binaries:
        undefined = gfortran.link(scratch, *own).undefined
        supplied = ours.keys() - undefined
        program.calls |= {routine.name for s in undefined if (routine := library.routine(s))}
    imsl = {symbol for symbol, routine in ours.items() if routine.name in IMSL} - supplied
    if imsl and flags.linking:
        undefined = gfortran.link(scratch, *own, *flags.linking).undefined
        if imsl - undefined:
            program.has_own_imsl = True
            supplied |= ours.keys() - undefined
    for binary in (binary for binary in binaries if binary.suffix == ".o"):
        supplied |= {s for s, letter in gfortran.symbols(binary).items() if letter != "U"}
    return supplied


def _shadows(program: Program) -> Iterator[Finding]:
    """Yield the routines of ours that it defines itself, as externals or in its modules."""
    names = EVERY_ROUTINE.keys() - (set() if program.calls_imsl else _COMMON_NAMES)
    for unit in program.units:
        for name in names & set(map(_name, unit.defines)):
            yield Finding(Kind.SHADOWED, text.heading_line(unit.source.path, name), name.upper())
        for symbol in (s for s in program.supplied & unit.needs.keys() if _name(s) in names):
            said = f"{_name(symbol).upper()}: one of its objects or libraries has it"
            yield from _at_each_call(Kind.SHADOWED, unit, symbol, said, _name(symbol))


def _clashes(program: Program) -> Iterator[Finding]:
    """Yield the names that two of its files define."""
    holders: dict[str, Unit] = {}
    for unit in program.units:
        for symbol in sorted(unit.defines):
            if holders.setdefault(symbol, unit) is not unit:
                said = f"{_name(symbol).upper()}: {shown(holders[symbol].source.path)} has it too"
                yield Finding(Kind.UNLINKED, Place(unit.source.path), said)


def _name(symbol: str) -> str:
    return symbol.rpartition("_MOD_")[2].rstrip("_")


def _at_each_call(kind: Kind, unit: Unit, symbol: str, said: str, *names: str) -> Iterator[Finding]:
    """A routine that is only passed as an argument has no call, so the text is searched for it."""
    spellings = [name for name in names if name]
    places = [text.statement_line(place, spellings) for place in unit.needs[symbol]]
    for place in places or text.mentions(unit.source.path, spellings)[-1:]:
        yield Finding(kind, place, said)


def _ours(unit: Unit, symbol: str, names: list[str]) -> Iterator[Finding]:
    name = names[0].upper()
    if not unit.is_compiled:
        yield from _at_each_call(Kind.UNCHECKED, unit, symbol, name, *names)
        return
    yield from _at_each_call(Kind.PROVIDED, unit, symbol, name, *names)
    yield from unit.checks.get(symbol, [])
    if name == "BETAI":
        said = "BETAI: this is IMSL's, which takes X first. Numerical Recipes' takes it last"
        yield from _at_each_call(Kind.NOTE, unit, symbol, said, *names)
    if unit.source.is_c:
        said = f"{name}: a call from C is not checked. Include tailarea.h"
        yield from _at_each_call(Kind.NOTE, unit, symbol, said, *names)
    elif not unit.needs[symbol]:
        said = f"{name}: it is passed as an argument, and calls through that are not checked"
        yield from _at_each_call(Kind.NOTE, unit, symbol, said, *names)


def _shared_file(unit: Unit, symbol: str, defined: set[str]) -> Iterator[Finding]:
    """Each of Wang's routines shares an object with its double-precision twin."""
    twin = symbol[1:] if symbol.startswith("dprob") else f"d{symbol}"
    if symbol.startswith(("prob", "dprob")) and twin in defined:
        name, own = _name(symbol), _name(twin).upper()
        said = f"{name.upper()}: it comes with a {own}, so rename the program's own"
        yield from _at_each_call(Kind.UNLINKED, unit, symbol, said, name)


def _missing(unit: Unit, symbol: str) -> Iterator[Finding]:
    name = _name(symbol)
    if verdict := lacking.verdict(name):
        return _at_each_call(verdict[0], unit, symbol, verdict[1], name)
    if not unit.is_compiled:  # Its text does not tell a call from an intrinsic or an array.
        return iter(())
    if public := foreign.public_library(name):
        advice = f"It looks like {public}'s, whose source is public"
    elif unit.outside_modules & _WHOLE_IMSL:
        advice = "If it is IMSL's, tailarea lacks it"
    else:
        advice = "Scan with the file or the -l flag that does"
    said = f"{name.upper()}: no file defines it. {advice}"
    return _at_each_call(Kind.UNLINKED, unit, symbol, said, name)
