from typing import Any

from numpy.typing import NDArray

def ta_py_array(
    id: int,
    tail: NDArray[Any],
    x: NDArray[Any],
    y: NDArray[Any],
    z: NDArray[Any],
    first: NDArray[Any],
    second: NDArray[Any],
    third: NDArray[Any],
    faults: NDArray[Any],
) -> int: ...
def ta_py_scalar(id: int, tail: int, x: Any, y: Any, z: Any) -> float: ...
def ta_simd_level() -> int: ...
