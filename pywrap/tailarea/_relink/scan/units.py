"""Compiling each file, in the order of its modules, to learn what it defines and calls."""

import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from tailarea._relink import installed, source
from tailarea._relink.scan import files, gfortran, lacking, misfits, prototypes
from tailarea._relink.scan.files import Source
from tailarea._relink.scan.findings import Finding, Kind, Place
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.gfortran import Message
from tailarea._relink.scan.library import Library
from tailarea._relink.signatures import ROUTINES, Routine

# Each only lets more programs compile, so the scan may add it to the link line unasked.
_LENIENCIES = {
    "-std=legacy": "",
    "-fallow-invalid-boz": "BOZ",
    "-fno-range-check": "-fno-range-check",
    "-ffree-line-length-none": "Line truncated",
}
# Each changes how text is read, so the scan only suggests it.
_DIALECTS = (
    "-ffixed-line-length-132",
    "-ffixed-line-length-none",
    "-cpp",
    "-fd-lines-as-comments",
    "-fdollar-ok",
    "-fcray-pointer",
    "-fdec",
    "-ffree-form",
    "-ffixed-form",
)
_MOST_ERRORS = 3
_OUR_MODULE = re.compile(r"nag_(library.*|precisions)|tailarea_.*")
_NOT_DECLARED = re.compile(
    r"in module 'nag_|module file|^Function .* no IMPLICIT type|not explicitly declared"
)
_BY_NAME = ROUTINES | {r.long_name: r for r in ROUTINES.values() if r.long_name}
# What nag_library calls for an IFAIL of the other kind.
_TWIN = re.compile(r"__nag_library_interfaces_MOD_(\w+)_int64")


@dataclass(eq=False)
class Unit:
    """A file, compiled or not. It defines and needs symbols, and `checks` is by the one needed."""

    source: Source
    compiled: Path
    after: list["Unit"]
    leniencies: list[str] = field(default_factory=list)
    failure: list[Finding] = field(default_factory=list)
    defines: set[str] = field(default_factory=set)
    commons: set[str] = field(default_factory=set)
    needs: dict[str, list[Place]] = field(default_factory=dict)
    checks: dict[str, list[Finding]] = field(default_factory=dict)


class Builder:
    """Compiles a program's files against one form of the library."""

    def __init__(self, sources: list[Source], flags: Flags, library: Library, scratch: Path):
        self._sources, self._flags, self._library, self._scratch = sources, flags, library, scratch
        self._units: dict[Source, Unit] = {}
        self._module_from: dict[str, Source] = {}
        self._modules = installed.include_dir()
        if not library.is_prebuilt and any(_OUR_MODULE.match(m) for s in sources for m in s.uses):
            self._modules = scratch / "library"
            joined = source.write(self._modules)[0]
            gfortran.run(self._modules, *flags.conventions, "-fsyntax-only", joined)

    def build(self) -> list[Unit]:
        """Return every file as a unit, each after those whose modules it uses."""
        for each in self._sources:
            if each not in self._units:
                self._build(each, ())
        return list(self._units.values())

    def _build(self, file: Source, waiting: tuple[Source, ...]) -> None:
        """Where several files hold a module of one name, the nearest is compiled last."""
        after = []
        for module in sorted(file.uses - file.modules):
            holders = {s.path: s for s in self._sources if module in s.modules and s not in waiting}
            if holders:
                holder = files.nearest(holders, file.path)
                if self._module_from.get(module) is not holder:
                    self._build(holder, (*waiting, file))
                after.append(self._units[holder])
        self._module_from |= dict.fromkeys(file.modules, file)
        if file in self._units:
            self._compile(self._units[file])
            return
        unit = self._units[file] = Unit(file, self._scratch / f"{len(self._units)}.o", after)
        if not file.is_c and files.has_bare_cr(file.path):
            text = "its lines end in CR alone, which gfortran does not read. Convert them to LF"
            unit.failure = [Finding(Kind.BROKEN, Place(file.path), text)]
            return
        outcome = self._compile(unit)
        errors = [] if outcome.succeeded else outcome.errors
        if errors and not file.is_c:
            unit.leniencies = [
                flag for flag, cue in _LENIENCIES.items() if any(cue in e.text for e in errors)
            ]
            outcome = self._compile(unit)
        if outcome.succeeded:
            self._examine(unit)
        else:
            unit.failure = list(self._explain(unit, outcome.errors))
            unit.leniencies = []
            self._guess(unit)

    def _words(self, unit: Unit) -> list[str]:
        folders = [unit.source.path.parent, *self._flags.includes, self._modules]
        return [*self._flags.compiling, *unit.leniencies, *(f"-I{folder}" for folder in folders)]

    def _compile(self, unit: Unit, *more: str) -> gfortran.Outcome:
        words = [*self._words(unit), *self._flags.warnings, *more, "-fcallgraph-info", "-c"]
        file = unit.source.words(str(unit.source.path))
        return gfortran.run(self._scratch, *words, *file, "-o", unit.compiled)

    def _examine(self, unit: Unit) -> None:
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
                (prototype, files.statement_line(_closest(calls, prototype.line), [routine.name]))
                for prototype in (prototypes.read(self._scratch, symbol) if calls else ())
            ]
            more = misfits.in_declarations(routine, types, declared)
            unit.checks[symbol] = misfits.merged(found[routine], more)
            if calls and not declared:
                text = (
                    f"{routine.name.upper()}: a declaration from a module would go unchecked here"
                )
                unit.checks[symbol].append(Finding(Kind.NOTE, calls[0], text))

    def _diagnose(self, unit: Unit, above: str) -> list[Message]:
        """Return gfortran's messages about a copy of the file with some text above.

        The copy has a folder of its own, because an error deletes a module's file.
        """
        text = files.content(unit.source.path)
        with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
            copy = Path(folder, f"copy{unit.source.path.suffix}")
            copy.write_bytes(f'{above}# 1 "{files.ITSELF}"\n'.encode() + text)
            words = [f"-I{self._scratch}", *self._words(unit), "-std=legacy", "-fsyntax-only"]
            outcome = gfortran.run(copy.parent, *words, *unit.source.words(copy.name))
        return [message for message in outcome.messages if message.file != copy.name]

    def _explain(self, unit: Unit, errors: list[Message]) -> Iterator[Finding]:
        """Say why a file does not compile."""
        whole, others = Place(unit.source.path), []
        for error in errors:
            place = unit.source.place(error.file, error.line) if error.line else whole
            name = next(iter(re.findall(r"'(\w+)", error.text)), "")
            if name in _BY_NAME and "no specific" in error.text:
                routine = _BY_NAME[name]
                takes = misfits.describe(routine, self._library.types)
                yield Finding(Kind.MISFIT, place, f"{name.upper()}: the arguments must be {takes}")
            elif lacking.is_lacking(name) and _NOT_DECLARED.search(error.text):
                yield Finding(Kind.LACKING, place, lacking.describe(name))
            else:
                others.append(Finding(Kind.BROKEN, place, error.text))
        yield from others[:_MOST_ERRORS]
        if others and not unit.source.is_c and not any("Cannot open" in f.text for f in others):
            cure = next((f for f in _DIALECTS if self._compile(unit, f).succeeded), None)
            if cure:
                yield Finding(Kind.BROKEN, whole, f"it compiles with {cure}: scan it with that")

    def _guess(self, unit: Unit) -> None:
        """Take from the text of a file that does not compile the names that matter here."""
        for name, place, is_heading in files.mentions(unit.source.path):
            symbol = (_BY_NAME[name].name if name in _BY_NAME else name) + self._library.underscore
            if is_heading:
                unit.defines.add(symbol)
            elif name in _BY_NAME or lacking.is_lacking(name):
                unit.needs.setdefault(symbol, []).append(place)


def _closest(places: list[Place], line: int) -> Place:
    return min(places, key=lambda place: abs(place.line - line))
