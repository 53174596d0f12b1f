"""The routines of Wang (1967). Each gives her method's number, so that a printout is reproduced."""

from typing import Any

from numpy.typing import ArrayLike, NDArray

from tailarea._call import call, call_on_arrays
from tailarea._routine import Routine, above

_PROBC = Routine("probc", 21, ("v", "chisq"), (above("v", 0),))
_PROBT = Routine("probt", 22, ("v", "t"), (above("v", 0),))
_PROBF = Routine("probf", 23, ("v1", "v2", "f"), (above("v1", 0), above("v2", 0)))


def probc(
    v: ArrayLike, chisq: ArrayLike, p: NDArray[Any] | None = None, *, workers: int = 1
) -> Any:
    """Return the lower tail area of the chi-square distribution, by Wang's method.

    It is within 5e-4 of the true value, which `g01ecf` gives.

    Parameters
    ----------
    v : array_like
        Degrees of freedom, above 0.
    chisq : array_like
        The statistic. At or below 0 it gives 0.
    p : ndarray of floats, optional
        An array to fill and return, as the Fortran call does.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    p : float or ndarray
        The probability.

    Warns
    -----
    DomainWarning
        If an element is outside the domain. Its result is NaN.

    Examples
    --------
    >>> round(probc(10, 4.87), 5)
    0.10049
    """
    if p is None:
        return call(_PROBC, None, workers, v, chisq)
    return call_on_arrays(_PROBC, None, workers, v, chisq, p=p)


def probt(v: ArrayLike, t: ArrayLike, p: NDArray[Any] | None = None, *, workers: int = 1) -> Any:
    """Return the lower tail area of the Student's t distribution, by Wang's method.

    It is within 5e-4 of the true value, which `g01ebf` gives.

    Parameters
    ----------
    v : array_like
        Degrees of freedom, above 0.
    t : array_like
        The statistic.
    p : ndarray of floats, optional
        An array to fill and return, as the Fortran call does.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    p : float or ndarray
        The probability.

    Warns
    -----
    DomainWarning
        If an element is outside the domain. Its result is NaN.

    Examples
    --------
    >>> round(probt(10, -2.228), 5)
    0.02501
    """
    if p is None:
        return call(_PROBT, None, workers, v, t)
    return call_on_arrays(_PROBT, None, workers, v, t, p=p)


def probf(
    v1: ArrayLike, v2: ArrayLike, f: ArrayLike, p: NDArray[Any] | None = None, *, workers: int = 1
) -> Any:
    """Return the lower tail area of the F distribution, by Wang's method.

    It is within 2e-3 of the true value, which `g01edf` gives.

    Parameters
    ----------
    v1, v2 : array_like
        Degrees of freedom of the numerator and the denominator, above 0.
    f : array_like
        The statistic. At or below 0 it gives 0.
    p : ndarray of floats, optional
        An array to fill and return, as the Fortran call does.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    p : float or ndarray
        The probability.

    Warns
    -----
    DomainWarning
        If an element is outside the domain. Its result is NaN.

    Examples
    --------
    >>> round(probf(12, 8, 3.28), 5)
    0.94941
    """
    if p is None:
        return call(_PROBF, None, workers, v1, v2, f)
    return call_on_arrays(_PROBF, None, workers, v1, v2, f, p=p)
