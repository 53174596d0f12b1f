"""Time one value to a call from Fortran, against Rmath and GSL in compiled loops."""

import ctypes
import functools
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

import workloads
from peers import loop, peers
from racing import Course, Entry, Heat, Pools, Results, race, vectorised

# In the order of single_calls.f90: name, function, and whether the tail is the upper one.
ROUTINES = [
    ("G01EBF", "t", True),
    ("G01ECF", "chisq", True),
    ("G01EDF", "f", True),
    ("S15ABF", "normal", False),
    ("G01CEF", "normal_deviate", False),
]
COURSE = Course(50_000, 50_000, ("Rmath", "GSL"))


@functools.cache
def _library(path: str) -> ctypes.CDLL:
    return ctypes.CDLL(path)


def _call(path: str, number: int, *arguments: Any) -> Any:
    return loop(_library(path).single_calls_of, number, *arguments)


def results(pools: Pools) -> Results:
    """Build the loops, check them against Rmath, and race them."""
    flags = subprocess.check_output([sys.executable, "-m", "tailarea", "flags"], text=True)
    source = str(Path(__file__).with_suffix(".f90").resolve())
    heats: list[Heat] = []
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "calls.so"))
        # Calls within the library are direct, as they are in a program.
        build = ["gfortran", "-O2", "-shared", "-fPIC", "-Wl,-Bsymbolic", source, "-o", path]
        subprocess.run([*build, *shlex.split(flags)], cwd=folder, check=True)
        for number, (label, function, upper) in enumerate(ROUTINES):
            names = ("a",) if "normal" in function else workloads.NAMES[:-1]
            call = functools.partial(_call, path, number)
            arguments = workloads.arguments(function, names[-1], 1000)
            theirs = peers(function)["Rmath"](upper, *arguments)
            np.testing.assert_allclose(call(*arguments), theirs, rtol=1e-10)
            heats.append((Entry(label, function, call, upper), names, COURSE))
        return race(heats, vectorised(pools))
