"""pandas, xarray, Dask and masked arrays come back as what they were."""

import sys

import dask.array as da
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import tailarea as ta
from support import ROOT, run
from tailarea import classic

T = pd.Series([0.5, 1.0, 2.0], index=list("abc"), name="t")
DF = pd.Series([3.0, 9.0, 4.0], index=list("cbd"), name="t")


def like(ufunc_result, values):
    """The labels that a real ufunc gives, around the values from plain arrays."""
    return ufunc_result * 0 + values


def test_series_align_as_for_a_ufunc():
    t, df = T.align(DF)
    expected = like(np.hypot(T, DF), ta.g01ebf("U", t.to_numpy(), df.to_numpy()))
    pd.testing.assert_series_equal(ta.g01ebf("U", T, DF), expected)
    assert expected.isna().tolist() == [True, False, False, True]


def test_several_results_are_each_labelled():
    p, ifail = ta.g01ebf(pd.Series(list("UXL"), index=list("cba")), T, [1, 1, 1], 1)
    assert ifail.to_dict() == {"a": 0, "b": 1, "c": 0}
    assert p["c"] == ta.g01ebf("U", 2, 1)
    assert all(bound.index.equals(T.index) for bound in classic.boyd_bounds(T))


def test_frames_indexes_and_missing_values():
    frame = pd.DataFrame({"x": T, "y": -T})
    pd.testing.assert_frame_equal(ta.probt(4, frame), like(frame, ta.probt(4, frame.to_numpy())))
    assert ta.s15abf(pd.Index([0.0])).equals(pd.Index([0.5]))
    for dtype in ("Float64", "Int64"):
        p = ta.g01fcf(0.5, pd.Series([2, None], dtype=dtype))
        assert (p[0], p.isna().tolist()) == (pytest.approx(2 * np.log(2)), [False, True])


def test_text_in_a_series_is_named():
    with pytest.raises(TypeError, match="t must be a real number"):
        ta.probt(3, pd.Series(["1.5"]))


def test_p_is_filled_after_alignment():
    p = np.zeros(3)
    assert ta.probt(T[::-1] + 1, T, p) is p
    assert np.array_equal(p, ta.probt(T + 1, T))


def test_data_arrays_align_and_broadcast_by_name():
    t = xr.DataArray([0.5, 1.0, 2.0], coords={"site": [1, 2, 3]})
    df = xr.DataArray([[3.0, 9.0], [4.0, 5.0]], coords={"year": [1967, 1970], "site": [3, 2]})
    values = ta.g01ebf("U", [[1.0], [2.0]], [[9.0, 5.0], [3.0, 4.0]])
    expected = like(np.hypot(t, df), values)
    xr.testing.assert_identical(ta.g01ebf("U", t, df), expected)
    xr.testing.assert_identical(ta.g01ebf("U", t, df, 1)[0], expected)
    xr.testing.assert_identical(ta.g01ebf("U", xr.Dataset({"p": t}), df)["p"], expected.rename("p"))
    lazy = ta.g01ebf("U", t.chunk(1), df)
    assert isinstance(lazy.data, da.Array)
    xr.testing.assert_identical(lazy.compute(), expected)


def test_masks_combine_and_hide_bad_values():
    t = np.ma.array([1.0, 2.0, 3.0], mask=[True, False, False])
    df = np.ma.array([0.0, 1.0, -999.0], mask=[False, False, True])
    for p in (ta.g01ebf("L", t, df), ta.probt(df, t), *classic.soms_bounds(t, df)):
        assert p.mask.tolist() == [True, False, True]
    assert ta.g01ebf("L", t, df)[1] == ta.g01ebf("L", 2, 1)
    assert ta.g01ebf("L", np.ma.masked, 1) is np.ma.masked
    assert ta.probt(df, t, np.ma.zeros(3)).mask.tolist() == [True, False, True]
    with pytest.raises(ta.IfailError, match="at index 0"):
        ta.g01ebf("L", 1, df)


def test_dask_stays_lazy():
    def explode(block):
        raise AssertionError("computed")

    never = da.ones(4, chunks=2).map_blocks(explode, meta=np.empty(0))
    for result in (
        ta.g01fbf("L", never, 3),
        *ta.g01eef(never, 1, 2, ifail=1),
        ta.probt(never, [[1]]),
    ):
        assert isinstance(result, da.Array)


def test_dask_gives_numpys_values():
    p, df = np.linspace(0.1, 0.9, 7), np.arange(0.0, 5)[:, None]
    expected = ta.g01fbf("U", p, df, 1)
    for lazy_df in (df, da.from_array(df, chunks=2)):
        lazy = ta.g01fbf("U", da.from_array(p, chunks=3), lazy_df, 1)
        for got, wanted in zip(lazy, expected, strict=True):
            assert (got.dtype, got.shape) == (wanted.dtype, wanted.shape)
            assert np.array_equal(got.compute(), wanted)
    some = da.from_array(p, chunks=3)
    assert ta.g01cef(some[some > 0.5]).compute().tolist() == ta.g01cef(p[p > 0.5]).tolist()
    assert ta.s15abf(da.zeros(())).compute() == 0.5


def test_dask_mistakes():
    with pytest.raises(ValueError, match=r"t \(4,\) and df \(3,\) do not broadcast"):
        ta.g01ebf("L", da.ones(4), np.ones(3))
    with pytest.raises(TypeError, match="t must be a real number"):
        ta.g01ebf("L", da.ones(4, dtype=complex), 1)
    lazy = ta.g01ebf("L", da.ones(4), 0.5)
    with pytest.raises(ta.IfailError):
        lazy.compute()


def test_the_cluster_example():
    """The two-sided 5 % point on 20 df is 2.086, so 1 - 2.086/5 of the range lies beyond it."""
    assert run(sys.executable, ROOT / "examples" / "dask_cluster.py").stdout.startswith("0.5828 ")
