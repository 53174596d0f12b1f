"""The distributions beyond the basic five against Arb, and against exact fractions."""

import csv
import itertools
import math
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from flint import arb, ctx

import derived_oracle
import oracle
import points
from points import DERIVED, DISCRETE
from tailarea import stats

INF = math.inf
CASES = list(csv.DictReader(Path(__file__).with_name("more-cases.csv").read_text().splitlines()))


def limit(true):
    """The relative error allowed: 1e-13 from 1e-12 up, and 1e-12 down to 1e-300."""
    return 1e-13 if abs(true) >= 1e-12 else 1e-12


def check(name, upper, row, log_tail, log_density):
    """Hold each function to the true logs of the smaller tail and of the density."""
    d = getattr(stats, name)
    small, large = ("sf", "cdf") if upper else ("cdf", "sf")
    density = "pmf" if name in DISCRETE else "pdf"
    with ctx.workprec(128):
        tail = log_tail.exp()
        true = {small: tail, large: 1 - tail, density: log_density.exp()}
        true |= {f"log{small}": log_tail, f"log{large}": (-tail).log1p()}
    for method, value in true.items():
        expected = pytest.approx(float(value), rel=limit(float(value)), abs=1e-312)
        assert getattr(d, method)(*row) == expected, (method, row)
    expected = pytest.approx(float(log_density), rel=1e-13, abs=1e-13)
    assert getattr(d, f"log{density}")(*row) == expected, row


@pytest.mark.parametrize("case", CASES, ids=lambda case: " ".join(list(case.values())[:4]))
def test_cases_that_break_other_libraries(case):
    function = getattr(getattr(stats, case["dist"]), case["function"])
    arguments = [float(case[key]) for key in ("x", "p1", "p2", "p3") if case[key]]
    expected = pytest.approx(float(case["value"]), rel=1e-13, abs=0)
    assert function(*arguments) == expected
    assert function(*(np.full(20, a) for a in arguments)).tolist() == [expected] * 20


@pytest.mark.parametrize("name", DERIVED)
def test_areas_logs_and_densities_at_every_depth(name):
    cases = derived_oracle.cases(name, 150, seed=40)
    assert len(cases) >= 100
    for case in cases:
        check(name, *case)


@pytest.mark.parametrize("name", [name for name in DERIVED if name not in DISCRETE])
def test_deviates_at_every_depth(name):
    """A deviate is within 1e-13, or else has an area that is within the limit."""
    d = getattr(stats, name)
    for upper, (x, *row), log_tail, log_density in derived_oracle.cases(name, 150, seed=40):
        log_p, run = float(log_tail), float((log_tail - log_density).exp())
        p = float(log_tail.exp())
        allowed = 1e-13 * abs(x) + run * max(limit(p), 1e-15 * -log_p)
        assert abs((d.ilogsf if upper else d.ilogcdf)(log_p, *row) - x) <= allowed, (x, row)
        if p > 1e-300:
            assert abs((d.isf if upper else d.ppf)(p, *row) - x) <= allowed, (x, row)


def test_the_range_of_two_means_is_a_multiple_of_t():
    rng = np.random.default_rng(41)
    dfs = [*points.derived_parameters(rng, "studentized_range", 150)[1], 1e30, INF, 3, 3]
    ts = [*stats.t.isf(points.areas(rng, 150) / 2, dfs[:150]), 40, 1e12, 1e-310, 1e305]
    for t, df in zip(ts, dfs, strict=True):
        q = min(t, 1e305) * math.sqrt(2)
        with ctx.workprec(200):
            below, above, slope = oracle.exact_areas("t", q / arb(2).sqrt(), float(df), None)
            small = above if above < below else below
            check("studentized_range", above < below, [q, 2, df], small.log(), (slope / q).log())


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("ncx2", (5e-324, 2, 3)),
        ("ncx2", (1e-200, 1e-9, 40)),
        ("ncx2", (1e-200, 1e-9, 1e-3)),
        ("ncx2", (3, 3, 1e-300)),
        ("ncf", (1e-310, 1, 7, 2)),
        ("ncf", (1e300, 4, 0.5, 20)),
        ("ncf", (1.7e308, 4, 1e-9, 20)),
        ("ncf", (1e130, 4, 300, 900)),
        ("nct", (1e250, 1, 3)),
        ("nct", (-1e250, 0.5, 3)),
        ("nct", (1e-250, 5, 3)),
        ("nct", (0, 5, -30)),
        ("nct", (-2, INF, 30)),
        ("nct", (10_020, 1e6, 1e4)),
    ],
)
def test_extreme_statistics_and_parameters(name, row):
    upper = getattr(stats, name).sf(*row) < 0.5
    check(name, upper, row, *derived_oracle.logs(name, not upper, *row))


@pytest.mark.parametrize("x", [1e25, 1e30, 1e36, 1e37, 1e45, 1e100, 1.7e308])
def test_the_deepest_tails_are_those_of_the_normal(x):
    expected = -((math.sqrt(x) - math.sqrt(1e9)) ** 2) / 2
    assert stats.ncx2.logsf(x, 3, 1e9) == pytest.approx(expected, rel=1e-14)
    assert stats.ncf.logsf(x / 4, 4, INF, 1e9) == pytest.approx(expected, rel=1e-14)
    assert stats.ncx2.ilogsf(expected, 3, 1e9) == pytest.approx(x, rel=1e-13)
    for nc in -1e4, 1e4:
        expected = -((math.sqrt(x) - nc) ** 2) / 2
        assert stats.nct.logsf(math.sqrt(x), INF, nc) == pytest.approx(expected, rel=1e-14)
    assert stats.gamma.logsf(x, 2) == stats.gamma.logpdf(x, 2) == pytest.approx(-x, rel=1e-14)
    assert stats.gamma.ilogsf(-x, 2) == pytest.approx(x, rel=1e-13)


def test_densities_at_zero():
    assert stats.gamma.pdf(0, [0.5, 1, 2]).tolist() == [INF, 1, 0]
    expected = [INF, math.exp(-2) / 2, 0]
    assert stats.ncx2.pdf(0, [1, 2, 3], 4).tolist() == pytest.approx(expected, rel=1e-14)
    expected = [INF, math.exp(-2), 0]
    assert stats.ncf.pdf(0, [1, 2, 3], 7, 4).tolist() == pytest.approx(expected, rel=1e-14)
    expected = [math.sqrt(2) / math.pi, 0]
    assert stats.studentized_range.pdf(0, [2, 3], 1).tolist() == pytest.approx(expected, rel=1e-13)


def test_point_probabilities_near_one_keep_their_logs():
    assert stats.poisson.logpmf(0, [0, 1e-200, 1e-20]).tolist() == [0, -1e-200, -1e-20]
    assert stats.binom.logpmf(0, 1000, 1e-20) == pytest.approx(-1e-17, rel=1e-15, abs=0)
    assert stats.binom.logpmf(9, 9, 1 - 2**-53) == pytest.approx(-9 * 2**-53, rel=1e-15, abs=0)
    assert stats.poisson.logpmf(2, 1e-300) == pytest.approx(-600 * math.log(10) - math.log(2))


def binomial_areas(n, p):
    p = Fraction(p)
    terms = (math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(n + 1))
    return list(itertools.accumulate(terms))


def test_binomial_deviates_are_exact_at_a_tie_and_beside_it():
    trials = [(1, 0.1), (1, 0.3), (2, 0.5), (7, 0.25), (10, 0.375), (33, 0.5), (44, 0.5)]
    for n, p in trials:
        below = binomial_areas(n, p)
        for tie in below[:-1]:
            for q in np.nextafter(float(tie), [0, float(tie), 1]):
                assert stats.binom.ppf(q, n, p) == sum(area < q for area in below), (q, n, p)
            for q in np.nextafter(float(1 - tie), [0, float(1 - tie), 1]):
                assert stats.binom.isf(q, n, p) == sum(1 - area > q for area in below), (q, n, p)
    assert stats.binom.ppf(0.5, [101, 1e15 - 1], 0.5).tolist() == [50, 5e14 - 1]


@pytest.mark.parametrize("name", DISCRETE)
def test_discrete_deviates_are_exact(name):
    rng, d = np.random.default_rng(42), getattr(stats, name)
    columns = points.probabilities("normal", 100, seed=42)[1], rng.random(100) < 0.5
    for q, upper, *row in zip(*columns, *points.derived_parameters(rng, name, 100), strict=True):
        k, top = (d.isf if upper else d.ppf)(q, *row), d.support(*row)[1]
        for at, reaches in (k, True), (k - 1, False):
            if 0 <= at < top:
                with ctx.workprec(200):
                    area = derived_oracle.simple(name, upper, at, *map(float, row))[0].exp()
                    assert (area <= float(q) if upper else area >= float(q)) == reaches, (q, row)
