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

from tailarea._call import caller
from tailarea._docstrings import documented
from tailarea._routine import Routine

__all__ = ["beta", "chi2", "f", "norm", "t"]

_X = "x", "The statistic."
_Q = "q", "The probability, from 0 to 1."
_LOGP = "logp", "The natural log of the probability, at most 0."
_METHODS = {
    "cdf": ("the lower tail area", _X),
    "sf": ("the upper tail area", _X),
    "logcdf": ("the natural log of the lower tail area", _X),
    "logsf": ("the natural log of the upper tail area", _X),
    "ppf": ("the deviate for a lower tail area", _Q),
    "isf": ("the deviate for an upper tail area", _Q),
    "ilogcdf": ("the deviate for the log of a lower tail area", _LOGP),
    "ilogsf": ("the deviate for the log of an upper tail area", _LOGP),
    "pdf": ("the density", _X),
    "logpdf": ("the natural log of the density", _X),
}
_PARAMETERS = {
    "norm": {},
    "t": {"df": "Degrees of freedom, above 0."},
    "chi2": {"df": "Degrees of freedom, above 0."},
    "f": {
        "dfn": "Degrees of freedom of the numerator, above 0.",
        "dfd": "Degrees of freedom of the denominator, above 0.",
    },
    "beta": {"a": "The first shape, above 0 and finite.", "b": "The second shape, likewise."},
}

# Written out for each method, so that Python itself binds the arguments by name, at full speed.
_SOURCE = """
def {method}({arguments}, loc=ABSENT, scale=ABSENT, *, out=None, where=True, workers=1):
    if loc is not ABSENT or scale is not ABSENT:
        raise TypeError(REFUSAL)
    return call(None, out, where, workers, {arguments})
"""
_DOCSTRING = """Return {summary} of {title}.

    Parameters
    ----------
    {parameters}
    {{options}}

    Returns
    -------
    float or ndarray

    Warns
    -----
    DomainWarning
        If an element is outside the domain. Its result is NaN.
    """


def _function(name: str, title: str, method: str) -> Callable[..., Any]:
    summary, first = _METHODS[method]
    arguments = dict([first]) | _PARAMETERS[name]
    full_name = f"{name}.{method}"
    advice = "pass (x - loc) / scale" if first is _X else "take loc + scale * the result"
    advice += {"pdf": ", and divide by scale", "logpdf": ", and subtract log(scale)"}.get(
        method, ""
    )
    names: dict[str, Any] = {
        "__name__": __name__,
        "ABSENT": object(),
        "REFUSAL": f"{full_name} takes no loc or scale: {advice}",
        "call": caller(Routine(full_name, tuple(arguments))),
    }
    source = _SOURCE.format(method=method, arguments=", ".join(arguments))
    exec(compile(source, f"{__file__}:{full_name}", "exec"), names)
    function = names[method]
    function.__qualname__ = full_name
    parameters = "\n    ".join(f"{n} : array_like\n        {text}" for n, text in arguments.items())
    function.__doc__ = _DOCSTRING.format(summary=summary, title=title, parameters=parameters)
    shown = [
        p
        for p in inspect.signature(function).parameters.values()
        if p.default is not names["ABSENT"]
    ]
    function.__signature__ = inspect.Signature(shown)
    result: Callable[..., Any] = documented(function)
    return result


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
