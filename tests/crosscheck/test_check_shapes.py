"""Each shape of printout, with its results filled in by mpmath.

`{t 2.10 19 S}` stands for the area of that tail to four places, in six characters. `{u .0312}` is a
probability that cannot be recomputed.
"""

import csv
import re
from pathlib import Path

import mpmath as mp
import pytest

import tailarea as ta

PRINTOUTS = Path(__file__).parent / "printouts"
FIELD = re.compile(r"\{([^}]*)\}")


def upper(family, x, *df):
    x = mp.mpf(x)
    if family == "z":
        return mp.ncdf(-x)
    if family == "c":
        return mp.gammainc(df[0] / 2, x / 2, mp.inf, regularized=True)
    if family == "f":
        return mp.betainc(df[1] / 2, df[0] / 2, 0, df[1] / (df[1] + df[0] * x), regularized=True)
    half = upper("f", x * x, 1, df[0]) / 2
    return half if x > 0 else 1 - half


def area(family, *words):
    tail = words[-1] if words[-1].isalpha() else "U"
    q = float(upper(family, *(float(word) for word in words if not word.isalpha())))
    return {"U": q, "L": 1 - q, "S": 2 * min(q, 1 - q)}[tail]


def fill(template, spoiled=None):
    """Return the text, and the line of each field with whether it can be recomputed."""
    fields = []

    def value(found):
        kind, *words = found[1].split()
        fields.append((template.count("\n", 0, found.start()) + 1, kind != "u"))
        if kind == "u":
            return words[0]
        p = area(kind, *words)
        return f"{(p + 0.313) % 1 if len(fields) - 1 == spoiled else p:.4f}"

    return FIELD.sub(value, template), fields


SHAPES = {
    "df in the row, and a folded F": """
  Method           Variances        DF    t Value    Pr > |t|

  Pooled           Equal            12      -2.83      {t -2.83 12 S}
  Satterthwaite    Unequal      11.496      -2.83      {t -2.83 11.496 S}

                    Equality of Variances

      Method      Num DF    Den DF    F Value    Pr > F

      Folded F         6         6       1.53    {f 1.53 6 6 S}
""",
    "a heading on two lines, and labels with numbers": """
                                   Standard          Wald
  Parameter      DF    Estimate       Error    Chi-Square    Pr > ChiSq

  dose            1     0.00226     0.00109        4.2842        {c 4.2842 1}
  site      2     1      0.8760      0.3667        5.7056        {c 5.7056 1}
""",
    "factor levels among coefficients": """
                                                F(2, 71)        =       3.75
                                                Prob > F        =     {f 3.75 2 71}
------------------------------------------------------------------------------
             |               Robust
       yield | Coefficient  std. err.      t    P>|t|     [95% conf. interval]
-------------+----------------------------------------------------------------
        soil |
       Clay  |          0  (base)
       Sand  |  -1.650029   1.075994    -1.53  {t -1.53 71 S}      -3.7955    .4954422
             |
        plot |
          2  |   2.650029   1.075994     2.46  {t 2.46 71 S}      .504558      4.7955
""",
    "the pure error is not the model's": """
Source          DF  Adj SS  Adj MS  F-Value  P-Value
Regression       1  2.2153  2.2153     4.43   {f 4.43 1 6}
Error            6  3.0000  0.5000
  Lack-of-Fit    2  2.0000  1.0000     4.00   {f 4 2 4}
  Pure Error     4  1.0000  0.2500

Term         Coef  SE Coef  T-Value  P-Value   VIF
Constant    1.225    0.500     2.45   {t 2.45 6 S}
x         -0.2105   0.1000    -2.10   {t -2.1 6 S}  1.00
""",
    "the error row comes first": """
 Source of Variation          SS      DF        MS         F  Sig of F

 WITHIN CELLS             448.00      56      8.00
 GROUP                     76.54       3     25.51      3.19    {f 3.19 3 56}
""",
    "a page break before the error row": """
Source        DF       SS       MS       F        P
Site           3    76.54    25.51    3.19   {f 3.19 3 56}
\f   Field trial                         Page 2

Source        DF       SS       MS       F        P
Season         1    20.00    20.00    2.50   {f 2.5 1 56}
Error         56   448.00     8.00
""",
    "one-sided and two-sided side by side": """
    ratio = sd(a) / sd(b)                                         f =   0.7054
Ho: ratio = 1                                    degrees of freedom =   11, 11

    Ha: ratio < 1               Ha: ratio != 1                 Ha: ratio > 1
  Pr(F < f) = {f .7054 11 11 L}         2*Pr(F < f) = {f .7054 11 11 S}
""",
    "a direction, and a df that is another test's": """
T-Test of difference = 0 (vs <): T-Value = -2.10  P-Value = {t -2.1 19 L}  DF = 19

T-Test of mean = 0 (vs > 0): T-Value = 2.10  P-Value = {u 0.025}
""",
    "a direction above a table": """
Alternative hypothesis  H1: mu > 0

T-Value  DF  P-Value
   2.31  32   {t 2.31 32 U}
""",
    "labels down the side of a sheet": """
df\t12
t Stat\t-2.8288
P(T<=t) one-tail\t{t -2.8288 12 L}
t Critical one-tail\t1.782288
P(T<=t) two-tail\t{t -2.8288 12 S}
""",
    "spaces lost in pasting": """
Estimate Std. Error t value Pr(>|t|)
(Intercept) 6.6605 2.6957 2.471 {t 2.471 70 S} *
high dose 0.1649 0.0906 1.820 {t 1.82 70 S} .
---
Residual standard error: 8.51 on 70 degrees of freedom
""",
    "quoted by a notebook": """
## t = -0.75108, df = 69.918, p-value = {t -.75108 69.918 L}
## alternative hypothesis: true difference in means is less than 0
""",
    "Markdown, with df in a heading and in one cell": """
| Predictor | *b* | *SE* | *t*(70) | *p* |
|---|---|---|---|---|
| Sex | -1.83 | 2.43 | \u22120.75 | {t -.75 70 S} |

| Effect | df | F | p |
|---|---|---|---|
| Arm | 2, 69 | 1.36 | {f 1.36 2 69} |
""",
    "adjusted, by its heading and by its row": """
Source\tCorrection\tSS\tdf\tMS\tF\tSig.\tp adj
time\tSphericity Assumed\t421.4\t2\t210.7\t3.700\t{f 3.7 2 30}\t{u .110}
\tGreenhouse-Geisser\t421.4\t1.546\t272.6\t3.700\t{u .050}\t{u .150}
Error(time)\tSphericity Assumed\t1708.1\t30\t56.94\t\t\t
""",
    "p beneath each correlation": """
       Prob > |r| under H0: Rho=0

               Weight        Height

Weight        1.00000      -0.15358
                             {u 0.4264}
""",
    "a df in the title of each part": """
STUDENT'S T WITH 5 DEGREES OF FREEDOM
      T       CDF
  1.000    {t 1 5 L}
  2.000    {t 2 5 L}
  3.000    {t 3 5 L}
DF = 9
  1.000    {t 1 9 L}
""",
    "arguments under other names": """
 F distribution
    M    N       X      P(X)
    1    3    2.100   {f 2.1 1 3 L}
    5    7    3.970   {f 3.97 5 7 L}
    2    9    0.500   {f .5 2 9 L}
""",
    "a hypothesis about p is no result": """
    p = proportion(foreign)                                       z =  -1.8034
Ho: p = 0.4

     Ha: p < 0.4                 Ha: p != 0.4                   Ha: p > 0.4
 Pr(Z < z) = {z -1.8034 L}         Pr(|Z| > |z|) = {z -1.8034 S}          Pr(Z > z) = {z -1.8034}
""",
    "a statistic that is printed for each alternative": """
Degrees of freedom: 19

     Ha: mean < 50             Ha: mean ~= 50
       t =   1.1403                t =   1.1403
   P < t =   {t 1.1403 19 L}          P > |t| =   {t 1.1403 19 S}
""",
    "bars lost in copying": """
Test for AR(2) in first differences: z =  -0.52  Pr > z =  {z -.52 S}

  y      Coef.   Std. Err.      z     P>z
age     -0.416      0.200   -2.08  {z -2.08 S}
sex      0.104      0.200    0.52  {z .52 S}
""",
    "a command that asks about the last model": """
. regress y x
                                                F(1, 11)        =       3.75
. lincom 2*x
           y |      Coef.   Std. Err.      t    P>|t|
         (1) |   1.650000   .8000000     2.06  {t 2.06 11 S}
""",
    "df in the label of the p": """
F-statistic\t2.500000\t    Prob. F(2,27)\t{f 2.5 2 27}
Obs*R-squared\t5.000000\t    Prob. Chi-Square(2)\t{c 5 2}
""",
    "a formula before the value": """
    chi2(1) = (b-B)'[(V_b-V_B)^(-1)](b-B)
            =   3.67
Prob > chi2 = {c 3.67 1}
""",
    "half a chi-square": "LR test vs. ols: chibar2(01) = 2.25   Prob >= chibar2 = {z 1.5}",
    "a sentence in capitals": """
 THE PROBABILITY OF A CHI-SQUARE OF    3.100 WITH   2 DEGREES OF FREEDOM IS {c 3.1 2}
""",
    "models in steps": """
Model\t\tSum of Squares\tdf\tMean Square\tF\tSig.
1\tRegression\t80.0\t1\t80.0\t4.000\t{f 4 1 6}
\tResidual\t120.0\t6\t20.0\t\t
2\tRegression\t120.0\t2\t60.0\t3.750\t{f 3.75 2 5}
\tResidual\t80.0\t5\t16.0\t\t

Model\t\tB\tStd. Error\tt\tSig.
1\t(Constant)\t12.0\t4.0\t3.000\t{t 3 6 S}
\tage\t.4\t.2\t2.000\t{t 2 6 S}
2\t(Constant)\t10.0\t4.0\t2.500\t{t 2.5 5 S}
""",
    "an error row with no label": """
      Df F value Pr(>F)
group  2   0.046 {f .046 2 42}
      42
""",
    "a column that counts each model's parameters": """
    Model df      AIC    logLik   Test   L.Ratio p-value
fm1     1  6 454.6367 -221.3183
fm2     2  4 451.3146 -221.6573 1 vs 2 0.6778943  {c .6778943 2}
""",
    "headings that a word ties together": """
SNP\tBETA\tSE\tCHISQ_LMM\tP_LMM\tHetChiSq\tHetDf\tHetPVal
rs1\t0.02\t0.01\t4.31\t{c 4.31 1}\t2.20\t4\t{c 2.2 4}
rs2\t0.01\t0.01\t1.21\t{c 1.21 1}\t5.10\t3\t{c 5.1 3}
rs3\t0.01\t0.02\t0.30\t{c .3 1}\t1.10\t3\t{c 1.1 3}
""",
    "headings that could be read as one": """
CHROM ID N BETA SE Z P
1 rs1 4000 0.0176 0.02 0.882 {z .882 S}
2 rs2 4000 0.0269 0.02 1.343 {z 1.343 S}
""",
    "a heading above the stars of its column": """
     Effect          df   MSE        F  ges p.value
1 treatment       2, 10 22.81   3.94 + .198  {f 3.94 2 10}
2     phase 1.60, 15.99  5.02   6.13 * .151  {f 6.13 1.6 15.99}

     Effect DFn DFd      F      p p<.05   ges
1      supp   1  54  5.572 {f 5.572 1 54}     * 0.224
2 supp:dose   2  54  2.107 {f 2.107 2 54}       0.132
""",
    "types under the headings, and blanks in exponents": """
  term     df   t.ratio p.value
  <chr> <dbl>     <dbl>   <dbl>
1 group    20  8.50e- 1  {t .85 20 S}
2 site     20  2.10e+ 0  {t 2.1 20 S}
""",
    "bars that only frame the columns": """
  |lag |    LL      LR      df    p      FPE       AIC      HQIC |
  |----+---------------------------------------------------------|
  |  0 |  564.784                       2.7e-11  -15.82   -15.78 |
  |  1 |  576.409  23.249    9 {c 23.249 9}   2.5e-11  -15.89   -15.74 |
""",
    "corrections under one heading": """
                             ------------ Prob > F ------------
     Source |     df      F    Regular    H-F      G-G      Box
 -----------+----------------------------------------------------
       drug |      3     4.76   {f 4.76 3 12}   {u 0.0207}   {u 0.0506}   {u 0.0946}
   Residual |     12
""",
    "analyses side by side": """
Source,df,F,P,df,F,P
Site,2,4.00,{f 4 2 27},2,3.10,{f 3.1 2 9}
Error,27,,,9,,
""",
    "a p whose statistic has no known name": """
Term\tK\td.f.\tP\tWald\td.f.\tP
Site\t9.10\t2\t{u .0106}\t3.10\t2\t{c 3.1 2}
Sex\t1.10\t1\t{u .2943}\t2.10\t1\t{c 2.1 1}
""",
    "a header that no table is made of": """
Measure\tPatients\tp-value(2-t)
\t(n = 29)\t(n = 29)
Age\t34.1 (5.2)\t{u .456}
""",
    "rows wrapped at the edge of the screen": """
                                                F(2, 71)        =       3.75
            science |      Coef.   Std. Err.      t    P>|t|     [95% Conf. Int
> erval]
             female |  -2.009765   1.022717    -1.97  {t -1.97 71 S}    -4.026772    .0
> 072428
              socst |   .0498443    .062232     0.80  {t .8 71 S}    -.0728899    .1
> 725784
""",
    "directions in capitals, each for its own line": """
 TTEST MU C1 = MU C2 (VS LT): T= -2.10  P={t -2.1 19 L}  DF=  19
 TTEST MU C1 = MU C2 (VS GT): T= -2.10  P={t -2.1 19}  DF=  19

 TEST OF MU = 5.000 VS MU L.T. 5.000

              N      MEAN    STDEV   SE MEAN        T    P VALUE
 C1           9    4.7889   0.2472    0.0824    -2.56     {t -2.56 8 L}
""",
    "other languages": """
Origen;gl;F;Sig.
Entre grupos;2;4.00;{f 4 2 27}
Dentro de grupos;27;;

Quelle;df;F;p
Ort;3;2.10;{f 2.1 3 12}
Residuen;12;;
""",
    "a mean with its number": """
 Variable      N          Mean     Std Error   t Value   Pr > |t|
 diff         20     2.1000000     1.0000000      2.10     {t 2.1 19 S}
""",
    "each row names its statistic": """
study,test,statistic,df1,df2,p
g2,t,2.20,NA,28,{t 2.2 28 S}
b,F,4.81,2,57,{f 4.81 2 57}
c,chi2,3.10,2,NA,{c 3.1 2}
""",
    "df in the cell of the statistic": """
Effect\tF (df)\tp
Region
Group\t4.81 (2, 57)\t{f 4.81 2 57}
Time\t7.25 (1, 58)\t{f 7.25 1 58}
""",
    "correlations with their number": """
  Pearson Correlation Coefficients, N = 27
       Prob > |r| under H0: Rho=0

               Weight        Height

Weight        1.00000      -0.28000
                             {t 1.458333 25 S}
""",
    "LaTeX": """
 & Df & Sum Sq & Mean Sq & F value & Pr($>$F) \\\\
  \\hline
ses & 2 & 12.0 & 6.0 & 3.00 & {f 3 2 14} \\\\
  Residuals & 14 & 28.0 & 2.0 &  &  \\\\
""",
    "quoted in a reply": """
> > t.test(x, alternative = "less")
>
> t = -0.75108, df = 69.918, p-value = {t -.75108 69.918 L}
> alternative hypothesis: true difference in means is less than 0
""",
    "groups of rows under a heading of their own": """
             coefficient   std. error      z      p-value
  status = 2
  educ       -0.106215     0.173282     -0.6130   {z -.613 S}
  status = 3
  educ        0.311361     0.281534      1.106    {z 1.106 S}
""",
    "what only its label shows to be a p": """
Probability RMSEA <= .05           {u 0.701}

  Pr(k >= 109)            = {u 0.114623}

The test is significant at {u 0.2679} (adjusted for ties)
""",
    "another table with as many numbers": """
  Normal distribution
       X        CDF
    0.5000    {z .5 L}
    1.0000    {z 1 L}
    1.5000    {z 1.5 L}

       X       GAMMA
    1.5000    0.8862
""",
}


@pytest.mark.parametrize("name", SHAPES)
def test_right_results_are_reproduced_and_the_rest_listed(save, name):
    text, fields = fill(SHAPES[name])
    try:
        report = ta.check(save(text))
        rows, unchecked = report.rows, report.unchecked
    except ta.CheckError as error:
        rows, unchecked = [], error.unchecked
    found = [(row.line, row.verdict) for row in rows] + [(u.line, "unchecked") for u in unchecked]
    assert sorted(found) == sorted((n, "reproduced" if ok else "unchecked") for n, ok in fields)


@pytest.mark.parametrize("name", SHAPES)
def test_each_wrong_result_differs(check, name):
    for index, (line, recomputed) in enumerate(fill(SHAPES[name])[1]):
        if recomputed:
            rows = check(fill(SHAPES[name], index)[0]).rows
            assert [row.line for row in rows if row.verdict == "differs"] == [line]


# The entries are those of the usual printed tables.
TWO_WAY = {
    "levels in per cent": "Two-tailed\n df  10%  5%  1%\n 5  2.015  2.571  4.032\n"
    " 10  1.812  2.228  3.169",
    "gaps": "df  0.995  0.95  0.05\n1  ---  0.004  3.841\n2  0.010  0.103  5.991\n"
    "3  0.072  0.352  7.815",
    "panels": "df  .05  .01  |  df  .05  .01\n1  3.841  6.635  |  11  19.675  24.725\n"
    "2  5.991  9.210  |  12  21.026  26.217",
    "infinite df": "Upper 5% points of F\nv2\\v1  1  3  inf\n2  18.51  19.16  19.50\n"
    "inf  3.84  2.60  1.00",
    "a level to each row": "F critical values\n   p  1  2\n1  .100  39.86  49.50\n"
    "   .050  161.45  199.50\n2  .100  8.53  9.00\n   .050  18.51  19.00",
    "two rows to each df": "df2  1  2  3\n5  6.61  5.79  5.41\n   16.26  13.27  12.06\n"
    "10  4.96  4.10  3.71\n   10.04  7.56  6.55",
    "negative z": "z  .00  .01  .02\n-1.0  .1587  .1562  .1539\n-0.0  .5000  .4960  .4920",
    "a df amid its levels": "df2  p  1  2\n   .100  5.54  5.46\n3  .050  10.13  9.55\n"
    "   .100  4.54  4.32\n4  .050  7.71  6.94",
    "subscripts": "df  \u03c72.995  \u03c72.050\n2  0.010  5.991\n3  0.072  7.815",
    "raised points": "n  P=\u00b71  \u00b705\n5  2\u00b7015  2\u00b7571\n"
    "10  1\u00b7812  2\u00b7228",
    "points left out": "z  0  1  2\n0.0  .5000  5040  5080\n0.1  .5398  5438  5478",
    "correlations": "Critical r\ndf  .10  .05\n5  .669  .754\n10  .497  .576",
    "parts of the curve": "z,Mean to z,Larger Portion,Smaller Portion\n0.50,.1915,.6915,.3085\n"
    "1.00,.3413,.8413,.1587",
    "a level in the row": "DF  P  T\n5  0.950  2.015\n10  0.975  2.228\n20  0.990  2.528",
}


@pytest.mark.parametrize("name", TWO_WAY)
def test_textbook_tables(check, name):
    text = TWO_WAY[name]
    right = check(text)
    assert right.ok and right.complete
    assert len({row.line for row in right.rows}) > 1
    wrong = check(text[:-2] + str((int(text[-2]) + 5) % 10) + text[-1])
    (row,) = (row for row in wrong.rows if row.verdict == "differs")
    assert row.line == text.count("\n") + 1


def test_levels_beneath_their_table(check):
    report = check("df\tchi-square\n1\t2.71\t3.84\n2\t4.61\t5.49\n3\t6.25\t7.81\np\t0.10\t0.05")
    assert [row.line for row in report.rows if row.verdict == "differs"] == [3]
    assert len(report.rows) == 6


def test_a_row_whose_margin_is_no_number_is_listed(check):
    report = check("df,.10,.05,note\n5,1.476,2.015,seen\n9,1.383,1.833,\nlarge,1.282,1.645,")
    assert (len(report.rows), [left.line for left in report.unchecked]) == (4, [4, 4])


def test_a_log_in_markup(check):
    report = check(
        "{smcl}\n{txt}{col 49}LR chi2({res}2{txt}){col 67}= {res}{ralign 9:3.10}\n"
        "{txt}{col 49}Prob > chi2{...}\n{col 67}= {res}   0.9000\n{hline 13}{c TT}{hline 64}"
    )
    (row,) = report.rows
    assert (row.line, row.verdict, round(row.exact, 4)) == (4, "differs", 0.2122)


def test_a_block_of_counts_is_no_table_of_a_distribution(check):
    report = check("df,t,p\n20,0.85,0.4054\n\nCounts\n    1   2   3\n1  12  14   9\n2   8   7   3")
    assert (len(report.rows), report.complete) == (1, True)


def expected():
    with (PRINTOUTS / "expected.csv").open() as stream:
        return list(csv.DictReader(stream))


@pytest.mark.parametrize("name", sorted({entry["file"] for entry in expected()}))
def test_samples_with_planted_errors(name):
    report, lines = ta.check(PRINTOUTS / name), (PRINTOUTS / name).read_text("utf-8").split("\n")
    found = [(row.line, row.column, row.verdict) for row in report.rows]
    found += [(u.line, lines[u.line - 1].index(u.text) + 1, "unchecked") for u in report.unchecked]
    entries = [entry for entry in expected() if entry["file"] == name]
    assert [(n, verdict) for n, _, verdict in sorted(found)] == [
        (int(entry["line"]), entry["verdict"]) for entry in entries
    ]
    for (line, column, _), entry in zip(sorted(found), entries, strict=True):
        printed = entry["printed"].removeprefix("<")[:3]
        assert lines[line - 1][column - 1 :].lstrip("< ").startswith(printed)
