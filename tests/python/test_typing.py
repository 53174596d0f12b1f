"""What a user's type checker and help() see of the installed package."""

import inspect
import pydoc
import sys

import numpy as np
import pytest

import tailarea as ta
from support import run
from tailarea import classic, stats

PUBLIC = {
    **{f"ta.{name}": getattr(ta, name) for name in ta.__all__ if name[:3] in ("pro", "g01", "s15")},
    **{f"classic.{name}": getattr(classic, name) for name in classic.__all__},
    "stats.norm.isf": stats.norm.isf,
    "stats.t.sf": stats.t.sf,
    "stats.chi2.logpdf": stats.chi2.logpdf,
    "stats.f.ppf": stats.f.ppf,
    "stats.beta.ilogsf": stats.beta.ilogsf,
    "stats.ncf.ilogcdf": stats.ncf.ilogcdf,
    "stats.binom.logpmf": stats.binom.logpmf,
}
PROGRAM = """\
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from typing_extensions import assert_type

import tailarea as ta
from tailarea import classic, stats

a: NDArray[np.float64] = np.ones(3)
assert_type(ta.g01ebf("U", np.float32(1), np.int64(3), workers=2), float)
assert_type(ta.g01ebf(["U", "L"], 1.0, 3), NDArray[np.float64])
assert_type(ta.g01ebf("U", 1.0, [1, 2.5], 1), tuple[NDArray[np.float64], NDArray[np.intc]])
assert_type(ta.g01ebf("U", 1.0, 3, where=a > 0), NDArray[np.float64])
assert_type(ta.g01eef(0.5, 1, 2, 0.0, 1), tuple[float, float, float, int])
assert_type(ta.probt(1, 2, a), NDArray[np.float64])
assert_type(ta.probt(1, 2, out=a), NDArray[np.float64])
assert_type(ta.probt(1, Decimal(2)), Any)
assert_type(classic.pinkham_wilk(5, 20, [1, 2]), tuple[NDArray[np.float64], NDArray[np.float64]])
assert_type(classic.wallace_t(2, 3, form="u2"), float)
assert_type(stats.library_path(), str)
assert_type(stats.t.sf(1.0, 3, scale=2), float)
assert_type(stats.norm.cdf(1.0, a, 2), NDArray[np.float64])
assert_type(stats.f(3, dfd=4).sf(a), NDArray[np.float64])
assert_type(stats.poisson(3).interval(0.9), tuple[Any, Any])

def passes_on(t: ArrayLike, ifail: int | None) -> Any:
    return ta.g01ebf("U", t, 3, ifail)

# --strict reports an ignore that is not needed.
ta.g01ebf("U", 1.0)  # type: ignore[call-overload]
ta.g01ebf("U", None, 3)  # type: ignore[call-overload]
stats.binom.sf(1, 3, 0.5, scale=2)  # type: ignore[call-overload]
stats.t.rvs  # type: ignore[attr-defined]
"""


def type_of(result):
    if isinstance(result, tuple):
        return f"tuple[{', '.join(map(type_of, result))}]"
    if isinstance(result, np.ndarray):
        return "NDArray[np.intc]" if result.dtype == np.intc else f"NDArray[np.{result.dtype}]"
    return type(result).__name__


@pytest.mark.filterwarnings("ignore::tailarea.DomainWarning")
def test_mypy_knows_the_type_that_each_function_gives(tmp_path):
    lines = [PROGRAM]
    for name, function in PUBLIC.items():
        parameters = inspect.signature(function).parameters
        required = [n for n, p in parameters.items() if p.default is p.empty]
        for value, text in ((0.5, "0.5"), (np.ones(3), "a")):
            for more in [{}, {"ifail": 1}][: 1 + ("ifail" in parameters)]:
                if "ifail" in parameters and not more and name not in ("ta.g01eaf", "ta.g01eef"):
                    continue  # these values would raise
                given = {n: "U" if n == "tail" else value for n in required} | more
                words = [f"{n}={text if v is value else repr(v)}" for n, v in given.items()]
                expected = type_of(function(**given))
                lines.append(f"assert_type({name}({', '.join(words)}), {expected})")
    (tmp_path / "program.py").write_text("\n".join(lines))
    run(sys.executable, "-m", "mypy", "--strict", "program.py", cwd=tmp_path)


@pytest.mark.parametrize("function", PUBLIC.values(), ids=PUBLIC)
def test_help_opens_with_a_plain_signature(function):
    page = pydoc.plaintext.document(function)
    first = " ".join(page.partition("Return")[0].split())
    assert first.startswith(f"{function.__name__}(")
    assert first.rstrip(" )").endswith("*, out=None, where=True, workers=1")
    assert len(first) <= 100
    assert "\n    workers : int" in page
