"""The names, arguments and refusals of tailarea.stats. tests/numerics measures its accuracy."""

import ctypes
import pickle
import sys
from decimal import Decimal

import mpmath as mp
import numpy as np
import pytest

import tailarea as ta
from support import ROOT, run
from tailarea import _cli, stats

# Each distribution's parameters, and its density at them.
CASES = {
    "norm": ({}, mp.npdf, -mp.inf),
    "t": ({"df": 2}, lambda x: (2 + x**2) ** -1.5, -mp.inf),
    "chi2": ({"df": 4}, lambda x: x * mp.exp(-x / 2) / 4, 0),
    "f": ({"dfn": 2, "dfd": 4}, lambda x: (1 + x / 2) ** -3, 0),
    "beta": ({"a": 2, "b": 3}, lambda x: 12 * x * (1 - x) ** 2, 0),
}
X = 0.3


def methods(name):
    """Return each method's first argument, by its name, and its result."""
    _, density, start = CASES[name]
    p, d = float(mp.quad(density, [start, 0, X])), float(density(X))
    areas = {"cdf": p, "sf": 1 - p, "logcdf": np.log(p), "logsf": np.log(1 - p)}
    found = {method: ({"x": X}, value) for method, value in areas.items()}
    found |= {"ppf": ({"q": p}, X), "isf": ({"q": 1 - p}, X)}
    found |= {f"i{method}": ({"logp": areas[method]}, X) for method in ("logcdf", "logsf")}
    return found | {"pdf": ({"x": X}, d), "logpdf": ({"x": X}, np.log(d))}


@pytest.mark.parametrize("name", CASES)
def test_each_method_by_every_way_of_calling_it(name, capsys):
    library = ctypes.CDLL(stats.library_path())
    for method, (first, value) in methods(name).items():
        function, arguments = getattr(getattr(stats, name), method), first | CASES[name][0]
        values, expected = list(arguments.values()), pytest.approx(value, rel=1e-13, abs=0)
        assert type(function(**arguments)) is float
        assert function(**arguments) == expected
        assert function(np.full(3, values[0]), *values[1:]).tolist() == [expected] * 3
        assert function(*np.transpose([values] * 3), where=[True]).tolist() == [expected] * 3
        assert pickle.loads(pickle.dumps(function)) is function

        assert _cli.main([f"{name}.{method}", *map(str, values)]) == 0
        assert float(capsys.readouterr().out) == expected

        in_c = getattr(library, f"tailarea_{name}_{method}")
        in_c.restype = ctypes.c_double
        assert in_c(*map(ctypes.c_double, values)) == expected


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: stats.f(3), r"f\(\) missing 1 required positional argument: 'dfd'"),
        (lambda: stats.poisson.sf(1, 3, scale=2), "unexpected keyword argument 'scale'"),
        (lambda: stats.norm.sf(1, scale="2"), "norm.sf: scale must be a real number"),
        (lambda: stats.t.sf(1), "missing 1 required positional argument: 'df'"),
        (lambda: stats.t.sf("1", 3), "t.sf: x must be a real number"),
    ],
)
def test_a_wrong_call_is_refused(call, words):
    with pytest.raises(TypeError, match=words):
        call()


@pytest.mark.parametrize(
    ("function", "bad", "words"),
    [
        (stats.t.sf, (1, 0), "t.sf: df must be above 0, but is 0.0"),
        (stats.norm.isf, (1.5,), "q must be at most 1, but is 1.5"),
        (stats.chi2.ppf, (-0.5, 1), "q must be at least 0, but is -0.5"),
        (stats.t.ilogsf, (0.5, 1), "logp must be at most 0, but is 0.5"),
        (stats.f.cdf, (1, 1, -2), "dfd must be above 0, but is -2.0"),
        (stats.beta.pdf, (0.5, np.inf, 1), "a must be finite, but is inf"),
    ],
)
def test_a_bad_element_gives_nan_and_one_warning(function, bad, words):
    good = [-1 if function is stats.t.ilogsf else 0.5, 1, 1][: len(bad)]
    with pytest.warns(ta.DomainWarning, match=f"{words}; the result is NaN"):
        assert np.isnan(function(*bad))
    with pytest.warns(ta.DomainWarning, match=f"{words} at index 1") as caught:
        found = function(*np.transpose([good, bad, bad]))
    assert [warning.filename for warning in caught] == [__file__]
    np.testing.assert_array_equal(found, [function(*good), np.nan, np.nan])


def test_the_ends_of_the_domain_are_no_error():
    assert stats.chi2.sf([-1, 0, np.inf], 3).tolist() == [1, 1, 0]
    assert stats.beta.cdf([-1, 2], 2, 3).tolist() == [0, 1]
    assert stats.f.logpdf(-1, 2, 3) == -np.inf
    assert stats.t.ppf([0, 1], 0.5).tolist() == [-np.inf, np.inf]
    assert np.isnan(stats.t.sf(np.nan, 3))


def test_the_command_names_a_mistake_and_lists_the_methods(capsys):
    assert _cli.main(["t.logsf", "60"]) == 2
    assert "usage: tailarea t.logsf X DF" in capsys.readouterr().err
    assert _cli.main(["t.logfs", "60", "3"]) == 2
    assert "Did you mean t.logsf" in capsys.readouterr().err
    assert _cli.main(["--help"]) == 0
    assert "f.METHOD X DFN DFD" in capsys.readouterr().out


def test_the_numba_example():
    """The values are those of R's t.test on the same data."""
    printed = run(sys.executable, ROOT / "examples" / "numba_caller.py").stdout
    assert printed == "0.217598 0.005076 0.002833\n"


def test_a_probability_that_no_float_holds_is_not_taken_for_zero(capsys):
    for q in (Decimal("1e-400"), [0.5, mp.mpf("1e-400")]):
        with pytest.raises(ValueError, match=r"q is too small for a float: .* ilogsf"):
            stats.norm.isf(q)
    assert _cli.main(["norm.isf", "1e-400"]) == _cli.main(["norm.isf", "half"]) == 2
    assert "too small" in capsys.readouterr().err
    assert _cli.main(["norm.isf", "0d0"]) == 0
    assert capsys.readouterr().out == "inf\n"


def test_the_text_among_numbers_is_the_one_named():
    with pytest.raises(TypeError, match=r"not str \('NA'\)"):
        stats.norm.sf([1.5, "NA"])
