import shlex
import sys
from pathlib import Path

import pytest

from support import run


@pytest.fixture(scope="session")
def link(tmp_path_factory):
    """Compile and link a program as the README says, and return its path."""

    def build(source, *options, wang=True, imsl=False):
        asked = ["--wang"] * wang + ["--imsl"] * imsl
        flags = run(sys.executable, "-m", "tailarea", "flags", *asked).stdout
        program = tmp_path_factory.mktemp("program") / Path(source).stem
        strict = ["-Wall", "-Wextra", "-Werror"] + ["-Wno-compare-reals"] * (source.suffix != ".c")
        run(
            "gfortran",
            *strict,
            *options,
            source,
            *shlex.split(flags),
            "-o",
            program,
            cwd=program.parent,
        )
        return program

    return build
