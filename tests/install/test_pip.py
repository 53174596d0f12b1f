"""Each way of installing gives a package that works in a new environment, away from the source."""

import os
import shlex
import shutil
import sys
from pathlib import Path

import pytest

from support import ROOT, run

# Optimising takes most of a build's time. The wheel's test builds with the defaults.
QUICK = "-Csetup-args=-Doptimization=0"


def assert_works(commands, checkout):
    shutil.rmtree(checkout)
    folder = checkout.parent
    assert run(commands / "tailarea", "check", cwd=folder, env={}).stdout.startswith("OK")
    flags = shlex.split(run(commands / "tailarea", "flags", "--wang", cwd=folder).stdout)
    for name, last in (("old_caller.f", "0.95003"), ("modern_caller.f90", "3.6390E-13")):
        run("gfortran", ROOT / "examples" / name, *flags, "-o", "caller", cwd=folder)
        assert last in run(folder / "caller", env={}).stdout
    assert list(commands.parent.glob("lib/*/site-packages/tailarea/py.typed"))


def test_from_the_checkout(checkout, environment):
    assert_works(environment(QUICK, checkout), checkout)


def test_from_a_git_url(checkout, environment):
    assert_works(environment(QUICK, f"git+{checkout.as_uri()}"), checkout)


def test_from_the_sdist(checkout, environment):
    run(sys.executable, "-m", "build", "--sdist", cwd=checkout)
    assert_works(environment(QUICK, *checkout.glob("dist/*.tar.gz")), checkout)


@pytest.mark.skipif(sys.platform != "linux", reason="auditwheel is for Linux")
def test_from_the_repaired_wheel_which_needs_no_libgfortran(checkout, environment):
    run(sys.executable, "-m", "build", "--wheel", cwd=checkout)
    run(sys.executable, "-m", "auditwheel", "repair", *checkout.glob("dist/*.whl"), cwd=checkout)
    commands = environment(*checkout.glob("wheelhouse/*manylinux*.whl"))
    code = "import tailarea; print(open('/proc/self/maps').read())"
    loaded = run(commands / "python", "-c", code, env={}).stdout.split()
    runtimes = [path for path in loaded if "libgfortran" in path or "libquadmath" in path]
    assert any("_fortran" in path for path in loaded)
    assert all(Path(path).is_relative_to(commands.parent) for path in runtimes)
    assert_works(commands, checkout)


def test_a_missing_compiler_is_named(checkout):
    command = [sys.executable, "-m", "pip", "wheel", "--no-build-isolation", "--no-deps", "."]
    done = run(*command, cwd=checkout, env=os.environ | {"FC": "no-such-compiler"}, check=False)
    assert done.returncode != 0
    assert "apt-get install gfortran" in done.stderr


def other_python(version):
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for path in [*pyenv.glob(f"versions/{version}.*/bin/python"), shutil.which(f"python{version}")]:
        if path and run(path, "-V", check=False).returncode == 0:
            return path
    return pytest.skip(f"Python {version} is not here")


@pytest.mark.portability
@pytest.mark.parametrize(("version", "numpy"), [("3.10", "numpy==1.24.0"), ("3.13", "numpy")])
def test_the_oldest_and_the_newest_python_and_numpy(checkout, environment, version, numpy):
    tools = ["-r", ROOT / "tools" / "requirements-dev.txt"]
    commands = environment(checkout, numpy, *tools, python=other_python(version))
    folders = ["crosscheck", "linking", "numerics", "python"]
    pytest_run = commands / "pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "worksteal"
    run(*pytest_run, *(f"tests/{folder}" for folder in folders), cwd=checkout, timeout=3600)
