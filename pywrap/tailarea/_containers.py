"""Give labelled, lazy and masked arrays back as what they were.

None of their libraries is imported here. One that is not loaded cannot have made an argument.
"""

import sys
from collections.abc import Callable, Sequence
from operator import getitem
from typing import Any

import numpy as np

from tailarea._arguments import Array, as_array, broadcast_shape
from tailarea._routine import Routine

_PLAIN = frozenset({np.ndarray, float, int, str})
_LABELLED = (
    ("xarray", ("Dataset", "DataArray", "Variable")),
    ("pandas", ("DataFrame", "Series", "Index")),
)


def _is_a(value: Any, module: str, *classes: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, c, ()) for c in classes))


def _is_labelled(value: Any) -> bool:
    return any(_is_a(value, module, *classes) for module, classes in _LABELLED)


def _is_lazy(value: Any) -> bool:
    return _is_a(value, "dask.array", "Array")


def is_masked(value: Any) -> bool:
    """Return whether a value is a masked array."""
    return _is_a(value, "numpy.ma", "MaskedArray")


def joint_mask(values: Sequence[Any], shape: tuple[int, ...]) -> Array | None:
    """Return where any of the values is masked, or None if none is a masked array."""
    masks = [np.ma.getmask(value) for value in values if is_masked(value)]
    if not masks:
        return None
    joint = np.zeros(shape, np.bool_)
    for mask in masks:
        joint |= mask
    return joint


class Ufunc:
    """A function of NumPy arrays, with one result of each dtype, that takes containers too.

    It is enough of a ufunc for pandas and xarray to align its arguments and label its results.
    They then call it again on the arrays inside.
    """

    signature = None

    def __init__(
        self, routine: Routine, function: Callable[..., Any], dtypes: list[Any], lazy: bool
    ) -> None:
        self.__name__ = routine.name
        self.nin, self.nout = len(routine.arguments), len(dtypes)
        self._names, self._function = routine.arguments, function
        self._dtypes, self._lazy = dtypes, lazy

    def __call__(self, *values: Any) -> Any:
        """Return the results, in the kind of container that the values came in."""
        if all(type(value) in _PLAIN for value in values):
            return self._function(*values)
        for module, classes in _LABELLED:
            for kind in classes:
                for value in values:
                    if _is_a(value, module, kind):
                        return self._with_labels(value, self._prepare(values))
        if self._lazy and any(map(_is_lazy, values)):
            return self._lazily(self._prepare(values))
        return self._function(*values)

    def _prepare(self, values: Sequence[Any]) -> list[Any]:
        """Check what can be checked now, and turn lists into arrays."""
        prepared = []
        for name, value in zip(self._names, values, strict=True):
            if _is_lazy(value):
                if value.dtype != object:
                    as_array(self.__name__, name, np.zeros(1, value.dtype))
            elif not _is_labelled(value) and not is_masked(value):
                array = as_array(self.__name__, name, value)
                value = array if array.ndim else array.item()
            prepared.append(value)
        return prepared

    def _with_labels(self, owner: Any, values: list[Any]) -> Any:
        result = owner.__array_ufunc__(self, "__call__", *values)
        if result is NotImplemented:
            kinds = zip(self._names, values, strict=True)
            listed = " and ".join(f"{name} ({type(value).__name__})" for name, value in kinds)
            raise TypeError(f"{self.__name__}: cannot combine {listed}")
        return result

    def _lazily(self, values: list[Any]) -> Any:
        dask = sys.modules["dask.array"]
        shapes = dict(zip(self._names, map(np.shape, values), strict=True))
        if not any(np.isnan(shape).any() for shape in shapes.values()):
            broadcast_shape(self.__name__, shapes)
        ndim = max(map(len, shapes.values()))
        indexed: list[Any] = []
        for value, shape in zip(values, shapes.values(), strict=True):
            if shape or _is_lazy(value):
                indexed += [dask.asanyarray(value), range(ndim - len(shape), ndim)]
            else:
                indexed += [value, None]
        # Given the metas, Dask does not try the function on made-up values that break its rules.
        metas = [np.empty((0,) * ndim, dtype) for dtype in self._dtypes]
        blocks = dask.blockwise(
            self._function, range(ndim), *indexed, meta=metas[0], token=self.__name__
        )
        if self.nout == 1:
            return blocks
        return tuple(blocks.map_blocks(getitem, i, meta=meta) for i, meta in enumerate(metas))
