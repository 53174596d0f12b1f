"""What programs/every_routine.f must print, from mpmath."""

from functools import cache

import mpmath as mp
import pytest

from support import PROGRAMS

SOURCE = PROGRAMS / "every_routine.f"
SINGLE = ("g01ebe", "probc", "probt", "probf")


def beta(x, a, b):
    return mp.betainc(a, b, 0, x, regularized=True)


def student(t, df):
    return (1 + mp.sign(t) * beta(mp.mpf(t) ** 2 / (df + mp.mpf(t) ** 2), 0.5, df / 2)) / 2


def chisq(x, df):
    return mp.gammainc(df / 2, 0, x / 2, regularized=True)


def fisher(f, df1, df2):
    return beta(mp.mpf(f) * df1 / (mp.mpf(f) * df1 + df2), df1 / 2, df2 / 2)


def deviate(area, p, near, *dfs):
    return mp.findroot(lambda x: mp.log(area(x, *dfs) / p), (near, near * 1.01))


@cache
def true_values():
    with mp.workdps(40):
        poisson = [mp.exp(-9.2) * mp.mpf(9.2) ** k / mp.factorial(k) for k in range(13)]
        inside = beta(0.75, 1.5, 2.5)
        values = {
            "g01eaf": [2 * mp.ncdf(-1.96)],
            "g01ebf": [student(-0.85, 20)],
            "g01ebe": [student(0.75, 20)],
            "g01ecf": [chisq(6.2, 7.5)],
            "g01edf": [1 - fisher(5.5, 1.5, 25.5)],
            "g01faf": [deviate(mp.ncdf, 0.975, 1.9)],
            "g01fbf": [deviate(student, 0.01, -2.9, 7.5)],
            "g01fcf": [deviate(chisq, 1e-7, 0.017, 6)],
            "g01fdf": [deviate(fisher, 0.9837, 2.8, 10, 25.5)],
            "g01cef": [deviate(mp.ncdf, 1e-23, -10)],
            "s15abf": [mp.ncdf(-20)],
            "s15acf": [mp.ncdf(-1)],
            "g01baf": [student(0.85, 20)],
            "g01bcf": [1 - chisq(8.26, 20)],
            "g01caf": [deviate(student, 0.01, -3, 7)],
            "g01ccf": [deviate(chisq, 0.01, 8, 20)],
            "s15adf": [mp.erfc(5)],
            "s15aef": [mp.erf(-0.5)],
            "g01eff": [1 - chisq(15.5, 8)],
            "g01fff": [5 * deviate(chisq, 0.8694, 105, 90)],
            "s14aaf": [mp.gamma(-1.5)],
            "s14abf": [mp.loggamma(1.25)],
            "s14baf": [chisq(120, 5), mp.gammainc(2.5, 60, regularized=True)],
            "g01eef": [inside, 1 - inside, mp.sqrt(0.75) * 0.25**1.5 / mp.beta(1.5, 2.5)],
            "g01bkf": [sum(poisson), 1 - sum(poisson), poisson[-1]],
            "g01sbf": [student(0.5, 7.5), student(-2, 7.5), student(30, 7.5)],
            "g01scf": [chisq(0.5, 7.5), 1 - chisq(2, 7.5), chisq(30, 7.5)],
            "g01sdf": [fisher(0.5, 7.5, 25.5), 1 - fisher(2, 7.5, 3), fisher(30, 7.5, 25.5)],
            "x01aaf": [+mp.pi],
            "x02ajf": [2**-53],
            "x04abf": [6],
            "x04aaf": [-7],
            "fault": [0],
            "badp": [0],
            "ivalid": [0, 2, 0],
        }
        # At these arguments Wang's methods are finite series, or the true area stands in.
        wang = {"c": chisq(14.875, 10), "t": student(-2.125, 7.5), "f": fisher(3.25, 12, 5)}
        values |= {f"{d}prob{letter}": [p] for letter, p in wang.items() for d in ("", "d")}
    return {name: [float(value) for value in row] for name, row in values.items()}


def assert_right(output, tolerance=2e-14):
    printed = {}
    for name, value, ifail in map(str.split, output.splitlines()):
        printed.setdefault(name, []).append(float(value))
        assert int(ifail) == {"fault": 2, "badp": 1, "ivalid": 1}.get(name, 0), name
    assert set(printed) == set(true_values())
    for name, true in true_values().items():
        limit = 2e-7 if name in SINGLE else tolerance
        assert printed[name] == pytest.approx(true, rel=limit, abs=0), name
