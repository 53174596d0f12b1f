"""Verdicts, tails, routines, causes and the level alpha. True values come from mpmath."""

import mpmath as mp
import pytest

import tailarea as ta


def t_upper(t, df):
    half = mp.betainc(df / 2, 0.5, 0, df / (df + mp.mpf(t) ** 2), regularized=True) / 2
    return float(half if t > 0 else 1 - half)


T_TAILS = {
    "lower": lambda t, df: t_upper(-t, df),
    "upper": t_upper,
    "two-sided": lambda t, df: 2 * t_upper(abs(t), df),
    "one-sided": lambda t, df: t_upper(abs(t), df),
    "central": lambda t, df: 1 - 2 * t_upper(abs(t), df),
}
POINTS = [(2.101, 18), (-1.5, 7), (0.257, 25), (-2.9, 40), (3.3, 12)]
# Rows that Wang's tables have right, to stand beside the row under test.
WANG_T = "DF,T,EST P\n4,2.13200,.95001\n18,2.55200,.98973\n"
WANG_F = "V1 V2 F EST P\n1 3 10.10000 .94983\n12 8 3.28000 .94941\n"
WANG_CHISQ = "DF CHI-SQUARE EST P\n2 5.99000 .94996\n40 55.76000 .95010\n"


def t_table(tail, heading="p", form=".6f"):
    rows = (f"{df},{t},{T_TAILS[tail](t, df):{form}}\n" for t, df in POINTS)
    return f"df,t,{heading}\n" + "".join(rows)


# The lower tail of t = 0.85 with 20 degrees of freedom is 0.79730698.
@pytest.mark.parametrize(
    ("printed", "verdict"),
    [
        *((p, "reproduced") for p in ("0.8", ".79", ".7974", "7.973D-01", "79.7%", ">.79", "<.8")),
        *((p, "differs") for p in (".7972", ".79740", "0.800", "7.9740E-01", "1", "<.79", ">.8")),
    ],
)
def test_a_row_is_judged_at_its_printed_precision(check, printed, verdict):
    assert check(f"t df prob tail\n0.85 20 {printed} L").rows[0].verdict == verdict


def test_a_bare_zero_is_judged_at_the_precision_of_its_column(check):
    report = check("df,t,p\n20,0.85,0.4054\n20,9,0\n20,3.5,0\n", tail="S")
    assert [row.verdict for row in report.rows] == ["reproduced", "reproduced", "differs"]


def test_doubles_printed_in_full(check):
    assert check(t_table("two-sided", form=".17g")).ok
    assert not check(f"df,t,p\n18,2.101,{t_upper(2.101, 18) * (1 + 1e-10):.17g}").ok


@pytest.mark.parametrize("tail", T_TAILS)
def test_an_unnamed_tail_is_found_and_stated(check, tail):
    report = check(t_table(tail))
    assert report.ok
    assert f"Tail {tail}: nothing names the tail" in str(report)
    assert [row.exact for row in report.rows] == pytest.approx(
        [T_TAILS[tail](*point) for point in POINTS], rel=1e-12
    )
    assert report.tables[0].routine == report.tables[0].best_fit == "g01ebf"


def test_the_tail_is_found_although_rounding_spoils_every_row(check):
    rows = "".join(f"{df},{t:.2f},{2 * t_upper(t, df):.6f}\n" for t, df in [(2.104, 9), (1.337, 8)])
    assert check("df,t,p\n" + rows).ok
    for row in check("df,t,p\n" + rows, inputs="exact").rows:
        assert (row.tail, row.verdict) == ("S", "differs")
        assert "the rounding of t would explain it" in row.note


@pytest.mark.parametrize(
    ("heading", "tail"),
    [
        ("Pr(>|t|)", "two-sided"),
        ("Sig. (2-tailed)", "two-sided"),
        ("p_upper", "upper"),
        ("Prob > t", "upper"),
        ("upper tail", "upper"),
        ("CDF", "lower"),
    ],
)
def test_a_heading_names_the_tail(check, heading, tail):
    assert check(t_table(tail, heading)).ok
    wrong = check(t_table("central", heading))
    assert all("the printed value is the central tail" in row.note for row in wrong.rows)


def test_a_given_tail_is_not_second_guessed(check):
    assert check(t_table("upper"), tail="lower").tables[0].reproduced == 0


def test_chi_square_called_two_sided_is_the_upper_tail(check):
    (row,) = check("\u03c7\u00b2,df,Asymp. Sig. (2-sided)\n3.84,1,.050").rows
    assert (row.verdict, row.inputs) == ("reproduced", ["U", 3.84, 1])


def test_tails_that_fit_equally_are_ambiguous(check):
    with pytest.raises(ta.CheckError, match=r"upper and two-sided tails .* give --tail"):
        check("df,t,p\n20,0.85,0.2027\n20,0.85,0.4054\n")


def test_upper_tail_of_wangs_routine(check):
    report = check("df,t,p\n18,2.55200,.01027\n17,1.74000,.05017\n")
    assert report.ok
    assert (report.rows[0].routine, report.rows[0].tail) == ("probt", "U")


@pytest.mark.parametrize(
    ("text", "routine", "used", "inputs"),
    [
        ("z,p\n1.96,.9750", None, "g01eaf", ["L", 1.96]),
        ("20 2.754e-89", "s15acf", "s15acf", [20]),
        ("-20 2.754e-89", "s15abf", "s15abf", [-20]),
        ("S 0.85 20 0.4054", "g01ebf", "g01ebf", ["S", 0.85, 20]),
        ("0.85 20 0.5946 C\n", "g01ebf", "g01ebf", ["C", 0.85, 20]),
        ("6.2 7.5 .4279", "g01ecf", "g01ecf", ["L", 6.2, 7.5]),
        ("5.5 1.5 25.5 .9837", "G01EDF", "g01edf", ["L", 5.5, 1.5, 25.5]),
        ("x,a,b,p\n.75,1.5,1.5,.8045", None, "g01eef", [0.75, 1.5, 1.5]),
        ("0.85 20 0.2027", "hill", "hill", [0.85, 20]),
        ("0.85 20 0.203", "soms_t", "soms_t", [0.85, 20]),
        ("1.96 .025", "soms_normal", "soms_normal", [1.96]),
        ("df,t,z\n3,8,2.872", None, "g01ebf", [8, 3]),
        ("df,t,z\n3,8,2.826", "wallace_t", "wallace_t:u4", [8, 3]),
        ("df,chisq,deviate\n8,72,6.647", "wilson_hilferty", "wilson_hilferty", [72, 8]),
        ("df,chisq,z\n8,72,6.813", "wallace_chisq_bounds", "wallace_chisq_bounds:lower", [72, 8]),
        ("df,chisq,p\n40,55.76,.9501", "wilson_hilferty", "wilson_hilferty", [55.76, 40]),
        ("3.28 12 8 .9494", "paulson", "paulson", [3.28, 12, 8]),
    ],
)
def test_routines(check, text, routine, used, inputs):
    (row,) = check(text, routine=routine).rows
    assert (row.routine, row.inputs, row.verdict) == (used, inputs, "reproduced")


def test_best_fit_names_a_classic_method_but_does_not_adopt_it(check):
    # Wallace's column u4.
    (table,) = check("df,t,z\n1,4,1.377\n1,8,1.672\n3,12,3.164\n").tables
    assert (table.routine, table.reproduced, table.best_fit) == ("g01ebf", 0, "wallace_t:u4")


def test_true_values_in_a_listing_of_wangs_are_recognised(check):
    report = check(t_table("lower", "EST P"))
    assert (report.tables[0].routine, report.tables[0].best_fit) == ("probt", "g01ebf")
    assert "the printed value is the true one" in report.rows[0].note


@pytest.mark.parametrize("tail", T_TAILS)
@pytest.mark.parametrize("t", [-2.0, 2.0])
def test_true_value_below_the_domain_of_g01ebf(check, tail, t):
    (row,) = check(f"df,t,p\n0.5,{t},0.5", routine="g01ebf", tail=tail).rows
    assert row.computed is None
    assert row.note.startswith("the inputs are outside the domain of g01ebf")
    assert row.exact == pytest.approx(T_TAILS[tail](t, 0.5), rel=1e-12)


@pytest.mark.parametrize(
    ("row", "repair"),
    [
        ("10,1.91200,.94996", "T 1.91200 -> 1.81200"),
        ("10,1.18200,.94996", "T 1.18200 -> 1.81200"),
        ("10,1.812,.49996", "EST P .49996 -> .94996"),
        ("10,1.12,.94996", "T 1.12 -> 1.812"),
        ("10,1.8712,.94996", "T 1.8712 -> 1.812"),
        ("10,18.12,.94996", "T 18.12 -> 1.812"),
        ("10,1.812,.9996", "T 1.812 -> 4.812, or EST P .9996 -> .94996"),
        ("10,1.812,.99960", "EST P .99960 -> .94996"),
        ("10,1.812,.947996", "EST P .947996 -> .94996"),
        ("100,1.812,.94996", "DF 100 -> 10"),
        ("30,2.042,.79480", "EST P .79480 -> .97480"),
        ("1,1.812,.94996", "DF 1 -> 10"),
        ("10,2.228,.02501", "T 2.228 -> -2.228"),
    ],
)
def test_one_slip(check, row, repair):
    assert check(WANG_T + row).rows[2].note.endswith(f"would explain it: {repair}")


def test_two_slips_get_no_guess(check):
    row = check(WANG_T + "10,1.95300,.94996").rows[2]
    assert (row.verdict, row.note) == ("differs", "")


# Wang has .94999 at t = 1.753 with 15 degrees of freedom. At 1.752 the true value is .949905.
@pytest.mark.parametrize(
    ("diff", "in_t", "in_p"), [("", True, True), (".00010", True, False), (".00001", False, True)]
)
@pytest.mark.parametrize("sign", ["", "-"])
def test_all_candidates_are_given_unless_diff_decides(check, diff, in_t, in_p, sign):
    table = f"DF,T,EST P,TAB P,DIFF\n18,2.552,.98973,.99000,{sign}.00027\n"
    note = check(table + f"15,1.753,.94990,.95000,{diff and sign + diff}").rows[1].note
    assert ("T 1.753 -> 1.752" in note, ".94999" in note) == (in_t, in_p)


@pytest.mark.parametrize(
    ("table", "row", "fault"),
    [
        (WANG_F, "3 25 2.99000 9.71650", "odd V2 >= 23"),
        (WANG_F, "3 25 2.99000 *******", "odd V2 >= 23"),
        (WANG_F, "200 200 1.00000 -Inf", "coefficients of the series overflow"),
        (WANG_F, "1 1000001 3.84000 .95209", "rounding builds up"),
        (WANG_CHISQ, "30 600.00000 NaN", "powers of a large chi-square overflow"),
        (WANG_CHISQ, "1 1.07000 .69938", ".0706230784"),
        (WANG_T, "20,1.0E20,.49972", "t squared overflows"),
        (WANG_T, "2.5,2.00000,.89223", "fractional df"),
    ],
)
def test_known_faults(check, table, row, fault):
    found = check(table + row).rows[2]
    assert found.verdict == "differs"
    assert "known fault of the uncorrected 1967 code" in found.note
    assert fault in found.note


@pytest.mark.parametrize("row", ["3 21 2.99", "3 24 2.99", "1 25 2.99", "9 25 2.99"])
def test_no_fault_is_blamed_outside_its_region(check, row):
    found = check(f"{WANG_F}{row} 9.71650").rows[2]
    assert found.verdict == "differs"
    assert "fault" not in found.note


# With 20 degrees of freedom the two-sided p is .0593 at t = 2, .0486 at 2.1 and .0501 at 2.085.
@pytest.mark.parametrize(
    ("t", "printed", "crosses"),
    [
        (2, ".049", True),
        (2.1, ".051", True),
        (2, ".069", False),
        (2.1, ".040", False),
        (2, "<.05", True),
        (2.1, "<.05", False),
        (2.1, ">.05", True),
        (2, "<.1", False),
        (2, ".050", True),
        (2.085, ".050", False),
    ],
)
def test_alpha(check, t, printed, crosses):
    (row,) = check(f"df,t,p\n20,{t},{printed}", tail="S", alpha=0.05).rows
    assert row.crosses_alpha is crosses
    assert ("opposite sides of 0.05" in row.note) is crosses


def test_a_reproduced_row_can_be_on_the_wrong_side(check):
    # Wang prints .94983 for 17 degrees of freedom, where the true value is .95003.
    report = check("DF T EST P\n17 1.74000 .94983\n", alpha=0.95)
    assert report.ok
    assert report.rows[0].crosses_alpha
    assert str(report).startswith("OK: 1 of 1 row reproduced, 1 on the wrong side of 0.95.")
    assert "1.74000" in str(report)
