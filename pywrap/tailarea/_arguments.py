"""Turn what the user passed into arrays, or say which argument is wrong."""

import numbers
import operator
import os
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def as_array(routine: str, name: str, value: Any) -> Array:
    """Return an array of real numbers, or of text for a tail. An array is not copied or cast."""
    wanted = "a letter" if name == "tail" else "a real number"
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{routine}: {name} is not a regular array: {error}") from None
    if array.dtype.kind in ("US" if name == "tail" else "biuf"):
        return array
    if array.dtype.kind in "OT" or array.size == 0:
        strays = (item for item in array.flat if not _is_acceptable(name, item))
        for stray in strays:
            raise TypeError(f"{routine}: {name} must be {wanted}, not {_describe(stray)}")
        if name == "tail":
            return array.astype(object).astype(str)
        try:
            return np.zeros(array.shape) if array.size == 0 else array.astype(np.float64)
        except OverflowError:
            raise ValueError(f"{routine}: {name} is too large for a float") from None
    raise TypeError(f"{routine}: {name} must be {wanted}, not {_describe(array.flat[0].item())}")


def _is_acceptable(name: str, item: object) -> bool:
    if name == "tail":
        return isinstance(item, str)
    # A Decimal is a Number, but neither Real nor Complex.
    return isinstance(item, numbers.Real) or (
        isinstance(item, numbers.Number) and not isinstance(item, numbers.Complex)
    )


def _describe(item: object) -> str:
    return "None" if item is None else f"{type(item).__name__} ({item!r:.40})"


def broadcast_shape(routine: str, shapes: dict[str, tuple[int, ...]]) -> tuple[int, ...]:
    """Return the shape of the result."""
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = " and ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise ValueError(f"{routine}: the shapes of {listed} do not broadcast") from None


def check_output(routine: str, p: Any, shape: tuple[int, ...]) -> None:
    """Make sure that the array p can take a result of the given shape."""
    if not isinstance(p, np.ndarray) or p.dtype.kind != "f":
        found = f"an array of {p.dtype}" if isinstance(p, np.ndarray) else type(p).__name__
        raise TypeError(f"{routine}: p must be a NumPy array of floats to fill, not {found}")
    if not p.flags.writeable:
        raise ValueError(f"{routine}: p is read-only")
    if broadcast_shape(routine, {"the result": shape, "p": p.shape}) != p.shape:
        raise ValueError(f"{routine}: p has shape {p.shape}, but the result has shape {shape}")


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
