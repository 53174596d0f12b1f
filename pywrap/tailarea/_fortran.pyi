from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

def ufunc(name: str, has_tail: bool, inputs: int, outputs: int, /) -> tuple[int, np.ufunc]: ...
def fill(table: NDArray[Any], ufunc: np.ufunc, /, *operands: Any, **options: Any) -> bool: ...
def caller(*ways: Callable[..., Any] | None) -> Callable[..., Any]: ...
def __getattr__(name: str) -> Callable[..., Any]: ...  # those of _fortran.pyf
