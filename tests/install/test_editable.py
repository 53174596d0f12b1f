"""An editable install, whose libraries stay in the build folder."""

import os
import shlex
import sys

import pytest

from support import ROOT, run


@pytest.mark.portability
def test_it_links_a_program_and_follows_an_edit(checkout, environment):
    commands = environment("-r", ROOT / "tools" / "requirements-build.txt")
    env = os.environ | {"PATH": f"{commands}{os.pathsep}{os.environ['PATH']}"}
    pip = [sys.executable, "-m", "pip", "--python", commands / "python"]
    quick = "-Csetup-args=-Doptimization=0"
    run(*pip, "install", quick, "--no-build-isolation", "-e", checkout, env=env)

    here = {"cwd": checkout.parent, "env": env}
    flags = shlex.split(run("tailarea", "flags", "--wang", **here).stdout)
    run("gfortran", ROOT / "examples" / "old_caller.f", *flags, "-o", "caller", **here)
    assert "0.95003" in run(checkout.parent / "caller").stdout
    assert run("tailarea", "check", **here).stdout.startswith("OK")

    with (checkout / "pywrap" / "tailarea" / "stats.py").open("a") as source:
        source.write("print('edited')\n")
    assert run("tailarea", "t.cdf", 0, 3, **here).stdout == "edited\n0.5\n"
