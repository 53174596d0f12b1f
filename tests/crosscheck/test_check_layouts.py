"""Kinds of layout that real output has, filled in by mpmath as in `test_check_shapes`."""

import pytest
from test_check_shapes import fill

import tailarea as ta

LAYOUTS = {
    "labelled values just below the rows": """
Source             DF   Squares    Square   F Value    Pr > F
Model               1   0.31000   0.31000      3.10    {f 3.1 1 40}
Error              40   4.00000   0.10000
     Root MSE               0.31623   R-Square   0.0719
     Dependent Mean         0.00410   Adj R-Sq   0.0487
""",
    "correlations of the estimates below them": """
            Value Std.Error DF t-value p-value
  oatsA    0.4200   0.20000 17  2.1000  {t 2.1 17 S}
  oatsB    0.3000   0.25000 17  1.2000  {t 1.2 17 S}
 Correlation:
           oatsA  oatsB  oatsC  oatsD  oatsE
  oatsB    0.050
  oatsF   -0.610  0.024  0.111  0.059  0.700
""",
    "a fixed parameter after a rule": """
           y |      Coef.   Std. Err.      z    P>|z|
-------------+---------------------------------------
        wind |   .2400000   .2000000     1.20  {z 1.2 S}
-------------+---------------------------------------
       /cut1 |          1  (constrained)
       /cut2 |   .6300000   .3000000     2.10  {z 2.1 S}
""",
    "a narrow screen": """
                                 F(1, 1
> 8)  =   4.41
                                 Prob >
>  F  =   {f 4.41 1 18}
---------------------------------------
> ----------------------
---------------------------------------
> ----------------------
""".replace(" " * 33, " " * 37).replace("-" * 39, "-" * 43),
    "two blocks side by side": """
First stage                          F(  4,200)  =    1.32
F(   3,201)  =   32.27               Prob > F    =  {f 1.32 4 200}
""",
    "a df with no name, and a line that is no response": """
Dependent Variable COAL
Degrees of Freedom                        25
Std Error of Dependent Variable  0.3860471760

    Variable       Coeff      Std Error      T-Stat      Signif
1.  Constant     4.20000      2.00000       2.10000  {t 2.1 25 S}
2.  Trend        1.80000      1.50000       1.20000  {t 1.2 25 S}
3.  Frost        0.45000      0.90000       0.50000  {t .5 25 S}
""",
    "a model's F in a table of its own": """
Model\tR\tF\tdf1\tdf2\tp
1\t0.44\t4.41\t1\t18\t{f 4.41 1 18}

Predictor\tEstimate\tSE\tt\tp
Intercept\t2.400\t2.000\t1.200\t{t 1.2 18 S}
salt\t0.420\t0.200\t2.100\t{t 2.1 18 S}
""",
    "limits that show the df": """
           y |      Coef.   Std. Err.      t    P>|t|     [95% Conf. Interval]
        wind |   .2400000   .2000000     1.20  {t 1.2 10 S}    -.2056278    .6856278
        rain |   .6300000   .3000000     2.10  {t 2.1 10 S}    -.0384417   1.2984417
""",
    "a score, and two mean squares in a row": """
                Score     df      Sig.
  Step 0  Age   3.023      1    {c 3.023 1}
          Sex   1.646      2    {c 1.646 2}

        Mean Square    df    Mean Square    df        F      Sig.
Age         180.000     2         90.000    57    2.000    {f 2 2 57}
""",
    "lags, less the terms of the model": """
         AC      PAC    Q-Stat   Prob
  1   0.068    0.068    0.5316
  2  -0.055   -0.068    0.6781
  3  -0.123   -0.140    2.5540  {c 2.554 1}
  4   0.054    0.059    2.7124  {c 2.7124 2}
  5  -0.177   -0.174    4.6348  {c 4.6348 3}
""",
    "one word of a heading on the line above": """
                     Standard    StdErr
Parameter  Estimate     Error     Ratio Chi-Square Pr > ChiSq
Dose       -0.40000   0.20000     1.209       4.0000     {c 4 1}
Size        0.15000   0.10000     1.185       2.2500     {c 2.25 1}
""",
    "estimated probabilities": """
 plot  prob     SE  df asymp.LCL asymp.UCL
 A    0.283 0.0792 Inf    0.1280     0.439
 B    0.221 0.0669 Inf    0.0894     0.352

z = 1.20, p-value = {z 1.2 S}
""",
    "like tables with tails of their own": """
 plot  mean    SE df t.ratio p.value
 A    0.420 0.200 23   2.100  {t 2.1 23 S}
 B    0.300 0.250 23   1.200  {t 1.2 23 S}
 C    0.150 0.300 23   0.500  {t .5 23 S}

 plot  mean    SE df t.ratio p.value
 A    0.420 0.200 23   2.100  {t 2.1 23 L}
 B    0.300 0.250 23   1.200  {t 1.2 23 L}
 C    0.150 0.300 23   0.500  {t .5 23 L}
 D    0.180 0.200 23   0.900  {t .9 23 L}
""",
    "two kinds of correlation in one matrix": """
Variable\t\tsun\train
rain\tPearson's r\t0.280\t-
\tp-value\t{t 1.458333 25 S}\t-
\tN\t27\t-
\tKendall's tau B\t0.310\t-
\tp-value\t{u 0.0310}\t-
""",
    "half of a matrix": """
       ash    elm    oak
ash [3.39] {u 0.0120} {u 0.0040}
elm -0.273 [3.67] {u 0.0570}
oak  0.402  0.130 [3.80]

Upper triangle: P values
z = 1.20, p-value = {z 1.2 S}
""",
    "levels of two factors are no margins": """
  3    1    .04
       2    .05
  4    1    .05
       2    .06

z = 1.20, p-value = {z 1.2 S}
""",
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_right_results_are_reproduced_and_nothing_else_is_listed(check, name):
    text, fields = fill(LAYOUTS[name])
    report = check(text)
    found = [(row.line, row.verdict) for row in report.rows]
    found += [(left.line, "unchecked") for left in report.unchecked]
    assert sorted(found) == sorted((n, "reproduced" if ok else "unchecked") for n, ok in fields)
    assert not report.inconsistent


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_wrong_result_differs(check, name):
    for index, (line, recomputed) in enumerate(fill(LAYOUTS[name])[1]):
        if recomputed:
            rows = check(fill(LAYOUTS[name], index)[0]).rows
            assert [row.line for row in rows if row.verdict == "differs"] == [line]


@pytest.mark.parametrize(
    "table",
    [
        "df  t value  Pr(>|t|)\n10    2.100    0.4100\n12    1.200    0.7300\n"
        "14    0.500    0.0300",
        "      Estimate Std. Error t value Pr(>|t|)\n"
        "sun     0.4200     0.2000   2.100   0.4100\n"
        "rain    0.3000     0.2500   1.200   0.7300\n"
        "Residual standard error: 1.5 on 20 degrees of freedom",
        "Source  df    SS    MS     F      p\nSite     2  21.0  10.5  5.25   .423\n"
        "Year     1   1.5   1.5  0.75   .003\nError   12  24.0   2.0",
        "term,estimate,se,z,p-value\na,0.42,0.20,2.10,0.41\nb,0.30,0.25,1.20,0.63",
    ],
)
def test_a_table_whose_every_row_is_wrong_differs(check, table):
    report = check(table)
    assert {row.verdict for row in report.rows} == {"differs"}
    assert len(report.rows) > 1 and not report.unchecked


def test_an_analysis_beside_its_data_on_a_sheet(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    book.active.append(["day", "loaves"])
    for day in range(1, 30):
        book.active.append([day, 40 + day * 7 % 11])
    analysis = [
        ["Source of Variation", "SS", "df", "MS", "F", "P-value"],
        ["Between Groups", 21, 2, 10.5, 5.25, 0.023],
        ["Within Groups", 24, 12, 2],
    ]
    for row, cells in enumerate(analysis, 9):
        for column, value in enumerate(cells, 4):
            book.active.cell(row, column, value)
    book.save(tmp_path / "book.xlsx")
    (row,) = ta.check(tmp_path / "book.xlsx").rows
    assert (row.verdict, row.inputs, row.place) == ("reproduced", ["U", 5.25, 2, 12], "Sheet!I10")


def test_models_keep_their_df_across_batches_of_tables(check):
    def model(df):
        return fill(
            "> summary(fit)\n     Estimate Std. Error t value Pr(>|t|)\n"
            f"sun    0.4200     0.2000   2.100   {{t 2.1 {df} S}}\n"
            f"Residual standard error: 1.5 on {df} degrees of freedom\n"
        )[0]

    report = check("".join(map(model, range(3, 10))) * 150)
    assert report.ok and report.complete
    assert [row.inputs[-1] for row in report.rows] == list(range(3, 10)) * 150


COEFFICIENTS = """       Estimate  Std. Error  t value  df  Pr(>|t|)
sun      {}      0.2000    {}  20    0.0486
rain     0.3000      0.2500    1.200  20    0.2442
wind     0.1500      0.3000    0.500  20    0.6225
"""


def test_a_wrong_estimate_is_named_with_its_slip(check):
    report = check(COEFFICIENTS.format("0.2400", "2.100"))
    (found,) = report.inconsistent
    assert (found.line, found.text, report.ok) == (2, "0.2400", False)
    assert "t value is not Estimate over Std. Error" in found.note
    assert "0.2400 -> 0.4200" in found.note


def test_a_p_that_differs_says_whether_the_row_bears_out_its_statistic(check):
    wrong_t = check(COEFFICIENTS.format("0.4200", "1.200"))
    wrong_p = check(COEFFICIENTS.format("0.4200", "2.100").replace("0.0486", "0.4860"))
    assert "do not bear out" in wrong_t.rows[0].note
    assert "error bear out" in wrong_p.rows[0].note and not wrong_p.inconsistent


def test_a_wrong_total(check):
    table = "Source  df    SS    MS     F      p\nSite     2  21.0  10.5  5.25   .023\n"
    report = check(table + "Error   12  24.0   2.0\nTotal   14  54.0")
    assert [(found.line, found.text) for found in report.inconsistent] == [(4, "54.0")]
