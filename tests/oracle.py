"""True values from Arb, by methods that the library does not use.

Moderate shapes go to Arb's incomplete gamma and beta functions, at a precision that is raised until
the enclosure is tight. Those are too slow at large shapes, where the density of log(x) is
integrated by Gauss-Legendre panels, still in Arb's arithmetic.
"""

import functools
import math
from typing import NamedTuple

from flint import arb, ctx

LARGE_SHAPE = 100


class Areas(NamedTuple):
    """For a positive statistic. For the normal and t, they are those of its absolute value."""

    below: arb
    above: arb
    slope: arb  # x times the density


def _tight(compute):
    for bits in (128, 256, 512, 1024, 2048, 4096, 16384):
        with ctx.workprec(bits):
            areas = compute()
            if all(v.rel_accuracy_bits() >= 70 for v in areas):
                return Areas(*areas)
    raise ArithmeticError("Arb gave no tight enclosure")


@functools.cache
def _rule(order):
    with ctx.workprec(600):
        rule = (arb.legendre_p_root(order, k, weight=True) for k in range(order))
        return [(node.mid(), weight) for node, weight in rule]


def integrate(log_density, start, direction, width):
    """Integrate a log-concave density from start, in the direction in which it falls."""
    top = log_density(start)
    total, at = arb(0), start

    def panel(order):
        half = direction * width / 2
        terms = (w * (log_density(at + half * (1 + x)) - top).exp() for x, w in _rule(order))
        return sum(terms) * width / 2

    while log_density(at) - top > -75:
        rough, fine = panel(16), panel(24)
        if abs(rough - fine) < (total + fine) * 1e-22:
            total, at, width = total + fine, at + direction * width, width * 2
        else:
            width /= 2
    return total * top.exp(), top.exp()


def _by_quadrature(log_density, point, rate, curvature):
    """rate and curvature are the derivatives of the log density at the point."""
    width = (1 / (abs(rate) + curvature.sqrt() + 1)).mid()
    upward = rate.mid() < 0
    tail, slope = integrate(log_density, point, 1 if upward else -1, width)
    return Areas(1 - tail, tail, slope) if upward else Areas(tail, 1 - tail, slope)


def _bits(*numbers):
    """Enough for a log density that is as large as any of these, or as small."""
    return 200 + int(max(abs(float(number.log())) for number in numbers) / math.log(2))


def gamma(a, x, quadrature=False):
    """a and x are functions that give Arb numbers at the working precision."""
    if quadrature or a() > LARGE_SHAPE or x() > LARGE_SHAPE:
        with ctx.workprec(_bits(a(), 1 + x())):
            shape, point, scale = a(), x(), a().lgamma()
            return _by_quadrature(
                lambda s: shape * s - s.exp() - scale, point.log(), shape - point, point
            )

    def closed():
        slope = (a() * x().log() - x() - a().lgamma()).exp()
        if x().mid() < a() + 20:
            below = x().gamma_lower(a(), regularized=1)
            return below, 1 - below, slope
        above = x().gamma_upper(a(), regularized=1)
        return 1 - above, above, slope

    return _tight(closed)


def beta(a, b, odds, quadrature=False):
    """odds is a function that gives x/(1 - x) at the working precision."""
    a, b = arb(a), arb(b)

    def log_density():
        scale = a.lgamma() + b.lgamma() - (a + b).lgamma()
        return lambda s: a * s - (a + b) * s.exp().log1p() - scale

    if quadrature or a > LARGE_SHAPE or b > LARGE_SHAPE:
        with ctx.workprec(_bits(a, b)):
            x, y = odds() / (1 + odds()), 1 / (1 + odds())
            return _by_quadrature(log_density(), odds().log(), a * y - b * x, (a + b) * x * y)

    def closed():
        slope = log_density()(odds().log()).exp()
        if odds().mid() < 1:
            below = (odds() / (1 + odds())).beta_lower(a, b, regularized=1)
            return below, 1 - below, slope
        above = (1 / (1 + odds())).beta_lower(b, a, regularized=1)
        return 1 - above, above, slope

    return _tight(closed)


@functools.lru_cache(maxsize=4096)
def areas(family, x, df1=None, df2=None):
    """family is normal, t, chisq, f or beta. One df may be infinite."""
    with ctx.workprec(200):
        return exact_areas(family, arb(abs(float(x))), df1, df2)


def exact_areas(family, x, df1, df2):
    """As `areas`, for an x that is an Arb number."""
    if family == "normal" or (family == "t" and df1 == math.inf):
        below, above, slope = gamma(lambda: arb(0.5), lambda: x * x / 2)
        return Areas(below, above, 2 * slope)
    if family == "t":
        below, above, slope = beta(0.5, arb(df1) / 2, lambda: x * x / df1)
        return Areas(below, above, 2 * slope)
    if family == "chisq":
        return gamma(lambda: arb(df1) / 2, lambda: x / 2)
    if family == "beta":
        below, above, slope = beta(df1, df2, lambda: x / (1 - x))
        return Areas(below, above, slope / (1 - x))
    if df2 == math.inf:
        return gamma(lambda: arb(df1) / 2, lambda: x * df1 / 2)
    if df1 == math.inf:
        above, below, slope = gamma(lambda: arb(df2) / 2, lambda: df2 / x / 2)
        return Areas(below, above, slope)
    return beta(arb(df1) / 2, arb(df2) / 2, lambda: x * df1 / df2)


def _tail(family, tail, x, found):
    """Return the area of a tail, and x times its density."""
    if family not in ("normal", "t") or tail in "SC":
        return (found.below if tail in "LC" else found.above), found.slope
    outward = (x > 0) == (tail == "U")
    return (found.above / 2 if outward else (1 + found.below) / 2), found.slope / 2


def probability(family, tail, x, *dfs):
    """Return the area of a tail, rounded to a double."""
    dfs = [float(df) for df in dfs]
    found = areas(family, x, *dfs) if x != 0 else Areas(arb(0), arb(1), arb(0))
    with ctx.workprec(128):
        return float(_tail(family, tail, x, found)[0])


def _log_tail(family, tail, x, found):
    """Return the log of a lower or upper area, and the size of its derivative in log(x)."""
    area, slope = _tail(family, tail, x, found)
    rest, _ = _tail(family, "U" if tail == "L" else "L", x, found)
    return (area.log() if area < 0.5 else (-rest).log1p()), slope / area


def log_probability(family, tail, x, *dfs):
    """Return the log of a lower or upper area, rounded to a double."""
    with ctx.workprec(200):
        return float(_log_tail(family, tail, x, areas(family, x, *map(float, dfs)))[0])


def density(family, x, *dfs):
    """Return the density and its log, rounded to doubles, for an x other than 0."""
    with ctx.workprec(200):
        value = _tail(family, "L", x, areas(family, x, *map(float, dfs)))[1] / abs(float(x))
        return float(value), float(value.log())


def deviate_error(family, tail, p, x, *dfs, in_logs=False):
    """Return the relative error of x as the deviate for p, or for the log p, to first order.

    An end of the range has no error if the true deviate is beyond the normal doubles within it.
    """
    dfs = [float(df) for df in dfs]
    if math.isnan(x):
        return math.inf
    most = 1 - 2.0**-53 if family == "beta" else 1.7976931348623157e308
    edge = math.copysign(min(max(abs(x), 2.0**-1022), most), x)
    found = areas(family, edge, *dfs)
    with ctx.workprec(1400):
        area, slope = (_log_tail if in_logs else _tail)(family, tail, edge, found)
        if edge == x or (family == "beta" and x == 1 and (area < float(p)) != (tail == "L")):
            return float(abs(area - float(p)) / slope) if slope > 0 else math.inf
        grows = tail == "C" or (tail != "S" and (tail == "L") == (edge > 0))
        root_is_further_out = (area < float(p)) == grows
        return 0.0 if root_is_further_out == (abs(x) > most) or area == float(p) else math.inf
