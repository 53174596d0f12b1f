"""Seeded properties of the NAG-compatible routines."""

import itertools

import numpy as np
import pytest

import points
import tailarea as ta

N = 50_000
SPECIAL = [
    np.nan,
    -np.inf,
    -1e308,
    -1,
    -5e-324,
    -0.0,
    0,
    5e-324,
    1e-310,
    1e-300,
    1e-160,
    1e-55,
    1e-16,
]
SPECIAL += [
    0.001,
    0.5,
    1 - 1e-16,
    1,
    2,
    50,
    1e6,
    1e16,
    1e40,
    1e55,
    1e160,
    1e300,
    1.7976931348623157e308,
    np.inf,
]
every_family = pytest.mark.parametrize("family", points.TAILS)


@every_family
def test_tails_sum_to_one(family):
    arguments = points.statistics(family, N, seed=10)
    for pair in ("LU", "SC") if family in ("normal", "t") else ("LU",):
        first, second = (points.PROBABILITY[family](tail, *arguments) for tail in pair)
        assert abs(first + second - 1).max() <= 2.3e-16


@every_family
@pytest.mark.parametrize("step", [1e-15, 1e-9, 0.01])
def test_areas_are_monotone_to_within_the_stated_error(family, step):
    x, *dfs = points.statistics(family, N, seed=11)
    for tail, order in (("L", 1), ("U", -1)):
        less, more = [points.PROBABILITY[family](tail, at, *dfs) for at in (x, x + step * abs(x))][
            ::order
        ]
        assert np.all(less <= more * (1 + np.where(less >= 1e-12, 2e-14, 2e-13)) + 1e-320)


@every_family
def test_deviates_invert_probabilities(family):
    """The probabilities at the two ends of a deviate's stated error lie on either side of p."""
    tails, p, *dfs = points.probabilities(family, N, seed=12)
    x = points.DEVIATE[family](tails, p, *dfs)
    error = 1e-13 / np.minimum.reduce([np.ones(N), *dfs])
    largest = np.finfo(float).max
    with np.errstate(over="ignore"):
        near = np.sign(x) * np.minimum(abs(x) * (1 - error), largest)
        near[abs(x) < 1e-307] = 0
        far = np.copysign(np.maximum(abs(x) * (1 + error), 1e-307), x)
    ends = np.sort([points.PROBABILITY[family](tails, at, *dfs) for at in (near, far)], axis=0)
    slack = 2.3e-16 * (p > 0.4)
    assert np.all((ends[0] <= p * (1 + 2e-14) + slack) & (p * (1 - 2e-14) - slack <= ends[1]))


@every_family
def test_a_result_does_not_depend_on_its_neighbours(family):
    order = np.random.default_rng(13).permutation(3000)
    for routine, arguments in (
        (points.PROBABILITY[family], [np.full(3000, "U"), *points.statistics(family, 3000, 13)]),
        (points.DEVIATE[family], points.probabilities(family, 3000, 13)),
    ):
        together = routine(*arguments)
        assert np.array_equal(together[order], routine(*(a[order] for a in arguments)))
        assert together.tolist() == [routine(*row) for row in zip(*arguments, strict=True)]


@pytest.mark.parametrize(
    ("name", "tails", "count"),
    [
        ("g01eaf", "LUSC", 1), ("g01ebf", "LUSC", 2), ("g01ecf", "LU", 2), ("g01edf", "LU", 3),
        ("g01faf", "LUSC", 1), ("g01fbf", "LUSC", 2), ("g01fcf", "", 2), ("g01fdf", "", 3),
        ("g01cef", "", 1), ("s15abf", "", 1), ("s15acf", "", 1), ("g01eef", "", 3),
    ],
)  # fmt: skip
def test_any_mix_of_special_values_gives_a_proper_result(name, tails, count):
    columns = np.array(list(itertools.product(SPECIAL, repeat=count))).T
    has_nan = np.isnan(columns).any(axis=0)
    for tail in [[tail] for tail in tails] or [[]]:
        *results, ifail = getattr(ta, name)(*tail, *columns, ifail=1)
        for result in results:
            assert np.all(result[ifail != 0] == 0)
            assert np.array_equal(np.isnan(result), has_nan & (ifail == 0))
        if name[:4] in ("g01e", "s15a"):
            assert not np.any((np.array(results[:2]) < 0) | (np.array(results[:2]) > 1))
