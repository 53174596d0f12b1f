"""Give labelled and lazy arrays, and any that override ufuncs, back as what they were.

None of their libraries is imported here. One that is not loaded cannot have made an argument.
"""

import functools
import sys
from collections.abc import Callable, Sequence
from operator import getitem
from typing import Any, NamedTuple

import numpy as np

from tailarea._bridge import missing
from tailarea._bridge.arguments import Array, as_array, is_a, result_shape

_PLAIN = frozenset({np.ndarray, float, int, bool, str, list})
Arguments = dict[str, Any]


class Job(NamedTuple):
    """A function of NumPy's own arrays, by name, that gives one result of each dtype."""

    name: str
    function: Callable[[Arguments], list[Array]]
    dtypes: list[Any]
    may_wait: bool


def apply(job: Job, given: Arguments) -> Sequence[Any]:
    """Return a job's results, in the kind of container that its arguments came in."""
    if _PLAIN.issuperset(map(type, given.values())):
        return job.function(given)
    if any(is_a(value, "polars", "Expr") for value in given.values()):
        return _expressions(job, given)
    opened = {name: _open(job, name, value) for name, value in given.items()}
    given = {name: value for name, (value, _) in opened.items()}
    if any(map(_is_partitioned, given.values())):
        # Partitions pair only by index, so an array that has none needs the whole.
        unlabelled = [v for v in given.values() if not hasattr(v, "index") and np.ndim(v)]
        if unlabelled or not job.may_wait:
            given = {name: sys.modules["dask"].compute(value)[0] for name, value in given.items()}
    if owners := [value for value in given.values() if _overrides(value)]:
        return _hand_over(job, given, owners)
    if job.may_wait and any(is_a(value, "dask.array", "Array") for value in given.values()):
        return _blocks(job, given)
    # The numbers lend their kind and their name before the tail does.
    wrappers = [opened[name][1] for name in sorted(given, key="tail".__eq__)]
    wrap = next(filter(None, wrappers), None)
    return [wrap(result) if wrap else result for result in job.function(given)]


def _is_partitioned(value: Any) -> bool:
    return is_a(value, "dask.dataframe", "DataFrame", "Series")


def _overrides(value: Any) -> bool:
    default = np.ndarray.__array_ufunc__
    own = getattr(type(value), "__array_ufunc__", default)
    return own is not default and not is_a(value, "dask.array", "Array")


def _open(job: Job, name: str, value: Any) -> tuple[Any, missing.Wrapper | None]:
    """Return an argument as far unwrapped as is safe, and any way back to its kind."""
    if is_a(value, "astropy.units", "Quantity"):
        value = value.to_value("")
    if masked := missing.as_masked(job.name, name, value):
        return masked
    if is_a(value, "pandas", "Index"):
        array, wrap = _open(job, name, value.array)
        pandas = sys.modules["pandas"]
        return array, lambda result: pandas.Index(wrap(result) if wrap else result, name=value.name)
    if is_a(value, "xarray", "Dataset") and len(value) > 1 and not job.may_wait:
        raise TypeError(f"{job.name}: {name} is a Dataset, whose variables cannot fill one array")
    if is_a(value, "dask.array", "Array"):
        if value.dtype != object:
            as_array(job.name, name, np.zeros(1, value.dtype))
        return value, None
    is_pandas_own = type(value).__module__.startswith(("pandas.arrays", "pandas.core.arrays"))
    if is_a(value, "pandas", "Categorical") or is_pandas_own or not _overrides(value):
        plain = as_array(job.name, name, value)
        if not is_a(value, "numpy.ma", "MaskedArray"):
            return plain if plain.ndim else plain.item(), None
    return value, None


class _StandIn:
    """What a container takes for the ufunc. It aligns, and calls this on the arrays inside.

    The ufunc itself would leave no place for messages, masks, threads or the table.
    """

    signature = None

    def __init__(self, job: Job, fixed: Arguments, names: list[str]) -> None:
        self.__name__, self.nin, self.nout = job.name, len(names), len(job.dtypes)
        self._job, self._fixed, self._names = job, fixed, names

    def __repr__(self) -> str:
        return self.__name__

    def __call__(self, *values: Any, dtype: Any = None) -> Any:
        results = apply(self._job, self._fixed | dict(zip(self._names, values, strict=True)))
        return tuple(results) if self.nout > 1 else results[0]


def _hand_over(job: Job, given: Arguments, owners: list[Any]) -> Sequence[Any]:
    """Let whatever overrides ufuncs have its say: as in NumPy, subclasses first, then in order."""
    frames = [value for value in owners if is_a(value, "pandas", "DataFrame")]
    nullable = {c: t for frame in frames for c, t in frame.dtypes.items() if missing.is_nullable(t)}
    if frames:  # pandas would pass on NA as an object, and drop a mask
        given = {name: missing.with_nan(name, value) for name, value in given.items()}
    if nullable:
        return [
            frame.apply(lambda column: missing.with_na(nullable.get(column.name), column))
            for frame in apply(job, given)
        ]
    # Given only a DataFrame, pandas would pass on its blocks, transposed.
    names = [name for name, value in given.items() if frames or type(value) not in (str, bool)]
    values = [given[name] for name in names]
    fixed = {name: None if name in names else value for name, value in given.items()}
    owners.sort(key=lambda owner: any(type(owner) in type(v).__mro__[1:] for v in owners))
    for owner in owners:
        if owner.__array_ufunc__ is None:
            break
        if _is_partitioned(owner):
            results = _partitions(job, fixed, names, owner, values)
        else:
            results = owner.__array_ufunc__(_StandIn(job, fixed, names), "__call__", *values)
            results = (
                results if len(job.dtypes) > 1 and results is not NotImplemented else [results]
            )
        if results[0] is not NotImplemented:
            return results
    kinds = " and ".join(f"{name} ({type(given[name]).__name__})" for name in names)
    raise TypeError(f"{job.name}: cannot combine {kinds}")


def _only(function: Callable[[Arguments], list[Array]], i: int, given: Arguments) -> list[Array]:
    return [function(given)[i]]


def _one_by_one(job: Job) -> list[Job]:
    """Return a job for each result, for the containers whose functions have only one."""
    return [
        job._replace(function=functools.partial(_only, job.function, i), dtypes=[dtype])
        for i, dtype in enumerate(job.dtypes)
    ]


def _partitions(
    job: Job, fixed: Arguments, names: list[str], owner: Any, values: list[Any]
) -> list[Any]:
    """Given the metas, Dask does not try the function on made-up values that break its rules."""
    empty = [v.iloc[:0] if is_a(v, "pandas", "DataFrame", "Series") else v for v in values]
    empty = [getattr(value, "_meta", value) for value in empty]
    return [
        owner.__array_ufunc__(ufunc, "__call__", *values, meta=meta, transform_divisions=False)
        for ufunc in (_StandIn(part, fixed, names) for part in _one_by_one(job))
        for meta in [ufunc(*empty)]
    ]


def _expressions(job: Job, given: Arguments) -> list[Any]:
    polars = sys.modules["polars"]
    if not job.may_wait:
        raise TypeError(f"{job.name}: a polars expression cannot fill an array")
    names = [name for name in given if is_a(given[name], "polars", "Expr") or np.ndim(given[name])]
    # The first lends its name.
    names.sort(key=lambda name: (not is_a(given[name], "polars", "Expr"), name == "tail"))
    columns = [
        given[n] if is_a(given[n], "polars", "Expr") else polars.Series(given[n]) for n in names
    ]
    return [
        polars.map_batches(
            [polars.lit(c) if is_a(c, "polars", "Series") else c for c in columns],
            lambda series, part=part: _StandIn(part, given, names)(*series),
            polars.Float64 if part.dtypes == [np.float64] else polars.Int32,
            is_elementwise=True,
        )
        for part in _one_by_one(job)
    ]


def _blocks(job: Job, given: Arguments) -> list[Any]:
    dask = sys.modules["dask.array"]
    names = [n for n, value in given.items() if hasattr(value, "shape")]
    shapes = {name: given[name].shape for name in names}
    if not any(np.isnan(shape).any() for shape in shapes.values()):
        result_shape(job.name, shapes, {})
    ndim = max(map(len, shapes.values()))
    indexed: list[Any] = []
    for name, shape in shapes.items():
        indexed += [dask.asanyarray(given[name]), range(ndim - len(shape), ndim)]
    ufunc = _StandIn(job, given | dict.fromkeys(names), names)
    metas = [np.empty((0,) * ndim, dtype) for dtype in job.dtypes]
    blocks = dask.blockwise(ufunc, range(ndim), *indexed, meta=metas[0], token=job.name)
    if len(metas) == 1:
        return [blocks]
    return [blocks.map_blocks(getitem, i, meta=meta) for i, meta in enumerate(metas)]
