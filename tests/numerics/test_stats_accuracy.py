"""`tailarea.stats` against Arb, over its whole domain."""

import csv
import itertools
import math
from pathlib import Path

import numpy as np
import pytest
from mpmath import mp

import oracle
import points
import tailarea as ta
from points import STATS
from tailarea import stats

INF = math.inf
CASES = list(csv.DictReader(Path(__file__).with_name("log-cases.csv").read_text().splitlines()))
every_family = pytest.mark.parametrize("family", STATS)


def assert_within(got, true, allowed, columns):
    got, true = np.asarray(got), np.asarray(true)
    with np.errstate(invalid="ignore"):
        bad = np.flatnonzero(~((got == true) | (abs(got - true) < allowed)))
    assert not len(bad), [[float(a[i]) for a in (got, true, *columns)] for i in bad[:3]]


def allowance(true):
    """2e-14 relative from 1e-12 up, and 2e-13 down to 1e-300."""
    size = np.abs(true)
    return np.where(size >= 1e-12, 2e-14, 2e-13) * np.maximum(size, 1e-300)


def check_points(family, *columns):
    columns = [np.array(column, float) for column in columns]
    found = {method: [] for method in ("cdf", "sf", "logcdf", "logsf", "pdf", "logpdf")}
    for row in zip(*columns, strict=True):
        true = [oracle.probability(family, tail, *row) for tail in "LU"]
        true += [oracle.log_probability(family, tail, *row) for tail in "LU"]
        for column, value in zip(
            found.values(), [*true, *oracle.density(family, *row)], strict=True
        ):
            column.append(value)
    for method, true in found.items():
        # The log of a density passes through 0, where its error is the density's relative one.
        allowed = allowance(np.maximum(np.abs(true), 1) if method == "logpdf" else true)
        assert_within(getattr(STATS[family], method)(*columns), true, allowed, columns)


def check_grid(family, *axes):
    check_points(family, *zip(*itertools.product(*axes), strict=True))


def check_deviates(family, in_logs, upper, p, *dfs):
    methods = ("ilogcdf", "ilogsf") if in_logs else ("ppf", "isf")
    lower_x, upper_x = (getattr(STATS[family], method)(p, *dfs) for method in methods)
    for x, up, goal, *row in zip(np.where(upper, upper_x, lower_x), upper, p, *dfs, strict=True):
        error = oracle.deviate_error(family, "LU"[int(up)], goal, x, *row, in_logs=in_logs)
        assert error <= 1e-13 / min([1, *row]), (up, goal, row, x)


@pytest.mark.parametrize("case", CASES, ids=lambda case: " ".join(list(case.values())[:3]))
def test_cases_that_break_other_libraries(case):
    function = getattr(getattr(stats, case["dist"]), case["method"])
    arguments = [float(word) for word in case["arguments"].split()]
    expected = pytest.approx(float(case["true"]), rel=float(case["limit"]), abs=0)
    assert function(*arguments) == expected
    assert function(*(np.full(20, a) for a in arguments)).tolist() == [expected] * 20


@every_family
def test_areas_logs_and_densities_at_every_depth(family):
    check_points(family, *points.deep_statistics(family, 500, seed=20))


@every_family
def test_deviates_for_logs_at_every_depth(family):
    check_deviates(family, True, *points.log_probabilities(family, 500, seed=21))


@every_family
def test_deviates_of_either_tail(family):
    rng = np.random.default_rng(22)
    p = points.probabilities("normal", 400, seed=22)[1]
    check_deviates(family, False, rng.random(400) < 0.5, p, *points.parameters(rng, family, 400))


@pytest.mark.parametrize("family", ["normal", "t"])
def test_log_deviates_beside_the_median(family):
    log_p = math.log(0.5) + np.array([0, 1e-16, -2e-16, 1e-12, -1e-9, 1e-3])
    dfs = [np.full(6, 3.0)] * points.DF_COUNT[family]
    check_deviates(family, True, np.arange(6) % 2 == 0, log_p, *dfs)


def test_extreme_statistics_and_shapes():
    x = [5e-324, 1e-200, 1e-20, 0.3, 1, 30, 1e20, 1e150, 1e200, 1.7e308]
    tiny, huge = [1e-320, 1e-200, 1e-20, 0.9, 11], [0.01, 11, 1e35, 1e60, 1e300]
    check_grid("normal", [*x, 1.8e154, 1.9e154])
    check_grid("t", x, [*tiny, 1e-4, *huge, INF])
    check_grid("chisq", x[:6], tiny)
    check_grid("chisq", x, huge)
    check_grid("f", x, tiny, tiny)
    check_grid("f", x[::2], huge, [*huge, INF])
    check_grid("f", x[1::2], [INF], huge)
    x = [5e-324, 1e-290, 1e-30, 0.5, 0.7, 1 - 1e-16]
    check_grid("beta", x, [*tiny, 1], [*tiny, 1e-40])
    check_grid("beta", x, huge, huge)


def test_f_beside_its_mean_at_great_df():
    """The two logs in the density cancel there, to the square of the distance."""
    f = [1 + sign * 1.1 * 2.0**-k for k in (2, 3, 12, 20, 33, 52) for sign in (1, -1)]
    for row in itertools.product(f, [3e9, 7e17, 5e59], [1e10, 3e24, 4e35]):
        with mp.workdps(120):
            x, a, b = mp.mpf(row[0]), mp.mpf(row[1]) / 2, mp.mpf(row[2]) / 2
            powers = a * mp.log(a * x) + b * mp.log(b) - (a + b) * mp.log(a * x + b)
            true = float(powers - mp.log(x) + mp.loggamma(a + b) - mp.loggamma(a) - mp.loggamma(b))
        assert stats.f.logpdf(*row) == pytest.approx(true, rel=2e-14, abs=2e-14), row


def test_f_on_either_side_of_the_greatest_statistic_that_needs_no_rescaling():
    check_grid("f", [1e151, 1e201, 2e201], [1e-20, 3, 11], [1e-50, 1, 2.5])


def test_the_beta_density_does_not_underflow_early():
    for row in (1e-290, 1, 1e-40), (1e-290, 0.99, 1e-30):
        assert ta.g01eef(*row)[2] == pytest.approx(oracle.density("beta", *row)[0], 2e-14, 0)


@pytest.mark.parametrize(
    ("family", "dfs", "low", "high"),
    [
        ("normal", (), -INF, INF),
        ("t", (0.3,), -INF, INF),
        ("t", (5,), -INF, INF),
        ("chisq", (3,), 0, INF),
        ("f", (3, 4), 0, INF),
        ("beta", (3, 4), 0, 1),
    ],
)
def test_the_ends_of_the_range_and_beyond(family, dfs, low, high):
    d = STATS[family]
    x = [-INF, low - 1, low, high, high + 1, INF]
    for method, at_low, at_high in (
        (d.cdf, 0, 1), (d.sf, 1, 0), (d.logcdf, -INF, 0), (d.logsf, 0, -INF),
        (d.pdf, 0, 0), (d.logpdf, -INF, -INF),
    ):  # fmt: skip
        assert method(x, *dfs).tolist() == [at_low] * 3 + [at_high] * 3
    assert d.ppf([0, 1], *dfs).tolist() == d.isf([1, 0], *dfs).tolist() == [low, high]
    assert d.ilogcdf([-INF, 0], *dfs).tolist() == d.ilogsf([0, -INF], *dfs).tolist() == [low, high]


def test_densities_at_zero():
    assert stats.chi2.pdf(0, [1, 2, 3]).tolist() == [INF, 0.5, 0]
    assert stats.f.pdf(0, [1, 2, 3], 7).tolist() == [INF, 1, 0]
    assert stats.beta.logpdf([0, 1], [1, 5], [3, 1]).tolist() == [math.log(3), math.log(5)]
    assert stats.norm.pdf(0) == pytest.approx((2 * math.pi) ** -0.5, rel=1e-15)
    for df in 1e-300, 1e-4, 1, 7, INF:
        assert stats.t.pdf(0, df) == pytest.approx(oracle.density("t", 1e-300, df)[0], 2e-14, 0)
