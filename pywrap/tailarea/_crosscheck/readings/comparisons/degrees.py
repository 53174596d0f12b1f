"""The df of comparisons that print none: that which their limits show, or that of the analysis."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from tailarea import stats

from ...claims import Floats
from ..relations import Span
from .pairs import Family, Pair

_MOST = 1e7
_LADDER = np.geomspace(_MOST, 1, 400)
_SLACK = 2e-4  # of a deviate: the error of the interpolation, and of a program's own deviate


def shown_by_limits(family: Family, pairs: Sequence[Pair], confidence: float) -> Span | None:
    """Return the least and the greatest df that give the limits of most of these pairs."""
    each = [pair.deviate for pair in pairs if pair.deviate]
    method = pairs[0].method
    if not each or not 0 < confidence < 1 or not (family.k or method == "none"):
        return None
    # The medians of the ends are those of a typical row, whatever one misprint may say.
    low, high = np.median(each, axis=0) * (1 - _SLACK, 1 + _SLACK)
    deviates = _deviates(method, family.k, confidence)
    if high < deviates[0] or low > deviates[-1]:
        return None
    least, most = np.exp(np.interp([high, low], deviates, np.log(_LADDER)))
    return float(least), float(most)


def typical(shown: Span) -> str:
    """Return the df whose deviate lies about midway."""
    return f"{2 / (1 / shown[0] + 1 / shown[1]):.1f}"


@lru_cache(maxsize=256)
def _deviates(method: str, k: int, confidence: float) -> Floats:
    if method in ("tukey", "games"):
        return np.asarray(stats.studentized_range.isf(1 - confidence, k, _LADDER) / np.sqrt(2))
    if method == "sidak":
        confidence **= 1 / k
    level = (1 - confidence) / (k if method in ("bonferroni", "holm") else 1)
    return np.asarray(stats.t.isf(level / 2, _LADDER))
