"""SciPy, R's Rmath and GSL behind one signature: peer(upper, x, df...)."""

import contextlib
import ctypes
import functools
import os
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import scipy
from scipy import special, stats

Peer = Callable[..., Any]

# Each entry is (lower tail, upper tail). SciPy has no upper-tail deviate for F.
_SCIPY: dict[str, tuple[Peer, ...]] = {
    "normal": (special.ndtr, lambda x: special.ndtr(-x)),
    "t": (lambda x, df: special.stdtr(df, x), lambda x, df: special.stdtr(df, -x)),
    "chisq": (lambda x, df: special.chdtr(df, x), lambda x, df: special.chdtrc(df, x)),
    "f": (lambda x, a, b: special.fdtr(a, b, x), lambda x, a, b: special.fdtrc(a, b, x)),
    "normal_log": (stats.norm.logcdf, stats.norm.logsf),
    "t_log": (stats.t.logcdf, stats.t.logsf),
    "chisq_log": (stats.chi2.logcdf, stats.chi2.logsf),
    "f_log": (stats.f.logcdf, stats.f.logsf),
    "beta_log": (stats.beta.logcdf, stats.beta.logsf),
    "normal_deviate": (special.ndtri, lambda p: -special.ndtri(p)),
    "t_deviate": (lambda p, df: special.stdtrit(df, p), lambda p, df: -special.stdtrit(df, p)),
    "chisq_deviate": (lambda p, df: 2 * special.gammaincinv(df / 2, p),),
    "f_deviate": (lambda p, a, b: special.fdtri(a, b, p),),
}


@functools.cache
def _library(name: str = "peers.c") -> ctypes.CDLL:
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "peers.so")
        source = Path(__file__).with_name(name)
        libraries = ["-lRmath", "-lgsl", "-lgslcblas", "-lm"]
        subprocess.run(
            ["cc", "-O2", "-shared", "-fPIC", source, "-o", target, *libraries], check=True
        )
        return ctypes.CDLL(str(target))


def loop(compiled: Any, option: int, x: Any, *dfs: Any) -> Any:
    """Call a compiled loop that has the signature of those in peers.c."""
    a, b = (*dfs, *dfs, x, x)[:2]
    arrays = [np.ascontiguousarray(array, float) for array in (x, a, b, np.empty(x.shape))]
    n, step = ctypes.c_size_t(x.size), ctypes.c_size_t(np.ndim(a))
    compiled(n, int(option), step, *(ctypes.c_void_p(array.ctypes.data) for array in arrays))
    return arrays[-1]


def peers(function: str) -> dict[str, Peer]:
    """Return each library's version of a family's area, or of that with _log or _deviate."""
    found: dict[str, Peer] = {
        "SciPy": lambda upper, *arguments: _SCIPY[function][upper](*arguments)
    }
    for name in "Rmath", "GSL":  # which has no logs
        if compiled := getattr(_library(), f"{name.lower()}_{function}", None):
            found[name] = functools.partial(loop, compiled)
    return found


def _own_parameters(compiled: Any, *columns: Any) -> Any:
    arrays = [
        *(np.ascontiguousarray(a, float) for a in (columns * 2)[:4]),
        np.empty(columns[0].shape),
    ]
    compiled(ctypes.c_size_t(arrays[0].size), *(ctypes.c_void_p(a.ctypes.data) for a in arrays))
    return arrays[-1]


def derived(distribution: str, method: str) -> dict[str, Peer]:
    """Return Rmath's and GSL's versions of a function, where derived_peers.c has them."""
    library = _library("derived_peers.c")
    return {
        name: functools.partial(_own_parameters, compiled)
        for name in ("Rmath", "GSL")
        if (compiled := getattr(library, f"{name.lower()}_{distribution}_{method}", None))
    }


@contextlib.contextmanager
def silenced() -> Iterator[None]:
    """Discard what C writes to standard output. Rmath warns there of each value that it doubts."""
    kept = os.dup(1)
    with open(os.devnull, "w") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        ctypes.CDLL(None).fflush(None)
        os.dup2(kept, 1)
        os.close(kept)


def versions() -> str:
    """Return the peers' names and versions."""
    header = subprocess.run(
        ["cc", "-E", "-P", "-DMATHLIB_STANDALONE", "-include", "Rmath.h", "-"],
        input="R_VERSION_STRING",
        capture_output=True,
        text=True,
        check=True,
    )
    rmath = header.stdout.split()[-1].strip('"')
    gsl = (ctypes.c_char_p.in_dll(_library(), "gsl_version").value or b"").decode()
    return f"SciPy {scipy.__version__}, Rmath {rmath} and GSL {gsl}"
