"""Seeded properties of the distributions beyond the basic five."""

import itertools

import numpy as np
import pytest

import points
import tailarea as ta
from points import DERIVED, DISCRETE
from tailarea import stats

INF, LARGEST = np.inf, np.finfo(float).max
CONTINUOUS = [name for name in DERIVED if name not in DISCRETE]
# The least and the greatest value of each parameter.
LIMITS = {
    "gamma": [(5e-324, 1e300)],
    "nct": [(1e-10, INF), (-1e4, 1e4)],
    "ncx2": [(1e-10, 1e20), (0, 1e9)],
    "ncf": [(1e-10, 1e20), (1e-10, INF), (0, 1e9)],
    "studentized_range": [(2, 1e4), (1e-10, INF)],
    "binom": [(0, 1e15), (0, 1)],
    "poisson": [(0, 1e15)],
}
every_name = pytest.mark.parametrize("name", DERIVED)


def count(name):
    return 150 if name == "studentized_range" else 5000


def methods(name):
    density = "pmf" if name in DISCRETE else "pdf"
    return ["cdf", "sf", "logcdf", "logsf", density, f"log{density}"]


@every_name
def test_log_areas_are_monotone_to_within_the_stated_error(name):
    d, (_, x, *row) = getattr(stats, name), points.derived_statistics(name, count(name), seed=50)
    here = d.logcdf(x, *row), d.logsf(x, *row)
    for step in 1e-15, 1e-9, 0.01, 3:
        further = x + step * abs(x) + (name in DISCRETE)
        for less, more in (here[0], d.logcdf(further, *row)), (d.logsf(further, *row), here[1]):
            assert np.all(less <= more * (1 - np.where(more <= -1e-12, 1e-13, 1e-12)) + 1e-320)


@pytest.mark.parametrize("name", CONTINUOUS)
def test_log_deviates_invert_log_areas(name):
    """The logs just either side of a deviate lie on either side of log p."""
    d, n = getattr(stats, name), count(name)
    log_p = points.log_probabilities("normal", n, seed=51)[1]
    row = points.derived_parameters(np.random.default_rng(51), name, n)
    error = np.where(log_p <= -1e-12, 1e-13, 1e-12)
    for forward, backward in (d.logcdf, d.ilogcdf), (d.logsf, d.ilogsf):
        x = backward(log_p, *row)
        with np.errstate(over="ignore"):
            near = np.sign(x) * np.minimum(abs(x) * (1 - 1e-13), LARGEST) * (abs(x) > 1e-307)
            far = np.copysign(np.maximum(abs(x) * (1 + 1e-13), 1e-307), x)
        low, high = np.sort([forward(at, *row) for at in (near, far)], axis=0)
        inside = (low <= log_p * (1 - error)) & (log_p * (1 + error) <= high)
        assert inside.all(), [a[~inside][:3].tolist() for a in (x, log_p, low, high, *row)]


@pytest.mark.parametrize("name", DISCRETE)
def test_discrete_deviates_invert_areas_exactly(name):
    d, (_, k, *row) = getattr(stats, name), points.derived_statistics(name, 5000, seed=52)
    pairs = (d.cdf, d.ppf), (d.sf, d.isf), (d.logcdf, d.ilogcdf), (d.logsf, d.ilogsf)
    for forward, backward in pairs:
        before, area, after = (forward(k + step, *row) for step in (-1, 0, 1))
        distinct = (before != area) & (area != after) & ~np.isin(area, [-INF, 0, 1])
        assert distinct.sum() > 1000
        assert np.array_equal(backward(area, *row)[distinct], k[distinct])
        with np.errstate(over="ignore"):
            beyond = np.nextafter(area, after)
        distinct &= ~np.isin(beyond, [0, 1])
        assert np.array_equal(backward(beyond, *row)[distinct], k[distinct] + 1)


@every_name
def test_a_result_does_not_depend_on_its_neighbours(name):
    d, n = getattr(stats, name), count(name) // 5
    _, x, *row = points.derived_statistics(name, n, seed=53)
    log_p = points.log_probabilities("normal", n, seed=53)[1]
    for method in [*methods(name), "ilogcdf", "ilogsf"]:
        function, columns = getattr(d, method), [log_p if method[0] == "i" else x, *row]
        alone = [function(*numbers) for numbers in zip(*columns, strict=True)]
        assert function(*columns).tolist() == alone, method


@pytest.mark.parametrize(("name", "central"), [("nct", "t"), ("ncx2", "chisq"), ("ncf", "f")])
def test_no_noncentrality_gives_the_central_value(name, central):
    rng, d = np.random.default_rng(54), getattr(stats, name)
    dfs = points.parameters(rng, central, 300)
    q = points.areas(rng, 300)
    x = np.clip(points.STATS[central].isf(q, *dfs), 1e-300, 1e300)
    for method in [*methods(name), "ppf", "isf"]:
        first = q if method in ("ppf", "isf") else x
        expected = getattr(points.STATS[central], method)(first, *dfs)
        assert np.array_equal(getattr(d, method)(first, *dfs, 0), expected)
        mixed = getattr(d, method)(first, *dfs, np.arange(300) % 2)
        assert np.array_equal(mixed[::2], expected[::2])
    np.testing.assert_allclose(d.logsf(x, *dfs, 1e-40), d.logsf(x, *dfs, 0), rtol=1e-12)


@every_name
def test_every_corner_of_the_domain_gives_a_proper_result(name):
    d = getattr(stats, name)
    x = [-INF, -LARGEST, -1, 0, 5e-324, 1e-100, 1, 1e9, 1e100, LARGEST, INF]
    for row in itertools.product(*([low, min(3, high), high] for low, high in LIMITS[name])):
        below, above = d.cdf(x, *row), d.sf(x, *row)
        assert below[0] == above[-1] == 0
        assert np.all(np.diff(below) >= -1e-13 * below[1:]), row
        np.testing.assert_allclose(below + above, 1, rtol=0, atol=3e-16)
        np.testing.assert_allclose(np.exp(d.logsf(x, *row)), above, rtol=1e-12, atol=1e-300)
        assert np.all(getattr(d, methods(name)[4])(x, *row) >= 0), row
        deviates = d.ppf([0, 1e-300, 0.1, 0.5, 1 - 1e-16, 1], *row)
        assert np.all(deviates[:-1] <= deviates[1:]), row
        low, high = d.support(*row)
        assert deviates[[0, -1]].tolist() == [low - (name in DISCRETE), high]
        assert (low, high) == (-INF if name == "nct" else 0, row[0] if name == "binom" else INF)


@every_name
def test_beyond_a_limit_comes_nan_with_a_warning(name):
    d, usual = getattr(stats, name), [min(3, high) for _, high in LIMITS[name]]
    for i, limits in enumerate(LIMITS[name]):
        for limit, outward in zip(limits, (-INF, INF), strict=True):
            row = [*usual[:i], [usual[i], np.nextafter(limit, outward), np.nan], *usual[i + 1 :]]
            if limit == INF:
                continue
            with pytest.warns(ta.DomainWarning, match="must be (at|above) .* at index 1"):
                found = d.sf(1, *row)
            np.testing.assert_array_equal(found, [d.sf(1, *usual), np.nan, np.nan])
            with pytest.warns(ta.DomainWarning):
                assert np.isnan(d.ppf(0.5, *usual[:i], row[i][1], *usual[i + 1 :]))


def test_trials_are_whole():
    for n in 2.5, [3, 2.5]:
        with pytest.warns(ta.DomainWarning, match=r"n must be a whole number, but is 2\.5"):
            assert np.isnan(np.ravel(stats.binom.pmf(1, n, 0.5))[-1])
