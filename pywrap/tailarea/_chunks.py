"""Feed broadcast arrays to Fortran a chunk at a time, on one thread or several.

Chunks keep the memory for casts and broadcasts small, keep every length within Fortran's integers,
and return to Python often enough for Ctrl-C to be heard.
"""

import math
import operator
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from tailarea._arguments import Array
from tailarea._fortran import ta_py_array, ta_py_table
from tailarea._routine import Routine

# One thread's buffers are small, so that they stay in the cache. Several threads share out more
# elements, so that they seldom wait for the interpreter.
_CHUNK = 2**14
_IN_FLIGHT = 2**17
_MOST_THREADS = 64
_ABSENT: dict[str, Array] = {
    "tail": np.array(["L"]),
    "x": np.ones(1),
    "y": np.ones(1),
    "z": np.ones(1),
}
_RESULTS = ("first", "second", "third")
_AFTER_TAIL = operator.itemgetter("x", "y", "z", "table", *_RESULTS, "faults")


class Fault(NamedTuple):
    """A bad element."""

    place: tuple[int, ...]
    ifail: int
    arguments: dict[str, Any]


class Job:
    """One call. Its inputs, and a mask of elements to ignore, broadcast to its results."""

    def __init__(
        self,
        routine: Routine,
        inputs: dict[str, Array],
        results: list[Array],
        ifails: Array | None,
        mask: Array | None,
    ) -> None:
        self._number = routine.number
        self._shape, self._size = results[0].shape, results[0].size
        reals = iter("xyz")
        self._slots = {name: name if name == "tail" else next(reals) for name in inputs}
        self._fixed: dict[str, Array] = dict(_ABSENT)
        self._read: dict[str, Array] = {} if mask is None else {"mask": mask}
        for name, slot in self._slots.items():
            if inputs[name].size == 1:
                self._fixed[slot] = inputs[name].astype(_dtype(slot)).reshape(1)
            else:
                self._read[slot] = inputs[name]
        self._written = dict(zip(_RESULTS, results, strict=False))
        if ifails is not None:
            self._written["faults"] = ifails
        self._in_place = []
        for slot, array in self._read.items():
            if not np.may_share_memory(array, results[0]):
                continue
            if array.__array_interface__ == results[0].__array_interface__:
                self._in_place.append(slot)  # a copy of each chunk is enough
            else:
                self._read[slot] = array.copy()
        self._faults: list[Fault] = []
        self._errors: list[BaseException] = []

    def run(self, threads: int) -> Fault | None:
        """Fill the results, and return the first bad element."""
        if self._size == 0:
            return None
        threads = min(threads, _MOST_THREADS, math.ceil(self._size / _CHUNK))
        chunk = min(
            _CHUNK if threads == 1 else _IN_FLIGHT // threads, math.ceil(self._size / threads)
        )
        self._fixed["table"] = self._table()
        starts = iter(range(0, self._size, chunk))
        if threads == 1:
            self._work(starts, chunk)
        else:
            self._work_in_threads(threads, starts, chunk)
        return min(self._faults, default=None)

    def _table(self) -> Array:
        """Return Fortran's table for a long array with one tail and df, or else one idle element.

        It is built once, so that the results do not depend on how the chunks fall.
        """
        if self._read.keys() - {"mask"} != {"x"}:
            return _ABSENT["x"]
        tail, y, z = _letter_codes(self._fixed["tail"]), self._fixed["y"], self._fixed["z"]
        call = self._number, min(self._size, 2**30), tail[0], y[0], z[0]
        table = np.empty(1)
        if size := ta_py_table(*call, table):
            table = np.empty(size)
            ta_py_table(*call, table)
        return table

    def _work_in_threads(self, threads: int, starts: Iterator[int], chunk: int) -> None:
        """Share the chunks out. The threads end with the call, so a fork inherits none."""
        import threading

        def work() -> None:
            try:
                self._work(starts, chunk)
            except BaseException as error:
                self._errors.append(error)

        others = [threading.Thread(target=work) for _ in range(threads - 1)]
        try:
            for thread in others:
                thread.start()
            self._work(starts, chunk)
        except BaseException as error:
            self._errors.insert(0, error)
        for thread in others:
            if thread.is_alive():
                thread.join()
        if self._errors:
            raise self._errors[0]

    def _work(self, starts: Iterator[int], chunk: int) -> None:
        spare = np.empty(chunk)
        arrays = dict(self._fixed, second=spare, third=spare)
        arrays["faults"] = np.empty(chunk, np.intc)
        tail = _letter_codes(arrays["tail"])
        fault = None
        for start, parts in self._chunks(starts, chunk):
            arrays.update(parts)
            for slot in self._in_place:
                arrays[slot] = arrays[slot].copy()
            if "tail" in parts:
                tail = _letter_codes(parts["tail"])
            if ta_py_array(self._number, tail, *_AFTER_TAIL(arrays)):
                if "mask" in parts:
                    arrays["faults"][: len(parts["mask"])][parts["mask"]] = 0
                fault = fault or self._first_fault(arrays, start)
        if fault:
            self._faults.append(fault)

    def _chunks(self, starts: Iterator[int], chunk: int) -> Iterator[tuple[int, dict[str, Array]]]:
        """Yield where each piece starts, and its arrays, until any thread fails."""
        operands = self._read | self._written
        op_flags: Any = [
            ["readonly" if slot in self._read else "writeonly", "contig", "aligned", "nbo"]
            for slot in operands
        ]
        iterator: Any = np.nditer(
            list(operands.values()),
            ["external_loop", "buffered", "delay_bufalloc", "ranged"],
            op_flags,
            [_dtype(slot) for slot in operands],
            order="C",
            casting="unsafe",
            buffersize=chunk,
        )
        for start in starts:
            if self._errors:
                return
            iterator.iterrange = (start, min(start + chunk, self._size))
            for parts in iterator:
                pieces = parts if len(operands) > 1 else [parts]
                yield iterator.iterindex, dict(zip(operands, pieces, strict=True))

    def _first_fault(self, arrays: dict[str, Array], start: int) -> Fault | None:
        faults = arrays["faults"][: len(arrays["first"])]
        i = int(np.argmax(faults != 0))
        if not faults[i]:
            return None
        place = tuple(map(int, np.unravel_index(start + i, self._shape)))
        given = {
            name: arrays[slot].take(i, mode="clip").item() for name, slot in self._slots.items()
        }
        return Fault(place, int(faults[i]), given)


def _letter_codes(tails: Array) -> Array:
    """Return the ASCII code of each letter, or a code that is no letter."""
    codes: Array = np.minimum(tails.view(np.uint32), 127).astype(np.int8)
    return codes


def _dtype(slot: str) -> Any:
    return {"tail": "U1", "mask": np.bool_, "faults": np.intc}.get(slot, np.float64)
