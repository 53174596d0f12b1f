"""The NAG-compatible tail areas. Each is the true value, to nearly full precision."""

from typing import Any

from numpy.typing import ArrayLike

from tailarea._bridge.arguments import Out
from tailarea._bridge.call import caller
from tailarea._bridge.routine import Routine
from tailarea._docstrings import documented

_G01EAF = caller(Routine("g01eaf", ("tail", "x")))
_G01EBF = caller(Routine("g01ebf", ("tail", "t", "df")))
_G01ECF = caller(Routine("g01ecf", ("tail", "x", "df")))
_G01EDF = caller(Routine("g01edf", ("tail", "f", "df1", "df2")))
_S15ABF = caller(Routine("s15abf", ("x",)))
_S15ACF = caller(Routine("s15acf", ("x",)))
_G01EEF = caller(Routine("g01eef", ("x", "a", "b"), results=3))


@documented
def g01eaf(
    tail: ArrayLike,
    x: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return a tail area of the standard normal distribution.

    Parameters
    ----------
    {four_tails}
    x : array_like
        The statistic.
    {ifail}
    {options}

    Returns
    -------
    p : float or ndarray
        The probability.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad tail.

    Examples
    --------
    >>> round(g01eaf("U", 1.96), 4)
    0.025
    """
    return _G01EAF(ifail, out, where, workers, tail, x)


@documented
def g01ebf(
    tail: ArrayLike,
    t: ArrayLike,
    df: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return a tail area of Student's t distribution.

    Parameters
    ----------
    {four_tails}
    t : array_like
        The statistic.
    df : array_like
        Degrees of freedom, at least 1.
    {ifail}
    {options}

    Returns
    -------
    p : float or ndarray
        The probability.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad tail, 2 for df.

    Examples
    --------
    >>> round(g01ebf("S", 0.85, 20), 4)
    0.4054
    """
    return _G01EBF(ifail, out, where, workers, tail, t, df)


@documented
def g01ecf(
    tail: ArrayLike,
    x: ArrayLike,
    df: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return a tail area of the chi-square distribution.

    Parameters
    ----------
    {two_tails}
    x : array_like
        The statistic, at least 0.
    df : array_like
        Degrees of freedom, above 0.
    {ifail}
    {options}

    Returns
    -------
    p : float or ndarray
        The probability.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad tail, 2 for x, 3 for df.

    Examples
    --------
    >>> round(g01ecf("L", 6.2, 7.5), 4)
    0.4279
    """
    return _G01ECF(ifail, out, where, workers, tail, x, df)


@documented
def g01edf(
    tail: ArrayLike,
    f: ArrayLike,
    df1: ArrayLike,
    df2: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return a tail area of the F distribution.

    Parameters
    ----------
    {two_tails}
    f : array_like
        The statistic, at least 0.
    df1, df2 : array_like
        Degrees of freedom of the numerator and the denominator, above 0.
    {ifail}
    {options}

    Returns
    -------
    p : float or ndarray
        The probability.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad tail, 2 for f, 3 for df1 or df2.

    Examples
    --------
    >>> round(g01edf("L", 5.5, 1.5, 25.5), 4)
    0.9837
    """
    return _G01EDF(ifail, out, where, workers, tail, f, df1, df2)


@documented
def s15abf(
    x: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the lower tail area of the standard normal distribution.

    Parameters
    ----------
    x : array_like
        The statistic.
    ifail : int, optional
        If given, the IFAIL of each element is returned too. It is always 0.
    {options}

    Returns
    -------
    p : float or ndarray
        The probability.
    ifail : int or ndarray
        Only if `ifail` was given.

    Examples
    --------
    >>> round(s15abf(1.0), 4)
    0.8413
    """
    return _S15ABF(ifail, out, where, workers, x)


@documented
def s15acf(
    x: ArrayLike,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the upper tail area of the standard normal distribution.

    Parameters
    ----------
    x : array_like
        The statistic.
    ifail : int, optional
        If given, the IFAIL of each element is returned too. It is always 0.
    {options}

    Returns
    -------
    p : float or ndarray
        The probability.
    ifail : int or ndarray
        Only if `ifail` was given.

    Examples
    --------
    >>> round(s15acf(1.0), 4)
    0.1587
    """
    return _S15ACF(ifail, out, where, workers, x)


@documented
def g01eef(
    x: ArrayLike,
    a: ArrayLike,
    b: ArrayLike,
    tol: float = 0.0,
    ifail: int | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return both tail areas of the beta distribution, and its density.

    Parameters
    ----------
    x : array_like
        The statistic, from 0 to 1.
    a, b : array_like
        The shapes, above 0 and at most 1e6.
    tol : float, optional
        Never read. The results always have full precision.
    {ifail}
    {options}

    Returns
    -------
    p, q, pdf : float or ndarray
        The lower tail, the upper tail and the density.
    ifail : int or ndarray
        Only if `ifail` was given.

    Raises
    ------
    IfailError
        With IFAIL 1 for a bad x, 2 for a or b.

    Examples
    --------
    >>> [round(value, 4) for value in g01eef(0.75, 1.5, 1.5)]
    [0.8045, 0.1955, 1.1027]
    """
    return _G01EEF(ifail, out, where, workers, x, a, b)
