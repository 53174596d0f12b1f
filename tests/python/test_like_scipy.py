"""The same calls on scipy.stats and on tailarea.stats, at everyday values where SciPy is right.

This tests conventions. tests/numerics measures accuracy.
"""

import copy
import pickle
from decimal import Decimal

import dask.array as da
import numpy as np
import pandas as pd
import polars as pl
import pytest
import scipy.stats

import tailarea as ta
from tailarea import _cli, stats

PARAMETERS = {
    "norm": {},
    "t": {"df": 7},
    "chi2": {"df": 3.5},
    "f": {"dfn": 3, "dfd": 11},
    "beta": {"a": 2, "b": 3.5},
    "gamma": {"a": 2.5},
    "nct": {"df": 9, "nc": 1.5},
    "ncx2": {"df": 4, "nc": 2.5},
    "ncf": {"dfn": 3, "dfd": 12, "nc": 2.5},
    "studentized_range": {"k": 3, "df": 12},
    "binom": {"n": 12, "p": 0.3},
    "poisson": {"mu": 3.5},
}
every_name = pytest.mark.parametrize("name", PARAMETERS)


def is_discrete(name):
    return name in ("binom", "poisson")


def calls(name):
    """Yield each method, the name of its first argument, and values for that."""
    first, density = ("k", "pmf") if is_discrete(name) else ("x", "pdf")
    for method in "cdf", "sf", "logcdf", "logsf", density, f"log{density}":
        yield method, first, [3, 2.25, -9, np.nan]
    yield "ppf", "q", [0.3, 0, 1]
    yield "isf", "q", [0.3, 0, 1]
    yield "interval", "confidence", [0.9, 1]
    yield "median", None, None
    yield "support", None, None


def ways(d, method, key, value, shapes, moves):
    """Return the results of every way to write one call."""
    first, named = ([value], {key: value}) if key else ([], {})
    function = getattr(d, method)
    # SciPy's frozen areas call a count x, where all its other functions call it k.
    by_name = [] if key == "k" else [getattr(d(**shapes, **moves), method)(**named)]
    return [
        function(*first, *shapes.values(), *moves.values()),
        function(**named, **shapes, **moves),
        function(*first, *shapes.values(), **moves),
        getattr(d(*shapes.values(), *moves.values()), method)(*first),
        getattr(d.freeze(**shapes, **moves), method)(*first),
        *by_name,
        getattr(pickle.loads(pickle.dumps(d(*shapes.values(), **moves))), method)(*first),
    ]


def test_every_distribution_is_tried():
    assert {*PARAMETERS, "library_path"} == set(stats.__all__)


@every_name
@pytest.mark.filterwarnings("ignore:divide by zero")
def test_every_method_by_every_way_of_calling_it(name):
    shapes, ours, theirs = PARAMETERS[name], getattr(stats, name), getattr(scipy.stats, name)
    both = {"loc": np.array([[2], [-1]]), "scale": np.array([[1.5], [4.5]])}
    for moves in {}, {"loc": 2}, {"loc": 2, "scale": 1.5}, both:
        moves = {key: moves[key] for key in moves if key == "loc" or not is_discrete(name)}
        for method, key, values in calls(name):
            for value in [values, values[0]] if key else [None]:
                if name == "studentized_range":
                    # SciPy takes 10 ms for an area and 0.1 s for a deviate, so it is asked less.
                    if len(moves) != 2 or moves["loc"] is both["loc"] or np.isscalar(value):
                        continue
                    first = [value] if key else []
                    expected = [getattr(theirs(**shapes, **moves), method)(*first)] * 7
                elif (name, method) == ("t", "median"):
                    # By symmetry it is loc, which SciPy 1.15 misses by 7e-17.
                    expected = [moves.get("loc", 0)] * 7
                else:
                    expected = ways(theirs, method, key, value, shapes, moves)
                found = ways(ours, method, key, value, shapes, moves)
                assert np.shape(found) == np.shape(expected), (method, moves)
                np.testing.assert_allclose(found, expected, rtol=1e-8, err_msg=f"{method} {moves}")


@every_name
def test_parameters_broadcast(name):
    shapes = {key: [[value], [value * 2]] for key, value in PARAMETERS[name].items()}
    ours, theirs = (getattr(library, name)(**shapes) for library in (stats, scipy.stats))
    found, expected = ours.sf([0.5, 3]), theirs.sf([0.5, 3])
    assert (found.shape, found.dtype) == (expected.shape, expected.dtype)
    np.testing.assert_allclose(found, expected, rtol=1e-8)
    assert (ours.args, ours.kwds, ours.dist.name) == (theirs.args, theirs.kwds, theirs.dist.name)


@every_name
def test_the_command(name, capsys):
    numbers = [3, *PARAMETERS[name].values(), 1, *[2.5] * (not is_discrete(name))]
    assert _cli.main([f"{name}.sf", *map(str, numbers)]) == 0
    expected = getattr(scipy.stats, name).sf(*numbers)
    assert float(capsys.readouterr().out) == pytest.approx(expected, rel=1e-8)


def test_a_long_array_is_rescaled_as_a_short_one_is():
    x = np.random.default_rng(60).normal(100, 30, 100_000)
    for scale in 15, np.full(x.size, 15):
        found = stats.t.logsf(x, 6, 100, scale, workers=2)
        np.testing.assert_allclose(found, stats.t.logsf((x - 100) / 15, 6), rtol=2e-14)
        np.testing.assert_allclose(stats.t.ilogsf(found, 6, 100, scale), x, atol=1e-10)


def test_loc_and_scale_may_be_containers():
    loc = pd.Series([1.0, 2.0], index=["a", "b"])
    found = stats.norm.cdf(loc[::-1], loc, 3)
    pd.testing.assert_series_equal(found.sort_index(), pd.Series(0.5, loc.index))
    pd.testing.assert_series_equal(stats.norm.interval(loc * 0, 7)[1], loc * 0 + 7)
    assert stats.norm(da.arange(3), 2).median().compute().tolist() == [0, 1, 2]
    assert stats.norm.ppf(0.5, pl.Series([1, None]), 2).to_list() == [1, None]
    assert stats.norm.interval(pl.Series([0, None]), 5)[0].to_list() == [5, None]
    masked = np.ma.MaskedArray([0, 7.0], [False, True])
    assert stats.norm.interval(masked, 5)[1].tolist() == [5, None]


@pytest.mark.parametrize("method", ["cdf", "ppf", "pdf", "logpdf"])
def test_a_bad_scale_gives_nan_and_one_warning(method):
    function = getattr(stats.t, method)
    with pytest.warns(ta.DomainWarning, match=r"scale must be above 0, but is -2\.0 at index 1"):
        found = function(0.5, 3, 1, [2, -2, 0, np.nan])
    np.testing.assert_array_equal(found, [function(0.5, 3, 1, 2), np.nan, np.nan, np.nan])
    with pytest.warns(ta.DomainWarning, match=r"df must be above 0, but is -3\.0"):
        assert np.isnan(function(0.5, -3, 1, 2))


def test_a_confidence_outside_its_range_is_refused():
    for library in stats, scipy.stats:
        for confidence in -0.5, [0.5, 95]:
            with pytest.raises(ValueError, match=r"between 0 and 1|confidence must be from 0 to 1"):
                library.t.interval(confidence, 3)


@pytest.mark.parametrize("method", ["rvs", "fit", "mean", "var", "std", "moment", "stats"])
def test_what_only_scipy_has_is_named(method):
    for d in stats.t, stats.t(3):
        assert not hasattr(d, method)
        with pytest.raises(AttributeError, match=rf"no {method}: SciPy has .* scipy\.stats\.t$"):
            getattr(d, method)


def test_a_frozen_distribution_is_plain_data():
    frozen = copy.deepcopy(stats.f(3, dfd=4, scale=2))
    assert repr(frozen) == "tailarea.stats.f(dfn=3, dfd=4, loc=0, scale=2)"
    assert pickle.loads(pickle.dumps(frozen.sf))(2) == stats.f.sf(1, 3, 4)
    assert "logpdf" in dir(frozen)


@pytest.mark.parametrize(
    ("method", "word", "words"),
    [
        ("ppf", "1e-400", "q is too small for a float"),
        ("isf", "0.9999999999999999999", "q is too near 1"),
        ("ilogcdf", "-1e-400", "logp is too small for a float"),
        ("ilogsf", "-1e400", "logp is too large for a float"),
    ],
)
def test_a_probability_is_not_rounded_to_an_end_of_its_range(method, word, words, capsys):
    values = [Decimal(word), [Decimal(word)]]
    if np.finfo(np.longdouble).nmant > 52:
        long = np.longdouble(word)
        values += [long, [long], np.array(long), np.full(20_000, long)]
    for value in values:
        with pytest.raises(ValueError, match=words):
            getattr(stats.norm, method)(value)
    assert _cli.main([f"norm.{method}", word]) == 2
    assert words in capsys.readouterr().err


def test_a_long_double_that_a_float_holds_is_taken():
    assert stats.norm.ppf(np.longdouble([0, 0.5, 1])).tolist() == [-np.inf, 0, np.inf]
    assert type(stats.norm.ppf(np.longdouble(0.5))) is float


@pytest.mark.parametrize("dtype", [pl.Array(pl.Float64, 2), pl.List(pl.Float64)])
def test_a_nested_polars_column_is_refused(dtype):
    with pytest.raises(TypeError, match=r"norm\.sf: x must be a flat column"):
        stats.norm.sf(pl.Series([[1.0, 2.0], [3.0, 4.0]], dtype=dtype))
