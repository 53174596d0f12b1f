"""Call tailarea's C functions from numba. It needs only the installed Python package."""

import ctypes

import numba
import numpy as np
from numpy.typing import NDArray

from tailarea import stats

t_sf = ctypes.CDLL(stats.library_path()).tailarea_t_sf
t_sf.argtypes = ctypes.c_double, ctypes.c_double
t_sf.restype = ctypes.c_double


@numba.njit(parallel=True)
def t_tests(samples: NDArray[np.float64]) -> NDArray[np.float64]:
    """Return the two-sided p-value of each row, for a mean of zero."""
    rows, n = samples.shape
    p = np.empty(rows)
    for i in numba.prange(rows):
        t = samples[i].mean() / samples[i].std() * np.sqrt(n - 1)
        p[i] = 2 * t_sf(abs(t), n - 1)
    return p


if __name__ == "__main__":
    # The extra hours of sleep under each of two drugs, from Student (1908).
    first = np.array([0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0])
    second = np.array([1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4])
    print(*(f"{p:.6f}" for p in t_tests(np.array([first, second, second - first]))))
