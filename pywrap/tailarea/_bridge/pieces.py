"""Run a ufunc over broadcast arrays a piece at a time, on one thread or several.

Between pieces Ctrl-C is heard. NumPy casts and broadcasts within each.
"""

import contextlib
import math
import threading
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from tailarea import _fortran
from tailarea._bridge.arguments import Array
from tailarea._bridge.routine import Routine, compiled

_LEAST, _MOST = 2**14, 2**16  # elements in a piece
_MOST_THREADS = 64
_AS_DOUBLES: dict[str, Any] = {"dtype": np.float64, "casting": "unsafe"}
_NO_TABLE = np.empty(0)


class Fault(NamedTuple):
    """A bad element."""

    place: tuple[int, ...]
    ifail: int
    inputs: list[float]


def fill(
    routine: Routine,
    inputs: list[Array],
    results: list[Array],
    ifails: Array | None,
    where: Array | None,
    hidden: Array | None,
    threads: int,
) -> Fault | None:
    """Set the results where asked, and return the first bad element that is not hidden.

    `ifails` holds zeros. It, `where` and `hidden` have the shape of the results.
    """
    fortran, shape, size = compiled(routine), results[0].shape, results[0].size
    inputs = [a.astype(np.float64).reshape(()) if a.size == 1 else a for a in inputs]
    direct = where is None
    for i, array in enumerate(inputs):
        for result in results:
            if np.may_share_memory(array, result):
                direct = False  # which is enough if each element replaces its own input
                if array.__array_interface__ != result.__array_interface__:
                    inputs[i] = array.copy()
    table = _table(routine, inputs, size)

    def do(piece: Any, start: int) -> Fault | None:
        given = [a[piece] if a.ndim else a for a in inputs]
        outputs = [r[piece] if direct else np.empty(r[piece].shape) for r in results]
        fault = None
        if _fortran.fill(table, fortran.values, *given, *outputs, **_AS_DOUBLES):
            at = np.flatnonzero(np.isnan(outputs[0]))  # among which is every bad element
            suspects = [a.take(at) if a.ndim else a for a in given]
            codes = fortran.faults(*suspects, np.empty(at.size), **_AS_DOUBLES)
            for output in outputs if routine.has_ifail else ():
                output.put(at[codes != 0], 0)
            if where is not None:
                codes *= where[piece].take(at)
            if hidden is not None:
                codes *= ~hidden[piece].take(at)
            if ifails is not None:
                ifails[piece].put(at, codes)
            if ifail := int(codes[i := np.argmax(codes != 0)]):
                bad = [float(a[i] if a.ndim else a) for a in suspects]
                fault = Fault(tuple(map(int, np.unravel_index(start + at[i], shape))), ifail, bad)
        for result, output in zip(() if direct else results, outputs, strict=False):
            np.copyto(result[piece], output, where=True if where is None else where[piece])
        return fault

    inputs = [a if a.shape in ((), shape) else np.broadcast_to(a, shape) for a in inputs]
    if size <= _LEAST:
        return do(..., 0) if size else None
    threads = min(threads, _MOST_THREADS, math.ceil(size / _LEAST))
    return _share(do, shape, min(math.ceil(size / threads), _MOST), threads)


def _table(routine: Routine, inputs: list[Array], size: int) -> Array:
    """Return the table for a whole call, so that no result depends on how the pieces fall."""
    tail, x, *dfs = inputs if routine.has_tail else [np.zeros(()), *inputs]
    if x.ndim == 0 or any(a.ndim for a in (tail, *dfs)):
        return _NO_TABLE
    dfs = dfs[: min(routine.own_count - 1, 2)]  # no routine with a third has a table
    call = compiled(routine).number, min(size, 2**30)
    table, length = _fortran.ta_py_table(*call, 0, int(tail), *dfs)
    if length:
        table, _ = _fortran.ta_py_table(*call, length, int(tail), *dfs)
    return np.asarray(table)


def _share(
    do: Callable[[Any, int], Fault | None], shape: tuple[int, ...], most: int, threads: int
) -> Fault | None:
    """Call `do` with the index and the start of each piece, which is a run of rows."""
    axis = next(i for i in range(len(shape)) if math.prod(shape[i + 1 :]) <= most)
    row = math.prod(shape[axis + 1 :])
    rows = most // row
    runs = math.ceil(shape[axis] / rows)
    turns = iter(range(math.prod(shape[:axis]) * runs))
    faults: list[Fault] = []
    errors: list[BaseException] = []

    def work() -> None:
        try:
            while not errors and (turn := next(turns, None)) is not None:
                outer, first = turn // runs, turn % runs * rows
                lead = np.unravel_index(outer, shape[:axis]) if axis else ()
                start = (outer * shape[axis] + first) * row
                if fault := do((*lead, slice(first, first + rows)), start):
                    faults.append(fault)
        except BaseException as error:
            errors.append(error)

    # The threads end with the call, so a fork inherits none.
    others = [threading.Thread(target=work) for _ in range(threads - 1)]
    try:
        with contextlib.suppress(RuntimeError):  # no more can start, so those that did do it all
            for thread in others:
                thread.start()
        work()
    except BaseException as error:
        errors.append(error)
    for thread in filter(threading.Thread.is_alive, others):
        thread.join()
    if errors:
        raise errors[0]
    return min(faults, default=None)
