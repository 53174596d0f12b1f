"""Classic bounds and approximations: Boyd, Soms, Pinkham and Wilk, Hill, Wallace and the roots.

Each function gives the published method's number. Arguments broadcast. An element outside the
conditions of a method gives NaN, and the call issues one `tailarea.DomainWarning`.
"""

from typing import Any

from numpy.typing import ArrayLike

from tailarea._call import call
from tailarea._routine import Routine, Rule, above, at_least

__all__ = [
    "boyd_bounds",
    "fisher_chisq",
    "hill",
    "paulson",
    "pinkham_wilk",
    "soms_bounds",
    "soms_normal",
    "soms_t",
    "wallace_chisq_bounds",
    "wallace_chisq_tail_bounds",
    "wallace_t",
    "wallace_t_bounds",
    "wallace_t_inverse",
    "wilson_hilferty",
]

_NOT_ZERO = Rule("t", "not be 0", lambda given: given["t"] == 0)
_ABOVE_DF = Rule("x", "be above df", lambda given: given["x"] <= given["df"])
_TERMS = (
    Rule(
        "terms",
        "be a whole number from 1 to 2**31 - 1",
        lambda given: not 1 <= given["terms"] < 2**31 or given["terms"] % 1 != 0,
    ),
    Rule("df", "be above 2*terms - 1", lambda given: given["df"] <= 2 * given["terms"] - 1),
)
# In the order in which Fortran numbers them.
_FORMS: dict[str, tuple[Rule, ...]] = {
    "u": (above("df", 0),),
    "u2": (above("df", 0.5),),
    "u3": (at_least("df", 0.5),),
    "u4": (above("df", 0),),
    "u5": (above("df", 0),),
    "u6": (above("df", 0),),
}
_INVERSE_FORMS = {form: rules for form, rules in _FORMS.items() if form != "u5"} | {
    "u6": (above("df", 2 / 9), Rule("z", "be within the range of u6", lambda given: True))
}

_BOYD_BOUNDS = Routine("boyd_bounds", 30, ("x",), results=2)
_SOMS_BOUNDS = Routine("soms_bounds", 31, ("t", "df"), (above("df", 0),), results=2)
_SOMS_NORMAL = Routine("soms_normal", 32, ("x",))
_SOMS_T = Routine("soms_t", 33, ("t", "df"), (above("df", 0),))
_PINKHAM_WILK = Routine("pinkham_wilk", 34, ("t", "df"), (_NOT_ZERO, above("df", 1)), results=2)
_PINKHAM_WILK_TERMS = Routine(
    "pinkham_wilk", 35, ("t", "df", "terms"), (_NOT_ZERO, *_TERMS), results=2
)
_HILL = Routine("hill", 36, ("t", "df"), (above("df", 0.5),))
_WALLACE_T_BOUNDS = Routine("wallace_t_bounds", 39, ("t", "df"), (at_least("df", 0.5),), results=2)
_WALLACE_CHISQ_BOUNDS = Routine(
    "wallace_chisq_bounds", 40, ("x", "df"), (above("df", 0.37), _ABOVE_DF), results=2
)
_WALLACE_CHISQ_TAIL_BOUNDS = Routine(
    "wallace_chisq_tail_bounds", 41, ("x", "df"), (above("df", 0), _ABOVE_DF), results=2
)
_FISHER_CHISQ = Routine("fisher_chisq", 42, ("x", "df"), (at_least("x", 0), at_least("df", 0.5)))
_WILSON_HILFERTY = Routine("wilson_hilferty", 43, ("x", "df"), (at_least("x", 0), above("df", 0)))
_PAULSON = Routine(
    "paulson", 44, ("f", "df1", "df2"), (at_least("f", 0), above("df1", 0), above("df2", 0))
)


def boyd_bounds(x: ArrayLike, *, workers: int = 1) -> Any:
    """Return Boyd's (1959) bounds on the upper tail area of the normal distribution.

    Parameters
    ----------
    x : array_like
        The statistic. A negative one goes by symmetry.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the upper tail area.
    """
    return call(_BOYD_BOUNDS, None, workers, x)


def soms_bounds(t: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return Soms's (1980) bounds on the upper tail area of Student's t.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 0.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the upper tail area.
    """
    return call(_SOMS_BOUNDS, None, workers, t, df)


def soms_normal(x: ArrayLike, *, workers: int = 1) -> Any:
    """Return Soms's estimate of the normal upper tail area, a weighted mean of Boyd's bounds.

    Parameters
    ----------
    x : array_like
        The statistic. A negative one goes by symmetry.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    """
    return call(_SOMS_NORMAL, None, workers, x)


def soms_t(t: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return Soms's estimate of the upper tail area of t, a weighted mean of his bounds.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 0.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    """
    return call(_SOMS_T, None, workers, t, df)


def pinkham_wilk(
    t: ArrayLike, df: ArrayLike, terms: ArrayLike | None = None, *, workers: int = 1
) -> Any:
    """Return the upper tail area of t by Pinkham and Wilk's (1963) expansion, and its error bound.

    Parameters
    ----------
    t : array_like
        The statistic, not 0. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 1 and above ``2 * terms - 1``.
    terms : array_like of int, optional
        How many terms to sum. By default the sum stops where more would not help.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    bound : float or ndarray
        A bound on its error: the size of the last term.
    """
    if terms is None:
        return call(_PINKHAM_WILK, None, workers, t, df)
    return call(_PINKHAM_WILK_TERMS, None, workers, t, df, terms)


def hill(t: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return the upper tail area of t by Hill's (1970) normalising expansion.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 1/2.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    """
    return call(_HILL, None, workers, t, df)


def wallace_t(t: ArrayLike, df: ArrayLike, form: str = "u5", *, workers: int = 1) -> Any:
    """Return one of Wallace's (1959) normal deviates for t.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 0; above 1/2 for u2, and at least 1/2 for u3.
    form : {'u', 'u2', 'u3', 'u4', 'u5', 'u6'}, optional
        u is an upper bound, u2 and u3 are lower bounds, and the rest are approximations.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return _by_form(Routine("wallace_t", 37, ("t", "df", "form")), _FORMS, t, df, form, workers)


def wallace_t_inverse(z: ArrayLike, df: ArrayLike, form: str = "u4", *, workers: int = 1) -> Any:
    """Return the t for which `wallace_t` gives a normal deviate.

    Parameters
    ----------
    z : array_like
        The normal deviate. A negative one goes by symmetry. u6 reaches only a limited range.
    df : array_like
        Degrees of freedom, as for `wallace_t`; above 2/9 for u6.
    form : {'u', 'u2', 'u3', 'u4', 'u6'}, optional
        The form to invert. u5 has no inverse in closed form.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    t : float or ndarray
        The statistic.
    """
    return _by_form(
        Routine("wallace_t_inverse", 38, ("z", "df", "form")), _INVERSE_FORMS, z, df, form, workers
    )


def wallace_t_bounds(t: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return the tightest bounds on the normal deviate of t from Wallace's Theorem 3.1.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, at least 1/2.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the normal deviate.
    """
    return call(_WALLACE_T_BOUNDS, None, workers, t, df)


def wallace_chisq_bounds(x: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return the bounds on the normal deviate of chi-square from Wallace's Theorem 4.2.

    Parameters
    ----------
    x : array_like
        The statistic, above df.
    df : array_like
        Degrees of freedom, above 0.37.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the normal deviate.
    """
    return call(_WALLACE_CHISQ_BOUNDS, None, workers, x, df)


def wallace_chisq_tail_bounds(x: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return the bounds on the upper tail area of chi-square from Wallace's Theorem 4.1.

    Parameters
    ----------
    x : array_like
        The statistic, above df.
    df : array_like
        Degrees of freedom, above 0.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the upper tail area.
    """
    return call(_WALLACE_CHISQ_TAIL_BOUNDS, None, workers, x, df)


def fisher_chisq(x: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return Fisher's (1925) normal deviate for chi-square.

    Parameters
    ----------
    x : array_like
        The statistic, at least 0.
    df : array_like
        Degrees of freedom, at least 1/2.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return call(_FISHER_CHISQ, None, workers, x, df)


def wilson_hilferty(x: ArrayLike, df: ArrayLike, *, workers: int = 1) -> Any:
    """Return Wilson and Hilferty's (1931) normal deviate for chi-square.

    Parameters
    ----------
    x : array_like
        The statistic, at least 0.
    df : array_like
        Degrees of freedom, above 0.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return call(_WILSON_HILFERTY, None, workers, x, df)


def paulson(f: ArrayLike, df1: ArrayLike, df2: ArrayLike, *, workers: int = 1) -> Any:
    """Return Paulson's (1942) normal deviate for F.

    Parameters
    ----------
    f : array_like
        The statistic, at least 0.
    df1, df2 : array_like
        Degrees of freedom of the numerator and the denominator, above 0.
    workers : int, optional
        Threads to use on a large array, or -1 for one on each core.

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return call(_PAULSON, None, workers, f, df1, df2)


def _by_form(
    routine: Routine,
    forms: dict[str, tuple[Rule, ...]],
    x: ArrayLike,
    df: ArrayLike,
    form: str,
    workers: int,
) -> Any:
    if not isinstance(form, str) or form.lower() not in forms:
        raise ValueError(f"{routine.name}: form must be one of {', '.join(forms)}, not {form!r}")
    number = list(_FORMS).index(form.lower()) + 1
    return call(routine._replace(rules=forms[form.lower()]), None, workers, x, df, number)
