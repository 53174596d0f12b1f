"""One small made-up table for each kind of misreading, with model-labelled verdicts."""

import csv
from collections import Counter
from pathlib import Path

import pytest

import tailarea as ta

TABLES = Path(__file__).parent / "samples" / "tables"
with (TABLES / "expected.csv").open() as stream:
    EXPECTED = list(csv.DictReader(stream))


def value(printed):
    return round(float(printed.strip("<ᵃᵇ").replace(",", ".")), 11)


@pytest.mark.parametrize("name", sorted({entry["file"] for entry in EXPECTED}))
def test_verdicts(name):
    try:
        report = ta.check(TABLES / name)
        rows, unchecked = report.rows, report.unchecked
        assert not report.inconsistent
    except ta.CheckError as error:
        rows, unchecked = [], error.unchecked
    found = [(round(row.printed, 11), row.verdict) for row in rows]
    found += [(value(left.text), "unchecked") for left in unchecked]
    wanted = [(value(e["printed"]), e["verdict"]) for e in EXPECTED if e["file"] == name]
    assert (Counter(found) - Counter(wanted), Counter(wanted) - Counter(found)) == ({}, {})
