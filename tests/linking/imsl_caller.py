"""A program that calls every IMSL name in every style, and what it must print, from mpmath."""

from functools import cache

import mpmath as mp
import pytest
from every_routine import beta, chisq, deviate, fisher, student

from tailarea._relink.signatures import IMSL_PAIRS

TWINS = {single.name: double.name for single, double in IMSL_PAIRS}
# Each function's arguments, which are exact in REAL, and its true value.
CASES = {
    "anordf": ([-8.5], mp.ncdf),
    "anorin": ([0.875], lambda p: deviate(mp.ncdf, p, 1.1)),
    "tdf": ([-2.5, 6.5], student),
    "tin": ([0.96875, 6], lambda p, df: deviate(student, p, 2.2, df)),
    "chidf": ([60.25, 80], chisq),
    "chiin": ([0.125, 0.5], lambda p, df: deviate(chisq, p, 3.3e-4, df)),
    "fdf": ([3.25, 1.5, 12], fisher),
    "fin": ([0.9375, 3, 25.5], lambda p, *dfs: deviate(fisher, p, 2.8, *dfs)),
    "betdf": ([0.625, 12, 2.5], beta),
    "betai": ([0.25, 2.25, 3.75], beta),
    "betin": ([0.75, 2, 1000], lambda p, *shapes: deviate(beta, p, 0.0027, *shapes)),
    "gamdf": ([0.5, 4], lambda x, a: chisq(2 * x, 2 * a)),
    "alngam": ([-2.5], lambda x: mp.log(abs(mp.gamma(x)))),
}
COMPLEMENTS = {"tdf": [40, 20], "chidf": [120, 7.5], "fdf": [900, 3, 30]}
# What a subroutine says before its calls, and how it spells the two precisions of a name.
STYLES = {
    "old": (["implicit double precision (d)"], "{name}", "{twin}"),
    "numerical": (["use numerical_libraries", "implicit none"], "{name}", "{twin}"),
    "microsoft": (["use msimsl", "implicit none"], "{name}", "{twin}"),
    "generic": ([f"use {name}_int" for name in [*CASES, "umach"]], "{name}", "{name}"),
    "specific": ([f"use {name}_int" for name in [*CASES, "umach"]], "s_{name}", "d_{name}"),
    "whole": (["use imsl_libraries", "use anorin_int", "implicit none"], "{name}", "{name}"),
}


@cache
def true_calls():
    """Return each name, its arguments, any COMPLEMENT, and the true value."""
    with mp.workdps(50):
        found = [(name, x, "", float(true(*x))) for name, (x, true) in CASES.items()]
        for name, far in COMPLEMENTS.items():
            near, true = CASES[name]
            found.append((name, far, ",complement=.true.", float(1 - true(*far))))
            found.append((name, near, ",.false.", float(true(*near))))
    return found


def calls(style):
    """Yield the text of each call, with its true value and tolerance."""
    for spelling, exponent, limit in zip(STYLES[style][1:], "ed", (1.2e-7, 2e-14), strict=True):
        for name, arguments, complement, true in true_calls():
            if not (complement and "{twin}" in STYLES[style]):
                spelled = spelling.format(name=name, twin=TWINS[name])
                listed = ",".join(f"{argument}{exponent}0" for argument in arguments)
                yield f"{spelled}({listed}{complement})", true, limit


def write(folder):
    lines = [*(f"call {style}" for style in STYLES), "end"]
    for style, (opening, _, _) in STYLES.items():
        lines += [f"subroutine {style}", *opening, "integer nout", "call umach(2, nout)"]
        lines += [f"write (nout, '(es26.17e3)') {call}" for call, _, _ in calls(style)]
        lines.append("end")
    path = folder / "imsl_caller.f90"
    path.write_text("\n".join([*lines, ""]))
    return path


def assert_right(output):
    expected = [call for style in STYLES for call in calls(style)]
    for (call, true, limit), printed in zip(expected, output.split(), strict=True):
        assert float(printed) == pytest.approx(true, rel=limit, abs=0), call
