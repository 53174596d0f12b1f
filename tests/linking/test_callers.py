"""Fortran and C programs, linked with `tailarea flags` and run with no environment."""

import numpy as np
import pytest

import oracle
import tailarea as ta
from support import HEADER, MODULE_NAMES, PROGRAMS, TRAPS, run, wang_rows


def test_wangs_rows_from_fortran_77_with_traps(link):
    tables = [wang_rows(name) for name in ("chisq", "t", "f")]
    rows = [(k, *row) for k, table in enumerate(tables, 1) for row in table]
    text = "".join(" ".join(map(str, row[:4])) + "\n" for row in rows)
    output = run(link(PROGRAMS / "wang_rows.f", TRAPS), input=text, env={}).stdout
    single, double = np.loadtxt(output.splitlines()).T
    assert len(single) == 250
    printed = [row[-1] for row in rows]
    assert max(abs(single - printed).max(), abs(double - printed).max()) <= 1e-5
    in_python = [(ta.probc, ta.probt, ta.probf)[k - 1](*inputs) for k, *inputs, _ in rows]
    np.testing.assert_allclose(double, in_python, rtol=0, atol=1e-14)


def test_ordinary_calls_leave_no_floating_point_flag(link):
    """A STOP statement reports any flag that is set, which would be new noise in an old log."""
    done = run(link(PROGRAMS / "ordinary.f", TRAPS), env={})
    assert (done.stdout.split(), done.stderr) == (["DONE"], "")


def test_a_program_may_bring_its_own_probt(link):
    assert run(link(PROGRAMS / "own_names.f", wang=False)).stdout.split() == ["0.7973", "7.0000"]


def test_the_modules_names(link):
    done = run(link(PROGRAMS / "module_names.f90", wang=False))
    assert (" ".join(done.stdout.split()), done.stderr) == (MODULE_NAMES, "")


def test_the_c_header(link):
    assert run(link(PROGRAMS / "header.c")).stdout.strip() == HEADER


def test_openmp_threads_agree_with_one(link):
    assert run(link(PROGRAMS / "threads.f90", "-fopenmp")).stdout == "0\n"


@pytest.fixture(scope="module")
def g01sdf(link):
    program = link(PROGRAMS / "vector_call.f90")

    def call(ifail, *arrays):
        values = " ".join(str(value) for array in arrays for value in array)
        done = run(program, input=f"{ifail} {' '.join(str(len(a)) for a in arrays)}\n{values}\n")
        ifail, *lines = done.stdout.splitlines()
        return int(ifail), *np.loadtxt(lines, ndmin=2).T, done.stderr

    return call


def test_short_inputs_repeat(g01sdf):
    arrays = ("Lu", np.linspace(0.1, 4, 601), [1.5, 3, 40], [25.5, 2, 7, 9, 11])
    ifail, p, ivalid, _ = g01sdf(77, *arrays)
    rows = [[array[i % len(array)] for array in arrays] for i in range(601)]
    true = [oracle.probability("f", tail.upper(), *row) for tail, *row in rows]
    assert (ifail, ivalid.any()) == (0, False)
    np.testing.assert_allclose(p, true, rtol=2e-14)


def test_each_element_has_its_own_code(g01sdf):
    ifail, p, ivalid, message = g01sdf(-1, "LLLSL", [1, 1, -1, 1, "NaN"], [1], [1, 0, 1, 1, 1])
    assert (ifail, ivalid.tolist()) == (1, [0, 3, 2, 1, 0])
    np.testing.assert_allclose(p, [0.5, 0, 0, 0, np.nan], rtol=2e-14)
    assert "DF2(2) must be above 0" in message
    assert "G01SDF: IFAIL = 1" in message


def test_a_long_array_with_one_df_still_finds_its_bad_element(g01sdf):
    f = np.linspace(0, 9, 40_000)
    f[30_000] = -1
    ifail, p, ivalid, message = g01sdf(-1, "U", f, [2], [2])
    assert (ifail, np.flatnonzero(ivalid).tolist()) == (1, [30_000])
    np.testing.assert_allclose(p, np.where(f < 0, 0, 1 / (1 + abs(f))), rtol=2e-14)
    assert "F(30001) must be at least 0" in message


@pytest.mark.parametrize(("place", "name"), list(enumerate(["LTAIL", "LF", "LDF1", "LDF2"])))
def test_a_length_below_one(g01sdf, place, name):
    arrays = ["L", [1], [1], [1]]
    arrays[place] = []
    ifail, p, _, message = g01sdf(-1, *arrays)
    assert (ifail, p.tolist()) == (place + 2, [-1])
    assert f"{name} must be at least 1" in message
