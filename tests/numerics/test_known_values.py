"""Published examples, and inputs of the kinds that have broken other libraries.

hard-cases.csv was computed with mpmath at 400 digits.
"""

import csv
import math
from pathlib import Path

import numpy as np
import pytest

import oracle
import points
import tailarea as ta

with Path(__file__).with_name("hard-cases.csv").open() as file:
    HARD_CASES = list(csv.DictReader(file))
EVERYDAY = {
    "normal": [()],
    "t": [(1,), (6,), (18.5,)],
    "chisq": [(1,), (4,)],
    "f": [(2, 2), (7, 6.5)],
}


@pytest.mark.parametrize("case", HARD_CASES, ids=lambda case: case["kind"])
def test_hard_case(case):
    tail = [] if case["routine"] == "g01fcf" else [case["tail"]]
    reals = [float(case[name]) for name in ("x", "df1", "df2") if case[name]]
    expected = pytest.approx(float(case["expected"]), rel=2e-14, abs=0, nan_ok=True)
    assert getattr(ta, case["routine"])(*tail, *reals) == expected


@pytest.mark.parametrize(
    ("routine", "arguments", "printed"),
    [
        *[
            ("g01eaf", (t, 1.96), p)
            for t, p in zip("LUSC", [".9750", ".0250", ".0500", ".9500"], strict=True)
        ],
        *[
            ("g01ebf", (t, 0.85, 20), p)
            for t, p in zip("LSCU", [".7973", ".4054", ".5946", ".2027"], strict=True)
        ],
        ("g01ecf", ("L", 8.26, 20), ".0100"),
        ("g01ecf", ("L", 6.2, 7.5), ".4279"),
        ("g01ecf", ("L", 55.76, 45), ".8694"),
        ("g01edf", ("L", 5.5, 1.5, 25.5), ".9837"),
        ("g01edf", ("L", 39.9, 1, 1), ".9000"),
        ("g01edf", ("L", 2.5, 20.25, 1), ".5342"),
        *[
            ("g01faf", pair, "1.9600")
            for pair in zip("LUSC", [0.975, 0.025, 0.05, 0.95], strict=True)
        ],
        ("g01fbf", ("S", 0.01, 20), "2.8453"),
        ("g01fbf", ("L", 0.01, 7.5), "-2.9431"),
        ("g01fbf", ("C", 0.99, 45), "2.6896"),
        ("g01fcf", (0.01, 20), "8.2604"),
        ("g01fcf", (0.4279, 7.5), "6.1998"),
        ("g01fcf", (0.8694, 45), "55.759"),
        ("g01fdf", (0.9837, 10, 25.5), "2.837"),
        ("g01fdf", (0.9, 1, 1), "39.863"),
        ("g01fdf", (0.5342, 20.25, 1), "2.500"),
        ("g01cef", (0.975,), "1.9600"),
    ],
)
def test_published_example(routine, arguments, printed):
    decimals = len(printed.partition(".")[2])
    assert round(getattr(ta, routine)(*arguments), decimals) == float(printed)


def test_published_examples_of_other_forms():
    assert f"{ta.s15abf(-20):.3e}" == f"{ta.s15acf(20):.3e}" == "2.754e-89"
    assert [round(value, 4) for value in ta.g01eef(0.75, 1.5, 1.5)] == [0.8045, 0.1955, 1.1027]


def test_a_double_crosses_to_fortran_with_every_bit():
    """For a tiny t, u is t itself. An array and a scalar go by different ways."""
    for wrap in (float, np.array):
        assert ta.classic.wallace_t(wrap(1e-20 / 3), 5, "u") == 1e-20 / 3


# Each kind of fault among the hard cases, in every distribution that can have it.
KINDS = {
    "a small area near the middle or the origin": {
        "normal": [(5e-9,), (1e-12,), (1e-300,)],
        "t": [(5e-9, 1), (1e-12, 7), (1e-200, 1e6)],
        "chisq": [(1e-12, 1), (1e-12, 7)],
        "f": [(1e-12, 1, 7), (1e-12, 7, 1)],
    },
    "the beta argument rounds to one, or only one of w and 1 - w is carried": {
        "t": [(0.0034, 120000), (2, 1e17), (1e9, 1)],
        "f": [(1e-20, 0.001, 1000), (1e20, 1000, 0.001), (0.0034, 1, 1e17), (3, 1e17, 2)],
    },
    "a square or a closed form overflows": {
        "normal": [(1e200,)],
        "t": [(1e200, 1), (1e100, 6), (1.7e308, 1)],
        "chisq": [(1e200, 1), (1e100, 6), (1.7e308, 30)],
        "f": [(1e300, 1, 1), (1e100, 6, 6), (1.7e308, 1000, 1)],
    },
    "infinite df is a limit": {
        "t": [(1.5, math.inf)],
        "f": [(1.5, 3, math.inf), (1.5, math.inf, 3)],
    },
    "a tail is formed by subtraction": {
        "normal": [(-30,), (30,)],
        "t": [(-30, 400), (30, 400)],
        "chisq": [(160, 4), (0.01, 40)],
        "f": [(160, 4, 400), (0.001, 40, 4)],
    },
    "a factor underflows before the product does": {
        "normal": [(37,)],
        "t": [(40, 4000)],
        "chisq": [(1600, 4000), (7000, 4000)],
        "f": [(0.4, 4000, 4000), (2.5, 4000, 4000)],
    },
    "a series stops at a fixed count": {
        "t": [(1.7, 1000), (1.7, 1e7)],
        "chisq": [(1000, 1000), (1e7, 1e7)],
        "f": [(1, 1000, 1001), (1.0001, 1e7, 1e7)],
    },
}


@pytest.mark.parametrize(("kind", "family"), [(k, f) for k in KINDS for f in KINDS[k]])
def test_kind_of_fault(kind, family):
    for row in KINDS[kind][family]:
        for tail in points.TAILS[family]:
            true = oracle.probability(family, tail, *row)
            rel = 2e-14 if true >= 1e-12 else 2e-13
            assert points.PROBABILITY[family](tail, *row) == pytest.approx(
                true, rel=rel, abs=1e-320
            )


@pytest.mark.parametrize("family", points.TAILS)
def test_an_infinite_statistic_gives_the_limit(family):
    for dfs in EVERYDAY[family]:
        got = points.PROBABILITY[family](list(points.TAILS[family]), math.inf, *dfs)
        assert got.tolist() == [1, 0, 0, 1][: len(got)]
        if family in ("normal", "t"):
            assert points.PROBABILITY[family](list("LUSC"), -math.inf, *dfs).tolist() == [
                0,
                1,
                0,
                1,
            ]


@pytest.mark.parametrize("family", points.TAILS)
def test_nan_in_any_place_gives_nan(family):
    for routine in (points.PROBABILITY[family], points.DEVIATE[family]):
        valid = [0.3, *EVERYDAY[family][0]]
        for place in range(len(valid)):
            assert math.isnan(routine("L", *valid[:place], math.nan, *valid[place + 1 :]))


@pytest.mark.parametrize("family", points.TAILS)
@pytest.mark.parametrize("p", [1e-250, 1e-20, 1e-6])
def test_far_deviates_keep_their_sign_and_relative_accuracy(family, p):
    for dfs in EVERYDAY[family]:
        x = points.DEVIATE[family]("L", p, *dfs)
        assert oracle.deviate_error(family, "L", p, x, *dfs) <= 1e-13
