"""The NAG-compatible deviates. One beyond the range of a float is zero or infinite."""

from typing import Any

from numpy.typing import ArrayLike

from tailarea._bridge.arguments import Out
from tailarea._bridge.call import caller
from tailarea._bridge.routine import Routine
from tailarea._docstrings import documented

_G01FAF = caller(Routine("g01faf", ("tail", "p")))
_G01FBF = caller(Routine("g01fbf", ("tail", "p", "df")))
_G01FCF = caller(Routine("g01fcf", ("p", "df")))
_G01FDF = caller(Routine("g01fdf", ("p", "df1", "df2")))
_G01CEF = caller(Routine("g01cef", ("p",)))


@documented
def g01faf(
    tail: ArrayLike,
    p: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the standard normal deviate for a tail area.

    Parameters
    ----------
    {four_tails}
    p : array_like
        The probability, above 0 and below 1.
    {ifail}
    {options}

    Returns
    -------
    x : float or ndarray
        The deviate.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad tail, 2 for p.

    Examples
    --------
    >>> round(g01faf("S", 0.05), 4)
    1.96
    """
    return _G01FAF(ifail, out, where, workers, tail, p)


@documented
def g01fbf(
    tail: ArrayLike,
    p: ArrayLike,
    df: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the deviate of Student's t distribution for a tail area.

    Parameters
    ----------
    {four_tails}
    p : array_like
        The probability, above 0 and below 1.
    df : array_like
        Degrees of freedom, at least 1.
    {ifail}
    {options}

    Returns
    -------
    x : float or ndarray
        The deviate.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad tail, 2 for p, 3 for df.

    Examples
    --------
    >>> round(g01fbf("S", 0.01, 20), 4)
    2.8453
    """
    return _G01FBF(ifail, out, where, workers, tail, p, df)


@documented
def g01fcf(
    p: ArrayLike,
    df: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the chi-square deviate for a lower tail area.

    Parameters
    ----------
    p : array_like
        The lower tail area, at least 0 and below 1.
    df : array_like
        Degrees of freedom, above 0.
    {ifail}
    {options}

    Returns
    -------
    x : float or ndarray
        The deviate.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad p, 2 for df.

    Examples
    --------
    >>> round(g01fcf(0.01, 20), 4)
    8.2604
    """
    return _G01FCF(ifail, out, where, workers, p, df)


@documented
def g01fdf(
    p: ArrayLike,
    df1: ArrayLike,
    df2: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the F deviate for a lower tail area.

    Parameters
    ----------
    p : array_like
        The lower tail area, at least 0 and below 1.
    df1, df2 : array_like
        Degrees of freedom of the numerator and the denominator, above 0.
    {ifail}
    {options}

    Returns
    -------
    x : float or ndarray
        The deviate.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad p, 2 for df1 or df2.

    Examples
    --------
    >>> round(g01fdf(0.9, 1, 1), 4)
    39.8635
    """
    return _G01FDF(ifail, out, where, workers, p, df1, df2)


@documented
def g01cef(
    p: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the standard normal deviate for a lower tail area.

    Parameters
    ----------
    p : array_like
        The probability, above 0 and below 1.
    {ifail}
    {options}

    Returns
    -------
    x : float or ndarray
        The deviate.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad p.

    Examples
    --------
    >>> round(g01cef(0.975), 4)
    1.96
    """
    return _G01CEF(ifail, out, where, workers, p)
