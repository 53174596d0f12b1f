"""Turn what the user passed into arrays, or say which argument is wrong."""

import numbers
import operator
import os
import sys
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Out = Array | tuple[Array, ...] | None
Shape = tuple[int, ...]

# What an argument must be, and the kinds of dtype that are so.
_REAL = "a real number", "biuf"
_WANTED = {"tail": ("a letter", "US"), "where": ("True or False", "b")}
# The ends of the domain, whose deviates are those of no other probability.
_PROBABILITIES = {
    "q": {
        0.0: "too small for a float: give its natural log to ilogcdf or ilogsf",
        1.0: "too near 1 for a float: give 1 - q to the function of the other tail",
    },
    "logp": {
        0.0: "too small for a float: give log(-logp) to the function of the other tail",
        -np.inf: "too large for a float",
    },
}


def is_a(value: Any, module: str, *classes: str) -> bool:
    """Return whether a value is of one of a module's classes, without importing the module."""
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, c, ()) for c in classes))


def has_mask(value: Any) -> bool:
    """Return whether a value is a masked array, NumPy's or astropy's."""
    return is_a(value, "numpy.ma", "MaskedArray") or is_a(value, "astropy.utils.masked", "Masked")


def as_array(routine: str, name: str, value: Any) -> Array:
    """Return an array of the kind that an argument takes. An array is not copied or cast."""
    wanted, kinds = _WANTED.get(name, _REAL)
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{routine}: {name} is not a regular array: {error}") from None
    if isinstance(value, list | tuple):
        if any(map(_has_mask_or_unit, _rows(value, array.ndim))):
            raise TypeError(f"{routine}: {name} lists arrays with masks or units: stack them first")
        if array.dtype.kind == "U" and name != "tail":
            array = np.array(value, object)  # NumPy has made text of the numbers too
    if array.dtype.kind in kinds:
        if array.dtype == np.longdouble and name in _PROBABILITIES:
            with np.errstate(all="ignore"):
                _check_range(routine, name, array, array.astype(np.float64))
        return array
    if array.dtype.kind in "OT" or array.size == 0:
        strays = (item for item in array.flat if not _is_acceptable(name, item))
        for stray in strays:
            raise TypeError(f"{routine}: {name} must be {wanted}, not {_describe(stray)}")
        if name in _WANTED:
            return array.astype(object).astype(str if name == "tail" else bool)
        try:
            floats = np.zeros(array.shape) if array.size == 0 else array.astype(np.float64)
        except OverflowError:
            raise ValueError(f"{routine}: {name} is too large for a float") from None
        if name in _PROBABILITIES:
            _check_range(routine, name, array, floats)
        return floats
    first = array.flat[0] if array.dtype.kind in "mM" else array.flat[0].item()
    raise TypeError(f"{routine}: {name} must be {wanted}, not {_describe(first)}")


def _check_range(routine: str, name: str, exact: Array, floats: Array) -> None:
    """Refuse a probability, or its log, that rounding to a float would make 0 or 1."""
    for end, words in _PROBABILITIES[name].items():
        if (exact[floats == end] != end).any():
            raise ValueError(f"{routine}: {name} is {words}")


def _rows(value: Any, ndim: int) -> Iterator[Any]:
    """Yield whatever a nested list holds, down to its rows."""
    for row in value if ndim > 1 and isinstance(value, list | tuple) else ():
        yield row
        yield from _rows(row, ndim - 1)


def _has_mask_or_unit(row: Any) -> bool:
    """Return whether NumPy changes a row's meaning when it makes one array of a list."""
    if is_a(row, "astropy.units", "Quantity") and row.unit != "":
        return True
    return has_mask(row) and bool(row.mask.any())


def _is_acceptable(name: str, item: object) -> bool:
    if name in _WANTED:
        return isinstance(item, str if name == "tail" else (bool, np.bool_))
    # A Decimal is a Number, but neither Real nor Complex.
    return isinstance(item, numbers.Real) or (
        isinstance(item, numbers.Number) and not isinstance(item, numbers.Complex)
    )


def _describe(item: object) -> str:
    return "None" if item is None else f"{type(item).__name__} ({item!r:.40})"


def outputs(routine: str, count: int, out: Any, p: Any) -> dict[str, Array]:
    """Return one array to fill for each result, or none, by the names that messages use."""
    if out is None and p is None:
        return {}
    if out is not None and p is not None:
        raise TypeError(f"{routine}: p and out mean the same, so give only one")
    arrays = (p,) if out is None else out if isinstance(out, tuple) else (out,)
    if len(arrays) != count:
        raise ValueError(f"{routine}: out must hold an array for each result, {count} in all")
    names = [f"out[{i}]" for i in range(count)] if count > 1 else ["p" if out is None else "out"]
    for name, array in zip(names, arrays, strict=True):
        is_array = isinstance(array, np.ndarray) and not is_a(array, "astropy.units", "Quantity")
        if not is_array or array.dtype.kind != "f":
            found = f"an array of {array.dtype}" if is_array else type(array).__name__
            raise TypeError(
                f"{routine}: {name} must be a NumPy array of floats to fill, not {found}"
            )
        if not array.flags.writeable:
            raise ValueError(f"{routine}: {name} is read-only")
    return dict(zip(names, arrays, strict=True))


def result_shape(routine: str, shapes: dict[str, Shape], outs: dict[str, Array]) -> Shape:
    """Return the shape of the results, which every array to fill must have."""
    distinct = set(shapes.values()).union(out.shape for out in outs.values()) - {()}
    try:
        shape = distinct.pop() if len(distinct) == 1 else np.broadcast_shapes(*distinct)
    except ValueError:
        shapes = shapes | {name: out.shape for name, out in outs.items()}
        listed = " and ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise ValueError(f"{routine}: the shapes of {listed} do not broadcast") from None
    for name, out in outs.items():
        if out.shape != shape:
            message = f"{name} has shape {out.shape}, but the result has shape {shape}"
            raise ValueError(f"{routine}: {message}")
    return shape


def as_integer(routine: str, name: str, value: Any) -> int:
    """Return an option that must be one integer."""
    try:
        return operator.index(value)
    except TypeError:
        raise TypeError(f"{routine}: {name} must be an integer, not {_describe(value)}") from None


def thread_count(routine: str, workers: Any) -> int:
    """Return how many threads `workers` asks for."""
    count = as_integer(routine, "workers", workers)
    if count == -1:
        affinity = getattr(os, "sched_getaffinity", None)
        return len(affinity(0)) if affinity else os.cpu_count() or 1
    if count < 1:
        raise ValueError(f"{routine}: workers must be at least 1, or -1 for all cores, not {count}")
    return count
