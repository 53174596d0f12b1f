"""Write the IMSL-compatible routines and their modules, from the table in signatures.py.

Usage: python tools/make_imsl.py FOLDER | --sources | --modules

The two options list what the build will get. What each function computes, and its rules, are in
fortran/imsl/calls.f90.
"""

import sys
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "pywrap" / "tailarea" / "_relink"))
from signatures import IMSL_MODULES, IMSL_PAIRS, UMACH, Routine

NOTICE = "! Written by tools/make_imsl.py. Do not edit.\n"
TYPES = {"integer": "integer", "single": "real", "double": "double precision"}
WITH_COMPLEMENT = ("tdf", "chidf", "fdf")


def declarations(routine: Routine, types: dict[str, str] = TYPES) -> str:
    """Return those of its arguments."""
    return "".join(f"  {argument.declaration(types)}\n" for argument in routine.arguments)


def statement(routine: Routine, generic: str, shown: str, more: str = "") -> str:
    """Return the one statement of a function. Its messages call it `shown`."""
    arguments = [argument.name for argument in routine.arguments]
    names = ", ".join(f'"{name.upper()}"' for name in [shown, *arguments])
    return f"""\
  y = real(answer({generic}_contract, [character(len=6) :: {names}], &
                  real([{", ".join(arguments)}], dp), storage_size(y){more}), kind(y))
"""


def external(routine: Routine, generic: str) -> str:
    """Return a function under its old name."""
    return f"""\
{routine.heading(TYPES)} result(y)
  use ta_imsl_calls, only: dp, answer, {generic}_contract
  implicit none (type, external)
{declarations(routine)}
{statement(routine, generic, routine.name)}\
end function {routine.name}
"""


def umach() -> str:
    """Return the one subroutine."""
    return f"""\
{UMACH.heading(TYPES)}
  use ta_imsl_calls, only: unit_call
  implicit none (type, external)
{declarations(UMACH)}
  call unit_call(n, nunit)
end subroutine umach
"""


def specific(single: Routine, prefix: str, type_: str) -> str:
    """Return a module procedure for one kind."""
    routine, types = replace(single, name=f"{prefix}_{single.name}"), {"single": type_}
    more = ", complement" * (single.name in WITH_COMPLEMENT)
    optional = "  logical, intent(in), optional :: complement\n" * bool(more)
    return f"""
{routine.heading(types)[:-1]}{more}) result(y)
  use ta_imsl_calls, only: dp, answer, {single.name}_contract
{declarations(routine, types)}{optional}
{statement(routine, single.name, single.name, more)}\
end function {routine.name}
"""


def generics() -> str:
    """Return the module that holds the generics, under a name that no program has."""
    kinds = {"s": TYPES["single"], "d": TYPES["double"], "o": "real(other)"}
    blocks = "".join(
        f"""
  public :: {single.name}, s_{single.name}, d_{single.name}
  interface {single.name}
    module procedure o_{single.name}, d_{single.name}
  end interface {single.name}
"""
        for single, _ in IMSL_PAIRS
    )
    procedures = "".join(specific(s, *kind) for s, _ in IMSL_PAIRS for kind in kinds.items())
    return f"""\
! Only the procedures use the library's own modules, or flang would need those installed too.
module ta_imsl_generics
  implicit none (type, external)
  private

  ! A flag can make REAL and DOUBLE PRECISION one kind, and a generic cannot hold that kind twice.
  ! So its other kind is REAL if that differs, or else 4 bytes, unless the flag widens those too.
  integer, parameter :: short = selected_real_kind(6), long = selected_real_kind(18)
  integer, parameter :: spare = merge(short, long, kind(0.0_short) /= kind(0d0))
  integer, parameter :: other = merge(kind(0.0), spare, kind(0.0) /= kind(0d0))
{blocks}
contains
{textwrap.indent(procedures, "  ")}
end module ta_imsl_generics
"""


def interface(routine: Routine) -> str:
    """Return the interface block of an external routine."""
    body = f"{routine.heading(TYPES)}\n  implicit none (type, external)\n{declarations(routine)}"
    body += f"end {routine.kind} {routine.name}\n"
    return f"  interface\n{textwrap.indent(body, '    ')}  end interface\n"


def module(name: str, *used: str, interfaces: str = "") -> str:
    """Return a module that passes on what it uses."""
    uses = "".join(f"  use {each}\n" for each in used)
    return f"module {name}\n{uses}  implicit none (type, external)\n{interfaces}end module {name}\n"


def modules() -> Iterator[str]:
    """Yield IMSL's modules, each after those that it uses."""
    yield generics()
    for name in (single.name for single, _ in IMSL_PAIRS):
        yield module(f"{name}_int", f"ta_imsl_generics, only: {name}, s_{name}, d_{name}")
    yield module("umach_int", interfaces=interface(UMACH))
    yield module("imsl_libraries", "ta_imsl_generics", "umach_int")
    old = "".join(interface(routine) for pair in IMSL_PAIRS for routine in pair)
    yield module("numerical_libraries", "umach_int", interfaces=old)
    yield module("msimsl", "numerical_libraries")


def main(word: str) -> None:
    """Write the files into a folder, or list names."""
    texts = {"modules": "\n".join(modules()), "umach": umach()}
    texts |= {r.name: external(r, pair[0].name) for pair in IMSL_PAIRS for r in pair}
    if word == "--sources":
        print(*(f"{name}.f90" for name in texts))
    elif word == "--modules":
        print(*(f"{name}.mod" for name in ("ta_imsl_generics", *IMSL_MODULES)))
    else:
        for name, text in texts.items():
            Path(word, f"{name}.f90").write_text(NOTICE + text)


if __name__ == "__main__":
    main(*sys.argv[1:])
