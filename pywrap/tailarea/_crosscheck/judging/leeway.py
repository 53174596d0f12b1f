"""Results that lack a statistic or a df. They differ only if no reading could give their p."""

from dataclasses import replace

import numpy as np

from ..claims import Flags, Floats, Leeway, Letters
from .method import Method
from .numbers import Numbers

_NO_DF = "no df is given, and some df may give it"
_BELOW = "no df can give a p below the normal's"
WHY_UNCHECKED: dict[Leeway, str] = {
    "df": _NO_DF,
    "df and tail": "no df is given, and some df or test may give it",
    "side": "it does not follow from the interval, but may be that of another test",
}
WHY_WRONG: dict[Leeway, str] = {
    "df": _BELOW,
    "df and tail": _BELOW,
    "side": "the interval and the p lead to opposite conclusions",
}

_LIKE_TEST = 0.1  # of an error, by which a score or likelihood-ratio test may be the stronger
_CLEAR = 3  # the ratio of two p-values that another tail or a like test does not explain
_OFF_CENTRE = 0.25  # of half an interval


def within_leeway(method: Method, numbers: Numbers, tails: Letters | None) -> Flags:
    """Say for each row whether some reading could give its p."""
    leeway = method.content.leeway
    with np.errstate(all="ignore"):
        printed = numbers.printed * 10.0**numbers.scale
        if leeway == "side":
            possible = ~_on_opposite_sides(method, numbers, tails)
        else:
            least = _least(method, numbers, tails, leeway == "df and tail")
            possible = ~(least > _ends(method, numbers)[1])
    return np.asarray(possible & (printed >= 0) & (printed <= 1))


def _ends(method: Method, numbers: Numbers) -> tuple[Floats, Floats]:
    """Return the least and the greatest p that each printed one may stand for."""
    reach = np.where(numbers.limit == 0, method.tolerance(numbers), 0)
    return (
        np.where(numbers.limit < 0, 0, numbers.printed - reach),
        np.where(numbers.limit > 0, np.inf, numbers.printed + reach),
    )


def _least(method: Method, numbers: Numbers, tails: Letters | None, any_test: bool) -> Floats:
    if any_test and "se" in numbers.lowest:
        smaller = numbers.lowest["se"] * (1 - _LIKE_TEST)
        numbers = replace(numbers, lowest=numbers.lowest | {"se": smaller})
    return method.extremes(numbers, method.row_tails(numbers, "O") if any_test else tails)[0]


def _on_opposite_sides(method: Method, numbers: Numbers, tails: Letters | None) -> Flags:
    scale = np.log if method.content.statistic == "log limits" else np.positive
    least, most = (
        {role: scale(ends[role]) for role in ("x", "low", "high")}
        for ends in (numbers.lowest, numbers.highest)
    )
    # An interval that is far from even about its estimate has been misread or misprinted.
    reach = _OFF_CENTRE * (most["high"] - least["low"]) / 2
    even = (least["x"] - reach <= (most["low"] + most["high"]) / 2) & (
        most["x"] + reach >= (least["low"] + least["high"]) / 2
    )
    covers = (most["low"] < 0) & (least["high"] > 0)
    excludes = (least["low"] > 0) | (most["high"] < 0)
    level, unit = round(1 - method.content.confidence, 12), 10.0**numbers.scale
    low, high = (unit * end for end in method.extremes(numbers, tails))
    smallest, largest = (unit * end for end in _ends(method, numbers))
    too_small = covers & (largest <= level) & (low > _CLEAR * largest)
    too_large = excludes & (smallest >= level) & (_CLEAR * high < smallest)
    return np.asarray(even & (least["low"] < most["high"]) & (too_small | too_large))
