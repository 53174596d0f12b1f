"""What the running-text finder reads in each way of writing a result."""
# ruff: noqa: RUF001

import pytest

from tailarea._crosscheck.readings.prose import find_in_prose
from tailarea._crosscheck.readings.results import Claim


def find(text):
    return find_in_prose(enumerate(text.split("\n"), 1))


def reading(found):
    """Return a claim as 't(28) 2.20 .036 S', with ? if it is in doubt; or 'unchecked'."""
    if not isinstance(found, Claim):
        return "unchecked"
    words = f"{found.family}({','.join(found.df)}) {found.statistic} {found.p} {found.tails}"
    return words + " or half" * found.or_half + " ?" * bool(found.doubt)


T, F, CHI = "t(28) 2.20 .036 S", "f(2,57) 4.81 .012 U", "chisq(3) 9.35 .025 U"
PAGE_BREAK = "\n\n12\n\fJournal of Things, Vol. 3\n\n"

WAYS = {
    T: [
        "t(28)=2.20,p=.036",
        "*t*(28) = 2.20, **p** = .036",
        "_t_ [28] = 2.20; _P_ = .036",
        r"$t_{28} = 2.20$, $\mathit{p} = .036$",
        "𝑡(28) = 2.20, 𝑝 = .036",
        "t₂₈ = 2.20, P = .036",
        "t28 = 2.20, P-value = .036",
        "(t = 2.20, df = 28, p = .036)",
        "(t = 2.20, 28 d.f., p = .036)",
        "(df = 28, t = 2.20, p = .036)",
        "(t = 2.20, p = .036, df = 28)",
        "(p = .036, t(28) = 2.20)",
        "t(df = 28) = 2.20 (p = .036)",
        "t(28) = 2.20, Cohen's d = 0.8, 95% CI [0.1, 1.5], p = .036",
        "t(28) = 2.20, r = .38, p = .036",
        "t(28) = 2,20; p = ,036",
        "t(28) = 2·20, p = ·036",
        "t(28) = 2. 20, p = . 036",
        "t(28) = 2.20, p = .036.12 Next",
        "The t-value was 2.20 with 28 degrees of freedom, which gives a p-value of .036",
        "Adjusted for age, it was so, t(28) = 2.20, p = .036",
        "t(28) = 2.20, uncorrected p = .036",
        "t(1, 28) = 2.20, p = .036",
        "Those with left-sided lesions heard a one-sided message, t(28) = 2.20, p = .036",
        "As in Dunn et al., baseline-corrected exact repetitions did, t(28) = 2.20, p = .036",
        "> So t(28) = 2.20,\n> p = .036, 0.5 SD more",
        "1. t(28) = 2.20, p = .036\n2. Next",
        "t(28) = 2.20, n = 15 mice per group, Ms = 3.1 vs. 2.5, 95% BCa CI [0.02, ∞), P = .036",
        "t(28) = 2.20, n1 = n2 = 15, B = 1.2 × 10−3, Cohen's d of 0.8, 2P = .036",
        "t(28) = 2.20, p = .036, 2p = .14",
        "a t(28) statistic of 2.20 (p-value .036)",
        "t(1,28) = 2.20, p = .036",
        "|t(28)| = 2.20, p = .036",
        "tRT(28) = 2.20, p(2-t) = .036",
        "t28df = 2.20, p-value .036",
        "tdf=28 = 2.20, Mdiff = 12.1 ms, p = .036",
        "t(28) = 2.20, prep = .93, p = .036",
        "t(28)~=~2.20, p~=~.036",
        "Measure\tTest\tp\nHeight\tt(28) = 2.20\t.036",
        "| Test | *p* | d |\n|--|--|--|\n| t(28) = 2.20 | .036 | .80 |",
        "Tukey's test came later.\n\nIt was so, t(28) = 2.20, p = .036",
        "t(28)\x02 = \x032.20,\x01 p = .036",
        "t(28)\n=\n2.20,\np\n=\n.036",
        "101 as shown, t(28) =\n102 2.20, p\n103 = .036",
        f"t(28) ={PAGE_BREAK}2.20, p = .036",
        f"t(28) = 2.20,\n\n¹ A footnote that runs\nover two lines.{PAGE_BREAK}p = .036",
        f"t(28) = 2.20,{PAGE_BREAK}p = .036",
        f"t(28) = 2.20, p ={PAGE_BREAK}.036). Next",
    ],
    F: [
        "F[2, 57] = 4.81; P = .012; η² = .14",
        "F2,57 = 4.81, p = .012",
        "Fgroup×time(2, 57) = 4.81, p = .012",
        "Fsite 2,57 = 4.81, p = .012",
        "We used Greenhouse-Geisser's ε. So F(2, 57) = 4.81, p = .012",
        "F 2, 57 = 4.81, p = .012",
        "F1(2, 57) = 4.81, p = .012",
        "Fchange(2/57) = 4.81, p = .012",
        "F = 4.81, d.f. = 2, 57, p = .012",
        "F = 4.81, df1 = 2, df2 = 57, p = .012",
        "F = 4.81 on 2 and 57 DF, p = .012",
        "F(2,57) = 4,81, p = ,012",
        "F(2, 57) = 4.81, MSE = 1,234.5, η2 p = .13, p = .012",
        "F(2, 57) = 4.81, p = .012, g2p = .13",
        f"F(2,{PAGE_BREAK}57) = 4.81, p = .012",
    ],
    CHI: [
        "χ²(3, N = 1,212) = 9.35, p = .025",
        "Δχ2(3) = 9.35, p = .025",
        "χ²₃ = 9.35, p = .025",
        "χ₃² = 9.35, p = .025",
        "χ32 = 9.35, p = .025",
        r"$\chi^2(3) = 9.35$, $p = .025$",
        "Chi-square = 9.35, df = 3, N = 212, p = .025",
        "χ2(3,80) = 9.35, χ2/df = 3.12, p = .025",
        "Δχ2 = 9.35, Δdf = 3, p = .025",
        "χ2Kruskal-Wallis(3) = 9.35, p = .025",
        "χ2 for trend = 9.35, df = 3, p = .025",
        "X2(3) = 9.35, p = .025",
        "G²(3) = 9.35, p = .025",
        "Qb(3) = 9.35, p = .025",
        "Q = 9.35, df = 3, I² = 68%, p = .025",
    ],
    "normal() 6.2 5.6e-10 S": [
        "z = 6.2, p = 5.6E−10",
        "Z = 6.2, P = 5.6 x 10-10",
        "z = 6.2, p = 5.6 × 10⁻¹⁰",
        "z = 6.2, p = 5.6·10^(-10)",
        "z = 6.2, p = 5.6*10**-10",
        r"$z = 6.2, p = 5.6 \times 10^{-10}$",
    ],
    "normal() -6.2 <1e-9 S": ["z = –6.2, p < 10⁻⁹", "z = − 6.2, p ≤ 10-9"],
    "t(28) 2.20 <.05 S": [
        "t(28) = 2.20, which is significant at the .05 level",
        "t(28) = 3.10, 2.20 and 2.50, all p < .05",
    ],
    "t(28) 1.2 >5e-2 S": ["t(28) = 1.2, not significant at the 5 per cent level"],
    "t(28) 1.2 ns S": ["t(28) = 1.2, not significant."],
    F + " ?": [
        "F(2, 57) = 4.81, β = .31, p = .012",
        "Pseudo-F(2, 57) = 4.81, p = .012",
        "F(2, 57) = 4.81, pSatt = .012",
    ],
    "t(28) 2.2 ns S ?": ["We set α = .01. So t(28) = 2.2, ns"],
    "t(28) 1.201 <.05 S": ["t(28) = 1,201, p < .05"],
    "r(38) .41 .009 S ?": ["r = .41, k = 3, N = 40, p = .009"],
    "normal() 0.45 .003 S ?": ["The pooled effect was Fisher's z = 0.45, p = .003"],
    T + " ?": [
        "t(28) = 2.20, paired t-test, P = .036",
        "t(28) = 2.20, 2p = .036",
        "t = 2.20 (28), p = .036",
        "t(28) = 2.20, p ~ .036",
    ],
    CHI + " ?": ["χ2(3,212) = 9.35, p = .025", "deviance = 9.35, df = 3, P = .025"],
    "r(38) .41 .009 S": ["r(38) = .41, p = .009", "r = .41, n = 40, p = .009"],
    "f(1,30) <1 ns U": ["F(1, 30) < 1, ns", "F(1, 30) < 1, p = n.s.", "F(1, 30) < 1 (NS)"],
    "t(20) 1.1 >.05 S": ["t(20) = 1.1, p > .05, ns", "t(20) = 1.1, ns, p &gt; .05"],
    "f(1.45,40.6) 3.2 0.06 U": ["F(1,45, 40,6) = 3,2, p = 0,06", "F(1.45,40.6) = 3.2, p = 0.06"],
    "f(1,1234) 3.2 .07 U": ["F(1, 1,234) = 3.2, p = .07", "F(1,1,234) = 3.2, p = .07"],
    "t(1028) 2.2 .028 S": ["t(1,028) = 2.2, p = .028", "t(1 028) = 2.2, p = .028"],
    "t(20) 3.1 .003 O": [
        "t(20) = 3.1, p = .003 (one-tailed)",
        "t(20) = 3.1, p(1-tailed) = .003",
        "t(20) = 3.1, one-sided p = .003",
        "A one-\ntailed test showed it, t(20) = 3.1, p = .003.",
    ],
    "t(20) 3.1 .003 S or half": ["Tests were one-tailed. It was so, t(20) = 3.1, p = .003."],
    "t(20) 3.1 .003 S": ["Some tests were one-tailed. Here t(20) = 3.1, p = .003, two-tailed."],
    "t(20) -1.2 .88 LU": ["t(20) = -1.2, p = .88, one-tailed"],
    "t(20) 3.1 <.05 S ?": ["Tukey tests showed it, t(20) = 3.1, p < .05"],
    "normal() 3.1 .017 S": ["t = 3.1, p = .017"],
    "t(20) 3.1 .017 S ?": [
        "t(20) = 3.1, Bonferroni-corrected p = .017",
        "t(20) = 3.1, padj = .017",
        "t(20) = 3.1, p = .017 (FDR corrected)",
        "Tukey tests showed it, t(20) = 3.1, p = .017",
        "All p-values were Holm-adjusted. It was so, t(20) = 3.1, p = .017",
        "We used Holm's method. Plots differed. The first did, t(20) = 3.1, p = .017",
        "We used Holm's method.\n\nA post hoc test showed it, t(20) = 3.1, p = .017",
        "t(19) = 2.9 and t(20) = 3.1, p = .017",
    ],
    "f(2,56) 3.2 .06 U ?": [
        "F(2, 56) = 3.2, ε = .7, p = .06",
        "F(2, 56) = 3.2, p = .06, ε = .7",
        "We used Greenhouse-Geisser's ε. So F(2, 56) = 3.2, p = .06",
    ],
    "normal() -2.1 .04 S ?": [
        "Z-scores were low, z = -2.1, p = .04",
        "By Wilcoxon's test, z = -2.1, p = .04",
    ],
    "unchecked": [
        "F(2.57) = 4.81, p = .012",
        "U = 33, p = .017",
        "F(1, 30) = 4.5, and it was larger for men (p = .02)",
        "It was t(20) = 3.1. Next, p = .02",
        "It was large (*p* < .05)",
        "t(28) \x01 2.20, p \x02 .05",
        "t(28) ? 2.20, p ? .05",
        "t(28) = 2.20, p .05",
        "t(28) = 2.20, p = .0 36, so",
        "r(38) = 4.1, p = .009",
        "t(28) = 2.20, p < 2.5",
        "the left one has t(9) = 1,     the right one has more\n"
        "and so on in the text      until it has t(28) = 2.20,\n"
        "p = .34 and so on for long     and it goes on here",
        "It peaked at x = 12.5, y = −40.1, z = 4.5, p < .001",
        "By Wilcoxon's test, T(20) = 91.5, p < .05",
        "It rose to t2 = 4.5, p < .05",
        "t(28) = 2.20, p =\nthe other column goes on",
        "t(2,57) = 2.20, p = .036",
        "t(28) - 2.20, p - .036",
        "t(28) = 2.20, p = .O36",
        "F1(1, 28) = 1.84, F2(2, 57) = 4.81, both ps < .05",
        "Considering the pain threshold, it was higher (p < .05)",
        "It was large (p-value 0.05)",
    ],
}


@pytest.mark.parametrize(("text", "expected"), [(t, e) for e, ts in WAYS.items() for t in ts])
def test_ways_of_writing(text, expected):
    assert [reading(found) for found in find(text)] == [expected]


@pytest.mark.parametrize(
    ("text", "expected", "said"),
    [
        ("F(2, 57) ¼ 4.81, p ¼ .012", F, "'¼' read as '='"),
        ("Fð2; 57Þ ¼ 4:81; p ¼ :012", F, "':' read as a decimal point"),
        ("F(2, 57) p 4.81, p p .012", F, "'p' read as '='"),
        ("F(2, 57) 5 4.81, p 5 .012", F, "'5' read as '='"),
        ("F(2, 57) \x01 4.81, p \x01 .012", F, "read as '='"),
        ("F(2, 57) 0 4.81, p 0 .012", F, "'0' read as '='"),
        ("F(2, 57) ϭ 4.81, p ϭ .012", F, "'ϭ' read as '='"),
        ("F(2, 57) /H110054.81, p /H11005.012", F, "'/H11005' read as '='"),
        ("t(28) ⫽ ⫺2.20, p ⬍ .05", "t(28) -2.20 <.05 S", "'⬍' read as '<'"),
        ("¢(28) = 2.20, p = .036", T, "'¢' read as t"),
        ("F(l, 30) = 4.2, p = .05", "f(1,30) 4.2 .05 U", "'l' read as 1"),
        ("t(28) = 2.20, p b .05", "t(28) 2.20 <.05 S", "'b' read as '<'"),
        ("t(28) p 0.20, p ! .95", "t(28) 0.20 <.95 S", "'!' read as '<'"),
        ("t(28) = 1.20, pN.05", "t(28) 1.20 >.05 S", "'N' read as '>'"),
        ("z = 6.2, p = 5.6 × 1010", "normal() 6.2 5.6e-10 S ?", "read as negative"),
        *[(f"{chi}(3) = 9.35, p = .025", CHI, "chi-square") for chi in ("x2", "v2", "?2", "2")],
        ("so, (3, N = 212) = 9.35, p = .025", CHI, "chi-square"),
    ],
)
def test_damage_is_mended_and_the_note_says_so(text, expected, said):
    [found] = find(text)
    assert reading(found) == expected
    assert said in found.note


@pytest.mark.parametrize(
    "text",
    [
        "Note. *p < .05. **p < .01. *** p<0.001. †p < .10",
        "Significance was set at p < .05.",
        "A p value < 0.05 was considered as statistically significant.",
        "Asterisks indicate significant differences (two-sided t test, p < .05).",
        "All variables are significant at the .15 level.",
        "alternative hypothesis: true p is less than 0.5",
        "See p. 12 and p 13: pH = 0.5 after 10 ns at P = 30 kPa, with p53 and P2.5.",
    ],
)
def test_legends_thresholds_and_other_ps_are_no_results(text):
    assert find(text) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("t(28) = 1.9, .05 < p < .10", ["t(28) 1.9 >.05 S", "t(28) 1.9 <.10 S"]),
        ("ts = 2.1 and 2.5, ps = .04 and .02", ["normal() 2.1 .04 S ?", "normal() 2.5 .02 S ?"]),
        (
            "t(28) = 2.20 and 2.5, p = .036 and .02, respectively",
            [T, "t(28) 2.5 .02 S"],
        ),
        ("F(2, 57) = 4.81 and F(1, 9) = 1, p = .012 and p = .3", [F + " ?", "f(1,9) 1 .3 U ?"]),
        ("t(28) = 2.20, p = .036, pholm = .11", [T, "unchecked"]),
        ("p = .036, t(28) = 2.20; p = .012, F(2, 57) = 4.81", [T, F]),
        ("t = 2.20, p = .036, df = 28, t = 1.1, p = .29", [T, "normal() 1.1 .29 S"]),
        (
            "t(28) = 2.20, p = .036, and z = 1.8, p = .04 (one-tailed).",
            [T + " or half", "normal() 1.8 .04 O"],
        ),
        (
            "t(20) = 3.1, p = .017, Holm-adjusted\nSo t(28) = 2.20, p = .036",
            ["t(20) 3.1 .017 S ?", T],
        ),
    ],
)
def test_neighbours_keep_their_own_parts(text, expected):
    assert [reading(found) for found in find(text)] == expected


def test_the_callers_df_serves_where_none_is_printed():
    text = "So t = 2.20, p = .036, and t(9) = 1, p = .3, but F = 4.8, p = .04"
    found = find_in_prose([(1, text)], ("28",))
    assert list(map(reading, found)) == [T, "t(9) 1 .3 S", "unchecked"]


def test_a_spot_is_the_printed_text():
    lines = ["So **t**(28) =", "  9.20,  *p*  < 5.9 × 10−10."]
    [found] = find("\n".join(lines))
    assert found.spot == (2, lines[1].index("<"), "< 5.9 × 10−10")


def test_results_are_whole_across_batches():
    found = find("x\n" + "t(28) =\n2.20, p\n= .036.\n" * 3000)
    assert [reading(one) for one in found] == [T] * 3000
