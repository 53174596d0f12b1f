"""The prebuilt libraries, reached from C, CMake and an old Makefile."""

import re
import shlex
import sys

import every_routine
import pytest

from support import HEADER, PROGRAMS, ROOT, WITH_COMMAND, assert_cmake_works, run


def flags(*words):
    return run(sys.executable, "-m", "tailarea", "flags", *words).stdout.strip()


def test_from_c(tmp_path):
    run("cc", PROGRAMS / "header.c", *shlex.split(flags("--wang")), cwd=tmp_path)
    assert run(tmp_path / "a.out", env={}).stdout.strip() == HEADER


def test_from_cmake(tmp_path):
    assert_cmake_works(tmp_path, f"-Dtailarea_DIR={flags('--cmake-dir')}")


def test_a_makefile_that_says_lnag(tmp_path):
    (tmp_path / "Makefile").write_text("old: old.f\n\tgfortran old.f -lnag -o old\n")
    (tmp_path / "old.f").write_text((PROGRAMS / "own_names.f").read_text())
    (line,) = re.findall(r"^\$ (.*libnag.*)", (ROOT / "docs/relinking.md").read_text(), re.M)
    run("sh", "-c", f"{line} && make", cwd=tmp_path, env=WITH_COMMAND)
    assert run(tmp_path / "old", env={}).stdout.split() == ["0.7973", "7.0000"]


def test_a_program_built_with_ofast(link):
    every_routine.assert_right(run(link(every_routine.SOURCE, "-Ofast")).stdout)


def test_the_kinds(link):
    assert run(link(PROGRAMS / "kinds.f90")).stdout.split() == ["T"] * 4


@pytest.mark.parametrize("kept", sorted(ROOT.glob("fortran/public/*")), ids=lambda path: path.name)
def test_a_public_file_is_what_its_generator_writes(kept, tmp_path):
    run(sys.executable, ROOT / "tools" / "make_interfaces.py", tmp_path / kept.name)
    assert (tmp_path / kept.name).read_text() == kept.read_text()
