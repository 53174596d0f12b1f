"""The NAG-compatible deviates. One beyond the range of a float is zero or infinite."""

from typing import Any

from numpy.typing import ArrayLike

from tailarea._call import call
from tailarea._routine import Routine, above, at_least, below, tails

_G01FAF = Routine(
    "g01faf", 5, ("tail", "p"), (tails("LUSC"), above("p", 0), below("p", 1)), has_ifail=True
)
_G01FBF = Routine(
    "g01fbf",
    6,
    ("tail", "p", "df"),
    (tails("LUSC"), above("p", 0), below("p", 1), at_least("df", 1)),
    has_ifail=True,
)
_G01FCF = Routine(
    "g01fcf", 7, ("p", "df"), (at_least("p", 0), below("p", 1), above("df", 0)), has_ifail=True
)
_G01FDF = Routine(
    "g01fdf",
    8,
    ("p", "df1", "df2"),
    (at_least("p", 0), below("p", 1), above("df1", 0), above("df2", 0)),
    has_ifail=True,
)
_G01CEF = Routine("g01cef", 9, ("p",), (above("p", 0), below("p", 1)), has_ifail=True)


def g01faf(tail: ArrayLike, p: ArrayLike, ifail: int | None = None, *, workers: int = 1) -> Any:
    """Return the standard normal deviate for a tail area.

    Parameters
    ----------
    tail : str or array_like of str
        'L' for the lower tail, 'U' for the upper, 'S' for both tails (significance) or 'C' for the
        area between them (confidence), in either case.
    p : array_like
        The probability, above 0 and below 1.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01FAF, ifail, workers, tail, p)


def g01fbf(
    tail: ArrayLike, p: ArrayLike, df: ArrayLike, ifail: int | None = None, *, workers: int = 1
) -> Any:
    """Return the deviate of Student's t distribution for a tail area.

    Parameters
    ----------
    tail : str or array_like of str
        'L' for the lower tail, 'U' for the upper, 'S' for both tails (significance) or 'C' for the
        area between them (confidence), in either case.
    p : array_like
        The probability, above 0 and below 1.
    df : array_like
        Degrees of freedom, at least 1.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01FBF, ifail, workers, tail, p, df)


def g01fcf(p: ArrayLike, df: ArrayLike, ifail: int | None = None, *, workers: int = 1) -> Any:
    """Return the chi-square deviate for a lower tail area.

    Parameters
    ----------
    p : array_like
        The lower tail area, at least 0 and below 1.
    df : array_like
        Degrees of freedom, above 0.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01FCF, ifail, workers, p, df)


def g01fdf(
    p: ArrayLike, df1: ArrayLike, df2: ArrayLike, ifail: int | None = None, *, workers: int = 1
) -> Any:
    """Return the F deviate for a lower tail area.

    Parameters
    ----------
    p : array_like
        The lower tail area, at least 0 and below 1.
    df1, df2 : array_like
        Degrees of freedom of the numerator and the denominator, above 0.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01FDF, ifail, workers, p, df1, df2)


def g01cef(p: ArrayLike, ifail: int | None = None, *, workers: int = 1) -> Any:
    """Return the standard normal deviate for a lower tail area.

    Parameters
    ----------
    p : array_like
        The probability, above 0 and below 1.
    ifail : int, optional
        If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
        -1 warns and 1 is silent.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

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
    return call(_G01CEF, ifail, workers, p)
