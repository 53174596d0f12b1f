"""Classic Fortran routines for normal, t, chi-square and F probabilities.

`probc`, `probt`, `probf` and `tailarea.classic` give the published methods' numbers, so that old
printouts are reproduced. `tailarea.stats`, and `g01ebf` and its family, give the true values.
`check` compares the two with a printout.
"""

import importlib
import os
import warnings
from typing import TYPE_CHECKING, Any

from tailarea._deviates import g01cef, g01faf, g01fbf, g01fcf, g01fdf
from tailarea._errors import DomainWarning, IfailError
from tailarea._probabilities import g01eaf, g01ebf, g01ecf, g01edf, g01eef, s15abf, s15acf
from tailarea._version import __version__
from tailarea._wang import probc, probf, probt

__all__ = [
    "CheckError",
    "DomainWarning",
    "IfailError",
    "__version__",
    "check",
    "classic",
    "g01cef",
    "g01eaf",
    "g01ebf",
    "g01ecf",
    "g01edf",
    "g01eef",
    "g01faf",
    "g01fbf",
    "g01fcf",
    "g01fdf",
    "probc",
    "probf",
    "probt",
    "s15abf",
    "s15acf",
    "stats",
]

if os.environ.get("TAILAREA_SIMD", "") not in ("", "baseline", "avx2", "avx512"):
    warnings.warn("TAILAREA_SIMD is ignored: it must be baseline, avx2 or avx512", stacklevel=2)

if TYPE_CHECKING:
    from tailarea import classic, stats
    from tailarea._crosscheck import CheckError, check
else:

    def __getattr__(name: str) -> Any:
        """Load the rest on first use, so that the import stays quick."""
        if name in ("classic", "stats"):
            return importlib.import_module(f"tailarea.{name}")
        if name in ("check", "CheckError"):
            return getattr(importlib.import_module("tailarea._crosscheck"), name)
        raise AttributeError(f"module 'tailarea' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted(__all__)
