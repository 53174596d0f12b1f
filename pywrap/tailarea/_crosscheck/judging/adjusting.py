"""P-values that are adjusted for a family of tests, and the deviates of confidence limits.

The methods are those of Bonferroni (Dunn 1961), Šidák (1967), Holm (1979) and Tukey (1953).
"""

import warnings

import numpy as np

import tailarea as ta
from tailarea import stats

from ..claims import Adjustment, Content, Floats
from .routines import Arguments
from .truth import CRITICAL

SAID: dict[Adjustment, str] = {
    "bonferroni": "adjusted by Bonferroni's method for {} tests",
    "sidak": "adjusted by Sidak's method for {} tests",
    "holm": "adjusted by Holm's method for {} tests",
    "tukey": "adjusted by the studentized range of {} means",
}


def adjusted(p: Floats, adjustment: Adjustment, arguments: Arguments) -> Floats:
    """Return the adjusted p of each test. `arguments` hold its statistic as "x"."""
    if adjustment == "tukey":
        return _range("sf", np.sqrt(2) * np.abs(arguments["x"]), arguments)
    if adjustment == "sidak":
        with np.errstate(all="ignore"):
            return np.asarray(-np.expm1(arguments["k"] * np.log1p(-p)))
    return np.minimum(1, p * multiple(adjustment, arguments))


def multiple(adjustment: Adjustment, arguments: Arguments) -> Floats:
    """Return the factor from a very small p to the adjusted one."""
    k = arguments["k"]
    return k * (k - 1) / 2 if adjustment == "tukey" else arguments.get("step", k)


def range_error(df: Floats) -> Floats:
    """Return how far a program's area of the studentized range may be from the truth.

    R's ptukey is off by up to 1.5e-4 with few df, and takes more than 25,000 as infinitely many.
    """
    return np.where((df < 10) | (df > 25_000), 2e-4, 1e-6)


def holm(p: Floats, k: float) -> Floats:
    """Return Holm's p for the smallest p-values of a family of k, which are in any order."""
    order = np.argsort(p)
    result = np.empty(len(p))
    result[order] = np.maximum.accumulate(p[order] * np.maximum(k - np.arange(len(p)), 1))
    return result


def deviate(content: Content, arguments: Arguments) -> Floats:
    """Return how many errors lie between each estimate and its limits."""
    level = np.full(len(arguments["x"]), 1 - content.confidence)
    if content.adjustment == "tukey":
        return np.asarray(_range("isf", level, arguments) / np.sqrt(2))
    if content.adjustment == "sidak":
        level = -np.expm1(np.log1p(-level) / arguments["k"])
    elif content.adjustment:  # Holm's method has no limits, so programs print Bonferroni's
        level = level / arguments["k"]
    return CRITICAL[content.family].values({**arguments, "x": level}, np.full(len(level), "S"))


def _range(name: str, x: Floats, arguments: Arguments) -> Floats:
    """Call a method of the studentized range, which is costly, once for each different row."""
    rows = np.column_stack([x, arguments["k"], arguments["df"]])
    different, index = np.unique(rows, axis=0, return_inverse=True)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ta.DomainWarning)
        values = getattr(stats.studentized_range, name)(*different.T)
    return np.asarray(values[index.ravel()])
