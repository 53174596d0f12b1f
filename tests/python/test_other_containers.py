"""Units, nulls, partitions and anything else that overrides ufuncs."""

import astropy.units as u
import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pytest
import xarray as xr
from astropy.table import MaskedColumn
from astropy.utils.masked import Masked

import tailarea as ta
from tailarea import classic, stats


def cauchy(t):
    return 0.5 + np.arctan(t) / np.pi


def test_a_quantity_without_dimension_is_scaled():
    assert ta.g01ebf("L", 2 * u.km / (1000 * u.m), 1) == pytest.approx(cauchy(2))
    assert stats.t.ppf([75] * u.percent, 1) == pytest.approx([1])
    assert stats.t.cdf([2 * u.km / (1000 * u.m)], 1) == pytest.approx([cauchy(2)])
    labelled = xr.DataArray([2] * u.km / (1000 * u.m))
    assert stats.t.cdf(labelled, 1).values == pytest.approx([cauchy(2)])


@pytest.mark.parametrize("t", [2 * u.km, [2, 3] * u.km, Masked([2, 3] * u.km), 2 * u.deg])
def test_a_quantity_with_dimension_is_refused(t):
    with pytest.raises(u.UnitsError):
        ta.g01ebf("L", t, 1)


def test_astropys_masks_are_kept_and_hide_bad_values():
    p = ta.g01ebf("L", 1, Masked([1.0, -9.0], mask=[False, True]))
    assert isinstance(p, Masked)
    assert (p.unmasked[0], p.mask.tolist()) == (pytest.approx(0.75), [False, True])
    p = ta.g01ebf("L", Masked([100, 1] * u.percent, mask=[False, True]), 1)
    assert (p.unmasked[0], p.mask.tolist()) == (pytest.approx(0.75), [False, True])
    column = MaskedColumn([1, -9], mask=[False, True])
    assert ta.g01ebf("L", 1, column).tolist() == [pytest.approx(0.75), None]


def test_an_override_has_its_say():
    class Answers:
        def __array_ufunc__(self, ufunc, method, *inputs, **options):
            return ufunc.__name__, ufunc(*(1.0 if a is self else a for a in inputs))

    class Declines(np.ndarray):
        def __array_ufunc__(self, *arguments, **options):
            return NotImplemented

    class OptsOut(float):
        __array_ufunc__ = None

    assert ta.g01ebf("L", Answers(), 1) == ("g01ebf", pytest.approx(0.75))
    for t in (np.ones(2).view(Declines), OptsOut(1)):
        with pytest.raises(TypeError, match=rf"g01ebf: cannot combine t \({type(t).__name__}\)"):
            ta.g01ebf("L", t, 1)


def test_dask_series_pair_by_index():
    t = pd.Series([0.0, 1.0, 2.0, 3.0], [0, 1, 2, 3])
    df = pd.Series([1.0, 2.0, 3.0, 4.0], [2, 3, 4, 5])
    expected = ta.g01ebf("L", t, df, 1)
    assert expected[0][2] == pytest.approx(cauchy(2))
    for lazy_df in (dd.from_pandas(df, 3), df):
        lazy = ta.g01ebf("L", dd.from_pandas(t, 2), lazy_df, 1)
        for got, wanted in zip(lazy, expected, strict=True):
            assert isinstance(got, dd.Series)
            pd.testing.assert_series_equal(got.compute(), wanted)


def test_dask_frames_stay_lazy():
    def explode(partition):
        raise AssertionError("computed")

    frame = pd.DataFrame({"p": [0.25, 0.75], "q": [0.5, 0.5]})
    never = dd.from_pandas(frame, 2).map_partitions(explode, meta=frame)
    assert isinstance(ta.g01fbf("L", never.p, 1), dd.Series)
    assert isinstance(ta.g01fbf("L", never, 1), dd.DataFrame)
    found = ta.g01fbf("L", dd.from_pandas(frame, 2), 1).compute()
    pd.testing.assert_frame_equal(found, pd.DataFrame({"p": [-1.0, 1.0], "q": [0.0, 0.0]}))


def test_a_dask_series_pairs_with_an_unlabelled_array_by_position():
    t = dd.from_pandas(pd.Series([1.0, 0.0]), 2)
    for df in ([1, 2], da.arange(1, 3, chunks=1)):
        assert list(stats.t.cdf(t, df)) == pytest.approx([0.75, 0.5])
    assert stats.t.cdf(t, 1, out=np.zeros(2)) == pytest.approx([0.75, 0.5])


def test_a_dask_reduction_is_a_scalar():
    t = dd.from_pandas(pd.Series([0.0, 2.0]), 2)
    assert ta.g01ebf("L", t.mean(), 1) == pytest.approx(0.75)
    assert ta.g01ebf("L", t, t.mean()).compute().tolist() == pytest.approx([0.5, cauchy(2)])


def test_a_0_dimensional_dask_result_stacks():
    p = ta.g01ebf("L", da.ones(3).mean(), 1)
    assert da.stack([p, p]).compute() == pytest.approx([0.75, 0.75])
    labelled = ta.g01ebf("L", xr.DataArray([1.0, 1.0]).chunk().mean(), 1)
    assert xr.concat([labelled, labelled], "n").values == pytest.approx([0.75, 0.75])


def test_masked_dask_blocks():
    df = da.ma.masked_less(da.from_array(np.array([1.0, -9.0]), 1), 0)
    assert ta.g01ebf("L", 1, df).compute().tolist() == [pytest.approx(0.75), None]


@pytest.mark.parametrize("dtype", [pl.Float64, pl.Float32, pl.Int8, pl.Decimal(4, 1)])
def test_a_polars_series_keeps_its_name_and_nulls(dtype):
    p, ifail = ta.g01ebf("L", 1, pl.Series("df", [1, None, 0]).cast(dtype), 1)
    assert (p.name, p.dtype, p.to_list()) == ("df", pl.Float64, [pytest.approx(0.75), None, 0])
    assert ifail.to_list() == [0, None, 2]


def test_polars_tells_nan_from_null_and_refuses_text():
    p = stats.t.cdf(pl.Series([np.nan, None]), 1)
    assert (p.is_nan().to_list(), p.null_count()) == ([True, None], 1)
    for t in (pl.Series(["1.5"]), pl.Series([1]).cast(pl.Date)):
        with pytest.raises(TypeError, match="x must be a real number"):
            stats.t.cdf(t, 1)


def test_polars_expressions():
    frame = pl.LazyFrame({"t": [1.0, None, 1.0], "df": [1, 1, None], "tail": ["U", "L", "L"]})
    lower, upper = classic.boyd_bounds(pl.col("t"))
    found = frame.select(
        ta.g01ebf(pl.col("tail"), pl.col("t"), pl.col("df")),
        scalar=stats.t.cdf(pl.col("t"), df=1),
        reduced=stats.t.cdf(pl.col("t"), pl.col("df").max()),
        ordered=lower < upper,
    ).collect()
    assert found["t"].to_list() == [pytest.approx(0.25), None, None]
    assert found["scalar"].to_list() == found["reduced"].to_list()
    assert found["scalar"].to_list() == [pytest.approx(0.75), None, pytest.approx(0.75)]
    assert found["ordered"].to_list() == [True, None, True]


def test_an_error_passes_through_polars():
    with pytest.raises(ta.IfailError, match="df must be at least 1") as caught:
        pl.DataFrame({"t": [1.0]}).select(ta.g01ebf("L", pl.col("t"), 0))
    assert caught.value.ifail == 2


def test_polars_expressions_by_group():
    frame = pl.DataFrame({"g": [1, 1, 2], "t": [0.0, 2.0, 0.0]})
    p = stats.t.cdf(pl.col("t").mean(), 1)
    found = frame.group_by("g", maintain_order=True).agg(p)
    assert found["t"].to_list() == pytest.approx([0.75, 0.5])


@pytest.mark.parametrize(
    ("dtype", "result"),
    [
        ("Float64", "Float64"),
        ("Float32", "Float64"),
        ("Int8", "Float64"),
        ("boolean", "Float64"),
        ("double[pyarrow]", "double[pyarrow]"),
        ("int64[pyarrow]", "double[pyarrow]"),
        ("bool[pyarrow]", "double[pyarrow]"),
    ],
)
def test_pandas_keeps_na(dtype, result):
    df = pd.Series([1, None], list("ab"), dtype, name="df")
    expected = pd.Series([0.5, None], list("ab"), result, name="df")
    pd.testing.assert_series_equal(ta.g01ebf("L", 0, df), expected)
    pd.testing.assert_extension_array_equal(ta.g01ebf("L", 0, df.array), expected.array)
    pd.testing.assert_index_equal(ta.g01ebf("L", 0, pd.Index(df)), pd.Index(expected))
    frame = ta.g01ebf("L", 0, df.to_frame().assign(plain=1))
    pd.testing.assert_frame_equal(frame, expected.to_frame().assign(plain=0.5))


def test_a_bad_element_of_a_frame_is_named_by_row_and_column():
    frame = pd.DataFrame({"a": [0.5, 0.5, 7.0], "b": [0.5, 0.5, 0.5]})
    for p in (frame, frame.astype({"b": "float32"}), frame.astype("Float64")):
        with pytest.raises(ta.IfailError, match=r"but is 7\.0 at index \(2, 0\)"):
            ta.g01cef(p)


def test_a_frame_does_not_uncover_a_masked_element():
    p = stats.t.cdf(pd.DataFrame([[0.0, 0.0]]), np.ma.array([1, 2], mask=[False, True]))
    np.testing.assert_array_equal(p, [[0.5, np.nan]])


def test_a_frame_with_na_may_choose_its_own_elements():
    frame = pd.DataFrame({"t": [1, None, -1]}, dtype="Int64")
    p = stats.t.cdf(frame, 1, where=frame > 0)
    assert p["t"].tolist() == [pytest.approx(0.75), pd.NA, pd.NA]


def test_a_dataset_cannot_fill_one_array():
    with pytest.raises(TypeError, match="x is a Dataset"):
        stats.t.cdf(xr.Dataset({"a": 1.0, "b": 2.0}), 1, out=np.zeros(()))


def test_a_labelled_where_is_aligned():
    t = pd.Series([1.0, 0.0], list("ab"))
    p = stats.t.cdf(t, 1, where=pd.Series({"b": True, "a": False}))
    assert (np.isnan(p["a"]), p["b"]) == (True, 0.5)


@pytest.mark.parametrize(
    "row", [[2, 3] * u.km / u.m, np.ma.array([1, 9], mask=[0, 1]), Masked([1, 9], mask=[0, 1])]
)
def test_a_list_does_not_drop_the_masks_or_units_of_its_rows(row):
    for x in ([row], ([1, 2], row), [[row]]):
        with pytest.raises(TypeError, match="x lists arrays with masks or units"):
            stats.t.cdf(x, 1)


def test_a_list_of_rows_that_lose_nothing():
    found = stats.t.cdf([np.ma.array([1.0]), [1] * u.one, [1]], 1)
    assert found == pytest.approx(np.full((3, 1), 0.75))
