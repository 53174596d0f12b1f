"""The routines of Wang (1967). Each gives her method's number, so that a printout is reproduced."""

from typing import Any

from numpy.typing import ArrayLike, NDArray

from tailarea._bridge.arguments import Out
from tailarea._bridge.call import call, caller
from tailarea._bridge.routine import Routine, Rule
from tailarea._docstrings import documented

_PROBC = Routine("probc", ("v", "chisq"), rules=(Rule("v", "be above 0"),))
_PROBT = Routine("probt", ("v", "t"), rules=(Rule("v", "be above 0"),))
_PROBF = Routine(
    "probf", ("v1", "v2", "f"), rules=(Rule("v1", "be above 0"), Rule("v2", "be above 0"))
)
_probc, _probt, _probf = map(caller, (_PROBC, _PROBT, _PROBF))


@documented
def probc(
    v: ArrayLike,
    chisq: ArrayLike,
    p: NDArray[Any] | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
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
        The same as `out`, in the place that it has in the Fortran call.
    {options}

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
        return _probc(None, out, where, workers, v, chisq)
    return call(_PROBC, None, out, where, workers, v, chisq, p=p)


@documented
def probt(
    v: ArrayLike,
    t: ArrayLike,
    p: NDArray[Any] | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the lower tail area of Student's t distribution, by Wang's method.

    It is within 5e-4 of the true value, which `g01ebf` gives.

    Parameters
    ----------
    v : array_like
        Degrees of freedom, above 0.
    t : array_like
        The statistic.
    p : ndarray of floats, optional
        The same as `out`, in the place that it has in the Fortran call.
    {options}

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
        return _probt(None, out, where, workers, v, t)
    return call(_PROBT, None, out, where, workers, v, t, p=p)


@documented
def probf(
    v1: ArrayLike,
    v2: ArrayLike,
    f: ArrayLike,
    p: NDArray[Any] | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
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
        The same as `out`, in the place that it has in the Fortran call.
    {options}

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
        return _probf(None, out, where, workers, v1, v2, f)
    return call(_PROBF, None, out, where, workers, v1, v2, f, p=p)
