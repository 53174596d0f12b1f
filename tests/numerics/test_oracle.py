"""The oracle's two methods agree with each other, and with mpmath."""

import mpmath
import pytest
from flint import arb

import oracle


def assert_same(first, second):
    assert list(map(float, first)) == pytest.approx(list(map(float, second)), rel=3e-16, abs=0)


@pytest.mark.parametrize("a", [0.0005, 0.5, 3.7, 90.0])
@pytest.mark.parametrize("x", [1e-40, 0.01, 1.0, 80.0, 600.0])
def test_gamma_quadrature_matches_the_closed_form(a, x):
    arguments = (lambda: arb(a), lambda: arb(x))
    assert_same(oracle.gamma(*arguments, quadrature=True), oracle.gamma(*arguments))


@pytest.mark.parametrize(("a", "b"), [(0.0005, 70.0), (0.5, 0.002), (3.7, 9.0), (90.0, 60.0)])
@pytest.mark.parametrize("odds", [1e-30, 0.01, 1.4, 900.0])
def test_beta_quadrature_matches_the_closed_form(a, b, odds):
    arguments = (a, b, lambda: arb(odds))
    assert_same(oracle.beta(*arguments, quadrature=True), oracle.beta(*arguments))


def test_large_shapes_match_mpmath():
    with mpmath.workdps(40):
        true = mpmath.gammainc(5000, 5400, mpmath.inf, regularized=True)
    assert_same([oracle.probability("chisq", "U", 10800, 10000)], [true])


def test_a_wrong_deviate_is_seen():
    assert oracle.deviate_error("chisq", "L", 1e-20, 2.002e-20, 2) == pytest.approx(1e-3, rel=0.01)
    assert oracle.deviate_error("chisq", "L", 1e-20, 0.0, 2) == float("inf")
    assert oracle.deviate_error("t", "L", 1e-250, -float("inf"), 3) == float("inf")
    assert oracle.deviate_error("chisq", "L", 1e-20, 0.0, 0.01) == 0
