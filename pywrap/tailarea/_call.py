"""Call a routine on anything array-like, and report its first bad element."""

import functools
from typing import Any

import numpy as np

from tailarea import _arguments, _containers
from tailarea._arguments import Array
from tailarea._chunks import Fault, Job
from tailarea._errors import IfailError, warn
from tailarea._fortran import call_quickly
from tailarea._routine import Routine


def call_on_arrays(routine: Routine, ifail: Any, workers: Any, *values: Any, p: Any = None) -> Any:
    """Return the routine's results, followed by the IFAIL of each element if `ifail` is given."""
    if ifail is not None:
        ifail = _arguments.as_integer(routine.name, "ifail", ifail)
    threads = _arguments.thread_count(routine.name, workers)
    function = functools.partial(_compute, routine, ifail, threads, p)
    dtypes = [np.float64] * routine.results + [np.intc] * (ifail is not None)
    result = _containers.Ufunc(routine, function, dtypes, lazy=p is None)(*values)
    return result if p is None else p


# The same, by a short way where the values are plain scalars and nothing is wrong.
call = functools.partial(call_quickly, call_on_arrays)


def _compute(routine: Routine, ifail: int | None, threads: int, p: Any, *values: Any) -> Any:
    inputs = {
        name: _arguments.as_array(routine.name, name, value)
        for name, value in zip(routine.arguments, values, strict=True)
    }
    shape = _arguments.broadcast_shape(routine.name, {n: a.shape for n, a in inputs.items()})
    if p is None:
        results = [np.empty(shape) for _ in range(routine.results)]
    else:
        _arguments.check_output(routine.name, p, shape)
        results, shape = [np.asarray(p)], p.shape
    ifails = None if ifail is None else np.empty(shape, np.intc)
    mask = _containers.joint_mask(values, shape)

    fault = Job(routine, inputs, results, ifails, mask).run(threads)
    if fault is not None and ifail != 1:
        message = _describe(routine, fault)
        if not routine.has_ifail:
            warn(f"{message}; the result is NaN")
        elif ifail == -1:
            warn(f"{message} (IFAIL = {fault.ifail})")
        else:
            raise IfailError(f"{message} (IFAIL = {fault.ifail})", fault.ifail)

    if mask is not None and _containers.is_masked(p):
        p.mask = mask
    outputs: list[Array] = results if ifails is None else [*results, ifails]
    masks = [mask] + [None if mask is None else mask.copy() for _ in outputs[1:]]
    finished = tuple(map(_finish, outputs, masks))
    return finished if len(finished) > 1 else finished[0]


def _finish(output: Array, mask: Array | None) -> Any:
    if output.ndim == 0:
        return np.ma.masked if mask else output.item()
    return output if mask is None else np.ma.MaskedArray(output, mask)


def _describe(routine: Routine, fault: Fault) -> str:
    rule = next(rule for rule in routine.rules if rule.broken(fault.arguments))
    value = fault.arguments[rule.argument]
    index = fault.place[0] if len(fault.place) == 1 else fault.place
    place = f" at index {index}" if fault.place else ""
    return f"{routine.name}: {rule.argument} must {rule.text}, but is {value!r}{place}"
