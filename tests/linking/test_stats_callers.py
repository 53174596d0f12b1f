"""tailarea_stats and the C functions give what tailarea.stats gives, which Arb judges elsewhere."""

import numpy as np
import stats_caller

from support import STATS, run
from tailarea import stats


def in_python(function, *arguments):
    distribution, method = function.split("_")
    return getattr(getattr(stats, distribution), method)(*arguments)


def test_the_fortran_module(link, tmp_path):
    for function, rows in stats_caller.results(link(stats_caller.write(tmp_path))).items():
        for row, (text, arguments) in zip(rows, stats_caller.ways(function), strict=True):
            expected = in_python(function, *arguments)
            np.testing.assert_allclose(row, expected, rtol=2e-13, equal_nan=False, err_msg=text)


def test_the_c_functions(link, tmp_path):
    point = {"x": 0.7, "q": 0.2, "logp": -3.0, "a": 2.5, "b": 7.0}
    calls = {f: [point[name] for name in stats_caller.arguments(f)] for f in STATS}
    lines = [f'printf("%a ", tailarea_{f}({str(a)[1:-1]}));' for f, a in calls.items()]
    lines += ['printf("%a %a", tailarea_t_sf(1, -1), tailarea_norm_ppf(2));']
    source = tmp_path / "by_value.c"
    source.write_text(
        f"#include <stdio.h>\n#include <tailarea.h>\nint main(void) {{{''.join(lines)}}}"
    )
    *values, bad_df, bad_q = map(float.fromhex, run(link(source)).stdout.split())
    expected = [in_python(function, *arguments) for function, arguments in calls.items()]
    np.testing.assert_allclose(values, expected, rtol=2e-14, equal_nan=False)
    assert np.isnan([bad_df, bad_q]).all()


def test_awkward_arrays(link, tmp_path):
    source = tmp_path / "awkward.f90"
    source.write_text("""\
use tailarea_stats, only: t_sf, t_isf
real(8) :: x(6) = [-1, 0, 1, 0, 1, 0], cube(1, 2, 1) = 1
print *, size(t_sf(x(:0), 1d0)), t_sf(x(::2), df=1d0), t_sf(cube, 1d0), t_isf(q=0.25d0, df=1d0)
print *, t_sf(x(3:4), [1d0, -1d0]), t_sf(x(:2), x(:3) + 2)
end
""")
    printed = np.array(run(link(source)).stdout.split(), float)
    cauchy = [0, 0.75, 0.25, 0.25, 0.25, 0.25, 1, 0.25, np.nan, np.nan, np.nan]
    np.testing.assert_allclose(printed, cauchy, rtol=2e-14)
