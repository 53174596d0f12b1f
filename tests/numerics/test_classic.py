"""The classic methods against their formulas in mpmath, and their bounds against the core."""

import inspect
import itertools
import warnings

import numpy as np
import pytest
from mpmath import mp, mpf
from test_properties import SPECIAL

import points
import tailarea as ta
from tailarea import classic

N = 100_000
FORMS = ["u", "u2", "u3", "u4", "u5", "u6"]


@pytest.fixture(autouse=True)
def _precision():
    with mp.workdps(50):
        yield


def spread(seed, low, high, usual):
    """Half everyday values, and half over the whole range."""
    rng = np.random.default_rng(seed)
    ranges = [points.log_uniform(rng, *limits, N) for limits in (usual, (low, high))]
    return np.where(rng.random(N) < 0.5, *ranges)


def signed_t(seed):
    return spread(seed, 1e-300, 1e300, (1e-3, 100)) * np.random.default_rng(seed + 1).choice(
        [-1, 1], N
    )


def assert_between(lower, value, upper, absolute=1e-300):
    slack = 2e-13 * abs(value) + absolute
    bad = np.flatnonzero(~((lower <= value + slack) & (value - slack <= upper)))
    assert not len(bad), [(i, lower[i], value[i], upper[i]) for i in bad[:3]]


def t_tail(t, df):
    """Below one df, by way of F, so the square of t must fit in a double."""
    with np.errstate(over="ignore"):
        small = ta.g01edf("U", t * t, 1, df) / 2
    return np.where(
        df >= 1, ta.g01ebf("U", t, np.maximum(df, 1)), np.where(t > 0, small, 1 - small)
    )


def test_boyds_bounds_hold():
    x = signed_t(30)
    lower, upper = classic.boyd_bounds(x)
    assert_between(lower, ta.s15acf(x), upper)
    assert_between(lower, classic.soms_normal(x), upper)


def test_somss_bounds_hold():
    t, df = signed_t(32), spread(34, 1e-300, 1e300, (0.01, 1000))
    t = np.where(df < 1, np.sign(t) * np.clip(abs(t), 1e-150, 1e150), t)
    lower, upper = classic.soms_bounds(t, df)
    assert_between(lower, t_tail(t, df), upper)
    assert_between(lower, classic.soms_t(t, df), upper)


def test_somss_bounds_meet_at_two_df():
    for bound in classic.soms_bounds(3, 2):
        assert bound == pytest.approx((1 - 3 / 11**0.5) / 2, rel=1e-14)


def test_somss_stated_worst_errors():
    x = np.linspace(0, 37, 100_001)
    error = abs(classic.soms_normal(x) - ta.s15acf(x))
    assert 0.64e-4 < error.max() <= 0.66e-4
    assert round((error / ta.s15acf(x)).max(), 5) == 0.97e-3


@pytest.mark.parametrize("terms", [None, 1, 2, 3, 8, 40])
def test_pinkham_and_wilks_bound_holds(terms):
    t, df = signed_t(35), 2 * (terms or 1) - 1 + spread(37, 1e-12, 1e300, (0.01, 1000))
    area, bound = classic.pinkham_wilk(t, df, terms)
    finite = np.isfinite(bound)
    assert finite[abs(t) > 1].mean() > 0.99
    area, bound, t, df = (a[finite] for a in (area, bound, t, df))
    assert_between(area - bound, ta.g01ebf("U", t, df), area + bound, 1e-300 + 1e-15 * bound)


def test_pinkham_and_wilk_stop_where_the_bound_is_least():
    for t, df in [(4.785, 7), (3.733, 15), (3, 40), (1, 100), (0.5, 9)]:
        fixed = [classic.pinkham_wilk(t, df, m) for m in range(1, (df + 2) // 2)]
        assert classic.pinkham_wilk(t, df) == min(fixed, key=lambda pair: pair[1])


def test_pinkham_and_wilk_end_at_any_count_of_terms():
    assert classic.pinkham_wilk(3, np.inf, 2**31 - 1) == (np.inf, np.inf)


def test_wallaces_bounds_on_the_deviate_of_t_hold():
    t, df = signed_t(38), 0.5 + spread(40, 1e-17, 1e300, (0.01, 1000))
    t = np.where(df < 1, np.sign(t) * np.clip(abs(t), 1e-150, 1e150), t)
    lower, upper = classic.wallace_t_bounds(t, df)
    assert_between(ta.s15acf(upper) * (1 - 1e-12), t_tail(t, df), ta.s15acf(lower) * (1 + 1e-12))
    assert np.all(lower <= upper)


def above_df(seed, df):
    z = spread(seed, 1e-12, 1e4, (0.01, 40))
    return np.maximum(df + z * np.sqrt(2 * df) + z**2, np.nextafter(df, np.inf))


def test_wallaces_bounds_on_the_deviate_of_chi_square_hold():
    df = 0.37 + spread(41, 1e-15, 1e40, (0.01, 1000))
    x = above_df(42, df)
    lower, upper = classic.wallace_chisq_bounds(x, df)
    assert_between(
        ta.s15acf(upper) * (1 - 1e-12), ta.g01ecf("U", x, df), ta.s15acf(lower) * (1 + 1e-12)
    )
    assert np.all(upper <= lower * (1 + 1e-15) + 0.6 / np.sqrt(df))


def test_wallaces_bounds_on_the_tail_of_chi_square_hold():
    df = spread(43, 1e-290, 1e40, (0.001, 1000))
    x = above_df(44, df)
    lower, upper = classic.wallace_chisq_tail_bounds(x, df)
    assert_between(lower, ta.g01ecf("U", x, df), upper)


def test_hills_error_at_twenty_df():
    t = np.linspace(-12, 12, 5001)
    true = ta.g01ebf("U", t, 20)
    assert abs(classic.hill(t, 20) - true).max() < 1.2e-11
    assert (abs(classic.hill(t, 20) / true - 1)[true > 1e-10]).max() < 8.5e-7


def paulson(f, m, n):
    root = mp.cbrt(f)
    return (root * (1 - 2 / (9 * n)) - (1 - 2 / (9 * m))) / mp.sqrt(
        2 / (9 * m) + root**2 * 2 / (9 * n)
    )


def wallace(t, n):
    u, k = mp.sqrt(n * mp.log1p(t * t / n)), mpf("0.368")
    s = k * (8 * n + 3) / (2 * mp.sqrt(n) * u)
    z = paulson(t * t, mpf(1), n)
    return [
        u,
        u * mp.sqrt(1 - 1 / (2 * n)),
        u - k / mp.sqrt(n),
        u * (8 * n + 1) / (8 * n + 3),
        u - 2 * u / (8 * n + 3) * mp.sqrt(1 - mp.exp(-s * s)),
        mp.findroot(lambda x: mp.log(2 * mp.ncdf(-x) / mp.ncdf(-z)), abs(z) + 0.1),
    ]


@pytest.mark.parametrize("t", [0.3, 2, 40, 1e5, 1e200])
@pytest.mark.parametrize("df", [1, 3.5, 100, 1e4])
def test_wallaces_forms_follow_his_formulas(t, df):
    for form, true in zip(FORMS, wallace(mpf(t), mpf(df)), strict=True):
        assert classic.wallace_t([t, -t], df, form) == pytest.approx(
            [float(true), -float(true)], rel=1e-12
        )
    assert classic.wallace_t(t, df) == classic.wallace_t(t, df, "u5")


@pytest.mark.parametrize("form", ["u", "u2", "u3", "u4", "u6"])
def test_wallaces_inverses_invert(form):
    t = np.array([[-30], [0.9], [2.0], [700]] + [[1e200]] * (form != "u6"))
    df = np.array([1, 3.5, 100, 1e4] + [np.inf] * (form != "u6"))
    back = classic.wallace_t_inverse(classic.wallace_t(t, df, form), df, form)
    np.testing.assert_allclose(back, t + 0 * back, rtol=1e-9)
    assert classic.wallace_t_inverse(2, 5) == classic.wallace_t_inverse(2, 5, "u4")


@pytest.mark.parametrize(
    ("x", "n"), [(0.5, 0.4), (12, 8), (900, 3), (1e6 + 3e3, 1e6), (0.01, 1e-4)]
)
def test_wallaces_chi_square_bounds_follow_his_formulas(x, n):
    t, m = mpf(x), mpf(n)
    w = mp.sqrt(t - m - m * mp.log(t / m))
    w2 = w + mp.sqrt(2 / m) / 3
    d = (m / 2) ** ((m - 1) / 2) * mp.exp(-m / 2) * mp.sqrt(2 * mp.pi) / mp.gamma(m / 2)
    tails = [d * mp.exp(1 / (9 * m)) * mp.ncdf(-w2), d * mp.ncdf(-w)]
    assert classic.wallace_chisq_tail_bounds(x, n) == pytest.approx(
        list(map(float, tails)), rel=1e-13, abs=0
    )
    if n > 0.37:
        deviates = [w, w2 + max(0, mp.exp(-1 / (9 * m)) / d - 1) / w2]
        assert classic.wallace_chisq_bounds(x, n) == pytest.approx(
            list(map(float, deviates)), rel=1e-13
        )


@pytest.mark.parametrize("t", [0.4, 3, 1e100])
@pytest.mark.parametrize("df", [0.5, 1, 2.5, 30])
def test_soms_follows_his_formulas(t, df):
    x, k = mpf(t), mpf(df)
    c = mp.gamma((k + 1) / 2) / mp.gamma(k / 2) / mp.sqrt(mp.pi * k)
    forms = [
        c
        * (1 + x * x / k) ** ((1 - k) / 2)
        * (1 + g)
        / (mp.sqrt(x * x + 4 * c * c * (1 + g) ** 2) + g * x)
        for g in (k / (2 * (k + 2) * c * c) - 1, 4 * c * c / (1 - 4 * c * c))
    ]
    b = (mpf("0.70") + mpf("1.82") / k - mpf("0.2") / k**2) * x
    expected = [*sorted(forms), (b * forms[0] + forms[1]) / (1 + b)]
    got = [*classic.soms_bounds(t, df), classic.soms_t(t, df)]
    assert got == pytest.approx(list(map(float, expected)), rel=1e-13, abs=0)


@pytest.mark.parametrize(
    ("x", "df"), [(0, 2), (3, 0.5), (12, 8), (1e12 + 1e6, 1e12), (1e300, 1), (1, 1e300)]
)
def test_the_root_approximations_follow_their_formulas(x, df):
    a, n = mpf(x), mpf(df)
    expected = [
        mp.sqrt(2 * a) - mp.sqrt(2 * n - 1),
        paulson(a / n, n, mp.inf),
        paulson(a, n, mpf(7)),
    ]
    got = [classic.fisher_chisq(x, df), classic.wilson_hilferty(x, df), classic.paulson(x, df, 7)]
    assert got == pytest.approx(list(map(float, expected)), rel=1e-13)


@pytest.mark.parametrize(
    ("name", "arguments", "words"),
    [
        ("soms_bounds", (1, 0), "df must be above 0"),
        ("soms_t", (1, -1), "df must be above 0"),
        ("pinkham_wilk", (0, 9), "t must not be 0"),
        ("pinkham_wilk", (3, 1), "df must be above 1"),
        ("pinkham_wilk", (3, 7, 4), "df must be above 2.terms - 1"),
        ("pinkham_wilk", (3, 7, 0), "terms must be a whole number"),
        ("pinkham_wilk", (3, 7, 1.5), "terms must be a whole number"),
        ("hill", (1, 0.5), "df must be above 0.5"),
        ("wallace_t", (1, 0.5, "u2"), "df must be above 0.5"),
        ("wallace_t", (1, 0.49, "u3"), "df must be at least 0.5"),
        ("wallace_t_inverse", (3, 1, "u6"), "z must be within the range of u6"),
        ("wallace_t_bounds", (1, 0.49), "df must be at least 0.5"),
        ("wallace_chisq_bounds", (8, 8), "x must be above df"),
        ("wallace_chisq_bounds", (8, 0.37), "df must be above 0.37"),
        ("wallace_chisq_tail_bounds", (7, 8), "x must be above df"),
        ("fisher_chisq", (1, 0.4), "df must be at least 0.5"),
        ("wilson_hilferty", (-1, 4), "x must be at least 0"),
        ("paulson", (1, 4, 0), "df2 must be above 0"),
    ],
)
def test_outside_a_theorem_there_is_nan_and_a_warning(name, arguments, words):
    with pytest.warns(ta.DomainWarning, match=f"{name}: {words}"):
        assert np.isnan(getattr(classic, name)(*arguments)).all()


def test_a_form_that_is_not_offered_is_refused():
    with pytest.raises(ValueError, match="form must be one of u, u2, u3, u4, u6, not 'u5'"):
        classic.wallace_t_inverse(1, 5, "u5")
    with pytest.raises(ValueError, match="not 'u7'"):
        classic.wallace_t(1, 5, "u7")


@pytest.mark.parametrize("name", classic.__all__)
def test_any_mix_of_special_values_gives_a_number_or_names_a_rule(name):
    function = getattr(classic, name)
    parameters = inspect.signature(function).parameters
    count = sum(p.default is p.empty for p in parameters.values())
    forms = (
        [[f] for f in FORMS if (name, f) != ("wallace_t_inverse", "u5")]
        if "form" in parameters
        else [[]]
    )
    values = SPECIAL if count < 3 else SPECIAL[::2]
    for form, row in itertools.product(forms, itertools.product(values, repeat=count)):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            result = function(*row, *form)
        assert np.isnan(result).any() == (bool(caught) or np.isnan(row).any()), (row, form)
