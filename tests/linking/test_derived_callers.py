"""Fortran and C give what Python gives, for the distributions beyond the basic five."""

import platform
import sys

import numpy as np
import pytest

from support import PROGRAMS, ROOT, run
from tailarea import stats
from tailarea._bridge.distributions import DISTRIBUTIONS

FIRST = {
    "x": [0.3, 2, 7, 40],
    "k": [0, 2, 7, 40],
    "q": [1e-100, 0.03, 0.6, 0.999],
    "logp": [-300, -7, -0.5, -1e-9],
}
PARAMETERS = {
    "gamma": [[0.5, 3, 7.5, 90]],
    "nct": [[3, 0.5, 40, 1e4], [-2, 1, 6, 50]],
    "ncx2": [[3, 0.5, 4, 20], [2, 1, 60, 1e4]],
    "ncf": [[3, 0.5, 4, 20], [8, 30, 2, 1e3], [2, 1, 60, 1e4]],
    "studentized_range": [[3, 2, 10, 50], [8, 30, 2, 1e3]],
    "binom": [[50, 3, 100, 1e4], [0.1, 0.5, 0.93, 0.004]],
    "poisson": [[0.5, 3, 7.5, 90]],
}
CALLS = [
    (row.name, method.name, np.array([FIRST[method.first], *PARAMETERS[row.name]], float))
    for row in DISTRIBUTIONS
    for method in row.methods
    if row.name in PARAMETERS
]


def in_python(name, method, columns):
    return getattr(getattr(stats, name), method)(*columns)


@pytest.fixture(scope="module")
def caller(tmp_path_factory):
    """Return a program that calls each function on vectors, a vector and scalars, and elements."""
    lines, expected = ["use tailarea_stats", "real(8) :: a(4, 4)"], []
    for name, method, columns in CALLS:
        lines += [
            f"a(:, {i + 1}) = [{', '.join(f'{v:.17e}' for v in column)}]".replace("e", "d")
            for i, column in enumerate(columns)
        ]
        for form, others in (":", columns[1:]), ("2", columns[1:, 1]):
            rest = "".join(f", a({form}, {i + 2})" for i in range(len(others)))
            lines += [f"print *, {name}_{method}(a(:, 1){rest})"]
            expected += [*in_python(name, method, [columns[0], *others])]
        each = ", ".join(f"a(i, {j + 1})" for j in range(len(columns)))
        lines += [f"print *, ({name}_{method}({each}), i=1, 4)"]
        expected += [*in_python(name, method, columns)]
    source = tmp_path_factory.mktemp("derived") / "derived_caller.f90"
    source.write_text("\n".join([*lines, "end\n"]))
    return source, expected


def test_the_fortran_module(link, caller):
    source, expected = caller
    np.testing.assert_array_equal(np.array(run(link(source)).stdout.split(), float), expected)


def test_the_c_functions(link, tmp_path):
    lines = [
        f'printf("%a ", tailarea_{name}_{method}({", ".join(map(str, columns[:, 1]))}));'
        for name, method, columns in CALLS
    ]
    lines += ['printf("%a %a", tailarea_ncf_sf(1, 1, 1, -1), tailarea_binom_pmf(1, 2.5, 0.5));']
    source = tmp_path / "by_value.c"
    source.write_text(
        f"#include <stdio.h>\n#include <tailarea.h>\nint main(void) {{{''.join(lines)}}}"
    )
    expected = [in_python(name, method, columns[:, 1]) for name, method, columns in CALLS]
    printed = [float.fromhex(word) for word in run(link(source)).stdout.split()]
    np.testing.assert_array_equal(printed, [*expected, np.nan, np.nan])


@pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64"),
    reason="it needs the linker's --wrap, and a C library that allows so small a stack",
)
def test_in_a_small_thread_and_each_rounding_mode(link, caller, tmp_path):
    source, expected = caller
    run("cc", "-c", PROGRAMS / "small_thread.c", cwd=tmp_path)
    options = [tmp_path / "small_thread.o", "-pthread", "-Wl,--wrap=main"]
    program = link(source, *options)
    extremes = link(ROOT / "tests" / "numerics" / "derived_extremes.f90", *options)
    for simd, some_mode in ("baseline", 1), ("avx2", 2), ("avx512", 3):
        env = {"TAILAREA_SIMD": simd}
        assert run(extremes, some_mode, env=env).stdout == "finished\n"
        for mode in range(4):
            printed = np.array(run(program, mode, env=env).stdout.split(), float)
            np.testing.assert_allclose(printed, expected, rtol=1e-10, atol=1e-300)
