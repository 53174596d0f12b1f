"""What is left unchecked, rounded inputs, tiny tails, long tables and several files."""

import json
import random

import mpmath as mp
import pytest

import tailarea as ta
from tailarea._crosscheck.grids import finder
from tailarea._crosscheck.readings import collecting, document

# The two-sided p of t = 0.85 with 20 df is 0.40538.
GOOD = "term,df,t,p\nx,20,0.85,0.4054\n"
WRONG = "term,df,t,p\nx,20,0.85,0.9054\n"
PARTIAL = GOOD + "\nW = 0.989, p-value = 0.8047\n"
NO_DF = "term,estimate,se,t,p\nx,1.7,2.0,0.85,0.4054\n"


def test_an_unchecked_result_makes_the_verdict_partial(command, save):
    path = save(PARTIAL)
    status, out, _ = command(path)
    assert (status, out.splitlines()[0]) == (0, "PARTIAL: 1 of 1 row reproduced, 1 unchecked.")
    assert "Unchecked, line 4" in out
    assert command(path, "--strict")[0] == 1
    assert command(save(GOOD, "good"), "--strict")[0] == 0
    found = json.loads(command(path, "--json")[1])
    assert (found["ok"], found["complete"]) == (True, False)
    (left,) = found["unchecked"]
    assert left.pop("reason")
    assert left == {"line": 4, "text": "0.8047", "file": str(path), "place": None}


def test_with_nothing_checked_the_advice_works(command, save):
    status, out, err = command(save(NO_DF))
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "give --df" in err
    assert command(save(NO_DF), "--df", "20")[0] == 0
    assert command(save(NO_DF), "--df", "3")[0] == 1
    assert command(save("term,F,p\nx,4.81,0.012\n"), "--df", "2,57")[0] == 0


@pytest.mark.parametrize("flags", ["--df 0", "--df a", "--df 1,2,3", "--df nan", "--inputs so"])
def test_bad_flags(command, save, flags):
    status, out, err = command(save(GOOD), *flags.split())
    assert (status, out, err.count("\n")) == (2, "", 1)


def test_a_df_is_not_borrowed_from_another_model(check):
    first = "> summary(a)\nEstimate Std. Error t value Pr(>|t|)\nx 1.7 2.0 0.85 0.4054\n"
    report = check(first + first + "Residual standard error: 1 on 20 degrees of freedom\n")
    assert ([row.line for row in report.rows], [u.line for u in report.unchecked]) == ([6], [3])


@pytest.mark.parametrize("row", ["Total,,,", "2024-01-05,,,", "y,NA,NA,NA", "Count,12,,", "12"])
def test_totals_dates_and_missing_values_are_no_damage(check, row):
    report = check(GOOD + row)
    assert (len(report.rows), report.ok, report.complete) == (1, True, True)


# Between t = 0.845 and 0.855 the two-sided p falls from 0.40811 to 0.40267.
@pytest.mark.parametrize(("p", "ok"), [(".4081", True), (".4027", True), (".4083", False)])
def test_a_test_statistic_is_rounded(check, p, ok):
    report = check(f"term,df,t,p\nx,20,0.85,{p}")
    assert (report.ok, "Inputs rounded" in str(report)) == (ok, True)
    assert not check(f"term,df,t,p\nx,20,0.85,{p}", inputs="exact").ok


def test_the_argument_of_a_function_is_exact(check):
    text = "df,t,cdf\n20,0.85,.7980"
    assert "Inputs exact" in str(check(text))
    assert (check(text).ok, check(text, inputs="rounded").ok) == (False, True)


def test_upper_tails_at_round_arguments_are_function_values(check):
    tails = {x: float(mp.gammainc(2, x / 2, regularized=True)) for x in (1.0, 2.0, 3.0, 4.0, 5.0)}
    tails[5.0] += 2e-4
    report = check("DF CHISQ PROB\n" + "".join(f"4 {x} {p:.6f}\n" for x, p in tails.items()))
    assert [row.line for row in report.rows if row.verdict == "differs"] == [6]


def test_a_fractional_df_is_rounded_too(check):
    p = mp.betainc(2.54 / 2, 0.5, 0, 2.54 / (2.54 + 81), regularized=True)
    assert check(f"term,df,t,p\nx,2.5,9.000000,{float(p):.6f}").ok


def verdicts(report):
    found = [(row.line, row.verdict[0]) for row in report.rows]
    return "".join(v for _, v in sorted(found + [(u.line, "u") for u in report.unchecked]))


def two_sided(t, df):
    return float(mp.betainc(df / 2, 0.5, 0, df / (df + t * t), regularized=True))


def test_rows_that_all_fit_another_df_are_not_called_wrong(check):
    def model(*rows):
        lines = "".join(f"x {t} 1.0 {t:.3f} {p:.4f}\n" for t, p in rows)
        footer = "Residual standard error: 1 on 200 degrees of freedom"
        return verdicts(check(f"  Estimate Std. Error t value Pr(>|t|)\n{lines}{footer}"))

    sure = [(0.0, 1), (50.0, 0), (60.0, 0)]
    assert model(*sure, *((t, two_sided(t, 9)) for t in (1.5, 2.5))) == "rrruu"
    assert model(*sure, (1.5, two_sided(1.5, 9)), (2.5, two_sided(2.5, 200))) == "rrrdr"
    assert model(*sure, (1.5, 0.9), (2.5, 0.6)) == "rrrdd"


def test_several_near_misses_of_a_ratio_show_another_test(check):
    def scan(*factors):
        rows = (f"v,2.0000,1.0000,{float(2 * mp.ncdf(-2 * k)):.5f}\n" for k in (*[1] * 5, *factors))
        return verdicts(check("SNP,BETA,SE,P\n" + "".join(rows)))[5:]

    assert (scan(1.04, 1.02, 0.97, 0.5), scan(1.04, 0.5)) == ("uuud", "dd")


def test_comparisons_that_are_all_too_large_may_be_adjusted(check):
    def table(*factors):
        rows = (f"a - b,20,2.500,{k * two_sided(2.5, 20):.4f}\n" for k in factors)
        return verdicts(check("contrast,df,t,p\n" + "".join(rows)))

    assert (table(1, 3, 3), table(1, 1, 3), table(1, 0.3, 0.3)) == ("ruu", "rrd", "rdd")


@pytest.mark.parametrize(
    ("z", "p", "ok"),
    [
        ("8.21500", "< 2e-16", True),  # 2.12e-16, and R's limit is 2.22e-16
        ("45.0000", "4.94e-324", True),  # 1.7e-442
        ("30.0000", "4.94e-324", False),
        ("2.29300", "2.20e-02", True),  # 0.02185
        ("2.29300", "2.21e-02", False),
        ("8.10000", "< 2e-16", False),
        ("1.95000", "< .05", False),
        ("8.00000", "1.332268e-15", True),  # 1.244e-15, taken as 2 * (1 - cdf)
        ("8.00000", "1.300000e-15", False),
    ],
)
def test_the_arithmetic_of_doubles_is_allowed_for(check, z, p, ok):
    assert check(f"term,z,p-value\nx,{z},{p}").ok == ok


def test_zeros_that_only_pad_a_column_do_not_count(check):
    text = "term z p-value\na 1.450 0.146000\nb 0.857 0.392000\nc -3.660 0.000256\n"
    assert (check(text).ok, check(text.replace("0.392", "0.396")).ok) == (True, False)


def test_a_column_of_large_numbers_is_no_column_of_wrong_ones(check):
    report = check(GOOD + "\nDF  CHISQ   PROB\n 3  2.500  47.53\n 2  3.100  21.22\n")
    assert verdicts(report) == "ruu"


@pytest.mark.parametrize("z", [40, 37.7, 150])
def test_tails_below_the_range_of_a_double(check, z):
    p = 2 * mp.ncdf(-z)
    right, far = mp.nstr(p, 4), mp.nstr(p * 3, 4)
    text = f"id,z,p-value\na,{z:.6f},{right}\nb,{z:.6f},{far}\nc,{z:.6f},1.0e-99999\n"
    report = check(text)
    assert [row.verdict for row in report.rows] == ["reproduced", "differs", "differs"]
    assert mp.nstr(p, 3) in report.rows[1].note
    log = float(-mp.log10(p))
    logs = check(f"id,z,LOG10P\na,{z:.6f},{log:.3f}\nb,{z:.6f},{log + 0.01:.3f}\n")
    assert [row.verdict for row in logs.rows] == ["reproduced", "differs"]


def test_a_tiny_p_among_labelled_values_and_in_text(check):
    assert not check("z = 40, p = 1.0e-999").ok
    assert check("The effect was huge, z = 40.00, p = 7.3e-350.").ok


def test_only_a_wrong_result_in_text_is_set_against_the_level(check):
    text = "It grew, t(22) = 1.91, p = .04. It bent, t(22) = 1.91, p = .09."
    assert [row.crosses_alpha for row in check(text).rows] == [True, False]
    assert "1 on the wrong side of 0.05" in str(check(text)).splitlines()[0]
    assert [row.crosses_alpha for row in check(text, alpha=0.08).rows] == [False, True]


@pytest.mark.parametrize("gap", [",", "\t", "   "])
def test_a_long_table_reads_as_its_rows_do_one_by_one(check, monkeypatch, gap):
    rng = random.Random(3)
    usual = ["x 20 0.85 0.4054", "\u00e9 20 -0.850 .4054", "x 20 9.0 <.001", "x 20 1 0.9"]
    rare = ["x NA NA NA", "x 20 0.8S 0.4054", "x 20 NA 0.5", "", "Total", "x 20 0.85 0.4054**"]
    lines = [rng.choice(rare if k > 50 and k % 9 == 0 else usual) for k in range(3000)]
    lines += ["", "term df1 df2 F p", "x 2 57 4.81 0.012"]
    text = "\n".join(["term df t p", *lines]).replace(" ", gap)
    in_bulk = check(text).to_json()
    monkeypatch.setattr(finder, "LONG", 10**6)
    assert in_bulk == check(text).to_json()
    assert len(json.loads(in_bulk)["rows"]) > 2700


def test_a_thousand_different_tables(check):
    report = check("".join(f"term,t({k}),p-value\nx,0.0,1.000\n\n" for k in range(1, 1101)))
    assert (len(report.rows), report.ok) == (1100, True)


def test_results_are_found_after_a_long_set_of_data(check):
    data = "id,height\n" + "".join(f"{k},1.{k % 90}\n" for k in range(3000))
    report = check(f"{data}z = 1.96, p = 0.5\n{data}{GOOD}")
    assert (verdicts(report), report.skipped[3001]) == ("dr", "data")


def test_a_long_table_with_margins_is_not_taken_for_data(check):
    rows = (f"{k / 1000:.3f} {float(mp.ncdf(k / 1000)):.3f}" for k in range(2500))
    assert len(check("z .0000 .0001\n" + "".join(f"{r} {r[-5:]}\n" for r in rows)).rows) == 5000


def test_one_labelled_result_cannot_choose_its_tail(check):
    lower = "CHISQ = 3.100  DF = 2  PROB = 0.7878\n"
    assert verdicts(check(GOOD + lower)) == "ru"
    assert (verdicts(check(lower * 3)), verdicts(check(lower, tail="lower"))) == ("rrr", "r")


def test_a_first_cell_on_two_lines(check):
    assert verdicts(check('term,df,t,p\n"age\nin years",20,0.85,0.4054\nx,20,0.85,0.9')) == "rd"


def test_limits_are_named(check, monkeypatch):
    monkeypatch.setattr(document, "MAX_OTHER_LINES", 10)
    with pytest.raises(ta.CheckError, match="more than 10 lines are in no table"):
        check("text\n" * 20)
    monkeypatch.setattr(collecting, "MAX_TABLES", 1)
    with pytest.raises(ta.CheckError, match="more than 1 kinds of table"):
        check(GOOD + "df,chisq,p\n1,3.84,.05")


def test_several_files_have_one_summary(command, save, tmp_path):
    good, wrong, bad = save(GOOD, "a.csv"), save(WRONG, "b.csv"), save(bytes(99), "c.dat")
    status, out, err = command(good, bad, wrong)
    assert status == 1
    assert out.startswith("DIFFERS: 1 of 2 rows reproduced, 1 differs, 1 file not read.")
    assert (out.count(str(wrong)), err) == (
        1,
        f"tailarea check: {bad}: the file is binary, not text\n",
    )
    assert command(good, bad)[0] == 2
    report = ta.check(tmp_path)
    assert [row.file for row in report.rows] == [str(good), str(wrong)]
    assert (list(report.refused), report.complete) == ([str(bad)], False)
    wrong.unlink()
    assert (command(tmp_path)[0], command(tmp_path, "--strict")[0]) == (0, 1)


def test_a_page_is_written_although_nothing_is_checked(command, save, tmp_path):
    assert command(save(NO_DF), "--html", tmp_path / "out.html")[0] == 2
    assert "0.4054" in (tmp_path / "out.html").read_text("utf-8")


def test_a_paper_sets_its_tables_against_the_level_too(check):
    table = "term,df,t,p\nx,20,0.85,0.0054\n"
    paper = check(f"It bent a little in the sun, t(22) = 1.91, p = .069.\n\n{table}")
    assert [row.crosses_alpha for row in (*check(table).rows, *paper.rows)] == [False, False, True]


def test_an_old_approximation_does_not_excuse_one_result_of_a_package(check):
    p = 2 * (1 - ta.probt(17, 2.57))
    assert abs(p - two_sided(2.57, 17)) > 2e-4
    assert not check(f"t = 2.57000, df = 17, p-value = {p:.4f}").ok


def test_the_page_never_overwrites_an_input(command, save, tmp_path):
    path = save(GOOD, "a.csv")
    for given in (path, tmp_path):
        status, _, err = command(given, "--html", path)
        assert (status, path.read_text()) == (2, GOOD)
        assert "would overwrite the input" in err


def test_p_values_corrected_for_sphericity_are_listed(save):
    table = """
  Effect   GGe      DF[GG]    p[GG] p[GG]<.05   HFe      DF[HF]    p[HF]
1   week 0.712 2.14, 23.50 3.10e-04         * 0.891 2.67, 29.40 7.02e-05
2   diet 0.712 2.14, 23.50 2.21e-01           0.891 2.67, 29.40 2.14e-01
"""
    listed = [left.text for left in ta.check(save(GOOD + table)).unchecked if left.line > 4]
    assert listed == ["3.10e-04", "7.02e-05", "2.21e-01", "2.14e-01"]
