"""What several test files share."""

import csv
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
PROGRAMS = ROOT / "tests" / "linking" / "programs"
# An environment in which a shell finds the tailarea that is under test.
WITH_COMMAND = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
TRAPS = "-ffpe-trap=invalid,zero,overflow"
STATS = [
    f"{distribution}_{method}"
    for distribution in ("norm", "t", "chi2", "f", "beta")
    for pair in ("cdf sf", "logcdf logsf", "ppf isf", "ilogcdf ilogsf", "pdf logpdf")
    for method in pair.split()
]


def run(*command, check=True, timeout=300, **options):
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, timeout=timeout, **options
    )
    assert not check or done.returncode == 0, f"{command}\n{done.stdout}\n{done.stderr}"
    return done


def wang_rows(name):
    """Return one of Wang's tables as rows of (inputs..., P), with its three misprints put right."""
    lines = (ROOT / "legacy_data" / f"wang_{name}.tsv").read_text().splitlines()
    _, *rows = csv.reader((line for line in lines if line[:1] != "#"), delimiter="\t")
    rows = [tuple(map(float, row[:-2])) for row in rows if row and float(row[0]) > 0]
    errata = {
        (21, 1.821, 0.94991): (21, 1.721, 0.94991),
        (120, 1.6568, 0.95007): (120, 1.658, 0.95007),
        (8, 15, 0.618, 0.25968): (8, 15, 0.618, 0.24968),
    }
    return [errata.get(row, row) for row in rows]


# What programs/module_names.f90 and programs/header.c print: values from the published examples.
MODULE_NAMES = (
    "0.9750 0.7973 0.4279 0.9837 1.9600 2.8453 8.2604 39.8635 0.9750 0.0250 1.9600 "
    "0.8045 0.1955 1.1027 0.4054 0.0100 0.5342 0.5946 0.2027 0 2"
)
HEADER = (
    "0.9750 0.7973 0.2027 0.4279 0.9837 0.9750 0.0250 1.1027 1.9600 2.8453 8.2604 39.8635 1.9600 "
    "0.5946 0.0100 0.5342 0.1005 0.1005 0.0254 0.0254 0.9494 0.9494 -1"
)
# What programs/imsl_names.f90 prints.
IMSL_NAMES = "2.4469 0.0250 1.2816 7.0000"


def assert_cmake_works(folder, option):
    for language, expected in (("C", HEADER), ("Fortran", MODULE_NAMES)):
        run("cmake", "-S", PROGRAMS, "-B", folder / language, f"-DLANGUAGE={language}", option)
        run("cmake", "--build", folder / language)
        assert " ".join(run(folder / language / "caller", env={}).stdout.split()) == expected
    assert " ".join(run(folder / "Fortran" / "imsl", env={}).stdout.split()) == IMSL_NAMES
