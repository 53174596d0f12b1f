"""Faults of Wang's listing as published, recognised by where they strike and what they leave."""

from collections.abc import Mapping

# The figures are those of a compiler with 32-bit INTEGER and REAL.
_EXP_OVERFLOWS = 177.0  # chi-square at which EXP(CHISQ/2) overflows
_SQUARE_OVERFLOWS = 1.8e19
_ERF_MISPRINT_COSTS = 3.6e-4


def known_fault(family: str, row: Mapping[str, float], printed: float, error: float) -> str | None:
    """Name the fault that would spoil this row, if there is one.

    `error` is the size of the disagreement. It and `printed` are NaN for an unreadable result.
    """
    wild = not 0 <= printed <= 1
    if family == "f":
        return _in_probf(row["df1"], row["df2"], row["x"], wild)
    df, x = row["df"], row["x"]
    if family == "t":
        if df >= 17:
            return "t squared overflows" if abs(x) > _SQUARE_OVERFLOWS else None
        return _fractional(df)
    if df >= 31 or x <= df:
        return None
    if wild and x > _EXP_OVERFLOWS:
        return "powers of a large chi-square overflow"
    if df % 2 == 1 and error <= _ERF_MISPRINT_COSTS:
        return "the scanned listing has .0706230784 for .0705230784, which affects odd df"
    return _fractional(df)


def _in_probf(df1: float, df2: float, f: float, wild: bool) -> str | None:
    if f > 1.01 and min(df1, df2) >= 8:  # the normal approximation, which has no series
        return None
    if df1 % 2 == df2 % 2 == 1 and df1 >= 3 and df2 >= 23:
        return "integer factorials overflow for odd V1 >= 3 and odd V2 >= 23"
    if wild and df1 + df2 > 100:
        return "the coefficients of the series overflow for large V1 and V2"
    if df1 % 2 == 1 and df2 > 1e4:
        return "rounding builds up over the long series of a large V2"
    return _fractional(df1) or _fractional(df2)


def _fractional(df: float) -> str | None:
    return "the series cuts a fractional df to a whole number" if df % 1 > 0 else None
