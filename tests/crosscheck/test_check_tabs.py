"""A listing that was saved with tabs for runs of spaces reads as it did before."""

import re
from pathlib import Path

import pytest

import tailarea as ta

HERE = Path(__file__).parent
LISTINGS = [
    *(HERE / "printouts" / name for name in ("function_tests.out", "sas.lst", "stata.log")),
    *(HERE / "programs" / "output" / name for name in ("statsmodels.txt", "plink1.assoc.linear")),
]


def with_tabs(line):
    fields = (line[start : start + 8] for start in range(0, len(line), 8))
    return "".join(re.sub("  +$", "\t", field) if len(field) == 8 else field for field in fields)


def found(path):
    report = ta.check(path)
    return [(r.line, r.inputs, r.verdict) for r in report.rows], [u.line for u in report.unchecked]


@pytest.mark.parametrize("listing", LISTINGS, ids=lambda path: path.name)
def test_tabs_that_pad(listing, tmp_path):
    text = "\n".join(map(with_tabs, listing.read_text().split("\n")))
    assert "\t" in text
    (tmp_path / listing.name).write_text(text)
    assert found(tmp_path / listing.name) == found(listing)


def test_tabs_between_padded_cells_still_separate(tmp_path):
    rows = [
        "name\tnote\tdf\tt\tp",
        "a  \t\t  10\t  2.228  \t  0.050",
        "b\t1 2\t  20\t  2.086\t  0.050",
    ]
    (tmp_path / "padded.tsv").write_text("\n".join(rows) + "\n")
    rows = [(2, ["S", 2.228, 10], "reproduced"), (3, ["S", 2.086, 20], "reproduced")]
    assert found(tmp_path / "padded.tsv") == (rows, [])
