"""True areas, deviates and densities, and their logs, called as those of scipy.stats are.

`norm`, `t`, `chi2`, `f`, `beta`, `gamma`, `nct`, `ncx2`, `ncf` and `studentized_range` each have
`cdf`, `sf`, `logcdf`, `logsf`, `ppf`, `isf`, `ilogcdf`, `ilogsf`, `pdf` and `logpdf`. `binom` and
`poisson` have `pmf` and `logpmf` for the last two. All have `interval`, `median` and `support`.

>>> from tailarea import stats
>>> round(stats.t.sf(2.228, df=10), 4)
0.025
>>> round(stats.norm(loc=100, scale=15).sf(130), 4)
0.0228
"""

import functools
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, NoReturn, cast

import numpy as np

from tailarea import _fortran
from tailarea._bridge import containers, distributions, missing
from tailarea._bridge.arguments import Array, as_array
from tailarea._bridge.call import caller
from tailarea._bridge.routine import Routine
from tailarea._docstrings import documented

__all__ = ["library_path", *(distribution.name for distribution in distributions.DISTRIBUTIONS)]

_RESCALING = {
    "loc": "What is added to the variable.",
    "scale": "What it is multiplied by, above 0.",
}
_ONLY_IN_SCIPY = "rvs fit fit_loc_scale nnlf stats moment mean var std entropy expect"

# Written out for each method, so that Python itself binds the arguments by name, at full speed.
_METHOD = """
def function({arguments}, {defaults}, *, out=None, where=True, workers=1):
    if {unmoved}:
        return call(None, out, where, workers, {arguments})
    return rescaled(None, out, where, workers, {arguments}, loc, {scale})
"""
_DOCSTRING = """\
Return {summary} of {title}.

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
_compiled = functools.cache(
    functools.partial(compile, filename=f"{__file__}:function", mode="exec")
)


def _defined(source: str, name: str, **names: Any) -> Callable[..., Any]:
    """Return the one function that a text defines, which sees the given names."""
    found: dict[str, Any] = {}
    exec(_compiled(source), names | {"__name__": __name__}, found)
    function = found["function"]
    function.__qualname__, function.__name__ = name, name.rpartition(".")[2]
    # Code of its own lets Python specialise it for these names.
    function.__code__ = function.__code__.replace(co_name=function.__name__)
    return cast(Callable[..., Any], function)


def _defaults(row: distributions.Distribution) -> list[str]:
    return [f"{name}={value}" for name, value in row.rescaling.items()]


def _function(row: distributions.Distribution, method: distributions.Method) -> Callable[..., Any]:
    routine = Routine(f"{row.name}.{method.name}", (method.first, *row.parameters))
    source = _METHOD.format(
        arguments=", ".join(routine.arguments),
        defaults=", ".join(_defaults(row)),
        unmoved=" and ".join(f"{name} is {name.upper()}" for name in row.rescaling),
        scale="scale" if "scale" in row.rescaling else "1.0",
    )
    ways = {"call": caller(routine), "rescaled": caller(routine.rescaled())}
    defaults = {name.upper(): value for name, value in row.rescaling.items()}
    function = _defined(source, routine.name, **ways, **defaults)

    meanings = {method.first: distributions.FIRST_ARGUMENTS[method.first], **row.parameters}
    meanings |= {name: _RESCALING[name] for name in row.rescaling}
    listed = "\n".join(f"{name} : array_like\n    {text}" for name, text in meanings.items())
    function.__doc__ = _DOCSTRING.format(summary=method.summary, title=row.title, meanings=listed)
    return documented(function)


def _tail_area(name: str, given: containers.Arguments) -> list[Array]:
    """Return the area that an interval leaves on each side."""
    confidence = as_array(name, "confidence", given["confidence"]).astype(float)
    mask = missing.joint_mask(given.values(), confidence.shape)
    if mask is not None:
        confidence[mask] = np.nan
    if (strays := confidence[(confidence < 0) | (confidence > 1)]).size:
        raise ValueError(f"{name}: confidence must be from 0 to 1, but is {float(strays[0])!r}")
    area = np.asarray((1 - confidence) / 2)
    return [area if mask is None else np.ma.MaskedArray(area, mask)]


class _Distribution:
    """The functions of one distribution. Each takes the parameters after its first argument."""

    name: ClassVar[str]
    _row: ClassVar[distributions.Distribution]
    _by_name: Callable[..., dict[str, Any]]
    ppf: Callable[..., Any]
    isf: Callable[..., Any]

    def __call__(self, *args: Any, **kwds: Any) -> "_Frozen":
        """Return the distribution with its parameters, `loc` and `scale` fixed."""
        return _Frozen(self, args, kwds)

    freeze = __call__

    def interval(self, confidence: Any, *args: Any, **kwds: Any) -> tuple[Any, Any]:
        """Return the two deviates that hold this probability between them, with equal tails."""
        name, given = f"{self.name}.interval", self._by_name(*args, **kwds)
        job = containers.Job(name, functools.partial(_tail_area, name), [np.float64], True)
        [area] = containers.apply(job, {"confidence": confidence})
        return self.ppf(area, **given), self.isf(area, **given)

    def median(self, *args: Any, **kwds: Any) -> Any:
        """Return the deviate for an area of 1/2."""
        return self.ppf(0.5, **self._by_name(*args, **kwds))

    def support(self, *args: Any, **kwds: Any) -> tuple[Any, Any]:
        """Return the two ends of the range of the variable."""
        low, high = self.interval(1.0, *args, **kwds)
        return low + 1 if self._row.methods is distributions.DISCRETE else low, high

    def __reduce__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"{__name__}.{self.name}"


class _Frozen:
    """A distribution with its parameters fixed. Its functions take only their first argument."""

    def __init__(self, dist: _Distribution, args: tuple[Any, ...], kwds: dict[str, Any]) -> None:
        self.dist, self.args, self.kwds = dist, args, kwds
        self._given = dist._by_name(*args, **kwds)

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name.startswith("_") or not callable(function := getattr(self.dist, name)):
            raise AttributeError(f"a frozen distribution has no attribute {name!r}")
        bound = vars(self)[name] = functools.partial(function, **self._given)
        return bound

    def __dir__(self) -> list[str]:
        names = [method.name for method in self.dist._row.methods]
        return [*names, "interval", "median", "support", "dist", "args", "kwds"]

    def __reduce__(self) -> tuple[Any, ...]:
        return _Frozen, (self.dist, self.args, self.kwds)

    def __repr__(self) -> str:
        return f"{self.dist!r}({', '.join(f'{n}={v!r}' for n, v in self._given.items())})"


def _refuse(method: str, distribution: _Distribution) -> NoReturn:
    advice = f"SciPy has random variates, fits and moments, in scipy.stats.{distribution.name}"
    raise AttributeError(f"{distribution!r} has no {method}: {advice}")


def _distribution(row: distributions.Distribution) -> _Distribution:
    signature = ", ".join([*row.parameters, *_defaults(row)])
    members: dict[str, Any] = {m.name: staticmethod(_function(row, m)) for m in row.methods}
    members["_by_name"] = staticmethod(
        _defined(f"def function({signature}): return locals()", row.name)
    )
    # A __getattr__ would slow every call.
    members |= {m: property(functools.partial(_refuse, m)) for m in _ONLY_IN_SCIPY.split()}
    members |= {"name": row.name, "_row": row, "__module__": __name__}
    members["__doc__"] = f"The functions of {row.title}. Call it to fix its parameters."
    distribution: _Distribution = type(row.name, (_Distribution,), members)()
    return distribution


globals().update({row.name: _distribution(row) for row in distributions.DISTRIBUTIONS})
if TYPE_CHECKING:  # for this package's own code: its users have the stubs

    def __getattr__(name: str) -> Any: ...


def library_path() -> str:
    """Return the shared library that holds the C functions, such as `tailarea_t_sf`.

    It is for ctypes, cffi and numba, within a Python process.
    """
    return _fortran.__file__
