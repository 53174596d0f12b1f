"""True areas, deviates and densities, and their logs, under the names of scipy.stats.

`norm`, `t`, `chi2`, `f` and `beta` each have `cdf`, `sf`, `logcdf`, `logsf`, `ppf`, `isf`,
`ilogcdf`, `ilogsf`, `pdf` and `logpdf`. There is no `loc` or `scale`, and nothing is frozen.

>>> from tailarea import stats
>>> round(stats.t.sf(2.228, df=10), 4)
0.025
"""

import inspect
from collections.abc import Callable
from typing import Any, NoReturn

from tailarea import _fortran
from tailarea._call import caller
from tailarea._docstrings import documented
from tailarea._routine import Routine

__all__ = ["beta", "chi2", "f", "library_path", "norm", "t"]

# tools/make_stubs.py reads these two tables.
_METHODS = {
    "cdf": ("x", "the lower tail area"),
    "sf": ("x", "the upper tail area"),
    "logcdf": ("x", "the natural log of the lower tail area"),
    "logsf": ("x", "the natural log of the upper tail area"),
    "ppf": ("q", "the deviate for a lower tail area"),
    "isf": ("q", "the deviate for an upper tail area"),
    "ilogcdf": ("logp", "the deviate for the log of a lower tail area"),
    "ilogsf": ("logp", "the deviate for the log of an upper tail area"),
    "pdf": ("x", "the density"),
    "logpdf": ("x", "the natural log of the density"),
}
_PARAMETERS: dict[str, list[str]] = {
    "norm": [],
    "t": ["df"],
    "chi2": ["df"],
    "f": ["dfn", "dfd"],
    "beta": ["a", "b"],
}
_MEANINGS = {
    "x": "The statistic.",
    "q": "The probability, from 0 to 1.",
    "logp": "The natural log of the probability, at most 0.",
    "df": "Degrees of freedom, above 0.",
    "dfn": "Degrees of freedom of the numerator, above 0.",
    "dfd": "Degrees of freedom of the denominator, above 0.",
    "a": "The first shape, above 0 and finite.",
    "b": "The second shape, above 0 and finite.",
}
_ABSENT = object()
_RESCALING = {"pdf": ", and divide by scale", "logpdf": ", and subtract log(scale)"}

# Written out for each method, so that Python itself binds the arguments by name, at full speed.
_SOURCE = '''
def {method}({arguments}, loc=ABSENT, scale=ABSENT, *, out=None, where=True, workers=1):
    """Return {summary} of {title}.

    Parameters
    ----------
    {meanings}
    {{options}}

    Returns
    -------
    float or ndarray

    Warns
    -----
    DomainWarning
        If an element is outside the domain. Its result is NaN.
    """
    if loc is not ABSENT or scale is not ABSENT:
        raise TypeError("{name}.{method} takes no loc or scale: {advice}")
    return call(None, out, where, workers, {arguments})
'''


def _function(name: str, title: str, method: str) -> Callable[..., Any]:
    first, summary = _METHODS[method]
    routine = Routine(f"{name}.{method}", (first, *_PARAMETERS[name]))
    advice = "pass (x - loc) / scale" if first == "x" else "take loc + scale * the result"
    source = _SOURCE.format(
        name=name,
        title=title,
        method=method,
        summary=summary,
        advice=advice + _RESCALING.get(method, ""),
        arguments=", ".join(routine.arguments),
        meanings="\n    ".join(
            f"{a} : array_like\n        {_MEANINGS[a]}" for a in routine.arguments
        ),
    )
    names: dict[str, Any] = {"__name__": __name__, "ABSENT": _ABSENT, "call": caller(routine)}
    exec(compile(source, f"{__file__}:{routine.name}", "exec"), names)
    function: Callable[..., Any] = documented(names[method])
    function.__qualname__ = routine.name
    shown = [p for p in inspect.signature(function).parameters.values() if p.default is not _ABSENT]
    vars(function)["__signature__"] = inspect.Signature(shown)
    return function


class _Distribution:
    """The functions of one distribution. Each takes the parameters after its first argument."""

    def __call__(self, *arguments: Any, **options: Any) -> NoReturn:
        """Refuse to be frozen."""
        name = type(self).__name__
        example = f"{name}.sf({', '.join(['x', *_PARAMETERS[name]])})"
        raise TypeError(
            f"{name} cannot be frozen, and has no loc or scale: call it as in {example}"
        )

    freeze = __call__

    def __reduce__(self) -> str:
        return type(self).__name__

    def __repr__(self) -> str:
        return f"{__name__}.{type(self).__name__}"


def _distribution(name: str, title: str) -> Any:
    functions = {method: staticmethod(_function(name, title, method)) for method in _METHODS}
    text = {"__doc__": f"The functions of {title}.", "__module__": __name__}
    return type(name, (_Distribution,), {**functions, **text})()


norm = _distribution("norm", "the standard normal distribution")
t = _distribution("t", "Student's t distribution")
chi2 = _distribution("chi2", "the chi-square distribution")
f = _distribution("f", "the F distribution")
beta = _distribution("beta", "the beta distribution")


def library_path() -> str:
    """Return the shared library that holds the C functions, such as `tailarea_t_sf`.

    It is for ctypes, cffi and numba, within a Python process.
    """
    return _fortran.__file__
