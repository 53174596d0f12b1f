"""Seeded properties of `tailarea.stats`."""

import itertools

import numpy as np
import pytest
from test_properties import SPECIAL

import points
from points import STATS

N = 20_000
LARGEST = np.finfo(float).max
every_family = pytest.mark.parametrize("family", STATS)


@every_family
def test_the_logs_are_those_of_the_areas_and_densities(family):
    d, arguments = STATS[family], points.deep_statistics(family, N, seed=30)
    for plain, in_logs in (d.cdf, d.logcdf), (d.sf, d.logsf), (d.pdf, d.logpdf):
        value, log = plain(*arguments), in_logs(*arguments)
        shown = value > 1e-300
        np.testing.assert_allclose(log[shown], np.log(value[shown]), rtol=1e-15, atol=4e-16)
        assert np.all(log[~shown] < -690)


@every_family
@pytest.mark.parametrize("step", [1e-15, 1e-9, 0.01])
def test_log_areas_are_monotone_to_within_the_stated_error(family, step):
    d, (x, *dfs) = STATS[family], points.deep_statistics(family, N, seed=31)
    further = x + step * abs(x)
    for less, more in (
        (d.logcdf(x, *dfs), d.logcdf(further, *dfs)),
        (d.logsf(further, *dfs), d.logsf(x, *dfs)),
    ):
        assert np.all(less <= more * (1 - np.where(more <= -1e-12, 2e-14, 2e-13)) + 1e-320)


@every_family
def test_log_deviates_invert_log_areas(family):
    """The logs at the two ends of a deviate's stated error lie on either side of log p."""
    d, (_, log_p, *dfs) = STATS[family], points.log_probabilities(family, N, seed=32)
    error = np.minimum(1e-13 / np.minimum.reduce([np.ones(N), *dfs]), 0.5)
    for forward, backward in (d.logcdf, d.ilogcdf), (d.logsf, d.ilogsf):
        x = backward(log_p, *dfs)
        with np.errstate(over="ignore"):
            near = np.sign(x) * np.minimum(abs(x) * (1 - error), LARGEST)
            near[abs(x) < 1e-307] = 0
            far = np.copysign(np.maximum(abs(x) * (1 + error), 1e-307), x)
        low, high = np.sort([forward(at, *dfs) for at in (near, far)], axis=0)
        assert np.all((low <= log_p * (1 - 2e-14)) & (log_p * (1 + 2e-14) <= high))


@every_family
def test_a_result_does_not_depend_on_its_neighbours(family):
    d, order = STATS[family], np.random.default_rng(33).permutation(1000)
    statistics = points.deep_statistics(family, 1000, seed=33)
    logs = points.log_probabilities(family, 1000, seed=33)[1:]
    for function in d.cdf, d.logcdf, d.logsf, d.pdf, d.logpdf, d.ilogcdf, d.ilogsf:
        arguments = logs if function in (d.ilogcdf, d.ilogsf) else statistics
        together = function(*arguments)
        assert np.array_equal(together[order], function(*(a[order] for a in arguments)))
        assert together.tolist() == [function(*row) for row in zip(*arguments, strict=True)]


@every_family
@pytest.mark.filterwarnings("ignore::tailarea.DomainWarning")
def test_any_mix_of_special_values_gives_a_proper_result(family):
    d, count = STATS[family], points.DF_COUNT[family]
    x, *dfs = np.array(list(itertools.product(SPECIAL, repeat=count + 1))).T
    most = LARGEST if family == "beta" else np.inf
    valid = np.all([x == x, *((df > 0) & (df <= most) for df in dfs)], axis=0)
    least = -np.inf if family in ("normal", "t") else 0
    largest = 1 if family == "beta" else np.inf
    for functions, defined, low, high in (
        ((d.cdf, d.sf), valid, 0, 1),
        ((d.logcdf, d.logsf), valid, -np.inf, 0),
        ((d.pdf,), valid, 0, np.inf),
        ((d.logpdf,), valid, -np.inf, np.inf),
        ((d.ppf, d.isf), valid & (x >= 0) & (x <= 1), least, largest),
        ((d.ilogcdf, d.ilogsf), valid & (x <= 0), least, largest),
    ):
        for function in functions:
            result = function(x, *dfs)
            assert np.array_equal((result >= low) & (result <= high), defined), function
            assert np.isnan(result[~defined]).all()
