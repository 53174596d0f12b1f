"""Classic bounds and approximations: Boyd, Soms, Pinkham and Wilk, Hill, Wallace and the roots.

Each function gives the published method's number. Arguments broadcast. An element outside the
conditions of a method gives NaN, and the call issues one `tailarea.DomainWarning`.
"""

from collections.abc import Callable
from typing import Any

from numpy.typing import ArrayLike

from tailarea._bridge.arguments import Out
from tailarea._bridge.call import caller
from tailarea._bridge.routine import Routine, Rule
from tailarea._docstrings import documented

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

_DF = Rule("df", "be above 0")
_DF_ABOVE_HALF = Rule("df", "be above 0.5")
_DF_FROM_HALF = Rule("df", "be at least 0.5")
_T = Rule("t", "not be 0")
_X = Rule("x", "be at least 0")
_X_ABOVE_DF = Rule("x", "be above df")


def _method(
    name: str, arguments: str, *rules: Rule, results: int = 1, variant: str = ""
) -> Callable[..., Any]:
    return caller(Routine(name, tuple(arguments.split()), results, rules, variant))


_BOYD_BOUNDS = _method("boyd_bounds", "x", results=2)
_SOMS_BOUNDS = _method("soms_bounds", "t df", _DF, results=2)
_SOMS_NORMAL = _method("soms_normal", "x")
_SOMS_T = _method("soms_t", "t df", _DF)
_PINKHAM_WILK = _method("pinkham_wilk", "t df", _T, Rule("df", "be above 1"), results=2)
_PINKHAM_WILK_TERMS = _method(
    "pinkham_wilk",
    "t df terms",
    _T,
    Rule("terms", "be a whole number from 1 to 2**31 - 1", safe=1),
    Rule("df", "be above 2*terms - 1"),
    results=2,
    variant=".terms",
)
_HILL = _method("hill", "t df", _DF_ABOVE_HALF)
_WALLACE_T_BOUNDS = _method("wallace_t_bounds", "t df", _DF_FROM_HALF, results=2)
_WALLACE_CHISQ_BOUNDS = _method(
    "wallace_chisq_bounds", "x df", Rule("df", "be above 0.37 and finite"), _X_ABOVE_DF, results=2
)
_WALLACE_CHISQ_TAIL_BOUNDS = _method(
    "wallace_chisq_tail_bounds", "x df", Rule("df", "be above 0 and finite"), _X_ABOVE_DF, results=2
)
_FISHER_CHISQ = _method("fisher_chisq", "x df", _X, _DF_FROM_HALF)
_WILSON_HILFERTY = _method("wilson_hilferty", "x df", _X, _DF)
_PAULSON = _method(
    "paulson",
    "f df1 df2",
    Rule("f", "be at least 0"),
    Rule("df1", "be above 0"),
    Rule("df2", "be above 0"),
)

# Fortran numbers Wallace's forms in this order.
_FORMS = {"u": _DF, "u2": _DF_ABOVE_HALF, "u3": _DF_FROM_HALF, "u4": _DF, "u5": _DF, "u6": _DF}
_WALLACE_T = {form: _method("wallace_t", "t df form", rule) for form, rule in _FORMS.items()}
_WALLACE_T_INVERSE = {
    form: _method("wallace_t_inverse", "z df form", *rules)
    for form, rules in {
        **{form: [_FORMS[form]] for form in ("u", "u2", "u3", "u4")},
        "u6": [Rule("df", "be above 2/9"), Rule("z", "be within the range of u6", safe=0.6745)],
    }.items()
}


@documented
def boyd_bounds(x: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1) -> Any:
    """Return Boyd's (1959) bounds on the upper tail area of the normal distribution.

    Parameters
    ----------
    x : array_like
        The statistic. A negative one goes by symmetry.
    {options}

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the upper tail area.
    """
    return _BOYD_BOUNDS(None, out, where, workers, x)


@documented
def soms_bounds(
    t: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return Soms's (1980) bounds on the upper tail area of Student's t.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 0.
    {options}

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the upper tail area.
    """
    return _SOMS_BOUNDS(None, out, where, workers, t, df)


@documented
def soms_normal(x: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1) -> Any:
    """Return Soms's estimate of the normal upper tail area, a weighted mean of Boyd's bounds.

    Parameters
    ----------
    x : array_like
        The statistic. A negative one goes by symmetry.
    {options}

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    """
    return _SOMS_NORMAL(None, out, where, workers, x)


@documented
def soms_t(
    t: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return Soms's estimate of the upper tail area of t, a weighted mean of his bounds.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 0.
    {options}

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    """
    return _SOMS_T(None, out, where, workers, t, df)


@documented
def pinkham_wilk(
    t: ArrayLike,
    df: ArrayLike,
    terms: ArrayLike | None = None,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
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
    {options}

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    bound : float or ndarray
        A bound on its error: the size of the last term.
    """
    if terms is None:
        return _PINKHAM_WILK(None, out, where, workers, t, df)
    return _PINKHAM_WILK_TERMS(None, out, where, workers, t, df, terms)


@documented
def hill(
    t: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return the upper tail area of t by Hill's (1970) normalising expansion.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 1/2.
    {options}

    Returns
    -------
    area : float or ndarray
        The upper tail area.
    """
    return _HILL(None, out, where, workers, t, df)


@documented
def wallace_t(
    t: ArrayLike,
    df: ArrayLike,
    form: str = "u5",
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return one of Wallace's (1959) normal deviates for t.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, above 0; above 1/2 for u2, and at least 1/2 for u3.
    form : {{'u', 'u2', 'u3', 'u4', 'u5', 'u6'}}, optional
        u is an upper bound, u2 and u3 are lower bounds, and the rest are approximations.
    {options}

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return _by_form("wallace_t", _WALLACE_T, form, out, where, workers, t, df)


@documented
def wallace_t_inverse(
    z: ArrayLike,
    df: ArrayLike,
    form: str = "u4",
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return the t for which `wallace_t` gives a normal deviate.

    Parameters
    ----------
    z : array_like
        The normal deviate. A negative one goes by symmetry. u6 reaches only a limited range.
    df : array_like
        Degrees of freedom, as for `wallace_t`; above 2/9 for u6.
    form : {{'u', 'u2', 'u3', 'u4', 'u6'}}, optional
        The form to invert. u5 has no inverse in closed form.
    {options}

    Returns
    -------
    t : float or ndarray
        The statistic.
    """
    return _by_form("wallace_t_inverse", _WALLACE_T_INVERSE, form, out, where, workers, z, df)


@documented
def wallace_t_bounds(
    t: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return the tightest bounds on the normal deviate of t from Wallace's Theorem 3.1.

    Parameters
    ----------
    t : array_like
        The statistic. A negative one goes by symmetry.
    df : array_like
        Degrees of freedom, at least 1/2.
    {options}

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the normal deviate.
    """
    return _WALLACE_T_BOUNDS(None, out, where, workers, t, df)


@documented
def wallace_chisq_bounds(
    x: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return the bounds on the normal deviate of chi-square from Wallace's Theorem 4.2.

    Parameters
    ----------
    x : array_like
        The statistic, above df.
    df : array_like
        Degrees of freedom, above 0.37.
    {options}

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the normal deviate.
    """
    return _WALLACE_CHISQ_BOUNDS(None, out, where, workers, x, df)


@documented
def wallace_chisq_tail_bounds(
    x: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return the bounds on the upper tail area of chi-square from Wallace's Theorem 4.1.

    Parameters
    ----------
    x : array_like
        The statistic, above df.
    df : array_like
        Degrees of freedom, above 0.
    {options}

    Returns
    -------
    lower, upper : float or ndarray
        Bounds on the upper tail area.
    """
    return _WALLACE_CHISQ_TAIL_BOUNDS(None, out, where, workers, x, df)


@documented
def fisher_chisq(
    x: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return Fisher's (1925) normal deviate for chi-square.

    Parameters
    ----------
    x : array_like
        The statistic, at least 0.
    df : array_like
        Degrees of freedom, at least 1/2.
    {options}

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return _FISHER_CHISQ(None, out, where, workers, x, df)


@documented
def wilson_hilferty(
    x: ArrayLike, df: ArrayLike, *, out: Out = None, where: ArrayLike = True, workers: int = 1
) -> Any:
    """Return Wilson and Hilferty's (1931) normal deviate for chi-square.

    Parameters
    ----------
    x : array_like
        The statistic, at least 0.
    df : array_like
        Degrees of freedom, above 0.
    {options}

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return _WILSON_HILFERTY(None, out, where, workers, x, df)


@documented
def paulson(
    f: ArrayLike,
    df1: ArrayLike,
    df2: ArrayLike,
    *,
    out: Out = None,
    where: ArrayLike = True,
    workers: int = 1,
) -> Any:
    """Return Paulson's (1942) normal deviate for F.

    Parameters
    ----------
    f : array_like
        The statistic, at least 0.
    df1, df2 : array_like
        Degrees of freedom of the numerator and the denominator, above 0.
    {options}

    Returns
    -------
    z : float or ndarray
        The normal deviate.
    """
    return _PAULSON(None, out, where, workers, f, df1, df2)


def _by_form(name: str, forms: dict[str, Callable[..., Any]], form: str, *arguments: Any) -> Any:
    if not isinstance(form, str) or form.lower() not in forms:
        raise ValueError(f"{name}: form must be one of {', '.join(forms)}, not {form!r}")
    return forms[form.lower()](None, *arguments, list(_FORMS).index(form.lower()) + 1)
