"""Chunks, threads, forks, interrupts and the choice of instruction set."""

import os
import platform
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest

import tailarea as ta
from support import run

RNG = np.random.default_rng(50)
X, DF = RNG.uniform(0, 4, 300_001), RNG.uniform(1, 60, 300_001)


def python(code, **options):
    return run(sys.executable, "-c", textwrap.dedent(code), timeout=60, **options).stdout


@pytest.mark.parametrize("workers", [2, 7, -1, 1000])
def test_workers_give_the_same_bits(workers):
    calls = [
        (ta.g01ebf, "U", X, 7.3),
        (ta.g01edf, "L", X.astype(np.float32), DF, 9),
        (ta.g01ecf, "U", X[:300, None], DF[:700]),
        (ta.g01fcf, X / 4, DF),
        (ta.probf, np.ceil(DF), 9, X),
        (ta.classic.soms_bounds, X[:70_000], 3),
    ]
    for function, *arguments in calls:
        assert np.array_equal(function(*arguments, workers=workers), function(*arguments))


@pytest.mark.parametrize("workers", [1, 3])
@pytest.mark.parametrize("df", [5.0, DF])
def test_the_first_bad_element_is_named_whichever_chunk_holds_it(workers, df):
    x = X.copy()
    x[[170_001, 250_000, 300_000]] = -1, -2, np.nan
    with pytest.raises(ta.IfailError, match=r"but is -1\.0 at index 170001 "):
        ta.g01ecf("L", x, df, workers=workers)
    p, ifail = ta.g01ecf("L", x, df, 1, workers=workers)
    assert np.flatnonzero(ifail).tolist() == [170_001, 250_000]
    assert np.isnan(p[-1])


def test_workers_are_safe_after_a_fork():
    code = """
        import os, numpy as np, tailarea as ta
        t = np.linspace(0, 5, 500_000)
        before = ta.g01ebf("U", t, 4, workers=2)
        if os.fork() == 0:
            os._exit(int(not np.array_equal(ta.g01ebf("U", t, 4, workers=2), before)))
        print(os.wait()[1])
    """
    assert python(code) == "0\n"


@pytest.mark.parametrize("workers", [1, 2])
def test_ctrl_c_interrupts_a_call_past_two_to_the_31_elements(workers):
    """The sender is a Python thread, so it runs only if the call lets go of the interpreter."""
    code = f"""
        import signal, threading, numpy as np, tailarea as ta
        signal.signal(signal.SIGINT, signal.default_int_handler)
        p = np.lib.stride_tricks.as_strided(np.zeros(1000), (2**31, 1000), (0, 8))
        def interrupt():
            while not p[0, 0]:
                pass
            signal.raise_signal(signal.SIGINT)
        sender = threading.Thread(target=interrupt)
        sender.start()
        try:
            ta.probt(2, np.zeros(1000), p, workers={workers})
        except KeyboardInterrupt:
            print(p[0, 0])
    """
    assert python(code) == "0.5\n"  # the process ends, so no thread went on


def test_the_instruction_set_is_the_best_that_the_cap_allows():
    cpuinfo = Path("/proc/cpuinfo")
    if not cpuinfo.exists():
        pytest.skip("the processor's features are read from Linux")
    flags = set(cpuinfo.read_text().split()) if platform.machine() == "x86_64" else set()
    best = ({"avx2", "fma"} <= flags) + ({"avx512f", "avx512dq", "avx512vl", "avx512bw"} <= flags)
    code = "from tailarea import _fortran; print(_fortran.ta_simd_level())"
    for cap, level in (("baseline", 0), ("avx2", 1), ("avx512", 2), ("", 2)):
        assert int(python(code, env=os.environ | {"TAILAREA_SIMD": cap})) == min(best, level)


def test_a_mistyped_cap_is_named():
    done = run(sys.executable, "-c", "import tailarea", env=os.environ | {"TAILAREA_SIMD": "avx"})
    assert "TAILAREA_SIMD is ignored" in done.stderr


@pytest.mark.parametrize("workers", [1, 3])
def test_every_chunk_of_a_cast_and_strided_p_is_written(workers):
    p = np.zeros((X.size, 2), np.float32)
    ta.probc(DF, X * DF, p[:, 1], workers=workers)
    assert np.array_equal(p[:, 1], ta.probc(DF, X * DF).astype(np.float32))
    assert not p[:, 0].any()


def test_a_thread_with_a_small_stack():
    code = """
        import threading, warnings, numpy as np, tailarea as ta
        from tailarea import classic, stats
        warnings.simplefilter("ignore")
        def work():
            for n in (1, 1000, 100_000):
                x, df = np.linspace(0.1, 0.9, n), np.linspace(2, 90, n)
                for d in (7.5, df):
                    ta.g01edf(np.where(x > 0.5, "L", "U"), x, d, 9, 1), ta.g01edf("U", x, d, 9)
                    ta.g01eef(x, d, 3), ta.g01fdf(x, d, 4), ta.g01ecf("L", -x, d, 1)
                    ta.probf(d, 4, x), classic.pinkham_wilk(x, d, df), classic.soms_t(x, d)
                    stats.beta.isf(x, d, 3, workers=2), stats.t.logsf(x, d)
                stats.t.ilogsf(np.where(x > 0.5, -1e3, 1)[::400], 1e-9)  # the deepest of calls
            print("done")
        threading.stack_size(65536)
        thread = threading.Thread(target=work)
        thread.start()
        thread.join()
    """
    assert python(code) == "done\n"


@pytest.mark.parametrize("size", [200, 5000, 16_386, 65_538, 131_073])
def test_a_table_gives_the_same_bits_for_any_layout_and_workers(size):
    """Each size ends in a short piece, or is past one of the sizes at which tables start."""
    rows = np.broadcast_to(X[: size // 3, None].astype(np.float32), (size // 3, 3))
    for function, dfs in [(ta.stats.chi2.logsf, [3]), (ta.stats.f.sf, [2, 20])]:
        expected = function(np.ascontiguousarray(rows, float), *dfs)
        swapped = np.asfortranarray(rows, ">f8")
        for x in (rows, swapped, np.broadcast_to(rows[:, :1].astype(float), rows.shape)):
            for options in ({}, {"workers": 2}, {"workers": 7}, {"where": [True]}):
                assert np.array_equal(function(x, *dfs, **options), expected)


@pytest.mark.parametrize(
    "start", ["threading.Thread(target=late).start()", "atexit.register(work)"]
)
def test_workers_serve_after_the_main_thread_has_ended(start):
    code = f"""
        import atexit, threading, numpy as np, tailarea as ta
        def work():
            print(np.unique(ta.g01ebf("U", np.zeros(200_000), 4, workers=2).round(9)))
        def late():
            threading.main_thread().join()
            work()
        {start}
    """
    assert python(code) == "[0.5]\n"


def test_workers_that_cannot_start_leave_their_share_to_the_rest(monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr("threading.Thread.start", refuse)
    assert np.array_equal(ta.g01ebf("U", X, DF, workers=3), ta.g01ebf("U", X, DF))
