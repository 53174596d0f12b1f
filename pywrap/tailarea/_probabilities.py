"""The NAG-compatible tail areas. Each is the true value, to nearly full precision."""

from typing import Any

from numpy.typing import ArrayLike

from tailarea._call import call
from tailarea._routine import Routine, above, at_least, at_most, tails

_G01EAF = Routine("g01eaf", 1, ("tail", "x"), (tails("LUSC"),), has_ifail=True)
_G01EBF = Routine(
    "g01ebf", 2, ("tail", "t", "df"), (tails("LUSC"), at_least("df", 1)), has_ifail=True
)
_G01ECF = Routine(
    "g01ecf",
    3,
    ("tail", "x", "df"),
    (tails("LU"), at_least("x", 0), above("df", 0)),
    has_ifail=True,
)
_G01EDF = Routine(
    "g01edf",
    4,
    ("tail", "f", "df1", "df2"),
    (tails("LU"), at_least("f", 0), above("df1", 0), above("df2", 0)),
    has_ifail=True,
)
_S15ABF = Routine("s15abf", 10, ("x",), (), has_ifail=True)
_S15ACF = Routine("s15acf", 11, ("x",), (), has_ifail=True)
_G01EEF = Routine(
    "g01eef",
    20,
    ("x", "a", "b"),
    (
        at_least("x", 0),
        at_most("x", 1),
        above("a", 0),
        at_most("a", 1e6),
        above("b", 0),
        at_most("b", 1e6),
    ),
    results=3,
    has_ifail=True,
)


def g01eaf(tail: ArrayLike, x: ArrayLike, ifail: int | None = None, *, workers: int = 1) -> Any:
    """Return a tail area of the standard normal distribution.

    Parameters
    ----------
    tail : str or array_like of str
        'L' for the lower tail, 'U' for the upper, 'S' for both tails (significance) or 'C' for the
        area between them (confidence), in either case.
    x : array_like
        The statistic.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01EAF, ifail, workers, tail, x)


def g01ebf(
    tail: ArrayLike, t: ArrayLike, df: ArrayLike, ifail: int | None = None, *, workers: int = 1
) -> Any:
    """Return a tail area of Student's t distribution.

    Parameters
    ----------
    tail : str or array_like of str
        'L' for the lower tail, 'U' for the upper, 'S' for both tails (significance) or 'C' for the
        area between them (confidence), in either case.
    t : array_like
        The statistic.
    df : array_like
        Degrees of freedom, at least 1.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01EBF, ifail, workers, tail, t, df)


def g01ecf(
    tail: ArrayLike, x: ArrayLike, df: ArrayLike, ifail: int | None = None, *, workers: int = 1
) -> Any:
    """Return a tail area of the chi-square distribution.

    Parameters
    ----------
    tail : str or array_like of str
        'L' for the lower tail or 'U' for the upper, in either case.
    x : array_like
        The statistic, at least 0.
    df : array_like
        Degrees of freedom, above 0.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01ECF, ifail, workers, tail, x, df)


def g01edf(
    tail: ArrayLike,
    f: ArrayLike,
    df1: ArrayLike,
    df2: ArrayLike,
    ifail: int | None = None,
    *,
    workers: int = 1,
) -> Any:
    """Return a tail area of the F distribution.

    Parameters
    ----------
    tail : str or array_like of str
        'L' for the lower tail or 'U' for the upper, in either case.
    f : array_like
        The statistic, at least 0.
    df1, df2 : array_like
        Degrees of freedom of the numerator and the denominator, above 0.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01EDF, ifail, workers, tail, f, df1, df2)


def s15abf(x: ArrayLike, ifail: int | None = None, *, workers: int = 1) -> Any:
    """Return the lower tail area of the standard normal distribution.

    Parameters
    ----------
    x : array_like
        The statistic.
    ifail : int, optional
        If given, the IFAIL of each element is returned too. It is always 0.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_S15ABF, ifail, workers, x)


def s15acf(x: ArrayLike, ifail: int | None = None, *, workers: int = 1) -> Any:
    """Return the upper tail area of the standard normal distribution.

    Parameters
    ----------
    x : array_like
        The statistic.
    ifail : int, optional
        If given, the IFAIL of each element is returned too. It is always 0.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_S15ACF, ifail, workers, x)


def g01eef(
    x: ArrayLike,
    a: ArrayLike,
    b: ArrayLike,
    tol: float = 0.0,
    ifail: int | None = None,
    *,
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
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01EEF, ifail, workers, x, a, b)
