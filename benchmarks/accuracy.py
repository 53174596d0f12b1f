"""Measure tailarea, SciPy, Rmath and GSL against Arb, and write docs/accuracy.md.

It uses the tests' oracle and points, so tests/ must be on PYTHONPATH.
"""

import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import scipy.stats

import oracle
import pages
import peers
import points
import tailarea as ta

COUNT = 10_000
SEED = 1967
HEADER = ["Area", "df", "Points", "tailarea", "SciPy", "Rmath", "GSL", "Our worst input"]


def regions(area: Any, dfs: list[Any]) -> Iterator[tuple[str, str, Any]]:
    """Yield the names of each region, and which points lie in it."""
    by_df = {"": area >= 0}
    if dfs:
        small, large = np.min(dfs, axis=0) < 1, np.max(dfs, axis=0) > 1000
        by_df = {"below 1": small, "1 to 1000": ~small & ~large, "above 1000": ~small & large}
    for depth, deep in (
        ("from 1e-12", area >= 1e-12),
        ("to 1e-300", (area < 1e-12) & (area >= 1e-300)),
    ):
        for size, sized in by_df.items():
            if (deep & sized).any():
                yield depth, size, deep & sized


def summary(errors: Any) -> str:
    """Return the worst and the median error. An error of 1 or more, or a NaN, is a failure."""
    errors = np.where(errors < 1, errors, np.inf)
    failures = np.isinf(errors).sum()
    worst = f"{failures} fail" if failures else f"{errors.max():.0e}"
    return f"{worst} / {np.median(errors):.0e}".replace("0e+00", "0")


def section(title: str, area: Any, arguments: list[Any], errors: list[Any]) -> str:
    """Return a heading and a table. arguments are the tail, the first real and the df."""
    rows = []
    for depth, size, inside in regions(area, arguments[2:]):
        worst = np.argmax(np.where(inside, errors[0], -1))
        at = ", ".join(str(column[worst]) for column in arguments)
        rows.append([depth, size, inside.sum(), *(summary(e[inside]) for e in errors), at])
    return f"### {title}\n\n{pages.table(HEADER, rows)}"


def probabilities(family: str) -> str:
    """Take the smaller tail at three points in four, and the larger at the rest."""
    reals = points.statistics(family, COUNT, SEED)
    routine = points.PROBABILITY[family]
    upper = (routine("U", *reals) < 0.5) ^ (np.arange(COUNT) % 4 == 0)
    arguments = [np.where(upper, "U", "L"), *reals]
    true = np.array([oracle.probability(family, *row) for row in zip(*arguments, strict=True)])
    results = [routine(*arguments)]
    results += [
        np.where(upper, p(True, *reals), p(False, *reals)) for p in peers.peers(family).values()
    ]
    errors = [abs(result - true) / np.maximum(true, 1e-300) for result in results]
    return section(f"{routine.__name__}: {family} areas", true, arguments, errors)


def deviates(family: str, routine: str) -> str:
    """Take lower tails, which every library offers."""
    _, *reals = points.probabilities(family, COUNT // 4, SEED)
    results = [points.DEVIATE[family]("L", *reals)]
    results += [peer(False, *reals) for peer in peers.peers(f"{family}_deviate").values()]
    errors = [
        np.array(
            [
                oracle.deviate_error(family, "L", p, x, *dfs)
                for x, p, *dfs in zip(result, *reals, strict=True)
            ]
        )
        for result in results
    ]
    area = np.minimum(reals[0], 1 - reals[0])
    return section(
        f"{routine}: {family} deviates", area, [np.full(area.shape, "L"), *reals], errors
    )


def logs(family: str) -> list[list[Any]]:
    """Return the rows for the log of an upper tail, or of a lower one at every other point."""
    reals = points.deep_statistics(family, COUNT // 4, SEED)
    upper = np.arange(COUNT // 4) % 2 == 0
    rows = zip(np.where(upper, "U", "L"), *reals, strict=True)
    true = np.array([oracle.log_probability(family, *row) for row in rows])
    ours = points.STATS[family]
    results = [np.where(upper, ours.logsf(*reals), ours.logcdf(*reals))]
    with np.errstate(all="ignore"):
        for peer in peers.peers(f"{family}_log").values():
            results.append(np.where(upper, peer(True, *reals), peer(False, *reals)))
        errors = [abs(result / true - 1) for result in results]
    ranges = {
        "-1e-300 to -1e-12": (-1e-12, -1e-300),
        "-1e-12 to -700": (-700, -1e-12),
        "-700 to -1e300": (-1e300, -700),
    }
    return [
        [family, name, inside.sum(), *(summary(e[inside]) for e in errors)]
        for name, (low, high) in ranges.items()
        for inside in [(true >= low) & (true < high)]
    ]


def wider_domain(family: str) -> list[list[Any]]:
    """Return the rows for lower areas, densities and their deviates, beside scipy.stats's."""
    rng = np.random.default_rng(SEED)
    p, dfs = points.areas(rng, COUNT // 4), points.parameters(rng, family, COUNT // 4)
    ours = points.STATS[family]
    x = ours.ppf(p, *dfs)
    kept = (abs(x) > 1e-300) & (abs(x) < (1 if family == "beta" else 1e300))
    p, x, *dfs = (a[kept] for a in (p, x, *dfs))
    area = np.array([oracle.probability(family, "L", *row) for row in zip(x, *dfs, strict=True)])
    density = np.array([oracle.density(family, *row)[0] for row in zip(x, *dfs, strict=True)])
    errors: dict[str, list[Any]] = {"cdf": [], "pdf": [], "ppf": []}
    for library in ours, getattr(scipy.stats, type(ours).__name__):
        for method, true in ("cdf", area), ("pdf", density):
            shown = true >= 1e-300
            found = _elementwise(getattr(library, method), x[shown], *(df[shown] for df in dfs))
            errors[method].append(abs(found / true[shown] - 1))
        rows = zip(p, _elementwise(library.ppf, p, *dfs), *dfs, strict=True)
        errors["ppf"].append(np.array([oracle.deviate_error(family, "L", *row) for row in rows]))
    return [[family, name, len(found[0]), *map(summary, found)] for name, found in errors.items()]


def _elementwise(function: Any, *columns: Any) -> Any:
    """SciPy raises for a whole array if one element overflows, and warns of others."""

    def one(*row: float) -> float:
        try:
            return float(function(*row))
        except OverflowError:
            return np.nan

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return np.array([one(*row) for row in zip(*columns, strict=True)])


def stats() -> str:
    """Return the sections on `tailarea.stats`."""
    names = "Points", "tailarea", "scipy.stats"
    return "\n\n".join(
        [
            "### stats: log tails",
            pages.table(
                ["Family", "Log", *names, "Rmath"], [r for f in points.STATS for r in logs(f)]
            ),
            "### stats: areas, densities and deviates",
            pages.table(
                ["Family", "Function", *names], [r for f in points.STATS for r in wider_domain(f)]
            ),
        ]
    )


def wang() -> str:
    """Return the worst absolute errors of Wang's routines, against the routines above."""
    df = np.r_[0.1, 0.5, 1:121, 1.5, 2.5, 7.5, 8.5, 16.5, 17.5, 30.5, 1e3, 1e6, 1e9]
    rows = []
    for family, routine in (("chisq", ta.probc), ("t", ta.probt), ("f", ta.probf)):
        axes = [df[df >= 1] if family == "t" else df] * points.DF_COUNT[family]
        *dfs, p = (a.ravel() for a in np.meshgrid(*axes, ta.s15abf(np.linspace(-5, 5, 201))))
        x = points.DEVIATE[family]("L", p, *dfs)
        error = abs(routine(*dfs, x) - points.PROBABILITY[family]("L", x, *dfs))
        at = ", ".join(f"{column[error.argmax()]:.4g}" for column in (*dfs, x))
        rows.append([routine.__name__, f"{error.max():.1e}", at])
    return "### Wang's routines\n\n" + pages.table(["Routine", "Worst absolute error", "At"], rows)


if __name__ == "__main__":
    parts = [f"Measured on {pages.machine()},\nagainst {peers.versions()}."]
    parts += [probabilities(family) for family in points.TAILS]
    parts += map(deviates, points.TAILS, ["g01faf", "g01fbf", "g01fcf", "g01fdf"])
    pages.write("accuracy.md", "\n\n".join([*parts, stats(), wang()]))
