"""Call a routine on anything array-like, and report its first bad element."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from tailarea import _fortran
from tailarea._bridge import arguments, containers, missing, pieces, tails
from tailarea._bridge.arguments import Array
from tailarea._bridge.routine import Routine, compiled, complaint
from tailarea._errors import IfailError, warn


def caller(routine: Routine) -> Callable[..., Any]:
    """Return `call` for one routine, by the short way of ufuncs.c wherever that serves."""
    wrapper = getattr(_fortran, routine.name, None)  # f2py cannot name a module procedure
    tail_code = tails.code if routine.has_tail else None
    long_way = functools.partial(call, routine)
    return _fortran.caller(long_way, wrapper, compiled(routine).values, tail_code)


def call(
    routine: Routine, ifail: Any, out: Any, where: Any, workers: Any, *values: Any, p: Any = None
) -> Any:
    """Return the routine's results, followed by the IFAIL of each element if `ifail` is given."""
    if ifail is not None:
        ifail = arguments.as_integer(routine.name, "ifail", ifail)
    threads = arguments.thread_count(routine.name, workers)
    outs = arguments.outputs(routine.name, routine.results, out, p)
    function = functools.partial(_compute, routine, ifail, threads, outs)
    dtypes = [np.float64] * routine.results + [np.intc] * (ifail is not None)
    given = dict(zip(routine.arguments, values, strict=True), where=where)
    found = containers.apply(containers.Job(routine.name, function, dtypes, not outs), given)
    results = (*outs.values(), *map(_as_scalar, found[len(outs) :]))
    return results if len(results) > 1 else results[0]


def _as_scalar(result: Any) -> Any:
    if type(result) is np.ndarray and result.ndim == 0:
        return result.item()
    if arguments.is_a(result, "numpy.ma", "MaskedArray") and result.ndim == 0:
        return np.ma.masked if result.mask else result.item()
    return result


def _compute(
    routine: Routine, ifail: int | None, threads: int, outs: dict[str, Array], given: dict[str, Any]
) -> list[Array]:
    """Return an array for each result, from NumPy's own arrays."""
    arrays = {name: arguments.as_array(routine.name, name, value) for name, value in given.items()}
    shape = arguments.result_shape(routine.name, {n: a.shape for n, a in arrays.items()}, outs)
    where = None if given["where"] is True else np.broadcast_to(arrays["where"], shape)
    mask = missing.joint_mask(given.values(), shape)
    results = [np.asarray(out) for out in outs.values()] or [
        np.empty(shape) if where is None else np.full(shape, np.nan) for _ in range(routine.results)
    ]
    ifails = None if ifail is None else np.zeros(shape, np.intc)
    inputs = [tails.codes(arrays[n]) if n == "tail" else arrays[n] for n in routine.arguments]

    fault = pieces.fill(routine, inputs, results, ifails, where, mask, threads)
    for out in outs.values():
        missing.set_mask(out, mask, where)
    if fault is not None and ifail != 1:
        bad: dict[str, Any] = dict(zip(routine.arguments, fault.inputs, strict=True))
        if routine.has_tail:
            bad["tail"] = np.broadcast_to(arrays["tail"], shape)[fault.place].astype(str).item()
        message = f"{routine.name}: {complaint(routine, bad)}"
        if fault.place:
            message += f" at index {fault.place[0] if len(shape) == 1 else fault.place}"
        if not routine.has_ifail:
            warn(f"{message}; the result is NaN")
        elif ifail == -1:
            warn(f"{message} (IFAIL = {fault.ifail})")
        else:
            raise IfailError(f"{message} (IFAIL = {fault.ifail})", fault.ifail)

    results += [] if ifails is None else [ifails]
    return results if mask is None else [np.ma.MaskedArray(r, mask.copy()) for r in results]
