"""Adjusted p-values, judged from claims that are entered as a reader would enter them."""

import mpmath
import pytest

from tailarea._crosscheck.claims import Content, Table
from tailarea._crosscheck.judging.causes import explain
from tailarea._crosscheck.judging.verdicts import DIFFERS, REPRODUCED, judge, prepare
from tailarea._crosscheck.options import make_options
from tailarea._crosscheck.progress import silent

TS = [3.412, -2.871, 2.866, 1.204, -0.377]


def reproduced(rows, **content):
    labels = tuple((role, role) for role in rows[0] if role != "model")
    table = Table("", Content("t", labels, tails="S", inputs="rounded", **content))
    for line, row in enumerate(rows, 1):
        table.add(line, 0, {role: str(cell) for role, cell in row.items()})
    judged = judge(prepare(table, make_options(None, None, None, None, None)))
    explain(judged, silent)
    assert judged.count(REPRODUCED | DIFFERS) == len(rows)
    return (judged.marks & REPRODUCED > 0).tolist()


def two_sided(t, df):
    return float(mpmath.betainc(df / 2, 0.5, 0, df / (df + t * t), regularized=True))


def adjust(method, ps):
    k = len(ps)
    if method == "holm":
        return [max((k - j) * q for j, q in enumerate(sorted(ps)) if q <= p) for p in ps]
    return [k * p if method == "bonferroni" else 1 - (1 - p) ** k for p in ps]


def family(method, ts, model=""):
    ps = adjust(method, [two_sided(t, 17) for t in ts])
    return [
        {"df": 17, "x": f"{t:.2f}", "k": len(ts), "p": f"{min(p, 1):.4f}", "model": model}
        for t, p in zip(ts, ps, strict=True)
    ]


@pytest.mark.parametrize("method", ["bonferroni", "sidak", "holm"])
def test_two_families_with_one_wrong_p(method):
    rows = family(method, TS, "a") + family(method, TS[:0:-1], "b")
    assert all(reproduced(rows, adjustment=method))
    rows[1]["p"] = f"{two_sided(TS[1], 17):.4f}"
    assert reproduced(rows, adjustment=method) == [k != 1 for k in range(9)]


def test_holms_method_is_not_bonferronis():
    assert reproduced(family("bonferroni", TS), adjustment="holm") == [True] + [False] * 4


def test_a_family_of_which_only_some_rows_are_shown():
    assert all(reproduced(family("holm", TS)[1::2], adjustment="holm"))


def test_limits_that_are_adjusted_too():
    # The t that leaves .05 / 5 in its two tails, with 17 df, is 2.898.
    row = {"df": 17, "x": "2.500", "low": "-0.398", "high": "5.398", "k": 5}
    rows = [row | {"p": f"{factor * two_sided(2.5, 17):.4f}"} for factor in (5, 1)]
    assert reproduced(rows, adjustment="bonferroni", statistic="limits") == [True, False]


@pytest.mark.parametrize(
    ("statistic", "cells"),
    [
        ("limits", {"x": "0.865", "low": "0.1737839", "high": "1.5562161"}),
        ("ratio", {"x": "0.865", "se": "0.27878"}),
        ("x", {"x": "-3.1028"}),
        ("q", {"x": "4.388"}),
    ],
)
def test_the_studentized_range(statistic, cells):
    """R's TukeyHSD gives 0.0120064 for two of the three groups of its data set PlantGrowth."""
    rows = [cells | {"df": 27, "k": k, "p": "0.0120064"} for k in (3, 4)]
    rows.append(rows[0] | {"p": "0.0044592"})  # the plain p
    assert reproduced(rows, adjustment="tukey", statistic=statistic) == [True, False, False]
