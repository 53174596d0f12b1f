from collections.abc import Callable
from typing import Any

from numpy.typing import NDArray

def ta_py_array(
    id: int,
    tail: NDArray[Any],
    x: NDArray[Any],
    y: NDArray[Any],
    z: NDArray[Any],
    table: NDArray[Any],
    first: NDArray[Any],
    second: NDArray[Any],
    third: NDArray[Any],
    faults: NDArray[Any],
) -> int: ...
def ta_py_table(id: int, n: int, tail: int, y: float, z: float, table: NDArray[Any]) -> int: ...
def call_quickly(long_way: Callable[..., Any], /, *arguments: Any) -> Any: ...
def ta_simd_level() -> int: ...
