"""True values of the distributions beyond the basic five, from Arb.

The non-central t and the range are integrated over the root of chi-square, which the library does
only on the far side of t. Non-central chi-square and F are summed term by term, with none left out.
"""

import csv
import math
from pathlib import Path

from flint import arb, ctx

import oracle
import points

CASES = Path(__file__).parent / "numerics" / "compound-cases.csv"


def _normal(z):
    if z < -1e15:
        return _normal_density(z) / -z
    return (-z / arb(2).sqrt()).mid().erfc().mid() / 2


def _normal_density(z):
    return (-z * z / 2).mid().exp() / (2 * arb.pi()).sqrt()


def _over_the_scale(function, df, extent):
    """Return the mean of function(S), where df S**2 is chi-square. The peak is near 1 or extent."""
    if df == math.inf:
        return function(arb(1))
    a = arb(df) / 2
    constant = arb(2).log() + a * a.log() - a.lgamma()

    def log_integrand(u):
        return (constant + a * (2 * u - (2 * u).exp()) + function(u.exp().mid()).mid().log()).mid()

    low, high = min(extent, 0) - 8, 14 - min(math.log(df), 0)
    low, high = arb(low), arb(min(high, extent + 20 + math.log1p(df)))
    width = 1 / math.sqrt(8 + df)
    while high - low > width:
        left, right = (2 * low + high).mid() / 3, (low + 2 * high).mid() / 3
        low, high = (low, right) if log_integrand(left) > log_integrand(right) else (left, high)
    return sum(oracle.integrate(log_integrand, low.mid(), way, arb(width))[0] for way in (-1, 1))


def nct(lower, x, df, nc):
    """Return a tail and the density."""
    extent = math.log((1 + abs(nc)) / max(abs(x), 1e-3)) - 4 * (abs(x) > 1)
    extent -= math.log(1 + abs(nc)) * (x * nc < 0) * 2
    sign = 1 if lower else -1
    tail = _over_the_scale(lambda s: _normal(sign * (x * s - nc)), df, extent)
    return tail, _over_the_scale(lambda s: s * _normal_density(x * s - nc), df, extent)


def _along_the_line(function, start, step):
    """Integrate a bell by the trapezoidal rule."""
    total = function(start)
    for way in (-step, step):
        at = start + way
        while (term := function(at).mid()) > total * 1e-22:
            total, at = total + term, at + way
    return total * step


def studentized_range(lower, x, k, df):
    """Return a tail and the density. z is the largest of the k values."""
    step, k = arb(min(0.6 / math.sqrt(k), 0.14)), arb(k)

    def of_range(w, wanted):
        def integrand(z):
            top, bottom = _normal(z), _normal(z - w)
            if wanted == "density":
                return (k - 1) * _normal_density(z - w) * (top - bottom) ** (k - 2)
            if lower:
                return (top - bottom) ** (k - 1)
            return -(top ** (k - 1)) * ((k - 1) * (-bottom / top).log1p()).expm1()

        start = (w / 2).mid()
        if wanted == "tail":
            start = start.min(arb(3)) if lower else start.max(arb(1))
        if w < 1e-12:  # the values are then as good as equal
            below = arb(k).sqrt() * (w * _normal_density(arb(0))) ** (k - 1)
            return (k - 1) * below / w if wanted == "density" else below if lower else 1 - below
        if w > 100:  # and here only the widest pair counts
            above = k * (k - 1) * _normal(-w / arb(2).sqrt())
            density = k * (k - 1) * _normal_density(w / arb(2).sqrt()) / arb(2).sqrt()
            return density if wanted == "density" else 1 - above if lower else above
        return k * _along_the_line(lambda z: _normal_density(z) * integrand(z), start, step)

    extent = -math.log(x)
    tail = _over_the_scale(lambda s: of_range(x * s, "tail"), df, extent)
    return tail, _over_the_scale(lambda s: s * of_range(x * s, "density"), df, extent)


def _mixture(lower, x, dfn, dfd, nc, c):
    """c is half of chi-square, or of dfn times F."""
    a, mean = arb(dfn) / 2, arb(nc) / 2
    finite = dfd < math.inf
    b = arb(dfd) / 2 if finite else None

    def rise(j):
        return c / (c + b) * (a + b + j) if finite else c

    low, high = 0, 10**12
    while high - low > 1:
        j = (low + high) // 2
        low, high = (j, high) if mean * rise(j) > (j + 1) * (a + j) else (low, j)
    reach = int(14 * math.sqrt(high)) + 60
    j = high + reach if lower else max(high - reach, 0)
    found = (
        oracle.beta(a + j, b, lambda: c / b) if finite else oracle.gamma(lambda: a + j, lambda: c)
    )
    tail, slope = (found.below if lower else found.above).mid(), found.slope.mid()
    weight = (j * mean.log() - mean - arb(j + 1).lgamma()).exp()
    total = slopes = arb(0)
    while j >= 0 and (abs(j - high) <= reach or (weight * tail).mid() > total.mid() * 1e-25):
        total, slopes = total + weight * tail, slopes + weight * slope
        if lower:
            change = slope / rise(max(j - 1, 0))
            j, slope, weight = j - 1, change * (a + (j - 1)), weight * j / mean
        else:
            change = slope / (a + j)
            j, slope, weight = j + 1, change * rise(j), weight * mean / (j + 1)
        tail += change
    return total, slopes / x


def ncx2(lower, x, df, nc):
    """Return a tail and the density."""
    return _mixture(lower, x, df, math.inf, nc, arb(x) / 2)


def ncf(lower, x, dfn, dfd, nc):
    """Return a tail and the density."""
    return _mixture(lower, x, dfn, dfd, nc, arb(x) * dfn / 2)


def logs(name, lower, x, *parameters):
    """Return the logs of the smaller tail and of the density, as Arb numbers."""
    finite = [abs(math.log2(abs(p))) for p in (x, *parameters) if 0 < abs(p) < math.inf]
    with ctx.workprec(200 + int(max(finite)) if name in ("ncx2", "ncf") else 160):
        return [value.mid().log() for value in globals()[name](lower, x, *parameters)]


def stored(name):
    """Return what tools/make_compound_cases.py wrote: (upper, arguments, log tail, log density)."""
    with CASES.open() as file, ctx.workprec(128):
        return [
            (tail == "U", [float(word) for word in arguments.split()], arb(area), arb(density))
            for dist, tail, arguments, area, density in csv.reader(file)
            if dist == name
        ]


def simple(name, upper, x, *parameters):
    """Return the logs of a tail and of the density of the gamma, binomial or Poisson."""
    with ctx.workprec(300):
        x, first = arb(x), arb(parameters[0])
        if name == "gamma":
            found = oracle.gamma(lambda: first, lambda: x)
            return (found.above if upper else found.below).log(), (found.slope / x).log()
        if name == "poisson":
            found = oracle.gamma(lambda: x + 1, lambda: first)
            point = x * first.log() - first - (x + 1).lgamma()
        else:
            p = arb(parameters[1])
            found = oracle.beta(x + 1, first - x, lambda: p / (1 - p))
            point = (first + 1).lgamma() - (x + 1).lgamma() - (first - x + 1).lgamma()
            point += x * p.log() + (first - x) * (-p).log1p()
        return (found.below if upper else found.above).log(), point


def cases(name, count, seed):
    """Return rows as `stored` does, for any derived distribution. Those stored are all given."""
    if name in ("nct", "ncx2", "ncf", "studentized_range"):
        return stored(name)
    return [
        (bool(upper), row, *simple(name, upper, *row))
        for upper, *numbers in zip(*points.derived_statistics(name, count, seed), strict=True)
        for row in [[float(number) for number in numbers]]
        if name != "binom" or (row[0] < row[1] and row[2] < 1)
    ]
