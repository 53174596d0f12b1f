"""Which rows that disagree may have been misread, and so are unchecked rather than wrong.

Nothing here makes a row reproduced.
"""

from dataclasses import replace

import numpy as np

from ..claims import Claims, Content, Flags, Floats, Indices, Letters, spread
from .fitting import Fit
from .method import Method
from .numbers import Numbers, Style, counts

ANOTHER_DF = "another df would give it, and the one that was read may not be its own"
SEVERAL_NEAR = 3  # rows

_MOST_COVARIATES = 100
_NEAR = 0.15  # of a statistic
_FEW_UNITS, _NEARLY_1 = 5, 0.95
_WITNESSES = 30  # reproduced rows, which another df must keep
_RUNGS = np.array([*range(1, 12), *(12 * 1.3 ** np.arange(24)), np.inf])


def excused(
    fit: Fit, style: Style, claims: Claims, numbers: Numbers, tails: Letters | None, missed: Flags
) -> Flags:
    """Say which of the rows that are `missed` have an excuse."""
    content = fit.method.content
    if not missed.any() or (content.reason and content.excuses == "all"):
        return missed
    grids = np.unique(claims.cells.get("grid", np.zeros(len(missed))), return_inverse=True)[1]

    def in_own_grid(rows: Flags) -> Floats:
        return np.asarray(np.bincount(grids, rows & ~numbers.damaged)[grids])

    # Other rows of the same grid vouch for a doubtful reading, if at least as many agree as not.
    # A p that is printed as 0, or as a limit, agrees under too many readings to show one.
    telling = in_own_grid(~missed & (numbers.limit == 0) & (numbers.printed != 0))
    vouched = (in_own_grid(~missed) >= in_own_grid(missed)) & (in_own_grid(~missed) > 0)
    found = missed & ~(
        vouched & ((telling > 0) | (numbers.printed > fit.method.values(numbers, tails)))
    )
    if content.adjustment:  # near either end, a p is much the same in a family of any size
        inside = (numbers.printed > _FEW_UNITS * numbers.unit) & (numbers.printed < _NEARLY_1)
        found |= missed & (in_own_grid(~missed & (numbers.limit == 0) & inside) == 0)
    counted = content.df_less > 1 and content.statistic == "x" and content.family == "t"
    if content.excuses == "an adjustment":
        larger = missed & (numbers.printed > fit.method.values(numbers, tails))
        found = (larger & (in_own_grid(larger) > 1)) | (missed & (in_own_grid(~missed) == 0))
    elif content.excuses != "a misreading":
        found = np.zeros(len(missed), bool)
    if counted or "n" in claims.cells:
        # It may be a t, with a df that covariates have lowered, or a z.
        df = numbers.arguments["df"] if counted else counts(claims, style)
        rows = np.flatnonzero(missed)
        least = np.maximum(df[rows] - _MOST_COVARIATES, 1)
        lower = np.zeros(len(missed), bool)
        lower[rows] = _agree_as_t(content, numbers, tails, rows, least, least + np.inf)
        return lower if counted and 2 * lower.sum() >= missed.sum() else found | lower
    if content.df_source and tails is not None and content.family != "f":
        for grid in np.unique(grids[missed & ~found]):
            own = (grids == grid) & ~numbers.damaged
            good, bad = np.flatnonzero(own & ~missed), np.flatnonzero(own & missed)
            mostly = len(bad) > max(len(good), 1) and content.df_source == "guess"
            found[bad] = mostly or _by_another_df(content, numbers, tails, good, bad)
    return found


def near(method: Method, numbers: Numbers, tails: Letters | None, missed: Flags) -> Flags:
    """Say which rows only just miss the ratio of an estimate to its error.

    Several such show that their p is that of a like test, such as a score test or a corrected one.
    """
    found = np.zeros(len(missed), bool)
    if method.content.statistic.endswith("ratio") and (rows := np.flatnonzero(missed)).size:
        some = numbers.take(rows)
        wider = replace(
            some,
            lowest=some.lowest | {"se": some.lowest["se"] * (1 - _NEAR)},
            highest=some.highest | {"se": some.highest["se"] * (1 + _NEAR)},
        )
        found[rows] = replace(method, rounded=True).agree(wider, _take(tails, rows))
    return found


def _by_another_df(
    content: Content, numbers: Numbers, tails: Letters, good: Indices, bad: Indices
) -> Flags:
    """Say which bad rows of one model are given by a df that also gives its good ones."""

    def agree(rows: Indices, rungs: Indices) -> Flags:
        rung = np.repeat(rungs, len(rows))
        every = np.tile(rows, len(rungs))
        found = _agree_as_t(content, numbers, tails, every, _RUNGS[rung], _RUNGS[rung + 1])
        return found.reshape(len(rungs), len(rows))

    kept = agree(good[spread(len(good), _WITNESSES)], np.arange(len(_RUNGS) - 1)).all(axis=1)
    gains = agree(bad, np.flatnonzero(kept))
    # One row is too little evidence against a df that the file gives.
    enough = gains.sum(axis=1) > (content.df_source == "model")
    return np.asarray(gains[enough].any(axis=0))


def _agree_as_t(
    content: Content,
    numbers: Numbers,
    tails: Letters | None,
    rows: Indices,
    least: Floats,
    most: Floats,
) -> Flags:
    some = numbers.take(rows)
    wider = replace(
        some,
        arguments=some.arguments | {"df": least},
        lowest=some.lowest | {"df": least},
        highest=some.highest | {"df": most},
    )
    return Method(replace(content, family="t"), None, True).agree(wider, _take(tails, rows))


def _take(tails: Letters | None, rows: Indices) -> Letters | None:
    return None if tails is None else tails[rows]
