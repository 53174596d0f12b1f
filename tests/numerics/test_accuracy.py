"""The NAG-compatible routines against Arb."""

import itertools
import math

import numpy as np
import pytest
from flint import arb, ctx

import oracle
import points
import tailarea as ta

INF = math.inf


def assert_accurate(got, true, *arguments):
    """2e-14 relative from 1e-12 up, and 2e-13 down to 1e-300."""
    got, true = np.asarray(got), np.asarray(true)
    allowed = np.where(true >= 1e-12, 2e-14, 2e-13) * np.maximum(true, 1e-300)
    bad = np.flatnonzero(~(abs(got - true) <= allowed))
    assert not len(bad), [[np.ravel(a)[i] for a in (got, true, *arguments)] for i in bad[:3]]


def check_points(family, *columns):
    """Each point is tried within an array, where it is vectorised, and alone."""
    columns = [np.array(column, float) for column in columns]
    routine = points.PROBABILITY[family]
    for tail in points.TAILS[family]:
        true = [oracle.probability(family, tail, *row) for row in zip(*columns, strict=True)]
        assert_accurate(routine(tail, *columns), true, *columns)
        alone = [routine(tail, *row) for row in zip(*columns, strict=True)]
        assert_accurate(alone, true, *columns)


def check_grid(family, *axes):
    check_points(family, *zip(*itertools.product(*axes), strict=True))


@pytest.mark.parametrize("family", points.TAILS)
def test_probabilities_in_every_region(family):
    check_points(family, *points.statistics(family, 2000, seed=1))


def test_t_from_one_to_infinite_df():
    t = [
        0,
        1e-300,
        1e-13,
        1e-9,
        0.003,
        0.2,
        0.29,
        0.99,
        1.01,
        -2,
        7,
        37,
        1e3,
        1e29,
        1e31,
        1e160,
        1e299,
    ]
    check_grid("t", t, [1, 1.5, 2, 7, 19.99, 20, 1e3, 1e9, 1e15, 1e20, 1e30, 1e300, INF])


@pytest.mark.parametrize("df", [1e9, 1e12, 1e20, 1e30])
def test_huge_df(df):
    z = np.array([-36, -7, -1, -1e-3, 0, 0.4, 3, 7, 36])
    check_grid("chisq", df + z * math.sqrt(2 * df), [df])
    check_grid("f", 1 + z * math.sqrt(2 / df), [df], [df, 3 * df, INF])
    f = [1e-30, 0.01, 0.7, 1, 1.3, 9, 100]
    check_grid("f", f, [0.001, 1, 7.5, 300], [df, INF])
    check_grid("f", f, [df, INF], [0.001, 1, 7.5, 300])


def test_both_df_infinite():
    assert ta.g01edf("L", [0.999999, 1, 1.000001], INF, INF) == pytest.approx(
        [0, 0.5, 1], abs=1e-15
    )
    assert ta.g01ecf("U", [0, 1e300, INF], INF).tolist() == [1, 1, 0]
    assert ta.g01fdf([1e-300, 0.5, 0.99], INF, INF) == pytest.approx(1, rel=1e-15)
    assert ta.g01fcf([0, 1e-300, 0.5], INF).tolist() == [0, INF, INF]


def test_extreme_statistics_and_tiny_df():
    x = [5e-324, 1e-310, 1e-200, 1e-150, 1e-20, 0.3, 1, 30, 1e20, 1e150, 1e200, 1.7e308]
    df = [1e-200, 1e-60, 1e-20, 0.001, 0.9, 2, 11]
    check_grid("chisq", x, df)
    check_grid("f", x, df, df)


@pytest.mark.parametrize("family", ["chisq", "f"])
def test_where_the_methods_meet(family):
    """The body of the distribution, at df on both sides of each change of method."""
    rng = np.random.default_rng(2)
    dfs = rng.choice([0.2, 0.999, 1, 1.3, 2, 3, 20, 49.9, 50, 50.1, 100, 103, 4000], (2, 1200))
    if family == "chisq":
        dfs = np.append(dfs[:1], rng.choice([31.9, 32, 32.1, 36], (1, 300)), axis=1)
    dfs = dfs[: points.DF_COUNT[family]]
    p = ta.s15abf(rng.uniform(-5, 5, dfs.shape[1]) * rng.choice([0.3, 1], dfs.shape[1]))
    check_points(family, points.DEVIATE[family]("L", p, *dfs), *dfs)


@pytest.mark.parametrize(
    ("family", "dfs"),
    [("t", (df,)) for df in (1, 2.5, 10, 100, 1e9)]
    + [("chisq", (df,)) for df in (1, 7.3, 100, 1e4, 1e9)]
    + [
        ("f", dfs)
        for dfs in ((1, 1), (10, 20), (1, 1e3), (1e3, 1.5), (100, 200), (1e9, 3e8), (1e9, 4))
    ],
)
def test_a_long_array_with_one_df(family, dfs):
    """Such an array is served from a table. Every element is also held against the kernels."""
    rng = np.random.default_rng(3)
    p = ta.s15abf(rng.uniform(-7, 7, 2**16))
    x = points.DEVIATE[family]("L", p, *dfs)
    for tail in points.TAILS[family]:
        got = points.PROBABILITY[family](tail, x, *dfs)
        assert_accurate(got[:60], [oracle.probability(family, tail, at, *dfs) for at in x[:60]], x)
        kernels = points.PROBABILITY[family](tail, x, *(np.full(x.shape, df) for df in dfs))
        np.testing.assert_allclose(got, kernels, rtol=1e-14)


def check_deviates(family, tails, p, *dfs):
    together = points.DEVIATE[family](tails, p, *dfs)
    for x, tail, *row in zip(together, tails, p, *dfs, strict=True):
        allowed = 1e-13 / min([1, *row[1:]])
        for found in {x, points.DEVIATE[family](tail, *row)}:
            error = oracle.deviate_error(family, tail, row[0], found, *row[1:])
            assert error <= allowed, (tail, row, found)


@pytest.mark.parametrize("family", points.TAILS)
def test_deviates_in_every_region(family):
    check_deviates(family, *points.probabilities(family, 1500, seed=4))


@pytest.mark.parametrize("family", points.TAILS)
def test_deviates_at_the_ends(family):
    p = [1e-300, 1e-155, 1e-20, 0.3, 0.5 - 1e-16, 0.5 + 1e-16, 1 - 1e-16]
    df = [1, 2, 30, 1500, 1e12] + ([INF] if family == "t" else [0.001, 0.05])
    tails = "LUSC" if family in ("normal", "t") else "L"
    grid = itertools.product(tails, p, *[df] * points.DF_COUNT[family])
    check_deviates(family, *map(np.array, zip(*grid, strict=True)))


@pytest.mark.parametrize("family", ["normal", "t"])
def test_deviates_just_below_the_median(family):
    """Here 1 - p is rounded, while the deviate is as small as that error."""
    p = 0.5 - 2.0**-54 * np.array([1, 3, 1001, 10**8 + 1, 10**12 + 1])
    grid = itertools.product("LU", p, *[[1, 7.5]] * points.DF_COUNT[family])
    check_deviates(family, *map(np.array, zip(*grid, strict=True)))


def test_deviates_beyond_the_range_of_a_double():
    assert ta.g01fbf(["L", "U", "S"], 1e-310, 1).tolist() == [-INF, INF, INF]
    assert ta.g01fcf([1e-200, 0.5], [1, 0.001]).tolist() == [0, 0]
    assert ta.g01fdf([0.1, 0.9], 0.001, 0.001).tolist() == [0, INF]
    assert ta.g01fcf(1e-310, 2) == pytest.approx(2e-310, rel=1e-12, abs=0)


def test_the_median_is_exactly_zero():
    assert [ta.g01faf("L", 0.5), ta.g01fbf("U", 0.5, 3), ta.g01cef(0.5)] == [0, 0, 0]
    assert [ta.s15abf(0), ta.g01ebf("L", 0, 3), ta.g01ebf("U", -0.0, 1)] == [0.5, 0.5, 0.5]


def true_beta(x, a, b):
    below, above, slope = oracle.beta(a, b, lambda: arb(x) / (1 - arb(x)))
    with ctx.workprec(128):
        return float(below), float(above), float(slope / (arb(x) * (1 - arb(x))))


def test_beta():
    rng = np.random.default_rng(5)
    f, df1, df2 = points.statistics("f", 600, seed=5)
    a, b = np.minimum(df1 / 2, 1e6), np.minimum(df2 / 2, 1e6)
    x = np.clip(
        1 / (1 + b / a / np.clip(f, 1e-290, 1e290)), 1e-300, rng.choice([1 - 1e-16, 0.999], 600)
    )
    shapes = [1e-80, 0.3, 1, 2, 11, 22.5]
    grid = itertools.product([1e-310, 1e-200, 1e-30, 0.5, 1 - 1e-15], shapes, shapes)
    rows = np.array([*zip(x, a, b, strict=True), *grid])
    true = np.array([true_beta(*row) for row in rows.tolist()])
    for got, expected in zip(ta.g01eef(*rows.T), true.T, strict=True):
        assert_accurate(got, expected, *rows.T)


def test_beta_at_its_ends():
    assert [ta.g01eef(0, a, 3) for a in (0.5, 1, 2)] == [(0, 1, INF), (0, 1, 3), (0, 1, 0)]
    assert [ta.g01eef(1, 3, b) for b in (0.5, 1, 2)] == [(1, 0, INF), (1, 0, 3), (1, 0, 0)]
