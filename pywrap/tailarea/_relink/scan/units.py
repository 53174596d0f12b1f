"""Compiling each file, in the order of its modules, to learn what it defines and calls."""

import re
import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path

from tailarea._relink import installed, source
from tailarea._relink.scan import (
    cures,
    failures,
    files,
    gfortran,
    macros,
    misfits,
    prototypes,
    text,
)
from tailarea._relink.scan.files import Source
from tailarea._relink.scan.findings import Finding, Kind, Place
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.gfortran import Message
from tailarea._relink.scan.library import Library
from tailarea._relink.signatures import IMSL_MODULES, Routine

# Each only lets more programs compile, so the scan may add it to the link line unasked.
_LENIENCIES = {
    "-std=legacy": "",
    "-fallow-invalid-boz": "BOZ",
    "-fno-range-check": "-fno-range-check",
    "-ffree-line-length-none": "Line truncated",
}
_OUR_MODULE = re.compile(r"nag_(library.*|precisions)|tailarea_.*")
# What nag_library calls for an IFAIL of the other kind.
_TWIN = re.compile(r"__nag_library_interfaces_MOD_(\w+)_int64")


@dataclass(eq=False)
class Unit:
    """A file, compiled or not. It defines and needs symbols, and `checks` is by the one needed.

    One that fails with the program's flags may still be compiled, with the flags of its cure.
    """

    source: Source
    compiled: Path
    after: list["Unit"]
    leniencies: list[str] = field(default_factory=list)
    cure: list[str] = field(default_factory=list)
    is_compiled: bool = False
    failure: list[Finding] = field(default_factory=list)
    defines: set[str] = field(default_factory=set)
    commons: set[str] = field(default_factory=set)
    needs: dict[str, list[Place]] = field(default_factory=dict)
    checks: dict[str, list[Finding]] = field(default_factory=dict)

    @property
    def own_names(self) -> set[str]:
        """Return the names that only look like calls in it, with those that its modules give."""
        names: set[str] = set()
        seen, waiting = {self}, [self]
        while waiting:
            unit = waiting.pop()
            names |= unit.source.outline.own
            waiting += [other for other in unit.after if other not in seen]
            seen.update(unit.after)
        return names

    @property
    def outside_modules(self) -> set[str]:
        """Return the modules that it uses, and that no file of the program holds."""
        return self.source.uses.difference(*(u.source.modules for u in [self, *self.after]))


class Builder:
    """Compiles a program's files against one form of the library."""

    def __init__(self, sources: list[Source], flags: Flags, library: Library, scratch: Path):
        self._sources, self._flags, self._library, self._scratch = sources, flags, library, scratch
        self._units: dict[Source, Unit] = {}
        self._module_from: dict[str, Source] = {}
        self._cures: list[list[str]] = []
        self._modules = [installed.include_dir(), installed.imsl_dir()]
        used = set().union(*(each.uses for each in sources))
        imsl = not used.isdisjoint(IMSL_MODULES)
        if not library.is_prebuilt and (imsl or any(map(_OUR_MODULE.match, used))):
            self._modules = [scratch / "library"]
            joined = [p for p in source.write(self._modules[0], imsl=imsl) if p.suffix == ".f90"]
            gfortran.run(self._modules[0], *flags.conventions, "-fsyntax-only", *joined)

    def build(self) -> list[Unit]:
        """Return every file as a unit, each after those whose modules it uses."""
        for each in self._sources:
            if each not in self._units:
                self._build(each, ())
        return list(self._units.values())

    def _build(self, file: Source, waiting: tuple[Source, ...]) -> None:
        """Compile a file after its modules. One that is asked for again rewrites its own."""
        holders = (self._holder(m, file, waiting) for m in sorted(file.uses - file.modules))
        after = [holder for holder in holders if holder]
        self._module_from |= dict.fromkeys(file.modules, file)
        if file in self._units:
            self._compile(self._units[file])
            return
        unit = self._units[file] = Unit(file, self._scratch / f"{len(self._units)}.o", after)
        if not file.is_c and text.has_bare_cr(file.path):
            cause = "its lines end in CR alone, which gfortran does not read. Convert them to LF"
            unit.failure = [Finding(Kind.BROKEN, Place(file.path), cause)]
            unit.defines.add("main")  # as it may be, for all that can be read
            return
        if errors := self._errors(unit):
            self._fail(unit, errors)
        else:
            self._examine(unit)

    def _holder(self, module: str, user: Source, waiting: tuple[Source, ...]) -> Unit | None:
        """Return the nearest file that holds a module and compiles, or else the nearest of all."""
        holders = {s.path: s for s in self._sources if module in s.modules and s not in waiting}
        if len(holders) > 1:
            holders = {p: s for p, s in holders.items() if not s.outline.mains} or holders
        tried = []
        for holder in files.nearest(holders, user.path):
            is_hopeless = holder in self._units and not self._units[holder].is_compiled
            if self._module_from.get(module) is not holder and not is_hopeless:
                self._build(holder, (*waiting, user))
            tried.append(self._units[holder])
            if tried[-1].is_compiled:
                return tried[-1]
        return tried[0] if tried else None

    def _errors(self, unit: Unit) -> list[Message]:
        """Compile it, with any leniency that it needs, and return the errors that remain."""
        unit.leniencies = []
        outcome = self._compile(unit)
        if not outcome.succeeded and not unit.source.is_c:
            unit.leniencies = [
                flag
                for flag, cue in _LENIENCIES.items()
                if any(cue in error.text for error in outcome.errors)
            ]
            outcome = self._compile(unit)
        return [] if outcome.succeeded else outcome.errors

    def _fail(self, unit: Unit, errors: list[Message]) -> None:
        """Say why a file does not compile, and learn from it what can be learnt."""
        file = unit.source
        lost = set().union(*(other.source.modules for other in unit.after if not other.is_compiled))
        if failures.absent_module(errors) in lost:
            unit.failure = [Finding(Kind.WAITING, Place(file.path), "")]
        else:
            unit.failure = failures.explain(file, errors, unit.outside_modules, self._library.types)
            if not file.is_c and any(finding.kind is Kind.BROKEN for finding in unit.failure):
                unit.cure = self._cure(unit, errors)
        if unit.cure and not self._errors(unit):
            self._cures += [unit.cure] * (unit.cure not in self._cures)
            cure = f"it compiles with {' '.join(unit.cure)}: scan it with that"
            unit.failure = [Finding(Kind.BROKEN, Place(file.path), cure)]
            self._examine(unit)
        else:
            unit.leniencies = []
            self._guess(unit)

    def _cure(self, unit: Unit, errors: list[Message]) -> list[str]:
        file = unit.source
        directed = any(map(macros.has_directives, file.paths))
        if any(map(failures.is_absence, errors)) and not directed:
            return []

        def errors_with(flags: list[str]) -> list[Message]:
            trial = replace(unit, cure=flags, leniencies=list(_LENIENCIES))
            outcome = self._compile(trial, "-fsyntax-only")
            return [] if outcome.succeeded else outcome.errors

        first = ["-cpp"] * (directed and not file.is_preprocessed)
        tested = macros.tested(file.paths, self._flags.compiling)
        return cures.search(errors_with, self._cures, first, tested)

    def _words(self, unit: Unit) -> list[str]:
        folders = [unit.source.path.parent, *self._flags.includes, *self._modules]
        flags = [*self._flags.compiling, *unit.leniencies, *unit.cure]
        return [*flags, *(f"-I{folder}" for folder in folders)]

    def _compile(self, unit: Unit, *more: str) -> gfortran.Outcome:
        words = [*self._words(unit), *self._flags.warnings, *more, "-fcallgraph-info", "-c"]
        file = unit.source.words(str(unit.source.path))
        return gfortran.run(self._scratch, *words, *file, "-o", unit.compiled)

    def _examine(self, unit: Unit) -> None:
        unit.is_compiled = True
        for symbol, letter in gfortran.symbols(unit.compiled).items():
            if letter == "U":
                unit.needs[symbol] = []
            elif letter == "C":
                unit.commons.add(symbol)
            elif letter not in "VWvw":
                unit.defines.add(symbol)
        for symbol, file, line in gfortran.calls(unit.compiled.with_suffix(".ci")):
            if symbol in unit.needs:
                unit.needs[symbol].append(unit.source.place(file, line))
        ours = {s: routine for s in unit.needs if (routine := self._library.routine(s))}
        if ours and not unit.source.is_c:
            self._check(unit, ours)
        for symbol in list(unit.needs):
            if twin := _TWIN.fullmatch(symbol):
                places = unit.needs.pop(symbol)
                unit.needs.setdefault(twin[1] + self._library.underscore, []).extend(places)

    def _check(self, unit: Unit, ours: dict[str, Routine]) -> None:
        (self._scratch / "tree").unlink(missing_ok=True)
        self._compile(replace(unit, compiled=self._scratch / "dumped.o"), "-w", *prototypes.DUMP)
        usual = set(self._diagnose(unit, ""))

        def new_messages(above: str) -> list[Message]:
            return [message for message in self._diagnose(unit, above) if message not in usual]

        types = self._library.types
        found = misfits.in_calls(unit.source, ours.values(), types, new_messages)
        for symbol, routine in ours.items():
            # One that is only passed as an argument has no call, and no prototype.
            calls = unit.needs[symbol]
            declared = [
                (prototype, text.statement_line(_closest(calls, prototype.line), [routine.name]))
                for prototype in (prototypes.read(self._scratch, symbol) if calls else ())
            ]
            more = misfits.in_declarations(routine, types, declared)
            unit.checks[symbol] = misfits.merged(found[routine], more)
            if calls and not declared:
                note = (
                    f"{routine.name.upper()}: a declaration from a module would go unchecked here"
                )
                unit.checks[symbol].append(Finding(Kind.NOTE, calls[0], note))

    def _diagnose(self, unit: Unit, above: str) -> list[Message]:
        """Return gfortran's messages about a copy of the file with some text above.

        The copy has a folder of its own, because an error deletes a module's file.
        """
        code = text.content(unit.source.path)
        with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
            copy = Path(folder, f"copy{unit.source.path.suffix}")
            copy.write_bytes(f'{above}# 1 "{files.ITSELF}"\n'.encode() + code)
            words = [f"-I{self._scratch}", *self._words(unit), "-std=legacy", "-fsyntax-only"]
            outcome = gfortran.run(copy.parent, *words, *unit.source.words(copy.name))
        return [message for message in outcome.messages if message.file != copy.name]

    def _guess(self, unit: Unit) -> None:
        """Take from the text of a file that does not compile what it defines and may call."""
        outline, own = unit.source.outline, unit.own_names
        underscore = self._library.underscore
        unit.defines = {name + underscore for name in outline.externals}
        unit.defines |= {"main"} if outline.mains else set()
        for name, place in outline.calls:
            if name not in own:
                routine = failures.BY_NAME.get(name)
                symbol = (routine.name if routine else name) + underscore
                unit.needs.setdefault(symbol, []).append(place)


def _closest(places: list[Place], line: int) -> Place:
    return min(places, key=lambda place: abs(place.line - line))
