"""Missing elements. Masks, nulls and NA all become NumPy's masks, and then what they were.

Left to themselves, their containers would pass on whatever lies under a missing element.
"""

import functools
import sys
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from tailarea._bridge.arguments import Array, has_mask, is_a

Wrapper = Callable[[Any], Any]


def as_masked(routine: str, name: str, value: Any) -> tuple[Array, Wrapper] | None:
    """Return a masked array and the way back to the value's kind, if that has missing elements."""
    if is_a(value, "astropy.utils.masked", "Masked"):
        return np.ma.MaskedArray(value.unmasked, value.mask), _to_astropy
    if is_a(value, "polars", "Series"):
        polars, full = sys.modules["polars"], value
        if value.dtype.is_nested():
            raise TypeError(f"{routine}: {name} must be a flat column, not one of {value.dtype}")
        if value.dtype.is_numeric() or value.dtype in (polars.Boolean, polars.Null):
            full = value.fill_null(False) if name == "where" else value.cast(float)
        elif name == "tail":
            full = value.cast(str).fill_null("")
        array = np.ma.MaskedArray(full.to_numpy(), value.is_null().to_numpy())
        return array, functools.partial(_to_polars, value.name)
    if is_a(value, "pandas.api.extensions", "ExtensionArray") and is_nullable(value.dtype):
        kind, filler = (bool, False) if value.dtype.kind == "b" else (float, np.nan)
        array = value.to_numpy(kind, na_value=filler)
        return np.ma.MaskedArray(array, value.isna()), functools.partial(_to_pandas, value.dtype)
    return None


def joint_mask(values: Iterable[Any], shape: tuple[int, ...]) -> Array | None:
    """Return where any of the values is masked, or None if none is a masked array."""
    masks = [np.ma.getmask(value) for value in values if is_a(value, "numpy.ma", "MaskedArray")]
    return functools.reduce(np.logical_or, masks, np.zeros(shape, np.bool_)) if masks else None


def set_mask(out: Any, mask: Array | None, where: Array | None) -> None:
    """Mask a filled array as its inputs were. One that cannot hold a mask gets NaN instead."""
    chosen = True if where is None else where
    if has_mask(out):
        out.mask = np.where(chosen, False if mask is None else mask, out.mask)
    elif mask is not None:
        out[mask & chosen] = np.nan


def is_nullable(dtype: Any) -> bool:
    """Return whether a pandas dtype holds numbers and NA."""
    pandas = sys.modules["pandas"]
    is_number: bool = dtype.kind == "b" or pandas.api.types.is_numeric_dtype(dtype)
    return is_number and getattr(dtype, "na_value", None) is pandas.NA


def with_nan(name: str, value: Any) -> Any:
    """Return a DataFrame or a masked array with NaN for its missing elements."""
    plain, filler = (bool, False) if name == "where" else (float, np.nan)
    if is_a(value, "numpy.ma", "MaskedArray") and name != "tail":
        return value.astype(plain).filled(filler)
    if is_a(value, "pandas", "DataFrame") and any(map(is_nullable, value.dtypes)):
        nullable = {c: plain for c, dtype in value.dtypes.items() if is_nullable(dtype)}
        return (value.fillna(False) if name == "where" else value).astype(nullable)
    return value


def with_na(like: Any, column: Any) -> Any:
    """Return a column with NA for NaN, if it is to be like a nullable dtype."""
    if like is None:
        return column
    array = _to_pandas(like, np.ma.MaskedArray(column, column.isna()))
    return sys.modules["pandas"].Series(array, column.index)


def _to_astropy(result: Any) -> Any:
    return sys.modules["astropy.utils.masked"].Masked(result.data, result.mask)


def _to_polars(name: str, result: Any) -> Any:
    if result.ndim != 1:
        return result
    return (
        sys.modules["polars"].Series(name, result.data).scatter(np.flatnonzero(result.mask), None)
    )


def _to_pandas(like: Any, result: Any) -> Any:
    if result.ndim != 1:
        return result
    arrow = is_a(like, "pandas", "ArrowDtype")
    dtype = f"{result.dtype}[pyarrow]" if arrow else str(result.dtype).capitalize()
    array = sys.modules["pandas"].array(np.ma.getdata(result), dtype)
    array[np.ma.getmaskarray(result)] = None
    return array
