"""Seeded points that reach every region of each distribution, and the routines to try on them."""

import numpy as np

import tailarea as ta
from tailarea import stats

TAILS = {"normal": "LUSC", "t": "LUSC", "chisq": "LU", "f": "LU"}
PROBABILITY = {"normal": ta.g01eaf, "t": ta.g01ebf, "chisq": ta.g01ecf, "f": ta.g01edf}
DEVIATE = {
    "normal": ta.g01faf,
    "t": ta.g01fbf,
    "chisq": lambda tail, *arguments: ta.g01fcf(*arguments),
    "f": lambda tail, *arguments: ta.g01fdf(*arguments),
}
DF_COUNT = {"normal": 0, "t": 1, "chisq": 1, "f": 2, "beta": 2}
STATS = {"normal": stats.norm, "t": stats.t, "chisq": stats.chi2, "f": stats.f, "beta": stats.beta}
DERIVED = ["gamma", "nct", "ncx2", "ncf", "studentized_range", "binom", "poisson"]
DISCRETE = ["binom", "poisson"]


def log_uniform(rng, low, high, n):
    return np.exp(rng.uniform(np.log(low), np.log(high), n))


def degrees(rng, family, n):
    """Whole and fractional, everyday and extreme: 1 to 1e12 for t, 1e-3 to 1e7 for the others."""
    least, most = (1, 1e12) if family == "t" else (1e-3, 1e7)
    kinds = [
        rng.integers(1, 121, n).astype(float),
        log_uniform(rng, 1, 1000, n),
        log_uniform(rng, least, 4, n),
        log_uniform(rng, least, most, n),
        log_uniform(rng, 100, most, n),
    ]
    return np.choose(rng.integers(len(kinds), size=n), kinds)


def areas(rng, n):
    """From 1e-300 to 1/2."""
    kinds = [
        rng.uniform(0.01, 0.5, n),
        log_uniform(rng, 1e-12, 0.5, n),
        log_uniform(rng, 1e-300, 1e-12, n),
    ]
    return np.choose(rng.integers(len(kinds), size=n), kinds)


def statistics(family, n, seed):
    """Return (x, df...). The library's deviates only place the points; the oracle judges them."""
    rng = np.random.default_rng(seed)
    dfs = [degrees(rng, family, n) for _ in range(DF_COUNT[family])]
    p, upper = areas(rng, n), rng.random(n) < 0.5
    if family in ("normal", "t"):
        tails = np.where(rng.random(n) < 0.15, "C", "S")
        return [DEVIATE[family](tails, p, *dfs) * np.where(upper, 1, -1), *dfs]
    with np.errstate(divide="ignore", over="ignore"):
        if family == "chisq":
            x = np.where(upper, dfs[0] / ta.g01fdf(p, np.inf, dfs[0]), ta.g01fcf(p, *dfs))
        else:
            x = np.where(upper, 1 / ta.g01fdf(p, *dfs[::-1]), ta.g01fdf(p, *dfs))
    # At a small df most deviates are beyond the range of a double.
    spread = np.where(
        rng.random(n) < 0.5, log_uniform(rng, 1e-3, 1e3, n), log_uniform(rng, 1e-300, 1e300, n)
    )
    return [np.where((x > 1e-300) & (x < 1e300), x, spread), *dfs]


def probabilities(family, n, seed):
    """Return (tail, p, df...), with p from 1e-300 to 1 - 1e-16."""
    rng = np.random.default_rng(seed)
    dfs = [degrees(rng, family, n) for _ in range(DF_COUNT[family])]
    p = areas(rng, n)
    p = np.where((p > 1e-12) & (rng.random(n) < 0.5), 1 - p, p)
    p = np.where(rng.random(n) < 0.05, 1 - log_uniform(rng, 1e-16, 1e-12, n), p)
    tails = rng.choice(list("LUSC" if family in ("normal", "t") else "L"), n)
    return [tails, p, *dfs]


def parameters(rng, family, n):
    """As `degrees`, for the wider domain of `stats`: t from 1e-5 df, and beta shapes up to 1e12."""
    if family == "t":
        return [np.where(rng.random(n) < 0.3, log_uniform(rng, 1e-5, 1, n), degrees(rng, "t", n))]
    if family == "beta":
        large = [log_uniform(rng, 1e6, 1e12, n) for _ in "ab"]
        return [np.where(rng.random(n) < 0.3, s, degrees(rng, "f", n) / 2) for s in large]
    return [degrees(rng, family, n) for _ in range(DF_COUNT[family])]


def log_probabilities(family, n, seed):
    """Return (upper, log p, parameter...), with log p from -1e300 to -1e-300."""
    rng = np.random.default_rng(seed)
    kinds = [
        np.log(areas(rng, n)),
        np.log1p(-areas(rng, n)),
        -log_uniform(rng, 500, 1e5, n),
        -log_uniform(rng, 1e3, 1e13, n),
        -log_uniform(rng, 1e10, 1e300, n),
    ]
    log_p = np.choose(rng.integers(len(kinds), size=n), kinds)
    return [rng.random(n) < 0.5, log_p, *parameters(rng, family, n)]


def deep_statistics(family, n, seed):
    """Return (x, parameter...) within the range of a distribution, at any depth."""
    upper, log_p, *dfs = log_probabilities(family, n, seed)
    x = np.where(upper, STATS[family].ilogsf(log_p, *dfs), STATS[family].ilogcdf(log_p, *dfs))
    most = 1 - 2.0**-53 if family == "beta" else 1e300
    spread = log_uniform(np.random.default_rng(seed), 1e-300, most, n)
    return [np.where((abs(x) > 1e-300) & (abs(x) <= most), x, spread), *dfs]


def _one_of(rng, *kinds):
    return np.choose(rng.integers(len(kinds), size=len(kinds[0])), kinds)


def derived_parameters(rng, name, n):
    """Everyday values, and some from the whole domain, for a distribution beyond the basic five."""

    def spread(low, high, least, most):
        usual = log_uniform(rng, low, high, n)
        return _one_of(rng, np.ceil(usual), usual, usual, log_uniform(rng, least, most, n))

    first = spread(1, 100, 1e-10, 1e15)
    second = np.where(rng.random(n) < 0.05, np.inf, spread(1, 1000, 1e-10, 1e15))
    nc = _one_of(rng, spread(0.1, 1000, 1e-12, 1e9), spread(0.1, 100, 100, 1e6))
    shift = _one_of(rng, spread(0.1, 10, 1e-12, 1e4), spread(0.1, 40, 10, 1e3))
    chance = _one_of(rng, rng.random(n), rng.random(n), log_uniform(rng, 1e-20, 1, n))
    chance = np.where((chance > 1e-15) & (rng.random(n) < 0.3), 1 - chance, chance)
    return {
        "gamma": [spread(0.5, 1000, 1e-10, 1e12)],
        "nct": [second, shift * rng.choice([-1, 1], n)],
        "ncx2": [first, nc],
        "ncf": [first, second, nc],
        "studentized_range": [
            _one_of(rng, *[spread(2, 20, 2, 1000)] * 3, spread(2, 100, 2, 1e4)),
            second,
        ],
        "binom": [np.ceil(spread(1, 1000, 1, 1e15)), chance],
        "poisson": [spread(0.1, 1000, 1e-20, 1e15)],
    }[name]


def derived_statistics(name, n, seed):
    """Return (upper, x, parameter...). The tail is the smaller, and of any size."""
    rng, d = np.random.default_rng(seed), getattr(stats, name)
    parameters, upper = derived_parameters(rng, name, n), rng.random(n) < 0.5
    log_p = np.where(rng.random(n) < 0.1, -log_uniform(rng, 700, 1e5, n), np.log(areas(rng, n)))
    x = np.where(upper, d.ilogsf(log_p, *parameters), d.ilogcdf(log_p, *parameters))
    if name not in DISCRETE:
        x = np.where((abs(x) > 1e-300) & (abs(x) < 1e300), x, log_uniform(rng, 1e-30, 1e4, n))
    return [d.sf(x, *parameters) < 0.5, x, *parameters]
