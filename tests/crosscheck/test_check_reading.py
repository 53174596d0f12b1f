"""Every ordinary way of saving a table gives the clean file's rows, or a message."""

import random
from pathlib import Path

import pytest

import tailarea as ta
from tailarea._crosscheck.sources import text as source

# Rows of Wang's t table, the last with its misprint.
CLEAN = "df,t,p\n1,-12.706,0.02500\n17,0.257,0.59988\n120,2.358,0.99002\n21,1.821,0.94991\n"
ROWS = [
    ([1, -12.706], 0.025, "reproduced"),
    ([17, 0.257], 0.59988, "reproduced"),
    ([120, 2.358], 0.99002, "reproduced"),
    ([21, 1.821], 0.94991, "differs"),
]
BODY = CLEAN.partition("\n")[2]
LISTING = "    DF        T        P\n" + "".join(
    "{:>6}{:>9}{:>9}\n".format(*line.split(",")) for line in BODY.split()
)
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


def rows(report):
    return [(row.inputs, row.printed, row.verdict) for row in report.rows]


def each_line(pattern, text=CLEAN):
    return "".join(pattern.format(line) + "\n" for line in text.splitlines())


def each_row(pattern, text=LISTING):
    header, _, body = text.partition("\n")
    return header + "\n" + each_line(pattern, body)


SAVED = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16-le without a mark": CLEAN.encode("utf-16-le"),
    "utf-16-be without a mark": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "cp1252": each_line("Müller,{}").encode("cp1252"),
    "shift-jis": each_line("表,{}").encode("cp932"),
    "crlf and ctrl-z": CLEAN.replace("\n", "\r\n") + "\x1a",
    "cr": CLEAN.replace("\n", "\r"),
    "no final newline": CLEAN.strip(),
    "terminal colours": each_line("\x1b[1;32m{}\x1b[0m"),
    "nul padding": each_line("{}\0\0\0\0"),
    "decimal commas": EUROPEAN,
    "decimal commas and tabs": EUROPEAN.replace(";", "\t"),
    "decimal commas in a listing": LISTING.replace(".", ","),
    "decimal commas in quotes": each_line('"{}"', EUROPEAN).replace(";", '","'),
    "sep line": "sep=;\n" + EUROPEAN,
    "title": "Table of t, by df,,\nExported,2024-01-05,\n,,\n" + CLEAN,
    "units and empty rows": CLEAN.replace("p\n", "p\n(n),(-),(-)\n,,\n   \n") + ",,\n",
    "spaces": CLEAN.replace(",", " , "),
    "trailing separator": each_line("{},"),
    "trailing separator on rows": each_row("{},", CLEAN),
    "short rows": CLEAN.replace("p\n", "p,remark\n"),
    "quoted text": each_line('"a, ""b""",{}'),
    "line break in a cell": each_line('{},"one\ntwo, 2"'),
    "line break in a heading": CLEAN.replace("p\n", '"p\nvalue"\n'),
    "ditto marks": each_line('{},"'),
    "stray quotes": each_line('"x,{}'),
    "spellings": "Degrees of freedom,t-Value,P_VALUE\n" + BODY,
    "reversed": "\n".join(",".join(line.split(",")[::-1]) for line in CLEAN.split()),
    "markdown": each_line("| {} |").replace(",", " | ").replace("p |\n", "p |\n|--|--:|--|\n"),
    "commented header": "# df t p\n" + BODY.replace(",", " "),
    "aligning tabs": "df\tt\tp\n" + BODY.replace(",", "\t\t"),
    "typographic": CLEAN.replace("-", "\u2212").replace("17", "\uff11\uff17"),
    "trailing minus": CLEAN.replace("-12.706", "12.706-"),
    "percent and stars": CLEAN.replace("0.59988", "59.988%").replace("0.02500", "0.02500**"),
    "listing": LISTING,
    "no leading zeros": LISTING.replace(" 0.", "  ."),
    "carriage control": "1" + each_line("0{}", LISTING)[1:],
    "control against the heading": "1DF T P\n" + BODY.replace(",", " "),
    "exponents": LISTING.replace("0.02500", "2.500D-02").replace("2.358", "0.2358E 01"),
    "blank exponent after df 1": "DF T P\n"
    + BODY.replace(",", " ").replace("12.706", ".12706E 02"),
    "touching minus": LISTING.replace("     1  -12.706", "       1-12.706"),
    "touching digits": LISTING.replace("   120    2.358", "   1202.3580000"),
    "remarks": each_row("{}  see note"),
    "row numbers": "  " + each_row("7 {}"),
    "names with spaces": "NAME     " + each_row("Van Dyke {}"),
    "pages": LISTING.replace("\n    17", "\n\f1 PAGE 2\n" + LISTING.split("\n")[0] + "\n    17"),
    "title alone on later pages": "T PROBABILITY\n"
    + LISTING.replace("\n    17", "\nT PROBABILITY\n    17"),
    "form feed for a newline": LISTING.replace("\n    17", "\f    17"),
    "rules": LISTING.replace("P\n", "P\n ------ -------\n") + "*" * 30,
}


@pytest.mark.parametrize("way", SAVED)
def test_saved_forms(check, way):
    assert rows(check(SAVED[way])) == ROWS


def test_line_printer_sample():
    report = ta.check(Path(__file__).parent / "samples" / "printer.lst")
    assert [row.line for row in report.rows] == [5, 6, 8, 13, 14, 15]
    assert [row.line for row in report.rows if row.verdict == "differs"] == [14]
    assert report.skipped == {
        1: "text above the header",
        9: "a page heading",
        16: "a row of zeros",
        17: "text",
    }


def test_g01ebf_layout_with_carriage_control_and_spelled_tails(check):
    report = check(
        "1G01EBF Example Program Results\n0    T      DF     PROB  TAIL\n"
        "0 0.850  20.000  0.7973  l\n  0.850  20.000  0.4054  two-sided\n"
        "0-0.850  20.000  0.5946  'C'\n  0.850  20.000  0.2027  X\n"
    )
    assert [row.inputs[0] for row in report.rows] == ["L", "S", "C", None]
    assert [row.verdict for row in report.rows] == ["reproduced"] * 3 + ["differs"]
    assert "TAIL 'X' is not lower, upper" in report.rows[3].note
    assert report.rows[3].exact is None


def test_a_coefficient_table_in_the_manner_of_r(check):
    report = check(
        "            Estimate Std. Error df t value Pr(>|t|)    \n"
        "(Intercept)    0.255      0.300 20   0.850   0.4054    \n"
        "dose           2.955      0.300 20   9.850  < 2e-08 ***\n"
        "age           -0.626      0.300 20  -2.086   0.0500 .  \n"
    )
    assert report.ok
    assert [row.inputs for row in report.rows] == [["S", t, 20] for t in (0.85, 9.85, -2.086)]


@pytest.mark.parametrize(
    ("text", "row", "note"),
    [
        (CLEAN, "5,2.O15,0.95000", "t '2.O15' is not a number"),
        (CLEAN, "5,,0.95000", "t is empty"),
        (CLEAN, "1,,", "t is empty"),
        (LISTING, "1 - -", "T '-' is not a number"),
        (CLEAN, "5,n/a,n/a", "t 'n/a' is not a number"),
        (CLEAN, "5,2.015,NaN", "p 'NaN' is not a number"),
        (CLEAN, "5,2.015,1e999", "is not finite"),
        (CLEAN, "5,10\u00b2,0.95000", "is not a number"),
        (CLEAN, "5,(2.015),0.05000", "brackets"),
        (CLEAN, '5,"2,015",0.95000', "give --decimal"),
        (CLEAN, "5,2,015,0,95000", "needs quotes"),
        (CLEAN, "5,2.015", "2 fields for 3 columns"),
        (LISTING, "     5    2.015*********", "asterisks"),
        (LISTING, "****** ******** ********", "asterisks"),
        (LISTING, "     5    2.015", "2 fields for 3 columns"),
        (LISTING, "     5    2. 015  0.95000", "T '2. 015'"),
        (LISTING, "     5   smudge   smudge", "is not a number"),
    ],
)
def test_a_damaged_row_is_reported_and_the_rest_checked(check, text, row, note):
    lines = text.splitlines()
    report = check("\n".join([*lines[:2], row, *lines[2:]]))
    damaged = report.rows[1]
    assert (damaged.line, damaged.verdict, report.tables[0].damaged) == (3, "differs", 1)
    assert damaged.note.startswith("damaged: ")
    assert note in damaged.note
    assert rows(report)[:1] + rows(report)[2:] == ROWS


@pytest.mark.parametrize(
    ("row", "decimal", "inputs"),
    [
        ("1,200;0.5;0.69", None, [1200, 0.5]),
        ("1.200;0,5;0,69", None, [1200, 0.5]),
        ("1\u00a0200;0,5;0,69", None, [1200, 0.5]),
        ("3;1.234,5;1,00", None, [3, 1234.5]),
        ("3;1.234;1,00", "comma", [3, 1234]),
        ("3;1.234;0,85", "point", [3, 1.234]),
        ("\u221e;1.96;0.975", None, [float("inf"), 1.96]),
    ],
)
def test_thousands_and_infinity(check, row, decimal, inputs):
    (found,) = check("df;t;p\n" + row, decimal=decimal).rows
    assert (found.inputs, found.verdict) == (inputs, "reproduced")


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (BODY, {"routine": "PROBT"}),
        (BODY.replace(",", "  "), {"routine": "dprobt"}),
        (BODY.replace(",", ", "), {"routine": "probt"}),
        (EUROPEAN.partition("\n")[2], {"routine": "probt"}),
        ("one,two,three\n" + BODY, {"columns": {"df": 1, "t": 2, "p": 3}}),
        ("one,two,three\n" + BODY, {"columns": {"df": "one", "t": "Two", "p-value": "three"}}),
        ("df,two,three\n" + BODY, {"columns": {"t": 2, "p": 3}}),
        (
            "N  T  OLD RESULT\n" + BODY.replace(",", " "),
            {"columns": {"df": "N", "p": "old result"}},
        ),
        ("df,statistic,p\n" + BODY, {"routine": "probt"}),
        ("RUN 17 PAGE 1 12/03/71\n" + BODY.replace(",", " "), {"routine": "probt"}),
        ("T PROBABILITY\n" + BODY.replace(",", " "), {"columns": {"df": 1, "t": 2, "p": 3}}),
        ("df,t,p,prob\n" + each_line("{},0.5", BODY), {"columns": {"p": 3}}),
    ],
)
def test_options_settle_the_columns(check, text, options):
    assert rows(check(text, **options)) == ROWS


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (BODY, {}, "no header.*--routine"),
        ("df,t,result\n" + BODY, {}, "line 1: no column holds p; give --columns p="),
        ("t,df,result\n" + BODY, {"routine": "probt"}, "no column holds p"),
        ("df,statistic,p\n" + BODY, {}, "which distribution.*--routine"),
        ("df,t,chisq,p\n1,2,3,0.5", {}, "t and chi-square; give --routine"),
        ("df,t,p,prob\n1,2,0.5,0.5", {}, "'p' .column 3. and 'prob' .column 4.; give --columns"),
        ("df,F,p\n1,2,0.5", {}, "no column holds df1"),
        (CLEAN, {"routine": "probc"}, "no column holds chisq"),
        (CLEAN, {"columns": {"p": "old"}}, "no column is headed 'old'"),
        (CLEAN, {"columns": {"p": 9}}, "column 9 of 3"),
        (CLEAN.replace(".", ","), {}, "no row can be read; line 2.*needs quotes"),
        ("df,t,p\n", {}, "no rows"),
        ("", {}, "empty"),
        ("\ufeff \r\n", {}, "empty"),
        pytest.param(bytes(1000), {}, "binary", id="zeros"),
        pytest.param(random.Random(1).randbytes(1000), {}, "binary", id="noise"),
        pytest.param(b"PK\x03\x04", {}, "save the sheet as CSV", id="workbook"),
        pytest.param(CLEAN + "1" * 65_537, {}, "line 6 is longer than 65,536", id="long line"),
    ],
)
def test_refusals_name_the_cause_in_one_line(check, content, options, message):
    with pytest.raises(ta.CheckError, match=message) as caught:
        check(content, **options)
    assert "\n" not in str(caught.value)


def test_a_file_with_too_many_lines(check, monkeypatch):
    monkeypatch.setattr(source, "MAX_LINES", 5000)
    with pytest.raises(ta.CheckError, match="more than 5,000 lines"):
        check(CLEAN + "\n" * 5000)


def test_one_unusable_table_does_not_refuse_the_file(check):
    report = check(CLEAN + "df,chisq,result\n1,3.84,0.95")
    assert rows(report) == ROWS
    (left,) = report.unchecked
    assert (left.line, left.text) == (7, "0.95")
    assert "no column holds p; give --columns p=" in left.reason


def test_a_file_past_the_size_limit(save):
    path = save(CLEAN)
    with path.open("r+b") as stream:
        stream.truncate(source.MAX_BYTES + 1)
    with pytest.raises(ta.CheckError, match="larger than 16 GiB"):
        ta.check(path)


def test_rows_keep_their_place_across_chunks(check):
    report = check(CLEAN + BODY * 9000 + "5,x,0.5\n")
    assert (report.tables[0].reproduced, report.tables[0].damaged) == (3 * 9001, 1)
    assert (report.rows[-1].line, report.rows[-1].note) == (36006, "damaged: t 'x' is not a number")
    assert [row.line for row in report.rows] == list(range(2, 36007))
    assert "Causes were sought for the first 1,000 rows that differ." in str(report)
    assert "and 8,952 more" in str(report)
