"""PROBC, PROBT and PROBF against Wang's printed output, her formulas and the truth."""

import itertools
import math

import mpmath
import numpy as np
import pytest
from test_properties import SPECIAL

import oracle
import points
import tailarea as ta
from support import wang_rows

ROUTINES = {"chisq": ta.probc, "t": ta.probt, "f": ta.probf}
LIMIT = {"chisq": 5e-4, "t": 5e-4, "f": 2e-3}


@pytest.mark.parametrize(("family", "count"), [("chisq", 104), ("t", 62), ("f", 84)])
def test_her_printed_rows_are_reproduced(family, count):
    *inputs, printed = np.array(wang_rows(family)).T
    assert len(printed) == count
    assert abs(ROUTINES[family](*inputs) - printed).max() <= 1e-5


@pytest.mark.parametrize("family", ROUTINES)
def test_the_error_against_arb(family):
    rng = np.random.default_rng(20)
    shape = (points.DF_COUNT[family], 1500)
    dfs = points.log_uniform(rng, 0.1, rng.choice([40, 1000, 1e9], shape), shape)
    dfs = np.where(rng.random(shape[1]) < 0.5, np.ceil(dfs), dfs)
    p = ta.s15abf(rng.uniform(-4, 4, shape[1]))
    if family == "t":
        x = np.sqrt(ta.g01fdf(p, 1, dfs[0])) * rng.choice([-1, 1], shape[1])
    else:
        x = points.DEVIATE[family]("L", p, *dfs)
    true = [oracle.probability(family, "L", *row) for row in zip(x, *dfs, strict=True)]
    assert abs(ROUTINES[family](*dfs, x) - true).max() <= LIMIT[family]


def test_every_whole_pair_of_df_against_arb():
    v1, v2 = np.mgrid[1:121, 1:121].reshape(2, -1).astype(float)
    for p in (0.25, 0.8):
        f = ta.g01fdf(p, v1, v2)
        true = [oracle.probability("f", "L", *row) for row in zip(f, v1, v2, strict=True)]
        assert abs(ta.probf(v1, v2, f) - true).max() <= LIMIT["f"]


@pytest.mark.parametrize("family", ROUTINES)
def test_a_fine_grid_against_the_core(family):
    df = np.r_[1:121, 1.9, 2.1, 7.9, 8.1, 16.9, 17.1, 30.9, 31.1, 499, 500, 501, 1e9]
    *dfs, p = np.meshgrid(
        *[df] * points.DF_COUNT[family], ta.s15abf(np.linspace(-5, 5, 61)), sparse=True
    )
    x = points.DEVIATE[family]("L", p, *dfs)
    assert abs(ROUTINES[family](*dfs, x) - p).max() <= LIMIT[family]


@pytest.mark.parametrize(
    ("routine", "arguments", "true"),
    [
        (ta.probf, (3, 25, 2.99), 0.94994),
        (ta.probf, (200, 200, 1), 0.5),
        (ta.probf, (1, 1000001, 3.84), 0.94996),
        (ta.probc, (30, 600), 1),
        (ta.probt, (20, 1e20), 1),
        (ta.probt, (2.5, 2), 0.92130),
    ],
)
def test_the_faults_of_the_listing_are_mended(routine, arguments, true):
    assert routine(*arguments) == pytest.approx(true, abs=1e-5)


def test_her_method_is_kept_where_it_is_poor():
    assert ta.probt(20, -8) == pytest.approx(7.5e-6, rel=0.01)
    assert ta.probt(1, 1e30) == pytest.approx(0.5 + math.pi / 2 / 3.1416, rel=1e-15)


def test_the_even_series_are_exact():
    for v1, v2, f in itertools.product([2, 6, 7, 100, 500], [4, 30, 500], [0.3, 0.9, 1.01]):
        assert ta.probf(v1, v2, f) == pytest.approx(
            oracle.probability("f", "L", f, v1, v2), abs=1e-13
        )
    for v in range(2, 17, 2):
        assert ta.probt(v, 1.7) == pytest.approx(oracle.probability("t", "L", 1.7, v), abs=1e-15)
        assert ta.probc(v, 17) == pytest.approx(oracle.probability("chisq", "L", 17, v), abs=1e-15)


def test_an_approximation_takes_a_fractional_df_as_it_stands():
    v, t = mpmath.mpf("20.5"), 2
    u = t * (1 - 1 / (4 * v)) / mpmath.sqrt(1 + t**2 / (2 * v))
    a = [2.5052367, 1.2831204, 0.2264718, 0.1306469, -0.0202490, 0.0039132]
    b = [0, 0.319381530, -0.356563782, 1.781477937, -1.821255978, 1.330274429]
    tail = sum(c / (1 + 0.2316419 * u) ** k for k, c in enumerate(b))
    tail /= sum(c * u ** (2 * k) for k, c in enumerate(a))
    assert ta.probt(20.5, 2) == pytest.approx(float(1 - tail), abs=1e-15)


@pytest.mark.parametrize("family", ROUTINES)
def test_any_mix_of_special_values(family):
    columns = np.array(
        list(itertools.product([*SPECIAL, 3, 499], repeat=points.DF_COUNT[family] + 1))
    ).T
    *dfs, x = columns
    with pytest.warns(ta.DomainWarning):
        p = ROUTINES[family](*columns)
    bad = np.isnan(columns).any(axis=0) | (np.min(dfs, axis=0) <= 0)
    assert np.array_equal(np.isnan(p), bad)
    assert np.all((p[~bad] >= 0) & (p[~bad] <= 1))
    assert np.all(p[~bad & (x == np.inf)] == 1)
    assert np.all(p[~bad & (x == -np.inf if family == "t" else x <= 0)] == 0)
    comparable = ~bad & (x >= 0) & (np.min(dfs, axis=0) >= 1)
    true = points.PROBABILITY[family]("L", *(a[comparable] for a in (x, *dfs)))
    assert abs(p[comparable] - true).max() <= LIMIT[family]
