"""Calls that the preprocessor leaves out, and directives that no preprocessor reads."""

from collections.abc import Iterator
from pathlib import Path

from tailarea._relink.scan import failures, lacking, macros, text
from tailarea._relink.scan.findings import Finding, Kind, Place
from tailarea._relink.scan.flags import Flags
from tailarea._relink.scan.units import Unit
from tailarea._relink.signatures import ROUTINES


def calls(
    unit: Unit, defined: set[str], flags: Flags, scratch: Path
) -> Iterator[tuple[Finding, tuple[str, ...]]]:
    """Yield each hidden call, with the flags that bring it in, unless its name is defined."""
    source = unit.source
    if unit.failure or not source.is_preprocessed or source.is_c:
        return
    given = [*flags.compiling, *(f"-I{folder}" for folder in flags.includes)]
    for path in filter(macros.has_directives, source.paths):
        # A stand-in for NAG's routine is often the other branch of the same condition.
        own = (unit.own_names | defined) - ROUTINES.keys()
        mentioned = [
            (name, place)
            for name, place in source.outline.calls
            if place.path == path and name not in own
            if name in failures.BY_NAME or lacking.verdict(name)
        ]
        compiled = {place for places in unit.needs.values() for place in places}
        lines = {place.line for _, place in mentioned if place not in compiled}
        needed = dict(macros.bringing_in(path, lines, given, scratch))
        for name, place in mentioned:
            if words := needed.get(place.line):
                said = f"{name.upper()}: {' '.join(words)} brings it in"
                yield Finding(Kind.HIDDEN, text.statement_line(place, [name]), said), words


def ignored_directives(unit: Unit) -> Iterator[Finding]:
    """Without -cpp, gfortran only warns of a directive, and compiles every branch."""
    source = unit.source
    is_read = unit.failure or source.is_preprocessed or source.is_c
    if not is_read and macros.has_directives(source.path):
        said = (
            "its preprocessor lines are ignored. If the program is built with -cpp, scan with that"
        )
        yield Finding(Kind.NOTE, Place(source.path), said)
