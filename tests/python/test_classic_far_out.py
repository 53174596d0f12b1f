"""The classic methods where they lean on the core's far normal tail."""

import mpmath as mp
import pytest

from tailarea import classic


@pytest.mark.parametrize(("t", "df"), [(84.25, 1e4), (300, 1e6), (1e9, 1e30)])
def test_wallaces_u6_halves_a_tail_that_underflows(t, df):
    with mp.workdps(50):
        root, v = mp.cbrt(mp.mpf(t) ** 2), 2 / (9 * mp.mpf(df))
        z = (root * (1 - v) - mp.mpf(7) / 9) / mp.sqrt(mp.mpf(2) / 9 + root**2 * v)
        u = float(mp.findroot(lambda u: mp.log(2 * mp.ncdf(-u) / mp.ncdf(-z)), (z, z + 1 / z)))
    assert classic.wallace_t(t, df, "u6") == pytest.approx(u, rel=3e-15)
    assert classic.wallace_t_inverse(u, df, "u6") == pytest.approx(t, rel=1e-14)


@pytest.mark.parametrize("df", [1e-5, 1e-40, 1e-100])
def test_wallaces_lower_bound_at_a_tiny_df(df):
    with mp.workdps(150):
        m = mp.mpf(df)
        w2 = mp.sqrt(m - m * mp.log(2)) + mp.sqrt(2 / m) / 3
        d = (m / 2) ** ((m - 1) / 2) * mp.exp(-m / 2) * mp.sqrt(2 * mp.pi) / mp.gamma(m / 2)
        lower = float(d * mp.exp(1 / (9 * m)) * mp.ncdf(-w2))
    assert classic.wallace_chisq_tail_bounds(2 * df, df)[0] == pytest.approx(
        lower, rel=1e-13, abs=0
    )
