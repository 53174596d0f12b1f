"""What the functions accept, what they give back, and how they refuse."""

import pickle
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import tailarea as ta
from support import run

T = np.array([0.0, 1.0, 2.0, 3.0])
CAUCHY = 0.5 + np.arctan(T) / np.pi


def read_only(array):
    array.flags.writeable = False
    return array


@pytest.mark.parametrize(
    "t",
    [
        T.tolist(),
        range(4),
        T.astype(np.int8),
        T.astype(np.uint64),
        T.astype(np.float16),
        T.astype(np.float32),
        T.astype(np.longdouble),
        T.astype(T.dtype.newbyteorder()),
        np.repeat(T, 3)[::3],
        T[::-1].copy()[::-1],
        read_only(T.copy()),
        np.frombuffer(b"\0" + T.tobytes(), offset=1),
        [Fraction(0), Decimal(1), 2, 3.0],
    ],
)
def test_any_real_array(t):
    p = ta.g01ebf("L", t, 1)
    assert p.dtype == np.float64
    np.testing.assert_allclose(p, CAUCHY, rtol=2e-14)
    np.testing.assert_allclose(ta.probt(1, t), CAUCHY, atol=1e-5)


@pytest.mark.parametrize(
    "t", [1, 1.0, True, np.float32(1), np.int16(1), np.array(1.0), Fraction(1)]
)
def test_a_scalar_gives_a_float(t):
    assert type(ta.probt(1, t)) is type(ta.g01ebf("L", t, 1)) is float
    p, ifail = ta.g01ebf(tail="l", t=t, df=1, ifail=np.int64(0))
    assert (type(p), type(ifail), p, ifail) == (float, int, pytest.approx(0.75), 0)


def test_an_integer_of_any_size():
    assert ta.g01ebf("L", 1, 10**30) == pytest.approx(0.8413447460685429, rel=2e-14)
    with pytest.raises(ValueError, match="df is too large"):
        ta.g01ebf("L", 1, 10**400)


@pytest.mark.parametrize("shape", [(0,), (3, 0), (1,), (1, 1)])
def test_empty_and_single_arrays_keep_their_shape(shape):
    p, ifail = ta.g01ecf("U", np.ones(shape), 2, 1)
    assert p.shape == ifail.shape == ta.probc(2, np.ones(shape)).shape == shape


def test_every_argument_broadcasts():
    tails = np.array(["L", "upper", "s"])[:, None, None]
    p = ta.g01ebf(tails, np.asfortranarray([T, T]), [[1], [2]])
    assert p.shape == (3, 2, 4)
    two = 0.5 + T / np.sqrt(2 + T**2) / 2
    np.testing.assert_allclose(
        p, [lower := np.array([CAUCHY, two]), 1 - lower, 2 - 2 * lower], rtol=1e-13
    )


@pytest.mark.parametrize(
    "tail", [b"L", np.str_("l"), np.array(["L"], object), np.array(["L"], ">U1")]
)
def test_kinds_of_tail(tail):
    assert ta.g01ebf(tail, 1, 1) == pytest.approx(0.75)


@pytest.mark.parametrize("tail", ["", " L", "\u014c", "\xec", ",", "one-sided"])
def test_a_tail_that_is_no_tail(tail):
    assert ta.g01ebf(tail, 1, 1, 1) == (0, 1)
    assert ta.g01ebf(["L", tail], 1, 1, 1)[1].tolist() == [0, 1]
    with pytest.raises(ta.IfailError, match="tail must be 'L', 'U', 'S' or 'C'"):
        ta.g01ebf(tail, 1, 1)


@pytest.mark.parametrize(
    "bad", ["1.5", None, 1j, [1, None], ["1"], np.array([1j]), np.datetime64("1967"), {}, b"1"]
)
def test_what_is_not_a_real_number_is_named(bad):
    with pytest.raises(TypeError, match="g01ebf: df must be a real number"):
        ta.g01ebf("L", 1.0, bad)
    with pytest.raises(TypeError, match="probf: v1 must be a real number"):
        ta.probf(bad, 1.0, 1.0)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: ta.g01ebf(1, 1, 1), TypeError, "tail must be a letter, not int"),
        (lambda: ta.g01ebf(None, 1, 1), TypeError, "tail must be a letter, not None"),
        (lambda: ta.g01ebf("L", 1, 1, "0"), TypeError, "ifail must be an integer"),
        (lambda: ta.g01ebf("L", [[1], [1, 2]], 1), ValueError, "t is not a regular array"),
        (lambda: ta.g01ebf("L", T, [1, 2]), ValueError, r"t \(4,\) and df \(2,\) do not broadcast"),
        (lambda: ta.g01ebf("L", 1, 1, workers=0), ValueError, "workers must be at least 1"),
        (lambda: ta.g01ebf("L", 1, 1, workers=1.5), TypeError, "workers must be an integer"),
        (lambda: ta.probt(1, T, 0.0), TypeError, "p must be a NumPy array of floats"),
        (lambda: ta.probt(1, T, np.zeros(4, int)), TypeError, "not an array of int"),
        (lambda: ta.probt(1, T, np.zeros(1)), ValueError, r"p has shape \(1,\)"),
        (lambda: ta.probt(1, T, np.zeros(3)), ValueError, r"p \(3,\) do not broadcast"),
        (lambda: ta.probt(1, T, read_only(np.zeros(4))), ValueError, "p is read-only"),
    ],
)
def test_other_mistakes_are_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


@pytest.mark.parametrize(
    "p", [np.zeros(4), np.zeros(4, np.float32), np.zeros(8)[::2], np.zeros((2, 4))]
)
def test_p_is_filled_and_returned(p):
    assert ta.probt(1, T, p) is p
    np.testing.assert_allclose(p, CAUCHY + 0 * p, atol=1e-5)


def test_p_may_be_0_dimensional():
    p = np.zeros(())
    assert ta.probt(2, 0, p) is p
    assert p == 0.5


def test_p_may_overlap_an_input():
    t = np.linspace(-3, 3, 100_001)
    expected = ta.probt(5, t)
    same, backwards = t.copy(), t.copy()
    assert np.array_equal(ta.probt(5, same, same), expected)
    assert np.array_equal(ta.probt(5, backwards, backwards[::-1], workers=2), expected)
    v = np.array([3.0, -2.0])
    with pytest.warns(ta.DomainWarning, match="but is -2.0 at index 1"):
        ta.probt(v, 1, v)


def test_one_warning_names_the_first_bad_element_and_the_rest_are_computed():
    with pytest.warns(ta.DomainWarning) as caught:
        p = ta.probf(2, [[2, np.nan], [-1, 0]], 1)
    [warning] = caught
    assert "probf: v2 must be above 0, but is -1.0 at index (1, 0)" in str(warning.message)
    assert warning.filename == __file__
    assert issubclass(ta.DomainWarning, RuntimeWarning)
    np.testing.assert_allclose(p, [[0.5, np.nan], [np.nan, np.nan]])


def test_ifail_comes_back_for_each_element():
    p, ifail = ta.g01ecf(["L", "X", "U", "U", "U"], [0, 1, -1, 1, np.nan], [1, 1, 1, 0, 1], 1)
    assert ifail.tolist() == [0, 1, 2, 3, 0]
    np.testing.assert_array_equal(p, [0, 0, 0, 0, np.nan])


def test_the_functions_pickle():
    for function in (ta.g01ebf, ta.probf, ta.classic.hill, ta.check):
        assert pickle.loads(pickle.dumps(function)) is function


def test_a_hard_failure_cannot_stop_the_interpreter():
    code = "import tailarea as ta\ntry: ta.g01ebf('X', 1, 0, 0)\nexcept ValueError: print('alive')"
    done = run(sys.executable, "-c", code)
    assert (done.stdout, done.stderr) == ("alive\n", "")


def test_only_numpy_is_imported():
    code = "import sys, tailarea; tailarea.probt(3, [1, 2]); print(*sys.modules)"
    loaded = set(run(sys.executable, "-c", code).stdout.split())
    assert "numpy" in loaded
    assert not loaded & {"pandas", "xarray", "dask", "scipy", "matplotlib", "tailarea._crosscheck"}
