"""Arrays that share their df are served by a table or a finite sum, to the same limits."""

import math

import numpy as np
import pytest

import oracle
import tailarea as ta
from points import STATS

INF = math.inf
TABLES = (
    [("t", (df,)) for df in (1, 2.5, 100, 1e9)]
    + [("chisq", (df,)) for df in (1, 2, 7.3, 1e4, 1e9)]
    + [("f", dfs) for dfs in ((1, 1), (7.3, 21.5), (2, 20), (1e3, 1.5), (100, 200), (1e9, 4))]
)
SUMS = [(2, 2), (2, 20), (46, 2), (2, 46), (10, 20), (24, 24)]
ODD_ONES = [0.0, -0.0, -1.5, 5e-324, 1e-300, 1e-12, 1e12, 1e300, INF, -INF, math.nan]


def statistics(family, dfs, size):
    """Areas from 1e-12 in both tails, with an odd element here and there."""
    rng = np.random.default_rng(size)
    x = STATS[family].ppf(ta.s15abf(rng.uniform(-7, 7, size) * rng.choice([0.3, 1], size)), *dfs)
    x[rng.choice(np.arange(20, size), len(ODD_ONES), replace=False)] = ODD_ONES
    return x


def check(family, dfs, x):
    """Some elements are held against Arb, and all against the kernels."""
    each = [np.full(x.shape, df) for df in dfs]
    for name, tail in ("cdf", "L"), ("sf", "U"), ("logcdf", "L"), ("logsf", "U"):
        method = getattr(STATS[family], name)
        true = oracle.log_probability if "log" in name else oracle.probability
        got = method(x, *dfs)
        expected = [true(family, tail, at, *dfs) for at in x[:12]]
        np.testing.assert_allclose(got[:12], expected, rtol=2e-14)
        np.testing.assert_allclose(got, method(x, *each), rtol=1e-14)


@pytest.mark.parametrize("size", [4096, 9000, 20_000])
@pytest.mark.parametrize(("family", "dfs"), TABLES)
def test_tables_of_each_length(family, dfs, size):
    check(family, dfs, statistics(family, dfs, size))


@pytest.mark.parametrize("size", [128, 1001])
@pytest.mark.parametrize("dfs", SUMS)
def test_finite_sums(dfs, size):
    x = statistics("f", dfs, size)
    x[:4] = 2.0**-36, 2.0**36, 2.0**-37, 2.0**37
    check("f", dfs, x)


@pytest.mark.parametrize("dfs", [(10, 20), (7.3, 21.5)])
def test_a_bad_statistic_is_still_found(dfs):
    x = np.linspace(0.1, 5, 5000)
    x[4321] = -1
    with pytest.raises(ValueError, match="4321"):
        ta.g01edf("U", x, *dfs)


@pytest.mark.parametrize(("family", "dfs"), [("t", (10,)), ("chisq", (7.3,)), ("f", (10, 20))])
def test_these_arrays_do_take_the_other_way(family, dfs):
    """Otherwise the tests above would hold the kernels against themselves."""
    x = statistics(family, dfs, 4096)
    each = [np.full(x.shape, df) for df in dfs]
    for method in STATS[family].sf, STATS[family].logsf:
        assert not np.array_equal(method(x, *dfs), method(x, *each), equal_nan=True)
