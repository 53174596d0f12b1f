"""The Fortran libraries, built and installed without Python's packages."""

import os
import re
import shlex
import sys

import pytest

from support import HEADER, IMSL_NAMES, MODULE_NAMES, PROGRAMS, ROOT, assert_cmake_works, run
from tailarea._relink.signatures import IMSL, NAG

IN_HEADER = re.findall(r"(tailarea_\w+)\(", (ROOT / "fortran/public/tailarea.h").read_text())
EXTERNALS = {
    "tailarea": {f"{routine.name}_" for routine in NAG} | set(IN_HEADER),
    "tailarea_wang": {f"{d}prob{letter}_" for d in ("", "d") for letter in "ctf"},
    "tailarea_imsl": {f"{name}_" for name in IMSL},
}


def install(folder, compiler, *options):
    """Return an environment in which the installed libraries are found."""
    prefix, build = folder / "prefix", folder / "build"
    # FC may be the gfortran of `make test`, which compiles the kernels only once.
    env = os.environ | ({} if compiler == "gfortran" and "FC" in os.environ else {"FC": compiler})
    run("meson", "setup", build, ROOT, f"--prefix={prefix}", "--libdir=lib", *options, env=env)
    run("meson", "compile", "-C", build, "-j16", timeout=600)  # many jobs show a missing dependency
    run("meson", "install", "-C", build, timeout=600)
    return env | {"PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig", "LD_LIBRARY_PATH": f"{prefix}/lib"}


def output_of(source, compiler, package, env, folder, *options):
    static = ["--static"] * ("-static" in options)
    flags = shlex.split(run("pkg-config", *static, "--cflags", "--libs", package, env=env).stdout)
    run(compiler, source, *options, *flags, "-o", "caller", cwd=folder)
    return " ".join(run(folder / "caller", env=env).stdout.split())


def assert_callers_work(compiler, env, folder):
    def output(source, package):
        return output_of(source, compiler, package, env, folder)

    assert output(PROGRAMS / "module_names.f90", "tailarea") == MODULE_NAMES
    assert output(PROGRAMS / "own_names.f", "tailarea").replace(" 0.", " .").endswith("7973 7.0000")
    assert output(PROGRAMS / "imsl_names.f90", "tailarea-imsl") == IMSL_NAMES
    assert output(PROGRAMS / "extremes.f90", "tailarea-wang") == "finished"
    assert output(ROOT / "examples" / "stats_caller.f90", "tailarea").endswith("-1796.96")
    assert "3.6390E-13" in output(ROOT / "examples" / "modern_caller.f90", "tailarea")
    assert output_of(PROGRAMS / "header.c", "cc", "tailarea-wang", env, folder) == HEADER


@pytest.mark.skipif(sys.platform != "linux", reason="it reads ELF symbols")
def test_meson_alone(tmp_path):
    """Optimising takes most of the time. The example in docs/installing.md has the defaults."""
    env = install(tmp_path, "gfortran", "--werror", "-Doptimization=0")
    assert_callers_work("gfortran", env, tmp_path)
    assert_cmake_works(tmp_path, f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix")
    assert (
        output_of(PROGRAMS / "header.c", "cc", "tailarea-wang", env, tmp_path, "-static") == HEADER
    )
    for library, externals in EXTERNALS.items():
        listing = run("nm", "-D", "--defined-only", tmp_path / f"prefix/lib/lib{library}.so").stdout
        names = {line.split()[-1] for line in listing.splitlines()}
        in_modules = re.compile("__(nag_library|tailarea_(classic|stats)|ta_imsl_generics)")
        assert {name for name in names if not in_modules.match(name)} == externals


def test_the_benchmarks_fortran_compiles_without_warnings(link):
    link(ROOT / "benchmarks" / "single_calls.f90", "-fsyntax-only")


@pytest.mark.portability
def test_flang(tmp_path):
    assert_callers_work("flang-new-19", install(tmp_path, "flang-new-19"), tmp_path)


@pytest.mark.portability
@pytest.mark.parametrize("profile", ["debug", "release"])
def test_as_a_dependency_in_fpm(checkout, tmp_path, profile):
    """The debug profile checks every subscript."""
    user = tmp_path / "user"
    (user / "app").mkdir(parents=True)
    (user / "fpm.toml").write_text(
        'name = "user"\n[[executable]]\nname = "user"\n[fortran]\nimplicit-external = true\n'
        '[dependencies]\ntailarea = { path = "../checkout" }\n'
    )
    for name, expected in (("module_names", MODULE_NAMES), ("extremes", "finished")):
        (user / "app" / "main.f90").write_text((PROGRAMS / f"{name}.f90").read_text())
        done = run("fpm", "run", "--profile", profile, cwd=user)
        assert " ".join(done.stdout.split()).endswith(expected)


@pytest.mark.portability
def test_arm_under_emulation(tmp_path):
    cross = tmp_path / "cross.ini"
    cross.write_text(
        "[binaries]\nc = 'aarch64-linux-gnu-gcc'\nfortran = 'aarch64-linux-gnu-gfortran'\n"
        "ar = 'aarch64-linux-gnu-ar'\nstrip = 'aarch64-linux-gnu-strip'\n"
        "[host_machine]\nsystem = 'linux'\ncpu_family = 'aarch64'\ncpu = 'aarch64'\n"
        "endian = 'little'\n"
    )
    env = install(tmp_path, "gfortran", f"--cross-file={cross}", "--werror")
    flags = shlex.split(run("pkg-config", "--cflags", "--libs", "tailarea-wang", env=env).stdout)
    for name, expected in (("module_names", MODULE_NAMES), ("extremes", "finished")):
        run("aarch64-linux-gnu-gfortran", "-static", PROGRAMS / f"{name}.f90", *flags, cwd=tmp_path)
        assert " ".join(run("qemu-aarch64", tmp_path / "a.out").stdout.split()) == expected
