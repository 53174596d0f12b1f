"""Every routine, in a thread with a 64 KB stack and in each rounding mode."""

import platform
import sys

import every_routine
import numpy as np
import pytest
import stats_caller

from support import PROGRAMS, run

pytestmark = pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64"),
    reason="it needs the linker's --wrap, and a C library that allows so small a stack",
)
each_instruction_set = pytest.mark.parametrize("simd", ["baseline", "avx2", "avx512"])
MODES = range(4)


@pytest.fixture(scope="module")
def programs(link, tmp_path_factory):
    folder = tmp_path_factory.mktemp("threads")
    run("cc", "-c", PROGRAMS / "small_thread.c", cwd=folder)
    sources = [every_routine.SOURCE, stats_caller.write(folder)]
    sources += [PROGRAMS / "extremes.f90", PROGRAMS / "methods.f90"]
    options = [folder / "small_thread.o", "-pthread", "-Wl,--wrap=main"]
    options += ["-fmax-stack-var-size=1000", "-Wno-surprising"]  # for the callers' own arrays
    return {source.stem: link(source, *options) for source in sources}


@each_instruction_set
def test_the_external_routines(programs, simd):
    for mode in MODES:
        done = run(programs["every_routine"], mode, env={"TAILAREA_SIMD": simd})
        every_routine.assert_right(done.stdout, 1e-10)


@each_instruction_set
def test_the_true_values(programs, simd):
    env = {"TAILAREA_SIMD": simd}
    nearest, *others = (stats_caller.results(programs["stats_caller"], m, env=env) for m in MODES)
    for results in others:
        change, name = stats_caller.worst_change(results, nearest)
        assert 0 < change <= 1e-10, name


def test_the_published_methods(programs):
    nearest, *others = (np.loadtxt(run(programs["methods"], m).stdout.splitlines()) for m in MODES)
    for values in others:
        np.testing.assert_allclose(values[:, :3], nearest[:, :3], 0, 1e-10, err_msg="Wang's")
        np.testing.assert_allclose(values[:, 3:], nearest[:, 3:], 1e-10, 1e-307, equal_nan=False)


@each_instruction_set
def test_extreme_arguments_end(programs, simd):
    for mode in MODES[:2]:
        assert run(programs["extremes"], mode, env={"TAILAREA_SIMD": simd}).stdout == "finished\n"


def test_from_a_small_python_thread():
    code = """\
import threading, tailarea
threading.stack_size(64 << 10)
f = tailarea.g01fdf
threading.Thread(target=lambda: print(f(0.9, 1, 1), f([0.9] * 999, 1, 1)[-1])).start()"""
    printed = [float(word) for word in run(sys.executable, "-c", code).stdout.split()]
    assert printed == pytest.approx([np.tan(0.45 * np.pi) ** 2] * 2, rel=1e-13)
