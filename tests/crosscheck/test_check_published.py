"""The published tables: as bundled, and as a user would hand them in."""

import csv
import json

import pytest

import tailarea as ta
from tailarea._crosscheck import bundled


def raw(path):
    return "".join(line for line in path.read_text().splitlines(True) if line[0] != "#")


@pytest.mark.parametrize(
    ("name", "routine", "count", "repairs"),
    [
        ("wang_chisq.tsv", "probc", 104, []),
        ("wang_t.tsv", "probt", 62, ["T 1.82100 -> 1.72100", "T 1.65680 -> 1.65800"]),
        ("wang_f.tsv", "probf", 84, ["EST P .25968 -> .24968"]),
        ("nag_g01ebf.tsv", "g01ebf", 4, []),
    ],
)
@pytest.mark.parametrize("gap", ["\t", " ", "     "])
def test_raw_tables_show_their_bad_rows_and_one_repair_each(
    check, published, name, routine, count, repairs, gap
):
    report = check(raw(published / name).replace("\t", gap))
    assert len(report.rows) == count
    assert {row.routine for row in report.rows} == {routine}
    assert [row.note for row in report.rows if row.verdict == "differs"] == [
        f"one slip in copying would explain it: {repair}" for repair in repairs
    ]
    assert report.tables[0].best_fit == routine


def test_three_tables_in_one_file(check, published):
    report = check("\n".join(raw(published / f"wang_{n}.tsv") for n in ("chisq", "t", "f")))
    assert [(t.routine, t.reproduced, t.differs) for t in report.tables] == [
        ("probc", 104, 0),
        ("probt", 60, 2),
        ("probf", 83, 1),
    ]
    assert list(report.skipped.values()) == ["a row of zeros"]
    assert report.rows[104].inputs == [1, -12.706]
    assert report.rows[-1].inputs == [100, 8, 1.08]


def test_every_bundled_cell_is_reproduced_or_a_recorded_erratum(published):
    report = ta.check()
    with (published / "errata.tsv").open() as stream:
        errata = list(csv.DictReader(stream, delimiter="\t"))
    assert report.ok
    assert len(report.rows) == 250 + 4 + 20 * 7 + 7 * 4 + 5 * 3
    differing = [row for row in report.rows if row.verdict == "differs"]
    assert sorted(row.line for row in differing) == sorted(int(e["line"]) for e in errata)
    assert all(row.note.startswith("recorded erratum") for row in differing)


def test_worst_errors_of_wangs_routines_are_reported():
    errors = {table.routine: table.method_error for table in ta.check().tables}
    # Wang prints .02536 at t = -2.101 with 18 degrees of freedom; mpmath gives .024996.
    assert errors["probt"] == pytest.approx(0.02536 - 0.024996, abs=1e-5)
    assert errors["g01ebf"] == 0


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("errata.tsv", "1.72100", "1.62100"),  # a correction that does not mend its row
        ("errata.tsv", "1.82100", "1.92100"),  # an erratum for a value that is not there
        ("wang_chisq.tsv", ".00512", ".00514"),
        ("wallace_table1.tsv", "21.483", "21.485"),
        ("pinkham_wilk.tsv", ".000 816", ".000 819"),
    ],
)
def test_a_spoiled_bundled_file_fails(monkeypatch, command, name, old, new):
    read = bundled._read
    monkeypatch.setattr(bundled, "_read", lambda n: read(n).replace(old, new if n == name else old))
    status, out, _ = command()
    assert status == 1
    assert "1 differs" in out.splitlines()[0]


def test_command_with_no_file(command):
    status, out, _ = command()
    assert status == 0
    assert out.startswith("OK: 420 of 437 rows reproduced, 17 recorded errata.")
    assert "T 1.82100 -> 1.72100" in out
    assert "pinkham_wilk.tsv has a tolerance of 0.7%" in out
    status, out, _ = command("--json")
    assert (status, len(json.loads(out)["rows"])) == (0, 437)
