"""The two forms in which a program can take the library, and which of them its flags allow."""

from dataclasses import dataclass
from pathlib import Path

from tailarea._relink.scan import gfortran, prototypes
from tailarea._relink.scan.flags import Flags
from tailarea._relink.signatures import EVERY_ROUTINE, Routine

_PREBUILT = ("INTEGER(4)", "REAL(4)", "REAL(8)")
_PROBE = "call probe(0, 0., 0d0, 0_4, 0._4, 0._8)\nend\n"


@dataclass(frozen=True)
class Library:
    """The prebuilt libraries, or the source files compiled with the program's flags."""

    is_prebuilt: bool
    kinds: tuple[str, ...]
    underscore: str

    @property
    def types(self) -> dict[str, str]:
        """Return the Fortran for each type of the table of routines."""
        numbers = zip(("integer", "single", "double"), self.kinds, strict=True)
        return dict(numbers, letter="CHARACTER(1)")

    def routine(self, symbol: str) -> Routine | None:
        """Return the routine that has this link name, if any has."""
        name = symbol.removesuffix(self.underscore)
        return EVERY_ROUTINE.get(name) if name + self.underscore == symbol else None


def candidates(flags: Flags, scratch: Path) -> list[Library]:
    """Return those to try, the likelier first.

    A flag that widens REAL does not rule out the prebuilt one, since programs use it to reach a
    double-precision library.
    """
    (scratch / "probe.f90").write_text(_PROBE)
    words = [*flags.compiling, "-ffree-form", "-std=legacy", "-fcallgraph-info", *prototypes.DUMP]
    outcome = gfortran.run(scratch, *words, "-c", "probe.f90")
    if not outcome.succeeded:
        raise ValueError(
            f"scan needs gfortran 10 or later, and its flags: {outcome.errors[0].text}"
        )
    underscore = "_" * ("probe_" in gfortran.symbols(scratch / "probe.o"))
    probe = next(prototypes.read(scratch, f"probe{underscore}"), None)
    if not probe or len(probe.arguments) != 6:
        raise ValueError("scan cannot read the types in this gfortran's tree dump")
    default, explicit = probe.arguments[:3], probe.arguments[3:]
    if explicit[2] != "REAL(8)":
        raise ValueError("the library cannot follow a flag that changes REAL(8). Leave it out")

    prebuilt, source = Library(True, _PREBUILT, "_"), Library(False, default, underscore)
    if explicit != _PREBUILT or not underscore or {"-ff2c", "-m32", "-mx32"} & {*flags.compiling}:
        return [source]
    return [prebuilt] if default == _PREBUILT else [source, prebuilt]
