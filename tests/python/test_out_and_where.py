"""out= and where=, and the agreement of the short way with the long."""

import numpy as np
import pytest

import tailarea as ta
from tailarea import classic, stats

SIZES = pytest.mark.parametrize("size", [5, 70_001])


def cauchy(t):
    return 0.5 + np.arctan(t) / np.pi


@SIZES
@pytest.mark.parametrize("dtype", [np.float64, np.float32, ">f8"])
@pytest.mark.parametrize("wrap", [lambda out: out, lambda out: (out,)])
def test_out_is_filled_and_returned(size, dtype, wrap):
    t, out = np.linspace(-3, 3, size), np.zeros(2 * size, dtype)[::-2]
    assert stats.t.cdf(t, 1, out=wrap(out)) is out
    np.testing.assert_allclose(out, cauchy(t), rtol=1e-7)


def test_scalars_fill_the_whole_of_out():
    for shape in ((), (2, 3)):
        out = np.zeros(shape)
        assert ta.g01ebf("L", 0, 1, out=out) is out
        assert (out == 0.5).all()


def test_several_results_take_a_tuple_and_ifail_follows():
    outs = tuple(np.empty((3, 2)))
    *found, ifail = ta.g01eef([0.25, 2], 1, 1, ifail=1, out=outs)
    assert all(a is b for a, b in zip(found, outs, strict=True))
    np.testing.assert_allclose(outs, [[0.25, 0], [0.75, 0], [1, 0]])
    assert ifail.tolist() == [0, 1]


@SIZES
@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize(
    ("source", "target"),
    [np.s_[:, :], np.s_[1:, :-1], np.s_[:-1, 1:], np.s_[::-1, :], np.s_[:1, :]],
)
def test_out_may_overlap_an_input(size, workers, source, target):
    t = np.linspace(-3, 3, size)
    expected = cauchy(t[source])
    ta.g01ebf("L", t[source], 1, out=t[target], workers=workers)
    np.testing.assert_allclose(t[target], expected + 0 * t[target], rtol=1e-13)


@SIZES
def test_a_bad_element_is_named_though_out_replaces_it(size):
    x = np.ones(size)
    x[-2] = -7
    with pytest.raises(ta.IfailError, match=rf"but is -7\.0 at index {size - 2} "):
        ta.g01ecf("L", x, 3, out=x)


@SIZES
def test_where_keeps_out_and_excuses_bad_elements(size):
    t = np.linspace(-3, 3, size)
    df = np.where(t > 0, 1, -1)
    out = np.full(size, 9.0)
    ta.g01ebf("L", t, df, out=out, where=t > 0)
    np.testing.assert_allclose(out, np.where(t > 0, cauchy(t), 9))
    p, ifail = ta.g01ebf("L", t, df, 0, where=t > 0)
    np.testing.assert_allclose(p, np.where(t > 0, cauchy(t), np.nan))
    assert not ifail.any()
    with pytest.raises(ta.IfailError, match="at index 1 "):
        ta.g01ebf("L", t, df, where=t > t[0])


def test_where_broadcasts():
    assert np.isnan(stats.t.sf(1, -1, where=False))
    assert stats.t.sf(0, 1, where=np.True_) == 0.5
    p = stats.t.sf([0, 0], 1, where=[[True], [False]])
    np.testing.assert_array_equal(p, [[0.5, 0.5], [np.nan, np.nan]])


def test_a_masked_out_takes_the_inputs_mask_in_place_of_its_own():
    p = np.ma.array([9.0, 9.0, 9.0], mask=[True, True, False])
    assert ta.probt(2, [0, 0, 0], p).tolist() == [0.5, 0.5, 0.5]
    t = np.ma.array([0, 0, 0], mask=[False, True, False])
    assert ta.probt(2, t, p).tolist() == [0.5, None, 0.5]
    assert ta.probt(2, 0, out=p, where=[True, False, False]).tolist() == [0.5, None, 0.5]
    np.testing.assert_array_equal(ta.probt(2, t, np.zeros(3)), [0.5, np.nan, 0.5])


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"out": [0.0, 0.0]}, TypeError, "out must be a NumPy array of floats to fill, not list"),
        ({"out": np.zeros(2, int)}, TypeError, "not an array of int"),
        ({"out": np.zeros(2, complex)}, TypeError, "not an array of complex"),
        ({"out": np.zeros(1)}, ValueError, r"out has shape \(1,\)"),
        ({"out": np.broadcast_to(0.0, 2)}, ValueError, "out is read-only"),
        ({"out": (np.zeros(2),) * 2}, ValueError, "an array for each result, 1 in all"),
        ({"out": np.zeros(2), "p": np.zeros(2)}, TypeError, "give only one"),
        ({"where": [1, 0]}, TypeError, "where must be True or False, not int"),
        ({"where": None}, TypeError, "where must be True or False, not None"),
        ({"where": [True] * 3}, ValueError, r"where \(3,\) do not broadcast"),
    ],
)
def test_a_mistake_is_named(options, error, words):
    with pytest.raises(error, match=words):
        ta.probt(1, [1, 2], **options)


def test_the_short_way_and_the_long_give_the_same_bits():
    """where=np.True_ sends a call the long way, without changing what it asks."""
    rng = np.random.default_rng(12)
    shapes = [
        (),
        (1,),
        (1, 1),
        (7,),
        (3, 1),
        (3, 7),
        (700, 3, 7),
        (700, 1, 1),
        (1,) * 9,
        (2, 1, 1, 7),
    ]
    kinds = [np.float64, np.float32, np.int16, ">f8", list]
    calls = [stats.f.sf, ta.probf, classic.paulson, lambda *a, **k: ta.g01edf("U", *a, 0, **k)]
    for _ in range(300):
        values = []
        for _ in range(3):
            array = rng.uniform(1, 9, shapes[rng.integers(len(shapes))][::-1]).T
            kind = kinds[rng.integers(len(kinds))]
            values.append(array.tolist() if kind is list else array.astype(kind))
        call = calls[rng.integers(len(calls))]
        short, long = call(*values), call(*values, where=np.True_)
        assert type(short) is type(long)
        np.testing.assert_array_equal(short, long, strict=True)


def test_no_floating_point_flag_is_left_set():
    x = np.array([0, 1e-300, 1, 1e300, np.inf, np.nan])
    calls = [
        lambda x: ta.g01ebf("U", x, np.inf),
        lambda x: ta.g01edf("U", x, 1e-300, 1e300),
        lambda x: ta.probc(1e300, x),
        lambda x: stats.chi2.logsf(x, 3),
        lambda x: classic.hill([x], 3)[0],
    ]
    with np.errstate(all="raise"):
        for call in calls:
            np.testing.assert_array_equal(np.vectorize(call)(x), call(x))
            call(np.tile(x, 10_000))
