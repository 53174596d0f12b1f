"""Write the modules, the C functions and the header that callers see.

Usage: python tools/make_interfaces.py FILE...

Each file's name says what goes in it. NAG's and Wang's routines come from the table in
pywrap/tailarea/_relink/signatures.py, and the functions of tailarea_stats from that in
pywrap/tailarea/_bridge/distributions.py. The build writes tailarea_stats.f90 and catalogue.f90.
The rest are kept in fortran/public, since fpm cannot generate.
"""

import itertools
import sys
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT / "pywrap" / "tailarea" / "_relink"))
sys.path.insert(0, str(ROOT / "pywrap" / "tailarea" / "_bridge"))
from distributions import DISTRIBUTIONS  # noqa: E402
from signatures import NAG, WANG, Routine  # noqa: E402

# These have a version for every mix of ranks. The rest have fewer, to keep the module quick to
# compile, and their elemental version serves the other mixes.
BASIC = ("norm", "t", "chi2", "f", "beta")

NOTICE = "Written by tools/make_interfaces.py. Do not edit."
WIDTH = 100
NAG_NAMES = ", ".join(["nag_wp", "nag_rp", *(routine.name for routine in NAG)])
FORTRAN_TYPES = {
    "letter": "character(len=1)",
    "integer": "integer",
    "other": "integer(other)",
    "single": "real(nag_rp)",
    "double": "real(nag_wp)",
}
C_TYPES = {"letter": "char", "integer": "int", "single": "float", "double": "double", "": "void"}


@dataclass(frozen=True)
class Function:
    """One method of one distribution."""

    name: str
    arguments: tuple[str, ...]
    codes: str
    is_basic: bool

    @property
    def listed(self) -> str:
        """Return its arguments as a list."""
        return ", ".join(self.arguments)

    @property
    def padded(self) -> str:
        """Return its arguments, with 1 for each df that it lacks."""
        return ", ".join([*self.arguments, "1.0_dp", "1.0_dp"][: max(3, len(self.arguments))])

    def ranks(self) -> list[tuple[int, ...]]:
        """Return the ranks of its arguments for which it has a version on whole arrays."""
        count = len(self.arguments)
        if not self.is_basic:
            return [(1,) * count, (1, 0, 0, 0)[:count]]
        vectors = [ranks for ranks in itertools.product((1, 0), repeat=count) if any(ranks)]
        return vectors + sorted({(2,) * count, (2, 0, 0)[:count]})

    def specific(self, ranks: tuple[int, ...]) -> str:
        """Return the name of that version."""
        return f"{self.name}_{''.join(map(str, ranks))}"


FUNCTIONS = [
    Function(
        f"{row.name}_{method.name}",
        (method.first, *row.parameters),
        f"{row.family}, {method.quantity}, {method.tail}",
        is_basic=row.name in BASIC,
    )
    for row in DISTRIBUTIONS
    for method in row.methods
]
CODES = ", ".join(dict.fromkeys(code for f in FUNCTIONS for code in f.codes.split(", ")))


def fortran(*parts: str | Iterable[str]) -> str:
    """Join lines and groups of lines into a file, continuing those that are too long."""
    texts = (text for part in parts for text in ([part] if isinstance(part, str) else part))
    lines = [f"! {NOTICE}", "!"]
    for line in (line for text in texts for line in text.split("\n")):
        indent = " " * (len(line) - len(line.lstrip()) + 2)
        pieces = textwrap.wrap(line, WIDTH - 2, subsequent_indent=indent)
        lines.append(" &\n".join(pieces) if len(line) > WIDTH else line)
    return "\n".join(lines) + "\n"


def declarations(routine: Routine, indent: str) -> Iterator[str]:
    """Yield the declarations of its arguments, with each length before its array."""
    for argument in routine.arguments:
        if not argument.intent:
            yield f"{indent}! allow(missing-intent)"
        yield indent + argument.declaration(FORTRAN_TYPES)


def has_twin(routine: Routine) -> bool:
    """Return whether the module lets it take an IFAIL of the other integer kind."""
    return any(argument.name == "ifail" for argument in routine.arguments)


def interface(routine: Routine) -> Iterator[str]:
    """Yield its interface block."""
    generic = f" {routine.name}" * has_twin(routine)
    yield f"\n  ! {routine.summary}.\n  interface{generic}\n    {routine.heading(FORTRAN_TYPES)}"
    types = {routine.result, *(argument.type for argument in routine.arguments)}
    yield from ["      import :: nag_wp"] * ("double" in types)
    yield from ["      import :: nag_rp"] * ("single" in types)
    yield "      implicit none (type, external)"
    yield from declarations(routine, "      ")
    yield f"    end {routine.kind} {routine.name}"
    yield from [f"    module procedure {routine.name}_int64"] * has_twin(routine)
    yield f"  end interface{generic}"


def twin(routine: Routine) -> Iterator[str]:
    """Yield its version for an IFAIL, which comes last, of the other integer kind."""
    *others, ifail = routine.arguments
    wide = replace(
        routine, name=f"{routine.name}_int64", arguments=(*others, replace(ifail, type="other"))
    )
    inner = replace(routine, arguments=(*others, replace(ifail, name="code")))
    yield f"\n  {wide.heading(FORTRAN_TYPES)}"
    yield from declarations(wide, "    ")
    yield "    integer :: code\n\n    code = on_entry(ifail)"
    yield f"    {wide.name} = {inner.call}" if routine.result else f"    call {inner.call}"
    yield f"    ifail = int(code, other)\n  end {routine.kind} {wide.name}"


def nag_library_interfaces() -> str:
    """Return the module of explicit interfaces."""
    return fortran(
        """\
! Explicit interfaces to the external routines. IFAIL may have 32 or 64 bits.
module nag_library_interfaces
  use, intrinsic :: iso_fortran_env, only: int16, int32, int64
  use nag_precisions, only: nag_wp, nag_rp
  implicit none (type, external)
  private""",
        f"  public :: {NAG_NAMES}\n",
        """\
  ! A kind that is not the default: int64, unless a flag makes that the default, and int32, unless
  ! the flag widens that too.
  integer, parameter :: narrow = merge(int32, int16, kind(0_int32) == int32)
  integer, parameter :: other = merge(narrow, int(int64), kind(0) == int64)""",
        *map(interface, NAG),
        """
contains

  ! Every value other than 1 and -1 means the same as 0, however its low half reads.
  pure integer function on_entry(ifail)
    integer(other), intent(in) :: ifail

    on_entry = 0
    if (ifail == 1 .or. ifail == -1) on_entry = int(ifail)
  end function on_entry""",
        *map(twin, filter(has_twin, NAG)),
        "\nend module nag_library_interfaces",
    )


def nag_library() -> str:
    """Return the module that programs written for NAG's library use."""
    return fortran(
        "! The module that programs written for NAG's library use: each routine by both its names.",
        "module nag_library",
        f"  use nag_library_interfaces, only: {NAG_NAMES}",
        "  use nag_library_interfaces, only: &",
        ", &\n".join(f"    {r.long_name} => {r.name}" for r in NAG if r.long_name),
        "  implicit none (type, external)\n  public\nend module nag_library",
    )


def generic(function: Function) -> Iterator[str]:
    """Yield the interface that gathers its versions."""
    ranks = [(0,) * len(function.arguments), *function.ranks()]
    yield f"  interface {function.name}"
    yield f"    module procedure {', '.join(map(function.specific, ranks))}"
    yield f"  end interface {function.name}"


def versions(function: Function) -> Iterator[str]:
    """Yield its elemental version, and those on whole arrays."""
    name = function.specific((0,) * len(function.arguments))
    yield f"\n  elemental real(dp) function {name}({function.listed}) result(y)"
    yield f"    use ta_kernels, only: {function.codes}"
    yield f"    real(dp), intent(in) :: {function.listed}"
    yield f"    y = one_value({function.codes}, {function.padded})\n  end function {name}"
    for ranks in function.ranks():
        name, rank = function.specific(ranks), max(ranks)
        arrays = [a for a, r in zip(function.arguments, ranks, strict=True) if r]
        scalars = [a for a in function.arguments if a not in arrays]
        shaped = ", ".join(f"{a}({', '.join(':' * rank)})" for a in arrays)
        extents = ", ".join(f"size({arrays[0]}, {axis + 1})" for axis in range(rank))
        inputs = [f"size({a}), {a}" if a in arrays else f"1, [{a}]" for a in function.arguments]
        inputs = [*inputs, *["1, [1.0_dp]"] * 3][:4]
        yield f"\n  pure function {name}({function.listed}) result(y)"
        yield f"    use ta_kernels, only: {function.codes}"
        yield f"    real(dp), intent(in), contiguous :: {shaped}"
        yield from [f"    real(dp), intent(in) :: {', '.join(scalars)}"] * bool(scalars)
        yield f"    real(dp) :: y({extents})"
        yield f"    call fill({function.codes}, {', '.join(inputs)}, size(y), y)"
        yield f"  end function {name}"


def tailarea_stats() -> str:
    """Return the module of the true functions."""
    return fortran(
        """\
! True areas, deviates and densities under scipy.stats's names: t_sf(x, df) and so on. An argument
! outside the domain gives NaN. Each is elemental, and has faster versions for whole vectors and
! matrices, whose names end in the ranks of their arguments.
!
! Only the procedures use the library's own modules, or flang would need those installed too.
module tailarea_stats
  use, intrinsic :: iso_fortran_env, only: dp => real64
  implicit none (type, external)
  private""",
        f"  public :: {', '.join(function.name for function in FUNCTIONS)}\n",
        *map(generic, FUNCTIONS),
        """
contains

  pure real(dp) function one_value(family, quantity, tail, x, df1, df2, df3)
    use ta_requests, only: no_tail, whole_domain
    use ta_stats, only: value_of
    integer, intent(in) :: family, quantity, tail
    real(dp), intent(in) :: x, df1, df2
    real(dp), intent(in), optional :: df3

    one_value = value_of(whole_domain(family, quantity, tail), no_tail, x, df1, df2, df3)
  end function one_value

  ! Arrays that differ in size give NaN throughout.
  pure subroutine fill(family, quantity, tail, nx, x, n1, df1, n2, df2, n3, df3, n, y)
    use ta_kernels, only: not_a_number
    use ta_requests, only: no_tail, whole_domain
    use ta_stats, only: evaluate
    integer, intent(in) :: family, quantity, tail, nx, n1, n2, n3, n
    real(dp), intent(in) :: x(nx), df1(n1), df2(n2), df3(n3)
    real(dp), intent(out) :: y(n)
    integer :: failures

    if (n > 0 .and. all([nx, n1, n2, n3] == n .or. [nx, n1, n2, n3] == 1)) then
      call evaluate(whole_domain(family, quantity, tail), n, [no_tail], x, df1, df2, y, failures, &
                    df3=df3)
    else
      y = not_a_number
    end if
  end subroutine fill""",
        *map(versions, FUNCTIONS),
        "\nend module tailarea_stats",
    )


def c_functions() -> str:
    """Return the Fortran behind the C functions."""
    return fortran(
        "! The functions of tailarea_stats for C, as tailarea.h declares them.",
        "module ta_c_functions",
        "  use, intrinsic :: iso_c_binding, only: dp => c_double",
        f"  use ta_kernels, only: {CODES}",
        """\
  use ta_requests, only: no_tail, whole_domain
  use ta_stats, only: value_of
  implicit none (type, external)
  private""",
        f"  public :: {', '.join(f'tailarea_{function.name}' for function in FUNCTIONS)}",
        "\ncontains",
        (
            f"\n  pure real(dp) function tailarea_{f.name}({f.listed}) result(y) bind(c)\n"
            f"    real(dp), value, intent(in) :: {f.listed}\n"
            f"    y = value_of(whole_domain({f.codes}), no_tail, {f.padded})\n"
            f"  end function tailarea_{f.name}"
            for f in FUNCTIONS
        ),
        "\nend module ta_c_functions",
    )


def catalogue() -> str:
    """Return the module by which Python finds a function of tailarea.stats."""
    names = [f"{row.name}.{method.name}".upper() for row in DISTRIBUTIONS for method in row.methods]
    columns = zip(*(function.codes.split(", ") for function in FUNCTIONS), strict=True)
    return fortran(
        "module ta_catalogue",
        f"  use ta_kernels, only: {CODES}",
        "  implicit none (type, external)\n  private",
        "  character(len=*), parameter, public :: names(*) = "
        f"[character(len={max(map(len, names))}) :: {', '.join(map(repr, names))}]",
        (
            f"  integer, parameter, public :: {name}(*) = [{', '.join(column)}]"
            for name, column in zip(("families", "quantities", "tails"), columns, strict=True)
        ),
        "end module ta_catalogue",
    )


def prototype(routine: Routine) -> str:
    """Return its C declaration, under its summary."""
    parameters = [
        f"{'const ' * (a.intent == 'in')}{C_TYPES[a.type]} *{a.name}" for a in routine.arguments
    ]
    parameters += [f"size_t {a.name}_length" for a in routine.arguments if a.type == "letter"]
    opening = f"{C_TYPES[routine.result]} {routine.name}_("
    unbroken = ", ".join(parameter.replace(" ", "~") for parameter in parameters) or "void"
    text = textwrap.fill(f"{opening}{unbroken});", WIDTH, subsequent_indent=" " * len(opening))
    return f"/* {routine.summary}. */\n{text.replace('~', ' ')}\n"


def header() -> str:
    """Return tailarea.h."""
    by_value = "".join(
        f"double tailarea_{f.name}({', '.join(f'double {a}' for a in f.arguments)});\n"
        for f in FUNCTIONS
    )
    return f"""\
/* tailarea's routines for C and C++. {NOTICE} */
#ifndef TAILAREA_H
#define TAILAREA_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {{
#endif

/* True values, under scipy.stats's names. cdf and sf are the areas below and above x, ppf and isf
 * their inverses, and ilogcdf and ilogsf the inverses of their logs. An argument outside the domain
 * gives NaN. None of them prints or stops. */

{by_value}
/* NAG-compatible routines, under their Fortran link names.
 *
 * Every argument is passed by address. A routine with a tail takes the length of that string, 1,
 * as a last argument, as Fortran compilers pass it. On arrays that length is still 1, and p and
 * ivalid are as long as the longest input.
 *
 * Set *ifail to 1 to return in silence on an error, to -1 to print a message and return, or to 0 to
 * print it and end the program. On return it is 0 or the error's number. A negative unit for error
 * messages silences them. */

{"".join(map(prototype, NAG))}
/* These are in libtailarea_wang. */

{"".join(map(prototype, WANG))}
#ifdef __cplusplus
}}
#endif

#endif
"""


WRITERS = {
    "nag_library_interfaces.f90": nag_library_interfaces,
    "nag_library.f90": nag_library,
    "tailarea_stats.f90": tailarea_stats,
    "catalogue.f90": catalogue,
    "c_functions.f90": c_functions,
    "tailarea.h": header,
}

if __name__ == "__main__":
    for path in map(Path, sys.argv[1:]):
        path.write_text(WRITERS[path.name]())
